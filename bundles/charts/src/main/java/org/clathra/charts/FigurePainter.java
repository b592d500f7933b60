package org.clathra.charts;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Raster;
import org.clathra.api.report.Scale;
import org.clathra.charts.draw.LogPicture;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** Draws a figure's panels side by side, with their plotting areas aligned. */
public final class FigurePainter {
    private static final int PAGE_WIDTH = 1040;
    private static final int WIDEST_TRACK = 300;
    private static final int TRACK_HEIGHT = 860;
    private static final int LEFT_AXIS = 66;
    private static final int VALUE_AXIS = 50;
    private static final int GAP = 22;

    private final Figure figure;

    private final VerticalAxis vertical;
    private final List<XYPlot> plots = new ArrayList<>();

    /** Tracks are drawn by the code that draws the desktop's logs, and any other panels by JFreeChart. */
    private Optional<LogPicture> tracks;

    private Optional<ColourScale> pointColours = Optional.empty();

    /** Where a panel was drawn, and the values at its edges, in the units shown. */
    public record Area(Rectangle2D bounds, double left, double right, double top, double bottom) {
        /** For a linear axis, as are the two below. */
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

    public FigurePainter(Figure figure, VerticalAxis vertical) {
        this.figure = new Figure(
                figure.title(),
                figure.caption(),
                figure.layout(),
                figure.panels().stream().map(Plots::withLoneSamplesAsDots).toList());
        this.vertical = vertical;
        tracks = figure.layout() == Figure.Layout.TRACKS && !figure.panels().isEmpty()
                ? Optional.of(TrackFigure.of(this.figure, vertical))
                : Optional.empty();
    }

    /** Once they are asked for, the panels are drawn as plots, whatever the layout. */
    private List<XYPlot> plots() {
        if (plots.isEmpty()) {
            figure.panels().forEach(panel -> plots.add(Plots.of(panel, vertical)));
        }
        tracks = Optional.empty();
        return plots;
    }

    /** Limits the vertical axes, in the units shown. */
    public FigurePainter between(double top, double base) {
        tracks = tracks.map(picture -> picture.between(top, base));
        if (tracks.isEmpty()) {
            plots().forEach(plot -> plot.getDomainAxis().setRange(top, base));
        }
        return this;
    }

    /** Lays the first panel's raster over amplitudes on the same grid. */
    public FigurePainter over(Raster amplitudes, double opacity) {
        XYPlot plot = plots().get(0);
        plot.setBackgroundImage(
                new ColourScale(figure.panels().get(0).background().orElseThrow())
                        .over(amplitudes, opacity, !plot.getDomainAxis().isInverted()));
        return this;
    }

    /** Colours the first series of the first panel, which must be points, by a third value. */
    public FigurePainter colourPoints(double[] values, Scale scale) {
        ColourScale colours = new ColourScale(new Raster(new double[1], values, new double[][] {values}, scale));
        int[] shown = Plots.shownPoints(figure.panels().get(0).series().get(0));
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true) {
            @Override
            public Paint getItemPaint(int series, int item) {
                return colours.colourOf(values[shown[item]]);
            }
        };
        renderer.setDrawOutlines(false);
        renderer.setSeriesShape(0, new Ellipse2D.Double(-2, -2, 4, 4));
        plots().get(0).setRenderer(0, renderer);
        pointColours = Optional.of(colours);
        return this;
    }

    private int columns() {
        int count = figure.panels().size();
        return count <= 3 ? Math.max(1, count) : count == 4 ? 2 : 3;
    }

    private int rows() {
        return Math.max(1, (figure.panels().size() + columns() - 1) / columns());
    }

    /** The size at which it reads well on a page. */
    public Dimension naturalSize() {
        if (tracks.isPresent()) {
            return new Dimension(
                    Math.min(
                            PAGE_WIDTH,
                            LEFT_AXIS + WIDEST_TRACK * figure.panels().size()),
                    TRACK_HEIGHT);
        }
        boolean wide = figure.panels().stream()
                .anyMatch(panel -> panel.x().kind() == Scale.Kind.DEPTH
                        || panel.background().isPresent());
        int width = columns() == 3 || wide ? PAGE_WIDTH : columns() == 2 ? 900 : 600;
        return new Dimension(width, rows() * (columns() == 3 ? 340 : wide ? 420 : columns() == 2 ? 420 : 480));
    }

    /** A picture at its natural size, with so many pixels to each point. */
    public BufferedImage image(int pixelsPerPoint) {
        Dimension size = naturalSize();
        BufferedImage image = new BufferedImage(
                size.width * pixelsPerPoint, size.height * pixelsPerPoint, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(pixelsPerPoint, pixelsPerPoint);
        paint(graphics, size.width, size.height);
        graphics.dispose();
        return image;
    }

    /** Returns where each panel went. */
    public List<Area> paint(Graphics2D graphics, int width, int height) {
        if (tracks.isPresent()) {
            LogPicture picture = tracks.get();
            List<Rectangle2D> boxes = picture.paint(graphics, width, height).stream()
                    .map(area -> area.bounds())
                    .toList();
            return IntStream.range(0, boxes.size())
                    .mapToObj(i -> new Area(
                            boxes.get(i),
                            picture.tracks().get(i).scale().left(),
                            picture.tracks().get(i).scale().right(),
                            picture.top(),
                            picture.base()))
                    .toList();
        }
        List<Area> areas = new ArrayList<>();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
        double cellWidth = (double) width / columns();
        double cellHeight = (double) height / rows();
        double plotWidth = cellWidth - GAP - LEFT_AXIS;
        List<Legend> legends = figure.panels().stream()
                .map(panel -> new Legend(panel, pointColours, plotWidth + GAP, graphics.getFontMetrics(Theme.TICK)))
                .toList();
        int legendHeight = 8 + legends.stream().mapToInt(Legend::height).max().orElse(0);
        for (int i = 0; i < plots().size(); i++) {
            int row = i / columns();
            double left = LEFT_AXIS + cellWidth * (i % columns());
            double top = cellHeight * row + legendHeight;
            Rectangle2D area = new Rectangle2D.Double(left, top, plotWidth, cellHeight - VALUE_AXIS - legendHeight - 4);
            draw(graphics, i, area);
            Legend legend = legends.get(i);
            legend.draw(graphics, area.getCenterX(), top - legend.height() - 3);
            ValueAxis x = plots.get(i).getRangeAxis();
            ValueAxis y = plots.get(i).getDomainAxis();
            areas.add(new Area(
                    area,
                    x.getLowerBound(),
                    x.getUpperBound(),
                    y.isInverted() ? y.getLowerBound() : y.getUpperBound(),
                    y.isInverted() ? y.getUpperBound() : y.getLowerBound()));
        }
        return areas;
    }

    /** Draws a plot so that its frame is the given area, with its axes outside. */
    private void draw(Graphics2D graphics, int index, Rectangle2D area) {
        XYPlot plot = plots.get(index);
        fitLabel(graphics, plot.getRangeAxis(), area.getWidth() + GAP - 6);
        AxisSpace beside = new AxisSpace();
        beside.setLeft(LEFT_AXIS);
        AxisSpace below = new AxisSpace();
        below.add(VALUE_AXIS, RectangleEdge.BOTTOM);
        plot.setFixedDomainAxisSpace(beside, false);
        plot.setFixedRangeAxisSpace(below, false);
        plot.setInsets(RectangleInsets.ZERO_INSETS, false);
        Rectangle2D outer = new Rectangle2D.Double(
                area.getX() - LEFT_AXIS, area.getY(), area.getWidth() + LEFT_AXIS, area.getHeight() + VALUE_AXIS);
        plot.draw(graphics, outer, null, null, null);
    }

    private static void fitLabel(Graphics2D graphics, ValueAxis axis, double width) {
        double needed = graphics.getFontMetrics(Theme.LABEL).stringWidth(axis.getLabel());
        axis.setLabelFont(Theme.LABEL.deriveFont(
                (float) (Theme.LABEL.getSize() * Math.max(0.6, Math.min(1, width / needed)))));
    }
}
