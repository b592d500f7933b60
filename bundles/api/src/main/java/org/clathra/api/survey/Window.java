package org.clathra.api.survey;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clathra.api.Port;

/**
 * A tile of traces, with a margin around it. A row is an inline, and a column a crossline; both count from 0 at the tile's first trace, so
 * the margin begins below 0. A 2D line is a single row. The tile of a step that computes volumes is the one trace of its block.
 *
 * <p>The traces are not cut at the run's top and base. Their arrays are shared, and must not be changed.
 */
public interface Window {
    /** One trace of a window. */
    interface Trace {
        Position position();

        /** The depth or time of each sample. Traces may start at different times. */
        double[] axis();

        /** The samples of one of the ports that the step asked a window of. They are NaN if the trace is dead. */
        double[] input(Port port);
    }

    /**
     * The whole survey.
     *
     * @param rowSpacing in m from one row to the next; NaN without coordinates, as is the spacing of the columns
     * @param tileSide in traces: every tile begins at a multiple of this, which is a power of two
     */
    record Layout(int rows, int columns, double rowSpacing, double columnSpacing, int tileSide)
            implements Serializable {}

    /** A window that is no part of a survey is its own layout. */
    default Layout layout() {
        return new Layout(rows(), columns(), Double.NaN, Double.NaN, 1);
    }

    /** The tile's, without the margin. */
    int rows();

    int columns();

    boolean isLine();

    /** The row of the layout in which the tile begins. */
    default int firstRow() {
        return 0;
    }

    /** Likewise the column. */
    default int firstColumn() {
        return 0;
    }

    /**
     * Empty where the survey has no trace.
     *
     * @throws IllegalArgumentException beyond the margin that the step asked for
     */
    Optional<Trace> trace(int row, int column);

    /** The live traces next to the first that share its axis: one in each direction, or on a line two to each side. */
    default List<double[]> nearest(Port port) {
        int[][] offsets = isLine()
                ? new int[][] {{0, -1}, {0, 1}, {0, -2}, {0, 2}}
                : new int[][] {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};
        double start = trace(0, 0).map(own -> own.axis()[0]).orElse(Double.NaN);
        return Stream.of(offsets)
                .flatMap(offset -> trace(offset[0], offset[1]).stream())
                .filter(trace -> trace.axis()[0] == start)
                .map(trace -> trace.input(port))
                .filter(Window::isLive)
                .toList();
    }

    private static boolean isLive(double[] samples) {
        for (double sample : samples) {
            if (!Double.isNaN(sample)) {
                return true;
            }
        }
        return false;
    }
}
