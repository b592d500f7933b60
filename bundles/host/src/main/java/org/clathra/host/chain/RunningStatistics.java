package org.clathra.host.chain;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.clathra.formats.missing.FloatRange;
import org.clathra.physics.Statistics;
import org.jspecify.annotations.Nullable;

/** The statistics of samples that pass by a trace at a time. NaN is left out. */
public final class RunningStatistics {
    private long count;
    private double sum;
    private double squares;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    /** Floats with no gap are summed in vector loops, and wait there until so many traces have come. */
    private static final int WAITING = 64;

    private final FloatRange range = new FloatRange();
    private @Nullable FloatSums whole;
    private int waiting;

    void add(Feed samples) {
        if (!samples.isInFloats()) {
            add(samples.values());
        } else if (!range.holds(samples.floats(), 0, samples.size(), -Float.MAX_VALUE, Float.MAX_VALUE)) {
            add(samples.floats(), samples.size());
        } else {
            whole = whole == null ? new FloatSums(samples.size()) : whole;
            whole.add(samples.floats(), samples.size());
            if (++waiting == WAITING) {
                flush();
            }
        }
    }

    private void flush() {
        if (whole != null) {
            whole.emptyInto(this);
        }
        waiting = 0;
    }

    public void add(double[] samples) {
        long known = 0;
        double total = 0;
        double ofSquares = 0;
        double least = min;
        double most = max;
        for (double value : samples) {
            if (!Double.isNaN(value)) {
                known++;
                total += value;
                ofSquares += value * value;
                least = value < least ? value : least;
                most = value > most ? value : most;
            }
        }
        add(known, total, ofSquares, least, most);
    }

    private void add(float[] samples, int size) {
        long known = 0;
        double total = 0;
        double ofSquares = 0;
        double least = min;
        double most = max;
        for (int i = 0; i < size; i++) {
            double value = samples[i];
            if (!Double.isNaN(value)) {
                known++;
                total += value;
                ofSquares += value * value;
                least = value < least ? value : least;
                most = value > most ? value : most;
            }
        }
        add(known, total, ofSquares, least, most);
    }

    void add(double value) {
        if (!Double.isNaN(value)) {
            add(1, value, value * value, value, value);
        }
    }

    void add(long moreCount, double moreSum, double moreSquares, double least, double most) {
        count += moreCount;
        sum += moreSum;
        squares += moreSquares;
        min = Math.min(min, least);
        max = Math.max(max, most);
    }

    /** NaN if there were no values. */
    double sum() {
        return count == 0 ? Double.NaN : sum;
    }

    public Statistics statistics() {
        flush();
        if (count == 0) {
            return Statistics.of(new double[0]);
        }
        // Rounding in the sums would give a constant a small spread.
        boolean constant = min == max;
        double mean = constant ? min : sum / count;
        double deviation = constant ? 0 : Math.sqrt(Math.max(0, squares - count * mean * mean) / (count - 1));
        return new Statistics(count, mean, deviation, min, max);
    }

    void write(DoubleConsumer out) {
        flush();
        DoubleStream.of((double) count, sum, squares, min, max).forEach(out);
    }

    void add(DoubleSupplier written) {
        add(
                (long) written.getAsDouble(),
                written.getAsDouble(),
                written.getAsDouble(),
                written.getAsDouble(),
                written.getAsDouble());
    }
}
