package org.clathra.host.well;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.formats.Curve;
import org.clathra.host.names.Mnemonics;

/**
 * Positive numbers that programs write for "missing". A reader must keep them, since a curve could hold them; but in a
 * velocity, density, porosity or resistivity, with nothing like them near by, they are no readings.
 */
final class NullValues {
    private static final double[] USUAL = {999.25, 9999, 9999.25, 9999.99, 99_999, 99_999.25, 999_999};

    private NullValues() {}

    static Curve blank(Curve curve, String file, Mnemonics mnemonics, Messages messages) {
        double[] values = curve.values();
        int[] rows = IntStream.range(0, values.length)
                .filter(i -> Arrays.binarySearch(USUAL, values[i]) >= 0
                        && !isNear(values, i, i - 1)
                        && !isNear(values, i, i + 1))
                .toArray();
        if (rows.length == 0 || !Averaging.isMainLog(curve, mnemonics)) {
            return curve;
        }
        messages.warn(file + ": " + rows.length + " value(s) such as " + Numbers.exact(values[rows[0]]) + " in "
                + curve.name() + " are read as missing.");
        double[] blanked = values.clone();
        Arrays.stream(rows).forEach(row -> blanked[row] = Double.NaN);
        return curve.withValues(blanked);
    }

    private static boolean isNear(double[] values, int row, int neighbour) {
        return neighbour >= 0
                && neighbour < values.length
                && values[neighbour] != values[row]
                && Math.abs(values[neighbour] / values[row] - 1) < 0.3;
    }
}
