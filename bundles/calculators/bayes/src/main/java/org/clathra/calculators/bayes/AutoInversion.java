package org.clathra.calculators.bayes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.clathra.api.Block;
import org.clathra.api.Computation;
import org.clathra.api.Findings;
import org.clathra.api.Flag;
import org.clathra.api.Interval;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.api.report.Table;
import org.clathra.calculators.common.Curves;
import org.clathra.calculators.common.Panels;
import org.clathra.calculators.common.Ports;
import org.clathra.physics.SiteCalibration;
import org.clathra.physics.SiteEstimates;
import org.clathra.physics.SiteFrame;
import org.clathra.physics.SiteLogs;
import org.clathra.physics.Statistics;

/** Applies a well's calibration, and shows the result. */
record AutoInversion(HydrateAuto.PriorInformation known, SiteCalibration site) implements Computation {
    /** A hydrate interval is where hydrate is likelier than not, and this saturation is reached somewhere. */
    private static final double WORTH_LISTING = 0.1;
    /** In m: shorter breaks are bridged, and thinner intervals are not listed. */
    private static final double THIN = 1;

    @Override
    public void compute(Block block) {
        SiteLogs logs = known.logs(List.of(block));
        SiteEstimates result = site.estimate(logs);
        Estimates estimates = new Estimates(block);
        double[] probability = block.output(HydrateAuto.PROBABILITY);
        double[] rw = block.output(HydrateAuto.RW);
        double[] rtBrine = block.output(HydrateAuto.RT_BRINE);
        double[] vpBrine = block.output(HydrateAuto.VP_BRINE);
        boolean hasVp = Statistics.of(logs.vp()).count() > 0;
        for (int i = 0; i < logs.size(); i++) {
            if (logs.isUsable(i)) {
                SiteEstimates.Sample sample = result.at(i);
                estimates.set(i, sample);
                probability[i] = sample.probability();
                rw[i] = result.rw(i);
                rtBrine[i] = result.waterBearing(i, SiteFrame.RT);
                vpBrine[i] = hasVp ? Curves.METRES_PER_KM * result.waterBearing(i, SiteFrame.VP) : Double.NaN;
                switch (result.conflict(i)) {
                    case RESISTIVITY_ALONE -> block.flag(i, HydrateAuto.RESISTIVITY_ALONE);
                    case SLOW -> block.flag(i, HydrateAuto.SLOW);
                    case ODD_POROSITY -> block.flag(i, HydrateAuto.ODD_POROSITY);
                    case NONE -> {
                        if (hasVp && Double.isNaN(logs.vp()[i])) {
                            block.flag(i, Flag.PARTIAL_INPUT);
                        }
                    }
                }
            }
        }
    }

    @Override
    public void summarize(Block log, Findings findings) {
        double[] sh = log.output(Estimates.SH);
        double[] probability = log.output(HydrateAuto.PROBABILITY);
        List<List<String>> rows = new ArrayList<>();
        for (Interval interval : stretches(log.axis(), i -> probability[i] > 0.5)) {
            Function<Output, Statistics> within =
                    output -> Statistics.of(Curves.where(log.output(output), i -> interval.contains(log.axis()[i])));
            if (within.apply(Estimates.SH).max() >= WORTH_LISTING) {
                rows.add(List.of(
                        Numbers.fixed(findings.depthUnit().fromMetres(interval.top()), 1),
                        Numbers.fixed(findings.depthUnit().fromMetres(interval.base()), 1),
                        Numbers.fixed(within.apply(Estimates.SH).mean(), 2),
                        Numbers.fixed(within.apply(Estimates.LOW).mean(), 2) + " to "
                                + Numbers.fixed(within.apply(Estimates.HIGH).mean(), 2),
                        Numbers.fixed(within.apply(Estimates.SH).max(), 2)));
            }
        }
        Unit unit = findings.depthUnit().unit();
        if (rows.isEmpty()) {
            findings.note("No interval of " + Numbers.exact(THIN)
                    + " m or more is likely to hold hydrate; the highest saturation is "
                    + Numbers.fixed(Statistics.of(sh).max(), 2) + ".");
        } else {
            findings.add(new Table(
                    "Hydrate intervals",
                    "Where hydrate is likelier than not for a metre or more, and reaches " + WORTH_LISTING + ".",
                    List.of(unit.label("Top"), unit.label("Base"), "Mean saturation", "P10 to P90", "Peak"),
                    rows));
        }
    }

    private static List<Interval> stretches(double[] depth, IntPredicate test) {
        List<Interval> found = new ArrayList<>();
        for (int i : IntStream.range(0, depth.length).filter(test).toArray()) {
            boolean continues = !found.isEmpty()
                    && (test.test(i - 1)
                            || depth[i] - found.get(found.size() - 1).base() < THIN)
                    && depth[i] - depth[i - 1] < 5 * THIN;
            found.add(new Interval(continues ? found.remove(found.size() - 1).top() : depth[i], depth[i]));
        }
        return found.stream()
                .filter(interval -> interval.base() - interval.top() >= THIN)
                .toList();
    }

    @Override
    public void illustrate(Block log, Findings findings) {
        double[] flags = log.output(Output.FLAG);
        BiFunction<Port, Flag, double[]> where =
                (port, flag) -> Curves.where(log.input(port), i -> flags[i] == flag.code());
        List<Panel> tracks = new ArrayList<>();
        if (Statistics.of(log.input(HydrateAuto.GR)).count() > 0) {
            tracks.add(Panels.input(log, HydrateAuto.GR));
        }
        tracks.add(Panels.marking(
                Panels.input(log, Ports.PHI),
                Series.points(
                        "Bad hole?",
                        Series.Tone.ALTERNATIVE,
                        where.apply(Ports.PHI, HydrateAuto.ODD_POROSITY),
                        log.axis())));
        tracks.add(Panels.marking(
                Panels.observedOverModelled(log, Ports.RT, "Water", log.output(HydrateAuto.RT_BRINE)),
                Series.points(
                        "High alone",
                        Series.Tone.WATER,
                        where.apply(Ports.RT, HydrateAuto.RESISTIVITY_ALONE),
                        log.axis())));
        if (Statistics.of(log.input(HydrateAuto.VP)).count() > 0) {
            tracks.add(Panels.marking(
                    Panels.observedOverModelled(log, HydrateAuto.VP, "Water", log.output(HydrateAuto.VP_BRINE)),
                    Series.points(
                            "Free gas?", Series.Tone.GAS, where.apply(HydrateAuto.VP, HydrateAuto.SLOW), log.axis())));
        }
        tracks.add(Estimates.track(log));
        tracks.add(Panel.track(
                Scale.of("Probability of hydrate", Quantity.INDICATOR),
                Series.fill("", Series.Tone.WATER, log.output(HydrateAuto.PROBABILITY), log.axis())));
        findings.add(Figure.tracks(
                "Logs, fitted baselines and saturation",
                "The fitted water-bearing lines should follow the logs wherever there is no hydrate. Dots mark where the logs disagree.",
                tracks));
        List<List<String>> rows = new ArrayList<>();
        for (Flag flag : List.of(HydrateAuto.RESISTIVITY_ALONE, HydrateAuto.SLOW, HydrateAuto.ODD_POROSITY)) {
            stretches(log.axis(), i -> flags[i] == flag.code())
                    .forEach(
                            interval -> rows.add(List.of(Curves.span(interval, findings.depthUnit()), flag.meaning())));
        }
        if (!rows.isEmpty()) {
            findings.add(new Table(
                    "Where the logs disagree",
                    "Stretches of a metre or more.",
                    List.of(findings.depthUnit().unit().label("Depths"), "What is seen"),
                    rows));
        }
        findings.add(AutoFindings.table(site, log, findings.depthUnit()));
    }
}
