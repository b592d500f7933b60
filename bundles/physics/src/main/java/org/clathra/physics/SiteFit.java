package org.clathra.physics;

import static org.clathra.physics.SiteFrame.COVARIATES;
import static org.clathra.physics.SiteFrame.LOGS;
import static org.clathra.physics.SiteFrame.TERMS;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** Fits a {@link SiteModel} by expectation-maximisation, from more than one start, under priors from rock physics. */
final class SiteFit {
    /**
     * The Gaussian priors of the terms, in the order of {@link SiteFrame}. Each baseline term is in the natural logarithm of
     * its log, over the textbook's water-bearing value.
     */
    private static final Prior[] PRIORS = {
        // Each has the means for Rt, Vp and Vs, and then their standard deviations.
        // The level at the middle depth. Rw may be almost anything, but velocity stays near the weighted equation's.
        new Prior(0, -0.03, -0.075, 3, 0.04, 0.12),
        // The change in 500 m: water grows warmer, and so more conductive, and sediment firmer.
        new Prior(-0.2, 0.05, 0.15, 0.5, 0.1, 0.3),
        // The change from clean sand to clay, which is softer.
        new Prior(0, -0.05, -0.1, 0.2, 0.04, 0.1),
        // The change with ln(porosity), beyond the textbook's: a noisy porosity log overstates its own effect.
        new Prior(0.5, 0.2, 0.4, 0.3, 0.1, 0.25),
        // The curvature of the depth trend.
        new Prior(0, 0, 0, 0.1, 0.033, 0.1),
        // Hydrate's effect, over the textbook's. For Rt it is held to Archie's, as something must set the scale.
        new Prior(1, 0.9, 0.9, 1e-4, 0.3, 0.6),
        // How that factor changes from no hydrate to full pores.
        new Prior(0, 0, 0, 1e-4, 0.5, 1)
    };

    private record Prior(double rt, double vp, double vs, double rtDeviation, double vpDeviation, double vsDeviation) {}

    /** By log and term, in new arrays. */
    static double[][] priorMeans() {
        return table(List.of(Prior::rt, Prior::vp, Prior::vs));
    }

    static double[][] priorDeviations() {
        return table(List.of(Prior::rtDeviation, Prior::vpDeviation, Prior::vsDeviation));
    }

    private static double[][] table(List<ToDoubleFunction<Prior>> logs) {
        return logs.stream()
                .map(log -> Stream.of(PRIORS).mapToDouble(log).toArray())
                .toArray(double[][]::new);
    }

    /** Neighbouring samples err together, so a whole well counts as no more than this many independent ones. */
    static final double INDEPENDENT_SAMPLES = 20;

    private static final double[] USUAL_NOISE = {0.2, 0.04, 0.08};
    /** The usual noise and regimes count as this many samples each. */
    private static final double NOISE_PRIOR = 10;

    private static final double[] REGIME_PRIOR = {3, 1, 1};
    /** Each start puts the baselines at this percentile of their logs. */
    private static final double[] STARTS = {5, 40};

    private static final int ROUNDS = 20;
    /** Expectation-maximisation converges slowly, so each step is lengthened by this factor (over-relaxation). */
    private static final double OVERSHOOT = 1.5;
    /** The noise is learnt from the states up to this one, where the rock model adds little to it. */
    private static final int NEARLY_WET = 5;

    private static final double NEGLIGIBLE = 1e-5;

    private final SiteSamples samples;
    private final double[][] means;
    private final double[][] deviations;
    private final double weight;
    private final double coreWeight;

    /** A fitted model, with the errors of its terms if the saturations were known, and the log of its posterior. */
    record Result(SiteModel model, double[][] errors, double score) {}

    SiteFit(SiteSamples samples, double[][] means, double[][] deviations) {
        this.samples = samples;
        this.means = means;
        this.deviations = deviations;
        weight = Math.min(1, INDEPENDENT_SAMPLES / samples.size);
        coreWeight = Math.min(
                3,
                INDEPENDENT_SAMPLES
                        / Arrays.stream(samples.logs.known())
                                .filter(known -> known > 0)
                                .count());
    }

    /** Best first. */
    List<Result> fromEachStart() {
        return Arrays.stream(STARTS)
                .mapToObj(this::from)
                .sorted(Comparator.comparingDouble(Result::score).reversed())
                .toList();
    }

    private Result from(double percentile) {
        double[][] terms = Stream.of(means).map(double[]::clone).toArray(double[][]::new);
        double[][] noise = new double[LOGS][LOGS];
        SiteModel prior = new SiteModel(means, noise, new double[] {0.5, 0.2, 0.3});
        for (int log = 0; log < LOGS; log++) {
            int k = log;
            double shift = Statistics.percentile(
                    IntStream.range(0, samples.size)
                            .filter(i -> samples.has(i, k))
                            .mapToDouble(i -> samples.departures[i][k] - prior.baseline(k, samples.covariates[i]))
                            .toArray(),
                    percentile);
            terms[log][SiteFrame.CONSTANT] += Double.isNaN(shift) ? 0 : shift;
            noise[log][log] = USUAL_NOISE[log] * USUAL_NOISE[log];
        }
        Result result = new Result(new SiteModel(terms, noise, prior.regimes()), deviations, 0);
        for (int round = 0; round < ROUNDS; round++) {
            result = improve(result.model());
        }
        return result;
    }

    private Result improve(SiteModel model) {
        SiteStates states = new SiteStates(samples, model);
        Sums sums = new Sums(model, states);
        IntStream.range(0, samples.size).forEach(sums::add);
        double score = weight * states.logLikelihood + REGIME_PRIOR[0] * Math.log(model.regimes()[0]);
        for (int at = 0; at < LOGS * TERMS; at++) {
            double precision = Math.pow(deviations[at / TERMS][at % TERMS], -2);
            double offset = model.terms()[at / TERMS][at % TERMS] - means[at / TERMS][at % TERMS];
            sums.normal[at][at] += precision;
            sums.gradient[at] -= precision * offset;
            score -= precision * offset * offset / 2;
        }
        RealMatrix inverse = new LUDecomposition(new Array2DRowRealMatrix(sums.normal, false), 0)
                .getSolver()
                .getInverse();
        double[] step = inverse.operate(sums.gradient);
        double[][] terms = new double[LOGS][TERMS];
        double[][] errors = new double[LOGS][TERMS];
        for (int at = 0; at < step.length; at++) {
            terms[at / TERMS][at % TERMS] = model.terms()[at / TERMS][at % TERMS] + OVERSHOOT * step[at];
            errors[at / TERMS][at % TERMS] = Math.sqrt(inverse.getEntry(at, at));
        }
        return new Result(new SiteModel(terms, sums.noise(), SiteStates.normalised(sums.regimes)), errors, score);
    }

    /** The weighted normal equations for a change in the terms, and the sums for the noise and the regimes. */
    private final class Sums {
        final double[][] normal = new double[LOGS * TERMS][LOGS * TERMS];
        final double[] gradient = new double[LOGS * TERMS];
        final double[] regimes = REGIME_PRIOR.clone();

        private final SiteModel model;
        private final SiteStates states;
        private final double[][] products = new double[LOGS][LOGS];
        private final double[] counts = new double[LOGS];
        private final double[] base = new double[LOGS];
        private final double[] residual = new double[LOGS];
        /** One sample's sums over the states, by log and by what multiplies them: 1, the effect, or that times c - 1/2. */
        private final double[][] local = new double[3 * LOGS][3 * LOGS];

        private final double[] localGradient = new double[3 * LOGS];
        private final double[] factors = new double[3 * LOGS];

        Sums(SiteModel model, SiteStates states) {
            this.model = model;
            this.states = states;
        }

        void add(int i) {
            // A few cores must be able to outweigh the priors, however finely the logs are sampled.
            double share = samples.logs.known()[i] > 0 ? Math.max(weight, coreWeight) : weight;
            Stream.of(local).forEach(row -> Arrays.fill(row, 0));
            Arrays.fill(localGradient, 0);
            Arrays.setAll(base, log -> samples.departures[i][log] - model.baseline(log, samples.covariates[i]));
            for (int j = 0; j < SiteSamples.STATES.length; j++) {
                if (states.probabilities[i][j] > NEGLIGIBLE) {
                    addState(i, j, share * states.probabilities[i][j]);
                }
            }
            for (int a = 0; a < normal.length; a++) {
                double factor = covariate(i, a);
                gradient[a] += factor * localGradient[slot(a)];
                for (int b = 0; b < normal.length; b++) {
                    normal[a][b] += factor * covariate(i, b) * local[slot(a)][slot(b)];
                }
            }
            for (int regime = 0; regime < regimes.length; regime++) {
                regimes[regime] += weight * states.regimes[i][regime];
            }
        }

        private double covariate(int i, int unknown) {
            return unknown % TERMS < COVARIATES ? samples.covariates[i][unknown % TERMS] : 1;
        }

        private int slot(int unknown) {
            return 3 * (unknown / TERMS) + Math.max(0, unknown % TERMS - COVARIATES + 1);
        }

        private void addState(int i, int j, double probability) {
            double c = SiteSamples.STATES[j];
            double freedom = SiteStates.DEGREES_OF_FREEDOM;
            // Student's t is least squares with less weight on the distant samples.
            double robust = samples.trust[i]
                    * probability
                    * (freedom + Integer.bitCount(samples.present[i]))
                    / (freedom + states.distances[i][j]);
            double[][] precision = states.precisions[samples.present[i]][j];
            for (int k = 0; k < LOGS; k++) {
                residual[k] = samples.has(i, k) ? base[k] - model.strength(k, c) * samples.effects[i][k][j] : 0;
                factors[3 * k] = 1;
                factors[3 * k + 1] = samples.effects[i][k][j];
                factors[3 * k + 2] = samples.effects[i][k][j] * (c - 0.5);
            }
            for (int a = 0; a < factors.length; a++) {
                double[] row = precision[a / 3];
                localGradient[a] += robust * factors[a] * SiteStates.dot(row, residual);
                for (int b = 0; b < factors.length; b++) {
                    local[a][b] += robust * factors[a] * factors[b] * row[b / 3];
                }
            }
            for (int k = 0; k < LOGS && j <= NEARLY_WET; k++) {
                counts[k] += samples.has(i, k) ? probability : 0;
                for (int l = 0; l < LOGS; l++) {
                    products[k][l] += robust * residual[k] * residual[l];
                }
            }
        }

        double[][] noise() {
            double[][] noise = new double[LOGS][LOGS];
            for (int k = 0; k < LOGS; k++) {
                for (int l = 0; l < LOGS; l++) {
                    double usual = k == l ? NOISE_PRIOR * USUAL_NOISE[k] * USUAL_NOISE[k] : 0;
                    noise[k][l] =
                            (products[k][l] + usual) / Math.sqrt((counts[k] + NOISE_PRIOR) * (counts[l] + NOISE_PRIOR));
                }
            }
            return noise;
        }
    }
}
