package org.clathra.formats.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.clathra.formats.Curve;
import org.clathra.formats.ReadOptions;
import org.clathra.formats.missing.MissingValues;
import org.clathra.formats.text.Limits;
import org.clathra.formats.text.Origin;

/** Turns rows of cells into curves. Every reader ends here, so all treat numbers and missing values alike. */
public final class Columns {
    private final List<Column> columns;
    private final Origin origin;
    private long rows;

    /**
     * Starts a table.
     *
     * @param mayGroup whether the format allows marks between thousands
     */
    public Columns(int count, boolean mayGroup, Origin origin) {
        if (count > Limits.CURVES) {
            throw origin.error("it has " + count + " columns, and the limit is " + Limits.CURVES + ". Export fewer.");
        }
        this.columns = Stream.generate(() -> new Column(mayGroup)).limit(count).toList();
        this.origin = origin;
    }

    /** Adds a row; cells that it lacks at the end are missing. */
    public void add(List<String> cells, int line) {
        if (++rows * columns.size() > Limits.CELLS) {
            throw origin.at(line).error("the table passes " + Limits.CELLS + " cells, the limit. Export fewer curves.");
        }
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).add(i < cells.size() ? cells.get(i) : "", line);
        }
    }

    /**
     * Makes the curves.
     *
     * @param headings the name, unit and description of each column
     * @param declaredNull the number that the file says means "missing", or NaN
     */
    public List<Curve> finish(List<Curve> headings, double declaredNull, ReadOptions options) {
        boolean point = columns.stream().anyMatch(column -> column.proves('.'));
        boolean comma = columns.stream().anyMatch(column -> column.proves(','));
        char fileMark = point && comma ? '?' : point ? '.' : comma ? ',' : ' ';

        List<Curve> curves = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            curves.add(columns.get(i).finish(headings.get(i), fileMark, options, origin));
        }
        MissingValues.blank(
                curves.stream().map(Curve::values).toList(), declaredNull, options.missingValue(), origin::note);
        return Curve.withDistinctNames(curves);
    }
}
