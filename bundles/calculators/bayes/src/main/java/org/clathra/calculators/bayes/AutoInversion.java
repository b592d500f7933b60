package org.clathra.calculators.bayes;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.clathra.api.Block;
import org.clathra.api.Computation;
import org.clathra.api.Findings;
import org.clathra.api.Flag;
import org.clathra.api.Interval;
import org.clathra.api.Output;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.api.report.Table;
import org.clathra.calculators.common.Methane;
import org.clathra.calculators.common.Panels;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.StabilityMask;
import org.clathra.calculators.common.Stretches;
import org.clathra.physics.Archie;
import org.clathra.physics.SiteEstimates;
import org.clathra.physics.SiteFrame;
import org.clathra.physics.SiteLogs;
import org.clathra.physics.Statistics;
import org.clathra.physics.calibration.WellCalibration;
import org.clathra.physics.calibration.WellEstimates;
import org.clathra.physics.signal.Curves;

/** Applies a well's calibration, and shows the result. */
record AutoInversion(HydrateAuto.PriorInformation known, WellCalibration site, Archie archie)
        implements Computation, Serializable {

    @Override
    public void compute(Block block) {
        SiteLogs logs = known.logs(List.of(block));
        WellEstimates result = site.estimate(logs, known.stable(List.of(block)));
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
                rw[i] = archie.waterResistivity(result.hostResistivity(i), logs.porosity()[i], 0);
                rtBrine[i] = result.waterBearing(i, SiteFrame.RT);
                vpBrine[i] = hasVp ? PortCurves.METRES_PER_KM * result.waterBearing(i, SiteFrame.VP) : Double.NaN;
                if (result.lithified(i) > 0.5) {
                    block.flag(i, HydrateAuto.LITHIFIED);
                    continue;
                }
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
        new HydrateIntervals(log, known.stable(List.of(log)), findings)
                .add(Optional.of(log.output(HydrateAuto.PROBABILITY)));
        if (!Double.isNaN(known.expansion())) {
            new GasParts(log, site.estimate(known.logs(List.of(log)), known.stable(List.of(log))), known.expansion())
                    .add(site.methaneBeforeLogs().chance(), site.methane().chance(), findings);
        }
        findings.add(Methane.chance(site.methane()));
        Methane.noteIfDoubtful(site.methane(), findings);
        StabilityMask.addMeanInZone(log.output(Estimates.SH), known.stable(List.of(log)), findings);
        List<Interval> hard =
                Stretches.where(log.axis(), i -> log.output(Output.FLAG)[i] == HydrateAuto.LITHIFIED.code());
        if (!hard.isEmpty()) {
            findings.note("The beds at " + Stretches.words(hard, findings.depthUnit())
                    + " are read as cemented sediment or rock, and not as hydrate.");
            if (Statistics.of(log.input(HydrateAuto.GR)).count() == 0) {
                findings.warn(
                        "With no gamma ray, hydrate in a sand that is denser than the mud around it can pass for cement. Check the beds at "
                                + Stretches.words(hard, findings.depthUnit()) + ".");
            }
        }
        FractureSuspects.add(log, known.stable(List.of(log)), archie, findings);
        boolean hasVp = Statistics.of(log.input(HydrateAuto.VP)).count() > 0;
        List<Interval> unchecked = Stretches.where(
                log.axis(),
                i -> hasVp
                        && log.output(Estimates.LOW)[i] > 0
                        && Double.isNaN(log.input(HydrateAuto.VP)[i])
                        && Double.isNaN(log.input(HydrateAuto.VS)[i]));
        if (!unchecked.isEmpty()) {
            findings.warn("There is no velocity at " + Stretches.words(unchecked, findings.depthUnit())
                    + ", so the hydrate there may be gas or fresh water.");
        }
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
        Panel porosity = Panels.marking(
                Panels.input(log, Ports.PHI),
                Series.points(
                        "Bad hole?",
                        Series.Tone.ALTERNATIVE,
                        where.apply(Ports.PHI, HydrateAuto.ODD_POROSITY),
                        log.axis()));
        tracks.add(Panels.marking(
                porosity,
                Series.points(
                        "Lithified", Series.Tone.MUTED, where.apply(Ports.PHI, HydrateAuto.LITHIFIED), log.axis())));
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
        tracks.add(Panels.marking(
                Estimates.track(log),
                Series.points("Known", Series.Tone.OBSERVED, log.input(HydrateAuto.KNOWN), log.axis())));
        tracks.add(Panel.track(
                Scale.of("Probability of hydrate", Quantity.INDICATOR),
                Series.fill("", Series.Tone.WATER, log.output(HydrateAuto.PROBABILITY), log.axis())));
        findings.add(Figure.tracks(
                "Logs, fitted baselines and saturation",
                "The fitted water-bearing lines should follow the logs wherever there is no hydrate. Dots mark where the logs disagree.",
                tracks));
        List<List<String>> rows = new ArrayList<>();
        for (Flag flag : List.of(
                HydrateAuto.RESISTIVITY_ALONE, HydrateAuto.SLOW, HydrateAuto.ODD_POROSITY, HydrateAuto.LITHIFIED)) {
            Stretches.where(log.axis(), i -> flags[i] == flag.code())
                    .forEach(interval ->
                            rows.add(List.of(PortCurves.span(interval, findings.depthUnit()), flag.meaning())));
        }
        if (!rows.isEmpty()) {
            findings.add(new Table(
                    "Where the logs disagree",
                    "Stretches of a metre or more.",
                    List.of(findings.depthUnit().unit().label("Depths"), "What is seen"),
                    rows));
        }
        findings.add(Methane.table(site.methane()));
        findings.add(AutoFindings.table(site, log, findings.depthUnit()));
    }
}
