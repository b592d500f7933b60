package org.clathra.calculators.bayes;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clathra.api.Block;
import org.clathra.api.Computation;
import org.clathra.api.Domain;
import org.clathra.api.Findings;
import org.clathra.api.Flag;
import org.clathra.api.FloatKernel;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Port;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Series;
import org.clathra.calculators.common.Methane;
import org.clathra.calculators.common.Panels;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.StabilityMask;
import org.clathra.physics.BayesInversion;
import org.clathra.physics.BayesTable;
import org.clathra.physics.SiteFrame;
import org.clathra.physics.SiteLogs;
import org.clathra.physics.calibration.MethaneSupply;
import org.clathra.physics.calibration.ToolResolution;
import org.clathra.physics.calibration.WellCalibration;
import org.clathra.physics.calibration.WellEstimates;
import org.clathra.physics.calibration.WellPriors;
import org.clathra.physics.signal.Curves;

/** The Bayesian inversion at every sample. */
record SampleInversion(
        BayesInversion inversion,
        HydrateBayes.Use use,
        Optional<BayesTable> table,
        MethaneSupply methane,
        Optional<WellCalibration> site,
        Domain domain)
        implements Computation {
    /** More unexplained samples than this share point to the constants, not to a few odd beds. */
    private static final double MANY = 0.1;

    private static final int FEWEST_SAMPLES = 30;

    private static SiteLogs logs(List<Block> blocks) {
        Function<Port, double[]> curve = port -> PortCurves.join(blocks, block -> block.input(port));
        double[] none = Curves.map(curve.apply(Ports.PHI), phi -> Double.NaN);
        return new SiteLogs(
                PortCurves.join(blocks, Block::axis),
                curve.apply(Ports.PHI),
                curve.apply(HydrateAuto.GR),
                curve.apply(HydrateBayes.RT),
                Curves.map(curve.apply(HydrateBayes.VP), vp -> vp / PortCurves.METRES_PER_KM),
                none,
                none);
    }

    @Override
    public Computation fit(List<Block> data, Findings findings) {
        SiteLogs logs = logs(data);
        if (IntStream.range(0, logs.size()).filter(logs::isUsable).count() < FEWEST_SAMPLES) {
            findings.warn(
                    "Too few samples have resistivity and porosity to calibrate, so the constants stand as given.");
            return this;
        }
        WellCalibration fitted = new WellCalibration(
                logs,
                PortCurves.join(data, block -> block.input(StabilityMask.P_STABLE)),
                new WellPriors(2, Optional.empty(), false, methane, ToolResolution.USUAL));
        Methane.noteIfDoubtful(fitted.methane(), findings);
        AutoFindings.warnOfDoubts(fitted, findings);
        Contradictions.find(
                logs, PortCurves.join(data, block -> block.input(StabilityMask.P_STABLE)), 2, methane, findings);
        return new SampleInversion(inversion, use, table, methane, Optional.of(fitted), domain);
    }

    /** A well with too few samples to calibrate is sent nothing, and is as quickly found to be so again. */
    @Override
    public Optional<Serializable> learnt() {
        return site.map(Serializable.class::cast);
    }

    @Override
    public Computation restore(Serializable learnt) {
        return new SampleInversion(inversion, use, table, methane, Optional.of((WellCalibration) learnt), domain);
    }

    @Override
    public void compute(Block block) {
        WellEstimates baselines = site.map(
                        fitted -> fitted.estimate(logs(List.of(block)), block.input(StabilityMask.P_STABLE)))
                .orElse(null);
        double[] vp = block.input(HydrateBayes.VP);
        double[] rt = block.input(HydrateBayes.RT);
        double[] phi = block.input(Ports.PHI);
        double[] vclay = block.input(Ports.VCLAY);
        double[] pressure = block.input(Ports.PRESSURE);
        double[] rw = block.input(HydrateBayes.RW);
        BayesSamples samples = new BayesSamples(inversion, use, block);
        BayesTable.Reader reader = table.map(BayesTable::reader).orElse(null);
        for (int i = 0; i < vp.length; i++) {
            if (reader == null) {
                int sample = i;
                samples.centreOn(VaryingMeans.read(block, curve -> curve[sample]));
            }
            if (baselines != null) {
                samples.solveAgainst(
                        vp[i] / (PortCurves.METRES_PER_KM * baselines.waterBearing(i, SiteFrame.VP)),
                        rt[i] / baselines.waterBearing(i, SiteFrame.RT),
                        Double.isNaN(rt[i]) ? Double.NaN : baselines.at(i).probability(),
                        i);
            } else if (reader == null) {
                samples.solve(vp[i], rt[i], phi[i], vclay[i], pressure[i], rw[i]);
            } else {
                samples.lookUp(reader, vp[i], phi[i], vclay[i], pressure[i], rw[i]);
            }
            samples.write(i);
        }
    }

    @Override
    public Optional<FloatKernel> floatKernel(int capacity) {
        return table.map(means -> new MeanKernel(means, capacity));
    }

    @Override
    public void summarize(Block log, Findings findings) {
        StabilityMask.noteIfUnchecked(log, findings);
        StabilityMask.addMeanInZone(log.output(Estimates.SH), log.input(StabilityMask.P_STABLE), findings);
        if (site.isPresent()) {
            findings.add(Methane.chance(site.get().methane()));
            new HydrateIntervals(log, log.input(StabilityMask.P_STABLE), findings).add(Optional.empty());
        }
        VelocityBase.addTo(log, domain, findings);
        double[] flags = log.output(Output.FLAG);
        for (Flag flag : List.of(HydrateBayes.UNEXPLAINED, HydrateBayes.GAS)) {
            double share = (double) Arrays.stream(flags)
                            .filter(code -> code == flag.code())
                            .count()
                    / flags.length;
            if (share > MANY) {
                findings.warn(Numbers.fixed(100 * share, 0) + " % of the samples have flag " + flag.code() + " ("
                        + flag.meaning()
                        + "). Check that the brine baselines follow the logs where there is only water.");
            }
        }
    }

    @Override
    public void illustrate(Block log, Findings findings) {
        findings.add(tracks(log, use));
        ModelCloud.of(inversion.model(), log, findings.depthUnit()).ifPresent(findings::add);
    }

    /** The paper's figure 2. */
    static Figure tracks(Block log, HydrateBayes.Use use) {
        List<Panel> tracks = new ArrayList<>(List.of(Panels.input(log, Ports.PHI)));
        if (use != HydrateBayes.Use.R) {
            Panel velocity =
                    Panels.observedOverModelled(log, HydrateBayes.VP, "Brine", log.output(HydrateBayes.VP_BRINE));
            double[] gas = Curves.where(log.input(HydrateBayes.VP), i -> log.output(HydrateBayes.FREE_GAS)[i] == 1);
            tracks.add(Panels.marking(velocity, Series.points("Free gas", Series.Tone.GAS, gas, log.axis())));
        }
        if (use != HydrateBayes.Use.P) {
            tracks.add(Panels.observedOverModelled(log, HydrateBayes.RT, "Brine", log.output(HydrateBayes.RT_BRINE)));
        }
        double[] unexplained = Curves.map(
                log.output(Output.FLAG), code -> code == HydrateBayes.UNEXPLAINED.code() ? 0.97 : Double.NaN);
        Panel saturation = Estimates.track(log);
        if (use != HydrateBayes.Use.P) {
            saturation = Panels.beneath(
                    Series.line("Hydrate or gas", Series.Tone.MUTED, log.output(HydrateBayes.RESISTIVE), log.axis()),
                    saturation);
        }
        tracks.add(Panels.marking(
                saturation, Series.points("Unexplained", Series.Tone.ALTERNATIVE, unexplained, log.axis())));
        double base = VelocityBase.of(log);
        Panels.markBase(tracks, base);
        return Figure.tracks(
                "Logs, brine baselines and saturation",
                "Hydrate raises both logs above their baselines. Free gas raises the resistivity but lowers Vp."
                        + (Double.isNaN(base) ? "" : " The dashed line is where Vp drops."),
                tracks);
    }
}
