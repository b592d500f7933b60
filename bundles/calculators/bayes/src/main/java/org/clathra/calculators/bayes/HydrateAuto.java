package org.clathra.calculators.bayes;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.clathra.api.Block;
import org.clathra.api.Bounds;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Findings;
import org.clathra.api.Flag;
import org.clathra.api.InputException;
import org.clathra.api.Interval;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Reach;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.calculators.common.ArchieConstants;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.StabilityMask;
import org.clathra.physics.Line;
import org.clathra.physics.Seawater;
import org.clathra.physics.SiteCalibration;
import org.clathra.physics.SiteLogs;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;
import org.osgi.service.component.annotations.Component;

/** Saturation from a well that calibrates itself. */
@Component
public final class HydrateAuto implements Calculator {
    static final Port VP = Ports.optional(Ports.VP);
    static final Port VS = Ports.optional(Ports.VS);
    static final Port GR = Port.optional("gr", Quantity.GAMMA_RAY, "Gamma ray, to allow for clay");
    static final Port KNOWN = Port.explicit(
            "sh_known", Quantity.HYDRATE_SATURATION, "Saturations from cores or NMR, where there are any");
    static final Port TEMPERATURE =
            Port.optional("temperature", Quantity.TEMPERATURE, "Formation temperature; read only with salinity");
    static final Output PROBABILITY =
            Output.of("p_hydrate", Quantity.INDICATOR, "The probability that there is any hydrate");
    static final Output RW = Output.of(
            "rw",
            Quantity.WATER_RESISTIVITY,
            "The Rw with which Archie's law, at a = 1 and m = 2, best gives this saturation");
    static final Output RT_BRINE = Output.of("rt_brine", Quantity.RESISTIVITY, "The fitted water-bearing resistivity");
    static final Output VP_BRINE = Output.of("vp_brine", Quantity.P_VELOCITY, "The fitted water-bearing Vp");
    static final Flag RESISTIVITY_ALONE = new Flag(10, "resistivity high, velocity normal: fractures or fresh water");
    static final Flag SLOW = new Flag(11, "velocity low: free gas, so no hydrate");
    static final Flag ODD_POROSITY = new Flag(12, "porosity far from the well's usual: bad hole, coal or cement");

    private static final Parameter<List<Interval>> WET = Parameter.intervals(
                    "water-bearing", "Depths known to hold only water")
            .otherwise("found from the logs");

    private static final Parameter<Double> SALINITY = Parameter.number(
                    "salinity",
                    Unit.PARTS_PER_THOUSAND,
                    Bounds.inclusive(0.05, 300),
                    "Salinity of the pore water; needs temperature")
            .otherwise("Rw comes from the logs alone");
    private static final Parameter<Double> N = ArchieConstants.N.byDefault(2).advanced();

    private static final Description DESCRIPTION = Description.of("hydrate-auto", "Hydrate saturation, self-calibrated")
            .menu("Saturation")
            .help("Fits the well's own water-bearing baselines and noise from its logs, then gives the saturation, its "
                    + "P10 and P90, and the probability of hydrate. It needs no constants, but some water-bearing section, "
                    + "and it cannot tell ice from hydrate. The constants in its summary feed the other calculators.")
            .reach(Reach.FIT)
            .ports(VP, VS, Ports.RT, Ports.PHI, GR, KNOWN, TEMPERATURE, StabilityMask.P_STABLE)
            .parameters(WET, StabilityMask.BASE, StabilityMask.BSR, SALINITY, N)
            .outputs(Estimates.SH, Estimates.SD, Estimates.LOW, Estimates.HIGH, PROBABILITY, RW, RT_BRINE, VP_BRINE)
            .flags(RESISTIVITY_ALONE, SLOW, ODD_POROSITY)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        if (setup.isSet(SALINITY)) {
            setup.require(TEMPERATURE, "salinity");
            setup.allowGaps(TEMPERATURE);
        } else {
            setup.ignore(TEMPERATURE);
        }

        return new PriorInformation(
                setup.find(WET).orElse(List.of()),
                StabilityMask.base(setup, setup.has(StabilityMask.P_STABLE)),
                setup.find(SALINITY).orElse(Double.NaN),
                setup.get(N));
    }

    /** What the user knows. As a computation it can only be fitted. */
    record PriorInformation(List<Interval> wet, double base, double salinity, double n)
            implements Computation, Serializable {
        private static final int FEWEST_SAMPLES = 3;

        /** The probability of stability at each sample; NaN where nothing is known of it. */
        double[] stable(List<Block> blocks) {
            double[] depth = PortCurves.join(blocks, Block::axis);
            double[] ofSite = PortCurves.join(blocks, block -> block.input(StabilityMask.P_STABLE));
            return Double.isNaN(base)
                    ? ofSite
                    : Curves.of(
                            depth.length, i -> depth[i] >= base - 1e-6 ? 0 : Double.isNaN(ofSite[i]) ? 1 : ofSite[i]);
        }

        SiteLogs logs(List<Block> blocks) {
            Function<Port, double[]> curve = port -> PortCurves.join(blocks, block -> block.input(port));
            UnaryOperator<double[]> inKm = velocity -> Curves.map(velocity, value -> value / PortCurves.METRES_PER_KM);
            double[] depth = PortCurves.join(blocks, Block::axis);
            double[] known = curve.apply(KNOWN);
            wet.forEach(interval -> Arrays.setAll(known, i -> interval.contains(depth[i]) ? 0 : known[i]));
            return new SiteLogs(
                    depth,
                    curve.apply(Ports.PHI),
                    curve.apply(GR),
                    curve.apply(Ports.RT),
                    inKm.apply(curve.apply(VP)),
                    inKm.apply(curve.apply(VS)),
                    known);
        }

        @Override
        public Computation fit(List<Block> data, Findings findings) {
            SiteLogs logs = logs(data);
            long usable = IntStream.range(0, logs.size()).filter(logs::isUsable).count();
            if (usable < FEWEST_SAMPLES) {
                throw new InputException(
                        "only " + usable + " samples have both resistivity and porosity, too few to calibrate. "
                                + "Widen the range, or use hydrate-joint with constants of your own.");
            }
            Seawater water = new Seawater();
            double[] logRw = Curves.map(
                    PortCurves.join(data, block -> block.input(TEMPERATURE)),
                    temperature -> Math.log(water.resistivity(temperature, salinity, 0)));
            Optional<Line> rw =
                    Optional.of(Line.fit(logs.depth(), logRw)).filter(line -> !Double.isNaN(line.intercept()));
            double[] stable = stable(data);
            if (Statistics.of(stable).count() == 0) {
                StabilityMask.noteUnchecked(findings);
            }
            SiteCalibration site = new SiteCalibration(logs, stable, n, rw);
            return new AutoInversion(
                    this,
                    site,
                    AutoFindings.add(site, logs, stable, Contradictions.find(logs, stable, n, findings), findings));
        }

        @Override
        public void compute(Block block) {
            throw new IllegalStateException("hydrate-auto must be fitted first");
        }
    }
}
