package org.clathra.calculators.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clathra.api.Block;
import org.clathra.api.Findings;
import org.clathra.api.Interval;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.report.Table;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.StabilityMask;
import org.clathra.calculators.common.Stretches;
import org.clathra.physics.Archie;
import org.clathra.physics.Elastic;
import org.clathra.physics.GrainPack;
import org.clathra.physics.Material;
import org.clathra.physics.Sediment;
import org.clathra.physics.Statistics;
import org.clathra.physics.WeightedEquation;
import org.clathra.physics.rock.FractureInversion;
import org.clathra.physics.signal.Curves;

/** Where hydrate-auto suspects veins, and what hydrate-fracture would give there. */
final class FractureSuspects {
    /** Sediment this porous is mud, whose hydrate lies in veins if there is much of it. */
    private static final double MUD = 0.55;

    /** Over the water-bearing resistivity. */
    private static final double RAISED = 2;

    /** In m. */
    private static final double THICK = 2;

    /** As a saturation: a result above this is worth a warning. */
    private static final double RICH = 0.2;

    private static final double USUAL_CLAY = 0.4;

    /** In MPa. */
    private static final double USUAL_PRESSURE = 2;

    private FractureSuspects() {}

    /** The signs are a resistivity that is raised far more than the velocity or, where there is no velocity, raised in mud. */
    static void add(Block log, double[] stable, Archie archie, Findings findings) {
        double[] rt = log.input(Ports.RT);
        double[] wet = log.output(HydrateAuto.RT_BRINE);
        double[] phi = log.input(Ports.PHI);
        double[] vp = Curves.map(log.input(HydrateAuto.VP), value -> value / PortCurves.METRES_PER_KM);
        double[] wetVp = Curves.map(log.output(HydrateAuto.VP_BRINE), value -> value / PortCurves.METRES_PER_KM);
        IntToDoubleFunction byArchie = i -> archie.saturation(rt[i], 1, wet[i] / archie.a());
        IntPredicate suspect = i -> !(stable[i] < StabilityMask.LEAST)
                && log.output(Output.FLAG)[i] != HydrateAuto.LITHIFIED.code()
                && (log.output(Output.FLAG)[i] == HydrateAuto.RESISTIVITY_ALONE.code()
                        || (rt[i] > RAISED * wet[i]
                                && (Double.isNaN(vp[i])
                                        ? phi[i] > MUD
                                        : Math.log(vp[i] / wetVp[i]) < leastRise(phi[i], byArchie.applyAsDouble(i)))));
        List<Interval> stretches = Stretches.where(log.axis(), suspect).stream()
                .filter(stretch -> stretch.base() - stretch.top() >= THICK)
                .toList();
        FractureInversion veins = new FractureInversion(
                WeightedEquation.MALLIK,
                archie,
                Material.HYDRATE,
                HydrateFracture.USUAL_DIP,
                HydrateFracture.USUAL_RESISTIVITY);
        List<List<String>> rows = new ArrayList<>();
        for (Interval stretch : stretches) {
            int[] samples = IntStream.range(0, log.size())
                    .filter(i -> stretch.contains(log.axis()[i]) && !Double.isNaN(rt[i] + wet[i] + phi[i]))
                    .toArray();
            List<FractureInversion.Result> results = Arrays.stream(samples)
                    .mapToObj(i -> veins.solve(new FractureInversion.Logs(phi[i], rt[i], wet[i], vp[i], wetVp[i])))
                    .toList();
            rows.add(List.of(
                    PortCurves.roundedSpan(stretch, findings.depthUnit()),
                    mean(Arrays.stream(samples).mapToDouble(i -> log.output(Estimates.SH)[i])),
                    mean(Arrays.stream(samples).mapToDouble(byArchie)),
                    mean(results.stream().mapToDouble(FractureInversion.Result::median)),
                    mean(results.stream().mapToDouble(FractureInversion.Result::low)) + " to "
                            + mean(results.stream().mapToDouble(FractureInversion.Result::high))));
        }
        List<Interval> rich = stretches.stream()
                .filter(stretch ->
                        Statistics.of(Curves.where(log.output(Estimates.SH), i -> stretch.contains(log.axis()[i])))
                                        .mean()
                                > RICH)
                .toList();
        if (!rich.isEmpty()) {
            findings.warn("The hydrate at " + Stretches.words(rich, findings.depthUnit())
                    + " may lie in fractures, and would then be far less than this run reads.");
        }
        if (!rows.isEmpty()) {
            findings.add(new Table(
                    "Possible fractures",
                    "Resistivity alone is raised here, by steep veins of hydrate, by beds too thin for the sonic, or by fresh water. hydrate-fracture gives the estimate for veins as a curve.",
                    List.of(
                            findings.depthUnit().unit().label("Depths"),
                            "This run",
                            "By Archie",
                            "In veins",
                            "P10 to P90"),
                    rows));
        }
    }

    /** In ln Vp: well under what hydrate in the pore fluid gives, which is the least that hydrate in pores can. */
    private static double leastRise(double porosity, double saturation) {
        Elastic rock = new Elastic();
        DoubleUnaryOperator logVp = sh -> {
            new GrainPack(Sediment.TYPICAL, false).evaluate(porosity, sh, USUAL_CLAY, USUAL_PRESSURE, rock);
            return Math.log(rock.vp());
        };
        return 0.4 * (logVp.applyAsDouble(saturation) - logVp.applyAsDouble(0));
    }

    private static String mean(DoubleStream values) {
        return Numbers.rounded(Math.rint(1000 * values.average().orElse(0)) / 1000, 2);
    }
}
