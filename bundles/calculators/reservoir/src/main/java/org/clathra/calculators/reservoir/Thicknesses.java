package org.clathra.calculators.reservoir;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clathra.calculators.common.Curves;
import org.clathra.physics.Statistics;

/** The vertical thickness that samples stand for, and that which lies between them without data. */
final class Thicknesses {
    /** Rows further apart than this many usual steps have a gap between them. */
    private static final double GAP = 1.6;

    private Thicknesses() {}

    /**
     * What is missing from a log.
     *
     * @param span from the first sample that has a value to the last
     * @param bridged what the short gaps would add, if each is like the mean of the samples at its ends
     */
    record Gaps(double thickness, double span, double bridged) {}

    /** Each sample reaches half way to its neighbours, or half a usual step into a gap or past an end. */
    static double[] ofSamples(double[] axis, double[] vertical) {
        if (axis.length < 2) {
            return Curves.of(axis.length, i -> Double.NaN);
        }
        double[] steps = Curves.of(axis.length - 1, i -> axis[i + 1] - axis[i]);
        double usual = Statistics.median(steps);
        IntToDoubleFunction half = i -> {
            int step = Math.max(0, Math.min(steps.length - 1, i));
            double along = i == step && steps[step] <= GAP * usual ? steps[step] : usual;
            return along / 2 * (Math.abs(vertical[step + 1] - vertical[step]) / steps[step]);
        };
        return Curves.of(axis.length, i -> half.applyAsDouble(i - 1) + half.applyAsDouble(i));
    }

    /** The amounts are each sample's share, or NaN. */
    static Gaps gaps(double[] axis, double[] vertical, double[] amounts, double longest) {
        double[] cells = ofSamples(axis, vertical);
        double usual = Statistics.median(Curves.of(axis.length - 1, i -> axis[i + 1] - axis[i]));
        int[] rows = IntStream.range(0, axis.length)
                .filter(i -> !Double.isNaN(amounts[i]))
                .toArray();
        double thickness = 0;
        double span = 0;
        double bridged = 0;
        for (int k = 1; k < rows.length; k++) {
            int above = rows[k - 1];
            int below = rows[k];
            double between = Math.abs(vertical[below] - vertical[above]);
            span += between;
            if (below > above + 1 || axis[below] - axis[above] > GAP * usual) {
                double gap = Math.max(0, between - (cells[above] + cells[below]) / 2);
                thickness += gap;
                bridged += gap > 0 && gap <= longest
                        ? gap
                                * (amounts[above] + amounts[below])
                                / Math.max(cells[above] + cells[below], Double.MIN_NORMAL)
                        : 0;
            }
        }
        return new Gaps(thickness, span, bridged);
    }
}
