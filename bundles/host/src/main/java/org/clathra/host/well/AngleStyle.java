package org.clathra.host.well;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clathra.physics.Statistics;
import org.clathra.physics.geometry.WellPath;
import org.clathra.physics.signal.Curves;

/** The ways in which a deviation survey may give its angles. Its headings seldom say which. */
enum AngleStyle {
    DEGREES("in degrees from the vertical"),
    RADIANS("in radians"),

    /** The dip of a mining survey, which is 90 or -90 in a vertical hole. */
    FROM_HORIZONTAL("counted from the horizontal, and not from the vertical");

    /** No well is drilled past this inclination; a column that goes there is an azimuth. */
    static final double STEEPEST = 135;

    /** In m: a well is still near the vertical at this depth. */
    private static final double NEAR_SURFACE = 100;

    private static final int FEWEST_FOR_RADIANS = 4;

    private final String words;

    AngleStyle(String words) {
        this.words = words;
    }

    String words() {
        return words;
    }

    /** In degrees from the vertical. */
    double[] inclinations(double[] given) {
        double sign = Statistics.median(given) < 0 ? -1 : 1;
        return Curves.map(given, angle -> switch (this) {
            case DEGREES -> angle;
            case RADIANS -> Math.toDegrees(angle);
            case FROM_HORIZONTAL -> 90 - sign * angle;
        });
    }

    double[] azimuths(double[] given) {
        return this == RADIANS ? Curves.map(given, Math::toDegrees) : given;
    }

    /** What the angles show by themselves. The stations are in order of depth. */
    static AngleStyle seenIn(double[] depths, double[] inclinations, Optional<double[]> azimuths) {
        Statistics all = Statistics.of(inclinations);
        boolean startsLevel = Math.abs(Math.abs(inclinations[0]) - 90) < 10 && depths[0] < NEAR_SURFACE;
        if ((startsLevel && Math.max(all.max(), -all.min()) <= 90.5) || (all.max() < 0 && all.min() >= -90)) {
            return FROM_HORIZONTAL;
        }
        // The azimuth of a hole that is nearly vertical wanders all round the compass.
        boolean small = all.max() <= Math.toRadians(STEEPEST)
                && azimuths.filter(turned ->
                                Statistics.of(Curves.map(turned, Math::abs)).max() <= 2 * Math.PI + 1e-3
                                        && Arrays.stream(turned)
                                                        .filter(azimuth ->
                                                                Math.abs(azimuth - Math.rint(azimuth)) > 1e-9)
                                                        .count()
                                                >= FEWEST_FOR_RADIANS)
                        .isPresent();
        return small ? RADIANS : DEGREES;
    }

    /** The most by which the vertical depths that follow in this style differ from the survey's own, in m. Infinite if none follow. */
    double misfit(double[] depths, double[] given, Optional<double[]> azimuths, double[] vertical) {
        double[] inclinations = inclinations(given);
        int first = IntStream.range(0, depths.length)
                .filter(i -> !Double.isNaN(vertical[i]))
                .findFirst()
                .orElseThrow();
        if (Arrays.stream(inclinations).anyMatch(angle -> angle < 0 || angle > STEEPEST)) {
            return Double.POSITIVE_INFINITY;
        }
        WellPath path =
                new WellPath(depths, inclinations, azimuths.map(this::azimuths).orElse(new double[depths.length]));
        double offset = vertical[first] - path.at(depths[first]).down();
        return Statistics.of(Curves.of(
                        depths.length, i -> Math.abs(offset + path.at(depths[i]).down() - vertical[i])))
                .max();
    }
}
