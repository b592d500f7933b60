package org.clathra.physics.picking;

import java.util.Arrays;
import org.clathra.physics.signal.Curves;

/**
 * Means along straight lines through a section, which is traces by samples with NaN for none.
 *
 * @param reach in traces to each side
 */
record SlantStack(double[][] section, int reach) {
    /** The slope is in samples a trace. Each trace is moved by whole samples, so that one running sum serves every line. */
    double[][] along(double slope) {
        int traces = section.length;
        int samples = section[0].length;
        int[] shifts = new int[traces];
        Arrays.setAll(shifts, trace -> (int) Math.round(slope * trace));
        int highest = Math.max(0, shifts[traces - 1]);
        double[] sums = new double[samples + Math.abs(shifts[traces - 1])];
        int[] counts = new int[sums.length];
        double[][] means = new double[traces][samples];
        // A line that is mostly off the data would be no stack, so it counts as if the rest were zero.
        double[] shares = Curves.of(2 * reach + 3, count -> 1.0 / Math.max(count, Math.min(traces, reach + 1)));
        for (int trace = -reach; trace < traces; trace++) {
            if (trace + reach < traces) {
                add(section[trace + reach], highest - shifts[trace + reach], 1, sums, counts);
            }
            if (trace - reach > 0) {
                add(section[trace - reach - 1], highest - shifts[trace - reach - 1], -1, sums, counts);
            }
            if (trace < 0) {
                continue;
            }
            double[] row = means[trace];
            int offset = highest - shifts[trace];
            for (int sample = 0; sample < samples; sample++) {
                int line = sample + offset;

                row[sample] = sums[line] * shares[counts[line]];
            }
        }
        return means;
    }

    private static void add(double[] trace, int offset, int sign, double[] sums, int[] counts) {
        for (int sample = 0; sample < trace.length; sample++) {
            if (!Double.isNaN(trace[sample])) {
                sums[offset + sample] += sign * trace[sample];
                counts[offset + sample] += sign;
            }
        }
    }
}
