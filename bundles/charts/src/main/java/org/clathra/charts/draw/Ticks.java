package org.clathra.charts.draw;

import java.util.stream.DoubleStream;

/** Round numbers for scales. */
public final class Ticks {
    private Ticks() {}

    /** The least of 1, 2 or 5 times a power of ten that is no less than this. */
    public static double step(double least) {
        double decade = Math.pow(10, Math.floor(Math.log10(least > 0 ? least : 1)));
        return DoubleStream.of(1, 2, 5)
                .map(digit -> digit * decade)
                .filter(step -> step >= least * (1 - 1e-9))
                .findFirst()
                .orElse(10 * decade);
    }

    /** Round ends that hold these two. */
    public static double[] around(double low, double high) {
        double step = step(high > low ? (high - low) / 8 : Math.abs(high) / 5);
        double first = Math.floor(low / step + 1e-6) * step;
        return new double[] {first, Math.max(first + step, Math.ceil(high / step - 1e-6) * step)};
    }
}
