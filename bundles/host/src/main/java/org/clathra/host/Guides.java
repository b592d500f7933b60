package org.clathra.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The horizons and the well that guide a run on volumes. A surface is a horizon's file, a time or depth, or the word
 * "seafloor", and may end in an offset: "bsr.txt-20", "seafloor+40".
 *
 * @param seafloor a file, a number, or "auto" to pick it on the first volume, as is done anyway where it is needed
 * @param sedimentVelocity in m/s, for depth below the sea floor where there is no well
 */
public record Guides(
        Optional<String> top,
        Optional<String> base,
        Optional<String> seafloor,
        double sedimentVelocity,
        Optional<Well> well,
        Guides.Tie tie) {
    public static final Guides NONE =
            new Guides(Optional.empty(), Optional.empty(), Optional.empty(), 1700, Optional.empty(), Tie.USUAL);

    /**
     * How the well is put into the volumes.
     *
     * @param place its inline and crossline, or on a 2D line its trace number alone; or its X and Y; or empty for those in its header
     * @param datum a depth in the well, in the well's unit, and its two-way time; empty for depth 0 at the sea floor
     * @param shift in ms, added to the well's times
     * @param hangFrom the surface along which the well's logs are carried across the survey
     * @param smoothing the deviation, in ms, of the Gaussian mean that makes trends of the logs
     */
    public record Tie(
            List<Integer> place,
            List<Double> datum,
            Optional<Path> checkshots,
            double shift,
            String hangFrom,
            double smoothing) {
        public static final Tie USUAL = new Tie(List.of(), List.of(), Optional.empty(), 0, "seafloor", 25);
    }
}
