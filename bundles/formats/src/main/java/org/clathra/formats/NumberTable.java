package org.clathra.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.clathra.api.Messages;
import org.clathra.formats.text.Cells;
import org.clathra.formats.text.Origin;
import org.clathra.formats.text.Separator;
import org.clathra.formats.text.TextLines;

/**
 * A small table that is not a log, such as a wavelet or a horizon. It may have a header or none.
 *
 * @param header the cells of the last line of words above the numbers; empty if there is none
 * @param rows the numbers of each line, without its words
 * @deprecated It was exported by accident, and finds columns only by position. It keeps working.
 */
@Deprecated
public record NumberTable(List<String> header, List<double[]> rows) {
    private static final int SAMPLE_LINES = 200;

    /** Reads a table whose rows all have the same count of numbers, and at least so many. */
    public static NumberTable read(Path path, int leastColumns, Messages messages) {
        Origin origin = new Origin(path.toString(), messages);
        TextLines lines = TextLines.decode(InputFiles.readAll(path), null, origin);
        Separator separator = Separator.detect(IntStream.range(0, lines.count())
                .filter(i -> !lines.isBlankOrComment(i))
                .limit(SAMPLE_LINES)
                .mapToObj(lines::get)
                .toList());
        List<String> header = new ArrayList<>();
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < lines.count(); i++) {
            List<String> cells = separator.split(lines.get(i).replaceFirst("^\\s*#(?!N/A)", ""));
            double[] numbers = cells.stream()
                    .filter(cell -> !cell.isEmpty() && !Cells.isText(cell))
                    .mapToDouble(Cells::number)
                    .toArray();
            if (!lines.isBlankOrComment(i)
                    && cells.stream().filter(Cells::isNumber).count() >= Math.min(2, leastColumns)) {
                if (numbers.length < leastColumns || (!rows.isEmpty() && numbers.length != rows.get(0).length)) {
                    throw origin.at(i + 1)
                            .error("the row has " + numbers.length + " numbers where "
                                    + (rows.isEmpty() ? leastColumns : rows.get(0).length)
                                    + " are needed. Mend or remove it.");
                }
                rows.add(numbers);
            } else if (rows.isEmpty() && cells.stream().anyMatch(Cells::isText)) {
                // OpendTect can name the columns one a line: "# 1: Inline".
                boolean numbered = lines.get(i).matches("\\s*#\\s*\\d+:.*");
                if (!numbered || lines.get(i).matches("\\s*#\\s*1:.*")) {
                    header.clear();
                }
                header.addAll(
                        numbered ? List.of(lines.get(i).replaceFirst(".*?:", "").strip()) : cells);
            } else if (!lines.isBlankOrComment(i) && !rows.isEmpty()) {
                throw origin.at(i + 1)
                        .error(Origin.quote(lines.get(i)) + " is not a row of " + rows.get(0).length
                                + " numbers. Mend or remove it.");
            }
        }
        if (rows.isEmpty()) {
            throw origin.error("found no rows of " + leastColumns + " numbers.");
        }
        return new NumberTable(header.stream().filter(cell -> !cell.isEmpty()).toList(), rows);
    }

    /** Whether a file has no header: its first line that is not a comment is all numbers. */
    public static boolean startsWithNumbers(Path path, Messages messages) {
        TextLines lines = TextLines.decode(InputFiles.readAll(path), null, new Origin(path.toString(), messages));
        return IntStream.range(0, lines.count())
                .filter(i -> !lines.isBlankOrComment(i))
                .limit(1)
                .anyMatch(i -> lines.get(i).matches("[-+\\d\\s.,;eE]+"));
    }
}
