package org.clathra.host.volume;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.clathra.api.Domain;
import org.clathra.formats.SegyOptions;
import org.clathra.host.job.UserValue;
import org.clathra.host.well.IndexedLog;

/**
 * How a run reads its volumes, and the horizons and the well that guide it.
 *
 * @param domain the user's word on what the samples measure
 * @param sedimentVelocity in m/s, for depth below the sea floor where there is no well
 */
public record VolumeSetup(
        SegyOptions reading,
        Optional<Domain> domain,
        Optional<UserValue> top,
        Optional<UserValue> base,
        Optional<UserValue> seafloor,
        double sedimentVelocity,
        Optional<VolumeSetup.Tie> well)
        implements Serializable {
    /**
     * A well, and how it is tied to the volumes.
     *
     * @param place its inline and crossline, or on a 2D line its trace number alone; or its X and Y
     * @param datum a depth in the well, in the well's unit, and its two-way time; empty for depth 0 at the sea floor
     * @param shift the bulk shift in ms
     * @param hangFrom the horizon along which the low-frequency model is carried across the survey
     * @param smoothing the deviation, in ms, of the Gaussian mean that makes that model of the logs
     */
    public record Tie(
            IndexedLog log,
            List<Integer> place,
            List<Double> datum,
            Optional<UserValue> checkshots,
            double shift,
            UserValue hangFrom,
            double smoothing)
            implements Serializable {}
}
