package org.clathra.host.stage;

import java.util.stream.LongStream;
import org.clathra.host.survey.TraceGrid;
import org.clathra.physics.signal.Stretch;

/**
 * A survey cut into tiles. They depend on nothing but the survey, so that threads and machines compute the same numbers.
 *
 * @param side the most traces that a tile has each way
 */
record Tiles(TraceGrid grid, int side) {
    static Tiles of(TraceGrid grid) {
        return new Tiles(grid, grid.tileSide());
    }

    private long across() {
        return (grid.columns() + side - 1L) / side;
    }

    long count() {
        return across() * ((grid.rows() + side - 1L) / side);
    }

    Stretch rows(long tile) {
        return stretch(tile / across(), grid.rows());
    }

    Stretch columns(long tile) {
        return stretch(tile % across(), grid.columns());
    }

    private Stretch stretch(long index, int end) {
        return new Stretch((int) (index * side), (int) Math.min(end, (index + 1) * side));
    }

    /** The numbers of the traces in a tile. */
    LongStream traces(long tile) {
        return rows(tile)
                .indexes()
                .boxed()
                .flatMapToLong(row -> columns(tile).indexes().mapToLong(column -> grid.trace(row, column)))
                .filter(trace -> trace >= 0);
    }
}
