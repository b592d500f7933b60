package org.clathra.charts.draw;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The values at a track's two edges. The left may be the greater. */
public record LogScale(double left, double right, boolean logarithmic) {
    public boolean isPossible() {
        return Double.isFinite(left + right) && left != right && (!logarithmic || Math.min(left, right) > 0);
    }

    /** How far across the track a value lies. */
    double share(double value) {
        return logarithmic ? Math.log(value / left) / Math.log(right / left) : (value - left) / (right - left);
    }

    /** The shares at which lines are ruled: round values, or each digit of each decade. */
    double[] grid() {
        if (!logarithmic) {
            return Arrays.stream(Ink.ticks(left, right, 6))
                    .map(this::share)
                    .filter(share -> share > 0.01 && share < 0.99)
                    .toArray();
        }
        int first = (int) Math.floor(Math.log10(Math.min(left, right)));
        int decades = (int) Math.ceil(Math.abs(Math.log10(right / left))) + 1;
        return IntStream.range(0, 9 * decades)
                .filter(i -> decades < 7 || i % 9 == 0)
                .mapToDouble(i -> share((1 + i % 9) * Math.pow(10, first + Math.floorDiv(i, 9))))
                .filter(share -> share > 0 && share < 1)
                .toArray();
    }
}
