package org.clathra.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clathra.formats.Curve;
import org.clathra.formats.text.Origin;

/** Takes the unit out of cells such as "2870.7m", as people type them, for the column's heading. */
final class UnitsInCells {
    private static final Pattern WITH_UNIT = Pattern.compile("([-+]?[\\d.,]*\\d) ?([^\\s\\d.,%+-]\\S{0,11})");
    private static final int SAMPLE_ROWS = 60;

    /** Names such as 12F or 3H look like a number and a unit, so a single capital counts for none. */
    private static final Pattern PART_OF_A_NAME = Pattern.compile("[A-Z]");

    private final Map<Integer, String> units = new HashMap<>();

    /** Looks for the columns in which several cells have one unit. */
    UnitsInCells(Rows table, Predicate<String> isUnit) {
        Map<List<Object>, Integer> counts = new LinkedHashMap<>();
        table.stream().filter(row -> !row.isBlank()).limit(SAMPLE_ROWS).forEachOrdered(row -> {
            for (int i = 0; i < row.cells().size(); i++) {
                Matcher parts = WITH_UNIT.matcher(row.cell(i));
                if (parts.matches()
                        && isUnit.test(parts.group(2))
                        && !PART_OF_A_NAME.matcher(parts.group(2)).matches()
                        && counts.merge(List.of(i, parts.group(2)), 1, Integer::sum) > 1) {
                    units.putIfAbsent(i, parts.group(2));
                }
            }
        });
    }

    /** A cell in another unit than its column's stays text, and so is named when it is left out. */
    Rows removedFrom(Rows table) {
        return units.isEmpty()
                ? table
                : table.map(row -> {
                    List<String> cells = new ArrayList<>(row.cells());
                    units.forEach((column, unit) -> {
                        Matcher parts = WITH_UNIT.matcher(row.cell(column));
                        if (parts.matches() && parts.group(2).equals(unit)) {
                            cells.set(column, parts.group(1));
                        }
                    });
                    return new Row(row.line(), cells, row.comment());
                });
    }

    /** The cells' own unit wins over their heading's. */
    Curve addedTo(Curve heading, int column, Origin origin) {
        String unit = units.get(column);
        if (unit == null
                || heading.unit()
                        .toLowerCase(Locale.ROOT)
                        .matches(Pattern.quote(unit.toLowerCase(Locale.ROOT)) + "(bs[fl]|brf| .*)?")) {
            return heading;
        }
        if (!heading.unit().isEmpty()) {
            origin.warn("the heading of " + heading.name() + " has the unit " + heading.unit() + ", but its cells "
                    + unit + ", which is used.");
        }
        return Curve.of(heading.name(), unit, heading.description(), heading.values());
    }
}
