package org.clathra.physics.calibration;

import static org.clathra.physics.SiteFrame.RT;

import java.io.Serializable;
import java.util.Arrays;
import org.clathra.physics.numerics.Student;
import org.clathra.physics.numerics.Vectors;
import org.clathra.physics.signal.Curves;

/**
 * The few per cent of hydrate that sediment can hold outside its rich beds: a level that varies slowly with depth, and stray patches.
 * The chain's baseline of resistivity follows the level, so a second one is fitted with the level taken out.
 *
 * @param anchored where the site is not known, the first baseline again
 * @param prior the level before the logs are read
 * @param supply the probability that methane reaches the hole
 */
record LeanHydrate(Baseline fitted, Baseline anchored, LeanProfile profile, LeanProfile prior, double n, double supply)
        implements Serializable {
    /** Where there is methane, how often any sediment holds a stray patch, and its mean saturation, which is exponentially distributed. */
    private static final double STRAY = 0.1;

    private static final double LITTLE = 0.06;

    private static final double[] SATURATIONS = Vectors.normalised(Arrays.stream(SiteSamples.STATES)
            .map(c -> c > 0 ? Math.exp(-c / LITTLE) : 0)
            .toArray());

    /** Equally likely factors by which a bed's saturation differs from the level around it. */
    private static final double[] PATCHES = {0.35, 0.65, 0.9, 1.25, 1.85};

    static LeanHydrate of(SiteSamples samples, SiteModel model, Baseline.Prior prior, double n, double supply) {
        Baseline fitted = model.baselines().get(RT);
        LeanProfile unread = LeanProfile.byPrior(samples, fitted.knots());
        if (Arrays.stream(samples.stable).allMatch(Double::isNaN)) {
            return new LeanHydrate(fitted, fitted, unread, unread, n, supply);
        }
        SiteLikelihood likelihood = new SiteLikelihood(samples, model, 0);
        SiteStates states = new SiteStates(samples, model, likelihood);
        double[] plain = Curves.of(
                samples.size,
                i -> !samples.has(i, RT) || likelihood.isSlow(i) ? 0 : states.loose(i) * samples.trust[i]);
        LeanProfile profile = LeanProfile.of(
                samples,
                fitted.knots(),
                ResistivityBins.of(samples, model, plain),
                prior.coefficients()[SiteSamples.DEPTH],
                n);
        double[] values = Curves.of(
                samples.size, i -> fitted.at(samples.depth(i), samples.covariates[i]) - n * level(profile, samples, i));
        double metres = samples.loggedLength() / samples.size;
        double[] weights = Curves.map(plain, share -> share * metres / (SiteFit.BED * model.noise()[RT][RT]));
        return new LeanHydrate(
                fitted,
                fitted.refit(prior, samples.logs.depth(), samples.covariates, values, weights),
                profile,
                unread,
                n,
                supply);
    }

    /** The mean level at a sample, with the chance that it is stable. */
    private static double level(LeanProfile profile, SiteSamples samples, int i) {
        return samples.logs.known()[i] >= 0 || Double.isNaN(samples.stable[i])
                ? 0
                : samples.stable[i] * profile.mean(samples.depth(i));
    }

    /** From 0 to 1. Such hydrate is known from marine muds with a porosity of about a half, and hardly from sediment compacted to a third. */
    static double muddiness(SiteSamples samples, int i) {
        return Double.isNaN(samples.stable[i]) ? 0 : Math.max(0, Math.min(1, (samples.usualPorosity[i] - 0.33) / 0.12));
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
        double variance =
                apparent[1] + profile.variance(depth) + anchored.knots().at(anchored.variances(), depth) / (n * n);
        double[] weights = new double[SATURATIONS.length];
        double[] levels = likelihood.isSlow(i) ? new double[] {1} : profile.at(depth);
        double stray = likelihood.isSlow(i) ? 0 : STRAY;
        for (int j = 1; j < levels.length; j++) {
            for (double patch : PATCHES) {
                SiteSamples.addToStates(weights, patch * SiteSamples.STATES[j], levels[j] / PATCHES.length);
            }
        }
        for (int j = 0; j < weights.length; j++) {
            double misfit = seen + Math.log(1 - SiteSamples.STATES[j]);
            weights[j] += levels[0] * (j == 0 ? 1 - stray : stray * SATURATIONS[j]);
            weights[j] *= Student.density(misfit, Math.sqrt(variance));
        }
        double[] ifSupplied = Vectors.normalised(weights);
        return Curves.of(weights.length, j -> supply * ifSupplied[j] + (j == 0 ? 1 - supply : 0));
    }

    /** The mean saturation where there is methane, before the logs are read. */
    double expected(SiteSamples samples, int i) {
        return level(prior, samples, i)
                + (Double.isNaN(samples.stable[i]) ? 1 : samples.stable[i])
                        * prior.at(samples.depth(i))[0]
                        * STRAY
                        * Vectors.dot(SATURATIONS, SiteSamples.STATES);
    }
}
