package org.clathra.host.names;

import org.clathra.physics.Statistics;

/** Tells the unit of a table's times from their size, where it names none. */
public final class BareTimes {
    /** No horizon, well or trend lies all within this two-way time in ms, so smaller numbers are seconds. */
    private static final double MOST_SECONDS = 20;

    private BareTimes() {}

    /** They may have either sign. */
    public static boolean areSeconds(Statistics times) {
        return Math.max(times.max(), -times.min()) < MOST_SECONDS;
    }
}
