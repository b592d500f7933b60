package org.clathra.host.well;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.clathra.physics.signal.Curves;

/** A curve against depth or time from a table, joined by straight lines. Beyond its ends it is missing. */
public record Trend(double[] positions, double[] values) {
    /** Leaves out the pairs that hold a NaN. The positions increase. */
    public static Trend of(double[] positions, double[] values) {
        int[] kept = IntStream.range(0, positions.length)
                .filter(i -> !Double.isNaN(positions[i] + values[i]))
                .toArray();
        return new Trend(
                Arrays.stream(kept).mapToDouble(i -> positions[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> values[i]).toArray());
    }

    /** Fills the values at each position of an increasing axis, less a shift. */
    public void fill(double[] axis, double shift, double[] result) {
        int above = 0;
        for (int i = 0; i < axis.length; i++) {
            double at = axis[i] - shift;
            while (above + 2 < positions.length && positions[above + 1] < at) {
                above++;
            }
            boolean inside =
                    positions.length > 1 && at >= positions[0] - 1e-6 && at <= positions[positions.length - 1] + 1e-6;
            result[i] = inside
                    ? values[above]
                            + (values[above + 1] - values[above])
                                    * (at - positions[above])
                                    / (positions[above + 1] - positions[above])
                    : Double.NaN;
        }
    }

    /** At any positions, in any order, continued in a straight line beyond its ends. It needs two values. */
    public double[] continuedTo(double[] others) {
        return Arrays.stream(others)
                .map(position -> {
                    int found = Arrays.binarySearch(positions, position);
                    int above = Math.max(0, Math.min(positions.length - 2, found >= 0 ? found : -found - 2));
                    return values[above]
                            + (values[above + 1] - values[above])
                                    * (position - positions[above])
                                    / (positions[above + 1] - positions[above]);
                })
                .toArray();
    }

    /** Likewise, but with its end values beyond its ends. */
    public double[] heldTo(double[] others) {
        return positions.length == 1
                ? Arrays.stream(others).map(position -> values[0]).toArray()
                : continuedTo(Arrays.stream(others)
                        .map(position -> Math.max(positions[0], Math.min(positions[positions.length - 1], position)))
                        .toArray());
    }

    /** Longer by so much at each end, at the mean slope of the tenth next to that end. It needs two values. */
    public Trend extended(double by) {
        int last = positions.length - 1;
        int tenth = Math.max(1, last / 10);
        double above = values[0] - by * (values[tenth] - values[0]) / (positions[tenth] - positions[0]);
        double below =
                values[last] + by * (values[last] - values[last - tenth]) / (positions[last] - positions[last - tenth]);
        return new Trend(
                Curves.of(
                        last + 3,
                        i -> i == 0 ? positions[0] - by : i == last + 2 ? positions[last] + by : positions[i - 1]),
                Curves.of(last + 3, i -> i == 0 ? above : i == last + 2 ? below : values[i - 1]));
    }

    public double continuedTo(double position) {
        return continuedTo(new double[] {position})[0];
    }
}
