package org.clathra.physics.logs;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.clathra.physics.Statistics;
import org.clathra.physics.numerics.Vectors;
import org.clathra.physics.signal.Curves;

/**
 * Predicts a density log where the hole is bad, from where it is good.
 *
 * @param depth in m
 * @param bad whether the log cannot be trusted at a sample
 */
public record DensityRepair(double[] depth, double[] density, IntPredicate bad) {
    /** In m: the length of the mean that makes a trend. */
    private static final double TREND = 20;

    /** Keeps the regression solvable where a log is constant, or repeats another. It is a share of each log's own variance. */
    private static final double RIDGE = 1e-3;

    /** A trough lies under the trend by so many times the median miss in good hole, which is about one standard deviation. */
    private static final double TROUGH = 1.5;

    private double[] inGoodHole(double[] log) {
        return Curves.where(log, i -> !bad.test(i) && !Double.isNaN(density[i]));
    }

    private double[] trend(double[] samples) {
        return LogFilters.bridged(depth, LogFilters.smoothed(depth, samples, TREND));
    }

    /** The trend of the good hole above and below. */
    public double[] fromGoodHole() {
        return trend(inGoodHole(density));
    }

    /**
     * With the troughs of the density that touch bad hole counted as bad too. The tool averages over about half a metre, and its pad rides over the
     * ledges of a washout, so a false reading reaches beyond what the caliper shows.
     *
     * @param reach in m: how far from bad hole a trough is followed
     */
    public DensityRepair withFlanks(double reach) {
        double[] misses = misses(fromGoodHole());
        double limit = TROUGH * Statistics.median(Curves.map(misses, Math::abs));
        boolean[] wider = new boolean[depth.length];
        for (int step = -1; step <= 1; step += 2) {
            double edge = Double.NaN;
            for (int i = step > 0 ? 0 : depth.length - 1; i >= 0 && i < depth.length; i += step) {
                edge = bad.test(i)
                        ? depth[i]
                        : misses[i] > limit && Math.abs(depth[i] - edge) <= reach ? edge : Double.NaN;
                wider[i] |= !Double.isNaN(edge);
            }
        }
        return new DensityRepair(depth, density, i -> wider[i]);
    }

    /** That trend, plus the bedding that other logs show, by a linear regression in the good hole. */
    public double[] fromLogs(List<double[]> logs) {
        double[] trend = fromGoodHole();
        double[] wanted = aboutTrend(inGoodHole(density), trend);
        List<double[]> terms = logs.stream()
                .map(log -> aboutTrend(log, trend(inGoodHole(log))))
                .toList();
        List<double[]> fitted = terms.stream()
                .map(term -> Curves.of(term.length, i -> bad.test(i) || Double.isNaN(density[i]) ? 0 : term[i]))
                .toList();
        RealMatrix normal = new Array2DRowRealMatrix(terms.size(), terms.size());
        for (int k = 0; k < terms.size(); k++) {
            for (int l = 0; l < terms.size(); l++) {
                double product = Vectors.dot(fitted.get(k), fitted.get(l));
                normal.setEntry(k, l, k != l ? product : product > 0 ? (1 + RIDGE) * product : 1);
            }
        }
        double[] slopes = new LUDecomposition(normal, 0)
                .getSolver()
                .solve(new ArrayRealVector(Curves.of(terms.size(), k -> Vectors.dot(fitted.get(k), wanted))))
                .toArray();
        return Curves.of(
                trend.length,
                i -> trend[i]
                        + IntStream.range(0, slopes.length)
                                .mapToDouble(k -> slopes[k] * terms.get(k)[i])
                                .sum());
    }

    /** 0 where either is missing. */
    private static double[] aboutTrend(double[] log, double[] trend) {
        return Curves.of(log.length, i -> Double.isNaN(log[i] - trend[i]) ? 0 : log[i] - trend[i]);
    }

    /** The trend of the cores' density, between the first core and the last; NaN beyond. */
    public double[] fromCores(double[] cores) {
        Statistics cored = Statistics.of(Curves.where(depth, i -> !Double.isNaN(cores[i])));
        return Curves.where(
                trend(cores), i -> depth[i] >= cored.min() - TREND / 2 && depth[i] <= cored.max() + TREND / 2);
    }

    /** A prediction less the log, where the hole is good. */
    public double[] misses(double[] predicted) {
        return inGoodHole(Curves.of(density.length, i -> predicted[i] - density[i]));
    }

    /** A washout can only lower the reading, so a sample that is denser than its prediction is kept. */
    public double[] repaired(double[] predicted) {
        return Curves.of(density.length, i -> bad.test(i) && predicted[i] > density[i] ? predicted[i] : density[i]);
    }
}
