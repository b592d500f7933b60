package org.clathra.host.zone;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.formats.Curve;
import org.clathra.formats.InputFiles;
import org.clathra.formats.data.DataTables;
import org.clathra.formats.tabular.DataTable;
import org.clathra.host.well.LogReading;

/** Reads a file of tops as a table. Its rows are mostly text, with perhaps one number, so the reader of logs would take them for titles. */
final class TopsTable {
    private static final Pattern HEADING = Pattern.compile("(.*?)\\s*[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|[^\\s\"]+(?: [(\\[][^\\s()]*[)\\]])?");

    /** What Petrel and LAS write for a missing number. */
    private static final Set<Double> NULLS = Set.of(-999.0, -999.25, -9999.0, 1e30);

    private TopsTable() {}

    static DataTable read(Path file, LogReading reading, Messages messages) {
        if (InputFiles.extension(file).equals("xlsx")) {
            return of(file, List.of(), DataTables.sheet(file, reading.optionsFor(file), messages), false);
        }
        List<String> lines = DataTables.lines(file, reading.optionsFor(file), messages).stream()
                .filter(line -> !line.isBlank())
                .toList();
        List<String> stripped = lines.stream().map(String::strip).toList();
        int end = stripped.indexOf("END HEADER");
        int begin = stripped.indexOf("BEGIN HEADER");
        if (begin >= 0 && end > begin) {
            // Petrel lists its headings one to a line, and may put a type before each.
            List<String> headings = stripped.subList(begin + 1, end).stream()
                    .map(heading -> heading.replaceFirst("^[A-Z]+,", ""))
                    .toList();
            return table(
                    file,
                    stripped.subList(0, begin),
                    Optional.of(headings),
                    stripped.stream().skip(end + 1).map(TopsTable::words).toList(),
                    false);
        }
        return SpacedTops.read(file, stripped).orElseGet(() -> delimited(file, lines));
    }

    private static DataTable delimited(Path file, List<String> lines) {
        List<String> plain =
                lines.stream().filter(line -> !line.startsWith("#")).toList();
        Optional<String> separator = Stream.of("\t", ";", "|", ",")
                .filter(mark ->
                        2 * plain.stream().filter(line -> line.contains(mark)).count() > plain.size())
                .findFirst();
        Function<String, List<String>> cells =
                line -> separator.map(mark -> split(line, mark)).orElseGet(() -> words(line));
        List<String> comments = lines.stream()
                .takeWhile(line -> line.startsWith("#"))
                .map(line -> line.substring(1))
                .toList();
        List<List<String>> rows = plain.stream().map(cells).collect(Collectors.toCollection(ArrayList::new));
        // The headings may stand behind a #.
        if (!comments.isEmpty()
                && !rows.isEmpty()
                && hasNumber(rows.get(0))
                && comments.get(comments.size() - 1).matches("(?i).*\\b(md|depth|top|tvd\\w*)\\b.*")
                && cells.apply(comments.get(comments.size() - 1)).size()
                        == rows.get(0).size()
                && separator.isPresent()) {
            rows.add(0, cells.apply(comments.get(comments.size() - 1)));
        }
        return of(file, comments, rows, separator.isEmpty());
    }

    private static List<String> split(String line, String mark) {
        return Stream.of(line.split(Pattern.quote(mark) + "(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)", -1))
                .map(cell -> cell.strip().replaceFirst("^\"(.*)\"$", "$1").replace("\"\"", "\""))
                .toList();
    }

    private static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toList();
    }

    private static double number(String cell) {
        return Numbers.parse(
                        cell.strip().matches("-?\\d+,(\\d{1,2}|\\d{4,})")
                                ? cell.strip().replace(',', '.')
                                : cell.strip())
                .orElse(Double.NaN);
    }

    private static boolean hasNumber(List<String> row) {
        return row.stream().anyMatch(cell -> cell.strip().matches("[-+]?\\.?\\d[\\d.,eE+-]*"));
    }

    /** The headings are the last row before the first with a number, unless that row has only their units. */
    private static DataTable of(Path file, List<String> comments, List<List<String>> rows, boolean spaced) {
        List<List<String>> above =
                rows.stream().takeWhile(row -> !hasNumber(row)).collect(Collectors.toCollection(ArrayList::new));
        List<List<String>> data = rows.subList(above.size(), rows.size());
        List<String> units = above.size() > 1
                        && above.get(above.size() - 1).stream()
                                .allMatch(cell -> cell.matches("(?i)[(\\[]?(m|ft|ms|s|-|)[)\\]]?"))
                ? above.remove(above.size() - 1)
                : List.of();
        Optional<List<String>> headings =
                above.isEmpty() || above.get(above.size() - 1).size() < 2
                        ? Optional.empty()
                        : Optional.of(above.remove(above.size() - 1));
        return table(
                file,
                Stream.concat(comments.stream(), above.stream().map(row -> String.join(" ", row)))
                        .toList(),
                headings.map(names -> IntStream.range(0, names.size())
                        .mapToObj(k -> names.get(k)
                                + (k < units.size() && units.get(k).matches(".*\\p{L}.*")
                                        ? " (" + units.get(k).replaceAll("\\P{L}", "") + ")"
                                        : ""))
                        .toList()),
                data,
                spaced);
    }

    /** With spaces alone, the words that are left over belong to a name in the last column. */
    private static DataTable table(
            Path file, List<String> titles, Optional<List<String>> headings, List<List<String>> rows, boolean spaced) {
        if (rows.isEmpty()) {
            throw new InputException(file + ": found no tops. Give a depth and a name on each line.");
        }
        int width = headings.map(List::size).orElse(rows.get(0).size());
        List<DataTable.Column> columns = new ArrayList<>();
        for (int k = 0; k < width; k++) {
            int at = k;
            List<String> cells = rows.stream()
                    .map(row -> at >= row.size()
                            ? ""
                            : spaced && at == width - 1
                                    ? String.join(" ", row.subList(at, row.size()))
                                    : row.get(at).strip())
                    .toList();
            columns.add(column(file, headings.map(names -> names.get(at)).orElse("column " + (k + 1)), cells));
        }
        rows.stream()
                .filter(row -> row.size() > width
                        && !(spaced && columns.get(width - 1).isText())
                        && row.stream().skip(width).anyMatch(cell -> !cell.isBlank()))
                .findFirst()
                .ifPresent(row -> {
                    throw new InputException(file + ": the row '" + String.join(" ", row)
                            + "' has more cells than the others. Put a name that holds a separator in quotes.");
                });
        return new DataTable(file.toString(), titles, headings.isPresent(), columns);
    }

    private static DataTable.Column column(Path file, String heading, List<String> cells) {
        Matcher parts = HEADING.matcher(heading.strip());
        boolean hasUnit = parts.matches();
        List<String> filled = cells.stream()
                .filter(cell -> !cell.matches("(?i)|-|n/?a|nan|null"))
                .toList();
        List<String> texts =
                filled.stream().filter(cell -> Double.isNaN(number(cell))).toList();
        boolean ofDepths = heading.matches("(?i)(md|tvd\\w*|depth|base|bottom)\\b.*") || hasUnit;
        if (!texts.isEmpty() && texts.get(0).matches("-?[\\d., ]+") && ofDepths) {
            throw new InputException(file + ": '" + texts.get(0) + "' under " + heading
                    + " is no plain number. Write it with a decimal point, and no mark between thousands.");
        }
        return new DataTable.Column(
                new Curve(
                        hasUnit ? parts.group(1) : heading.strip(),
                        hasUnit ? parts.group(2) : "",
                        "",
                        cells.stream()
                                .mapToDouble(cell ->
                                        !texts.isEmpty() || NULLS.contains(number(cell)) ? Double.NaN : number(cell))
                                .toArray(),
                        texts.size(),
                        Map.of()),
                texts.isEmpty() ? List.of() : cells);
    }
}
