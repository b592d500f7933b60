package org.clathra.formats.missing;

import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.clathra.api.Numbers;

/** Finds the numbers that stand for "missing" in a log. */
public final class MissingValues {
    /** What programs write for "missing" without saying so. */
    private static final double[] USUAL_NULLS = {
        -999.25, -999, -999.9, -999.99, -999.999, -9999, -9999.25, -9999.9, -9999.99, -9999.999, -99999, -99999.25,
        -999999, -9999999, -32767, -32768
    };

    /** 1e30, 1.7e38 and their like also stand for "missing"; no log is within orders of magnitude. */
    private static final double HUGE = 1e29;

    private MissingValues() {}

    public static boolean isHuge(double value) {
        return Math.abs(value) >= HUGE;
    }

    /** In place. The declared null is the file's own; either may be NaN. */
    public static void blank(List<double[]> curves, double declaredNull, double usersNull, Consumer<String> notes) {
        SortedSet<Double> undeclared = new TreeSet<>();
        for (int i = 0; i < curves.size(); i++) {
            blankNulls(curves.get(i), i == 0, new double[] {declaredNull, usersNull}, undeclared);
        }
        // -999.25 is so universal that it goes without saying, unless the file declares something else.
        if (Double.isNaN(declaredNull)) {
            undeclared.remove(USUAL_NULLS[0]);
        }
        if (!undeclared.isEmpty()) {
            notes.accept(undeclared.stream().limit(5).map(Numbers::exact).collect(Collectors.joining(" and "))
                    + " is read as missing, though the file does not declare it.");
        }
    }

    private static void blankNulls(double[] values, boolean index, double[] declared, Set<Double> undeclared) {
        double previous = Double.NaN;
        for (int row = 0; row < values.length; row++) {
            double value = values[row];
            boolean isDeclared = isAmong(value, declared);
            boolean huge = isHuge(value);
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
