package org.clathra.physics.calibration;

import static org.clathra.physics.SiteFrame.RT;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.clathra.physics.Statistics;
import org.clathra.physics.numerics.Student;
import org.clathra.physics.numerics.Vectors;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Sampling;

/**
 * The resistivity of a well's plain sediment, as means over a few metres, with what its beds' porosity and clay explain taken out.
 * Each array has one value for each bin that holds such sediment.
 *
 * @param values ln Rt over the textbook's
 * @param filled the share of each bin that is plain sediment in good hole
 * @param logPorosity of the porosity's trend
 */
record ResistivityBins(double[] depths, double[] values, double[] filled, double[] logPorosity) {
    /** In m: the least length of a bin. */
    static final double LENGTH = 5;

    private static final int MOST_BINS = 300;
    private static final int[] TERMS = {SiteSamples.CLAY, SiteSamples.TIGHT, SiteSamples.OPEN};

    /** In ln Rt: no log repeats better than this. */
    private static final double LEAST_SCATTER = 0.02;

    /** The weight says how far each sample is plain sediment, from 0 to 1. */
    static ResistivityBins of(SiteSamples samples, SiteModel model, double[] plain) {
        Statistics span = Statistics.of(samples.logs.depth());
        double length = Math.max(LENGTH, (span.max() - span.min()) / MOST_BINS);
        Sampling bins = new Sampling(span.min(), length, 2 + (int) ((span.max() - span.min()) / length));
        double[] excess = Curves.of(samples.size, i -> model.excess(samples, i)[RT]);
        double[] weights = plain.clone();
        double[] left = excess;
        // The chain's own fit counts only one reading in 10 m, so it leaves much of each bed's effect unexplained.
        for (int round = 0; round < 4; round++) {
            left = withoutBeds(samples, excess, weights);
            double[] now = left;
            double scatter = Math.max(
                    LEAST_SCATTER,
                    Statistics.median(Curves.where(Curves.map(now, Math::abs), i -> plain[i] > 0.5))
                            / Student.QUARTILE);
            Arrays.setAll(weights, i -> plain[i] / (1 + Math.pow(now[i] / scatter, 2) / 4));
        }
        double[] residual = left;
        Baseline line = model.baselines().get(RT);
        int[] bin = IntStream.range(0, samples.size)
                .map(i -> bins.above(samples.depth(i)))
                .toArray();
        double[] totals = sums(bins, bin, i -> weights[i]);
        double[] counts = sums(bins, bin, i -> 1);
        int[] kept = IntStream.range(0, bins.count())
                .filter(k -> totals[k] > 0.1 * counts[k])
                .toArray();
        List<double[]> means = List.<IntToDoubleFunction>of(
                        samples::depth,
                        i -> residual[i]
                                + line.at(
                                        samples.depth(i),
                                        new double[] {samples.covariates[i][SiteSamples.DEPTH], 0, 0, 0}),
                        i -> Math.log(samples.usualPorosity[i]))
                .stream()
                .map(value -> sums(bins, bin, i -> weights[i] > 0 ? weights[i] * value.applyAsDouble(i) : 0))
                .map(sum -> Curves.of(kept.length, k -> sum[kept[k]] / totals[kept[k]]))
                .toList();
        return new ResistivityBins(
                means.get(0),
                means.get(1),
                Curves.of(kept.length, k -> totals[kept[k]] / counts[kept[k]]),
                means.get(2));
    }

    private static double[] sums(Sampling bins, int[] bin, IntToDoubleFunction value) {
        double[] sums = new double[bins.count()];
        IntStream.range(0, bin.length).forEach(i -> sums[bin[i]] += value.applyAsDouble(i));
        return sums;
    }

    /** Takes out a weighted regression on clay and porosity. Its constant stays in, as the baselines have set the level. */
    private static double[] withoutBeds(SiteSamples samples, double[] excess, double[] weights) {
        RealMatrix normal =
                MatrixUtils.createRealIdentityMatrix(TERMS.length + 1).scalarMultiply(0.01);
        double[] right = new double[TERMS.length + 1];
        double[][] rows = IntStream.range(0, samples.size)
                .mapToObj(i -> Curves.of(right.length, k -> k < TERMS.length ? samples.covariates[i][TERMS[k]] : 1))
                .toArray(double[][]::new);
        for (int i = 0; i < samples.size; i++) {
            for (int k = 0; k < right.length && weights[i] > 0; k++) {
                right[k] += weights[i] * rows[i][k] * excess[i];
                for (int l = 0; l < right.length; l++) {
                    normal.addToEntry(k, l, weights[i] * rows[i][k] * rows[i][l]);
                }
            }
        }
        double[] terms = new LUDecomposition(normal, 0).getSolver().getInverse().operate(right);
        terms[TERMS.length] = 0;
        return Curves.of(samples.size, i -> excess[i] - Vectors.dot(terms, rows[i]));
    }

    int size() {
        return depths.length;
    }

    /**
     * A series on the bins as independent errors of unit variance, if it is white noise on a random walk: the innovations of Kalman's filter.
     *
     * @param noise the deviation of a full bin
     * @param wander the deviation of the walk over 100 m
     */
    Whitening whitening(double noise, double wander) {
        double[] gains = new double[size()];
        double[] deviations = new double[size()];
        // The first level may be anything.
        double variance = 100;
        for (int k = 0; k < size(); k++) {
            variance += k == 0 ? 0 : wander * wander * (depths[k] - depths[k - 1]) / 100;
            double total = variance + noise * noise / filled[k];
            gains[k] = variance / total;
            deviations[k] = Math.sqrt(total);
            variance *= 1 - gains[k];
        }
        return new Whitening(gains, deviations);
    }

    /** See {@link #whitening}. */
    record Whitening(double[] gains, double[] deviations) {
        double[] of(double[] series) {
            double[] white = new double[series.length];
            double level = 0;
            for (int k = 0; k < series.length; k++) {
                white[k] = (series[k] - level) / deviations[k];
                level += gains[k] * (series[k] - level);
            }
            return white;
        }

        /** Half the logarithm of the determinant of the series' covariance. */
        double logScale() {
            return Arrays.stream(deviations).map(Math::log).sum();
        }
    }
}
