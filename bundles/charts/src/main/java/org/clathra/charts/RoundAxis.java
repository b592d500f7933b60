package org.clathra.charts;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clathra.api.Numbers;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;

/** A linear axis with ticks at 1, 2 or 5 times a power of ten, labelled alike in every locale. */
final class RoundAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;
    private static final double PIXELS_PER_TICK = 36;
    private static final int MOST_TICKS = 12;

    RoundAxis(String label) {
        super(label);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        double pixels = RectangleEdge.isTopOrBottom(edge) ? area.getWidth() : area.getHeight();
        double least = getRange().getLength()
                / Math.max(
                        2,
                        Math.min(
                                MOST_TICKS,
                                pixels
                                        / (RectangleEdge.isTopOrBottom(edge)
                                                ? 1.4 * PIXELS_PER_TICK
                                                : PIXELS_PER_TICK)));
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double step = power
                * DoubleStream.of(1, 2, 5)
                        .filter(factor -> factor * power >= least)
                        .findFirst()
                        .orElse(10);
        double first = Math.ceil(getLowerBound() / step - 1e-9);
        return IntStream.rangeClosed(0, MOST_TICKS)
                .mapToDouble(i -> (first + i) * step)
                .filter(value -> value <= getUpperBound() + 1e-9 * step)
                .mapToObj(value -> Axes.tick(edge, value, Numbers.rounded(value, 8)))
                .toList();
    }
}
