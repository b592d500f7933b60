package org.clathra.host.names;

import java.util.Arrays;
import org.clathra.api.DepthUnit;

/**
 * A known unit, and how its numbers become those of the port unit: factor x + offset, or factor / x.
 *
 * @param dimension the kind of unit, such as "velocity"
 */
public record Conversion(
        String dimension, String symbol, double factor, double offset, boolean inverse, Conversion.Use use) {
    /** Whether it may be taken for a curve that names no unit. */
    public enum Use {
        ONLY_IF_NAMED,
        IF_VALUES_FIT,
        IF_IN_DOUBT
    }

    /** For numbers that are in the port's unit already. */
    public static Conversion identity(String symbol) {
        return new Conversion("", symbol, 1, 0, false, Use.ONLY_IF_NAMED);
    }

    public double apply(double value) {
        return inverse ? factor / value : factor * value + offset;
    }

    public double[] apply(double[] values) {
        return Arrays.stream(values).map(this::apply).toArray();
    }

    public boolean isIdentity() {
        return !inverse && factor == 1 && offset == 0;
    }

    /** For a unit of length: feet if it is that, and else metres. */
    public DepthUnit depthUnit() {
        return factor == DepthUnit.FOOT.toMetres(1) ? DepthUnit.FOOT : DepthUnit.METRE;
    }
}
