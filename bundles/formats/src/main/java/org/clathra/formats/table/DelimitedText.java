package org.clathra.formats.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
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

    /** Headings of several words that are common enough to be known without quotes or wide gaps. */
    private static final Pattern HEADING = Pattern.compile(
            "(?i)(?:(?:one|two)[ -]way(?: travel)?(?: time)?|(?:twt|owt) (?:picked|auto)|tvd (?:ss|kb|rkb|msl|srd)|(?:measured|true vertical|vertical) depth"
                    + "|(?:average|interval|avg|int|rms) vel\\w*|shot point|line name|trace (?:nr|no|number)|[xy] (?:coord|offset)\\w*|\\S+)(?: ?[(\\[][^)\\]]*[)\\]])?(?=\\s|$)");

    /** As MATLAB, C and Fortran write them. */
    private static final Pattern OTHER_COMMENT = Pattern.compile("\\s*(%|//|!)");

    private final TextLines lines;

    /** Whether every row of numbers stands behind a #, as in a table cut from the header of a LAS file. */
    private final boolean allCommented;

    private final Separator separator;
    private final List<String> sample;
    private final Map<Integer, SpacedRows> menders = new HashMap<>();

    private DelimitedText(TextLines lines) {
        this.lines = lines;
        allCommented = IntStream.range(0, lines.count())
                .allMatch(i -> lines.isBlankOrComment(i) || lines.get(i).matches("[\\s,;]*"));
        sample = IntStream.range(0, lines.count())
                .filter(i -> allCommented || !lines.isBlankOrComment(i))
                .limit(SAMPLE_LINES)
                .mapToObj(i -> allCommented ? uncommented(lines.get(i)) : lines.get(i))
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
        boolean comment = (lines.firstCharacter(first) == '#' && lines.isBlankOrComment(first))
                || (lines.firstCharacter(first) < '0'
                        && OTHER_COMMENT.matcher(text).lookingAt());
        return new Row(first + 1, separator.split(comment ? uncommented(text) : text), comment && !allCommented);
    }

    private static String uncommented(String line) {
        return line.replaceFirst("^\\s*(#+|%+|//|!)", "");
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
        // The headings may have been typed with another separator than the rows were written with.
        boolean unsplit = row.width() == 1 && row.count(Cells::isNumber) == 0;
        if (row.cells().size() == width || (separator != Separator.SPACES && !unsplit)) {
            return row;
        }
        String line = uncommented(lines.get(row.line() - 1));
        if (row.count(Cells::isNumber) > 0) {
            SpacedRows mender = menders.computeIfAbsent(width, count -> new SpacedRows(numericSample(), count));
            return new Row(row.line(), mender.split(line), row.comment());
        }
        // Headings may hold single spaces: "Depth (m)  Ring resistivity (ohm.m)".
        return Stream.concat(
                        Stream.of("\\s+(?![\\s(\\[])", "\\s{2,}|\\t", "(?<=[)\\]])\\s+", "\\s*[,;]\\s*")
                                .map(between -> List.of(line.strip().split(between, -1))),
                        Stream.of(HEADING.matcher(line)
                                .results()
                                .map(MatchResult::group)
                                .toList()))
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
