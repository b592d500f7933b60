package org.clathra.physics;

import java.io.Serializable;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.clathra.physics.calibration.WellCalibration;
import org.clathra.physics.calibration.WellPriors;

/**
 * A well's own water-bearing baselines, and the strength of hydrate's effect there, fitted from its logs alone. It rests on the
 * logs agreeing: hydrate raises resistivity and velocity together and sharply, while formations change them slowly or apart.
 */
public final class SiteCalibration implements Serializable {
    private static final long serialVersionUID = 1;

    /** Why the baselines may hide hydrate, or may not be the site's.  */
    public enum Doubt {
        LITTLE_WATER,
        FAST_BASELINE,
        NO_VELOCITY,
        TWO_SOLUTIONS,
        /** Some beds lie far below both baselines, and may be the only water-bearing ones. */
        LOWER_BEDS,
        /** Lean hydrate is judged against the section below the stability zone, but that is too short. */
        NO_ANCHOR,
        /** Likewise, but free gas there raises the resistivity as hydrate does. */
        GAS_BELOW
    }

    /** A fitted number and its standard error, which is as the priors left it if the data said nothing. */
    public record Fitted(double value, double error, double priorError) {}

    private final WellCalibration fit;

    /** As the other constructor, for a site of which nothing is known. */
    public SiteCalibration(SiteLogs all, double n, Optional<Line> logRw) {
        this(all, unknown(all), n, logRw);
    }

    /**
     * Fits a well.
     *
     * @param stable at each sample, the probability that hydrate is stable; NaN where that is not known
     * @param n Archie's saturation exponent, which the fit may move by about a tenth
     * @param logRw what is known of ln Rw against depth in m, if anything
     */
    public SiteCalibration(SiteLogs all, double[] stable, double n, Optional<Line> logRw) {
        fit = new WellCalibration(all, stable, WellPriors.of(n, logRw));
    }

    private static double[] unknown(SiteLogs logs) {
        return DoubleStream.generate(() -> Double.NaN).limit(logs.size()).toArray();
    }

    public Set<Doubt> doubts() {
        return fit.doubts();
    }

    /** The saturation at each sample of these logs, which need not be those that were fitted. */
    public SiteEstimates estimate(SiteLogs logs) {
        return estimate(logs, unknown(logs));
    }

    /** Likewise, with the probability of stability at each sample, or NaN. */
    public SiteEstimates estimate(SiteLogs logs, double[] stable) {
        return new SiteEstimates(fit.estimate(logs, stable));
    }

    /** Archie's n, as fitted. */
    public double saturationExponent() {
        return fit.saturationExponent();
    }

    /** The depth in m at which {@link #baseline} is stated. */
    public double middleDepth() {
        return fit.middleDepth();
    }

    /** A log's water-bearing level over the textbook's, as a logarithm. For resistivity that is ln(a Rw) with m = 2. */
    public Fitted baseline(int log) {
        return fit.baseline(log);
    }

    /** Its steady change for each 100 m, about which it wanders. */
    public Fitted gradient(int log) {
        return fit.gradient(log);
    }

    /** Its change from the cleanest beds to the most clayey. */
    public Fitted clayEffect(int log) {
        return fit.clayEffect(log);
    }

    /** Hydrate's effect on a velocity, over the weighted equation's. */
    public Fitted strength(int log) {
        return fit.strength(log);
    }

    /** The relative scatter of a log about its baseline. */
    public double noise(int log) {
        return fit.noise(log);
    }
}
