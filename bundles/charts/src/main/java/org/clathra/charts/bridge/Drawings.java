package org.clathra.charts.bridge;

import org.clathra.charts.FigurePainter;
import org.clathra.charts.draw.Area;
import org.clathra.charts.draw.Drawing;

/** Figures as drawings, which the desktop shows and files are written from. */
public final class Drawings {
    private Drawings() {}

    public static Drawing of(FigurePainter painter) {
        return (graphics, width, height) -> painter.paint(graphics, width, height).stream()
                .map(area -> new Area(area.bounds(), area.left(), area.right(), area.top(), area.bottom()))
                .toList();
    }
}
