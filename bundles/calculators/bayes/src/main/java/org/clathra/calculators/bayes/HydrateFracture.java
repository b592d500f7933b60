package org.clathra.calculators.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.clathra.api.Block;
import org.clathra.api.Bounds;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Findings;
import org.clathra.api.Flag;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.calculators.common.ArchieConstants;
import org.clathra.calculators.common.BorrowedConstants;
import org.clathra.calculators.common.Panels;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.StabilityMask;
import org.clathra.calculators.common.WeightedConstants;
import org.clathra.physics.Archie;
import org.clathra.physics.Distribution;
import org.clathra.physics.Material;
import org.clathra.physics.Statistics;
import org.clathra.physics.WeightedEquation;
import org.clathra.physics.rock.FractureInversion;
import org.clathra.physics.signal.Curves;
import org.osgi.service.component.annotations.Component;

/** Hydrate in veins and fractures, as thin layers in a water-bearing mud. */
@Component
public final class HydrateFracture implements Calculator {
    static final Distribution USUAL_DIP = Distribution.uniform(60, 90);
    static final Distribution USUAL_RESISTIVITY = Distribution.uniform(100, 1000);

    private static final Port VP = Ports.optional(Ports.VP);
    private static final Port RT = Ports.optional(Ports.RT);
    private static final Parameter<HydrateBayes.Use> USE = Parameter.choice(
                    "use", HydrateBayes.Use.class, "The logs to invert: p for Vp, r for resistivity")
            .otherwise("the logs that the data have");
    private static final Parameter<Distribution> DIP = Distributions.like(
            Parameter.number(
                    "dip",
                    Unit.DEGREE,
                    Bounds.inclusive(0, 90),
                    "Of the veins, from the plane across the hole: 0 is flat, 90 upright"),
            USUAL_DIP);
    private static final Parameter<Distribution> VEIN = Distributions.like(
            Parameter.number(
                    "r-vein",
                    Unit.OHM_METRE,
                    Bounds.inclusive(5, 100_000),
                    "Resistivity of a vein, which holds a little brine; a uniform range is even in its logarithm"),
            USUAL_RESISTIVITY);
    private static final Output SH =
            Output.of("sh", Quantity.HYDRATE_SATURATION, "Hydrate saturation: the veins' share of veins and pores");
    private static final Flag UNEXPLAINED = new Flag(10, "no veins of this dip explain the logs");

    /** In standard errors. */
    private static final double WORST_MISFIT = 3;

    private static final Description DESCRIPTION = Description.of("hydrate-fracture", "Hydrate saturation in fractures")
            .menu("Saturation")
            .help(
                    "For mud whose hydrate lies in parallel veins. Steep veins raise the resistivity far more than hydrate in pores, so Archie's law reads them far too high. The result rests on r-vein, which is seldom known to a factor of three.")
            .ports(VP, RT, Ports.PHI, ArchieConstants.RW_CURVE, Ports.RT_BRINE, Ports.VP_BRINE, StabilityMask.P_STABLE)
            .parameters(
                    DIP, VEIN, USE, ArchieConstants.RW, ArchieConstants.A, ArchieConstants.M, WeightedConstants.WEIGHT)
            .outputs(SH, Estimates.LOW, Estimates.HIGH)
            .flags(UNEXPLAINED, StabilityMask.OUTSIDE)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        HydrateBayes.Use use = setup.find(USE)
                .orElseGet(() ->
                        setup.has(RT) ? setup.has(VP) ? HydrateBayes.Use.PR : HydrateBayes.Use.R : HydrateBayes.Use.P);
        List<Parameter<?>> borrowed = new ArrayList<>();
        for (Port port : List.of(RT, VP)) {
            if (use == (port.equals(RT) ? HydrateBayes.Use.P : HydrateBayes.Use.R)) {
                setup.ignore(port);
                continue;
            }
            setup.require(port, setup.isSet(USE) ? "use=" + Parameter.spell(use) : "want of rt");
            setup.allowGaps(port);
        }
        if (setup.has(RT) && !setup.has(Ports.RT_BRINE)) {
            borrowed.addAll(BorrowedConstants.archie(setup).stream()
                    .filter(constant -> !constant.equals(ArchieConstants.N))
                    .toList());
        }
        if (setup.has(VP) && !setup.has(Ports.VP_BRINE)) {
            borrowed.add(WeightedConstants.WEIGHT);
        }
        BorrowedConstants.note(setup, borrowed);
        WeightedEquation usual = WeightedEquation.MALLIK;
        WeightedEquation mud = new WeightedEquation(
                usual.waterSlowness(),
                usual.hydrateSlowness(),
                usual.matrixSlowness(),
                usual.densities(),
                setup.get(WeightedConstants.WEIGHT),
                usual.alpha(),
                usual.beta());
        Archie archie = new Archie(setup.get(ArchieConstants.A), setup.get(ArchieConstants.M), Archie.MALLIK.n());
        return new Veins(
                new FractureInversion(mud, archie, Material.HYDRATE, setup.get(DIP), setup.get(VEIN)),
                mud,
                archie,
                use == HydrateBayes.Use.PR,
                setup.has(Ports.RT_BRINE),
                setup.has(Ports.VP_BRINE));
    }

    private record Veins(
            FractureInversion inversion,
            WeightedEquation mud,
            Archie archie,
            boolean usesBoth,
            boolean hasRtBrine,
            boolean hasVpBrine)
            implements Computation {
        private double[] wetRt(Block block) {
            return hasRtBrine
                    ? block.input(Ports.RT_BRINE)
                    : Curves.of(
                            block.size(),
                            i -> archie.waterBearingResistivity(
                                    block.input(Ports.PHI)[i], block.input(ArchieConstants.RW_CURVE)[i]));
        }

        private double[] wetVp(Block block) {
            return hasVpBrine
                    ? block.input(Ports.VP_BRINE)
                    : Curves.map(block.input(Ports.PHI), phi -> PortCurves.METRES_PER_KM / mud.pSlowness(phi, 0));
        }

        @Override
        public void compute(Block block) {
            double[] phi = block.input(Ports.PHI);
            double[] rt = block.input(RT);
            double[] vp = block.input(VP);
            double[] wetRt = wetRt(block);
            double[] wetVp = wetVp(block);
            for (int i = 0; i < phi.length; i++) {
                boolean hasRt = !Double.isNaN(rt[i] + wetRt[i]);
                boolean hasVp = !Double.isNaN(vp[i] + wetVp[i]);
                if (Double.isNaN(phi[i]) || !(hasRt || hasVp)) {
                    continue;
                }
                FractureInversion.Result result = inversion.solve(new FractureInversion.Logs(
                        phi[i],
                        rt[i],
                        wetRt[i],
                        vp[i] / PortCurves.METRES_PER_KM,
                        wetVp[i] / PortCurves.METRES_PER_KM));
                block.output(SH)[i] = result.median();
                block.output(Estimates.LOW)[i] = result.low();
                block.output(Estimates.HIGH)[i] = result.high();
                if (result.misfit() > WORST_MISFIT) {
                    block.flag(i, UNEXPLAINED);
                } else if (usesBoth && !(hasRt && hasVp)) {
                    block.flag(i, Flag.PARTIAL_INPUT);
                }
            }
            Stream.of(SH, Estimates.LOW, Estimates.HIGH)
                    .forEach(output -> StabilityMask.apply(block, block.output(output)));
        }

        @Override
        public void summarize(Block log, Findings findings) {
            StabilityMask.noteIfUnchecked(log, findings);
            StabilityMask.addMeanInZone(log.output(Estimates.SH), log.input(StabilityMask.P_STABLE), findings);
            double share = (double) Arrays.stream(log.output(Output.FLAG))
                            .filter(code -> code == UNEXPLAINED.code())
                            .count()
                    / (double) Statistics.of(log.output(SH)).count();
            if (share > 0.1) {
                findings.warn(
                        "Veins do not explain " + Math.round(100 * share)
                                + " % of the samples. The hydrate may lie in the pores, or the water-bearing lines may be wrong; hydrate-auto gives rt_brine and vp_brine.");
            }
        }

        @Override
        public void illustrate(Block log, Findings findings) {
            List<Panel> tracks = new ArrayList<>(List.of(Panels.input(log, Ports.PHI)));
            List<Series> saturations = new ArrayList<>();
            double[] wetRt = wetRt(log);
            if (Statistics.of(log.input(RT)).count() > 0) {
                tracks.add(Panels.observedOverModelled(log, RT, "Water-bearing", wetRt));
                saturations.add(Series.line(
                        "Archie",
                        Series.Tone.MUTED,
                        Curves.of(log.size(), i -> archie.saturation(log.input(RT)[i], 1, wetRt[i] / archie.a())),
                        log.axis()));
            }
            if (Statistics.of(log.input(VP)).count() > 0) {
                tracks.add(Panels.observedOverModelled(log, VP, "Water-bearing", wetVp(log)));
            }
            saturations.add(Series.band(
                    "P10 to P90",
                    Series.Tone.HYDRATE,
                    log.output(Estimates.LOW),
                    log.output(Estimates.HIGH),
                    log.axis()));
            saturations.add(Series.line("In veins", Series.Tone.HYDRATE, log.output(SH), log.axis()));
            tracks.add(new Panel(Panels.SATURATION, Scale.DEPTH, saturations));
            findings.add(Figure.tracks(
                    "Logs and saturation",
                    "Archie's law holds if the hydrate lies in the pores, and this estimate if it lies in veins.",
                    tracks));
        }
    }
}
