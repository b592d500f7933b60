package org.clathra.host.volume;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.clathra.host.well.Trend;

/** A well's curve that is laid onto every trace. If it has the traces' own sample interval, all its samples move by one fraction, which is quick. */
final class TraceCurve {
    /** In samples: positions that differ by less are the same. */
    private static final double SAME = 1e-7;

    private final Trend trend;

    /** NaN if its samples are unevenly spaced. */
    private final double interval;

    TraceCurve(Trend trend) {
        this.trend = trend;
        double[] positions = trend.positions();
        double first = positions.length > 1 ? positions[1] - positions[0] : Double.NaN;
        boolean even = IntStream.range(0, positions.length)
                .allMatch(i -> Math.abs(positions[i] - positions[0] - i * first) < SAME * first);
        interval = even ? first : Double.NaN;
    }

    /** As {@link Trend#fill}, for an evenly spaced axis. */
    void fill(double[] axis, double shift, double[] result) {
        int last = axis.length - 1;
        double start = Double.isNaN(interval) ? Double.NaN : (axis[0] - shift - trend.positions()[0]) / interval;
        double part = start - Math.floor(start);
        // On a whole sample the ends of the curve, and the edges of its gaps, need the care of the plain way.
        if (!(Math.abs(axis[last] - axis[0] - last * interval) < SAME * interval && part > 1e-4 && part < 1 - 1e-4)) {
            trend.fill(axis, shift, result);
            return;
        }
        double[] values = trend.values();
        int offset = (int) Math.floor(start);
        int from = Math.min(axis.length, Math.max(0, -offset));
        int to = Math.max(from, Math.min(axis.length, values.length - 1 - offset));
        Arrays.fill(result, 0, from, Double.NaN);
        for (int i = from; i < to; i++) {
            result[i] = values[i + offset] + (values[i + offset + 1] - values[i + offset]) * part;
        }
        Arrays.fill(result, to, axis.length, Double.NaN);
    }
}
