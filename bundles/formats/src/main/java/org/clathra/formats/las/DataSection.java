package org.clathra.formats.las;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.formats.Curve;
import org.clathra.formats.ReadOptions;
import org.clathra.formats.columns.Columns;
import org.clathra.formats.text.Cells;
import org.clathra.formats.text.Origin;
import org.clathra.formats.text.Separator;
import org.clathra.formats.text.SpacedRows;
import org.clathra.formats.text.TextLines;

/** Reads the rows of one LAS data section. Their layout is taken from the rows themselves, since headers misstate it. */
final class DataSection {
    static final String NAMELESS = "UNKNOWN";

    private static final int SAMPLE_LINES = 60;

    private final TextLines lines;
    private final Section section;
    private final Origin origin;
    private final int[] rows;
    private final List<String> sample;
    private final Separator separator;
    private final List<String> namesAbove;

    DataSection(TextLines lines, Section section, Origin origin) {
        this.lines = lines;
        this.section = section;
        this.origin = origin;
        int[] contents = section.contents(lines).toArray();
        int first = 0;
        while (first < Math.min(3, contents.length)
                && lines.get(contents[first]).matches("[^\\d]*|\\s*DEPT.*")) {
            first++;
        }
        namesAbove = first > 0 ? Separator.SPACES.split(lines.get(contents[0])) : List.of();
        rows = Arrays.copyOfRange(contents, first, contents.length);
        sample = Arrays.stream(rows).limit(SAMPLE_LINES).mapToObj(lines::get).toList();
        separator = Separator.detect(sample);
    }

    List<Curve> read(List<Curve> declared, boolean declaredWrapped, double declaredNull, ReadOptions options) {
        int[] counts = sample.stream().mapToInt(line -> cells(line).size()).toArray();
        boolean wrapped = isWrapped(counts, declared.size(), declaredWrapped);
        int width = wrapped ? declared.size() : width(counts, declared.size());
        List<Curve> headings = headings(declared, width);
        Columns columns = new Columns(headings.size(), false, origin);
        if (wrapped) {
            readWrapped(columns, width, counts[0]);
        } else {
            readRows(columns, width);
        }
        return columns.finish(headings, declaredNull, options);
    }

    private List<String> cells(String line) {
        return separator == Separator.SPACES ? SpacedRows.cells(line) : separator.split(line);
    }

    /** Rows are wrapped if the first few lines add up to one, and the header says so or the lines differ in length. */
    private static boolean isWrapped(int[] counts, int curves, boolean declared) {
        if (counts.length < 2 || counts[0] >= curves) {
            return false;
        }
        int sum = 0;
        for (int i = 0; i < counts.length && sum < curves; i++) {
            sum += counts[i];
        }
        boolean uneven = Arrays.stream(counts).distinct().count() > 1;
        return sum == curves ? declared || uneven : declared && uneven;
    }

    /** As declared if the rows bear it out, else the commonest count. */
    private int width(int[] counts, int declared) {
        SpacedRows mender = new SpacedRows(sample, declared);
        long fitting = declared == 0
                ? 0
                : sample.stream()
                        .filter(line -> split(line, mender, declared).size() == declared)
                        .count();
        if (2 * fitting >= counts.length) {
            return declared;
        }
        return Arrays.stream(counts)
                .boxed()
                .collect(Collectors.groupingBy(count -> count, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .orElseThrow()
                .getKey();
    }

    private List<String> split(String line, SpacedRows mender, int width) {
        if (separator == Separator.SPACES) {
            return mender.split(line);
        }
        List<String> cells = separator.split(line);
        int end = cells.size();
        while (end > width && cells.get(end - 1).isEmpty()) {
            end--;
        }
        return cells.subList(0, end);
    }

    /** One heading a column, in the columns' order, and after them any declared curve that has no column. */
    private List<Curve> headings(List<Curve> declared, int width) {
        List<String> names = columnNames(width);
        Optional<List<Curve>> reordered = byName(names, declared);
        List<Curve> headings = new ArrayList<>(reordered.orElse(declared));
        for (int i = headings.size(); i < width; i++) {
            headings.add(Curve.of(names.isEmpty() ? NAMELESS : names.get(i), "", "", new double[0]));
        }
        if (reordered.isPresent()
                && headings.stream().noneMatch(curve -> curve.tags().containsKey(Curve.DISPUTED))) {
            origin.at(section.start())
                    .warn("the names above the data differ in order from ~Curve. Those above the data are used.");
        } else if (width != declared.size() && !declared.isEmpty()) {
            origin.at(rows[0] + 1)
                    .warn("the rows have " + width + " columns but " + declared.size() + " curves are declared. "
                            + "They are paired in order from the left; check that this is right.");
        }
        return headings;
    }

    /**
     * The declared curves in the order of the names above the data, if those put any of them elsewhere. A name may be cut
     * short or spelled out, as DEPT is in Depth.
     */
    private Optional<List<Curve>> byName(List<String> typed, List<Curve> declared) {
        List<String> names =
                typed.stream().map(name -> name.toUpperCase(Locale.ROOT)).toList();
        List<String> keys = declared.stream().map(DataSection::key).toList();
        if (IntStream.range(0, Math.min(names.size(), keys.size()))
                .noneMatch(i -> keys.contains(names.get(i)) && !keys.get(i).startsWith(names.get(i)))) {
            return Optional.empty();
        }
        List<Integer> unused =
                new ArrayList<>(IntStream.range(0, keys.size()).boxed().toList());
        Map<Integer, Integer> paired = new TreeMap<>();
        List<BiPredicate<String, String>> likenesses = List.of(
                String::equals,
                (name, key) -> name.startsWith(key) || key.startsWith(name),
                (name, key) -> unused.size() == 1 && paired.size() == names.size() - 1);
        for (BiPredicate<String, String> alike : likenesses) {
            for (int i = 0; i < names.size(); i++) {
                String name = names.get(i);
                Optional<Integer> found = paired.containsKey(i)
                        ? Optional.empty()
                        : unused.stream()
                                .filter(k -> alike.test(name, keys.get(k)))
                                .findFirst();
                if (found.isPresent()) {
                    paired.put(i, found.get());
                    unused.remove(found.get());
                }
            }
        }
        if (paired.size() < names.size() && !unused.isEmpty()) {
            origin.at(section.start())
                    .warn("the names above the data (" + String.join(" ", typed) + ") differ in order from ~Curve ("
                            + String.join(" ", keys) + "), and cannot all be paired. Make the two agree.");
            return Optional.of(IntStream.range(0, declared.size())
                    .mapToObj(i -> i < names.size() && !likenesses.get(1).test(names.get(i), keys.get(i))
                            ? disputed(declared.get(i), typed.get(i))
                            : declared.get(i))
                    .toList());
        }
        return Optional.of(Stream.concat(
                        IntStream.range(0, names.size())
                                .mapToObj(i -> paired.containsKey(i)
                                        ? declared.get(requireNonNull(paired.get(i)))
                                        : Curve.of(typed.get(i), "", new double[0])),
                        unused.stream().map(declared::get))
                .toList());
    }

    private static String key(Curve curve) {
        return curve.name().toUpperCase(Locale.ROOT);
    }

    /** The names on the title line or just under it, if there is one for each column; else none. */
    private List<String> columnNames(int width) {
        List<String> words = Separator.SPACES.split(section.title());
        List<String> onTitle =
                words.isEmpty() || !section.name().matches("A|ASCII") ? words : words.subList(1, words.size());
        return Stream.of(namesAbove, onTitle)
                .filter(names -> names.size() == width && !section.title().contains("|"))
                .findFirst()
                .orElse(List.of());
    }

    private void readRows(Columns columns, int width) {
        SpacedRows mender = new SpacedRows(sample, width);
        for (int row : rows) {
            List<String> cells = split(lines.get(row), mender, width);
            if (cells.size() == width) {
                columns.add(cells, row + 1);
            } else if (cells.stream().noneMatch(Cells::isNumber)) {
                origin.at(row + 1)
                        .warn("skipped " + Origin.quote(lines.get(row).strip()) + ", which is not a row of data.");
            } else if (row == rows[rows.length - 1] && cells.size() < width) {
                warnCutShort(row);
            } else {
                throw origin.at(row + 1)
                        .error("the row has " + cells.size() + " values where the others have " + width
                                + ", so there is no "
                                + "telling which is which. Mend the row, writing -999.25 for a missing value.");
            }
        }
    }

    /** Every row must start as the first did; otherwise one lost value would shift all that follows. */
    private void readWrapped(Columns columns, int width, int cellsOnFirstLine) {
        List<String> record = new ArrayList<>();
        int start = 0;
        int previousStart = rows[0];
        for (int row : rows) {
            List<String> cells = new ArrayList<>(cells(lines.get(row)));
            if (cells.size() > 1 && cells.get(cells.size() - 1).isEmpty() && record.size() + cells.size() != width) {
                cells.remove(cells.size() - 1);
            }
            boolean starts = record.isEmpty();
            if (starts) {
                start = row;
            }
            record.addAll(cells);
            if (record.size() > width || (starts && cellsOnFirstLine == 1 && cells.size() != 1)) {
                throw origin.at((starts ? previousStart : start) + 1)
                        .error("the wrapped row that starts here does not have the " + width + " declared values. "
                                + "Mend it, writing -999.25 for a missing value.");
            }
            if (record.size() == width) {
                columns.add(record, start + 1);
                record.clear();
                previousStart = start;
            }
        }
        if (!record.isEmpty()) {
            warnCutShort(start);
        }
    }

    private void warnCutShort(int row) {
        origin.at(row + 1).warn("the last row is incomplete and is left out. Check that the file is whole.");
    }

    private static Curve disputed(Curve curve, String otherName) {
        Map<String, String> tags = new TreeMap<>(curve.tags());
        tags.put(Curve.DISPUTED, otherName);
        return new Curve(curve.name(), curve.unit(), curve.description(), curve.values(), 0, tags);
    }
}
