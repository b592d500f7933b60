package org.clathra.physics.calibration;

import static org.clathra.physics.SiteFrame.RT;
import static org.clathra.physics.SiteFrame.VP;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.clathra.physics.SiteCalibration;
import org.clathra.physics.Statistics;
import org.clathra.physics.numerics.Vectors;

/** Looks for signs that a well's fitted baselines hide hydrate. */
record SiteDoubts(SiteSamples samples, SiteModel model, LeanHydrate lean) {

    /** In m: less water-bearing section than this is no safe baseline. */
    private static final double LEAST_WATER = 5;

    /** Water-bearing loose sediment is rarely faster than the weighted equation by more than this, in ln Vp. */
    private static final double FASTEST_BASELINE = 0.1;

    /** A stability zone that is raised by more than this saturation may hold more than the prior for lean hydrate lets it. */
    private static final double MOST_LEAN = 0.07;

    /** In ln Rt and ln Vp: about what a saturation of 0.25 adds. */
    private static final double FAR_IN_RT = 0.55;

    private static final double FAR_IN_VP = 0.05;

    /** In m: so much section outside the stability zone is needed to anchor a baseline. */
    private static final double LEAST_ANCHOR = 20;

    /** It is anchored if the user's knowledge, and not only the logs, has set the baselines. */
    Set<SiteCalibration.Doubt> find(boolean anchored) {
        Set<SiteCalibration.Doubt> doubts = EnumSet.noneOf(SiteCalibration.Doubt.class);
        if (Arrays.stream(samples.present).allMatch(present -> present <= 1)) {
            doubts.add(SiteCalibration.Doubt.NO_VELOCITY);
        }
        if (Statistics.percentile(
                        where(i -> samples.stable[i] > 0.5)
                                .mapToDouble(i -> lean.followed(samples, i))
                                .toArray(),
                        75)
                > (lean.supply() > 0.5 ? 1 : 1.5) * MOST_LEAN) {
            doubts.add(SiteCalibration.Doubt.TWO_SOLUTIONS);
        }
        if (metres(i -> samples.stable[i] > 0.5 && LeanHydrate.muddiness(samples, i) > 0.5) > LEAST_ANCHOR) {
            if (metres(samples::isBarren) < LEAST_ANCHOR) {
                doubts.add(SiteCalibration.Doubt.NO_ANCHOR);
            } else if (!doubts.contains(SiteCalibration.Doubt.TWO_SOLUTIONS)
                    && usualVp(i -> samples.stable[i] > 0.5) - usualVp(samples::isBarren) > FAR_IN_VP) {
                doubts.add(SiteCalibration.Doubt.GAS_BELOW);
            }
        }
        if (metres(this::isFarBelow) > Math.min(LEAST_WATER, 0.03 * samples.loggedLength())) {
            doubts.add(SiteCalibration.Doubt.LOWER_BEDS);
        }
        if (anchored) {
            return doubts;
        }
        double wetShare = 1
                - Statistics.of(new SiteStates(samples, model, new SiteLikelihood(samples, model, 0)).rich)
                        .mean();
        if (wetShare < 0.05 || wetShare * samples.loggedLength() < LEAST_WATER) {
            doubts.add(SiteCalibration.Doubt.LITTLE_WATER);
        }
        if (isFast(samples, model)) {
            doubts.add(SiteCalibration.Doubt.FAST_BASELINE);
        }
        return doubts;
    }

    private boolean isFarBelow(int i) {
        double[] excess = model.excess(samples, i);
        return samples.trust[i] > 0.5 && excess[RT] < -FAR_IN_RT && excess[VP] < -FAR_IN_VP;
    }

    /** The lower quartile of ln Vp over the textbook's, less what porosity and clay explain, so that rich beds do not move it. */
    private double usualVp(IntPredicate among) {
        double[] coefficients = model.baselines().get(VP).coefficients().clone();
        coefficients[SiteSamples.DEPTH] = 0;
        return Statistics.percentile(
                where(among.and(i -> samples.has(i, VP)))
                        .mapToDouble(i -> samples.departures[i][VP] - Vectors.dot(coefficients, samples.covariates[i]))
                        .toArray(),
                25);
    }

    /** Whether the hydrate of a fit raises the resistivity by more than lean hydrate could. */
    static boolean isRich(SiteSamples samples, SiteModel fitted) {
        double[] rich = new SiteStates(samples, fitted, new SiteLikelihood(samples, fitted, 0)).rich;
        return Statistics.median(IntStream.range(0, samples.size)
                        .filter(i -> rich[i] > 0.5)
                        .mapToDouble(i -> fitted.excess(samples, i)[RT])
                        .toArray())
                > FAR_IN_RT;
    }

    static boolean isFast(SiteSamples samples, SiteModel fitted) {
        double[] levels = IntStream.range(0, samples.size)
                .filter(i -> samples.has(i, VP))
                .mapToDouble(i -> fitted.baselines()
                        .get(VP)
                        .at(samples.depth(i), new double[] {samples.covariates[i][SiteSamples.DEPTH], 0, 0, 0}))
                .toArray();
        return Statistics.percentile(levels, 10) > FASTEST_BASELINE;
    }

    private IntStream where(IntPredicate among) {
        return IntStream.range(0, samples.size).filter(among);
    }

    private double metres(IntPredicate among) {
        return samples.loggedLength() * (double) where(among).count() / samples.size;
    }
}
