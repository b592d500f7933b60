package org.clathra.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clathra.formats.Curve;
import org.clathra.formats.ReadOptions;
import org.clathra.formats.text.Cells;
import org.clathra.formats.text.Origin;

/**
 * Where a table's parts are: titles, a row of names, perhaps a row of units, then data.
 *
 * @param names empty of cells if the table has no headings
 * @param key the first column of numbers
 */
record TableLayout(List<Row> titles, Row names, Optional<Row> units, int firstDataLine, int key, int width) {
    private static final int SAMPLE_ROWS = 1000;
    private static final int MOST_LABEL_ROWS = 3;
    private static final Pattern DEPTH_UNIT =
            Pattern.compile("(?i)(?:depths?(?: units?\\s*[:=]| in)|units? in depth:)\\s*(m|ft|feet|met(?:re|er)s)");
    private static final Pattern NULL_VALUE =
            Pattern.compile("(?i)(?:null|missing|no ?data|undef(?:ined)?)(?:[ _]values?)?\\s*[:=]?\\s*(\\S+)");

    private static final Pattern COLUMN_WORD = Pattern.compile(
            "(?i)\\W*([xyztv]([^a-z].*)?|(east|north|utm|lat|lon|in_?line|iline|il|xl|cross|line|cdp|cmp|trace|s[ph]|md|tvd|ss|dep|elev|time|[to]wt|inc|dev|az|v[psier]|top|base|amp|pick|hor|value|ai|imp|rho|phi|m[bs]).*)");

    /** A log must have headings; another table need not. */
    static TableLayout find(Rows table, Predicate<String> isUnit, boolean isLog, Origin origin) {
        List<Row> rows =
                table.stream().filter(row -> !row.isBlank()).limit(SAMPLE_ROWS).toList();
        List<Row> numeric = rows.stream()
                .filter(row -> !row.comment() && row.count(Cells::isNumber) > 1)
                .toList();
        if (numeric.isEmpty()) {
            throw origin.error("found no rows of numbers. "
                    + (isLog
                            ? "A log must be LAS, or a table with a row of names above a depth column and at least one curve."
                            : "It must be a table of two or more columns."));
        }
        int key = commonest(numeric, TableLayout::firstNumber);
        int dataWidth = commonest(numeric, row -> row.cells().size());
        int first = firstDataRow(rows, key);
        TableLayout bare = new TableLayout(
                rows.subList(0, first),
                new Row(0, List.of(), false),
                Optional.empty(),
                rows.get(first).line(),
                key,
                dataWidth);
        if (first == 0 && !isLog) {
            return bare;
        }
        if (first == 0) {
            throw origin.at(rows.get(0).line())
                    .error(
                            "there is no LAS header, and no row of names above the data. Add one, such as: DEPT (m),VP (m/s),RHOB (g/cm3)");
        }
        // Remarks may stand between the header and the data; a header that is itself a comment comes last.
        List<Row> above = rows.subList(0, first).stream()
                .map(row -> table.resplit(row, dataWidth))
                .toList();
        int last = aboveLabels(above, lastHeaderRow(above, above.size(), dataWidth), key, isUnit);
        last = aboveWordyData(above, last, key, isUnit);
        boolean hasUnits = last > 0 && isUnitRow(above.get(last), key, isUnit);
        int names = hasUnits ? aboveLabels(above, lastHeaderRow(above, last, dataWidth), key, cell -> false) : last;
        boolean unitsAbove = !hasUnits
                && names > 0
                && above.get(names - 1).cells().size() == dataWidth
                && isUnitRow(above.get(names - 1), key, isUnit);
        Row heading = headings(above, names, key, dataWidth, numeric);
        if (!isLog && !canHead(heading, numeric, dataWidth)) {
            return bare;
        }
        return new TableLayout(
                above.subList(0, names),
                heading,
                hasUnits || unitsAbove ? Optional.of(above.get(hasUnits ? last : names - 1)) : Optional.empty(),
                rows.get(first).line(),
                key,
                Math.max(heading.width(), commonest(numeric, Row::width)));
    }

    private static boolean canHead(Row heading, List<Row> numeric, int dataWidth) {
        return !isRemark(heading) && heading.width() >= commonest(numeric, Row::width) && heading.width() <= dataWidth;
    }

    boolean headed() {
        return !names.cells().isEmpty();
    }

    /** A column's name and unit, as a curve with no values. */
    Curve heading(int column, ReadOptions options) {
        String unit = units.map(row -> row.cell(column)).orElse("");
        Curve heading = Heading.parse(names.cell(column), unit, options.isUnit());
        boolean isDepth = Heading.isDepth(heading.name())
                || (column == key && names.cells().stream().noneMatch(Heading::isDepth));
        return isDepth && heading.unit().isEmpty()
                ? Heading.parse(names.cell(column), fromTitles(DEPTH_UNIT), options.isUnit())
                : heading;
    }

    /** NaN if no title names one. */
    double declaredNull() {
        return Cells.number(fromTitles(NULL_VALUE));
    }

    /** What the first title of this form gives, or nothing. */
    String fromTitles(Pattern form) {
        return titles.stream()
                .map(row -> form.matcher(String.join(" ", row.cells()).strip()))
                .filter(Matcher::matches)
                .map(title -> title.group(1))
                .findFirst()
                .orElse("");
    }

    /** The row of names, with one cell for each column where the layout leaves no doubt. */
    private static Row headings(List<Row> above, int index, int key, int dataWidth, List<Row> data) {
        Row row = above.get(index);
        List<String> cells = new ArrayList<>(row.cells());
        boolean numbersRows = IntStream.range(0, data.size())
                .allMatch(i -> data.get(i).cell(0).equals(String.valueOf(i + 1)));
        if (cells.size() == dataWidth - 1 && numbersRows) {
            // R writes no heading above its row numbers.
            cells.add(0, "ROW");
        } else if (row.width() > dataWidth && row.count(cell -> !cell.isEmpty()) == dataWidth) {
            cells.removeIf(String::isEmpty);
        } else if (index > 0
                && row.cell(key).isEmpty()
                && !above.get(index - 1).cell(key).isEmpty()) {
            cells = underMerged(above.get(index - 1), row, dataWidth);
        }
        return new Row(row.line(), cells, row.comment());
    }

    /** "Resistivity (ohm.m)" across two columns, above "Shallow" and "Deep". */
    private static List<String> underMerged(Row upper, Row lower, int width) {
        List<String> cells = new ArrayList<>();
        String spanning = "";
        for (int i = 0; i < width; i++) {
            spanning = upper.cell(i).isEmpty() && !lower.cell(i).isEmpty() ? spanning : upper.cell(i);
            cells.add((lower.cell(i) + " " + spanning).strip());
        }
        return cells;
    }

    /** The start of the first run of rows that have a number in the key column and are not all by themselves. */
    private static int firstDataRow(List<Row> rows, int key) {
        IntPredicate keyed =
                i -> !rows.get(i).comment() && Cells.isNumber(rows.get(i).cell(key));
        int first = IntStream.range(0, rows.size())
                .filter(i -> keyed.test(i) && rows.get(i).count(Cells::isNumber) > 1)
                .filter(i -> i + 1 == rows.size() || rows.get(i + 1).count(Cells::isNumber) > 0 || i > 0)
                .findFirst()
                .orElse(0);
        while (first > 1
                && !rows.get(first - 1).comment()
                && (isFaultyData(rows.get(first - 1), key) || isLikeData(rows, first - 1, key))) {
            first--;
        }
        return first;
    }

    /** A row with gaps or a stray word is still data, and must not be taken for the header. */
    private static boolean isFaultyData(Row row, int key) {
        long numbers = row.count(Cells::isNumber);
        return Cells.isNumber(row.cell(key)) || (numbers > 0 && numbers >= row.count(Cells::isText));
    }

    /** Whether a row under some headings has a number where the next has one, and words where that has numbers only in the key column. */
    private static boolean isLikeData(List<Row> rows, int index, int key) {
        Row row = rows.get(index);
        Row next = rows.get(index + 1);
        return row.cells().size() == next.cells().size()
                && row.hasNumber()
                && IntStream.range(0, row.cells().size())
                        .allMatch(i -> i == key || !(Cells.isText(row.cell(i)) && Cells.isNumber(next.cell(i))))
                && rows.subList(0, index).stream()
                        .anyMatch(above -> !above.hasNumber() && above.width() >= row.width());
    }

    private static int lastHeaderRow(List<Row> above, int before, int dataWidth) {
        // A remark may happen to have as many words as there are columns, so a plain row of names just above it comes
        // first.
        OptionalInt plain = IntStream.iterate(before - 1, i -> i >= 0, i -> i - 1)
                .filter(i -> !above.get(i).comment())
                .findFirst();
        if (plain.isPresent()
                && dataWidth > 2
                && !above.get(plain.getAsInt()).cell(0).endsWith(":")
                && above.get(plain.getAsInt()).count(Cells::isText) == dataWidth) {
            return plain.getAsInt();
        }
        for (int i = before - 1; i >= 0; i--) {
            Row row = above.get(i);
            if (row.comment()
                    ? row.cells().size() == dataWidth
                    : row.width() > 1 || row.cells().size() == dataWidth) {
                return i;
            }
        }
        return before - 1;
    }

    /**
     * A header may go on below its names and units, with a row that gives each column's well, run or description.
     *
     * @return the index of the row of names or of units that stands above any such rows
     */
    private static int aboveLabels(List<Row> above, int last, int key, Predicate<String> isUnit) {
        IntPredicate isWhole = i -> i >= 0
                && above.get(i).cells().size() == above.get(last).cells().size()
                && above.get(i).width() > 1;
        for (int i = last - 1; i >= last - MOST_LABEL_ROWS && isWhole.test(i) && isWhole.test(i - 1); i--) {
            if (isUnitRow(above.get(i), key, isUnit)
                    && !isUnitRow(above.get(last), key, isUnit)
                    && isNames(above.get(i - 1))) {
                return i;
            }
        }
        boolean isLabels = !isNames(above.get(last))
                && !isUnitRow(above.get(last), key, isUnit)
                && above.get(last).count(Cells::isText) > 1
                && above.get(last).cells().stream()
                                .skip(1)
                                .filter(Cells::isText)
                                .distinct()
                                .count()
                        == 1;
        return isLabels
                        && isWhole.test(last - 1)
                        && (isNames(above.get(last - 1)) || isUnitRow(above.get(last - 1), key, isUnit))
                ? last - 1
                : last;
    }

    private static boolean isNames(Row row) {
        return row.cells().stream().anyMatch(cell -> Heading.isDepth(cell) || cell.matches("(?i)(twt|time).*"))
                && 2 * row.cells().stream().filter(Cells::isText).distinct().count() > row.width();
    }

    private static boolean isUnitRow(Row row, int key, Predicate<String> isUnit) {
        // MD heads measured depth, though mD is a unit.
        Predicate<String> unit = cell -> !cell.equals("MD") && isUnit.test(Heading.withoutBrackets(cell));
        return unit.test(row.cell(key)) || 2 * row.count(unit) > row.count(cell -> !cell.isEmpty());
    }

    private static int firstNumber(Row row) {
        return IntStream.range(0, row.cells().size())
                .filter(i -> Cells.isNumber(row.cell(i)))
                .findFirst()
                .orElse(0);
    }

    private static int commonest(List<Row> rows, Function<Row, Integer> property) {
        return rows.stream()
                .collect(Collectors.groupingBy(property, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** A comment may happen to have as many words as there are columns. As headings, two of them must be such as columns have. */
    private static boolean isRemark(Row row) {
        return row.comment()
                && (row.count(COLUMN_WORD.asMatchPredicate()) < 2
                        || row.count(cell -> cell.matches("(?i).*:|in|of|is|are|the|and")) > 0);
    }

    /** The first samples may have words for their depths, such as a standard or the bottom water, and then stand between the headings and the numbers. */
    private static int aboveWordyData(List<Row> above, int last, int key, Predicate<String> isUnit) {
        Row row = above.get(last);
        if (row.comment()
                || row.count(Cells::isMissing) == 0
                || row.cell(key).isEmpty()
                || isNames(row)
                || isUnitRow(row, key, isUnit)) {
            return last;
        }
        return IntStream.iterate(last - 1, i -> i >= Math.max(0, last - MOST_LABEL_ROWS), i -> i - 1)
                .filter(i -> above.get(i).cells().size() == row.cells().size()
                        && Heading.isDepth(above.get(i).cell(key)))
                .findFirst()
                .orElse(last);
    }
}
