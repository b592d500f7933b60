package org.clathra.calculators.impedance;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.clathra.api.Bounds;
import org.clathra.api.InputException;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.physics.ElasticImpedance;
import org.clathra.physics.rock.ImpedanceKernel;
import org.jspecify.annotations.Nullable;

/**
 * How an elastic impedance was made. An inversion must use the same, so it travels with the curve as tags.
 *
 * @param k the constant k, or empty for each sample's own
 */
record Convention(double angle, OptionalDouble k, double vp0, double vs0, double rho0) {
    static final Bounds K_RANGE = new Bounds(0, false, 0.5, true);
    static final Parameter<Double> ANGLE =
            Parameter.number("angle", Unit.DEGREE, Bounds.inclusive(0, 60), "Angle of incidence");
    static final Parameter<OptionalDouble> K = Parameter.numberOr(
                    "k",
                    "local",
                    Unit.NONE,
                    K_RANGE,
                    "(Vs/Vp)^2: each sample's own, as in the paper, or one constant, as in most software")
            .byDefault("local");
    static final Parameter<Double> VP0 = reference("vp0", Unit.METRE_PER_SECOND, 1000, "Vp");
    static final Parameter<Double> VS0 = reference("vs0", Unit.METRE_PER_SECOND, 1000, "Vs");
    static final Parameter<Double> RHO0 = reference("rho0", Unit.GRAM_PER_CM3, 1, "density");

    private static Parameter<Double> reference(String name, Unit unit, double value, String of) {
        return Parameter.number(name, unit, Bounds.inclusive(value / 1000, value * 10), "Whitcombe's reference " + of)
                .byDefault(value)
                .advanced();
    }

    static Convention given(Setup setup) {
        return new Convention(setup.get(ANGLE), setup.get(K), setup.get(VP0), setup.get(VS0), setup.get(RHO0));
    }

    /** That of the data behind a port. What the user sets fills in for missing tags, and may not contradict the others. */
    static Convention of(Setup setup, Port port, Parameter<OptionalDouble> kParameter) {
        Map<String, String> tags = setup.tags(port);
        Convention convention = new Convention(
                settle(setup, ANGLE, tags.get("angle")),
                settle(setup, kParameter, tags.get("k")),
                settle(setup, VP0, tags.get("vp0")),
                settle(setup, VS0, tags.get("vs0")),
                settle(setup, RHO0, tags.get("rho0")));
        if (tags.containsKey("angle")) {
            setup.note(port.name() + " was made with "
                    + new TreeMap<>(convention.tags()).toString().replaceAll("[{}]", "") + ".");
        }
        return convention;
    }

    private static <T> T settle(Setup setup, Parameter<T> parameter, @Nullable String tag) {
        if (tag == null) {
            return setup.get(parameter);
        }
        T stored = parameter.parse(tag);
        if (setup.isSet(parameter) && !setup.get(parameter).equals(stored)) {
            throw new InputException("the impedance was made with " + parameter.name() + "=" + tag
                    + ", and cannot be inverted with another value. Leave " + parameter.name() + " out.");
        }
        return stored;
    }

    ImpedanceKernel kernel(int capacity) {
        return new ImpedanceKernel(angle, vp0, vs0, rho0, k.orElse(Double.NaN), capacity);
    }

    Map<String, String> tags() {
        return Map.of(
                "angle", Numbers.exact(angle),
                "k", k.isPresent() ? Numbers.exact(k.getAsDouble()) : "local",
                "vp0", Numbers.exact(vp0),
                "vs0", Numbers.exact(vs0),
                "rho0", Numbers.exact(rho0));
    }

    /** For velocities in m/s. */
    ElasticImpedance physics() {
        return new ElasticImpedance(angle, vp0, vs0, rho0);
    }

    double kAt(double vp, double vs) {
        return k.isPresent() ? k.getAsDouble() : ElasticImpedance.k(vp, vs);
    }
}
