package org.clathra.physics.seismic;

import org.clathra.physics.Estimate;

/**
 * How much lean hydrate a trace holds, as the saturation at the base of the {@linkplain LeanColumn#usual usual shape}.
 *
 * @param down how far below that its P10 lies, and {@code up} how far above it its P90
 * @param ofCube the share of it that rests on a velocity cube, and not on the wells
 */
record LeanLevel(double mean, double down, double up, double ofCube) {
    /** Relative errors: by so much a survey's mean differs from its wells', and by so much one trace does. */
    private static final double OVER_SURVEY = 0.25;

    private static final double AT_TRACE = 0.4;

    /** The chance that a place with methane is nothing like the wells, and the level and the spread that it would then have. */
    private static final double UNLIKE = 0.05;

    private static final double UNLIKE_LEVEL = 0.1;
    private static final double UNLIKE_SPREAD = 0.1;

    /** What the wells alone say. */
    static LeanLevel of(LeanColumn wells) {
        double mean = LeanColumn.level(wells.mean());
        double away = Estimate.DEVIATIONS_TO_90_PERCENT * OVER_SURVEY * mean;
        return new LeanLevel(
                mean,
                Math.min(mean, Math.hypot(Math.max(0, mean - LeanColumn.level(wells.low())), away)),
                Math.hypot(Math.max(0, LeanColumn.level(wells.high()) - mean), away),
                0);
    }

    double variance() {
        return Math.pow((down + up) / (2 * Estimate.DEVIATIONS_TO_90_PERCENT), 2);
    }

    /** Weighs a cube's reading against it. A cube that is sure of itself overrules the wells, and a poor one changes little. */
    LeanLevel with(CubeReading cube, double methane) {
        double own = variance() + Math.pow(AT_TRACE * mean, 2);
        double other = UNLIKE_SPREAD * UNLIKE_SPREAD;
        double odds = UNLIKE
                * methane
                / (1 - UNLIKE)
                * Math.exp(Math.min(50, logDensity(cube, UNLIKE_LEVEL, other) - logDensity(cube, mean, own)));
        double unlike = odds / (1 + odds);
        double gain = own / (own + cube.variance());
        double otherGain = other / (other + cube.variance());
        double ifLike = Math.max(0, mean + gain * (cube.level() - mean));
        double ifUnlike = Math.max(0, UNLIKE_LEVEL + otherGain * (cube.level() - UNLIKE_LEVEL));
        double level = ifLike + unlike * (ifUnlike - ifLike);
        // The cube's error is the same over a kilometre or more, so what it adds does not average out.
        double ofCube =
                Estimate.DEVIATIONS_TO_90_PERCENT * (gain + unlike * (otherGain - gain)) * Math.sqrt(cube.variance());
        double kept = (1 - gain) * (1 - unlike);
        double between = Math.sqrt(unlike * (1 - unlike)) * Math.abs(ifUnlike - ifLike);
        return new LeanLevel(
                level,
                Math.min(level, Math.hypot(Math.hypot(kept * down, ofCube), between)),
                Math.hypot(Math.hypot(kept * up, ofCube), between),
                1 - kept);
    }

    private static double logDensity(CubeReading cube, double level, double variance) {
        double total = variance + cube.variance();
        return -(Math.pow(cube.level() - level, 2) / total + Math.log(total)) / 2;
    }
}
