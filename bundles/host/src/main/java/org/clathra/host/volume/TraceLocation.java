package org.clathra.host.volume;

/** Where a trace is. One object is reused from trace to trace. */
final class TraceLocation {
    int inline;
    int crossline;

    /** Picked on the trace; NaN unless something needs it. */
    double seafloor = Double.NaN;

    @Override
    public String toString() {
        return "inline " + inline + ", crossline " + crossline;
    }
}
