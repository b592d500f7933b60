package org.clathra.physics.rock;

import org.clathra.physics.Elastic;

/**
 * Thin parallel layers of two kinds, as a tool in a vertical hole sees them. The share is that of the first kind, and the dip is
 * from the horizontal.
 */
public final class Laminate {
    private Laminate() {}

    /** The form in which the formulas take a dip in degrees: the square of its sine. */
    public static double steepness(double dip) {
        return Math.pow(Math.sin(Math.toRadians(dip)), 2);
    }

    /** The current circles the hole, so flat layers conduct in parallel, and upright ones are taken as in series. */
    public static double resistivity(double share, double first, double second, double steepness) {
        double parallel = 1 / (share / first + (1 - share) / second);
        double series = share * first + (1 - share) * second;
        return parallel + (series - parallel) * steepness;
    }

    /** The phase velocity of the P wave along the hole, from the stiffnesses of Backus (1962). */
    public static double vp(double share, Elastic first, Elastic second, double steepness) {
        double rest = 1 - share;
        double p1 = first.density() * first.vp() * first.vp();
        double p2 = second.density() * second.vp() * second.vp();
        double shear1 = first.density() * first.vs() * first.vs();
        double shear2 = second.density() * second.vs() * second.vs();
        double c33 = 1 / (share / p1 + rest / p2);
        double c44 = 1 / (share / shear1 + rest / shear2);
        double c13 = c33 * (1 - 2 * (share * shear1 / p1 + rest * shear2 / p2));
        double c11 = 4 * (share * shear1 * (1 - shear1 / p1) + rest * shear2 * (1 - shear2 / p2)) + c13 * c13 / c33;
        double flatness = 1 - steepness;
        double split = Math.sqrt(Math.pow((c11 - c44) * steepness - (c33 - c44) * flatness, 2)
                + 4 * Math.pow(c13 + c44, 2) * steepness * flatness);
        return Math.sqrt((c11 * steepness + c33 * flatness + c44 + split)
                / (2 * (share * first.density() + rest * second.density())));
    }
}
