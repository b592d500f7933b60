package org.clathra.workbench.paint;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.clathra.charts.draw.Area;
import org.clathra.charts.draw.Ink;

/** A horizon, a well or a line that is drawn over a picture, in the units shown. NaN leaves a gap, and a single point is a dot. */
public record Mark(String label, Color colour, boolean dashed, double[] x, double[] y) {
    /** Its label stands this share of the way along it. */
    void draw(Ink ink, Area area, double labelAt) {
        Path2D path = new Path2D.Double();
        List<Point2D> seen = new ArrayList<>();
        boolean joined = false;
        for (int i = 0; i < x.length; i++) {
            Point2D at = new Point2D.Double(Ink.pixelOfX(area, x[i]), area.pixelOfY(y[i]));
            boolean known = !Double.isNaN(x[i] + y[i]);
            if (known && joined) {
                path.lineTo(at.getX(), at.getY());
            } else if (known) {
                path.moveTo(at.getX(), at.getY());
            }
            if (known && area.bounds().intersects(at.getX() - 1, at.getY() - 1, 2, 2)) {
                seen.add(at);
            }
            joined = known;
        }
        ink.draw(path, new Color(0x90FFFFFF, true), Ink.stroke(3.4f, false));
        ink.draw(path, colour, Ink.stroke(1.8f, dashed));
        if (x.length == 1 && !seen.isEmpty()) {
            ink.dot(seen.get(0).getX(), seen.get(0).getY(), 5, colour);
        }
        if (!seen.isEmpty() && !label.isEmpty()) {
            Point2D at = seen.get((int) (labelAt * (seen.size() - 1)));
            boolean right = at.getX() > area.bounds().getCenterX();
            ink.tag(
                    label,
                    colour.darker(),
                    at.getX() + (right ? -8 : 8),
                    Math.max(area.bounds().getY() + 13, at.getY() - 6),
                    right ? Ink.RIGHT : Ink.LEFT);
        }
    }

    /** Whether it is a well, which begins straight down. */
    boolean isUpright() {
        return x.length > 1 && x[0] == x[1];
    }
}
