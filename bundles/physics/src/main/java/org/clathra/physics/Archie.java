package org.clathra.physics;

/**
 * Archie's law with hydrate as the insulator in the pores: Rt = a Rw / (phi^m (1 - c)^n). Resistivities are in ohm.m.
 *
 * @param a the tortuosity factor
 * @param m the cementation exponent
 * @param n the saturation exponent
 */
public record Archie(double a, double m, double n) {
    /** Mallik 2L-38: Lee (2002), USGS Bulletin 2190, table 1. */
    public static final Archie MALLIK = new Archie(1.05, 1.95, 1.9386);

    public double resistivity(double porosity, double saturation, double rw) {
        return waterBearingResistivity(porosity, rw) * resistivityIndex(saturation);
    }

    /** R0: the resistivity with no hydrate. */
    public double waterBearingResistivity(double porosity, double rw) {
        return a * rw / Math.pow(porosity, m);
    }

    /** Rt / R0. */
    public double resistivityIndex(double saturation) {
        return Math.pow(1 - saturation, -n);
    }

    /** d ln(Rt) / dc. */
    public double relativeSlope(double saturation) {
        return n / (1 - saturation);
    }

    /** The saturation that gives this resistivity, kept within {@link Saturation}'s range. */
    public double saturation(double rt, double porosity, double rw) {
        return Saturation.clamp(1 - Math.pow(waterBearingResistivity(porosity, rw) / rt, 1 / n));
    }

    /** The Rw that gives this resistivity. At saturation 0 it is the apparent water resistivity, Rwa. */
    public double waterResistivity(double rt, double porosity, double saturation) {
        return rt / resistivity(porosity, saturation, 1);
    }

    /** The porosity of a water-bearing sediment with this resistivity: hydrate counts as solid. */
    public double waterFilledPorosity(double rt, double rw) {
        return Math.pow(a * rw / rt, 1 / m);
    }
}
