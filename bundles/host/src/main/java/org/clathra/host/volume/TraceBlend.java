package org.clathra.host.volume;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.clathra.formats.TraceBatch;

/** Makes one trace from those around it in a volume on another grid. */
final class TraceBlend {
    private final TraceBatch batch;
    private final double[] weights;
    private final int width;
    private final double[] one;
    private final double[] known;

    /** The batch and the weights hold so many traces for each of the lead's. */
    TraceBlend(TraceBatch batch, double[] weights, int width, int samples) {
        this.batch = batch;
        this.weights = weights;
        this.width = width;
        one = new double[samples];
        known = new double[samples];
    }

    boolean allStartAt(int trace, double shift) {
        return IntStream.range(trace * width, (trace + 1) * width)
                .allMatch(slot -> batch.isDead(slot) || batch.shift(slot) == shift);
    }

    /** A sample is missing where those that have it carry under half of the weight, as above a dipping sea floor. */
    void decode(int trace, boolean zeroIsMissing, double[] samples) {
        Arrays.fill(samples, 0);
        Arrays.fill(known, 0);
        double all = 0;
        for (int slot = trace * width; slot < (trace + 1) * width; slot++) {
            double weight = weights[slot];
            all += weight;
            if (weight > 0 && !batch.isDead(slot)) {
                batch.decode(slot, zeroIsMissing, one);
                for (int i = 0; i < one.length; i++) {
                    samples[i] += Double.isNaN(one[i]) ? 0 : weight * one[i];
                    known[i] += Double.isNaN(one[i]) ? 0 : weight;
                }
            }
        }
        for (int i = 0; i < samples.length; i++) {
            samples[i] = 2 * known[i] >= all ? samples[i] / known[i] : Double.NaN;
        }
    }
}
