package org.clathra.host.log;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Block;
import org.clathra.api.Output;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.formats.data.T2Bins;
import org.clathra.formats.data.Zones;
import org.clathra.host.chain.StepChain;
import org.clathra.host.chain.StepFindings;
import org.clathra.host.chain.TracePass;
import org.clathra.host.plan.Plan;
import org.clathra.host.plan.Source;
import org.clathra.host.plan.Step;
import org.clathra.host.well.IndexedLog;

/** The figures of a run on a well. */
final class LogFigures {
    private LogFigures() {}

    /** Each step that the user asked for draws its own, or else gets tracks of its inputs and outputs. */
    static void add(StepChain chain, TracePass pass, List<StepFindings> findings) {
        for (int index = 0; index < findings.size(); index++) {
            Step step = chain.plan().steps().get(index);
            StepFindings own = findings.get(index);
            int before = own.figures().size();
            if (!step.derived()) {
                chain.illustrate(index, pass, own);
                if (own.figures().size() == before) {
                    own.add(tracks(step, pass.block(index)));
                }
            }
        }
    }

    private static Figure tracks(Step step, Block log) {
        List<Panel> tracks = new ArrayList<>();
        for (Port port : step.description().ports()) {
            Source source = step.sources().get(port.name());
            if (source != null
                    && !(source instanceof Source.Constant)
                    && !port.quantity().equals(Quantity.DEPTH)) {
                tracks.add(Panel.track(
                        Scale.of(port.name(), port.quantity()),
                        Series.line("Input", Series.Tone.OBSERVED, log.input(port), log.axis())));
            }
        }
        for (Output output : step.description().outputs()) {
            if (!output.equals(Output.FLAG)) {
                tracks.add(Panel.track(
                        Scale.of(output.name(), output.quantity()),
                        Series.line("Output", Series.Tone.MODELLED, log.output(output), log.axis())));
            }
        }
        return Figure.tracks("Inputs and outputs", "", tracks);
    }

    /** Where a step has read NMR, the distribution of T2 that it came from. */
    static void addT2(Plan plan, IndexedLog well, LogSources sources, List<StepFindings> findings) {
        IntStream.range(0, findings.size())
                .filter(index -> plan.steps().get(index).description().ports().stream()
                        .anyMatch(port -> port.quantity().equals(Quantity.NMR_POROSITY)
                                && plan.steps().get(index).sources().containsKey(port.name())))
                .findFirst()
                .ifPresent(index -> T2Bins.of(well.curves())
                        .ifPresent(bins -> findings.get(index)
                                .add(Figure.tracks(
                                        "The distribution of T2",
                                        "Short times are water bound to clay, and long ones free water. Hydrate gives no signal.",
                                        List.of(bins.track(sources.axis(), sources::cut))))));
    }

    /** Rules the tops across every figure of tracks, and adds a crossplot of the main step's first two logs. */
    static void addZones(Zones zones, Plan plan, TracePass pass, List<StepFindings> findings) {
        List<Series> tops = new ArrayList<>();
        for (Zones.Zone zone : zones.all()) {
            tops.add(Series.level(zone.name(), Series.Tone.OBSERVED, zone.top()));
            if (Double.isFinite(zone.base()) && zones.all().stream().noneMatch(next -> next.top() == zone.base())) {
                // The picture ends a zone at the level of this name.
                tops.add(Series.level("Base of " + zone.name(), Series.Tone.MUTED, zone.base()));
            }
        }
        findings.forEach(found -> found.figures()
                .replaceAll(figure -> figure.layout() == Figure.Layout.TRACKS
                                && !figure.panels().isEmpty()
                        ? withLevels(figure, tops)
                        : figure));
        int main = plan.outputs().get(0).step();
        Step step = plan.steps().get(main);
        Block log = pass.block(main);
        List<Port> logs = Stream.of(Quantity.POROSITY, Quantity.RESISTIVITY, Quantity.P_VELOCITY, Quantity.DENSITY)
                .flatMap(quantity -> step.description().ports().stream()
                        .filter(port -> port.quantity().equals(quantity)
                                && step.sources().containsKey(port.name())
                                && !(step.sources().get(port.name()) instanceof Source.Constant))
                        .limit(1))
                .toList();
        List<Panel> plots = logs.stream()
                .skip(1)
                .limit(2)
                .map(up -> new Panel(
                        Scale.of(logs.get(0).quantity().title(), logs.get(0).quantity())
                                .from(Double.NaN, Double.NaN),
                        Scale.of(up.quantity().title(), up.quantity()),
                        zones.crossplot(log.axis(), log.input(logs.get(0)), log.input(up))))
                .toList();
        if (!plots.isEmpty()) {
            findings.get(main).add(Figure.grid("Crossplots by zone", "", plots));
        }
    }

    private static Figure withLevels(Figure figure, List<Series> levels) {
        List<Panel> tracks = new ArrayList<>(figure.panels());
        Panel first = tracks.get(0);
        tracks.set(
                0,
                new Panel(
                        first.x(),
                        first.y(),
                        Stream.concat(first.series().stream(), levels.stream()).toList(),
                        first.background()));
        return Figure.tracks(figure.title(), figure.caption(), tracks);
    }
}
