package org.clathra.host.chain;

import java.util.Arrays;

/** The runs of missing values in one array, as they were when it was last checked. Finding them once spares every later rule a pass over the samples. */
final class Blanks {
    /** The first sample of each run, and the one after its last, in turn. */
    private int[] edges = new int[8];

    private int count;

    /** Makes every value outside the bounds missing, and notes where values are missing. Returns whether any is. */
    boolean blankOutside(double[] values, double lowest, double highest) {
        count = 0;
        int from = next(values, 0, lowest, highest, false);
        while (from < values.length) {
            int to = next(values, from, lowest, highest, true);
            Arrays.fill(values, from, to, Double.NaN);
            edges = count < edges.length ? edges : Arrays.copyOf(edges, 2 * count);
            edges[count++] = from;
            edges[count++] = to;
            from = next(values, to, lowest, highest, false);
        }
        return any();
    }

    /** The first sample from here on that is inside the bounds, or that is not. */
    private static int next(double[] values, int from, double lowest, double highest, boolean inside) {
        for (int i = from; i < values.length; i++) {
            if ((values[i] >= lowest && values[i] <= highest) == inside) {
                return i;
            }
        }
        return values.length;
    }

    boolean any() {
        return count > 0;
    }

    int runs() {
        return count / 2;
    }

    int from(int run) {
        return edges[2 * run];
    }

    int to(int run) {
        return edges[2 * run + 1];
    }
}
