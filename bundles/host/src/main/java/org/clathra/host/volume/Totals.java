package org.clathra.host.volume;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.clathra.formats.TraceBatch;
import org.clathra.formats.Volume;
import org.clathra.physics.Statistics;
import org.clathra.simd.Loops;

/** The statistics of samples that pass by a trace at a time. */
public final class Totals {
    private final Loops.Moments moments = new Loops.Moments();

    /** Of a whole volume, less its missing values. */
    public static Statistics of(Volume volume) {
        int capacity = TraceBatch.usualCapacity(volume);
        TraceBatch batch = new TraceBatch(volume, capacity);
        long[] traces = new long[capacity];
        double[] samples = new double[volume.axis().count()];
        Totals totals = new Totals();
        for (long first = 0; first < volume.traces(); first += capacity) {
            int count = (int) Math.min(capacity, volume.traces() - first);
            long start = first;
            Arrays.setAll(traces, i -> start + i);
            batch.read(traces, count);
            for (int slot = 0; slot < count; slot++) {
                batch.decode(slot, false, samples);
                totals.add(samples);
            }
        }
        return totals.statistics();
    }

    void add(double[] samples) {
        Loops.BEST.accumulate(samples, moments);
    }

    void add(Totals other) {
        Loops.Moments more = other.moments;
        moments.add(more.count, more.sum, more.squares, more.min, more.max);
    }

    Statistics statistics() {
        long count = moments.count;
        double mean = moments.sum / count;
        return count == 0
                ? Statistics.of(new double[0])
                : new Statistics(
                        count,
                        mean,
                        Math.sqrt(Math.max(0, moments.squares - count * mean * mean) / Math.max(1, count - 1)),
                        moments.min,
                        moments.max);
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
