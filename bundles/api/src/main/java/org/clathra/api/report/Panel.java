package org.clathra.api.report;

import java.util.List;

/** One pair of axes and what is drawn on them, later series over earlier ones. */
public record Panel(Scale x, Scale y, List<Series> series) {
    public Panel {
        series = List.copyOf(series);
    }

    public static Panel of(Scale x, Scale y, Series... series) {
        return new Panel(x, y, List.of(series));
    }

    /** A log track: each series has values as x and the block's axis as y. */
    public static Panel track(Scale values, Series... series) {
        return of(values, Scale.DEPTH, series);
    }
}
