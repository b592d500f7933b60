package org.clathra.calculators.common;

import java.util.List;
import org.clathra.api.Bounds;
import org.clathra.api.InputException;
import org.clathra.api.Parameter;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.physics.WeightedEquation;

/** The parameters of the weighted equation, with Mallik's values as defaults. */
public final class WeightedConstants {
    private static final WeightedEquation MALLIK = WeightedEquation.MALLIK;
    private static final Bounds VELOCITY_RATIO = Bounds.inclusive(0.05, 1);

    public static final Parameter<Double> WEIGHT = Parameter.number(
                    "weight", Unit.NONE, Bounds.inclusive(0, 5), "W of the weighted equation; more is softer")
            .byDefault(MALLIK.weight());
    public static final Parameter<Double> ALPHA = Parameter.number(
                    "alpha", Unit.NONE, VELOCITY_RATIO, "Vs/Vp of the matrix")
            .byDefault(MALLIK.alpha());
    public static final Parameter<Double> BETA = Parameter.number("beta", Unit.NONE, VELOCITY_RATIO, "Vs/Vp of hydrate")
            .byDefault(MALLIK.beta())
            .advanced();
    public static final Parameter<Double> WATER = slowness("water", MALLIK.waterSlowness(), "the pore water");
    public static final Parameter<Double> HYDRATE = slowness("hydrate", MALLIK.hydrateSlowness(), "hydrate");
    public static final Parameter<Double> MATRIX =
            slowness("matrix", MALLIK.matrixSlowness(), "the matrix, clay included");

    public static final List<Parameter<?>> ALL = List.of(
            WEIGHT,
            ALPHA,
            BETA,
            WATER,
            HYDRATE,
            MATRIX,
            DensityConstants.WATER.advanced(),
            DensityConstants.HYDRATE,
            DensityConstants.MATRIX.advanced());

    private WeightedConstants() {}

    private static Parameter<Double> slowness(String part, double value, String words) {
        return Parameter.number(
                        "slowness-" + part,
                        Unit.SECOND_PER_KILOMETRE,
                        Bounds.inclusive(0.1, 1),
                        "P slowness of " + words)
                .byDefault(value)
                .advanced();
    }

    public static WeightedEquation read(Setup setup) {
        return read(setup, setup.get(ALPHA), setup.get(BETA));
    }

    /** For a calculator that models no Vs, and so declares neither alpha nor beta. */
    public static WeightedEquation readWithoutShear(Setup setup) {
        return read(setup, MALLIK.alpha(), MALLIK.beta());
    }

    private static WeightedEquation read(Setup setup, double alpha, double beta) {
        if (setup.get(HYDRATE) >= setup.get(WATER)) {
            throw new InputException("slowness-hydrate must be less than slowness-water, or hydrate would not raise "
                    + "the velocity. Both are in s/km.");
        }
        return new WeightedEquation(
                setup.get(WATER),
                setup.get(HYDRATE),
                setup.get(MATRIX),
                DensityConstants.read(setup),
                setup.get(WEIGHT),
                alpha,
                beta);
    }
}
