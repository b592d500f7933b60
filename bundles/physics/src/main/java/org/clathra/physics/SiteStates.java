package org.clathra.physics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * The probability of each saturation at each sample, given a model.
 *
 * <p>Sediment is in one of three regimes, which persist for a few metres: a hidden Markov chain. The misfit is Student's
 * t in the three logarithms together, so that a wild sample costs little, and it widens with saturation, as no rock model
 * is exact.
 */
final class SiteStates {
    static final double DEGREES_OF_FREEDOM = 3;

    private static final int STATES = SiteSamples.STATES.length;
    private static final int REGIMES = 3;
    /** In m. */
    private static final double PERSISTENCE = 2;
    /** The mean saturation where there is a little, as in marine mud. */
    private static final double LITTLE = 0.06;
    /** The relative error of hydrate's modelled effect on resistivity, and on the velocities. */
    private static final double[] MODEL_ERROR = {0.1, 0.12, 0.12};

    private static final double VELOCITY_ERROR_CORRELATION = 0.8;
    /** Where there is much, any saturation in this range is as likely as another. */
    private static final double LEAST_OF_MUCH = 0.25;

    private static final double MOST_OF_MUCH = 0.95;
    /** How closely a core or NMR saturation pins its depth. */
    private static final double KNOWN_ERROR = 0.05;

    private static final double[][] WITHIN_REGIME = Stream.<DoubleUnaryOperator>of(
                    c -> c == 0 ? 1 : 0,
                    c -> c > 0 ? Math.exp(-c / LITTLE) : 0,
                    c -> c > LEAST_OF_MUCH && c < MOST_OF_MUCH ? 1 : 0)
            .map(density ->
                    normalised(Arrays.stream(SiteSamples.STATES).map(density).toArray()))
            .toArray(double[][]::new);

    final double[][] probabilities;
    /** The squared distance of each sample from each state's prediction, in deviations. */
    final double[][] distances;
    /** By the logs present, then by state: the inverse covariance, with zeros for the missing logs. */
    final double[][][][] precisions = new double[1 << SiteFrame.LOGS][STATES][][];

    final double[][] regimes;
    double logLikelihood;

    private final SiteSamples samples;
    private final SiteModel model;
    private final double[][] scales = new double[1 << SiteFrame.LOGS][STATES];

    SiteStates(SiteSamples samples, SiteModel model) {
        this.samples = samples;
        this.model = model;
        probabilities = new double[samples.size][STATES];
        distances = new double[samples.size][STATES];
        regimes = new double[samples.size][REGIMES];
        Arrays.stream(samples.present).distinct().forEach(this::invertCovariances);
        double[][] evidence = new double[samples.size][REGIMES];
        for (int i = 0; i < samples.size; i++) {
            weighStates(i);
            for (int regime = 0; regime < REGIMES; regime++) {
                evidence[i][regime] = dot(probabilities[i], WITHIN_REGIME[regime]) + Double.MIN_NORMAL;
            }
        }
        smooth(evidence);
        for (int i = 0; i < samples.size; i++) {
            double wet = regimes[i][0] / evidence[i][0];
            double little = regimes[i][1] / evidence[i][1];
            double much = regimes[i][2] / evidence[i][2];
            for (int j = 0; j < STATES; j++) {
                probabilities[i][j] *=
                        wet * WITHIN_REGIME[0][j] + little * WITHIN_REGIME[1][j] + much * WITHIN_REGIME[2][j];
            }
        }
    }

    private void invertCovariances(int present) {
        for (int j = 0; j < STATES; j++) {
            // A missing log gets a unit variance of its own, which drops out of the determinant.
            double[][] covariance = new double[SiteFrame.LOGS][SiteFrame.LOGS];
            for (int k = 0; k < SiteFrame.LOGS; k++) {
                for (int l = 0; l < SiteFrame.LOGS; l++) {
                    double correlation =
                            k == l ? 1 : k == SiteFrame.RT || l == SiteFrame.RT ? 0 : VELOCITY_ERROR_CORRELATION;
                    double error = correlation
                            * MODEL_ERROR[k]
                            * samples.typicalEffects[k][j]
                            * MODEL_ERROR[l]
                            * samples.typicalEffects[l][j];
                    covariance[k][l] =
                            (present >> k & present >> l & 1) == 1 ? model.noise()[k][l] + error : k == l ? 1 : 0;
                }
            }
            LUDecomposition factors = new LUDecomposition(new Array2DRowRealMatrix(covariance, false), 0);
            precisions[present][j] = factors.getSolver().getInverse().getData();
            scales[present][j] = 1 / Math.sqrt(factors.getDeterminant());
            for (int k = 0; k < SiteFrame.LOGS; k++) {
                precisions[present][j][k][k] *= present >> k & 1;
            }
        }
    }

    /** Fills a sample's row with the likelihood of each state. */
    private void weighStates(int i) {
        int present = samples.present[i];
        double known = samples.logs.known()[i];
        double[] base = new double[SiteFrame.LOGS];
        Arrays.setAll(base, log -> samples.departures[i][log] - model.baseline(log, samples.covariates[i]));
        int halfPowers = (int) DEGREES_OF_FREEDOM + Integer.bitCount(present);
        for (int j = 0; j < STATES; j++) {
            double c = SiteSamples.STATES[j];
            double r = base[0] - model.strength(0, c) * samples.effects[i][0][j];
            double p = base[1] - model.strength(1, c) * samples.effects[i][1][j];
            double s = base[2] - model.strength(2, c) * samples.effects[i][2][j];
            double[][] w = precisions[present][j];
            distances[i][j] = samples.trust[i]
                    * (r * (w[0][0] * r + 2 * (w[0][1] * p + w[0][2] * s))
                            + p * (w[1][1] * p + 2 * w[1][2] * s)
                            + w[2][2] * s * s);
            double inverse = DEGREES_OF_FREEDOM / (DEGREES_OF_FREEDOM + distances[i][j]);
            double likelihood = scales[present][j] * (halfPowers % 2 == 0 ? 1 : Math.sqrt(inverse));
            for (int power = 0; power < halfPowers / 2; power++) {
                likelihood *= inverse;
            }
            probabilities[i][j] = Double.isNaN(known) ? likelihood : likelihood * agreement(c, known);
        }
    }

    private static double agreement(double state, double known) {
        return known == 0 ? state == 0 ? 1 : 0 : Math.exp(-Math.pow((state - known) / KNOWN_ERROR, 2) / 2);
    }

    /** The forward-backward algorithm. Between samples the regime is kept, or else drawn afresh. */
    private void smooth(double[][] evidence) {
        double[] depth = samples.logs.depth();
        double[] kept = new double[samples.size];
        double[] fresh = model.regimes();
        for (int i = 0; i < samples.size; i++) {
            kept[i] = i > 0 && depth[i] > depth[i - 1] ? Math.exp((depth[i - 1] - depth[i]) / PERSISTENCE) : 0;

            for (int regime = 0; regime < REGIMES; regime++) {
                double before = kept[i] * regimes[Math.max(0, i - 1)][regime] + (1 - kept[i]) * fresh[regime];
                regimes[i][regime] = before * evidence[i][regime];
            }
            logLikelihood += Math.log(regimes[i][0] + regimes[i][1] + regimes[i][2]);
            normalised(regimes[i]);
        }
        double[] later = {1, 1, 1};
        for (int i = samples.size - 1; i >= 0; i--) {
            for (int regime = 0; regime < REGIMES; regime++) {
                regimes[i][regime] *= later[regime];
                later[regime] *= evidence[i][regime];
            }
            normalised(regimes[i]);
            double afresh = dot(fresh, normalised(later));
            for (int regime = 0; regime < REGIMES; regime++) {
                later[regime] = kept[i] * later[regime] + (1 - kept[i]) * afresh;
            }
        }
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    /** In place. */
    static double[] normalised(double[] weights) {
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= sum;
        }
        return weights;
    }
}
