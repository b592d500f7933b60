package org.clathra.physics.numerics;

/** The two real solutions w of w e^w = y, which Commons Math lacks. NaN below y = -1/e, where there is none. */
public final class LambertW {
    private static final int MOST_STEPS = 30;

    private LambertW() {}

    /** The solution above -1. */
    public static double principal(double y) {
        return refine(y, y < -0.25 ? nearFold(y, 1) : Math.log1p(y) * (y > 3 ? 0.8 : 1));
    }

    /** The solution below -1, for negative y. */
    public static double lower(double y) {
        return refine(y, y < -0.25 ? nearFold(y, -1) : Math.log(-y) - Math.log(-Math.log(-y)));
    }

    private static double nearFold(double y, int side) {
        double p = side * Math.sqrt(2 * (Math.E * y + 1));
        return -1 + p - p * p / 3;
    }

    /** Halley's method. */
    private static double refine(double y, double start) {
        double w = start;
        for (int i = 0; i < MOST_STEPS && Math.abs(w + 1) > 1e-6; i++) {
            double exp = Math.exp(w);
            double excess = w * exp - y;
            double step = excess / (exp * (w + 1) - (w + 2) * excess / (2 * w + 2));
            w -= step;
            if (!(Math.abs(step) > 1e-9)) {
                break;
            }
        }
        return w;
    }
}
