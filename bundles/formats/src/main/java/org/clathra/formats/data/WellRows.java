package org.clathra.formats.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clathra.api.Description;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.formats.ReadOptions;
import org.clathra.formats.print.Suggestions;

/** Reads a table with a row for each well: a column of names, and others that give the parameters of its site. */
public final class WellRows {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\s*[(\\[](.*)[)\\]]");

    /**
     * One well.
     *
     * @param place the file and the line, for a message
     * @param cells each under its heading, less the empty ones
     */
    public record Row(String well, String place, List<Cell> cells) {}

    /** The unit is that in the heading's brackets, and the name is the rest of the heading in lower case. */
    public record Cell(String name, String unit, String text) {
        static Cell of(String heading, String text) {
            Matcher parts = WITH_UNIT.matcher(heading);
            return parts.matches()
                    ? new Cell(parts.group(1).toLowerCase(Locale.ROOT), parts.group(2), text)
                    : new Cell(heading.toLowerCase(Locale.ROOT), "", text);
        }

        /** The parameter that its heading names, however that is punctuated. */
        public Optional<Parameter<?>> parameter(List<Description> calculators) {
            String bare = key(name.substring(name.indexOf('.') + 1));
            return calculators.stream()
                    .flatMap(calculator -> calculator.parameters().stream())
                    .filter(parameter -> key(parameter.name()).equals(bare))
                    .findFirst();
        }
    }

    private static final Pattern NAMES =
            Pattern.compile("(?i)(well(bore)?|file|(bore)?hole)([ _-]?(name|id))?|name|uwi");

    /** The columns that a table of wells often has for its reader's sake. */
    private static final Pattern DESCRIPTIVE = Pattern.compile(
            "(remark|comment|note|reference|source|descr|lat|lon|east|north|utm|operator|date|year|leg|exp|cruise|site|area|region|field|basin|country|status).*|[xy]|no\\.?|#|");

    private WellRows() {}

    /** The example is a first row that would do. */
    public static List<Row> read(Path file, String example, ReadOptions options, Messages messages) {
        List<Map.Entry<Integer, List<String>>> lines =
                List.copyOf(DataTables.cells(file, NAMES.asMatchPredicate(), options, messages)
                        .entrySet());
        if (lines.size() < 2) {
            throw new InputException(file + (lines.isEmpty() ? " must have a column named well." : " has no well.")
                    + " It needs a row of headings, as in " + example + ", and a row for each well.");
        }
        List<String> headings = lines.get(0).getValue();
        int names = IntStream.range(0, headings.size())
                .filter(i -> NAMES.matcher(headings.get(i)).matches())
                .findFirst()
                .orElseThrow();
        List<Row> rows = new ArrayList<>();
        for (Map.Entry<Integer, List<String>> line : lines.subList(1, lines.size())) {
            String place = file + ", line " + line.getKey();
            List<String> cells = line.getValue();
            if (cells.size() <= names || cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new InputException(place + ": the row has " + cells.size() + " cells under " + headings.size()
                        + " headings. Quote a value that holds a comma.");
            }
            if (cells.get(names).isEmpty()) {
                throw new InputException(place + ": the row names no well. Name it, or remove the row.");
            }
            rows.add(new Row(
                    cells.get(names),
                    place,
                    IntStream.range(0, Math.min(cells.size(), headings.size()))
                            .filter(i -> i != names && !cells.get(i).isEmpty())
                            .mapToObj(i -> Cell.of(headings.get(i), cells.get(i)))
                            .toList()));
        }
        return rows;
    }

    /** Tells of a column that sets nothing, and refuses one that looks like a slip for a parameter. */
    public static void passOver(Cell cell, Path file, Row row, List<Description> calculators, Messages messages) {
        if (DESCRIPTIVE.matcher(cell.name()).matches()) {
            messages.note(file + ": the column '" + cell.name() + "' sets nothing.");
            return;
        }
        String meant = Suggestions.suggest(
                cell.name(),
                calculators.stream()
                        .flatMap(calculator -> calculator.parameters().stream())
                        .map(Parameter::name)
                        .filter(name -> name.length() > 2)
                        .toList());
        if (!meant.isEmpty() && Numbers.parse(cell.text()).isPresent()) {
            throw new InputException(row.place() + ": the column '" + cell.name() + "' is no parameter." + meant
                    + " Rename or remove it.");
        }
        messages.warn(file + ": the column '" + cell.name() + "' is no parameter, and is not used.");
    }

    /** Some cells as settings, by parameter. A heading may state the parameter's own unit, or feet for one in metres. */
    public static Map<String, String> settings(List<Cell> cells, String place, List<Description> calculators) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (Cell cell : cells) {
            Optional<Parameter<?>> known = cell.parameter(calculators);
            String name = known.map(parameter ->
                            cell.name().substring(0, cell.name().indexOf('.') + 1) + parameter.name())
                    .orElse(cell.name());
            String unit = plainUnit(cell.unit());
            String own = known.map(parameter -> parameter.isOnAxis()
                            ? "m"
                            : plainUnit(parameter.unit().symbol()))
                    .orElse(unit);
            boolean isLength = own.equals("m") && unit.matches("m|ft");
            if (!unit.isEmpty() && !unit.equals(own) && !isLength) {
                throw new InputException(place + ": " + name + " takes "
                        + known.orElseThrow().unit() + ", not " + cell.unit() + ". Convert the column.");
            }
            if (settings.put(name, isLength ? cell.text().replaceAll("(?<=\\d)(?=,|$)", unit) : cell.text()) != null) {
                throw new InputException(place + ": two columns give " + name + ". Keep one of them.");
            }
        }
        return settings;
    }

    private static String plainUnit(String unit) {
        return unit.toLowerCase(Locale.ROOT)
                .replaceAll("deg|°|\\s", "")
                .replace("feet", "ft")
                .replace("mbsf", "m")
                .replace("psu", "ppt");
    }

    /** What two spellings of a name share. Punctuation counts between digits only, as 1-12 and 11-2 are two wells. */
    public static String key(String name) {
        return name.toUpperCase(Locale.ROOT)
                .replaceAll("(?<=\\d)[^\\p{L}\\p{N}]+(?=\\d)", "\t")
                .replaceAll("[^\\p{L}\\p{N}\t]", "");
    }
}
