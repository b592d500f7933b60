package org.clathra.physics;

/** The exact reflection of a plane P wave: Aki and Richards, Quantitative Seismology, equation 5.40. */
public final class Zoeppritz {
    /** A fluid is the limit of no rigidity, which the formula reaches only from above. */
    private static final double LEAST_VS_OVER_VP = 1e-5;

    private Zoeppritz() {}

    /** Each medium is Vp, Vs and density, in any units. The angle is in degrees. NaN beyond the critical angle. */
    public static double pp(double[] upper, double[] lower, double angle) {
        if (!isMedium(upper) || !isMedium(lower) || !(Math.abs(angle) < 90)) {
            return Double.NaN;
        }
        double p = Math.sin(Math.toRadians(angle)) / upper[0];
        double vs1 = Math.max(upper[1], LEAST_VS_OVER_VP * upper[0]);
        double vs2 = Math.max(lower[1], LEAST_VS_OVER_VP * lower[0]);
        double p1 = vertical(upper[0], p);
        double p2 = vertical(lower[0], p);
        double s1 = vertical(vs1, p);
        double s2 = vertical(vs2, p);
        double d = 2 * (lower[2] * vs2 * vs2 - upper[2] * vs1 * vs1);
        double a = lower[2] - upper[2] - d * p * p;
        double b = lower[2] - d * p * p;
        double c = upper[2] + d * p * p;
        double f = b * s1 + c * s2;
        double h = a - d * p2 * s1;
        return ((b * p1 - c * p2) * f - (a + d * p1 * s2) * h * p * p)
                / ((b * p1 + c * p2) * f + (a - d * p1 * s2) * h * p * p);
    }

    private static boolean isMedium(double[] medium) {
        return medium[1] >= 0 && medium[0] > medium[1] && medium[2] > 0;
    }

    private static double vertical(double velocity, double horizontalSlowness) {
        return Math.sqrt(1 / (velocity * velocity) - horizontalSlowness * horizontalSlowness);
    }
}
