package org.clathra.physics;

import org.clathra.physics.calibration.WellEstimates;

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

    private final WellEstimates estimates;

    /** The saturation at one sample. */
    public record Sample(double mean, double deviation, double low, double high, double probability)
            implements Estimate {}

    SiteEstimates(WellEstimates estimates) {
        this.estimates = estimates;
    }

    /** The posterior, averaged over what Archie's n and the sands' baseline may be. Its P10 is above 0 where its probability is above 0.9. */
    public Sample at(int i) {
        return estimates.at(i);
    }

    public Conflict conflict(int i) {
        return estimates.conflict(i);
    }

    /** What a log would read with no hydrate, in ohm.m or km/s. */
    public double waterBearing(int i, int log) {
        return estimates.waterBearing(i, log);
    }

    /** The water-bearing resistivity from which the saturation counts: in a rich bed, that of its sand. */
    public double hostResistivity(int i) {
        return estimates.hostResistivity(i);
    }

    /** For a = 1 and m = 2, at the usual porosity for its depth. It includes what clay conducts. */
    public double rw(int i) {
        return estimates.rw(i);
    }
}
