package org.clathra.formats;

import java.util.List;

/**
 * The contents of one log file, in its own units and order. All curves have the same length.
 *
 * @param name how messages refer to it
 * @param indexed whether the format makes the first curve the index, as LAS does
 */
public record LogFile(String name, LogHeader header, List<Curve> curves, boolean indexed) {
    public LogFile {
        curves = List.copyOf(curves);
    }

    public int rows() {
        return curves.isEmpty() ? 0 : curves.get(0).values().length;
    }
}
