package org.clathra.formats.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.formats.text.Cells;
import org.clathra.formats.text.Origin;
import org.clathra.formats.text.Separator;
import org.clathra.formats.text.SpacedRows;
import org.clathra.formats.text.TextLines;

/** A table in a text file, with any common separator. */
final class DelimitedText extends Rows {
    private static final int SAMPLE_LINES = 300;
    /** A quoted cell may hold line breaks. A quote that stays open for longer is a slip in a title. */
    private static final int LINES_IN_A_CELL = 6;

    private final TextLines lines;
    private final Separator separator;
    private final List<String> sample;
    private final Map<Integer, SpacedRows> menders = new HashMap<>();

    private DelimitedText(TextLines lines) {
        this.lines = lines;
        sample = IntStream.range(0, lines.count())
                .filter(i -> !lines.isBlankOrComment(i))
                .limit(SAMPLE_LINES)
                .mapToObj(lines::get)
                .toList();
        separator = Separator.detect(sample);
    }

    static Rows open(TextLines lines, Origin origin) {
        if (IntStream.range(0, lines.count()).allMatch(i -> lines.firstCharacter(i) == ' ')) {
            throw origin.error("the file is empty.");
        }
        return new DelimitedText(lines);
    }

    @Override
    Stream<Row> stream() {
        return Stream.iterate(0, first -> first < lines.count(), first -> lastLineOfRow(first) + 1)
                .map(this::row);
    }

    private Row row(int first) {
        String text = lines.get(first);
        for (int i = first + 1, last = lastLineOfRow(first); i <= last; i++) {
            text = String.join(" ", text, lines.get(i));
        }
        boolean comment = lines.firstCharacter(first) == '#' && lines.isBlankOrComment(first);
        return new Row(first + 1, separator.split(comment ? text.replaceFirst("^\\s*#+", "") : text), comment);
    }

    private int lastLineOfRow(int first) {
        String line = lines.get(first);
        int lastQuote = line.lastIndexOf('"');
        boolean opensCell = lastQuote == 0 || (lastQuote > 0 && ",;|\t".indexOf(line.charAt(lastQuote - 1)) >= 0);
        if (opensCell && hasOddQuotes(line)) {
            for (int last = first + 1; last < Math.min(lines.count(), first + LINES_IN_A_CELL); last++) {
                if (hasOddQuotes(lines.get(last))) {
                    return last;
                }
            }
        }
        return first;
    }

    private static boolean hasOddQuotes(String line) {
        return line.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    @Override
    Row resplit(Row row, int width) {
        if (separator != Separator.SPACES || row.cells().size() == width) {
            return row;
        }
        String line = lines.get(row.line() - 1).replaceFirst("^\\s*#+", "");
        if (row.count(Cells::isNumber) > 0) {
            SpacedRows mender = menders.computeIfAbsent(width, count -> new SpacedRows(numericSample(), count));
            return new Row(row.line(), mender.split(line), row.comment());
        }
        // Headings may hold single spaces: "Depth (m)  Ring resistivity (ohm.m)".
        return Stream.of("\\s+(?![\\s(\\[])", "\\s{2,}|\\t", "(?<=[)\\]])\\s+", "\\s*[,;]\\s*")
                .map(between -> List.of(line.strip().split(between, -1)))
                .filter(cells -> cells.size() == width)
                .findFirst()
                .map(cells -> new Row(row.line(), cells, row.comment()))
                .orElse(row);
    }

    private List<String> numericSample() {
        return sample.stream()
                .filter(line -> separator.split(line).stream().anyMatch(Cells::isNumber))
                .toList();
    }

    @Override
    boolean dropsEmptyCells() {
        return separator == Separator.SPACES;
    }
}
