package org.clathra.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Numbers;
import org.clathra.formats.Curve;
import org.clathra.formats.ReadOptions;
import org.clathra.formats.columns.Columns;
import org.clathra.formats.tabular.DataTable;
import org.clathra.formats.text.Cells;
import org.clathra.formats.text.Origin;
import org.clathra.formats.text.TextLines;

/** Reads a {@link DataTable}, by the layout and with the cells that logs have. */
public final class DataTableReader {

    private static final int MOST_COMMENTS = 20;

    private final Rows table;
    private final TableLayout layout;
    private final Origin origin;
    private final UnitsInCells unitsInCells;
    /** A note on the units may stand under a table as well as above it. */
    private final Set<Row> laterComments = new LinkedHashSet<>();

    private final List<Integer> skipped = new ArrayList<>();

    private DataTableReader(Rows rows, ReadOptions options, Origin origin) {
        this.origin = origin;
        Rows listed = ListedHeadings.of(rows);
        unitsInCells = new UnitsInCells(listed, options.isUnit());
        table = unitsInCells.removedFrom(listed);
        layout = TableLayout.find(table, options.isUnit(), false, origin);
    }

    /** Of a workbook, or else of text. */
    public static DataTable read(byte[] bytes, ReadOptions options, Origin origin) {
        return new DataTableReader(open(bytes, options, origin), options, origin).read(options);
    }

    /**
     * A table of settings, whose cells may be any text. Its headings are the first row with a cell that passes the test. In a column
     * of numbers, they are read as a log's are, and written anew with a decimal point.
     *
     * @return by line, the headings and then each row; nothing if there are no such headings
     */
    public static Map<Integer, List<String>> cells(
            byte[] bytes, Predicate<String> isKey, ReadOptions options, Origin origin) {
        Predicate<Row> heads = row -> row.cells().stream().anyMatch(isKey);
        List<Row> rows = new ArrayList<>(open(bytes, options, origin).stream()
                .filter(row -> !row.isBlank())
                .dropWhile(heads.negate())
                .toList());
        if (rows.isEmpty()) {
            return Map.of();
        }
        Row names = rows.remove(0);
        rows.removeIf(row -> row.comment() || row.cells().equals(names.cells()));
        List<String> headings = new ArrayList<>(names.cells());
        int key = IntStream.range(0, headings.size())
                .filter(i -> isKey.test(headings.get(i)))
                .findFirst()
                .orElseThrow();
        if (!rows.isEmpty()
                && Cells.isMissing(rows.get(0).cell(key))
                && !rows.get(0).hasNumber()) {
            Row units = rows.remove(0);
            IntStream.range(0, headings.size())
                    .filter(i -> !Cells.isMissing(units.cell(i)))
                    .forEach(i ->
                            headings.set(i, headings.get(i) + " (" + Heading.withoutBrackets(units.cell(i)) + ")"));
        }
        IntPredicate numeric = column -> column != key && !headings.get(column).isEmpty();
        Columns columns = new Columns(headings.size(), true, origin);
        rows.forEach(row -> columns.add(
                IntStream.range(0, headings.size())
                        .mapToObj(i -> numeric.test(i) && isPlainNumber(row.cell(i)) ? row.cell(i) : "")
                        .toList(),
                row.line()));
        List<Curve> numbers = columns.finish(
                headings.stream()
                        .map(heading -> Curve.of(heading, "", new double[0]))
                        .toList(),
                Double.NaN,
                options);
        Map<Integer, List<String>> cells = new LinkedHashMap<>(Map.of(names.line(), headings));
        for (int r = 0; r < rows.size(); r++) {
            List<String> row = new ArrayList<>(rows.get(r).cells());
            for (int i = 0; i < Math.min(row.size(), headings.size()); i++) {
                double value = numbers.get(i).values()[r];
                boolean missing = numeric.test(i)
                        && (isPlainNumber(row.get(i))
                                || (Cells.isMissing(row.get(i)) && !row.get(i).matches("(?i)none|absent")));
                row.set(i, !Double.isNaN(value) ? Numbers.exact(value) : missing ? "" : row.get(i));
            }
            cells.put(rows.get(r).line(), row);
        }
        return cells;
    }

    /** A percentage is left as it was typed, since a setting may be meant as a fraction or not. */
    private static boolean isPlainNumber(String cell) {
        return !Double.isNaN(Cells.number(cell));
    }

    private static Rows open(byte[] bytes, ReadOptions options, Origin origin) {
        return Spreadsheet.recognises(bytes)
                ? Spreadsheet.open(bytes, options.table(), origin)
                : DelimitedText.open(TextLines.decode(bytes, options.encoding(), origin), origin);
    }

    private DataTable read(ReadOptions options) {
        int start = (int) IntStream.range(0, layout.key())
                .takeWhile(i -> layout.headed() && layout.names().cell(i).isEmpty() && isEmptyColumn(i))
                .count();
        int width = recordWidth(start);
        Columns columns = new Columns(width, true, origin);
        List<List<String>> labels =
                Stream.<List<String>>generate(ArrayList::new).limit(width).toList();
        Map<String, String> known = new HashMap<>();
        dataRows()
                .forEachOrdered(row -> records(row, start, width).forEach(cells -> {
                    columns.add(cells, row.line());
                    // A number's text is not kept, and a name is kept once, as a horizon can have millions of rows.
                    IntStream.range(0, width)
                            .forEach(i -> labels.get(i)
                                    .add(
                                            Cells.isText(cells.get(i))
                                                    ? known.computeIfAbsent(cells.get(i), text -> text)
                                                    : ""));
                }));
        if (!skipped.isEmpty()) {
            origin.at(skipped.get(0))
                    .warn("the row is not a whole row of data, and is left out"
                            + (skipped.size() > 1 ? ", as are " + (skipped.size() - 1) + " more." : "."));
        }
        List<Curve> curves = columns.finish(
                IntStream.range(start, start + width)
                        .mapToObj(i -> heading(i, options))
                        .toList(),
                layout.declaredNull(),
                options);
        return new DataTable(
                origin.name(),
                Stream.concat(layout.titles().stream(), laterComments.stream())
                        .map(row -> String.join(" ", row.cells()).strip())
                        .toList(),
                layout.headed(),
                IntStream.range(0, width)
                        .filter(i -> curves.get(i).isText()
                                || curves.get(i).hasNumbers()
                                || !layout.names().cell(start + i).isEmpty())
                        .mapToObj(i -> new DataTable.Column(
                                curves.get(i), curves.get(i).isText() ? labels.get(i) : List.of()))
                        .toList());
    }

    private Stream<Row> dataRows() {
        return table.stream()
                .filter(row -> row.line() >= layout.firstDataLine() && !row.isBlank() && !keptAsComment(row))
                .map(row -> table.resplit(row, layout.width()));
    }

    private boolean isEmptyColumn(int column) {
        return dataRows().limit(100).allMatch(row -> row.cell(column).isEmpty());
    }

    private Curve heading(int column, ReadOptions options) {
        Curve heading = layout.headed()
                ? layout.heading(column, options)
                : Curve.of("column " + (column + 1), "", new double[0]);
        return unitsInCells.addedTo(heading, column, origin);
    }

    /** To save paper, a report sets several records side by side, under the same headings again. */
    private int recordWidth(int start) {
        int all = layout.width() - start;
        return IntStream.range(2, all)
                .filter(width -> layout.headed()
                        && all % width == 0
                        && !layout.names().cell(start).isEmpty()
                        && IntStream.range(start + width, layout.width())
                                .allMatch(i -> layout.names()
                                        .cell(i)
                                        .equalsIgnoreCase(layout.names().cell(i - width))))
                .findFirst()
                .orElse(all);
    }

    private List<List<String>> records(Row row, int start, int width) {
        if (row.width() > layout.width() && row.count(Cells::isNumber) > 1) {
            throw origin.at(row.line())
                    .error("the row has " + row.width() + " values but there are " + layout.width()
                            + " columns, so there is no telling which is which. Mend or remove it.");
        }
        // ResInsight ends a well with a lone -999.
        if (row.cells().equals(layout.names().cells()) || row.cells().equals(List.of("-999"))) {
            return List.of();
        }
        if (Cells.isText(row.cell(layout.key()))
                || row.count(Cells::isNumber) == 0
                || (table.dropsEmptyCells() && (row.width() - start) % width != 0)) {
            skipped.add(row.line());
            return List.of();
        }
        return IntStream.iterate(start, from -> from < row.width(), from -> from + width)
                .mapToObj(from ->
                        IntStream.range(from, from + width).mapToObj(row::cell).toList())
                .toList();
    }

    private boolean keptAsComment(Row row) {
        if (row.comment() && laterComments.size() < MOST_COMMENTS) {
            laterComments.add(row);
        }
        return row.comment();
    }

    /** Every cell of a workbook's sheet as text, by row. */
    public static List<List<String>> sheet(byte[] bytes, ReadOptions options, Origin origin) {
        return open(bytes, options, origin).stream()
                .filter(row -> !row.isBlank())
                .map(Row::cells)
                .toList();
    }
}
