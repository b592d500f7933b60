package org.clathra.formats.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.Numbers;
import org.clathra.formats.Curve;
import org.clathra.formats.ReadOptions;
import org.clathra.formats.text.Limits;
import org.clathra.formats.text.Origin;

/** Turns rows of cells into curves. Every reader ends here, so all treat numbers and missing values alike. */
public final class Columns {
    /** What programs write for "missing" without saying so. */
    private static final double[] USUAL_NULLS = {
        -999.25, -999, -999.9, -999.99, -999.999, -9999, -9999.25, -9999.9, -9999.99, -9999.999, -99999, -99999.25,
        -999999, -9999999, -32767, -32768
    };

    /** 1e30, 1.7e38 and their like also stand for "missing"; no log is within orders of magnitude. */
    private static final double HUGE = 1e29;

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
        SortedSet<Double> undeclared = new TreeSet<>();
        List<Curve> curves = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Curve curve = columns.get(i).finish(headings.get(i), fileMark, options, origin);
            blankNulls(curve.values(), i == 0, new double[] {declaredNull, options.missingValue()}, undeclared);
            curves.add(curve);
        }
        // -999.25 is so universal that it goes without saying, unless the file declares something else.
        if (Double.isNaN(declaredNull)) {
            undeclared.remove(USUAL_NULLS[0]);
        }
        if (!undeclared.isEmpty()) {
            origin.note(undeclared.stream().limit(5).map(Numbers::exact).collect(Collectors.joining(" and "))
                    + " is read as missing, though the file does not declare it.");
        }
        return Curve.withDistinctNames(curves);
    }

    private static void blankNulls(double[] values, boolean index, double[] declared, Set<Double> undeclared) {
        double previous = Double.NaN;
        for (int row = 0; row < values.length; row++) {
            double value = values[row];
            boolean isDeclared = isAmong(value, declared);
            boolean huge = Math.abs(value) >= HUGE;
            if (isDeclared || huge || (value <= -999 && isAmong(value, USUAL_NULLS))) {
                // A depth or an elevation can pass through the very number; its neighbours then lie close by.
                double next = row + 1 < values.length ? values[row + 1] : Double.NaN;
                boolean passing = !huge && (index || !isDeclared) && (isNear(previous, value) || isNear(next, value));
                if (!passing) {
                    values[row] = Double.NaN;
                    if (!isDeclared && undeclared.size() < 100) {
                        undeclared.add(value);
                    }
                }
            }
            previous = value;
        }
    }

    private static boolean isNear(double neighbour, double value) {
        return neighbour != value
                && !isAmong(neighbour, USUAL_NULLS)
                && Math.abs(neighbour - value) <= Math.max(2, 0.01 * Math.abs(value));
    }

    /** To the precision of a float, through which many a null has passed on its way into the file. */
    private static boolean isAmong(double value, double[] nulls) {
        for (double candidate : nulls) {
            if ((float) value == (float) candidate) {
                return true;
            }
        }
        return false;
    }
}
