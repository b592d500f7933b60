package org.clathra.charts.draw;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Numbers;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Raster;
import org.clathra.api.report.Scale;
import org.clathra.charts.colour.Palette;

/**
 * Values against depth in colour, such as NMR's distribution of T2.
 *
 * @param raster its rows are at the depths, and its columns at values of the scale
 * @param depths in the unit shown
 */
public record TrackImage(String name, String unit, Raster raster, double[] depths, LogScale scale) {
    /** Pixels of the image to each point, so that it stays sharp in print. */
    private static final int FINENESS = 3;

    /** The share of the values that may be off the top of the colour scale. */
    private static final double CLIPPED = 0.005;

    private static final int MOST_SORTED = 2000;

    /** Over the whole of its columns. */
    public static TrackImage of(Panel panel, double[] depths) {
        Raster raster = panel.background().orElseThrow();
        double[] x = raster.x();
        return new TrackImage(
                panel.x().label(),
                panel.x().unit().symbol(),
                raster,
                depths,
                new LogScale(
                        x[0],
                        x.length > 1 ? x[x.length - 1] : x[0] + 1,
                        panel.x().kind() == Scale.Kind.LOGARITHMIC));
    }

    /** A pen that draws nothing, and gives the image its heading. */
    LogPen heading() {
        double[] ends = colourEnds();
        return new LogPen(
                name + "; colours " + Numbers.rounded(ends[0], 2) + " to "
                        + (Numbers.rounded(ends[1], 2) + " " + raster.colours().unit()).strip(),
                unit,
                new double[0],
                new double[0],
                List.of(),
                scale,
                Ink.TEXT,
                LogPen.Style.COLOURS);
    }

    private double[] colourEnds() {
        int stride = 1 + depths.length / MOST_SORTED;
        double[] sorted = Stream.of(raster.values())
                .flatMapToDouble(column -> IntStream.range(0, column.length)
                        .filter(row -> row % stride == 0)
                        .mapToDouble(row -> column[row]))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double low =
                !Double.isNaN(raster.colours().min()) ? raster.colours().min() : sorted.length == 0 ? 0 : sorted[0];
        double high = !Double.isNaN(raster.colours().max())
                ? raster.colours().max()
                : sorted.length == 0 ? 1 : sorted[(int) ((1 - CLIPPED) * (sorted.length - 1))];
        return new double[] {low, high > low ? high : low + 1};
    }

    void draw(Ink ink, Area area) {
        Rectangle box = area.bounds().getBounds();
        BufferedImage image = new BufferedImage(
                Math.max(1, box.width), Math.max(1, FINENESS * box.height), BufferedImage.TYPE_INT_ARGB);
        double[] shares = Arrays.stream(raster.x()).map(scale::share).toArray();
        double[] ends = colourEnds();
        double step = LogPen.usualStep(depths);
        int[] columns = IntStream.range(0, image.getWidth())
                .map(x -> nearest(shares, (x + 0.5) / image.getWidth()))
                .toArray();
        for (int y = 0; y < image.getHeight(); y++) {
            double depth = area.y(box.y + (y + 0.5) / FINENESS);
            int row = nearest(depths, depth);
            for (int x = 0; x < columns.length && !(Math.abs(depths[row] - depth) > step); x++) {
                double value = raster.values()[columns[x]][row];
                image.setRGB(
                        x,
                        y,
                        Double.isNaN(value)
                                ? 0
                                : 0xFF000000 | Palette.VIRIDIS.colour((value - ends[0]) / (ends[1] - ends[0])));
            }
        }
        ink.graphics().drawImage(image, box.x, box.y, box.width, box.height, null);
    }

    private static int nearest(double[] increasing, double value) {
        int found = Arrays.binarySearch(increasing, value);
        int after = Math.min(increasing.length - 1, found >= 0 ? found : -found - 1);
        return after > 0 && value - increasing[after - 1] < increasing[after] - value ? after - 1 : after;
    }
}
