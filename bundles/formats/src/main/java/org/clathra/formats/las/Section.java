package org.clathra.formats.las;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.clathra.formats.text.Cells;
import org.clathra.formats.text.SpacedRows;
import org.clathra.formats.text.TextLines;

/**
 * A part of a LAS file that starts with a tilde.
 *
 * @param title its first line, without the tilde
 * @param start the index of the line after that
 * @param end the index of the line after its last
 */
record Section(String title, Kind kind, int start, int end) {
    enum Kind {
        VERSION,
        WELL,
        CURVES,
        PARAMETERS,
        OTHER,
        DATA,
        UNKNOWN
    }

    static List<Section> findAll(TextLines lines) {
        int[] titles = IntStream.range(0, lines.count())
                .filter(i -> lines.firstCharacter(i) == '~')
                .toArray();
        List<Section> sections = new ArrayList<>();
        for (int i = 0; i < titles.length; i++) {
            String line = lines.get(titles[i]);
            String title = line.substring(line.indexOf('~') + 1);
            int end = i + 1 < titles.length ? titles[i + 1] : lines.count();
            Section section = new Section(title.strip(), kindOf(title), titles[i] + 1, end);
            // Some programs put the column names right after the tilde, with no A: "~ DEPTH GR", "~CALI DEPTH".
            boolean data = i + 1 == titles.length && section.kind != Kind.OTHER && section.startsWithNumbers(lines);
            sections.add(data ? new Section(section.title, Kind.DATA, section.start, end) : section);
        }
        return sections;
    }

    private static Kind kindOf(String title) {
        String word = firstWord(title);
        if (word.contains("_DATA")) {
            return Kind.DATA;
        }
        if (word.contains("_DEFINITION")) {
            return Kind.CURVES;
        }
        if (word.contains("_PARAMETER")) {
            return word.startsWith("LOG_") ? Kind.PARAMETERS : Kind.UNKNOWN;
        }
        return switch (word.isEmpty() ? ' ' : word.charAt(0)) {
            case 'V' -> Kind.VERSION;
            case 'W' -> Kind.WELL;
            case 'C' -> word.length() == 1 || word.startsWith("CU") ? Kind.CURVES : Kind.UNKNOWN;
            case 'P' -> Kind.PARAMETERS;
            case 'O' -> Kind.OTHER;
            case 'A' -> word.length() == 1 || word.startsWith("AS") ? Kind.DATA : Kind.UNKNOWN;
            default -> Kind.UNKNOWN;
        };
    }

    private static String firstWord(String title) {
        return title.strip().split("[\\s|]", 2)[0].toUpperCase(Locale.ROOT);
    }

    /** In upper case: "LOG_DATA". */
    String name() {
        return firstWord(title);
    }

    /** In LAS 3.0, the name of the section that defines this one's columns; else empty. */
    String definitionName() {
        return title.contains("|") ? firstWord(title.substring(title.indexOf('|') + 1)) : "";
    }

    /** The indexes of the lines that are neither blank nor comments. */
    IntStream contents(TextLines lines) {
        return IntStream.range(start, end).filter(i -> !lines.isBlankOrComment(i));
    }

    private boolean startsWithNumbers(TextLines lines) {
        OptionalInt first = contents(lines).findFirst();
        return first.isPresent()
                && SpacedRows.cells(lines.get(first.getAsInt())).stream().allMatch(Cells::isNumber);
    }
}
