package org.clathra.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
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

    /** About the origin. Its shape tells series apart in grey print too. */
    static Shape marker(Series.Tone tone, double radius) {
        int corners = switch (tone) {
            case ALTERNATIVE, MODELLED -> 3;
            case HYDRATE, GAS -> 4;
            default -> 0;
        };
        double turn = switch (tone) {
            case MODELLED -> Math.PI;
            case HYDRATE -> Math.PI / 4;
            default -> 0;
        };
        if (corners == 0) {
            return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
        }
        Path2D polygon = new Path2D.Double();
        polygon.moveTo(1.3 * radius * Math.sin(turn), -1.3 * radius * Math.cos(turn));
        for (int k = 1; k < corners; k++) {
            double angle = turn + 2 * Math.PI * k / corners;
            polygon.lineTo(1.3 * radius * Math.sin(angle), -1.3 * radius * Math.cos(angle));
        }
        polygon.closePath();
        return polygon;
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
