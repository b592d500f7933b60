package org.clathra.api.report;

import java.util.List;

/** One picture: panels side by side. */
public record Figure(String title, String caption, Layout layout, List<Panel> panels) {
    /** How the panels stand. */
    public enum Layout {
        /** Tall and narrow, on one shared vertical axis that runs downward. */
        TRACKS,
        /** Each with its own axes, in rows. */
        GRID
    }

    public Figure {
        panels = List.copyOf(panels);
    }

    public static Figure tracks(String title, String caption, List<Panel> panels) {
        return new Figure(title, caption, Layout.TRACKS, panels);
    }

    public static Figure grid(String title, String caption, List<Panel> panels) {
        return new Figure(title, caption, Layout.GRID, panels);
    }
}
