package org.clathra.workbench.project;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clathra.api.Bounds;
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
    /** Before the name of a curve that is 1 where another has been edited. */
    public static final String MARK = "EDITED_";

    public static final Quantity CALIPER = Quantity.of("caliper", "Caliper", new Unit("in"), Bounds.POSITIVE);
    public static final Quantity CORE_SATURATION =
            Quantity.of("core-saturation", "Saturation of cores", Unit.FRACTION, Bounds.inclusive(0, 1));

    /** Whether most of its samples stand alone, as those of cores do. */
    public boolean isPoints() {
        long samples = Arrays.stream(values).filter(Double::isFinite).count();
        long runs = IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i]) && (i == 0 || Double.isNaN(values[i - 1])))
                .count();
        return 2 * runs > samples;
    }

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
