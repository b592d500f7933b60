package org.clathra.api;

/** How much data one output sample depends on. It tells a host how it may cut up the work. */
public enum Reach {
    /** The inputs at that sample alone. Blocks may be cut anywhere. */
    SAMPLE,
    /** One whole trace or log. */
    TRACE,
    /** All the data, through {@link Computation#fit}; a second pass then goes over whole traces. */
    FIT
}
