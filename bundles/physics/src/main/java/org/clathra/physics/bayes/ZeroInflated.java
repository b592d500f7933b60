package org.clathra.physics.bayes;

import org.clathra.physics.Estimate;

/** A posterior of saturation with a mass at zero: the estimate given that there is hydrate, mixed with the chance that there is none. */
public final class ZeroInflated implements Estimate {
    /** The tails of a rock model's error are not normal, so no signal counts for more deviations than this. */
    private static final double STRONGEST = 4;

    private final Estimate inside;

    /** The probability that there is hydrate. */
    private final double present;

    public ZeroInflated(Estimate inside, double present) {
        this.inside = inside;
        this.present = present;
    }

    /** Where hydrate is stable with this probability before the logs are seen. */
    public static ZeroInflated nearTheEdge(Estimate inside, double prior) {
        // Clear hydrate shows that the zone reaches here: the ratio of the posterior's peak to its density at zero.
        double deviations = Math.min(STRONGEST, inside.mean() / Math.max(1e-9, inside.deviation()));
        double evidence =
                Math.max(1, Math.sqrt(2 * Math.PI) * inside.deviation() * Math.exp(deviations * deviations / 2));
        return new ZeroInflated(inside, prior * evidence / (prior * evidence + 1 - prior));
    }

    @Override
    public double mean() {
        return present * inside.mean();
    }

    @Override
    public double deviation() {
        return Math.sqrt(present * (Math.pow(inside.deviation(), 2) + (1 - present) * Math.pow(inside.mean(), 2)));
    }

    @Override
    public double low() {
        return percentile(0.1);
    }

    @Override
    public double high() {
        return percentile(0.9);
    }

    /** Straight between the percentiles that are known with hydrate, with the mean for the median. */
    private double percentile(double share) {
        double within = (share - 1 + present) / present;
        if (!(within > 0.1)) {
            return within > 0 ? inside.low() * within / 0.1 : 0;
        }
        return inside.mean()
                + (within - 0.5) / 0.4 * (within < 0.5 ? inside.mean() - inside.low() : inside.high() - inside.mean());
    }
}
