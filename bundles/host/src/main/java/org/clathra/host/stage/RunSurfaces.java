package org.clathra.host.stage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.clathra.api.survey.Surface;
import org.clathra.host.chain.StepFindings;
import org.clathra.host.surface.BsrPick;
import org.clathra.host.surface.SeafloorPick;
import org.clathra.host.surface.SurfaceFigures;
import org.clathra.host.surface.SurfaceTable;
import org.clathra.host.surface.Surfaces;
import org.clathra.host.surface.TraceSurface;
import org.clathra.host.volume.Route;

/** Puts a run's surfaces into its report and its table of maps. */
final class RunSurfaces {
    private RunSurfaces() {}

    /** Says how much of a step's surfaces was picked, and for a report draws them. */
    static void describe(SurfaceStage stage, boolean illustrated, StepFindings findings) {
        List<TraceSurface> found = stage.surfaces().stream()
                .filter(surface -> surface.statistics().getCount() > 0)
                .toList();
        if (found.isEmpty() && !new PickSections(stage).hasHorizons()) {
            return;
        }
        findings.add(SurfaceFigures.table(stage.surfaces()));
        if (illustrated) {
            new PickSections(stage).figures().forEach(findings::add);
        }
        if (illustrated && !found.isEmpty()) {
            findings.add(SurfaceFigures.of(found, ""));
        }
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
