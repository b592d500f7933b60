package org.clathra.formats.tabular;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clathra.api.Numbers;
import org.clathra.api.Unit;
import org.clathra.formats.Curve;
import org.clathra.formats.LogFile;
import org.clathra.formats.LogHeader;

/**
 * A table that need not be a log: it may lack headings, and keeps its columns of names.
 *
 * @param name how messages refer to it
 * @param titles the lines above its headings
 * @param headed whether the columns' names come from the file
 */
public record DataTable(String name, List<String> titles, boolean headed, List<DataTable.Column> columns) {
    /**
     * One column.
     *
     * @param labels for a column of text, each row's; else empty
     */
    public record Column(Curve curve, List<String> labels) {
        public static Column of(String name, String unit, double[] values) {
            return new Column(Curve.of(name, unit, values), List.of());
        }

        public double[] values() {
            return curve.values();
        }

        public boolean isText() {
            return curve.isText();
        }

        /** A row's cell as a name. */
        public String label(int row) {
            return !labels.isEmpty()
                    ? labels.get(row)
                    : Double.isNaN(values()[row]) ? "" : Numbers.exact(values()[row]);
        }

        /** Whether its name matches, once it is in lower case with single spaces between its words. */
        public boolean isNamed(String pattern) {
            return words(curve.name()).matches(pattern);
        }

        /** Whether its name or its description holds such words. */
        public boolean mentions(String pattern) {
            return holds(curve.name() + " " + curve.description(), pattern);
        }

        public String heading() {
            return new Unit(curve.unit()).label(curve.name());
        }

        Column rows(int[] kept) {
            return new Column(
                    curve.withValues(Arrays.stream(kept)
                            .mapToDouble(row -> values()[row])
                            .toArray()),
                    labels.isEmpty()
                            ? labels
                            : Arrays.stream(kept).mapToObj(labels::get).toList());
        }
    }

    /** The curves of a log, such as a LAS file of depth and time. */
    public static DataTable of(LogFile log) {
        return new DataTable(
                log.name(),
                log.header().remarks(),
                true,
                log.curves().stream().map(curve -> new Column(curve, List.of())).toList());
    }

    private static String words(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
    }

    private static boolean holds(String text, String pattern) {
        return words(text).matches("(.* )?(" + pattern + ")( .*)?");
    }

    public boolean titlesMention(String pattern) {
        return titles.stream().anyMatch(title -> holds(title, pattern));
    }

    public int rows() {
        return columns.isEmpty() ? 0 : columns.get(0).values().length;
    }

    /** The columns that are not text. */
    public List<Column> numeric() {
        return columns.stream().filter(column -> !column.isText()).toList();
    }

    public Optional<Column> first(Predicate<Column> test) {
        return headed ? numeric().stream().filter(test).findFirst() : Optional.empty();
    }

    public String headings() {
        return columns.stream().limit(20).map(Column::heading).collect(Collectors.joining(", "));
    }

    public DataTable where(IntPredicate keep) {
        int[] kept = IntStream.range(0, rows()).filter(keep).toArray();
        return new DataTable(
                name,
                titles,
                headed,
                columns.stream().map(column -> column.rows(kept)).toList());
    }

    public LogFile toLogFile() {
        return new LogFile(
                name, LogHeader.EMPTY, columns.stream().map(Column::curve).toList(), false);
    }
}
