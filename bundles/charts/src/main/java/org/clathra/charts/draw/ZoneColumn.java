package org.clathra.charts.draw;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A narrow column beside the tracks, in which each zone's name stands on end, so that it covers no data.
 *
 * @param levels of which the tops begin the zones. A zone ends at the next top, or at its own base
 */
record ZoneColumn(List<Level> levels) {
    static final int WIDTH = 19;

    private static final Color SHADE = new Color(0xEDEDED);

    boolean isEmpty() {
        return levels.stream().noneMatch(Level::isTop);
    }

    private double baseOf(Level top) {
        return levels.stream()
                .filter(level -> level.depth() > top.depth()
                        && (level.isTop() || level.name().equals(Level.baseName(top.name()))))
                .mapToDouble(Level::depth)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Returns the tops of the zones that are too thin on the page to hold their names. */
    List<Level> draw(Ink ink, Area column) {
        Rectangle2D box = column.bounds();
        List<Level> unnamed = new ArrayList<>();
        boolean shaded = false;
        for (Level top : levels.stream()
                .filter(Level::isTop)
                .sorted(Comparator.comparingDouble(Level::depth))
                .toList()) {
            double from = column.pixelOfY(Math.max(column.top(), top.depth()));
            double to = column.pixelOfY(Math.min(column.bottom(), baseOf(top)));
            shaded = !shaded;
            if (to <= from) {
                continue;
            }
            Rectangle2D part = new Rectangle2D.Double(box.getX(), from, box.getWidth(), to - from);
            ink.graphics().setColor(shaded ? SHADE : Color.WHITE);
            ink.graphics().fill(part);
            ink.draw(part, Ink.FRAME, Ink.stroke(1, false));
            if (ink.width(top.name(), Ink.SMALL) + 4 <= to - from) {
                ink.upright(top.name(), Ink.SMALL, box.getCenterX() + 4, (from + to) / 2);
            } else {
                unnamed.add(top);
            }
        }
        return unnamed;
    }
}
