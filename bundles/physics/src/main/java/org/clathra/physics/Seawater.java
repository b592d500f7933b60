package org.clathra.physics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.clathra.physics.basis.Physical;

/** The resistivity of seawater, by inverting the Practical Salinity Scale of 1978. Give each thread its own. */
public final class Seawater {
    /** In S/m, at salinity 35 and 15 degC. */
    private static final double STANDARD_CONDUCTIVITY = 4.2914;

    private static final double COLDEST = -2;
    private static final double WARMEST = 35;
    private static final double ARPS_OFFSET = 21.5;

    /** In degC: above it there is no liquid water. */
    private static final double CRITICAL_POINT = 374;

    private static final double DBAR_PER_MPA = 100;
    private static final double[] RATIO_AT_TEMPERATURE = {0.6766097, 2.00564e-2, 1.104259e-4, -6.9698e-7, 1.0031e-9};
    private static final double[] A = {0.0080, -0.1692, 25.3851, 14.0941, -7.0261, 2.7081};
    private static final double[] B = {0.0005, -0.0056, -0.0066, -0.0375, 0.0636, -0.0144};
    private static final double LEAST_RATIO = 1e-4;
    private static final double MOST_RATIO = 15;

    /** Between these salinities the scale is nearly straight. */
    private static final double LEAST_FOR_SECANTS = 2;

    private static final double MOST_FOR_SECANTS = 60;

    private static final BrentSolver SOLVER = new BrentSolver(1e-12, 1e-14, 0);

    private double target;
    private double t68;
    private double decibars;
    private final DoubleUnaryOperator excess = this::excess;

    /** Whether the scale is defined there. */
    public static boolean isInRange(double temperature, double salinity) {
        return temperature >= COLDEST && temperature <= WARMEST && salinity >= 2 && salinity <= 42;
    }

    /**
     * In ohm.m. Beyond the scale's temperatures it continues by Arps's rule, and beyond its salinities by its own
     * polynomial.
     *
     * @param temperature in degC
     * @param pressure above the atmosphere's, in MPa
     */
    public double resistivity(double temperature, double salinity, double pressure) {
        if (!(temperature > -ARPS_OFFSET && temperature < CRITICAL_POINT && Physical.isPressure(pressure))) {
            return Double.NaN;
        }
        double inRange = Math.max(COLDEST, Math.min(WARMEST, temperature));
        target = salinity;
        t68 = 1.00024 * inRange;
        decibars = DBAR_PER_MPA * pressure;
        double ratio = salinity >= LEAST_FOR_SECANTS && salinity <= MOST_FOR_SECANTS ? bySecants() : Double.NaN;
        if (Double.isNaN(ratio) && excess(LEAST_RATIO) < 0 && excess(MOST_RATIO) > 0) {
            ratio = SOLVER.findRoot(excess, LEAST_RATIO, MOST_RATIO);
        }
        return atTemperature(1 / (STANDARD_CONDUCTIVITY * ratio), inRange, temperature);
    }

    /** Conductivity is nearly in proportion to salinity, so a few secant steps from there settle. NaN if they do not. */
    private double bySecants() {
        double before = target / 35 * polynomial(RATIO_AT_TEMPERATURE, t68);
        double missedBefore = excess(before);
        double ratio = before * (1 - 0.9 * missedBefore / target);
        for (int step = 0; step < 8; step++) {
            double missed = excess(ratio);
            double next = missed == missedBefore ? ratio : ratio - missed * (ratio - before) / (missed - missedBefore);
            if (Math.abs(next - ratio) < 1e-9 * ratio) {
                return next;
            }
            before = ratio;
            missedBefore = missed;
            ratio = next;
        }
        return Double.NaN;
    }

    private double excess(double ratio) {
        return salinity(ratio, t68, decibars) - target;
    }

    /** Arps's rule: a brine's resistivity at one temperature from that at another, both in degC. */
    public static double atTemperature(double resistivity, double from, double to) {
        return resistivity > 0 && Math.min(from, to) > -ARPS_OFFSET
                ? resistivity * (from + ARPS_OFFSET) / (to + ARPS_OFFSET)
                : Double.NaN;
    }

    /** The scale itself: salinity from the conductivity over the standard's, temperature on the 1968 scale, and dbar. */
    static double salinity(double ratio, double t, double p) {
        double pressureRatio = 1
                + p
                        * (2.070e-5 - 6.370e-10 * p + 3.989e-15 * p * p)
                        / (1 + 3.426e-2 * t + 4.464e-4 * t * t + (0.4215 - 3.107e-3 * t) * ratio);
        double x = Math.sqrt(ratio / (pressureRatio * polynomial(RATIO_AT_TEMPERATURE, t)));
        return polynomial(A, x) + (t - 15) / (1 + 0.0162 * (t - 15)) * polynomial(B, x);
    }

    private static double polynomial(double[] coefficients, double x) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * x + coefficients[i];
        }
        return sum;
    }
}
