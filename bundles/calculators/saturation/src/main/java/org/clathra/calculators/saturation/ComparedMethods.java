package org.clathra.calculators.saturation;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Block;
import org.clathra.api.Bounds;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Unit;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.StabilityMask;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;

/** The saturations that a comparison is given. */
record ComparedMethods(Block log) {
    /** In the order of the table's columns. */
    @SuppressWarnings("ImmutableEnumChecker") // a port is a record of immutable values
    enum Method {
        AUTO("Joint", explicit("sh_auto", "From hydrate-auto")),
        BAYES("Bayes", explicit("sh_bayes", "From hydrate-bayes")),
        ARCHIE("Archie", explicit("sh_archie", "From hydrate-archie")),
        FRACTURE("Veins", explicit("sh_fracture", "From hydrate-fracture")),
        VELOCITY("Vp", explicit("sh_velocity", "From hydrate-velocity")),
        NMR("NMR", Port.byName("sh_nmr", Quantity.HYDRATE_SATURATION, "From hydrate-nmr")),
        CHLORIDE("Chloride", explicit("sh_chloride", "From hydrate-chloride")),
        CORES(
                "Cores",
                Port.ifLogged(
                        "sh_core",
                        Quantity.of("core-saturation", "Saturation of cores", Unit.FRACTION, Bounds.inclusive(0, 1)),
                        "From cores")),
        KNOWN("Known", explicit("sh_known", "What hydrate-auto was calibrated on")),
        GIVEN("Given", Port.ifLogged("sh_given", Quantity.HYDRATE_SATURATION, "Any other saturation among the logs"));

        private final String label;
        private final Port port;

        Method(String label, Port port) {
            this.label = label;
            this.port = port;
        }

        String label() {
            return label;
        }

        Port port() {
            return port;
        }
    }

    private static final double LEAST_POROSITY_OF_MUD = 0.42;

    /** As a saturation by Archie. */
    private static final double RAISED = 0.2;

    static final Port AUTO_LOW = explicit("auto_low", "P10 of sh_auto");
    static final Port AUTO_HIGH = explicit("auto_high", "P90 of sh_auto");
    static final Port VP = Ports.optional(Ports.VP);
    static final Port RT = Ports.optional(Ports.RT);
    static final Port PHI = Ports.optional(Ports.PHI);

    static final List<Port> PORTS = Stream.concat(
                    Stream.of(Method.values()).map(Method::port),
                    Stream.of(
                            AUTO_LOW,
                            AUTO_HIGH,
                            VP,
                            RT,
                            PHI,
                            Ports.VP_BRINE,
                            Ports.RT_BRINE,
                            Ports.VCLAY,
                            Ports.PRESSURE,
                            StabilityMask.P_STABLE))
            .toList();

    private static Port explicit(String name, String help) {
        return Port.explicit(name, Quantity.HYDRATE_SATURATION, help);
    }

    double[] of(Method method) {
        return log.input(method.port());
    }

    boolean has(Port port) {
        return Statistics.of(log.input(port)).count() > 0;
    }

    List<Method> present() {
        return Stream.of(Method.values())
                .filter(method -> has(method.port()) && (method != Method.FRACTURE || mayHaveVeins()))
                .toList();
    }

    /** Veins raise the resistivity without the velocity, and grow in mud. In a sand their estimate would only mislead. */
    boolean mayHaveVeins() {
        double[] archie = of(Method.ARCHIE);
        double[] velocity = of(Method.VELOCITY);
        double raised = Math.min(RAISED, Statistics.percentile(archie, 95));
        double[] alone = Curves.of(
                archie.length,
                i -> archie[i] >= raised && velocity[i] >= 0 ? velocity[i] < archie[i] / 2 ? 1 : 0 : Double.NaN);
        return Statistics.of(alone).count() > 0
                ? Statistics.of(alone).mean() > 0.3
                : !(Statistics.median(Curves.where(log.input(PHI), i -> archie[i] >= raised)) < LEAST_POROSITY_OF_MUD);
    }

    /** Whether it has values at single depths, and is no curve. */
    boolean isPoints(Method method) {
        double[] values = of(method);
        long joined = IntStream.range(1, values.length)
                .filter(i -> !Double.isNaN(values[i] + values[i - 1]))
                .count();
        return method == Method.CHLORIDE
                || method == Method.CORES
                || 2 * joined < Statistics.of(values).count();
    }

    /** The depth at which hydrate ceases to be stable; NaN if that is unknown, or not on the log. */
    double base() {
        double[] stable = log.input(StabilityMask.P_STABLE);
        return IntStream.range(1, stable.length)
                .filter(i -> stable[i - 1] >= 0.5 && stable[i] < 0.5)
                .mapToDouble(i -> log.axis()[i])
                .max()
                .orElse(Double.NaN);
    }
}
