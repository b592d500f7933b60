package org.clathra.charts;

import java.awt.Color;
import java.awt.Stroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;

/** Turns a panel into a JFreeChart plot. */
final class Plots {
    /** Rows further apart than this many usual steps are not joined: the log has a gap there. */
    private static final double GAP_STEPS = 2.5;

    private static final int MOST_POINTS = 20_000;

    static {
        // Otherwise JFreeChart draws a turned label as outlines, which an SVG file cannot hold as text.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    private Plots() {}

    static XYPlot of(Panel panel, VerticalAxis vertical) {
        List<Series> all = panel.series().stream()
                .map(series -> inUserUnits(series, panel, vertical))
                .toList();
        boolean diagonal = all.stream().anyMatch(series -> series.style() == Series.Style.DIAGONAL);
        Function<Series, DoubleStream> xs =
                series -> DoubleStream.concat(Arrays.stream(series.x()), Arrays.stream(series.far()));
        Function<Series, DoubleStream> ys = series -> Arrays.stream(series.y());
        Function<Series, DoubleStream> both = series -> DoubleStream.concat(xs.apply(series), ys.apply(series));
        ValueAxis x = Axes.of(panel.x(), all.stream().flatMapToDouble(diagonal ? both : xs), vertical);
        ValueAxis y = Axes.of(panel.y(), all.stream().flatMapToDouble(diagonal ? both : ys), vertical);
        panel.background().ifPresent(raster -> {
            Axes.cover(x, raster.x(), panel.x(), vertical);
            Axes.cover(y, raster.y(), panel.y(), vertical);
        });
        y.setInverted(panel.y().kind() == Scale.Kind.DEPTH);
        // JFreeChart fills toward its range axis, so y is made the domain, and the plot is turned on its side.
        XYPlot plot = new XYPlot(null, y, x, null);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlinePaint(Theme.FRAME);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDomainGridlinePaint(Theme.GRID);
        plot.setRangeGridlinePaint(Theme.GRID);
        plot.setDomainGridlineStroke(Theme.solid(0.6f));
        plot.setRangeGridlineStroke(Theme.solid(0.6f));
        panel.background().ifPresent(raster -> {
            // The picture fills the plotting area, whose axes were fitted to its cells.
            plot.setBackgroundImage(new ColourScale(raster).image(!y.isInverted()));
            plot.setBackgroundImageAlpha(1);
            plot.setDomainGridlinesVisible(false);
            plot.setRangeGridlinesVisible(false);
        });
        for (Series series : all) {
            draw(plot, series.style() == Series.Style.DIAGONAL ? across(x) : series, panel);
        }
        return plot;
    }

    /** A curve whose samples mostly stand alone is of cores, say, and must not be joined or be too faint to see. */
    static Panel withLoneSamplesAsDots(Panel panel) {
        return new Panel(
                panel.x(),
                panel.y(),
                panel.series().stream()
                        .map(series -> {
                            List<int[]> runs =
                                    series.style() == Series.Style.LINE || series.style() == Series.Style.FILL
                                            ? runs(series, null)
                                            : List.of();
                            boolean lone = 2 * runs.size()
                                    > runs.stream().mapToInt(run -> run.length).sum();
                            return lone ? Series.points(series.label(), series.tone(), series.x(), series.y()) : series;
                        })
                        .toList(),
                panel.background());
    }

    private static Series across(ValueAxis axis) {
        double[] ends = {axis.getLowerBound(), axis.getUpperBound()};
        return Series.dashed("", Series.Tone.OBSERVED, ends, ends);
    }

    private static Series inUserUnits(Series series, Panel panel, VerticalAxis vertical) {
        BiFunction<Scale, double[], double[]> convert = (scale, values) -> Arrays.stream(values)
                .map(value -> scale.kind() == Scale.Kind.DEPTH ? vertical.convert(value) : value)
                .map(value -> scale.kind() == Scale.Kind.LOGARITHMIC && value <= 0 ? Double.NaN : value)
                .toArray();
        return new Series(
                series.label(),
                series.style(),
                series.tone(),
                convert.apply(panel.x(), series.x()),
                convert.apply(panel.y(), series.y()),
                convert.apply(panel.x(), series.far()));
    }

    private static void draw(XYPlot plot, Series series, Panel panel) {
        Color colour = Theme.colour(series.tone());
        boolean alongDepth = panel.x().kind() == Scale.Kind.DEPTH || panel.y().kind() == Scale.Kind.DEPTH;
        if (series.style() == Series.Style.POINTS) {
            int[] shown = shownPoints(series);
            boolean few = shown.length < 150;
            addPoints(plot, series, shown, few ? 3 : series.label().isEmpty() ? 1.6 : 2, few ? 0.9 : 0.5);
            return;
        }
        List<int[]> runs =
                runs(series, !alongDepth ? null : panel.y().kind() == Scale.Kind.DEPTH ? series.y() : series.x());
        boolean filled = series.style() == Series.Style.FILL || series.style() == Series.Style.BAND;
        if (filled) {
            XYLineAndShapeRenderer areas = new XYLineAndShapeRenderer(false, false);
            Color fill = Theme.translucent(colour, series.style() == Series.Style.BAND ? 0.3 : 0.45);
            runs.forEach(run -> areas.addAnnotation(area(series, run, fill), Layer.BACKGROUND));
            add(plot, series, new int[0], areas);
        }
        if (series.style() != Series.Style.BAND) {
            float width = alongDepth && series.x().length > 300 ? 0.9f : 1.6f;
            addLine(
                    plot,
                    series,
                    runs,
                    series.style() == Series.Style.DASHED ? Theme.dashed(1.2f) : Theme.solid(width));
            addPoints(
                    plot,
                    series,
                    runs.stream()
                            .filter(run -> run.length == 1)
                            .mapToInt(run -> run[0])
                            .toArray(),
                    1,
                    1);
        }
    }

    /**
     * The stretches of a series that have no missing value, and no gap along the depths if those are given. A horizon, which runs
     * steadily across the picture, has no gap where it only steps down.
     */
    private static List<int[]> runs(Series series, double @Nullable [] depths) {
        int size = series.x().length;
        double longest = depths == null ? Double.POSITIVE_INFINITY : longestStep(depths);
        boolean runsAcross =
                depths != null && IntStream.range(1, size).allMatch(i -> series.x()[i] > series.x()[i - 1]);
        double widest = runsAcross ? longestStep(series.x()) : Double.NaN;
        IntPredicate gap = i -> i > 0
                && depths != null
                && depths[i] - depths[i - 1] > longest
                && !(series.x()[i] - series.x()[i - 1] <= widest);
        List<int[]> runs = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= size; i++) {
            boolean missing = i == size
                    || Double.isNaN(series.x()[i] + series.y()[i] + (series.far().length > 0 ? series.far()[i] : 0));
            if (missing || gap.test(i)) {
                if (i > start) {
                    runs.add(IntStream.range(start, i).toArray());
                }
                start = missing ? i + 1 : i;
            }
        }
        return runs;
    }

    private static double longestStep(double[] positions) {
        double[] steps = IntStream.range(1, positions.length)
                .mapToDouble(i -> positions[i] - positions[i - 1])
                .sorted()
                .toArray();
        return steps.length < 2 ? Double.POSITIVE_INFINITY : GAP_STEPS * steps[steps.length / 2];
    }

    private static void addLine(XYPlot plot, Series series, List<int[]> runs, Stroke stroke) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesStroke(0, stroke);
        renderer.setSeriesPaint(0, Theme.colour(series.tone()));
        int[] withBreaks = runs.stream()
                .flatMapToInt(run -> IntStream.concat(Arrays.stream(run), IntStream.of(-1)))
                .toArray();
        add(plot, series, withBreaks, renderer);
    }

    private static void addPoints(XYPlot plot, Series series, int[] samples, double radius, double opacity) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setDrawOutlines(false);
        renderer.setSeriesShape(0, Theme.marker(series.tone(), radius));
        renderer.setSeriesPaint(0, Theme.translucent(Theme.colour(series.tone()), opacity));
        add(plot, series, samples, renderer);
    }

    /** A sample index of -1 breaks the line. */
    private static void add(XYPlot plot, Series series, int[] samples, XYLineAndShapeRenderer renderer) {
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries("", new double[][] {pick(series.y(), samples), pick(series.x(), samples)});
        int index = plot.getDatasetCount();
        plot.setDataset(index, data);
        plot.setRenderer(index, renderer, false);
    }

    private static double[] pick(double[] values, int[] samples) {
        return Arrays.stream(samples)
                .mapToDouble(i -> i < 0 ? Double.NaN : values[i])
                .toArray();
    }

    /** As a polygon under the lines: down one edge and back up the other. */
    private static XYPolygonAnnotation area(Series series, int[] run, Color colour) {
        double[] corners = new double[4 * run.length];
        for (int k = 0; k < run.length; k++) {
            int back = corners.length - 2 - 2 * k;
            corners[2 * k] = series.y()[run[k]];
            corners[2 * k + 1] = series.x()[run[k]];
            corners[back] = series.y()[run[k]];
            corners[back + 1] = series.style() == Series.Style.BAND ? series.far()[run[k]] : 0;
        }
        return new XYPolygonAnnotation(corners, null, null, colour);
    }

    static int[] shownPoints(Series series) {
        int stride = 1 + series.x().length / MOST_POINTS;
        return IntStream.range(0, series.x().length)
                .filter(i -> i % stride == 0 && !Double.isNaN(series.x()[i] + series.y()[i]))
                .toArray();
    }
}
