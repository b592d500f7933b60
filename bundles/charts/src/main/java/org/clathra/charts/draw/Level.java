package org.clathra.charts.draw;

import java.awt.Color;
import java.awt.geom.Line2D;

/**
 * A named depth that is ruled across all tracks.
 *
 * @param depth in the unit shown
 * @param isTop whether it is the top of a zone. Any other, such as the base of stability, is dashed
 */
public record Level(String name, double depth, boolean isTop) {
    private static final Color TOP = new Color(0x333333);
    private static final Color OTHER = new Color(0x7B3294);

    void drawLine(Ink ink, double x, double y, double toX, double toY) {
        ink.draw(new Line2D.Double(x, y, toX, toY), isTop ? TOP : OTHER, Ink.stroke(1.3f, !isTop));
    }

    /** The name of the level at which a zone ends, where no other begins there. */
    public static String baseName(String zone) {
        return "Base of " + zone;
    }

    /** A zone's name stands inside the zone, on the left. Other names stand on the right, and that of the base of stability under its line, where there is no hydrate, if it has room before the next line. */
    void drawName(Ink ink, double left, double right, double y, double bottom) {
        boolean below = isTop || (name.equals(Datums.BASE_OF_STABILITY) && y + 18 < bottom);
        ink.tag(
                ink.fitted(name, Ink.SMALL, right - left - 10),
                isTop ? TOP : OTHER,
                isTop ? left + 6 : right - 5,
                below ? y + 14 : y - 5,
                isTop ? Ink.LEFT : Ink.RIGHT);
    }
}
