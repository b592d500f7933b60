package org.clathra.physics.calibration;

import static org.clathra.physics.SiteFrame.RT;
import static org.clathra.physics.SiteFrame.VP;

import java.util.stream.IntStream;
import org.clathra.physics.SiteEstimates.Conflict;
import org.clathra.physics.SiteEstimates.Sample;
import org.clathra.physics.SiteFrame;
import org.clathra.physics.numerics.Vectors;
import org.clathra.physics.signal.Curves;

/** What a {@link WellCalibration} says at each sample. {@link org.clathra.physics.SiteEstimates} is its front. */
public final class WellEstimates {

    private static final double LITTLE_TRUST = 0.15;

    /** No loose sediment is so tight and so fast, in km/s. */
    private static final double ROCK_POROSITY = 0.2;

    private static final double ROCK_VELOCITY = 3.5;

    /** The middles of the sevenths of a normal distribution, stretched to have its variance. */
    private static final double[] NODES = {-1.6, -0.87, -0.4, 0, 0.4, 0.87, 1.6};

    private static final int STATES = SiteSamples.STATES.length;

    private final SiteSamples samples;

    private final SiteModel model;
    private final LeanHydrate lean;
    private final SiteLikelihood likelihood;
    private final SiteStates states;

    /** By the upper edge of each state and by node: where that edge lies if the calibration is off by so much, in states. */
    private final double[][] edges = new double[STATES][NODES.length];

    /** The baselines may hide so much saturation. */
    WellEstimates(SiteSamples samples, SiteFrame frame, SiteModel model, LeanHydrate lean, double hidden) {
        this.samples = samples;

        this.model = model;
        this.lean = lean;
        likelihood = new SiteLikelihood(samples, model, hidden);
        states = new SiteStates(samples, model, likelihood);
        for (int j = 1; j < STATES; j++) {
            double edge = j * SiteSamples.CELL;
            double error = model.effect().error(edge, frame.n());
            for (int node = 0; node < NODES.length; node++) {
                edges[j][node] = Math.max(
                        0, Math.min(STATES - 1, (1 - (1 - edge) * Math.exp(NODES[node] * error)) / SiteSamples.CELL));
            }
        }
    }

    /** The posterior, averaged over what Archie's n and the sands' baseline may be. Its P10 is above 0 where its probability is above 0.9. */
    public Sample at(int i) {
        if (samples.logs.known()[i] == 0) {
            return new Sample(0, 0, 0, 0, 0);
        }
        double[] little = lean.at(samples, i, likelihood);
        double[] below = new double[STATES + 1];
        below[0] = states.probabilities[i][0] - states.plain[i] * (1 - little[0]);
        for (int j = 1; j <= STATES; j++) {
            below[j] = below[j - 1] + (j < STATES ? states.probabilities[i][j] + states.plain[i] * little[j] : 0);
        }
        double[] weights = new double[STATES];
        double before = 0;
        for (int j = 0; j < STATES; j++) {
            double sum = 0;
            for (double edge : edges[j]) {
                sum += below[(int) edge] + (edge % 1) * (below[(int) edge + 1] - below[(int) edge]);
            }
            weights[j] = Math.max(0, (j == STATES - 1 ? below[STATES] : sum / NODES.length) - before);
            before += weights[j];
        }
        return below[0] > 1 - 1e-12 ? new Sample(0, 0, 0, 0, 0) : summary(weights);
    }

    /** Of the probabilities of the states. */
    private static Sample summary(double[] weights) {
        double mean = Vectors.dot(weights, SiteSamples.STATES);
        double variance = IntStream.range(0, STATES)
                .mapToDouble(j -> weights[j] * Math.pow(SiteSamples.STATES[j] - mean, 2))
                .sum();
        return new Sample(
                mean, Math.sqrt(variance), quantile(weights, 0.1), quantile(weights, 0.9), Math.min(1, 1 - weights[0]));
    }

    private static double quantile(double[] weights, double share) {
        double below = weights[0];
        for (int j = 1; j < weights.length && below < share; j++) {
            if (below + weights[j] >= share) {
                return SiteSamples.CELL * (j - 1 + (share - below) / weights[j]);
            }
            below += weights[j];
        }
        return 0;
    }

    public Conflict conflict(int i) {
        if (samples.trust[i] < LITTLE_TRUST) {
            return Conflict.ODD_POROSITY;
        }
        double[] excess = model.excess(samples, i);
        if (likelihood.isSlow(i)) {
            return Conflict.SLOW;
        }
        boolean alone = samples.has(i, VP)
                && excess[RT] > SiteLikelihood.CLEARLY * Math.sqrt(model.noise()[RT][RT])
                && excess[VP] < Math.sqrt(model.noise()[VP][VP]);
        return alone ? Conflict.RESISTIVITY_ALONE : Conflict.NONE;
    }

    /** What a log would read with no hydrate, in ohm.m or km/s. */
    public double waterBearing(int i, int log) {
        double followed = lean.supply()
                * lean.followed(samples, i)
                * model.effect().strength(log)
                * samples.typicalEffects[log][1]
                / SiteSamples.STATES[1];
        return Math.exp(samples.textbook[i][log]
                + model.baselines().get(log).at(samples.depth(i), samples.covariates[i])
                - followed);
    }

    /** The water-bearing resistivity from which the saturation counts: in a rich bed, that of its sand. */
    public double hostResistivity(int i) {
        return waterBearing(i, RT)
                * Math.exp(model.effect().sandOffset(Vectors.dot(states.probabilities[i], SiteSamples.STATES)));
    }

    /** For a = 1 and m = 2, at the usual porosity for its depth. It includes what clay conducts. */
    public double rw(int i) {
        double[] covariates = samples.covariates[i].clone();
        covariates[SiteSamples.TIGHT] = 0;
        covariates[SiteSamples.OPEN] = 0;
        return Math.exp(lean.supply() * lean.anchored().at(samples.depth(i), covariates)
                + (1 - lean.supply()) * lean.fitted().at(samples.depth(i), covariates));
    }

    /** The probability that the sample is cemented sediment or rock. */
    public double lithified(int i) {
        // A thick body of rock becomes the baseline itself, and then only its own readings show what it is.
        return samples.logs.porosity()[i] < ROCK_POROSITY && samples.logs.vp()[i] > ROCK_VELOCITY
                ? 1 - states.rich[i]
                : states.hard[i];
    }

    /** The probability that it lies in a bed that is rich in hydrate. */
    public double rich(int i) {
        return states.rich[i];
    }

    /** The level of lean hydrate around a stable sample. Single beds scatter about it, so a total is as sure as this, and surer than {@link #at}. */
    public Sample leanLevel(int i) {
        double[] ifSupplied = lean.profile().at(samples.depth(i));
        return summary(Curves.of(STATES, j -> lean.supply() * ifSupplied[j] + (j == 0 ? 1 - lean.supply() : 0)));
    }

    /** The mean lean saturation here if the logs said nothing, given the probability of a supply of methane. */
    public double leanByPrior(int i, double supply) {
        return samples.logs.known()[i] >= 0 ? 0 : supply * lean.expected(samples, i);
    }
}
