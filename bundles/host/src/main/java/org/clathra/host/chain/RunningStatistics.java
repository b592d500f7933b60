package org.clathra.host.chain;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.clathra.physics.Statistics;
import org.clathra.simd.Loops;

/** The statistics of samples that pass by a trace at a time. */
public final class RunningStatistics {
    private final Loops.Moments moments = new Loops.Moments();

    public void add(double[] samples) {
        Loops.BEST.accumulate(samples, moments);
    }

    void add(double value) {
        if (!Double.isNaN(value)) {
            moments.add(1, value, value * value, value, value);
        }
    }

    /** NaN if there were no values. */
    double sum() {
        return moments.count == 0 ? Double.NaN : moments.sum;
    }

    public Statistics statistics() {
        long count = moments.count;
        if (count == 0) {
            return Statistics.of(new double[0]);
        }
        // Rounding in the sums would give a constant a small spread.
        boolean constant = moments.min == moments.max;
        double mean = constant ? moments.min : moments.sum / count;
        double deviation = constant ? 0 : Math.sqrt(Math.max(0, moments.squares - count * mean * mean) / (count - 1));
        return new Statistics(count, mean, deviation, moments.min, moments.max);
    }

    void write(DoubleConsumer out) {
        DoubleStream.of((double) moments.count, moments.sum, moments.squares, moments.min, moments.max)
                .forEach(out);
    }

    void add(DoubleSupplier written) {
        moments.add(
                (long) written.getAsDouble(),
                written.getAsDouble(),
                written.getAsDouble(),
                written.getAsDouble(),
                written.getAsDouble());
    }
}
