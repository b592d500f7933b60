package org.clathra.calculators.bayes;

import org.clathra.physics.Estimate;

/** A saturation that was estimated as if hydrate were stable, mixed with the chance that it is not and that there is none. */
final class NearTheEdge implements Estimate {
    /** The tails of a rock model's error are not normal, so no signal counts for more deviations than this. */
    private static final double STRONGEST = 4;

    private final Estimate inside;

    /** The probability of stability, given the logs too. */
    private final double stable;

    NearTheEdge(Estimate inside, double prior) {
        this.inside = inside;
        // Clear hydrate shows that the zone reaches here: the ratio of the posterior's peak to its density at zero.
        double deviations = Math.min(STRONGEST, inside.mean() / Math.max(1e-9, inside.deviation()));
        double evidence =
                Math.max(1, Math.sqrt(2 * Math.PI) * inside.deviation() * Math.exp(deviations * deviations / 2));
        stable = prior * evidence / (prior * evidence + 1 - prior);
    }

    @Override
    public double mean() {
        return stable * inside.mean();
    }

    @Override
    public double deviation() {
        return Math.sqrt(stable * (Math.pow(inside.deviation(), 2) + (1 - stable) * Math.pow(inside.mean(), 2)));
    }

    @Override
    public double low() {
        return percentile(0.1);
    }

    @Override
    public double high() {
        return percentile(0.9);
    }

    /** Straight between the percentiles that are known inside the zone, with the mean for the median. */
    private double percentile(double share) {
        double within = (share - 1 + stable) / stable;
        if (!(within > 0.1)) {
            return within > 0 ? inside.low() * within / 0.1 : 0;
        }
        return inside.mean()
                + (within - 0.5) / 0.4 * (within < 0.5 ? inside.mean() - inside.low() : inside.high() - inside.mean());
    }
}
