package org.clathra.api;

/** What the sample axis measures. */
public enum Domain {
    /** Depth in m. */
    DEPTH,
    /** Two-way time in ms. */
    TIME;

    /** What turns positions on this axis into m or ms, where depths are in the given unit. */
    public double scale(DepthUnit unit) {
        return this == DEPTH ? unit.toMetres(1) : 1;
    }
}
