package org.clathra.host.surface;

import java.util.HashMap;
import java.util.Map;
import org.clathra.api.survey.Surface;
import org.clathra.host.survey.TraceGrid;
import org.clathra.physics.signal.Stretch;

/**
 * A horizon on the rows and columns of a volume. Picks beyond its edges or in its holes are kept too, as the traces beside them are
 * filled from them.
 */
public final class Picks {
    /** In rows or columns: no pick further outside can be near enough to fill from. */
    private static final int FARTHEST = 2000;

    private final TraceSurface onTraces;
    private final Map<Long, Float> elsewhere = new HashMap<>();
    private Stretch rows;
    private Stretch columns;

    Picks(TraceSurface onTraces) {
        this.onTraces = onTraces;
        rows = new Stretch(0, grid().rows());
        columns = new Stretch(0, grid().columns());
    }

    public TraceSurface onTraces() {
        return onTraces;
    }

    TraceGrid grid() {
        return onTraces.grid();
    }

    /** Those of the volume, widened to hold every pick. */
    Stretch rows() {
        return rows;
    }

    Stretch columns() {
        return columns;
    }

    static long key(int row, int column) {
        return ((long) row << Integer.SIZE) + column;
    }

    double at(int row, int column) {
        long trace = grid().trace(row, column);
        return trace >= 0
                ? onTraces.at(trace)
                : elsewhere.isEmpty() ? Double.NaN : elsewhere.getOrDefault(key(row, column), Float.NaN);
    }

    /** Gives a cell that has no value one that follows from others or, off the traces, a pick. */
    void fill(int row, int column, double value) {
        long trace = grid().trace(row, column);
        if (trace >= 0) {
            onTraces.set(trace, value, Surface.Mark.FILLED);
        } else if (Math.min(row, column) > -FARTHEST
                && row < grid().rows() + FARTHEST
                && column < grid().columns() + FARTHEST
                && (row == 0 || !grid().isLine())) {
            elsewhere.putIfAbsent(key(row, column), (float) value);
            rows = new Stretch(Math.min(row, rows.from()), Math.max(row + 1, rows.to()));
            columns = new Stretch(Math.min(column, columns.from()), Math.max(column + 1, columns.to()));
        }
    }
}
