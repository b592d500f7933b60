package org.clathra.physics;

import static org.clathra.physics.SiteFrame.RT;
import static org.clathra.physics.SiteFrame.VP;

/** What a {@link SiteCalibration} says at each sample. Ask only of samples that have porosity and resistivity. */
public final class SiteEstimates {
    /** How the logs at a sample disagree with each other, if they do. */
    public enum Conflict {
        NONE,
        /** Fresh water, or hydrate in fractures. */
        RESISTIVITY_ALONE,
        /** Free gas. */
        SLOW,
        /** A washout, a coal or a cemented bed. */
        ODD_POROSITY
    }

    /** In -ln(1 - c), what a baseline and a saturation exponent taken from one well can be wrong by. */
    private static final double BASELINE_ERROR = 0.14;

    private static final double EXPONENT_ERROR = 0.12;

    private static final double CLEARLY = 3;
    private static final double LITTLE_TRUST = 0.15;
    private static final double CELL = Saturation.MAX / (SiteSamples.STATES.length - 1);

    private final SiteSamples samples;
    private final SiteFrame frame;
    private final SiteModel model;
    private final SiteStates states;
    private final double hidden;

    /** The saturation at one sample. */
    public record Sample(double mean, double deviation, double low, double high, double probability)
            implements Estimate {}

    /** The baselines may hide so much saturation. */
    SiteEstimates(SiteSamples samples, SiteFrame frame, SiteModel model, double hidden) {
        this.samples = samples;
        this.frame = frame;
        this.model = model;
        this.hidden = hidden;
        states = new SiteStates(samples, model);
    }

    /** The posterior, widened by the error of the calibration itself, which all samples share. */
    public Sample at(int i) {
        double[] weights = states.probabilities[i];
        if (conflict(i) == Conflict.SLOW || samples.logs.known()[i] == 0) {
            return new Sample(0, 0, 0, 0, 0);
        }
        double mean = SiteStates.dot(weights, SiteSamples.STATES);
        double variance = 0;
        for (int j = 0; j < weights.length; j++) {
            variance += weights[j] * Math.pow(SiteSamples.STATES[j] - mean, 2);
        }
        double probability = Math.max(0, Math.min(1, 1 - weights[0]));
        double shared = (1 - mean)
                * Math.hypot(probability * Math.hypot(BASELINE_ERROR, EXPONENT_ERROR * Math.log(1 - mean)), hidden);
        double margin = Estimate.DEVIATIONS_TO_90_PERCENT * shared;
        return new Sample(
                mean,
                Math.sqrt(variance + shared * shared),
                Saturation.clamp(mean - Math.hypot(Math.max(0, mean - quantile(weights, 0.1)), margin)),
                Saturation.clamp(mean + Math.hypot(Math.max(0, quantile(weights, 0.9) - mean), margin)),
                probability);
    }

    private static double quantile(double[] weights, double share) {
        double below = weights[0];
        for (int j = 1; j < weights.length && below < share; j++) {
            if (below + weights[j] >= share) {
                return CELL * (j - 1 + (share - below) / weights[j]);
            }
            below += weights[j];
        }
        return 0;
    }

    public Conflict conflict(int i) {
        if (samples.trust[i] < LITTLE_TRUST) {
            return Conflict.ODD_POROSITY;
        }
        if (!samples.has(i, VP)) {
            return Conflict.NONE;
        }
        if (excess(i, VP) < -CLEARLY && excess(i, RT) > -1) {
            return Conflict.SLOW;
        }
        return excess(i, RT) > CLEARLY && excess(i, VP) < 1 ? Conflict.RESISTIVITY_ALONE : Conflict.NONE;
    }

    /** In deviations of the noise. */
    private double excess(int i, int log) {
        return (samples.departures[i][log] - model.baseline(log, samples.covariates[i]))
                / Math.sqrt(model.noise()[log][log]);
    }

    /** What a log would read with no hydrate, in ohm.m or km/s. */
    public double waterBearing(int i, int log) {
        return Math.exp(model.baseline(log, samples.covariates[i])
                + frame.textbook(log, samples.logs.porosity()[i], 0));
    }

    /** For a = 1 and m = 2, at the well's usual porosity. It includes what clay conducts. */
    public double rw(int i) {
        double[] covariates = samples.covariates[i].clone();
        covariates[SiteFrame.POROSITY] = 0;
        return Math.exp(model.baseline(RT, covariates));
    }
}
