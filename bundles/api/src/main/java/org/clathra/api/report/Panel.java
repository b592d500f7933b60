package org.clathra.api.report;

import java.util.List;
import java.util.Optional;

/** One pair of axes and what is drawn on them, later series over earlier ones. */
public record Panel(Scale x, Scale y, List<Series> series, Optional<Raster> background) {
    public Panel {
        series = List.copyOf(series);
    }

    public Panel(Scale x, Scale y, List<Series> series) {
        this(x, y, series, Optional.empty());
    }

    /** A section or a map, perhaps with curves over it. */
    public static Panel image(Scale x, Scale y, Raster values, Series... series) {
        return new Panel(x, y, List.of(series), Optional.of(values));
    }

    public static Panel of(Scale x, Scale y, Series... series) {
        return new Panel(x, y, List.of(series));
    }

    /** A log track: each series has values as x and the block's axis as y. */
    public static Panel track(Scale values, Series... series) {
        return of(values, Scale.DEPTH, series);
    }
}
