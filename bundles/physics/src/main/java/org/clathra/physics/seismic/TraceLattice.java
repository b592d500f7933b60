package org.clathra.physics.seismic;

import java.io.Serializable;
import java.util.Optional;

/**
 * Every so many rows and columns of a survey: the traces on which beds are followed.
 *
 * @param spacing in m, between two nodes along the axis on which they lie farther apart
 */
public record TraceLattice(Axis rows, Axis columns, double spacing) implements Serializable {
    /** In m: the nodes lie about so far apart. Across more than the second, a bed cannot be told from its neighbours. */
    private static final double WANTED = 100;

    private static final double WIDEST = 300;

    /** In m: the size of a bin in a survey that has no coordinates. */
    private static final double USUAL_BIN = 25;

    /** The beds of so many nodes fit in a small heap. */
    private static final int MOST_NODES = 40_000;

    /** A bed cannot be followed across fewer nodes. */
    private static final int FEWEST_ALONG = 4;

    /** The nodes along the rows or the columns: the first, the traces from one to the next, and their count. */
    public record Axis(int first, int stride, int count) implements Serializable {
        static Axis of(int traces, int stride) {
            return new Axis((traces - 1) % stride / 2, stride, (traces - 1) / stride + 1);
        }

        int trace(int node) {
            return first + node * stride;
        }

        /** Where a trace lies, in nodes from the first. */
        double place(int trace) {
            return (double) (trace - first) / stride;
        }

        int nearest(int trace) {
            return (int) Math.max(0, Math.min(count - 1, Math.round(place(trace))));
        }
    }

    /** The bins' sizes are in m, or NaN. Empty if the survey is too small, or its traces lie too far apart, for beds to be followed. */
    public static Optional<TraceLattice> of(int rows, int columns, double rowBin, double columnBin) {
        double down = rowBin > 0 ? rowBin : USUAL_BIN;
        double across = columnBin > 0 ? columnBin : USUAL_BIN;
        for (double wanted = WANTED; wanted <= WIDEST; wanted += WANTED / 4) {
            Axis ofRows = Axis.of(rows, (int) Math.max(1, Math.round(wanted / down)));
            Axis ofColumns = Axis.of(columns, (int) Math.max(1, Math.round(wanted / across)));
            double spacing = Math.max(
                    ofRows.count > 1 ? ofRows.stride * down : 0, ofColumns.count > 1 ? ofColumns.stride * across : 0);
            if ((long) ofRows.count * ofColumns.count <= MOST_NODES) {
                return Optional.of(new TraceLattice(ofRows, ofColumns, spacing))
                        .filter(lattice ->
                                spacing <= WIDEST && Math.max(ofRows.count, ofColumns.count) >= FEWEST_ALONG);
            }
        }
        return Optional.empty();
    }

    int nodes() {
        return rows.count * columns.count;
    }

    /** The index of the node that is nearest to a trace. */
    int nearest(StackTrace.Place place) {
        return rows.nearest(place.row()) * columns.count + columns.nearest(place.column());
    }
}
