package org.clathra.workbench.paint;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.clathra.api.Numbers;
import org.clathra.charts.colour.Palette;
import org.clathra.charts.draw.Ink;
import org.clathra.charts.draw.Ticks;
import org.clathra.physics.Statistics;

/** How values become colours. */
public record Shading(String label, Palette palette, double low, double high) {
    static final int BAR_HEIGHT = 42;

    /** Ends that suit some samples. Those that swing about zero get even ends, which the few strongest exceed. */
    public static Shading of(String label, double[] samples) {
        if (samples.length == 0) {
            return new Shading(label, Palette.VIRIDIS, 0, 1);
        }
        Statistics all = Statistics.of(samples);
        if (all.min() < -0.2 * all.max() && all.max() > -0.2 * all.min()) {
            double usual = Statistics.percentile(
                    Arrays.stream(samples)
                            .map(Math::abs)
                            .filter(size -> size > 0)
                            .toArray(),
                    99);
            double end = Double.parseDouble(Numbers.rounded(usual, 2));
            return new Shading(label, Palette.TWO_SIDED, -end, end);
        }
        // Hydrate is rare, so a scale from zero must reach the highest sample.
        boolean sparse = all.min() == 0;
        double[] ends = Ticks.around(
                sparse ? 0 : Statistics.percentile(samples, 0.2),
                sparse ? (all.max() > 0 ? all.max() : 1) : Statistics.percentile(samples, 99.8));
        return new Shading(label, Palette.VIRIDIS, ends[0], ends[1]);
    }

    public Shading with(Palette other) {
        return new Shading(label, other, low, high);
    }

    /** A gain narrows the scale toward zero if it reaches that, and else toward its middle. */
    public Shading gained(double gain) {
        double still = low <= 0 && high >= 0 ? 0 : (low + high) / 2;
        return new Shading(label, palette, still + (low - still) / gain, still + (high - still) / gain);
    }

    double share(double value) {
        return (value - low) / (high - low);
    }

    int colour(double value) {
        return Double.isNaN(value) ? Palette.BLANK : palette.colour(share(value));
    }

    void drawBar(Ink ink, double centre, double width) {
        ink.text(ink.fitted(label, Ink.SMALL, width + 40), Ink.SMALL, Ink.TEXT, centre, 12, Ink.CENTRE);
        BufferedImage bar = new BufferedImage(256, 1, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 256).forEach(i -> bar.setRGB(i, 0, palette.colour(i / 255.0)));
        Rectangle box = new Rectangle((int) (centre - width / 2), 16, (int) width, 9);
        ink.graphics().drawImage(bar, box.x, box.y, box.width, box.height, null);
        ink.draw(box, Ink.FRAME, Ink.stroke(0.5f, false));
        for (int i = 0; i <= 2; i++) {
            ink.text(
                    Numbers.rounded(low + (high - low) * i / 2, 4),
                    Ink.SMALL,
                    Ink.TEXT,
                    centre + width * (i - 1) / 2,
                    37,
                    Ink.CENTRE);
        }
    }
}
