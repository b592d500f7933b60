package org.clathra.host.stage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.api.survey.Surface;
import org.clathra.formats.Volume;
import org.clathra.host.chain.StepFindings;
import org.clathra.host.plan.Source;
import org.clathra.host.surface.BsrPick;
import org.clathra.host.surface.SeafloorPick;
import org.clathra.host.surface.SurfaceFigures;
import org.clathra.host.surface.SurfaceTable;
import org.clathra.host.surface.Surfaces;
import org.clathra.host.surface.TraceSurface;
import org.clathra.host.volume.Route;
import org.clathra.host.volume.Sections;
import org.clathra.host.volume.Survey;
import org.clathra.host.volume.TraceReader;
import org.clathra.physics.signal.Curves;

/** Puts a run's surfaces into its report and its table of maps. */
final class RunSurfaces {
    private RunSurfaces() {}

    /** Says how much of a step's surfaces was picked, and for a report draws them. */
    static void describe(SurfaceStage stage, boolean illustrated, StepFindings findings) {
        findings.add(SurfaceFigures.table(stage.surfaces()));
        if (!illustrated) {
            return;
        }
        Volume lead = stage.route().survey().lead();
        if (!horizons(stage).isEmpty() && firstVolume(stage).isPresent()) {
            findings.add(Figure.grid(
                    "The picks on the traces",
                    "",
                    Sections.Line.through(lead, lead.traces() / 2).stream()
                            .map(line -> section(stage, line, Sections.USUAL_TRACES))
                            .toList()));
        }
        findings.add(SurfaceFigures.of(stage.surfaces(), ""));
    }

    private static List<TraceSurface> horizons(SurfaceStage stage) {
        return stage.surfaces().stream()
                .filter(surface -> surface.quantity()
                        .equals(Surface.horizon(stage.route().sources().domain())))
                .toList();
    }

    private static Optional<Source.Data> firstVolume(SurfaceStage stage) {
        return stage.step().inputs().values().stream()
                .filter(Source.Data.class::isInstance)
                .map(Source.Data.class::cast)
                .filter(source -> !stage.route()
                        .sources()
                        .volumesOf(Set.of(source.slot()))
                        .isEmpty())
                .findFirst();
    }

    /** A step's horizons on one line, over the first volume that it reads. */
    static Panel section(SurfaceStage stage, Sections.Line line, int mostTraces) {
        Survey survey = stage.route().survey();
        TraceReader reader = TraceReader.ofSingleTraces(stage.route(), false);
        Optional<Source.Data> shown = firstVolume(stage);
        Panel traces = new Sections(survey, reader)
                .of(
                        line,
                        mostTraces,
                        shown.map(source -> reader.slot(source.slot()))
                                .orElseGet(() -> Curves.of(survey.axis().count(), i -> Double.NaN)),
                        Scale.linear(shown.map(Source::name).orElse(""), Unit.NONE));
        double[] numbers = traces.background().orElseThrow().x();
        List<Series> picks = new ArrayList<>();
        horizons(stage)
                .forEach(horizon -> picks.add(Series.line(
                        horizon.name(),
                        picks.size() % 2 == 0 ? Series.Tone.ALTERNATIVE : Series.Tone.HYDRATE,
                        numbers,
                        line.along(numbers, stage.values(horizon)))));
        return new Panel(traces.x(), traces.y(), picks, traces.background());
    }

    /** The horizons from files that have more picks in the run than in the file. */
    static List<TraceSurface> filled(Surfaces surfaces) {
        return surfaces.horizons().stream()
                .filter(horizon -> horizon.count(Surface.Mark.FILLED) > 0)
                .toList();
    }

    /** The sums come first, those of the last step before all; then what the steps made, and last what the run only used. */
    static List<SurfaceTable.Column> columns(Stages stages) {
        Route route = stages.last().route();
        List<SurfaceTable.Column> columns = new ArrayList<>();
        List<List<TraceSurface>> sums =
                stages.ofVolumes().map(VolumeStage::sums).orElse(List.of());
        boolean severalSum = sums.stream().filter(ofStep -> !ofStep.isEmpty()).count() > 1;
        for (int step = sums.size() - 1; step >= 0; step--) {
            String prefix = severalSum ? route.plan().steps().get(step).id() + "." : "";
            sums.get(step).forEach(sum -> columns.add(new SurfaceTable.Column(prefix + sum.name(), sum, true)));
        }
        // The sea floor that the run picked is left out where a later step hands it on.
        List<SurfaceStage> listed = stages.ofSurfaces().stream()
                .filter(stage -> !stage.name().equals(SeafloorPick.ID)
                        || !stage.step().derived()
                        || stages.ofSurfaces().stream()
                                .noneMatch(
                                        other -> other.step().description().id().equals(BsrPick.ID)))
                .toList();
        List<String> names = Stream.concat(
                        columns.stream().map(SurfaceTable.Column::name),
                        listed.stream()
                                .flatMap(stage -> stage.surfaces().stream())
                                .map(TraceSurface::name))
                .toList();
        for (SurfaceStage stage : listed) {
            // A surface that was only asked for here and there, or in other processes, is completed now.
            stage.run(List.of(), share -> {});
            stage.surfaces()
                    .forEach(surface -> columns.add(new SurfaceTable.Column(
                            (Collections.frequency(names, surface.name()) > 1 ? stage.name() + "." : "")
                                    + surface.name(),
                            surface,
                            !stage.step().derived())));
        }
        filled(route.sources().surfaces())
                .forEach(horizon -> columns.add(new SurfaceTable.Column(horizon.name(), horizon, false)));
        return columns;
    }
}
