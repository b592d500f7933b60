package org.clathra.physics.signal;

import java.util.stream.IntStream;
import java.util.Arrays;
import org.apache.commons.math3.analysis.function.Sinc;

/** Moves a trace by a fraction of a sample. */
public final class Resampling {
    /** In samples, to each side. */
    private static final int REACH = 3;

    private Resampling() {}

    /** By Lanczos's interpolation. It is NaN where that reaches beyond the trace. */
    public static double[] earlier(double[] trace, double samples) {
        int whole = (int) Math.floor(samples);
        Sinc sinc = new Sinc(true);
        double[] weights = IntStream.range(0, 2 * REACH)
                .mapToDouble(k -> k - REACH + 1 - (samples - whole))
                .map(x -> sinc.value(x) * sinc.value(x / REACH))
                .toArray();
        double total = Arrays.stream(weights).sum();
        double[] moved = new double[trace.length];
        for (int i = 0; i < trace.length; i++) {
            int first = i + whole - REACH + 1;
            double sum = first < 0 || first + weights.length > trace.length ? Double.NaN : 0;
            for (int k = 0; k < weights.length && !Double.isNaN(sum); k++) {
                sum += weights[k] * trace[first + k];
            }
            moved[i] = sum / total;
        }
        return moved;
    }
}
