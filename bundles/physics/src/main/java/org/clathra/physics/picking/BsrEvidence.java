package org.clathra.physics.picking;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.physics.Statistics;
import org.clathra.physics.numerics.Vectors;
import org.clathra.physics.signal.Blur;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Stretch;

/**
 * How much each point of a flattened section looks like a BSR. The section is traces by the steps of a {@link BsrWindow}, with a fall in impedance as a peak.
 * Slopes are in ms a km against the sea floor, and lengths along the line in m.
 */
final class BsrEvidence {
    /** Strata are followed over so much to each side, and at slopes up to this. */
    private static final double STRATA_REACH = 600;

    private static final int STEEPEST = 160;
    private static final int SLOPE_STEP = 8;

    /** Strata are damped from the first of these slopes, and all but removed from the second. */
    private static final double GENTLE = 12;

    private static final double STEEP = 28;
    private static final double DAMPING = 0.9;

    /** In steps: the deviations of the bells over which a dip, and the usual size of the reflections, are measured. */
    private static final double DIP_WINDOW = 12;

    private static final double GAIN_WINDOW = 18;
    private static final double GAIN_REACH = 200;

    /** In deviations: no reflection counts for more, so that one bright sand cannot outvote a long, weak reflector. */
    private static final double CLIP = 3;

    /** As a share of a trace's mean size: a quieter zone is not raised further, or its noise would pass for a reflector. */
    private static final double LEAST_SIZE = 0.8;

    /** Gas brightens the strata under a BSR. The logarithm of that rise counts by this share. */
    private static final double BRIGHTENING = 0.2;

    /** In steps to each side; and the logarithm of a rise that strata show anywhere. */
    private static final int BRIGHT_WINDOW = 15;

    private static final double USUAL_RISE = 0.3;

    /** A BSR is stacked over segments of this length, at slopes up to this. */
    static final double SEGMENT = 1400;

    private static final int BSR_SLOPE = 8;

    /** In steps: the deviation of the bell over which the other segments set the scale. */
    private static final double OTHERS = 100;

    /** In units of the reflections: where even strata cancel in every other segment, what they leave in one is still no reflector. */
    private static final double LEAST_SCALE = 0.06;

    /** In steps: a wavelet's side lobes lie within this of its main one. */
    private static final int LOBES = 12;

    /** In units of the reflections around each point, after the strata are damped. */
    final double[][] strength;

    /** The mean of that along the best segment through each point, in deviations of the segments at other times. */
    final double[][] significance;

    private final double[][] section;
    private final double spacing;

    BsrEvidence(double[][] section, double spacing) {
        this.section = section;
        this.spacing = spacing;
        double[][] damped = withoutStrata();
        double[][] balanced = balanced(damped, LEAST_SIZE);
        double[][] energy = Blur.across(
                Stream.of(damped)
                        .map(trace -> Curves.map(trace, value -> value * value))
                        .toArray(double[][]::new),
                values -> Blur.box(values, 1));
        strength = IntStream.range(0, section.length)
                .mapToObj(trace -> strength(balanced[trace], energy[trace]))
                .toArray(double[][]::new);
        significance = significance();
    }

    private int traces(double length) {
        return (int) Math.max(2, Math.round(length / spacing));
    }

    private double stepsATrace(double slope) {
        return slope * spacing / 1000 / BsrWindow.STEP;
    }

    /** Takes from each point the stack along its strongest dip, unless that follows the sea floor. */
    private double[][] withoutStrata() {
        int steps = section[0].length;
        double[][] most = new double[section.length][steps];
        double[][] strata = new double[section.length][steps];
        double[][] steepness = new double[section.length][steps];
        SlantStack stack = new SlantStack(section, traces(STRATA_REACH));
        double[] squares = new double[steps];
        for (int slope = -STEEPEST; slope <= STEEPEST; slope += SLOPE_STEP) {
            double[][] means = stack.along(stepsATrace(slope));
            double share = Math.max(0, Math.min(1, (Math.abs(slope) - GENTLE) / (STEEP - GENTLE)));
            for (int trace = 0; trace < section.length; trace++) {
                double[] along = means[trace];
                double[] best = most[trace];
                for (int step = 0; step < steps; step++) {
                    squares[step] = along[step] * along[step];
                }
                double[] energy = Blur.bell(squares, DIP_WINDOW);
                for (int step = 0; step < steps; step++) {
                    if (energy[step] > best[step]) {
                        best[step] = energy[step];
                        strata[trace][step] = along[step];
                        steepness[trace][step] = share;
                    }
                }
            }
        }
        return IntStream.range(0, section.length)
                .mapToObj(trace -> {
                    double[] share = Blur.bell(steepness[trace], 3);
                    return Curves.of(steps, step -> section[trace][step] - DAMPING * share[step] * strata[trace][step]);
                })
                .toArray(double[][]::new);
    }

    /** Over the running deviation, which for normal values is 1.25 times their mean size. */
    private double[][] balanced(double[][] traces, double least) {
        double[][] sizes = Blur.across(
                Stream.of(traces)
                        .map(trace -> Blur.bell(Curves.map(trace, Math::abs), GAIN_WINDOW))
                        .toArray(double[][]::new),
                values -> Blur.bell(values, GAIN_REACH / spacing));
        return IntStream.range(0, traces.length)
                .mapToObj(trace -> Curves.of(
                        traces[trace].length,
                        step -> traces[trace][step] / (1.25 * Math.hypot(least, sizes[trace][step]))))
                .toArray(double[][]::new);
    }

    private static double[] strength(double[] trace, double[] energy) {
        double[] running = Blur.box(energy, BRIGHT_WINDOW);
        return Curves.of(trace.length, step -> {
            // The window below begins just above the point, and the one above ends clear of its wavelet.
            int below = step + BRIGHT_WINDOW - 3;
            int above = step - BRIGHT_WINDOW - 7;
            double rise = above < BRIGHT_WINDOW || below + BRIGHT_WINDOW >= trace.length
                    ? 0
                    : Math.log(running[below] / running[above]) / 2 - USUAL_RISE;
            return clipped(trace[step], CLIP) + (rise > 0 ? BRIGHTENING * Math.min(1, rise) : 0);
        });
    }

    /** It follows the value near zero, and never passes the limit. */
    private static double clipped(double value, double limit) {
        return value / Math.sqrt(1 + 0.7 * value * value / (limit * limit));
    }

    private double[][] significance() {
        int reach = traces(SEGMENT / 2);
        SlantStack stack = new SlantStack(strength, reach);
        double[][] level = stack.along(0);
        double[][] best = Stream.of(level).map(double[]::clone).toArray(double[][]::new);
        for (int slope : new int[] {-BSR_SLOPE, -BSR_SLOPE / 2, BSR_SLOPE / 2, BSR_SLOPE}) {
            double[][] means = stack.along(stepsATrace(slope));
            for (int trace = 0; trace < best.length; trace++) {
                for (int step = 0; step < best[trace].length; step++) {
                    best[trace][step] = Math.max(best[trace][step], means[trace][step] * (1 - Math.abs(slope) / 100.0));
                }
            }
        }
        double[] middles = new double[level.length];
        double[][] squares = new double[level.length][];
        for (int trace = 0; trace < level.length; trace++) {
            double[] own = strength[trace];
            double[] live = Curves.where(level[trace], step -> !Double.isNaN(own[step]));
            double middle = Statistics.median(live);
            // The BSR itself must not widen the scale, so nothing counts for more than three deviations.
            double limit = 3 * 1.48 * Statistics.median(Curves.map(live, value -> Math.abs(value - middle)));
            middles[trace] = middle;
            squares[trace] = Blur.bell(
                    Curves.map(live, value -> Math.pow(Math.min(limit, Math.abs(value - middle)), 2)), OTHERS);
        }
        double[][] variances = Blur.across(squares, values -> Blur.bell(values, reach / 2.0));
        return IntStream.range(0, best.length)
                .mapToObj(trace -> Curves.of(
                        best[trace].length,
                        step -> Double.isNaN(strength[trace][step])
                                ? Double.NaN
                                : wholeness(trace, reach)
                                        * (best[trace][step] - middles[trace])
                                        / Math.max(LEAST_SCALE, Math.sqrt(variances[trace][step]))))
                .toArray(double[][]::new);
    }

    /** At each trace, from 0 where the strata around a path are parallel to it, toward 1 where it cuts across them. */
    double[] crossing(double[] path) {
        int around = 80;
        int own = 10;
        double[][] balanced = balanced(section, 0);
        double[][] hung = IntStream.range(0, path.length)
                .mapToObj(trace -> Curves.of(2 * around + 1, k -> {
                    int step = (int) Math.round(path[trace]) + k - around;
                    return Math.abs(k - around) <= own || step < 0 || step >= balanced[trace].length
                            ? Double.NaN
                            : clipped(balanced[trace][step], 2);
                }))
                .toArray(double[][]::new);
        int reach = traces(STRATA_REACH);
        SlantStack stack = new SlantStack(hung, reach);
        IntFunction<double[]> energy = slope -> Blur.box(
                Stream.of(stack.along(stepsATrace(slope)))
                        .mapToDouble(trace -> Vectors.dot(trace, trace))
                        .toArray(),
                reach);
        double[] parallel = energy.apply(0);
        double[] most = parallel.clone();
        for (int slope = -STEEPEST; slope <= STEEPEST; slope += SLOPE_STEP) {
            double[] along = energy.apply(slope);
            Arrays.setAll(most, trace -> Math.max(most[trace], along[trace]));
        }
        return Curves.of(path.length, trace -> most[trace] > 0 ? 1 - parallel[trace] / most[trace] : 0);
    }

    /**
     * The strongest opposite swing beside a stretch of a path, over the reflection on it. Well above 1, the path follows only a side lobe
     * of a reflector that has the sea floor's polarity.
     */
    double opposite(int[] path, Stretch stretch) {
        double[] stack = Curves.of(
                2 * LOBES + 1,
                k -> stretch.indexes()
                        .filter(trace -> path[trace] + k >= LOBES && path[trace] + k - LOBES < section[trace].length)
                        .mapToDouble(trace -> section[trace][path[trace] + k - LOBES])
                        .filter(Double::isFinite)
                        .sum());
        return -Statistics.of(stack).min() / Statistics.of(stack).max();
    }

    /** At the end of a line a segment is short, and the strata are poorly damped, so it counts for less. */
    private double wholeness(int trace, int reach) {
        int traces = Math.min(section.length - 1, trace + reach) - Math.max(0, trace - reach) + 1;
        return Math.sqrt((double) traces / Math.min(section.length, 2 * reach + 1));
    }
}
