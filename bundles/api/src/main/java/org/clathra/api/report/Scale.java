package org.clathra.api.report;

import org.clathra.api.Bounds;
import org.clathra.api.Quantity;
import org.clathra.api.Unit;

/**
 * An axis of a panel.
 *
 * @param min NaN to take it from the data, and likewise {@code max}
 */
public record Scale(String label, Unit unit, Kind kind, double min, double max) {
    /** Takes metres, and is drawn in the user's depth unit. */
    public static final Scale DEPTH = new Scale("Depth", Unit.METRE, Kind.DEPTH, Double.NaN, Double.NaN);

    /** How values are spread along the axis. */
    public enum Kind {
        LINEAR,
        LOGARITHMIC,
        /** Linear, and downward when vertical. */
        DEPTH
    }

    public static Scale linear(String label, Unit unit) {
        return new Scale(label, unit, Kind.LINEAR, Double.NaN, Double.NaN);
    }

    public static Scale logarithmic(String label, Unit unit) {
        return new Scale(label, unit, Kind.LOGARITHMIC, Double.NaN, Double.NaN);
    }

    /** The scale on which a quantity is usually shown. */
    public static Scale of(String label, Quantity quantity) {
        Scale scale = quantity.logarithmic() ? logarithmic(label, quantity.unit()) : linear(label, quantity.unit());
        boolean wholeRange = quantity.physical().equals(Bounds.inclusive(0, 1));
        return wholeRange ? scale.from(0, 1) : scale;
    }

    public Scale from(double lower, double upper) {
        return new Scale(label, unit, kind, lower, upper);
    }
}
