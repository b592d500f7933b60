package org.clathra.workbench.project;

import java.util.Arrays;
import java.util.Optional;
import org.clathra.api.Quantity;
import org.clathra.api.Unit;

/**
 * A curve of a well, measured or computed.
 *
 * @param depths in m or ms
 * @param converted the values in the unit of the quantity, if that is known
 */
public record LogCurve(
        String name,
        Unit unit,
        double[] depths,
        double[] values,
        Optional<Quantity> quantity,
        double[] converted,
        boolean computed) {
    /** The sample nearest a depth; NaN if none is within a step of it. */
    public double at(double depth, double[] samples) {
        int found = Arrays.binarySearch(depths, depth);
        if (found >= 0) {
            return samples[found];
        }
        int after = -found - 1;
        if (after == 0 || after == depths.length) {
            return Double.NaN;
        }
        return samples[depth - depths[after - 1] < depths[after] - depth ? after - 1 : after];
    }
}
