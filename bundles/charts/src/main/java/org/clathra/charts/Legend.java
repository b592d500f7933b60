package org.clathra.charts;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Series;

/** The key to a panel's series, drawn in rows that fit the panel's width. */
final class Legend {
    private static final int ROW_HEIGHT = 16;
    private static final int SWATCH = 18;
    private static final int SPACE = 12;

    private final List<List<Series>> rows = new ArrayList<>();
    private final FontMetrics metrics;
    private final Optional<ColourScale> colours;
    private final double width;

    Legend(Panel panel, Optional<ColourScale> ofPoints, double width, FontMetrics metrics) {
        this.metrics = metrics;
        this.width = width;
        colours = ofPoints.or(() -> panel.background().map(ColourScale::new));
        double used = width;
        for (Series series : panel.series()) {
            if (!series.label().isEmpty()) {
                if (used + width(series) > width + SPACE) {
                    rows.add(new ArrayList<>());
                    used = 0;
                }
                rows.get(rows.size() - 1).add(series);
                used += width(series);
            }
        }
    }

    int height() {
        return rows.size() * ROW_HEIGHT + (colours.isPresent() ? ColourScale.BAR_HEIGHT : 0);
    }

    void draw(Graphics2D graphics, double centre, double top) {
        graphics.setFont(Theme.TICK);
        colours.ifPresent(
                scale -> scale.drawBar(graphics, centre, top + rows.size() * ROW_HEIGHT, Math.min(300, 0.75 * width)));
        double middle = top + ROW_HEIGHT / 2.0;
        for (List<Series> row : rows) {
            double x = centre - (row.stream().mapToInt(this::width).sum() - SPACE) / 2.0;
            for (Series series : row) {
                drawSwatch(graphics, series, x, middle);
                graphics.setColor(Theme.INK);
                graphics.drawString(series.label(), (float) x + SWATCH + 4, (float) middle + 4);
                x += width(series);
            }
            middle += ROW_HEIGHT;
        }
    }

    private static void drawSwatch(Graphics2D graphics, Series series, double x, double middle) {
        Color colour = Theme.colour(series.tone());
        graphics.setColor(colour);
        switch (series.style()) {
            case POINTS ->
                graphics.fill(AffineTransform.getTranslateInstance(x + SWATCH / 2.0, middle)
                        .createTransformedShape(Theme.marker(series.tone(), 3.5)));
            case FILL, BAND -> {
                graphics.setColor(Theme.translucent(colour, 0.4));
                graphics.fill(new Rectangle2D.Double(x, middle - 5, SWATCH, 10));
            }
            case LINE, DASHED, DIAGONAL, LEVEL -> {
                graphics.setStroke(series.style() == Series.Style.LINE ? Theme.solid(2) : Theme.dashed(2));
                graphics.draw(new Line2D.Double(x, middle, x + SWATCH, middle));
            }
        }
    }

    private int width(Series series) {
        return SWATCH + 4 + metrics.stringWidth(series.label()) + SPACE;
    }
}
