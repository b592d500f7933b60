package org.clathra.physics.tie;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;

/** The two-way times that a sonic log gives. Depths are vertical and in m, and velocities in m/s. */
public final class SonicTimes {
    /** In m/s: no rock is so fast. */
    private static final double FASTEST = 9000;

    private SonicTimes() {}

    /** From the top of the log, in ms. Across gaps in the log, and above its first reading, the nearest velocity carries on. */
    public static double[] summed(double[] depths, double[] vp) {
        double[] times = new double[depths.length];
        double velocity = topVelocity(vp);
        for (int i = 1; i < times.length; i++) {
            velocity = isReading(vp[i - 1]) ? vp[i - 1] : velocity;
            times[i] = times[i - 1] + 2000 * (depths[i] - depths[i - 1]) / velocity;
        }
        return times;
    }

    public static boolean isReading(double vp) {
        return vp > 0 && vp < FASTEST;
    }

    private static double topVelocity(double[] vp) {
        return Statistics.median(
                Arrays.stream(vp).filter(SonicTimes::isReading).limit(20).toArray());
    }

    /** Hung from a vertical depth of known time, which may lie above or below the log. */
    public static double[] from(double[] depths, double[] vp, double datumDepth, double datumTime) {
        double[] times = summed(depths, vp);
        int below = IntStream.range(0, depths.length)
                .filter(i -> depths[i] >= datumDepth)
                .findFirst()
                .orElse(depths.length - 1);
        double atDatum = below == 0
                ? 2000 * (datumDepth - depths[0]) / topVelocity(vp)
                : times[below - 1]
                        + (times[below] - times[below - 1])
                                * (datumDepth - depths[below - 1])
                                / (depths[below] - depths[below - 1]);
        return Curves.map(times, time -> time - atDatum + datumTime);
    }
}
