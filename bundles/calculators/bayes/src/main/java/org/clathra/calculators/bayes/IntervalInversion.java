package org.clathra.calculators.bayes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Block;
import org.clathra.api.Computation;
import org.clathra.api.Domain;
import org.clathra.api.Findings;
import org.clathra.api.InputException;
import org.clathra.api.Interval;
import org.clathra.api.Message;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.api.Remedy;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.api.report.Table;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.StabilityMask;
import org.clathra.physics.BayesInversion;
import org.clathra.physics.BayesModel;
import org.clathra.physics.Posterior;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;

/**
 * The Bayesian inversion once for each interval, as for seismic interval velocities.
 *
 * @param given empty where the intervals are those of Vp
 */
record IntervalInversion(BayesInversion inversion, HydrateBayes.Use use, List<Interval> given, Domain domain)
        implements Computation {
    /** The logs averaged over an interval: Vp by travel time, the others plainly. */
    private record Averages(
            double vp,
            double rt,
            double phi,
            double vclay,
            double pressure,
            double rw,
            Map<BayesModel.Constant, Double> constants) {
        static Averages over(Interval interval, Block block) {
            ToDoubleFunction<double[]> mean =
                    values -> Statistics.of(Curves.where(values, i -> interval.contains(block.axis()[i])))
                            .mean();
            return new Averages(
                    1 / mean.applyAsDouble(Curves.map(block.input(HydrateBayes.VP), vp -> 1 / vp)),
                    mean.applyAsDouble(block.input(HydrateBayes.RT)),
                    mean.applyAsDouble(block.input(Ports.PHI)),
                    mean.applyAsDouble(block.input(Ports.VCLAY)),
                    mean.applyAsDouble(block.input(Ports.PRESSURE)),
                    mean.applyAsDouble(block.input(HydrateBayes.RW)),
                    VaryingMeans.read(block, mean));
        }
    }

    /** An interval counts as outside the stability zone if less than this share of it is inside. */
    private static final double OUTSIDE = 0.1;

    /** Of the mean resistivity over the median. */
    private static final double UNEVEN = 1.3;

    /** More changes of Vp than this are a sonic log, and not interval velocities. */
    private static final int MOST_INTERVALS = 100;

    private List<Interval> intervals(Block block) {
        if (!given.isEmpty()) {
            return given;
        }
        double[] vp = block.input(HydrateBayes.VP);
        double[] axis = block.axis();
        List<Interval> found = new ArrayList<>();
        for (int i = 0; i < vp.length; i++) {
            if (!Double.isNaN(vp[i])) {
                boolean continues = i > 0 && vp[i] == vp[i - 1];
                found.add(
                        new Interval(continues ? found.remove(found.size() - 1).top() : axis[i], axis[i]));
            }
        }
        if (found.size() > MOST_INTERVALS) {
            throw new InputException(Message.of(
                    "Vp changes at " + found.size()
                            + " depths, so it holds no interval velocities. Give it as a table of top, base and Vp, or name the intervals with ",
                    Remedy.parameter("intervals", "50:80,80:140"),
                    "."));
        }
        return found;
    }

    /** One posterior, or the words for why there is none. */
    private record Answer(String text, double[] density) {}

    @Override
    public void compute(Block block) {
        BayesSamples samples = new BayesSamples(inversion, use, block);
        double[] axis = block.axis();
        boolean[] done = new boolean[axis.length];
        for (Interval interval : intervals(block)) {
            Averages mean = Averages.over(interval, block);
            samples.centreOn(mean.constants());
            samples.solve(mean.vp(), mean.rt(), mean.phi(), mean.vclay(), mean.pressure(), mean.rw());
            for (int i = 0; i < axis.length; i++) {
                if (!done[i] && interval.contains(axis[i])) {
                    samples.write(i);
                    done[i] = true;
                }
            }
        }
        IntStream.range(0, axis.length).filter(i -> !done[i]).forEach(i -> block.flag(i, HydrateBayes.OUTSIDE));
    }

    private List<HydrateBayes.Use> uses() {
        return use == HydrateBayes.Use.PR ? List.of(HydrateBayes.Use.R, HydrateBayes.Use.P, use) : List.of(use);
    }

    private static String label(HydrateBayes.Use logs) {
        return logs == HydrateBayes.Use.PR ? "Both" : logs == HydrateBayes.Use.P ? "Vp" : "Resistivity";
    }

    private Answer answer(Averages mean, HydrateBayes.Use logs) {
        double vp = logs == HydrateBayes.Use.R || Double.isNaN(mean.vclay() + mean.pressure()) ? Double.NaN : mean.vp();
        double rt = logs == HydrateBayes.Use.P || Double.isNaN(mean.rw()) ? Double.NaN : mean.rt();
        if (Double.isNaN(mean.phi()) || (Double.isNaN(vp) && Double.isNaN(rt))) {
            return new Answer("no data", new double[0]);
        }
        BayesInversion.Solver solver = inversion.solver();
        solver.centreOn(mean.constants());
        solver.at(mean.phi(), mean.vclay(), mean.pressure());
        BayesInversion.Outcome outcome = solver.solve(vp / PortCurves.METRES_PER_KM, rt, mean.rw());
        Posterior posterior = solver.posterior();
        return outcome == BayesInversion.Outcome.EXPLAINED
                ? new Answer(
                        Numbers.fixed(posterior.mean(), 3) + " ± " + Numbers.fixed(posterior.deviation(), 3),
                        Curves.of(Posterior.CELLS, posterior::density))
                : new Answer(Parameter.spell(outcome).replace('-', ' '), new double[0]);
    }

    /** The paper's table 1. */
    @Override
    public void summarize(Block log, Findings findings) {
        StabilityMask.addMeanInZone(log.output(Estimates.SH), log.input(StabilityMask.P_STABLE), findings);
        VelocityBase.addTo(log, domain, findings);
        List<List<String>> rows = new ArrayList<>();
        for (Interval interval : intervals(log)) {
            Averages mean = Averages.over(interval, log);
            Statistics stable = Statistics.of(
                    Curves.where(log.input(StabilityMask.P_STABLE), i -> interval.contains(log.axis()[i])));
            warnOfAverages(interval, log, findings);
            rows.add(Stream.concat(
                            Stream.of(PortCurves.span(interval, findings.depthUnit())
                                    + (stable.mean() >= OUTSIDE && stable.mean() < 1 - OUTSIDE
                                            ? ", partly outside stability"
                                            : "")),
                            uses().stream()
                                    .map(logs -> answer(mean, logs))
                                    .map(answer -> stable.mean() < OUTSIDE && answer.density().length > 0
                                            ? "outside stability"
                                            : answer.text()))
                    .toList());
        }
        findings.add(new Table(
                "Saturation by interval",
                "Posterior mean ± standard deviation. Both logs together usually give the least spread, unless they disagree.",
                Stream.concat(
                                Stream.of(findings.depthUnit().unit().label("Interval")),
                                uses().stream().map(IntervalInversion::label))
                        .toList(),
                rows));
    }

    /** The paper's figure 3. */
    @Override
    public void illustrate(Block log, Findings findings) {
        findings.add(SampleInversion.tracks(log, use));
        ModelCloud.of(inversion.model(), log, findings.depthUnit()).ifPresent(findings::add);
        double[] saturations = Curves.of(Posterior.CELLS, Posterior::centre);
        List<Panel> panels = new ArrayList<>();
        for (Interval interval : intervals(log)) {
            if (Statistics.of(Curves.where(log.input(StabilityMask.P_STABLE), i -> interval.contains(log.axis()[i])))
                            .mean()
                    < OUTSIDE) {
                continue;
            }
            List<Series> curves = new ArrayList<>();
            for (HydrateBayes.Use logs : uses()) {
                double[] density = answer(Averages.over(interval, log), logs).density();
                if (density.length > 0) {
                    double[] shown = Curves.where(saturations, cell -> density[cell] > 0.005);
                    curves.add(
                            logs == use
                                    ? Series.line(label(logs), Series.Tone.OBSERVED, shown, density)
                                    : Series.dashed(
                                            label(logs),
                                            logs == HydrateBayes.Use.R ? Series.Tone.MODELLED : Series.Tone.WATER,
                                            shown,
                                            density));
                }
            }
            if (!curves.isEmpty()) {
                String title = "Saturation, " + PortCurves.span(interval, findings.depthUnit()) + " "
                        + findings.depthUnit().unit();
                panels.add(new Panel(
                        Scale.linear(title, Unit.NONE).from(0, Double.NaN),
                        Scale.linear("Probability density", Unit.NONE).from(0, Double.NaN),
                        curves));
            }
        }
        if (!panels.isEmpty()) {
            findings.add(Figure.grid(
                    "Posterior distributions", "From each log alone, and from both with one shared porosity.", panels));
        }
    }

    /** One mean stands for an interval only if resistivity is logged over most of it, and is much the same throughout. */
    private void warnOfAverages(Interval interval, Block log, Findings findings) {
        double[] rt = IntStream.range(0, log.size())
                .filter(i -> interval.contains(log.axis()[i]))
                .mapToDouble(i -> log.input(HydrateBayes.RT)[i])
                .toArray();
        Statistics logged = Statistics.of(rt);
        String where = PortCurves.span(interval, findings.depthUnit()) + " "
                + findings.depthUnit().unit();
        if (logged.count() > 0 && 2 * logged.count() < rt.length) {
            findings.warn("Resistivity covers only " + 100 * logged.count() / rt.length + " % of " + where
                    + ", but stands for all of it.");
        }
        if (logged.mean() > UNEVEN * Statistics.median(rt)) {
            findings.warn(
                    "At " + where
                            + " a few resistive beds dominate the mean resistivity, which then overstates the hydrate. Use hydrate-auto there.");
        }
    }
}
