package org.clathra.physics;

import org.apache.commons.math3.special.Erf;
import org.clathra.physics.basis.Physical;

/**
 * What is known about a constant.
 *
 * @param spread the standard deviation of a normal distribution, or half the width of a uniform one; 0 for a number
 */
public record Distribution(boolean uniform, double mean, double spread) {

    public Distribution {
        Physical.within("a mean", mean, -Double.MAX_VALUE, Double.MAX_VALUE);
        Physical.within("a distribution's spread", spread, 0, Double.MAX_VALUE);
    }

    public static Distribution fixed(double value) {
        return normal(value, 0);
    }

    public static Distribution normal(double mean, double deviation) {
        return new Distribution(false, mean, deviation);
    }

    public static Distribution uniform(double low, double high) {
        return new Distribution(true, (low + high) / 2, (high - low) / 2);
    }

    /** The value below which this share of the distribution lies. */
    public double quantile(double share) {
        return mean + spread * (uniform ? 2 * share - 1 : Math.sqrt(2) * Erf.erfInv(2 * share - 1));
    }

    /** The density, scaled to 1 at the mean. */
    public double relativeDensity(double value) {
        double z = (value - mean) / spread;
        if (spread == 0) {
            return 1;
        }
        return uniform ? Math.abs(z) <= 1 ? 1 : 0 : Math.exp(-z * z / 2);
    }

    /** The same shape about 0. */
    public Distribution centred() {
        return new Distribution(uniform, 0, spread);
    }

    public Distribution times(double factor) {
        return new Distribution(uniform, mean * factor, spread * Math.abs(factor));
    }
}
