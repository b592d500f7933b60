package org.clathra.host.volume;

import org.clathra.formats.Volume;
import org.clathra.host.surface.Guide;
import org.clathra.host.survey.TraceGrid;

/** Where a trace is. One object is reused from trace to trace. */
public final class TraceLocation {
    int inline;
    int crossline;

    /** The index of the well whose logs the trace gets. */
    int well;

    private final Volume lead;

    TraceLocation(Volume lead) {
        this.lead = lead;
    }

    double on(Guide surface) {
        return surface.at(inline, crossline);
    }

    @Override
    public String toString() {
        return TraceGrid.describe(lead, inline, crossline);
    }
}
