package org.clathra.physics.logs;

import java.util.Arrays;

/** The values in a window that slides along a log, kept in order. Missing ones are left out. */
final class SortedWindow {
    private double[] sorted = new double[16];
    private int count;

    void add(double value) {
        if (!Double.isNaN(value)) {
            int found = Arrays.binarySearch(sorted, 0, count, value);
            int at = found >= 0 ? found : -found - 1;
            sorted = count < sorted.length ? sorted : Arrays.copyOf(sorted, 2 * count);
            System.arraycopy(sorted, at, sorted, at + 1, count++ - at);
            sorted[at] = value;
        }
    }

    /** The value must have been added. */
    void remove(double value) {
        if (!Double.isNaN(value)) {
            int at = Arrays.binarySearch(sorted, 0, count, value);
            System.arraycopy(sorted, at + 1, sorted, at, --count - at);
        }
    }

    /** The window must not be empty. */
    double median() {
        return (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
    }

    /** The median distance from the median. The values are taken in the order of that distance, outward from the middle. */
    double medianDeviation() {
        double median = median();
        int below = (count - 1) / 2;
        int above = below + 1;
        double before = 0;
        double last = 0;
        for (int taken = 0; taken <= count / 2; taken++) {
            before = last;
            boolean down = above >= count || (below >= 0 && median - sorted[below] <= sorted[above] - median);
            last = down ? median - sorted[below--] : sorted[above++] - median;
        }
        return count % 2 == 1 ? last : (before + last) / 2;
    }
}
