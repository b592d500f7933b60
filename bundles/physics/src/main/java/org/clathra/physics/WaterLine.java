package org.clathra.physics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Archie's law for water-bearing sediment, ln Rt = ln(a Rw) - m ln(phi), fitted so that other samples do not pull it.
 *
 * <p>Each sample is taken to be either on the line, with Gaussian scatter, or off it: anywhere above it, as hydrate
 * puts it, or now and then below. Expectation-maximisation fits the line and the memberships in turn. Porosity
 * is as noisy as resistivity, which flattens an ordinary regression, so the slope is that of the reduced major axis.
 *
 * @param scatter the deviation of ln Rt about the line
 * @param correlation of the two logarithms among the samples on the line; near 1 if they fix m well
 */
public record WaterLine(double m, double aRw, double scatter, double correlation) {
    private static final int ROUNDS = 100;
    private static final double LEAST_SCATTER = 0.005;
    private static final double START_SCATTER = 0.1;
    /** The share of samples that lie below the envelope from which the search starts. */
    private static final double ENVELOPE = 0.1;
    /** How much rarer a sample is far below the line than far above it. */
    private static final double LOW_OUTLIERS = 0.02;

    /**
     * Fits the samples where neither log is NaN.
     *
     * @param allWet whether they are all said to be water-bearing; if not, the lower envelope is sought
     * @param knownM the exponent to keep, or NaN to fit it
     */
    public static WaterLine fit(double[] phi, double[] rt, boolean allWet, double knownM) {
        int[] rows = IntStream.range(0, phi.length)
                .filter(i -> !Double.isNaN(phi[i] + rt[i]))
                .toArray();
        double[] x = Arrays.stream(rows).mapToDouble(i -> -Math.log(phi[i])).toArray();
        double[] y = Arrays.stream(rows).mapToDouble(i -> Math.log(rt[i])).toArray();
        double[] weights = new double[rows.length];
        Arrays.fill(weights, 1);
        double below = allWet ? 0.5 : ENVELOPE;
        // Where the porous beds hold the hydrate, the envelope of all samples can slope the wrong way.
        double startM = Double.isNaN(knownM)
                ? Math.max(1.5, Math.min(2.5, quantileLine(x, y, below, knownM).slope()))
                : knownM;
        Line line = quantileLine(x, y, below, startM);
        double[] residuals = residuals(x, y, line);
        double span = Math.max(1, StatUtils.max(residuals) - StatUtils.min(residuals));
        double scatter = START_SCATTER;
        double share = allWet ? 0.9 : 2 * ENVELOPE;
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < x.length; i++) {
                double z = residuals[i] / scatter;
                double on = share * Math.exp(-z * z / 2) / (scatter * Math.sqrt(2 * Math.PI));
                // The logistic curve stands in for the normal distribution's.
                double above = allWet ? 1 : LOW_OUTLIERS + 1 / (1 + Math.exp(-1.7 * z));
                weights[i] = on / (on + Math.max(1e-3, 1 - share) * above / span);
            }
            line = weightedLine(
                    x,
                    y,
                    weights,
                    Double.isNaN(knownM) ? Math.sqrt(covariance(y, y, weights) / covariance(x, x, weights)) : knownM);
            residuals = residuals(x, y, line);
            share = StatUtils.mean(weights);
            scatter = Math.max(LEAST_SCATTER, Math.sqrt(weightedMean(product(residuals, residuals), weights)));
        }
        double correlation =
                covariance(x, y, weights) / Math.sqrt(covariance(x, x, weights) * covariance(y, y, weights));
        return new WaterLine(line.slope(), Math.exp(line.intercept()), scatter, correlation);
    }

    /** The line with this share of the samples below it, by reweighted least squares. */
    private static Line quantileLine(double[] x, double[] y, double share, double slope) {
        double[] weights = new double[x.length];
        Arrays.fill(weights, 1);
        Line line = weightedLine(x, y, weights, slope);
        for (int round = 0; round < ROUNDS; round++) {
            double[] residuals = residuals(x, y, line);
            Arrays.setAll(
                    weights,
                    i -> (residuals[i] > 0 ? share : 1 - share) / Math.max(LEAST_SCATTER, Math.abs(residuals[i])));
            line = weightedLine(x, y, weights, slope);
        }
        return line;
    }

    private static Line weightedLine(double[] x, double[] y, double[] weights, double knownSlope) {
        double slope = Double.isNaN(knownSlope) ? covariance(x, y, weights) / covariance(x, x, weights) : knownSlope;
        return new Line(weightedMean(y, weights) - slope * weightedMean(x, weights), slope);
    }

    private static double covariance(double[] x, double[] y, double[] weights) {
        return weightedMean(product(x, y), weights) - weightedMean(x, weights) * weightedMean(y, weights);
    }

    private static double weightedMean(double[] values, double[] weights) {
        return StatUtils.sum(product(values, weights)) / StatUtils.sum(weights);
    }

    private static double[] product(double[] one, double[] other) {
        return MathArrays.ebeMultiply(one, other);
    }

    private static double[] residuals(double[] x, double[] y, Line line) {
        double[] residuals = new double[x.length];
        Arrays.setAll(residuals, i -> y[i] - line.at(x[i]));
        return residuals;
    }
}
