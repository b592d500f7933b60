package org.clathra.host.volume;

import java.util.Arrays;
import org.clathra.formats.TraceBatch;
import org.clathra.formats.Volume;
import org.clathra.host.chain.RunningStatistics;
import org.clathra.physics.Statistics;

/** Reads a whole volume for its statistics. */
public final class VolumeStatistics {
    private VolumeStatistics() {}

    /** Less its missing values, and its dead and padded traces. */
    public static Statistics of(Volume volume) {
        int capacity = TraceBatch.usualCapacity(volume);
        TraceBatch batch = new TraceBatch(volume, capacity);
        long[] traces = new long[capacity];
        double[] samples = new double[volume.axis().count()];
        RunningStatistics all = new RunningStatistics();
        for (long first = 0; first < volume.traces(); first += capacity) {
            int count = (int) Math.min(capacity, volume.traces() - first);
            long start = first;
            Arrays.setAll(traces, i -> start + i);
            batch.read(traces, count);
            for (int slot = 0; slot < count; slot++) {
                if (!batch.isDead(slot)) {
                    batch.decode(slot, false, samples);
                    all.add(samples);
                }
            }
        }
        return all.statistics();
    }
}
