package org.clathra.calculators.common;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.clathra.api.Block;
import org.clathra.api.DepthUnit;
import org.clathra.api.Interval;
import org.clathra.api.Numbers;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;

/** The curves at a calculator's ports, joined, compared and put in words. It allocates, so it has no place in a per-sample loop. */
public final class PortCurves {
    /** Ports carry m/s; the physics takes km/s and s/km. */
    public static final double METRES_PER_KM = 1000;

    private PortCurves() {}

    /** One array from each block, end to end. */
    public static double[] join(List<Block> blocks, Function<Block, double[]> curve) {
        return blocks.stream().map(curve).flatMapToDouble(Arrays::stream).toArray();
    }

    /** The root mean square of modelled / observed - 1, in per cent. */
    public static double percentError(double[] modelled, double[] observed) {
        return 100 * Statistics.rootMeanSquare(Curves.of(observed.length, i -> modelled[i] / observed[i] - 1));
    }

    /** "0.32 ± 0.26": the mean and the standard deviation. */
    public static String meanAndDeviation(double[] values, int decimals) {
        Statistics statistics = Statistics.of(values);
        return statistics.count() == 0
                ? "-"
                : Numbers.fixed(statistics.mean(), decimals) + " ± " + Numbers.fixed(statistics.deviation(), decimals);
    }

    /** "50 to 80", in the user's unit. */
    public static String span(Interval interval, DepthUnit unit) {
        return Numbers.rounded(unit.fromMetres(interval.top()), 5) + " to "
                + Numbers.rounded(unit.fromMetres(interval.base()), 5);
    }

    /** Likewise to one decimal, for a table. */
    public static String roundedSpan(Interval interval, DepthUnit unit) {
        return Numbers.fixed(unit.fromMetres(interval.top()), 1) + " to "
                + Numbers.fixed(unit.fromMetres(interval.base()), 1);
    }
}
