package org.clathra.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.formats.Curve;
import org.clathra.formats.LogFile;
import org.clathra.formats.LogHeader;
import org.clathra.formats.ReadOptions;
import org.clathra.formats.columns.Columns;
import org.clathra.formats.text.Cells;
import org.clathra.formats.text.Origin;
import org.jspecify.annotations.Nullable;

/** Reads a log from a table: titles, a row of names, perhaps a row of units, the data, and perhaps a footer. */
final class TableReader {
    private static final Pattern WELL_NAME =
            Pattern.compile("(?i)(?:well|hole|borehole)(?: ?name)?\\s*[:=]\\s*(\\S.*)");
    private static final Pattern FOOTER = Pattern.compile(
            "(?i)(grand )?(totals?|sum|mean|average|avg|median|min(imum)?|max(imum)?|count|st(an)?d\\.? ?dev\\w*)\\W*");

    private final Rows table;
    private final TableLayout layout;
    private final Origin origin;
    private final Columns columns;
    private final List<Row> skipped = new ArrayList<>();
    private @Nullable Row otherHeader;
    private int shortRows;

    private final UnitsInCells unitsInCells;
    private final Stations stations;

    private TableReader(Rows listed, ReadOptions options, Origin origin) {
        this.origin = origin;
        unitsInCells = new UnitsInCells(listed, options.isUnit());
        table = unitsInCells.removedFrom(listed);
        layout = TableLayout.find(table, options.isUnit(), true, origin);
        stations = new Stations(layout, table, options.table(), origin);
        columns = new Columns(layout.width(), true, origin);
    }

    static LogFile read(Rows rows, ReadOptions options, Origin origin) {
        return new TableReader(ListedHeadings.of(rows), options, origin).read(options);
    }

    private LogFile read(ReadOptions options) {
        checkHeader();
        table.stream()
                .filter(row -> row.line() >= layout.firstDataLine() && !row.comment() && !row.isBlank())
                .forEachOrdered(row -> add(table.resplit(row, layout.width())));
        if (!skipped.isEmpty()) {
            Row first = skipped.get(0);
            origin.at(first.line())
                    .warn("skipped "
                            + Origin.quote(String.join(" ", first.cells()).strip()) + ", which is not a row of data"
                            + (skipped.size() > 1 ? ", and " + (skipped.size() - 1) + " more." : "."));
        }
        String wellOfRows = stations.conclude();
        List<Curve> headings = IntStream.range(0, layout.width())
                .mapToObj(i -> ListedHeadings.withBinTime(
                        unitsInCells.addedTo(layout.heading(i, options), i, origin), i, layout))
                .toList();
        List<Curve> curves = columns.finish(headings, layout.declaredNull(), options);
        List<Curve> filled = IntStream.range(0, curves.size())
                .filter(i -> !layout.names().cell(i).isEmpty() || curves.get(i).hasNumbers())
                .mapToObj(curves::get)
                .toList();
        return new LogFile(
                origin.name(),
                LogHeader.named(wellOfRows.isEmpty() ? layout.fromTitles(WELL_NAME) : wellOfRows),
                filled,
                false);
    }

    /** A header shorter than the rows could lack its name at either end, or the rows could have decimal commas. */
    private void checkHeader() {
        int names = layout.names().cells().size();
        boolean unitsUnplaced = table.dropsEmptyCells()
                && layout.units()
                        .filter(row -> row.cells().size() != layout.width())
                        .isPresent();
        if (names < layout.width() || unitsUnplaced) {
            Row row = unitsUnplaced ? layout.units().orElseThrow() : layout.names();
            throw origin.at(row.line())
                    .error("the header has " + row.cells().size() + " cells but the rows have " + layout.width()
                            + ". Give each column one heading, and use a separator that no number holds.");
        }
    }

    private void add(Row row) {
        if (Cells.isText(row.cell(layout.key()))
                || !row.hasNumber()
                || (layout.key() > 0 && FOOTER.matcher(row.cell(0)).matches())) {
            skip(row);
            return;
        }
        if (otherHeader != null) {
            throw origin.at(otherHeader.line())
                    .error("a second table with other columns starts here. Put it in a file of its own.");
        }
        if (row.width() > layout.width() || (table.dropsEmptyCells() && row.width() < layout.width())) {
            throw origin.at(row.line())
                    .error("the row has " + row.width() + " values but there are " + layout.width()
                            + " columns, so there is "
                            + "no telling which is which. Mend the row, writing -999.25 for a missing value.");
        }
        if (row.cells().size() < layout.width() && shortRows++ == 0) {
            origin.at(row.line()).warn("the row is short of cells. Those that it lacks are taken to be the last ones.");
        }
        if (stations.admit(row)) {
            columns.add(row.cells(), row.line());
        }
    }

    private void skip(Row row) {
        boolean repeatsHeader = Stream.concat(Stream.of(layout.names()), layout.units().stream())
                .anyMatch(header -> header.cells().equals(row.cells()));
        if (repeatsHeader) {
            return;
        }
        skipped.add(row);
        if (otherHeader == null && !row.hasNumber() && row.width() == layout.width() && row.count(Cells::isText) > 1) {
            otherHeader = row;
        }
    }
}
