package org.clathra.physics;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.List;
import java.util.stream.Stream;
import static org.clathra.physics.SiteFrame.LOGS;

/** Fits a {@link SiteModel}: it finds the hydrate under the present baselines, and then the baselines under what is left. */
final class SiteFit {
    /**
     * By log. Each term is in the natural logarithm of its log, over the textbook's water-bearing value. The coefficients are for
     * 100 m of depth, for clean sand to clay, and for ln(porosity) below and above its trend. The last two are half the
     * textbook's, as a noisy porosity log overstates its own effect.
     */
    static final List<Baseline.Prior> PRIORS = List.of(
            // Rw may be almost anything. Water grows warmer with depth, and so more conductive.
            new Baseline.Prior(0, 3, 0.082, new double[] {-0.04, 0, -1, -1}, new double[] {0.1, 0.072, 0.5, 0.5}),
            // Velocity stays near the weighted equation's. Sediment grows firmer with depth, and clay is softer than
            // sand.
            new Baseline.Prior(
                    -0.03, 0.08, 0.014, new double[] {0.01, -0.05, -0.2, -0.2}, new double[] {0.02, 0.022, 0.12, 0.12}),
            new Baseline.Prior(
                    -0.075, 0.2, 0.035, new double[] {0.03, -0.1, -0.5, -0.5}, new double[] {0.06, 0.1, 0.3, 0.3}));

    /** In m: neighbouring samples err together, so only so much log counts as one reading. */
    static final double BED = 17;

    private static final double[] USUAL_NOISE = {0.2, 0.04, 0.08};

    /** The usual noise counts as this many beds. */
    private static final double NOISE_PRIOR = 4.2;

    /** The first baselines are this much stiffer, and run along this quantile of their logs, so that they pass under thick hydrate. */
    private static final double STIFFER = 3;

    private static final double QUANTILE = 0.2;

    private static final int ROUNDS = 8;

    private final SiteSamples samples;
    private final List<Baseline.Prior> priors;

    /** How many beds each sample counts for. */
    private final double weight;

    SiteFit(SiteSamples samples, List<Baseline.Prior> priors) {
        this.samples = samples;
        this.priors = priors;
        weight = (1 + samples.loggedLength() / BED) / samples.size;
    }

    SiteModel fit(Knots knots) {
        double[][] noise = new double[LOGS][LOGS];
        IntStream.range(0, LOGS).forEach(log -> noise[log][log] = USUAL_NOISE[log] * USUAL_NOISE[log]);
        SiteModel model = new SiteModel(
                IntStream.range(0, LOGS).mapToObj(log -> start(log, knots)).toList(),
                noise,
                HydrateEffect.usual(),
                0.1,
                HostBeds.USUAL);
        for (int round = 0; round < ROUNDS; round++) {
            model = improve(model);
        }
        return model;
    }

    /** Quantile regression, by reweighted least squares. */
    private Baseline start(int log, Knots knots) {
        Baseline.Prior usual = priors.get(log);
        Baseline.Prior stiff = new Baseline.Prior(
                usual.level(),
                usual.levelError(),
                usual.wander() / STIFFER,
                usual.coefficients(),
                Arrays.stream(usual.errors()).map(error -> error / STIFFER).toArray());
        double[] values = Stream.of(samples.departures)
                .mapToDouble(departure -> departure[log])
                .toArray();
        double[] weights = new double[samples.size];
        double noise = USUAL_NOISE[log];
        Baseline line = Baseline.of(knots, stiff);
        for (int round = 0; round < 2 * ROUNDS; round++) {
            for (int i = 0; i < weights.length; i++) {
                double above = values[i] - line.at(samples.depth(i), samples.covariates[i]);
                weights[i] = samples.has(i, log)
                        ? weight * (above > 0 ? QUANTILE : 1 - QUANTILE) / (noise * Math.hypot(above, noise / 2))
                        : 0;
            }
            line = line.refit(stiff, samples.logs.depth(), samples.covariates, values, weights);
        }
        return line;
    }

    private SiteModel improve(SiteModel model) {
        SiteLikelihood likelihood = new SiteLikelihood(samples, model, 0);
        SiteStates states = new SiteStates(samples, model, likelihood);
        // What the textbook says that the hydrate adds, and what is left beside it.
        double[][] effects = new double[samples.size][LOGS];
        double[][] residuals = new double[samples.size][];
        double[] wet = new double[samples.size];
        for (int i = 0; i < samples.size; i++) {
            residuals[i] = model.excess(samples, i);
            double distance = 0;
            for (int log = 0; log < LOGS; log++) {
                effects[i][log] =
                        samples.has(i, log) ? SiteStates.dot(states.probabilities[i], samples.effects[i][log]) : 0;
                residuals[i][log] -= model.effect().strength(log) * effects[i][log];
                distance += residuals[i][log] * residuals[i][log] / model.noise()[log][log];
            }
            // Student's t is least squares with less weight on the distant samples.
            wet[i] = samples.trust[i]
                    * (SiteLikelihood.FREEDOM + Integer.bitCount(samples.present[i]))
                    / (SiteLikelihood.FREEDOM + samples.trust[i] * distance);
        }
        HydrateEffect effect = HydrateEffect.improve(samples, model, likelihood, states, weight);
        double could = Arrays.stream(samples.stable)
                .map(stable -> Double.isNaN(stable) ? 1 : stable)
                .sum();
        return new SiteModel(
                IntStream.range(0, LOGS)
                        .mapToObj(log -> baseline(log, model, states, effects, wet))
                        .toList(),
                noise(states, residuals, wet),
                effect,
                Math.min(0.5, (weight * Arrays.stream(states.rich).sum() + 0.3) / (weight * could + 10)),
                HostBeds.of(samples, states, weight));
    }

    /** Rich beds say nothing of a baseline, unless their saturation is known. */
    private Baseline baseline(int log, SiteModel model, SiteStates states, double[][] effects, double[] robust) {
        double[] values = new double[samples.size];
        double[] weights = new double[samples.size];
        for (int i = 0; i < values.length; i++) {
            values[i] = samples.departures[i][log] - model.effect().strength(log) * effects[i][log];
            double count = samples.logs.known()[i] > 0
                    ? Math.max(weight, 1) * Math.max(0.5, robust[i])
                    : weight * robust[i] * (1 - states.rich[i]);
            weights[i] = samples.has(i, log) ? count / model.noise()[log][log] : 0;
        }
        return model.baselines()
                .get(log)
                .refit(priors.get(log), samples.logs.depth(), samples.covariates, values, weights);
    }

    private double[][] noise(SiteStates states, double[][] residuals, double[] robust) {
        double[][] products = new double[LOGS][LOGS];
        double[] counts = new double[LOGS];
        for (int i = 0; i < samples.size; i++) {
            double count = weight * (1 - states.rich[i]);
            for (int k = 0; k < LOGS; k++) {
                counts[k] += samples.has(i, k) ? count : 0;
                for (int l = 0; l < LOGS; l++) {
                    products[k][l] += count * robust[i] * residuals[i][k] * residuals[i][l];
                }
            }
        }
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
