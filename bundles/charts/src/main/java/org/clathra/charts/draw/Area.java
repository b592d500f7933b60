package org.clathra.charts.draw;

import java.awt.geom.Rectangle2D;

/** Where a panel was drawn, and the values at its edges, in the units shown. Its axes are taken as linear. */
public record Area(Rectangle2D bounds, double left, double right, double top, double bottom) {
    public double x(double pixel) {
        return left + (right - left) * (pixel - bounds.getX()) / bounds.getWidth();
    }

    public double y(double pixel) {
        return top + (bottom - top) * (pixel - bounds.getY()) / bounds.getHeight();
    }

    public double pixelOfY(double y) {
        return bounds.getY() + bounds.getHeight() * (y - top) / (bottom - top);
    }
}
