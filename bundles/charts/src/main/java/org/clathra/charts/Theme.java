package org.clathra.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;
import org.clathra.api.report.Series;

/** The look that all charts share. The colours are Okabe and Ito's, which colour-blind readers can tell apart. */
final class Theme {
    static final Color INK = new Color(0x222222);
    static final Color GRID = new Color(0xE2E2E2);
    static final Color FRAME = new Color(0x777777);
    static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    static final Font TICK = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

    private Theme() {}

    static Color colour(Series.Tone tone) {
        return switch (tone) {
            case OBSERVED -> INK;
            case MODELLED -> new Color(0xD55E00);
            case HYDRATE -> new Color(0x009E73);
            case WATER -> new Color(0x0072B2);
            case GAS -> new Color(0xCC79A7);
            case ALTERNATIVE -> new Color(0xE69F00);
            case MUTED -> new Color(0x999999);
        };
    }

    static Color translucent(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
    }

    static Stroke solid(float width) {
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
    }

    static Stroke dashed(float width) {
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);
    }
}
