package org.clathra.physics.seismic;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.clathra.physics.Estimate;

/**
 * How much lean hydrate a trace holds, as the saturation at the base of the {@linkplain LeanColumn#usual usual shape}.
 *
 * @param down how far below that its P10 lies, and {@code up} how far above it its P90
 * @param ofCube the share of it that rests on a velocity cube, and not on the wells
 * @param unlike the probability, by the cube, that the place is nothing like the wells
 */
record LeanLevel(double mean, double down, double up, double ofCube, double unlike) {
    /** Relative errors: by so much a survey's mean differs from its wells', and by so much one trace does. */
    private static final double OVER_SURVEY = 0.25;

    private static final double AT_TRACE = 0.4;

    /** The chance that a place is nothing like the wells: beside one, and far from all. It is half way there at the third, in m. */
    private static final double UNLIKE_NEAR = 0.05;

    private static final double UNLIKE_FAR = 0.1;
    private static final double UNLIKE_FROM = 800;

    /** A barren well says little of the methane elsewhere, so it lowers that chance to no less than this share. */
    private static final double DESPITE_NO_METHANE = 0.5;

    /** The level and the spread that such a place would have. Drilling has found 2 to 12 %, and up to 30 % in silt. */
    private static final double UNLIKE_LEVEL = 0.1;

    private static final double UNLIKE_SPREAD = 0.1;

    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    /** What the wells alone say. */
    static LeanLevel of(LeanColumn wells) {
        double mean = LeanColumn.level(wells.mean());
        double away = Estimate.DEVIATIONS_TO_90_PERCENT * OVER_SURVEY * mean;
        return new LeanLevel(
                mean,
                Math.min(mean, Math.hypot(Math.max(0, mean - LeanColumn.level(wells.low())), away)),
                Math.hypot(Math.max(0, LeanColumn.level(wells.high()) - mean), away),
                0,
                0);
    }

    double variance() {
        return Math.pow((down + up) / (2 * Estimate.DEVIATIONS_TO_90_PERCENT), 2);
    }

    /**
     * Weighs a cube's reading against it. A cube that is sure of itself overrules the wells, and a poor one changes little.
     *
     * @param distance in m, to the nearest well
     */
    LeanLevel with(CubeReading cube, double methane, double distance) {
        double own = variance() + Math.pow(AT_TRACE * mean, 2);
        double other = UNLIKE_SPREAD * UNLIKE_SPREAD;
        double far = distance * distance / (distance * distance + UNLIKE_FROM * UNLIKE_FROM);
        double before = (UNLIKE_NEAR + far * (UNLIKE_FAR - UNLIKE_NEAR)) * Math.max(DESPITE_NO_METHANE, methane);
        double odds = before
                / (1 - before)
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
        // If the place is unlike the wells more often than one time in ten, its P90 is among those cases.
        double highIfUnlike = unlike > 0.1
                ? ifUnlike
                        + NORMAL.inverseCumulativeProbability(1 - 0.1 / unlike) * Math.sqrt(otherGain * cube.variance())
                : 0;
        return new LeanLevel(
                level,
                Math.min(level, Math.hypot(Math.hypot(kept * down, ofCube), between)),
                Math.max(highIfUnlike - level, Math.hypot(Math.hypot(kept * up, ofCube), between)),
                1 - kept,
                unlike);
    }

    private static double logDensity(CubeReading cube, double level, double variance) {
        double total = variance + cube.variance();
        return -(Math.pow(cube.level() - level, 2) / total + Math.log(total)) / 2;
    }
}
