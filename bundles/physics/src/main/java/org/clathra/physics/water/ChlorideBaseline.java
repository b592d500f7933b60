package org.clathra.physics.water;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.clathra.physics.Statistics;
import org.clathra.physics.numerics.BandedSystem;
import org.clathra.physics.signal.Curves;

/**
 * The chloride of the pore water in place: a smooth curve along the top of the samples, as hydrate can only freshen them.
 *
 * <p>It starts as a straight line, and is let bend step by step. A sample counts only while it lies within the scatter under the
 * curve, so the curve follows a slow change, but bridges a zone of freshened samples however thick.
 */
public final class ChlorideBaseline {
    /** The freedom of the curve. */
    public enum Shape {
        SMOOTH,
        LINE,
        CONSTANT
    }

    /** In deviations of the scatter: a sample further under the baseline has been freshened. */
    public static final double CLEARLY = 3;

    public static final int FEWEST_SAMPLES = 4;

    /** Titration is good to about this share. */
    private static final double LEAST_SCATTER = 0.004;

    /** Of the samples' level. More than this from one to the next is hydrate, where most of them hold some. */
    private static final double MOST_SCATTER = 0.015;

    /** In mM. */
    private static final double SEA_WATER = 559;

    private static final double SALTIER = 1.05;

    /** A sample is set against so many to each side. */
    private static final int NEIGHBOURS = 7;

    private static final int KNOTS = 80;
    private static final int ROUNDS = 12;

    private final double[] depths;
    private final double[] values;
    private final double top;
    private final double spacing;
    private final double scatter;
    private final Shape shape;
    private double[] levels = new double[KNOTS];

    /**
     * Fits at least one sample, in order of depth.
     *
     * @param length the shortest, in the unit of the depths, over which a smooth baseline follows a change
     */
    public ChlorideBaseline(double[] depths, double[] values, Shape shape, double length) {
        this.depths = depths;
        this.values = values;
        double span = depths[depths.length - 1] - depths[0];
        this.shape = span > 0 ? shape : Shape.CONSTANT;
        top = depths[0];
        spacing = span > 0 ? span / (KNOTS - 1) : 1;
        scatter = scatter(values);
        Arrays.fill(levels, Statistics.percentile(values, 80));
        // Quantile regression, by reweighted least squares.
        refine(
                Double.POSITIVE_INFINITY,
                3 * ROUNDS,
                excess -> (excess > 0 ? 0.85 : 0.15) / Math.sqrt(excess * excess + 0.25));
        DoubleUnaryOperator trust = excess -> excess < -CLEARLY ? 1e-9 : Math.min(1, 2 / Math.abs(excess));
        refine(Double.POSITIVE_INFINITY, ROUNDS, trust);
        for (double stiffer = 16; this.shape == Shape.SMOOTH && stiffer >= 1; stiffer /= 2) {
            refine(stiffer * length, ROUNDS, trust);
        }
    }

    /**
     * Which samples are too salty to belong to any baseline: drilling fluid, evaporation, or brine from growing hydrate. They are saltier
     * than sea water, and stand well above those around them. Many that agree with each other are a brine's own baseline instead.
     */
    public static boolean[] tooSalty(double[] values) {
        boolean[] salty = new boolean[values.length];
        for (int i = 0; i < values.length; i++) {
            if (!(values[i] > SALTIER * SEA_WATER)) {
                continue;
            }
            int from = Math.max(0, Math.min(i - NEIGHBOURS, values.length - 2 * NEIGHBOURS - 1));
            int to = Math.min(values.length, from + 2 * NEIGHBOURS + 1);
            int own = i;
            // The median slope carries the neighbours to the sample's own place, so that the end of a steady rise is no
            // outlier.
            double slope = Statistics.median(IntStream.range(from, to)
                    .boxed()
                    .flatMapToDouble(
                            a -> IntStream.range(a + 1, to).mapToDouble(b -> (values[b] - values[a]) / (b - a)))
                    .toArray());
            double around = Statistics.median(IntStream.range(from, to)
                    .mapToDouble(k -> values[k] + slope * (own - k))
                    .toArray());
            salty[i] = values[i] > SALTIER * Math.max(SEA_WATER, around);
        }
        double[] apart = IntStream.range(0, values.length)
                .filter(i -> salty[i])
                .mapToDouble(i -> values[i])
                .toArray();
        boolean agree = 4 * apart.length > values.length
                && Statistics.median(Curves.of(apart.length - 1, i -> Math.abs(apart[i + 1] / apart[i] - 1)))
                        < 2 * MOST_SCATTER;
        return agree ? new boolean[values.length] : salty;
    }

    /** The standard deviation of samples that hold no hydrate, from how far each lies from its neighbours. */
    public static double scatter(double[] values) {
        double level = Statistics.median(values);
        double quartile = Statistics.percentile(
                IntStream.range(1, values.length - 1)
                        .mapToDouble(i -> Math.abs(values[i] - (values[i - 1] + values[i + 1]) / 2))
                        .toArray(),
                25);
        // The lower quartile is used, as many may be freshened.
        // A quarter of a normal distribution lies within 0.32 deviations, and these differences have 1.22 times that of
        // one sample.
        double deviation = Double.isNaN(quartile) ? 0 : quartile / (0.32 * 1.22);
        return Math.max(LEAST_SCATTER * level, Math.min(MOST_SCATTER * level, deviation));
    }

    private void refine(double length, int rounds, DoubleUnaryOperator weightOfExcess) {
        for (int round = 0; round < rounds; round++) {
            double[] weights = new double[depths.length];
            for (int i = 0; i < weights.length; i++) {
                weights[i] = weightOfExcess.applyAsDouble((values[i] - at(depths[i])) / scatter);
            }
            levels = smoothed(weights, length);
        }
    }

    /** Whittaker's smoother: least squares with a penalty on curvature, whose kernel reaches about a quarter of the length each way. */
    private double[] smoothed(double[] weights, double length) {
        BandedSystem normal = new BandedSystem(KNOTS, 2);
        double[] right = new double[KNOTS];
        double perKnot = Arrays.stream(weights).sum() / KNOTS;
        double stiffness = perKnot * Math.pow(Math.min(6 * KNOTS, length / 4 / spacing), 4);
        double[] difference = shape == Shape.CONSTANT ? new double[] {1, -1} : new double[] {1, -2, 1};
        for (int k = 0; k + difference.length <= KNOTS; k++) {
            normal.addProducts(k, stiffness, difference);
        }
        for (int i = 0; i < depths.length; i++) {
            int knot = knotAbove(depths[i]);
            double lower = (depths[i] - top) / spacing - knot;
            normal.addProducts(knot, weights[i], 1 - lower, lower);
            right[knot] += weights[i] * (1 - lower) * (values[i] - values[0]);
            right[knot + 1] += weights[i] * lower * (values[i] - values[0]);
        }
        return Curves.map(normal.solve(right), level -> level + values[0]);
    }

    private int knotAbove(double depth) {
        return (int) Math.max(0, Math.min(KNOTS - 2, (depth - top) / spacing));
    }

    /** Level beyond the samples. */
    public double at(double depth) {
        int knot = knotAbove(depth);
        double lower = Math.max(0, Math.min(1, (depth - top) / spacing - knot));
        return levels[knot] + lower * (levels[knot + 1] - levels[knot]);
    }

    /**
     * The baseline at each depth of a log in which NaN is no sample. It ends a little beyond the samples, and is all NaN if they are too few.
     *
     * @param length as in the constructor; by default a tenth of the sampled depths, and six samples at least
     */
    public static double[] along(double[] axis, double[] chloride, Shape shape, Optional<Double> length) {
        int[] all = IntStream.range(0, axis.length)
                .filter(i -> !Double.isNaN(chloride[i]))
                .toArray();
        boolean[] salty = tooSalty(Curves.of(all.length, k -> chloride[all[k]]));
        int[] rows = IntStream.range(0, all.length)
                .filter(k -> !salty[k])
                .map(k -> all[k])
                .toArray();
        if (rows.length < FEWEST_SAMPLES) {
            return Curves.map(axis, depth -> Double.NaN);
        }
        double[] depths = Curves.of(rows.length, k -> axis[rows[k]]);
        double span = depths[rows.length - 1] - depths[0];
        ChlorideBaseline curve = new ChlorideBaseline(
                depths,
                Curves.of(rows.length, k -> chloride[rows[k]]),
                shape,
                length.orElse(span * Math.max(0.1, 6.0 / rows.length)));
        return Curves.map(
                axis,
                depth -> depth >= axis[all[0]] - span / 20 && depth <= axis[all[all.length - 1]] + span / 20
                        ? curve.at(depth)
                        : Double.NaN);
    }
}
