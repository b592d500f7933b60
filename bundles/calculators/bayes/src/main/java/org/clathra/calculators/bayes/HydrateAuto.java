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
import org.clathra.api.Domain;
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
import org.clathra.calculators.common.Gas;
import org.clathra.calculators.common.Methane;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.StabilityMask;
import org.clathra.calculators.common.StatedSite;
import org.clathra.physics.Line;
import org.clathra.physics.Seawater;
import org.clathra.physics.SiteLogs;
import org.clathra.physics.Statistics;
import org.clathra.physics.calibration.MethaneSupply;
import org.clathra.physics.calibration.ToolResolution;
import org.clathra.physics.calibration.WellCalibration;
import org.clathra.physics.calibration.WellPriors;
import org.clathra.physics.signal.Curves;
import org.jspecify.annotations.Nullable;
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
    static final Port CHLORIDE =
            Port.optional("chloride", Quantity.CHLORIDE, "Chloride of water from cores, as a sign of methane");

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

    static final Flag LITHIFIED = new Flag(13, "cemented sediment or rock");

    private static final Parameter<Double> SONIC_SPAN = Parameter.number(
                    "sonic-resolution",
                    Unit.METRE,
                    Bounds.inclusive(0, 10),
                    "The length of hole over which the sonic tool averages")
            .byDefault(ToolResolution.USUAL.sonic())
            .advanced();
    private static final Parameter<Double> NUCLEAR_SPAN = Parameter.number(
                    "gr-resolution",
                    Unit.METRE,
                    Bounds.inclusive(0, 10),
                    "Likewise for the gamma ray and density tools")
            .byDefault(ToolResolution.USUAL.nuclear())
            .advanced();
    private static final Parameter<List<Interval>> WET = Parameter.intervals(
                    "water-bearing", "Depths known to hold only water")
            .otherwise("found from the logs");

    private static final Parameter<Double> SALINITY = Parameter.number(
                    "salinity",
                    Unit.PARTS_PER_THOUSAND,
                    Bounds.inclusive(0.05, 300),
                    "Salinity of the pore water; needs temperature")
            .otherwise("about sea water at a marine site; else from the logs alone");
    private static final Parameter<Double> N = ArchieConstants.N.byDefault(2).advanced();

    private static final Description DESCRIPTION = Description.of("hydrate-auto", "Hydrate saturation, self-calibrated")
            .menu("Saturation")
            .help("Fits the well's own water-bearing baselines and noise from its logs, then gives the saturation, its "
                    + "P10 and P90, and the probability of hydrate. It needs no constants, but some water-bearing section, "
                    + "and it cannot tell ice from hydrate. The constants in its summary feed the other calculators.")
            .reach(Reach.FIT)
            .ports(VP, VS, Ports.RT, Ports.PHI, GR, KNOWN, TEMPERATURE, StabilityMask.P_STABLE, CHLORIDE)
            .parameters(
                    WET,
                    StabilityMask.BASE,
                    StabilityMask.BSR,
                    SALINITY,
                    Methane.STATED,
                    N,
                    SONIC_SPAN,
                    NUCLEAR_SPAN,
                    Gas.EXPANSION)
            .outputs(Estimates.SH, Estimates.SD, Estimates.LOW, Estimates.HIGH, PROBABILITY, RW, RT_BRINE, VP_BRINE)
            .flags(RESISTIVITY_ALONE, SLOW, ODD_POROSITY, LITHIFIED)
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

        Optional<StatedSite> site = StatedSite.of(setup);
        return new PriorInformation(
                setup.find(WET).orElse(List.of()),
                StabilityMask.base(setup, setup.has(StabilityMask.P_STABLE)),
                setup.find(SALINITY).orElse(Double.NaN),
                site.filter(stated -> stated.isMarine() && setup.domain() == Domain.DEPTH)
                        .orElse(null),
                setup.get(N),
                Methane.known(
                        setup,
                        setup.isSet(StabilityMask.BSR)
                                || site.filter(StatedSite::hasBsr).isPresent()),
                new ToolResolution(setup.get(SONIC_SPAN), setup.get(NUCLEAR_SPAN)),
                setup.domain() == Domain.DEPTH ? setup.get(Gas.EXPANSION) : Double.NaN);
    }

    /**
     * What the user knows. As a computation it can only be fitted.
     *
     * @param expansion NaN in time, where there are no thicknesses to count gas by
     */
    record PriorInformation(
            List<Interval> wet,
            double base,
            double salinity,
            @Nullable StatedSite marine,
            double n,
            MethaneSupply methane,
            ToolResolution tools,
            double expansion)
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
            double[] stable = stable(data);
            if (Statistics.of(stable).count() == 0) {
                StabilityMask.noteUnchecked(findings);
            }
            MethaneSupply supply = data.size() == 1
                    ? methane.withChloride(logs.depth(), data.get(0).input(CHLORIDE), stable)
                    : methane;
            Line logRw = Line.fit(logs.depth(), Curves.map(rw(data), Math::log));
            WellCalibration site = new WellCalibration(
                    logs,
                    stable,
                    new WellPriors(
                            n,
                            Optional.of(logRw).filter(line -> !Double.isNaN(line.intercept())),
                            Double.isNaN(salinity),
                            supply,
                            tools));
            return new AutoInversion(
                    this,
                    site,
                    AutoFindings.add(
                            site, logs, stable, Contradictions.find(logs, stable, n, methane, findings), findings));
        }

        /** From the user's salinity and a temperature, or else from sea water at a marine site; NaN with neither. */
        private double[] rw(List<Block> data) {
            StatedSite site = marine;
            if (Double.isNaN(salinity) && site != null) {
                return Curves.map(PortCurves.join(data, Block::verticalAxis), site::rw);
            }
            Seawater water = new Seawater();
            return Curves.map(
                    PortCurves.join(data, block -> block.input(TEMPERATURE)),
                    temperature -> water.resistivity(temperature, salinity, 0));
        }

        @Override
        public void compute(Block block) {
            throw new IllegalStateException("hydrate-auto must be fitted first");
        }
    }
}
