package org.clathra.formats.columns;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.clathra.api.Numbers;
import org.clathra.api.Remedy;
import org.clathra.formats.Curve;
import org.clathra.formats.ReadOptions;
import org.clathra.formats.text.Cells;
import org.clathra.formats.text.Origin;

/** Gathers one column's cells as numbers, and what is needed to settle their doubtful spellings at the end. */
final class Column {
    /** The cells that use one of the two marks, point or comma. */
    private static final class Mark {
        /** Rows like 2,200, whose mark may be decimal or may group thousands. */
        final BitSet doubtful = new BitSet();

        String firstDoubtful = "";
        int firstLine;
        boolean provenDecimal;
    }

    private final Mark point = new Mark();
    private final Mark comma = new Mark();
    private final BitSet percentages = new BitSet();
    private final boolean mayGroup;
    private double[] values = new double[16];
    private int size;
    private int numbers;
    private int texts;
    private String firstText = "";
    private int firstTextLine;

    Column(boolean mayGroup) {
        this.mayGroup = mayGroup;
    }

    void add(String cell, int line) {
        String number = Cells.withoutPercent(cell);
        double value = Cells.number(number);
        if (!Double.isNaN(value)) {
            numbers++;
            if (number.length() < cell.length()) {
                percentages.set(size);
            }
            if (mayGroup) {
                noteMark(number, line);
            }
        } else if (!Cells.isMissing(cell) && texts++ == 0) {
            firstText = cell;
            firstTextLine = line;
        }
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = value;
    }

    private void noteMark(String number, int line) {
        char shown = Cells.decimalMark(number);
        if (shown == ' ') {
            return;
        }
        Mark mark = shown == '.' ? point : comma;
        if (!Cells.mayBeGrouped(number)) {
            mark.provenDecimal = true;
            return;
        }
        if (mark.doubtful.isEmpty()) {
            mark.firstDoubtful = number;
            mark.firstLine = line;
        }
        mark.doubtful.set(size);
    }

    boolean isText() {
        return texts > numbers;
    }

    /** Whether some cell can be read only with this decimal mark. */
    boolean proves(char mark) {
        return !isText() && (mark == '.' ? point : comma).provenDecimal;
    }

    /**
     * Makes the curve.
     *
     * @param fileMark the decimal mark of the file as a whole: a space if no cell shows it, '?' if the columns differ
     */
    Curve finish(Curve heading, char fileMark, ReadOptions options, Origin origin) {
        double[] result = Arrays.copyOf(values, size);
        values = new double[0];
        if (isText()) {
            if (firstText.matches("[-+\\d.,]+ ?\\p{L}[\\p{L}/.3]{0,7}")) {
                origin.at(firstTextLine)
                        .warn(heading.name() + " is read as text, as its cells look like " + Origin.quote(firstText)
                                + ". If that is a unit, move it to the heading.");
            }
            Arrays.fill(result, Double.NaN);
            return new Curve(heading.name(), heading.unit(), heading.description(), result, texts + numbers, Map.of());
        }
        if (texts > 0) {
            origin.at(firstTextLine)
                    .warn(Origin.quote(firstText) + " in " + heading.name() + " is not a number, and is read as missing"
                            + (texts > 1 ? ", as are " + (texts - 1) + " more cells." : "."));
        }
        Mark grouping = decimalMark(heading, fileMark, options, origin) == '.' ? comma : point;
        if (!grouping.doubtful.isEmpty()) {
            grouping.doubtful.stream().forEach(row -> result[row] = Math.rint(result[row] * 1000));
            origin.note(
                    Origin.quote(grouping.firstDoubtful) + " in " + heading.name() + " is read as "
                            + Numbers.exact(result[grouping.doubtful.nextSetBit(0)]) + ". If that is wrong, use ",
                    Remedy.of(Remedy.Kind.DECIMAL),
                    ".");
        }
        return withPercentages(heading, result);
    }

    private char decimalMark(Curve heading, char fileMark, ReadOptions options, Origin origin) {
        Character chosen = options.decimalMark();
        if (chosen != null) {
            return chosen;
        }
        if (point.provenDecimal != comma.provenDecimal) {
            return point.provenDecimal ? '.' : ',';
        }
        if (fileMark == '.' || fileMark == ',') {
            return fileMark;
        }
        Mark doubt = comma.doubtful.isEmpty() && fileMark == '?' ? point : comma;
        if (doubt.doubtful.isEmpty()) {
            return '.';
        }
        throw origin.at(doubt.firstLine)
                .error(
                        Origin.quote(doubt.firstDoubtful) + " in " + heading.name() + " could have a decimal mark or a "
                                + "thousands mark. Use ",
                        Remedy.of(Remedy.Kind.DECIMAL, "point"),
                        " or ",
                        Remedy.of(Remedy.Kind.DECIMAL, "comma"),
                        ".");
    }

    /** A spreadsheet shows 0.32 as 32%, whatever the heading says. */
    private Curve withPercentages(Curve heading, double[] result) {
        if (percentages.isEmpty() || heading.unit().equals("%")) {
            return heading.withValues(result);
        }
        if (heading.unit().isEmpty() && percentages.cardinality() == numbers) {
            return Curve.of(heading.name(), "%", heading.description(), result);
        }
        percentages.stream()
                .filter(row -> Double.isFinite(result[row]))
                .forEach(row -> result[row] =
                        BigDecimal.valueOf(result[row]).movePointLeft(2).doubleValue());
        return heading.withValues(result);
    }
}
