package org.clathra.charts;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clathra.api.Numbers;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;

/** A logarithmic axis ruled as log paper is. JFreeChart's own labels short ranges with powers like 10^0.25. */
final class DecadeAxis extends LogAxis {
    private static final long serialVersionUID = 1L;
    private static final double PIXELS_PER_LABEL = 30;
    /** From the densest labelling of a decade to the sparsest, each with its narrowest gap in decades. */
    private static final List<Map.Entry<Set<Integer>, Double>> LABELLINGS = List.of(
            Map.entry(Set.of(10, 12, 15, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90), 0.046),
            Map.entry(Set.of(10, 15, 20, 30, 40, 50, 70), 0.097),
            Map.entry(Set.of(10, 20, 50), 0.3),
            Map.entry(Set.of(10, 30), 0.47),
            Map.entry(Set.of(10), 0.0));

    DecadeAxis(String label) {
        super(label);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean horizontal = RectangleEdge.isTopOrBottom(edge);
        double pixelsPerDecade =
                (horizontal ? area.getWidth() : area.getHeight()) / Math.log10(getUpperBound() / getLowerBound());
        Set<Integer> labelled = LABELLINGS.stream()
                .filter(option -> option.getValue() == 0 || option.getValue() * pixelsPerDecade >= PIXELS_PER_LABEL)
                .findFirst()
                .orElseThrow()
                .getKey();
        int decadesPerLabel = (int) Math.ceil(PIXELS_PER_LABEL / Math.max(pixelsPerDecade, 0.1));

        List<NumberTick> ticks = new ArrayList<>();
        for (int decade = (int) Math.floor(Math.log10(getLowerBound()));
                decade <= Math.log10(getUpperBound());
                decade++) {
            for (int tenths = 10; tenths < 100; tenths++) {
                double value = tenths * Math.pow(10, decade - 1);
                boolean label = labelled.contains(tenths) && decade % decadesPerLabel == 0;
                if ((label || (tenths % 10 == 0 && decadesPerLabel == 1))
                        && getRange().contains(value)) {
                    ticks.add(Axes.tick(edge, value, label ? Numbers.rounded(value, 2) : ""));
                }
            }
        }
        return ticks;
    }
}
