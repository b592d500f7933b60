package org.clathra.formats.text;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What stands between the cells of a row. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACES(' ');

    /** Several numbers in one cell, which shows that the row was split at the wrong character. */
    private static final Pattern JOINED = Pattern.compile("[-+.\\deE]++[\\s;|,]++[-+.\\deE\\s;|,]++");

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    /** The separator of these lines, most of which should be rows of numbers. */
    public static Separator detect(List<String> lines) {
        Separator best = SPACES;
        // Any explicit separator that splits most rows cleanly beats spaces, which also occur inside cells.
        long most = SPACES.cleanRows(lines) / 2;
        for (Separator candidate : List.of(TAB, SEMICOLON, BAR, COMMA)) {
            long rows = candidate.cleanRows(lines);
            if (rows > most) {
                best = candidate;
                most = rows;
            }
        }
        if (most == 0 && SPACES.cleanRows(lines) == 0) {
            // A table of names and files has no number to go by.
            return Stream.of(TAB, SEMICOLON, BAR, COMMA)
                    .filter(one -> 2
                                    * lines.stream()
                                            .filter(line -> line.indexOf(one.character) >= 0)
                                            .count()
                            > lines.size())
                    .findFirst()
                    .orElse(SPACES);
        }
        boolean tabsOnlyAlign = best == TAB && TAB.widths(lines) > 1 && SPACES.widths(lines) == 1;
        return tabsOnlyAlign ? SPACES : best;
    }

    private long cleanRows(List<String> lines) {
        return rowsOfNumbers(lines)
                .filter(cells -> cells.stream().noneMatch(Separator::isJoined))
                .count();
    }

    private long widths(List<String> lines) {
        return rowsOfNumbers(lines)
                .filter(cells -> cells.stream().filter(Cells::isNumber).count() > 1)
                .map(List::size)
                .distinct()
                .count();
    }

    private Stream<List<String>> rowsOfNumbers(List<String> lines) {
        return lines.stream()
                .filter(line -> this == SPACES || line.indexOf(character) >= 0)
                .map(this::split)
                .filter(cells -> cells.size() > 1 && cells.stream().anyMatch(Cells::isNumber));
    }

    private static boolean isJoined(String cell) {
        return !Cells.isNumber(cell) && JOINED.matcher(cell).matches();
    }

    /** The cells of one line, without their quotes and the space around them. */
    public List<String> split(String line) {
        if (this == SPACES) {
            return splitAtSpaces(line);
        }
        List<String> cells = line.indexOf('"') < 0 ? splitUnquoted(line) : splitQuoted(line);
        cells.replaceAll(Cells::strip);
        return cells;
    }

    private List<String> splitUnquoted(String line) {
        List<String> cells = new ArrayList<>();
        int start = 0;
        for (int end = line.indexOf(character); end >= 0; end = line.indexOf(character, start)) {
            cells.add(line.substring(start, end));
            start = end + 1;
        }
        cells.add(line.substring(start));
        return cells;
    }

    private List<String> splitQuoted(String line) {
        try {
            Iterator<CsvRecord> records = CsvReader.builder()
                    .fieldSeparator(character)
                    .trimWhitespacesAroundQuotes(true)
                    .maxBufferSize(line.length() + 2)
                    .ofCsvRecord(line)
                    .iterator();
            return new ArrayList<>(records.hasNext() ? records.next().getFields() : List.of(""));
        } catch (de.siegmar.fastcsv.reader.CsvParseException e) {
            // Titles and remarks quote carelessly. In a data row the count of cells will show the fault.
            return splitUnquoted(line);
        }
    }

    private static List<String> splitAtSpaces(String line) {
        List<String> cells = new ArrayList<>();
        int at = 0;
        while (at < line.length()) {
            char first = line.charAt(at);
            if (Cells.isSpace(first)) {
                at++;
                continue;
            }
            int close = first == '"' || first == '\'' ? line.indexOf(first, at + 1) : -1;
            if (close > 0 && (close + 1 == line.length() || Cells.isSpace(line.charAt(close + 1)))) {
                cells.add(Cells.strip(line.substring(at + 1, close)));
                at = close + 1;
                continue;
            }
            int start = at;
            while (at < line.length() && !Cells.isSpace(line.charAt(at))) {
                at++;
            }
            cells.add(line.substring(start, at));
        }
        return cells;
    }
}
