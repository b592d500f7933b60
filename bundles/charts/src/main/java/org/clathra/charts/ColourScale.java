package org.clathra.charts;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clathra.api.Numbers;
import org.clathra.api.report.Raster;
import org.clathra.api.report.Scale;
import org.clathra.charts.colour.Palette;

/** The colours of a raster: viridis, or cividis for values about zero. Both suit colour-blind readers and grey print. */
final class ColourScale {
    static final int BAR_HEIGHT = 46;

    /** The share of the values at each end that may be off the scale. */
    private static final double CLIPPED = 0.002;

    private static final int MOST_SORTED = 50_000;

    private final Raster raster;
    private final double low;
    private final double high;
    private final Palette palette;

    ColourScale(Raster raster) {
        this.raster = raster;
        int rows = raster.y().length;
        long stride = 1 + (long) raster.x().length * rows / MOST_SORTED;
        double[] sorted = LongStream.iterate(0, at -> at < (long) raster.x().length * rows, at -> at + stride)
                .mapToDouble(at -> raster.values()[(int) (at / rows)][(int) (at % rows)])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        int clipped = (int) (CLIPPED * sorted.length);
        double least = sorted.length == 0 ? 0 : sorted[clipped];
        double most = sorted.length == 0 ? 1 : sorted[sorted.length - 1 - clipped];
        Scale scale = raster.colours();
        boolean twoSided = least < -0.2 * most && most > -0.2 * least && Double.isNaN(scale.min());
        low = twoSided ? -Math.max(-least, most) : Double.isNaN(scale.min()) ? least : scale.min();
        double top = twoSided ? -low : Double.isNaN(scale.max()) ? most : scale.max();
        high = top > low ? top : low + Math.max(1e-6, Math.abs(low) / 10);
        palette = twoSided ? Palette.CIVIDIS : Palette.VIRIDIS;
    }

    /** One pixel a cell; with {@code upward} the first row is at the bottom. */
    BufferedImage image(boolean upward) {
        int rows = raster.y().length;
        BufferedImage image = new BufferedImage(raster.x().length, rows, BufferedImage.TYPE_INT_RGB);
        for (int column = 0; column < image.getWidth(); column++) {
            for (int row = 0; row < rows; row++) {
                double value = raster.values()[column][row];
                image.setRGB(
                        column,
                        upward ? rows - 1 - row : row,
                        Double.isNaN(value) ? Palette.BLANK : palette.colour((value - low) / (high - low)));
            }
        }
        return image;
    }

    /** As {@link #image}, seen through against grey amplitudes on the same grid. A scale that starts at zero fades out toward it. */
    BufferedImage over(Raster amplitudes, double opacity, boolean upward) {
        BufferedImage image = image(upward);
        ColourScale grey = new ColourScale(amplitudes);
        for (int column = 0; column < image.getWidth(); column++) {
            for (int row = 0; row < image.getHeight(); row++) {
                double amplitude = amplitudes.values()[column][row];
                int under = Double.isNaN(amplitude)
                        ? Palette.BLANK
                        : Palette.mix(0xFFFFFF, 0, boosted(grey.share(amplitude)));
                int y = upward ? image.getHeight() - 1 - row : row;
                image.setRGB(
                        column,
                        y,
                        Double.isNaN(raster.values()[column][row])
                                ? under
                                : Palette.mix(
                                        under,
                                        image.getRGB(column, y),
                                        opacity
                                                * (low == 0
                                                        ? Math.min(1, 5 * share(raster.values()[column][row]))
                                                        : 1)));
            }
        }
        return image;
    }

    /** Without this, one strong reflection such as the sea floor would leave all the others grey. */
    private static double boosted(double share) {
        return 0.5 + Math.copySign(Math.sqrt(Math.abs(share - 0.5) / 2), share - 0.5);
    }

    private double share(double value) {
        return Math.max(0, Math.min(1, (value - low) / (high - low)));
    }

    Color colourOf(double value) {
        return Double.isNaN(value) ? Color.LIGHT_GRAY : new Color(palette.colour(share(value)));
    }

    /** Draws the bar under its title, with its ends and middle labelled. */
    void drawBar(Graphics2D graphics, double centre, double top, double width) {
        graphics.setColor(Theme.INK);
        centred(
                graphics,
                Theme.LABEL,
                raster.colours().unit().label(raster.colours().label()),
                centre,
                top + 12);
        for (int i = 0; i <= 2; i++) {
            centred(
                    graphics,
                    Theme.TICK,
                    Numbers.rounded(low + (high - low) * i / 2, 3),
                    centre + width * (i - 1) / 2,
                    top + 41);
        }
        BufferedImage bar = new BufferedImage(256, 1, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 256).forEach(i -> bar.setRGB(i, 0, palette.colour(i / 255.0)));
        graphics.drawImage(bar, (int) (centre - width / 2), (int) top + 18, (int) width, 11, null);
    }

    private static void centred(Graphics2D graphics, Font font, String text, double x, double baseline) {
        graphics.setFont(font);
        graphics.drawString(text, (float) (x - graphics.getFontMetrics().stringWidth(text) / 2.0), (float) baseline);
    }
}
