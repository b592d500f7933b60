package org.clathra.physics.picking;

import java.util.Arrays;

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
        for (int trace = -reach; trace < traces; trace++) {
            if (trace + reach < traces) {
                add(section[trace + reach], highest - shifts[trace + reach], 1, sums, counts);
            }
            if (trace - reach > 0) {
                add(section[trace - reach - 1], highest - shifts[trace - reach - 1], -1, sums, counts);
            }
            for (int sample = 0; trace >= 0 && sample < samples; sample++) {
                int line = sample + highest - shifts[trace];
                // A line that is mostly off the data would be no stack, so it counts as if the rest were zero.
                means[trace][sample] = sums[line] / Math.max(counts[line], Math.min(traces, reach + 1));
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
