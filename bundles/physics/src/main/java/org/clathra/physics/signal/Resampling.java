package org.clathra.physics.signal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.function.Sinc;
import org.clathra.physics.numerics.Vectors;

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
        Vectors.normalised(weights);
        double[] moved = new double[trace.length];
        int ahead = whole - REACH + 1;
        int from = Math.min(trace.length, Math.max(0, -ahead));
        int to = Math.max(from, Math.min(trace.length, trace.length - weights.length + 1 - ahead));
        // Java vectorises a loop only if its arrays have one index, so the trace is copied into place for each weight.
        double[] shifted = new double[trace.length];
        for (int k = 0; k < weights.length && from < to; k++) {
            System.arraycopy(trace, from + ahead + k, shifted, from, to - from);
            double weight = weights[k];
            for (int i = from; i < to; i++) {
                moved[i] += weight * shifted[i];
            }
        }
        Arrays.fill(moved, 0, from, Double.NaN);
        Arrays.fill(moved, to, moved.length, Double.NaN);
        return moved;
    }
}
