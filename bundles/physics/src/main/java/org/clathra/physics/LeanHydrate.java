package org.clathra.physics;

import java.util.Arrays;
import static org.clathra.physics.SiteFrame.RT;

/**
 * The few per cent of hydrate that mud can hold for hundreds of metres. The baselines follow it, so it shows only against a
 * second baseline of resistivity, which is anchored outside the stability zone and grows less sure away from there.
 *
 * @param anchored where the site is not known, the first baseline again
 */
record LeanHydrate(Baseline fitted, Baseline anchored, double n) {
    /** How often sediment holds a little: porous mud that is known to be stable, and any other. */
    private static final double SHARE_IN_MUD = 0.6;

    private static final double SHARE_ELSEWHERE = 0.1;

    /** Its mean saturation, which is exponentially distributed. */
    private static final double LITTLE = 0.06;

    /** In m: how far it stays much the same. */
    private static final double LENGTH = 100;

    private static final double[] SATURATIONS = SiteStates.normalised(Arrays.stream(SiteSamples.STATES)
            .map(c -> c > 0 ? Math.exp(-c / LITTLE) : 0)
            .toArray());

    static LeanHydrate of(SiteSamples samples, SiteModel model, Baseline.Prior prior, double n) {
        Baseline fitted = model.baselines().get(RT);
        if (Arrays.stream(samples.stable).allMatch(Double::isNaN)) {
            return new LeanHydrate(fitted, fitted, n);
        }
        double metres = samples.loggedLength() / samples.size;
        double[] values = new double[samples.size];
        double[] weights = new double[samples.size];
        for (int i = 0; i < values.length; i++) {
            double share = samples.logs.known()[i] >= 0 || Double.isNaN(samples.stable[i])
                    ? 0
                    : share(samples, i) * samples.stable[i];
            values[i] = fitted.at(samples.depth(i), samples.covariates[i]) - n * share * LITTLE;
            weights[i] = metres
                    / (SiteFit.BED * model.noise()[RT][RT] + LENGTH * share * (2 - share) * Math.pow(n * LITTLE, 2));
        }
        return new LeanHydrate(
                fitted,
                Baseline.of(fitted.knots(), prior)
                        .refit(prior, samples.logs.depth(), samples.covariates, values, weights),
                n);
    }

    /** Such hydrate is known from marine muds with a porosity of about a half, and hardly from sediment compacted to a third. */
    private static double share(SiteSamples samples, int i) {
        double muddy = Double.isNaN(samples.stable[i])
                ? 0
                : Math.max(0, Math.min(1, (samples.usualPorosity[i] - 0.35) / 0.15));
        return SHARE_ELSEWHERE + muddy * (SHARE_IN_MUD - SHARE_ELSEWHERE);
    }

    /** The saturation that the first baseline has followed. */
    double followed(SiteSamples samples, int i) {
        return (fitted.at(samples.depth(i), samples.covariates[i])
                        - anchored.at(samples.depth(i), samples.covariates[i]))
                / n;
    }

    /** The probability of each saturation at a sample that is stable, and in no rich bed. */
    double[] at(SiteSamples samples, int i, SiteLikelihood likelihood) {
        double depth = samples.depth(i);
        double[] apparent = likelihood.apparentSaturation(i);
        double seen = apparent[0] + followed(samples, i);
        double variance = apparent[1] + anchored.knots().at(anchored.variances(), depth) / (n * n);
        double share = likelihood.isSlow(i) ? 0 : share(samples, i);
        double[] weights = new double[SATURATIONS.length];
        for (int j = 0; j < weights.length; j++) {
            double misfit = seen + Math.log(1 - SiteSamples.STATES[j]);
            // Student's t with three degrees of freedom.
            double density = 1 / (3 + misfit * misfit / variance);
            weights[j] = (j == 0 ? 1 - share : share * SATURATIONS[j]) * density * density;
        }
        return SiteStates.normalised(weights);
    }
}
