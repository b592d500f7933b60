package org.clathra.api.survey;

import org.clathra.api.Bounds;
import org.clathra.api.Domain;
import org.clathra.api.Quantity;
import org.clathra.api.Unit;

/**
 * One number for each trace, such as a horizon's time. Rows and columns count as in a {@link Window}.
 *
 * <p>A port or an output is a surface if its quantity comes from {@link #quantity}. Such a port holds the trace's number at every sample.
 */
public interface Surface {
    /** A horizon in two-way time. */
    Quantity TIME = quantity("time", "Two-way time", Unit.MILLISECOND, Bounds.ANY);

    /** A horizon in depth. */
    Quantity DEPTH = quantity("depth", "Depth", Unit.METRE, Bounds.ANY);

    /** Where a value comes from. */
    enum Mark {
        MISSING,
        /** It was read from a file, or found on the trace itself. */
        PICKED,
        /** It follows from the picks on other traces. */
        FILLED
    }

    static Quantity quantity(String id, String title, Unit unit, Bounds physical) {
        return Quantity.of("surface-" + id, title, unit, physical);
    }

    static boolean isSurface(Quantity quantity) {
        return quantity.id().startsWith("surface-");
    }

    /** The quantity of a horizon on volumes of this domain. */
    static Quantity horizon(Domain domain) {
        return domain == Domain.TIME ? TIME : DEPTH;
    }

    int rows();

    int columns();

    /** NaN where it is missing, and outside its rows and columns. */
    double at(int row, int column);

    Mark mark(int row, int column);

    /** Does nothing where the survey has no trace. A value beyond the quantity's bounds becomes missing. */
    void set(int row, int column, double value, Mark mark);
}
