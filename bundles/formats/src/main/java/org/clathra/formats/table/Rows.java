package org.clathra.formats.table;

import java.util.stream.Stream;

/** The rows of a table, which can be read from the top more than once. */
abstract class Rows {
    Rows() {}

    abstract Stream<Row> stream();

    /** The row again, given the count of cells that it should have. A format may then find a better split. */
    Row resplit(Row row, int width) {
        return row;
    }

    /** Whether an empty cell leaves no trace, so that a short row does not show which cell it lacks. */
    boolean dropsEmptyCells() {
        return false;
    }
}
