package org.clathra.calculators.common;

import org.clathra.api.Bounds;
import org.clathra.api.Parameter;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.physics.Densities;

/** The densities of a sediment's parts as parameters. */
public final class DensityConstants {
    public static final Parameter<Double> MATRIX = Parameter.number(
                    "rho-matrix", Unit.GRAM_PER_CM3, Bounds.inclusive(1.5, 5), "Density of the grains")
            .byDefault(Densities.MALLIK.matrix());
    public static final Parameter<Double> WATER = Parameter.number(
                    "rho-water", Unit.GRAM_PER_CM3, Bounds.inclusive(0.5, 1.4), "Density of the pore water")
            .byDefault(Densities.MALLIK.water());
    public static final Parameter<Double> HYDRATE = Parameter.number(
                    "rho-hydrate", Unit.GRAM_PER_CM3, Bounds.inclusive(0.5, 1.4), "Density of hydrate")
            .byDefault(Densities.MALLIK.hydrate())
            .advanced();

    private DensityConstants() {}

    public static Densities read(Setup setup) {
        return new Densities(
                setup.get(WATER), setup.find(HYDRATE).orElse(Densities.MALLIK.hydrate()), setup.get(MATRIX));
    }
}
