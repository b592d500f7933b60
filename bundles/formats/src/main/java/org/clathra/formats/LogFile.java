package org.clathra.formats;

import java.util.List;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.formats.missing.MissingValues;

/**
 * The contents of one log file, in its own units and order. All curves have the same length.
 *
 * @param name how messages refer to it
 * @param indexed whether the format makes the first curve the index, as LAS does
 */
public record LogFile(String name, LogHeader header, List<Curve> curves, boolean indexed) {
    public LogFile {
        curves = List.copyOf(curves);
        for (Curve curve : curves) {
            Curve first = curves.get(0);
            if (curve.values().length != first.values().length) {
                throw new InputException(name + ": " + curve.name() + " has " + curve.values().length + " values, but "
                        + first.name() + " has " + first.values().length
                        + ". Give every curve one value for each depth, with NaN where it is missing.");
            }
        }
    }

    public int rows() {
        return curves.isEmpty() ? 0 : curves.get(0).values().length;
    }

    /** A copy with NaN for -999.25, 1e30 and the other numbers that the built-in formats read as missing. */
    public LogFile withoutNullValues(ReadOptions options, Messages messages) {
        List<Curve> copies = curves.stream()
                .map(curve -> curve.withValues(curve.values().clone()))
                .toList();
        MissingValues.blank(
                copies.stream().map(Curve::values).toList(),
                Double.NaN,
                options.missingValue(),
                text -> messages.note(name + ": " + text));
        return new LogFile(name, header, copies, indexed);
    }
}
