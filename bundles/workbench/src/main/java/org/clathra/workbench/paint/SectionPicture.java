package org.clathra.workbench.paint;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clathra.api.Numbers;
import org.clathra.api.report.Raster;
import org.clathra.charts.colour.Palette;
import org.clathra.charts.draw.Area;
import org.clathra.charts.draw.Drawing;
import org.clathra.charts.draw.Ink;

/**
 * A section or a slice, perhaps with a second volume over it. Positions are in the units shown.
 *
 * @param downward whether the first row is at the top
 * @param smooth whether to interpolate between samples
 */
public record SectionPicture(
        String across, String down, boolean downward, List<Layer> layers, boolean smooth, List<Mark> marks)
        implements Drawing {
    private static final int AXIS = 60;
    /** A layer whose scale starts at zero fades out over this share of it. */
    private static final double FADING = 0.2;

    /** All layers are on one grid. */
    public record Layer(Raster raster, Shading shading, double opacity) {
        /** At a column and a row that need not be whole. Beside a missing sample it is the nearest. */
        double at(double column, double row, boolean smooth) {
            double[][] values = raster.values();
            int left = (int) column;
            int top = (int) row;
            double[] one = values[left];
            double[] next = values[Math.min(left + 1, values.length - 1)];
            int below = Math.min(top + 1, one.length - 1);
            double x = column - left;
            double y = row - top;
            double mixed = smooth
                    ? (1 - x) * (one[top] + y * (one[below] - one[top]))
                            + x * (next[top] + y * (next[below] - next[top]))
                    : Double.NaN;
            return Double.isNaN(mixed) ? (x < 0.5 ? one : next)[y < 0.5 ? top : below] : mixed;
        }

        int over(int under, double value) {
            double strength = opacity * (shading.low() == 0 ? Math.min(1, shading.share(value) / FADING) : 1);
            return strength > 0 ? Palette.mix(under, shading.colour(value), strength) : under;
        }
    }

    private static double[] edges(double[] centres) {
        double half = centres.length > 1 ? (centres[1] - centres[0]) / 2 : 0.5;
        return new double[] {centres[0] - half, centres[centres.length - 1] + half};
    }

    @Override
    public List<Area> paint(Graphics2D graphics, int width, int height) {
        Ink ink = Ink.onWhite(graphics, width, height);
        Rectangle box =
                new Rectangle(AXIS, Shading.BAR_HEIGHT + 2, width - AXIS - 18, height - Shading.BAR_HEIGHT - 40);
        double[] x = edges(layers.get(0).raster().x());
        double[] y = edges(layers.get(0).raster().y());
        Area area = new Area(box, x[0], x[1], y[downward ? 0 : 1], y[downward ? 1 : 0]);
        double scale = graphics.getTransform().getScaleX();
        graphics.drawImage(
                image((int) (scale * box.width), (int) (scale * box.height)),
                box.x,
                box.y,
                box.width,
                box.height,
                null);
        Ink inside = ink.clipped(box);
        for (int i = 0; i < marks.size(); i++) {
            marks.get(i).draw(inside, area, marks.get(i).isUpright() ? 0.98 : 0.1 + 0.2 * (i % 5));
        }
        ink.leftAxis(area, down, AXIS);
        ink.bottomAxis(area, across, 1);
        for (int i = 0; i < layers.size(); i++) {
            layers.get(i)
                    .shading()
                    .drawBar(
                            ink,
                            box.x + box.width * (i + 0.5) / layers.size(),
                            Math.min(240, 0.7 * box.width / layers.size()));
        }
        return List.of(area);
    }

    private BufferedImage image(int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((java.awt.image.DataBufferInt) image.getRaster().getDataBuffer()).getData();
        Layer base = layers.get(0);
        int[] colours = IntStream.range(0, 256)
                .map(i -> base.shading().palette().colour(i / 255.0))
                .toArray();
        double[] rows = IntStream.range(0, height)
                .mapToDouble(i -> cell(
                        downward ? i : height - 1 - i, height, base.raster().y().length))
                .toArray();
        for (int x = 0; x < width; x++) {
            double column = cell(x, width, base.raster().x().length);
            for (int y = 0; y < height; y++) {
                double share = base.shading().share(base.at(column, rows[y], smooth));
                int colour = Double.isNaN(share)
                        ? Palette.BLANK
                        : colours[Math.max(0, Math.min(255, (int) (255 * share + 0.5)))];
                pixels[y * width + x] = layers.size() == 1
                        ? colour
                        : layers.get(1).over(colour, layers.get(1).at(column, rows[y], smooth));
            }
        }
        return image;
    }

    private static double cell(int pixel, int pixels, int cells) {
        return Math.max(0, Math.min(cells - 1, (pixel + 0.5) * cells / pixels - 0.5));
    }

    @Override
    public String description() {
        return layers.stream()
                        .map(Layer::shading)
                        .map(shading -> shading.label() + " from " + Numbers.rounded(shading.low(), 4) + " to "
                                + Numbers.rounded(shading.high(), 4))
                        .collect(Collectors.joining(", under "))
                + marks.stream()
                        .map(mark -> "; "
                                + (mark.label().isEmpty()
                                        ? "a pick at " + Numbers.rounded(mark.x()[0], 7) + ", "
                                                + Numbers.fixed(mark.y()[0], 0)
                                        : mark.label()))
                        .collect(Collectors.joining());
    }
}
