package org.clathra.physics.calibration;

import static org.clathra.physics.SiteFrame.RT;
import static org.clathra.physics.calibration.Textbook.LOGS;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.physics.Statistics;
import org.clathra.physics.numerics.Vectors;
import org.clathra.physics.signal.Sampling;

/** Fits a {@link SiteModel}: it finds the hydrate under the present baselines, and then the baselines under what is left. */
final class SiteFit {
    /**
     * By log. Each term is in the natural logarithm of its log, over the textbook's water-bearing value. The coefficients are for
     * 100 m of depth, for clean sand to clay, and for ln(porosity) below and above its trend. The last two are half the
     * textbook's, as a noisy porosity log overstates its own effect.
     */
    static final List<Baseline.Prior> PRIORS = List.of(
            // Rw may be almost anything. Water grows warmer with depth, and so more conductive.
            new Baseline.Prior(0, 3, 0.076, new double[] {-0.04, 0, -1, -1}, new double[] {0.1, 0.12, 0.5, 0.5}),
            // Velocity stays near the weighted equation's. Sediment grows firmer with depth, and clay is softer than
            // sand.
            new Baseline.Prior(
                    -0.03, 0.08, 0.015, new double[] {0.01, -0.05, -0.2, -0.2}, new double[] {0.02, 0.031, 0.12, 0.12}),
            new Baseline.Prior(
                    -0.075, 0.2, 0.035, new double[] {0.03, -0.1, -0.5, -0.5}, new double[] {0.06, 0.1, 0.3, 0.3}));

    /** In m: neighbouring samples err together, so only so much log counts as one reading. */
    static final double BED = 10;

    private static final double[] USUAL_NOISE = {0.17, 0.053, 2 * 0.04};

    /** The usual noise counts as this many beds. */
    private static final double NOISE_PRIOR = 6.8;

    /** The first baselines are this much stiffer, so that they pass under thick hydrate. */
    private static final double STIFFER = 3;

    /**
     * Where a fit begins. Thick hydrate and a firmer formation explain the same logs, and neither fit moves to the other.
     *
     * @param quantile of each log, along which the first baselines run
     * @param noise as a share of the usual
     * @param held whether the baselines stay as they began; else they creep up into even hydrate
     */
    private record Start(double quantile, double noise, double richShare, boolean held) {}

    private static final Start MOSTLY_WATER = new Start(0.2, 0.91, 0.15, false);
    private static final Start MOSTLY_HYDRATE = new Start(0.02, 0.35, 0.7, true);

    /** The second counts only at less than this share of the first's cost, as thick hydrate is the rarer case. */
    private static final double BURDEN = 0.6;

    /** A sample above the baselines may hold a little hydrate, which one below cannot, so it counts for only this much. */
    private static final double ABOVE_BASELINE = 0.5;

    /** Of all beds, those that are lithified, before the logs are seen. It counts as ten beds. */
    private static final double USUAL_HARD_SHARE = 0.03;

    /** Likewise, those in thin rich beds. */
    private static final double USUAL_THIN_SHARE = 0.03;

    private static final int ROUNDS = 7;

    private final SiteSamples samples;
    private final List<Baseline.Prior> priors;

    /** How many beds each sample counts for. */
    private final double weight;

    SiteFit(SiteSamples samples, List<Baseline.Prior> priors) {
        this.samples = samples;
        this.priors = priors;
        weight = (1 + samples.loggedLength() / BED) / samples.size;
    }

    /**
     * The fits from both starts.
     *
     * @param thick that in which most of the well may hold hydrate, if it explains the logs far better
     */
    record Result(SiteModel usual, Optional<SiteModel> thick) {}

    Result fit(Sampling knots) {
        List<SiteModel> models = Stream.of(MOSTLY_WATER, MOSTLY_HYDRATE)
                .parallel()
                .map(start -> fit(knots, start))
                .toList();

        return new Result(
                models.get(0),
                Optional.of(models.get(1))
                        .filter(model -> cost(model) < BURDEN * cost(models.get(0))
                                || (missesKnownWater(models.get(0)) && !missesKnownWater(model))));
    }

    /** Whether the baseline of resistivity passes well above what the user knows to be water. */
    private boolean missesKnownWater(SiteModel model) {
        return Statistics.median(IntStream.range(0, samples.size)
                        .filter(i -> samples.logs.known()[i] == 0)
                        .mapToDouble(i -> model.excess(samples, i)[RT])
                        .toArray())
                < -1.5 * USUAL_NOISE[RT];
    }

    private SiteModel fit(Sampling knots, Start start) {
        double[][] noise = new double[LOGS][LOGS];
        IntStream.range(0, LOGS).forEach(log -> noise[log][log] = Math.pow(start.noise() * USUAL_NOISE[log], 2));
        SiteModel model = new SiteModel(
                IntStream.range(0, LOGS)
                        .mapToObj(log -> start(log, knots, start.quantile()))
                        .toList(),
                noise,
                HydrateEffect.usual(),
                start.richShare(),
                USUAL_HARD_SHARE,
                USUAL_THIN_SHARE,
                HostBeds.USUAL);
        for (int round = 0; round < (start.held() ? 2 : ROUNDS); round++) {
            SiteModel next = improve(model);
            model = start.held()
                    ? new SiteModel(
                            model.baselines(),
                            model.noise(),
                            next.effect(),
                            model.richShare(),
                            model.hardShare(),
                            model.thinShare(),
                            next.hosts())
                    : next;
        }
        return model;
    }

    /**
     * The cost of its baselines, and of what they and its hydrate leave unexplained, on one scale of noise for all models. The
     * chain's own likelihood will not do: it charges a thick, even bed afresh for every metre.
     */
    private double cost(SiteModel model) {
        SiteStates states = new SiteStates(samples, model, new SiteLikelihood(samples, model, 0));
        double misfit = 0;
        for (int i = 0; i < samples.size; i++) {
            double[] excess = model.excess(samples, i);
            double distance = 0;
            for (int log = 0; log < LOGS; log++) {
                double effect = model.effect().strength(log)
                                * Vectors.dot(states.probabilities[i], samples.effects[i][log])
                        + (log == RT
                                ? model.effect().sandOffset(Vectors.dot(states.probabilities[i], SiteSamples.STATES))
                                : 0);
                distance += samples.has(i, log) ? Math.pow((excess[log] - effect) / (USUAL_NOISE[log] / 2), 2) : 0;
            }
            double importance = samples.logs.known()[i] > 0
                    ? Math.max(weight, 1)
                    : weight * (samples.logs.known()[i] == 0 ? 4 : 1);
            misfit += importance * 3 * Math.log1p(samples.trust[i] * distance / 3) + weight * 0.3 * states.rich[i];
        }
        return misfit
                + IntStream.range(0, LOGS)
                        .mapToDouble(log -> model.baselines().get(log).cost(priors.get(log)))
                        .sum();
    }

    /** Quantile regression, by reweighted least squares. */
    private Baseline start(int log, Sampling knots, double quantile) {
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
                // What is known to be water pulls both ways.
                double pull = samples.isBarren(i) ? 0.5 : above > 0 ? quantile : 1 - quantile;
                weights[i] = samples.has(i, log) ? weight * pull / (noise * Math.hypot(above, noise / 2)) : 0;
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
        double[] robust = new double[samples.size];
        double[] wetness = new double[samples.size];
        for (int i = 0; i < samples.size; i++) {
            residuals[i] = model.excess(samples, i);
            double distance = 0;
            for (int log = 0; log < LOGS; log++) {
                effects[i][log] =
                        samples.has(i, log) ? Vectors.dot(states.probabilities[i], samples.effects[i][log]) : 0;
                residuals[i][log] -= model.effect().strength(log) * effects[i][log];
                distance += residuals[i][log] * residuals[i][log] / model.noise()[log][log];
            }
            // Student's t is least squares with less weight on the distant samples.
            robust[i] = samples.trust[i]
                    * (SiteLikelihood.FREEDOM + Integer.bitCount(samples.present[i]))
                    / (SiteLikelihood.FREEDOM + samples.trust[i] * distance);
            wetness[i] = samples.present[i] != 0
                            && !samples.isBarren(i)
                            && likelihood.apparentSaturation(i)[0] > 0
                    ? ABOVE_BASELINE
                    : 1;
        }
        HydrateEffect effect = HydrateEffect.improve(samples, model, likelihood, states, weight);
        double could = Arrays.stream(samples.stable)
                .map(stable -> Double.isNaN(stable) ? 1 : stable)
                .sum();
        return new SiteModel(
                IntStream.range(0, LOGS)
                        .mapToObj(log -> baseline(log, model, states, effects, Vectors.times(robust, wetness)))
                        .toList(),
                noise(states, residuals, robust, wetness),
                effect,
                Math.min(0.8, (weight * Arrays.stream(states.rich).sum() + 0.3) / (weight * could + 3)),
                Math.min(
                        0.5,
                        (weight * Arrays.stream(states.hard).sum() + 10 * USUAL_HARD_SHARE)
                                / (weight * samples.size + 10)),
                (weight * Arrays.stream(states.thin).sum() + 10 * USUAL_THIN_SHARE) / (weight * could + 10),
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
                    : weight * robust[i] * states.loose(i) * (samples.logs.known()[i] == 0 ? 4 : 1);
            weights[i] = samples.has(i, log) ? count / model.noise()[log][log] : 0;
        }
        return model.baselines()
                .get(log)
                .refit(priors.get(log), samples.logs.depth(), samples.covariates, values, weights);
    }

    private double[][] noise(SiteStates states, double[][] residuals, double[] robust, double[] wetness) {
        double[][] products = new double[LOGS][LOGS];
        double[] counts = new double[LOGS];
        for (int i = 0; i < samples.size; i++) {
            double count = weight * states.loose(i) * wetness[i];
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
