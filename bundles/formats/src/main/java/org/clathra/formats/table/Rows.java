package org.clathra.formats.table;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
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

    /** The same table, with each row changed. */
    final Rows map(UnaryOperator<Row> change) {
        return changed(rows -> rows.map(change), (row, width) -> change.apply(resplit(row, width)));
    }

    /** The same table, with the rows above this line replaced by some that are already split. */
    final Rows withHead(List<Row> head, int firstLineKept) {
        return changed(
                rows -> Stream.concat(head.stream(), rows.filter(row -> row.line() >= firstLineKept)),
                (row, width) -> row.line() < firstLineKept ? row : resplit(row, width));
    }

    private Rows changed(UnaryOperator<Stream<Row>> change, BiFunction<Row, Integer, Row> resplit) {
        Rows original = this;
        return new Rows() {
            @Override
            Stream<Row> stream() {
                return change.apply(original.stream());
            }

            @Override
            Row resplit(Row row, int width) {
                return resplit.apply(row, width);
            }

            @Override
            boolean dropsEmptyCells() {
                return original.dropsEmptyCells();
            }
        };
    }
}
