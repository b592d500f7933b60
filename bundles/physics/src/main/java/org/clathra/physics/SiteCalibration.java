package org.clathra.physics;

import static org.clathra.physics.SiteFrame.CONSTANT;
import static org.clathra.physics.SiteFrame.RT;
import static org.clathra.physics.SiteFrame.VP;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A well's own water-bearing baselines, and the strength of hydrate's effect there, fitted from its logs alone. It
 * rests on the logs agreeing: hydrate raises resistivity and velocity together, and porosity, clay and salinity do not.
 */
public final class SiteCalibration {
    /** The fit needs the shape of the data, not every sample. */
    private static final int SAMPLES_IN_A_FIT = 750;
    /** How well a known Rw fixes the resistivity baseline, in its logarithm; a and m are still open. */
    private static final double KNOWN_RW_ERROR = 0.1;
    /** In m: less water-bearing section than this is no safe baseline. */
    private static final double LEAST_WATER = 5;
    /** Water-bearing loose sediment is rarely faster than the weighted equation by more than this, in ln Vp. */
    private static final double FASTEST_BASELINE = 0.1;
    /** About how much ln Vp rises for each unit of saturation. */
    private static final double VELOCITY_PER_SATURATION = 0.45;

    /** Why the baselines may hide hydrate, or may not be the site's. */
    public enum Doubt {
        LITTLE_WATER,
        FAST_BASELINE,
        NO_VELOCITY,
        TWO_SOLUTIONS
    }

    /** A fitted number and its standard error, which is as the priors left it if the data said nothing. */
    public record Fitted(double value, double error, double priorError) {}

    private final SiteFrame frame;
    private final SiteFit.Result best;
    private final double[][] priorErrors;
    private final Map<Doubt, Double> doubts = new EnumMap<>(Doubt.class);

    /**
     * Fits a well.
     *
     * @param n Archie's saturation exponent
     * @param logRw what is known of ln Rw against depth in m, if anything
     */
    public SiteCalibration(SiteLogs all, double n, Optional<Line> logRw) {
        SiteLogs logs = all.thinned(SAMPLES_IN_A_FIT);
        Physical.positive("Archie's n", n);
        if (logs.size() == 0) {
            throw new IllegalArgumentException(
                    "no sample has a porosity and a resistivity, with any velocities in km/s");
        }
        frame = SiteFrame.of(logs, n);
        double[][] means = SiteFit.priorMeans();
        priorErrors = SiteFit.priorDeviations();
        if (logRw.isPresent()) {
            means[RT][CONSTANT] = logRw.get().at(frame.depth());
            means[RT][SiteFrame.DEPTH] = logRw.get().slope() * SiteFrame.DEPTH_SCALE;
            priorErrors[RT][CONSTANT] = KNOWN_RW_ERROR;
        }
        SiteSamples samples = new SiteSamples(logs, frame);
        List<SiteFit.Result> results = new SiteFit(samples, means, priorErrors).fromEachStart();
        best = results.get(0);
        boolean anchored = logRw.isPresent() || Arrays.stream(logs.known()).anyMatch(known -> known >= 0);
        if (!anchored) {
            findDoubts(samples, results.get(1));
        }
    }

    /** Each doubt is sized as the saturation that the baselines could be hiding. */
    private void findDoubts(SiteSamples samples, SiteFit.Result runnerUp) {
        SiteStates states = new SiteStates(samples, best.model());
        double wetShare = Stream.of(states.regimes)
                .mapToDouble(regimes -> regimes[0])
                .average()
                .orElse(0);
        Statistics depths = Statistics.of(samples.logs.depth());
        if (wetShare < 0.05 || wetShare * (depths.max() - depths.min()) < LEAST_WATER) {
            doubts.put(Doubt.LITTLE_WATER, 0.2);
        }
        if (IntStream.range(0, samples.size).noneMatch(i -> samples.has(i, VP) || samples.has(i, SiteFrame.VS))) {
            doubts.put(Doubt.NO_VELOCITY, 0.15);
        } else if (term(VP, CONSTANT) > FASTEST_BASELINE) {
            doubts.put(Doubt.FAST_BASELINE, term(VP, CONSTANT) / VELOCITY_PER_SATURATION);
        }
        double apart = Math.abs(term(RT, CONSTANT) - runnerUp.model().terms()[RT][CONSTANT]) / frame.n();
        if (best.score() - runnerUp.score() < 2 && apart > 0.1) {
            doubts.put(Doubt.TWO_SOLUTIONS, apart);
        }
    }

    private double term(int log, int term) {
        return best.model().terms()[log][term];
    }

    public Set<Doubt> doubts() {
        return doubts.keySet();
    }

    /** The saturation at each sample of these logs, which need not be those that were fitted. */
    public SiteEstimates estimate(SiteLogs logs) {
        double hidden =
                doubts.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
        return new SiteEstimates(new SiteSamples(logs, frame), frame, best.model(), hidden);
    }

    /** The depth in m at which {@link #baseline} is stated. */
    public double middleDepth() {
        return frame.depth();
    }

    /** A log's water-bearing level over the textbook's, as a logarithm. For resistivity that is ln(a Rw) with m = 2. */
    public Fitted baseline(int log) {
        return fitted(log, CONSTANT, 1);
    }

    /** Its change for each 100 m. */
    public Fitted gradient(int log) {
        return fitted(log, SiteFrame.DEPTH, 100 / SiteFrame.DEPTH_SCALE);
    }

    /** Its change from the cleanest beds to the most clayey. */
    public Fitted clayEffect(int log) {
        return fitted(log, SiteFrame.CLAY, 1);
    }

    /** Hydrate's effect on a velocity at half saturation, over the weighted equation's. */
    public Fitted strength(int log) {
        return fitted(log, SiteFrame.STRENGTH, 1);
    }

    /** The relative scatter of a log about its baseline. */
    public double noise(int log) {
        return Math.sqrt(best.model().noise()[log][log]);
    }

    private Fitted fitted(int log, int term, double scale) {
        return new Fitted(scale * term(log, term), scale * best.errors()[log][term], scale * priorErrors[log][term]);
    }
}
