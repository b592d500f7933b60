package org.clathra.physics.calibration;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.clathra.physics.Statistics;
import org.clathra.physics.numerics.Tridiagonal;
import org.clathra.physics.numerics.Vectors;
import org.clathra.physics.signal.Sampling;

/**
 * A log's water-bearing level: a random walk with depth, whose steps are heavy-tailed so that it can follow a change of
 * formation, plus a straight function of some covariates.
 *
 * @param knots the depths at which the level is held
 * @param variances of the level at each knot
 * @param errors of the coefficients
 */
record Baseline(Sampling knots, double[] levels, double[] variances, double[] coefficients, double[] errors)
        implements Serializable {
    /** Of Student's t for the steps. */
    private static final double FREEDOM = 3;

    /** The least distance between two knots, in m. */
    private static final double FINEST_KNOTS = 4;

    private static final int MOST_KNOTS = 1000;

    /**
     * What is expected before the data are seen.
     *
     * @param wander the standard deviation of the level's change in 100 m
     */
    record Prior(double level, double levelError, double wander, double[] coefficients, double[] errors)
            implements Serializable {}

    static Sampling knotsOver(double[] depths) {
        Statistics all = Statistics.of(depths);
        double spacing = Math.max(FINEST_KNOTS, (all.max() - all.min()) / MOST_KNOTS);
        return new Sampling(all.min(), spacing, 2 + (int) ((all.max() - all.min()) / spacing));
    }

    static Baseline of(Sampling knots, Prior prior) {
        double[] levels = new double[knots.count()];
        Arrays.fill(levels, prior.level());
        return new Baseline(knots, levels, new double[knots.count()], prior.coefficients(), prior.errors());
    }

    double at(double depth, double[] covariates) {
        return knots.at(levels, depth) + Vectors.dot(coefficients, covariates);
    }

    /** Minus the logarithm of its prior density, but for a constant. */
    double cost(Prior prior) {
        double variance = prior.wander() * prior.wander() * knots.interval() / 100;
        double steps = IntStream.range(1, levels.length)
                .mapToDouble(k ->
                        FREEDOM / 2 * Math.log1p(Math.pow(levels[k] - levels[k - 1], 2) / (FREEDOM * variance)))
                .sum();
        double level = Arrays.stream(levels)
                .map(value -> Math.pow((value - prior.level()) / prior.levelError(), 2))
                .average()
                .orElse(0);
        return steps
                + (level
                                + IntStream.range(0, coefficients.length)
                                        .mapToDouble(a -> Math.pow(
                                                (coefficients[a] - prior.coefficients()[a]) / prior.errors()[a], 2))
                                        .sum())
                        / 2;
    }

    /** One round of reweighted least squares, in which the steps that are large now are let grow. The weights are precisions. */
    Baseline refit(Prior prior, double[] depths, double[][] covariates, double[] values, double[] weights) {
        int terms = coefficients.length;
        Tridiagonal system = walk(prior);
        // By knot, the weighted sums of each covariate and then of the values.
        double[][] sums = new double[terms + 1][knots.count()];
        Arrays.fill(sums[terms], prior.level() / Math.pow(prior.levelError(), 2) / knots.count());
        double[][] products = new double[terms][terms + 1];
        for (int i = 0; i < depths.length; i++) {
            int knot = knots.above(depths[i]);
            double lower = knots.share(depths[i]);
            system.add(knot, weights[i], 1 - lower, lower);
            for (int a = 0; a <= terms && weights[i] > 0; a++) {
                double weighted = weights[i] * (a < terms ? covariates[i][a] : values[i]);
                sums[a][knot] += (1 - lower) * weighted;
                sums[a][knot + 1] += lower * weighted;
                for (int b = 0; b < terms; b++) {
                    products[b][a] += weighted * covariates[i][b];
                }
            }
        }
        // The levels are eliminated, which leaves a small system for the coefficients (the Schur complement).
        double[][] solved = Stream.of(sums).map(system::solve).toArray(double[][]::new);
        double[][] normal = new double[terms][terms];
        double[] right = new double[terms];
        for (int a = 0; a < terms; a++) {
            for (int b = 0; b < terms; b++) {
                normal[a][b] = products[a][b] - Vectors.dot(sums[a], solved[b]);
            }
            double precision = Math.pow(prior.errors()[a], -2);
            normal[a][a] += precision;
            right[a] = products[a][terms] - Vectors.dot(sums[a], solved[terms]) + precision * prior.coefficients()[a];
        }
        RealMatrix inverse = new LUDecomposition(new Array2DRowRealMatrix(normal, false), 0)
                .getSolver()
                .getInverse();
        double[] fitted = inverse.operate(right);
        double[] newLevels = solved[terms];
        for (int a = 0; a < terms; a++) {
            for (int knot = 0; knot < newLevels.length; knot++) {
                newLevels[knot] -= fitted[a] * solved[a][knot];
            }
        }
        return new Baseline(
                knots,
                newLevels,
                system.diagonalOfInverse(),
                fitted,
                IntStream.range(0, terms)
                        .mapToDouble(a -> Math.sqrt(inverse.getEntry(a, a)))
                        .toArray());
    }

    private Tridiagonal walk(Prior prior) {
        Tridiagonal system = new Tridiagonal(knots.count());
        double variance = prior.wander() * prior.wander() * knots.interval() / 100;
        double anchor = 1 / Math.pow(prior.levelError(), 2) / knots.count();
        system.add(knots.count() - 2, anchor, 0, 1);
        for (int knot = 0; knot + 1 < knots.count(); knot++) {
            double step = levels[knot + 1] - levels[knot];
            system.add(knot, FREEDOM / (FREEDOM * variance + step * step), -1, 1);
            system.add(knot, anchor, 1, 0);
        }
        return system;
    }
}
