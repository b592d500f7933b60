package org.clathra.physics.calibration;

import static org.clathra.physics.SiteFrame.RT;

import java.io.Serializable;
import java.util.Arrays;
import org.clathra.physics.numerics.Vectors;
import org.clathra.physics.signal.Curves;

/**
 * The few per cent of hydrate that mud can hold for hundreds of metres. The baselines follow it, so it shows only against a
 * second baseline of resistivity, which is anchored outside the stability zone and grows less sure away from there.
 *
 * @param anchored where the site is not known, the first baseline again
 * @param supply the probability that methane reaches the hole
 */
record LeanHydrate(Baseline fitted, Baseline anchored, double n, double supply) implements Serializable {
    /** Where there is methane, how often sediment holds a little: porous mud that is known to be stable, and any other. */
    private static final double SHARE_IN_MUD = 0.6;

    private static final double SHARE_ELSEWHERE = 0.1;

    /** Its mean saturation, which is exponentially distributed. */
    private static final double LITTLE = 0.06;

    /** In m: how far it stays much the same. */
    private static final double LENGTH = 400;

    /** In ln Rt for each 100 m. Rw falls with depth as the water warms, and geothermal gradients do not differ by more. */
    private static final double GRADIENT_ERROR = 0.04;

    private static final double[] SATURATIONS = Vectors.normalised(Arrays.stream(SiteSamples.STATES)
            .map(c -> c > 0 ? Math.exp(-c / LITTLE) : 0)
            .toArray());

    static LeanHydrate of(SiteSamples samples, SiteModel model, Baseline.Prior prior, double n, double supply) {
        Baseline fitted = model.baselines().get(RT);
        if (Arrays.stream(samples.stable).allMatch(Double::isNaN)) {
            return new LeanHydrate(fitted, fitted, n, supply);
        }
        double metres = samples.loggedLength() / samples.size;
        SiteLikelihood likelihood = new SiteLikelihood(samples, model, 0);
        SiteStates states = new SiteStates(samples, model, likelihood);
        double limit = 2 * Math.sqrt(model.noise()[RT][RT]);
        double[] values = new double[samples.size];
        double[] weights = new double[samples.size];
        for (int i = 0; i < values.length; i++) {
            double share = samples.logs.known()[i] >= 0 || Double.isNaN(samples.stable[i])
                    ? 0
                    : share(samples, i) * samples.stable[i];
            // Only a high reading can be a stray bed of cement or hydrate; a low one may be the true baseline.
            double excess = Math.max(-4 * limit, Math.min(limit, model.excess(samples, i)[RT]));
            values[i] = fitted.at(samples.depth(i), samples.covariates[i]) + excess - n * share * LITTLE;
            weights[i] = (likelihood.isSlow(i) ? 0 : states.loose(i))
                    * metres
                    / (SiteFit.BED * model.noise()[RT][RT] + LENGTH * share * (2 - share) * Math.pow(n * LITTLE, 2));
        }
        double[] errors = prior.errors().clone();
        errors[SiteSamples.DEPTH] = GRADIENT_ERROR;
        Baseline.Prior firmer =
                new Baseline.Prior(prior.level(), prior.levelError(), prior.wander(), prior.coefficients(), errors);
        return new LeanHydrate(
                fitted,
                Baseline.of(fitted.knots(), firmer)
                        .refit(firmer, samples.logs.depth(), samples.covariates, values, weights),
                n,
                supply);
    }

    private static double share(SiteSamples samples, int i) {
        return SHARE_ELSEWHERE + muddiness(samples, i) * (SHARE_IN_MUD - SHARE_ELSEWHERE);
    }

    /** From 0 to 1. Such hydrate is known from marine muds with a porosity of about a half, and hardly from sediment compacted to a third. */
    static double muddiness(SiteSamples samples, int i) {
        return Double.isNaN(samples.stable[i]) ? 0 : Math.max(0, Math.min(1, (samples.usualPorosity[i] - 0.35) / 0.15));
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
        double[] ifSupplied = Vectors.normalised(weights);
        return Curves.of(weights.length, j -> supply * ifSupplied[j] + (j == 0 ? 1 - supply : 0));
    }

    /** The mean saturation where there is methane, before the logs are read. */
    static double expected(SiteSamples samples, int i) {
        return (Double.isNaN(samples.stable[i]) ? 1 : samples.stable[i])
                * share(samples, i)
                * Vectors.dot(SATURATIONS, SiteSamples.STATES);
    }
}
