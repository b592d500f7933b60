package org.clathra.formats.las;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Numbers;
import org.clathra.api.Remedy;
import org.clathra.formats.Curve;
import org.clathra.formats.LogFile;
import org.clathra.formats.LogHeader;
import org.clathra.formats.ReadOptions;
import org.clathra.formats.text.Cells;
import org.clathra.formats.text.Origin;
import org.clathra.formats.text.TextLines;

/** Reads LAS 1.2, 2.0 and 3.0. Where the header and the data disagree, the data win, with a warning. */
final class LasReader {
    /** Header items that describe the data's layout. A writer makes its own. */
    static final Set<String> LAYOUT_ITEMS = Set.of("STRT", "STOP", "STEP", "NULL");

    private static final int LINES_BEFORE_FIRST_SECTION = 1000;
    private static final Pattern TITLE = Pattern.compile("(?i)\\W*~\\s?([VWCPOA]|\\w+_).*");

    private final TextLines lines;
    private final Origin origin;
    private final List<Section> sections;

    private LasReader(TextLines lines, Origin origin) {
        this.lines = lines;
        this.origin = origin;
        this.sections = Section.findAll(lines);
    }

    static boolean recognises(TextLines lines) {
        return IntStream.range(0, lines.count())
                .filter(i -> !lines.isBlankOrComment(i))
                .limit(LINES_BEFORE_FIRST_SECTION)
                .anyMatch(i -> lines.firstCharacter(i) == '~'
                        && TITLE.matcher(lines.get(i)).matches());
    }

    static LogFile read(TextLines lines, ReadOptions options, Origin origin) {
        return new LasReader(lines, origin).read(options);
    }

    private LogFile read(ReadOptions options) {
        List<LogHeader.Item> version = items(Section.Kind.VERSION);
        List<LogHeader.Item> well = items(Section.Kind.WELL);
        if (number(version, "VERS") < 2) {
            well = well.stream().map(LasReader::fromVersion1).toList();
        }
        Section data = chooseData(options);
        List<Curve> headings = definitionOf(data).map(this::headings).orElse(List.of());
        boolean wrapped = find(version, "WRAP")
                .map(item -> item.value().matches("(?i)y.*"))
                .orElse(false);
        List<Curve> curves = new ArrayList<>(
                new DataSection(lines, data, origin).read(headings, wrapped, number(well, "NULL"), options));
        if (curves.isEmpty()) {
            throw origin.error("it has neither a ~Curve section nor data. Check that the file is whole.");
        }
        putDepthFirst(curves);
        curves.set(0, checkIndex(curves.get(0), well));
        List<String> remarks = sections.stream()
                .filter(section -> section.kind() == Section.Kind.OTHER)
                .flatMap(section -> section.contents(lines).mapToObj(lines::get))
                .map(String::strip)
                .toList();
        List<LogHeader.Item> facts =
                well.stream().filter(item -> !isLayout(item)).toList();
        return new LogFile(origin.name(), new LogHeader(facts, items(Section.Kind.PARAMETERS), remarks), curves, true);
    }

    /** The log proper if LAS 3.0 names one, else the largest table; an empty one if there is none. */
    private Section chooseData(ReadOptions options) {
        List<Section> tables = sections.stream()
                .filter(section -> section.kind() == Section.Kind.DATA)
                .toList();
        if (tables.isEmpty()) {
            return new Section("A", Section.Kind.DATA, lines.count(), lines.count());
        }
        Comparator<Section> rank = Comparator.comparing((Section table) ->
                        table.name().startsWith("LOG") || table.name().startsWith("A"))
                .thenComparingLong(table -> table.contents(lines)
                                .limit(1)
                                .mapToLong(this::cellCount)
                                .sum()
                        * (table.end() - table.start()));
        int usual = tables.size() == 1 ? 0 : tables.indexOf(Collections.max(tables, rank));
        return tables.get(origin.chooseTable(tables.stream().map(Section::name).toList(), options.table(), usual));
    }

    private long cellCount(int line) {
        return lines.get(line).strip().split("[\\s,]+", -1).length;
    }

    private Optional<Section> definitionOf(Section data) {
        List<Section> definitions = sections.stream()
                .filter(section -> section.kind() == Section.Kind.CURVES)
                .toList();
        String paired = data.name().replaceFirst("_DATA(\\[\\d+])?", "_DEFINITION");
        return Stream.of(data.definitionName(), paired)
                .flatMap(name -> lastBefore(
                        data,
                        definitions.stream().filter(section -> section.name().equals(name))))
                .findFirst()
                .or(() -> lastBefore(data, definitions.stream().filter(LasReader::definesLog))
                        .findFirst())
                .or(() -> definitions.stream().findFirst());
    }

    private static boolean definesLog(Section definition) {
        return !definition.name().contains("_") || definition.name().matches("(LOG|CURVE)_.*");
    }

    private static Stream<Section> lastBefore(Section data, Stream<Section> candidates) {
        return candidates.filter(section -> section.start() <= data.start()).reduce((earlier, later) -> later).stream();
    }

    private List<Curve> headings(Section definition) {
        List<Curve> headings = new ArrayList<>();
        for (LogHeader.Item item : items(definition)) {
            // A line of column names, pasted in as a reminder, defines no curve.
            if (item.unit().isEmpty()
                    && item.description().isEmpty()
                    && item.value().matches("(\\p{L}\\S*\\s{2,}){3}.*")) {
                continue;
            }
            // "DEPT. M" and "DEPT  M" put the unit where the standard has a code made of digits.
            boolean strayUnit = item.unit().isEmpty() && item.value().matches("[^\\s\\d][^\\s]{0,11}");
            String unit = strayUnit ? item.value() : item.unit();
            headings.add(CurveTags.heading(
                    item.name().isEmpty() ? DataSection.NAMELESS : item.name(),
                    unit.equals("''") ? "" : unit,
                    item.description().replaceFirst("\\s*\\{[^{}]*}\\s*(\\|.*)?$", "")));
        }
        return headings;
    }

    /** The standard puts the depth first. Where ~Curve does not, the data show whether they follow it or the standard. */
    private void putDepthFirst(List<Curve> curves) {
        Predicate<Curve> isDepth = curve -> curve.name().matches("(?i)dept|depth|md");
        Optional<Curve> depth = curves.stream().filter(isDepth).findFirst();
        if (depth.isEmpty()
                || curves.get(0).name().matches("(?i)(dep|md|tvd|tdep|e?time|twt|owt|index).*")
                || curves.get(0).values().length < 3) {
            return;
        }
        if (isMonotonic(depth.get()) && !isMonotonic(curves.get(0))) {
            curves.remove(depth.get());
            curves.add(0, depth.get());
        } else if (!isMonotonic(depth.get()) && isMonotonic(curves.get(0))) {
            throw origin.error("~Curve lists " + curves.get(0).name()
                    + " first, but the first column runs like a depth and that of "
                    + depth.get().name() + " does not. Put ~Curve in the order of the columns.");
        }
    }

    private static boolean isMonotonic(Curve curve) {
        double[] values = curve.values();
        double sign = Math.signum(values[values.length - 1] - values[0]);
        return IntStream.range(1, values.length).allMatch(i -> sign * (values[i] - values[i - 1]) > 0);
    }

    /** Takes the index's unit from STRT if it has none, and warns when the header expects other data. */
    private Curve checkIndex(Curve index, List<LogHeader.Item> well) {
        double[] values = index.values();
        if (values.length == 0) {
            origin.warn("it has no data rows.");
            return index;
        }
        String startUnit = find(well, "STRT").map(LogHeader.Item::unit).orElse("");
        if (isFeet(startUnit) != isFeet(index.unit())
                && !startUnit.isEmpty()
                && !index.unit().isEmpty()) {
            origin.warn(
                    "STRT is in " + startUnit + " but " + index.name() + " in " + index.unit() + ", which is used. "
                            + "If that is wrong, use ",
                    Remedy.of(Remedy.Kind.DEPTH_COLUMN_UNIT, startUnit),
                    ".");
        }
        double stop = number(well, "STOP");
        double last = values[values.length - 1];
        double step = Math.abs(last - values[0]) / Math.max(1, values.length - 1);
        if (Math.min(Math.abs(stop - last), Math.abs(stop - values[0])) > Math.max(1, 2 * step)
                && stop != number(well, "NULL")) {
            origin.warn("the data end at " + Numbers.exact(last) + " but STOP is " + Numbers.exact(stop)
                    + ". The data are used; check that the file is whole.");
        }
        return index.unit().isEmpty() && !index.isText()
                ? Curve.of(index.name(), startUnit, index.description(), values)
                : index;
    }

    private static boolean isFeet(String unit) {
        return unit.matches("(?i)f.*");
    }

    /** LAS 1.2 puts a well item's value after the colon. Files that claim 1.2 but follow 2.0 have the label there. */
    private static LogHeader.Item fromVersion1(LogHeader.Item item) {
        boolean alreadyVersion2 =
                item.description().isEmpty() || item.description().matches("(?i)(well|company|field|location)( name)?");
        return isLayout(item) || alreadyVersion2
                ? item
                : new LogHeader.Item(item.name(), item.unit(), item.description(), item.value());
    }

    static boolean isLayout(LogHeader.Item item) {
        return LAYOUT_ITEMS.contains(item.name().toUpperCase(Locale.ROOT));
    }

    private List<LogHeader.Item> items(Section.Kind kind) {
        return sections.stream()
                .filter(section -> section.kind() == kind)
                .flatMap(section -> items(section).stream())
                .toList();
    }

    private List<LogHeader.Item> items(Section section) {
        return section.contents(lines)
                .mapToObj(lines::get)
                .flatMap(line -> HeaderLine.parse(line).stream())
                .toList();
    }

    private static Optional<LogHeader.Item> find(List<LogHeader.Item> items, String name) {
        return items.stream().filter(item -> item.name().equalsIgnoreCase(name)).findFirst();
    }

    /** NaN if absent. In "NULL.-999.25" the value stands where the unit should. */
    private static double number(List<LogHeader.Item> items, String name) {
        return find(items, name)
                .map(item -> Cells.number(item.value().isEmpty() ? item.unit() : item.value()))
                .orElse(Double.NaN);
    }
}
