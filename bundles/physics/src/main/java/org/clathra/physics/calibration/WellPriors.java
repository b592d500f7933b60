package org.clathra.physics.calibration;

import java.util.Optional;
import org.clathra.physics.Line;

/**
 * What is known of a well before its logs are read.
 *
 * @param n Archie's saturation exponent, which the fit may move by about a tenth
 * @param logRw ln Rw against depth in m, if the temperature is known
 * @param salinityAssumed whether that is for sea water, for want of a measured salinity
 * @param methane what the user, a BSR and the pore water say of the supply
 */
public record WellPriors(
        double n, Optional<Line> logRw, boolean salinityAssumed, MethaneSupply methane, ToolResolution tools) {
    /** Nothing is known but Archie's n and perhaps Rw. */
    public static WellPriors of(double n, Optional<Line> logRw) {
        return new WellPriors(n, logRw, false, MethaneSupply.UNKNOWN, ToolResolution.USUAL);
    }
}
