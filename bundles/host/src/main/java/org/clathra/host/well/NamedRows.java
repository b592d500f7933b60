package org.clathra.host.well;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clathra.api.InputException;
import org.clathra.formats.tabular.DataTable;
import org.clathra.host.names.Mnemonics;

/** Picks one well, horizon or line out of a table that holds several. */
public final class NamedRows {
    private static final int MOST_LISTED = 12;

    private NamedRows() {}

    public static Set<String> labels(DataTable.Column column) {
        return IntStream.range(0, column.values().length)
                .mapToObj(column::label)
                .filter(label -> !label.isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public static boolean holds(DataTable.Column column, String name) {
        return labels(column).stream().anyMatch(name::equalsIgnoreCase);
    }

    /**
     * The rows that have every one of the names.
     *
     * @param isNames whether a column holds names that part the table
     * @throws InputException if a name is unknown, or several still remain
     */
    public static DataTable select(DataTable table, Predicate<DataTable.Column> isNames, List<String> names) {
        DataTable rest = table;
        for (String name : names) {
            DataTable.Column column = rest.columns().stream()
                    .filter(isNames)
                    .filter(one -> holds(one, name))
                    .findFirst()
                    .orElseThrow(() -> unknown(table, isNames, name));
            rest = rest.where(row -> column.label(row).equalsIgnoreCase(name));
        }
        for (DataTable.Column column : rest.columns().stream().filter(isNames).toList()) {
            Set<String> labels = labels(column);
            if (labels.size() > 1) {
                throw several(
                        table.name() + names.stream().map(name -> ":" + name).collect(Collectors.joining()), labels);
            }
        }
        return rest;
    }

    /** For a file, or a part of one, that holds all of these. */
    public static InputException several(String file, Collection<String> names) {
        return new InputException(file + " holds several sets of values: " + list(names) + ". Choose one, as in " + file
                + ":" + names.iterator().next() + ".");
    }

    private static InputException unknown(DataTable table, Predicate<DataTable.Column> isNames, String name) {
        List<String> all = table.columns().stream()
                .filter(isNames)
                .flatMap(column -> labels(column).stream())
                .toList();
        return new InputException(table.name() + " has nothing named '" + name + "'. "
                + (all.isEmpty() ? "Its columns are " + table.headings() : "Its names are " + list(all)) + ".");
    }

    private static String list(Collection<String> names) {
        return names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    /** The rows of one well: that which the user names, or else that of the log. */
    public static DataTable ofWell(DataTable table, List<String> names, IndexedLog log) {
        Predicate<DataTable.Column> isNames = column -> table.headed()
                ? column.isNamed("(well|wellbore|hole|borehole|uwi|api)( ?(name|id|no))?|name")
                : column.isText();
        String own = Mnemonics.nameKey(log.header().wellName());
        return select(
                table,
                isNames,
                !names.isEmpty()
                        ? names
                        : table.columns().stream()
                                .filter(isNames)
                                .flatMap(column -> labels(column).stream())
                                .filter(label -> Mnemonics.nameKey(label).equals(own))
                                .limit(1)
                                .toList());
    }
}
