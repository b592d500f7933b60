package org.clathra.physics.calibration;

import java.io.Serializable;
import java.util.function.IntToDoubleFunction;
import org.clathra.physics.numerics.Vectors;

/**
 * How much cleaner the rich beds of a well are than the rest. This tells hydrate from the shale beside it, which the logs blur.
 *
 * @param clay the mean of the rich beds, from that of the well
 */
record HostBeds(double clay, double spread) implements Serializable {
    static final HostBeds USUAL = new HostBeds(-0.2, 0.25);

    /** The usual values count as this many beds. */
    private static final double PRIOR = 2;

    /** Gamma ray is blurred too, and is not clay alone, so its evidence counts for only so much. */
    private static final double STRENGTH = 0.57;

    /** The weight is that of a sample, in beds. */
    static HostBeds of(SiteSamples samples, SiteStates states, double weight) {
        double[] rich = moments(
                samples,
                i -> weight * 2 * Vectors.dot(states.probabilities[i], SiteSamples.STATES),
                USUAL.clay,
                USUAL.spread);

        return new HostBeds(rich[0], rich[1]);
    }

    private static double[] moments(SiteSamples samples, IntToDoubleFunction weight, double mean, double spread) {
        double count = PRIOR;
        double sum = PRIOR * mean;
        double squares = PRIOR * (mean * mean + spread * spread);
        for (int i = 0; i < samples.size; i++) {
            double clay = samples.covariates[i][SiteSamples.CLAY];
            double own = Double.isNaN(samples.logs.gammaRay()[i]) ? 0 : weight.applyAsDouble(i);
            count += own;
            sum += own * clay;
            squares += own * clay * clay;
        }
        return new double[] {sum / count, Math.sqrt(squares / count - Math.pow(sum / count, 2))};
    }

    /** The factor by which a sample's clay changes the odds of a rich bed. Being cleaner than the rich beds is no evidence. */
    double odds(double ofSample) {
        double above = Math.max(0, (ofSample - clay) / spread);
        return Math.pow(1 + above * above / 5, -3 * STRENGTH);
    }
}
