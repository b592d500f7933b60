package org.clathra.host.well;

import java.util.Arrays;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.formats.Curve;

/** Rounds computed numbers for files, so that they carry no digits of floating-point noise. */
public final class Rounding {
    private static final int RESULT_DIGITS = 9;
    /** Enough to give back a depth that was converted from feet and back. */
    private static final int DEPTH_DIGITS = 12;

    private static final int LARGEST_EXACT_POWER_OF_TEN = 22;

    private Rounding() {}

    public static double[] results(double[] values) {
        return Arrays.stream(values).map(value -> round(value, RESULT_DIGITS)).toArray();
    }

    static double depth(double depth) {
        return round(depth, DEPTH_DIGITS);
    }

    /** The index curve of a written log. */
    public static Curve index(double[] axis, Domain domain, DepthUnit unit) {
        boolean depth = domain == Domain.DEPTH;
        double[] values = Arrays.stream(axis)
                .map(position -> depth(depth ? unit.fromMetres(position) : position))
                .toArray();
        return depth
                ? Curve.of("DEPT", unit.unit().symbol(), "Depth", values)
                : Curve.of("TIME", "ms", "Two-way time", values);
    }

    private static double round(double value, int digits) {
        double decimals = digits - 1 - Math.floor(Math.log10(Math.abs(value)));
        if (!(decimals >= 0 && decimals <= LARGEST_EXACT_POWER_OF_TEN)) {
            return value;
        }
        double scale = Math.pow(10, decimals);
        return Math.rint(value * scale) / scale;
    }
}
