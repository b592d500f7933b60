package org.clathra.api;

/** What the sample axis measures. */
public enum Domain {
    /** Depth in m. */
    DEPTH,
    /** Two-way time in ms. */
    TIME
}
