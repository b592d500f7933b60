package org.clathra.host.tie;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.clathra.api.Quantity;
import org.clathra.host.well.Trend;
import org.clathra.host.well.ZAxis;
import org.clathra.physics.Statistics;

/** The two-way times that a sonic log gives. */
final class SonicTimes {
    private SonicTimes() {}

    /** From the top of the log, in ms. Across gaps in the log, and above its first reading, the nearest velocity carries on. */
    static double[] summed(ZAxis.VerticalDepth vertical, double[] vp) {
        double[] depths = vertical.values();
        double[] times = new double[depths.length];
        double velocity = topVelocity(vp);
        for (int i = 1; i < times.length; i++) {
            velocity = isReading(vp[i - 1]) ? vp[i - 1] : velocity;
            times[i] = times[i - 1] + 2000 * (depths[i] - depths[i - 1]) / velocity;
        }
        return times;
    }

    static boolean isReading(double vp) {
        return Quantity.P_VELOCITY.physical().contains(vp);
    }

    private static double topVelocity(double[] vp) {
        return Statistics.median(
                Arrays.stream(vp).filter(SonicTimes::isReading).limit(20).toArray());
    }

    /** Hung from a vertical depth of known time, which may lie above or below the log. */
    static ZAxis.TwoWayTime from(ZAxis.VerticalDepth vertical, double[] vp, double datumDepth, double datumTime) {
        double[] depths = vertical.values();
        double[] times = summed(vertical, vp);
        int below = IntStream.range(0, depths.length)
                .filter(i -> depths[i] >= datumDepth)
                .findFirst()
                .orElse(depths.length - 1);
        double atDatum = below == 0
                ? 2000 * (datumDepth - depths[0]) / topVelocity(vp)
                : new Trend(
                                Arrays.copyOfRange(depths, below - 1, below + 1),
                                Arrays.copyOfRange(times, below - 1, below + 1))
                        .continuedTo(datumDepth);
        return new ZAxis.TwoWayTime(
                Arrays.stream(times).map(time -> time - atDatum + datumTime).toArray());
    }
}
