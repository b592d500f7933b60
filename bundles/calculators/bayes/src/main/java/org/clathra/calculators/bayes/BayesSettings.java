package org.clathra.calculators.bayes;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.clathra.api.Bounds;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.calculators.common.ArchieConstants;
import org.clathra.calculators.common.DensityConstants;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.SedimentConstants;
import org.clathra.physics.BayesInversion;
import org.clathra.physics.BayesModel;
import org.clathra.physics.BayesModel.Constant;
import org.clathra.physics.Distribution;

/** The parameters of {@link HydrateBayes}, and the inversion that they describe. */
final class BayesSettings {
    /** A port whose logged value is uncertain. */
    private record Uncertain(
            Constant constant, Parameter<Distributions.OfPort> instead, Parameter<Double> deviation, boolean relative) {
        static Uncertain of(Constant constant, Port port, boolean relative) {
            String help =
                    (relative ? "Relative deviation of " : "Deviation of ") + port.name() + " about the port's value";
            return new Uncertain(
                    constant,
                    Distributions.ofPort(port),
                    Parameter.number(
                                    port.name() + "-sd",
                                    relative ? Unit.NONE : Unit.FRACTION,
                                    Bounds.inclusive(0, 0.5),
                                    help)
                            .byDefault(constant.usual().spread()),
                    relative);
        }

        Distribution read(Setup setup) {
            return setup.find(instead)
                    .filter(given -> !given.bare())
                    .map(Distributions.OfPort::distribution)
                    .map(given -> relative ? given.times(1 / given.mean()) : given.centred())
                    .orElse(Distribution.normal(relative ? 1 : 0, setup.get(deviation)));
        }
    }

    private static final List<Uncertain> PORTS = List.of(
            Uncertain.of(Constant.POROSITY_ERROR, Ports.PHI, false),
            Uncertain.of(Constant.CLAY_ERROR, Ports.VCLAY, false),
            Uncertain.of(Constant.PRESSURE_FACTOR, Ports.PRESSURE, true),
            Uncertain.of(Constant.RW_FACTOR, HydrateBayes.RW, true));

    private static final List<Map.Entry<Constant, Parameter<Distribution>>> CONSTANTS = Stream.of(
                    Map.entry(Constant.ARCHIE_A, ArchieConstants.A),
                    Map.entry(Constant.ARCHIE_M, ArchieConstants.M),
                    Map.entry(Constant.ARCHIE_N, ArchieConstants.N),
                    Map.entry(Constant.CONTACTS, SedimentConstants.CONTACTS),
                    Map.entry(Constant.CRITICAL_POROSITY, SedimentConstants.CRITICAL_POROSITY),
                    Map.entry(Constant.QUARTZ_BULK, SedimentConstants.K_QUARTZ),
                    Map.entry(Constant.QUARTZ_SHEAR, SedimentConstants.G_QUARTZ),
                    Map.entry(Constant.QUARTZ_DENSITY, SedimentConstants.RHO_QUARTZ),
                    Map.entry(Constant.CLAY_BULK, SedimentConstants.K_CLAY),
                    Map.entry(Constant.CLAY_SHEAR, SedimentConstants.G_CLAY),
                    Map.entry(Constant.CLAY_DENSITY, SedimentConstants.RHO_CLAY),
                    Map.entry(Constant.HYDRATE_BULK, SedimentConstants.K_HYDRATE),
                    Map.entry(Constant.HYDRATE_SHEAR, SedimentConstants.G_HYDRATE),
                    Map.entry(Constant.HYDRATE_DENSITY, DensityConstants.HYDRATE),
                    Map.entry(Constant.BRINE_BULK, SedimentConstants.K_BRINE),
                    Map.entry(Constant.BRINE_DENSITY, SedimentConstants.RHO_BRINE))
            .map(plain -> {
                Parameter<Distribution> uncertain =
                        Distributions.like(plain.getValue(), plain.getKey().usual());
                return Map.entry(plain.getKey(), plain.getValue().isAdvanced() ? uncertain.advanced() : uncertain);
            })
            .toList();

    private static final Parameter<DoubleUnaryOperator> PRIOR = Parameter.table(
                    "prior",
                    "normal(mean,sd), uniform(low,high), table(sh:density,...) or a file of those two columns",
                    Distributions::parsePrior,
                    "What is known of the saturation beforehand")
            .byDefault("uniform(0,1)");
    private static final Parameter<Double> VP_ERROR = Parameter.number(
                    "vp-error", Unit.NONE, Bounds.inclusive(0.005, 0.2), "Relative error of the observed Vp")
            .byDefault(0.02);
    private static final Parameter<Double> RT_ERROR = Parameter.number(
                    "rt-error", Unit.NONE, Bounds.inclusive(0.01, 0.2), "Relative error of the observed resistivity")
            .byDefault(0.05);
    private static final Parameter<Double> GAS_THRESHOLD = Parameter.number(
                    "gas-threshold",
                    Unit.NONE,
                    Bounds.inclusive(0, 100),
                    "Standard deviations by which Vp must fall below its baseline to mean free gas")
            .byDefault(2.3)
            .advanced();
    private static final Parameter<Integer> DRAWS = Parameter.integer(
                    "draws", 64, 1 << 20, "Sobol points; a power of 2 is best")
            .byDefault(512)
            .advanced();
    private static final Parameter<Integer> SEED = Parameter.integer(
                    "seed", Integer.MIN_VALUE, Integer.MAX_VALUE, "Scrambles the points")
            .byDefault(1)
            .advanced();

    private BayesSettings() {}

    static List<Parameter<?>> parameters() {
        List<Parameter<?>> all = new ArrayList<>(List.of(PRIOR, VP_ERROR, RT_ERROR));
        PORTS.forEach(port -> all.add(port.deviation()));
        CONSTANTS.forEach(constant -> all.add(constant.getValue()));
        PORTS.forEach(port -> all.add(port.instead()));
        all.addAll(List.of(GAS_THRESHOLD, DRAWS, SEED));
        return all;
    }

    static BayesInversion read(Setup setup) {
        Map<Constant, Distribution> constants = new EnumMap<>(Constant.class);
        PORTS.forEach(port -> constants.put(port.constant(), port.read(setup)));
        CONSTANTS.forEach(constant -> constants.put(constant.getKey(), setup.get(constant.getValue())));
        BayesModel model = new BayesModel(
                constants, setup.get(VP_ERROR), setup.get(RT_ERROR), setup.get(PRIOR), setup.get(GAS_THRESHOLD));
        return new BayesInversion(model, setup.get(DRAWS), setup.get(SEED));
    }
}
