package org.clathra.host.tie;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.clathra.api.Calculator;
import org.clathra.api.Description;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.api.Quantity;
import org.clathra.formats.ReadOptions;
import org.clathra.formats.data.WellFiles;
import org.clathra.formats.data.WellRows;
import org.clathra.host.job.UserValue;
import org.clathra.host.plan.Context;
import org.clathra.host.well.DeviationSurvey;
import org.clathra.host.well.IndexedLog;
import org.clathra.host.well.LogReading;

/**
 * The wells that a table names. A fault in the table is an error; a well whose files cannot be read is left out with a warning.
 *
 * @param wells those with Vp and density first, of them those in the survey, and else in the table's order
 * @param unread the names of those that are left out
 */
public record WellTable(List<WellSetup> wells, List<String> unread) {
    private static final String EXAMPLE = "well,inline,crossline,checkshot";

    /** The columns that are no parameter of a site, with the headings that they go by. */
    private enum Column {
        INLINE("i(n.?)?l(ine)?"),
        CROSSLINE("(x|cross).?l(ine)?"),
        TRACE("trace|cdp|cmp"),
        X("x|easting|utm.?x|surface.?x"),
        Y("y|northing|utm.?y|surface.?y"),
        CHECKSHOT("check.?shots?|time.?depth"),
        DEVIATION("deviation( survey)?"),
        DATUM("datum"),
        SHIFT("(well.?)?shift");

        private final String headings;

        Column(String headings) {
            this.headings = headings;
        }

        static boolean isOne(WellRows.Cell cell) {
            return Stream.of(values()).anyMatch(column -> cell.name().matches(column.headings));
        }

        Optional<WellRows.Cell> in(WellRows.Row row) {
            List<WellRows.Cell> found = row.cells().stream()
                    .filter(cell -> cell.name().matches(headings))
                    .toList();
            if (found.size() > 1) {
                throw new InputException(
                        row.place() + ": two columns give " + Parameter.spell(this) + ". Keep one of them.");
            }
            return found.stream().findFirst();
        }
    }

    /** Every well is carried along the same horizon, and smoothed alike; see {@link WellSetup}. */
    public static WellTable read(Path file, UserValue hangFrom, double smoothing, Context context) {
        List<WellRows.Row> rows = WellRows.read(file, EXAMPLE, context.reading().optionsFor(file), context.messages());

        List<WellSetup> wells = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (WellRows.Row row : rows) {
            Path source = source(file, row);
            if (!seen.add(source.toAbsolutePath().normalize())) {
                throw new InputException(row.place() + ": '" + row.well() + "' has a row already. Keep one of them.");
            }
            String stem = WellFiles.stem(source);
            String name = rows.stream()
                                    .filter(other ->
                                            WellFiles.stem(source(file, other)).equals(stem))
                                    .count()
                            > 1
                    ? row.well()
                    : stem;
            Optional<List<Integer>> place = place(row);
            Column.X
                    .in(row)
                    .filter(cell -> !cell.unit().isEmpty())
                    .ifPresent(cell -> context.messages()
                            .note(file + ": x and y are in " + cell.unit()
                                    + ", and are not converted. The volumes' coordinates must be so too."));
            List<Double> datum = datum(row);
            double shift = Column.SHIFT.in(row).map(cell -> shift(cell, row)).orElse(0.0);
            Map<String, UserValue> site = site(file, row, context);
            Optional<UserValue> checkshots = sideFile(file, row, Column.CHECKSHOT);
            Optional<UserValue> deviation = sideFile(file, row, Column.DEVIATION);
            WellMessages messages = new WellMessages(name, context.messages());
            try {
                IndexedLog log = log(source, checkshots, deviation, context.reading(), messages);
                wells.add(new WellSetup(
                        name,
                        log,
                        place.orElse(List.of()),
                        place.isPresent(),
                        datum,
                        checkshots,
                        shift,
                        hangFrom,
                        smoothing,
                        site));
            } catch (InputException e) {
                if (unread.size() + 1 == rows.size()) {
                    throw messages.refusal(e);
                }
                messages.leftOut(e);
                unread.add(name);
            }
        }
        return new WellTable(
                wells.stream()
                        .sorted(Comparator.comparing((WellSetup well) -> !hasImpedance(well.log(), context))
                                .thenComparing(well -> !well.inSurvey()))
                        .toList(),
                unread);
    }

    private static boolean hasImpedance(IndexedLog log, Context context) {
        Predicate<Quantity> has = quantity -> log.curves().stream()
                .anyMatch(curve -> curve.hasNumbers()
                        && context.mnemonics().match(quantity.id(), curve).isPresent());
        return (has.test(Quantity.P_VELOCITY) && has.test(Quantity.DENSITY))
                || has.test(Quantity.ACOUSTIC_IMPEDANCE)
                || has.test(Quantity.IMPEDANCE);
    }

    /** The table and every file that it names, which no output may replace. */
    public static List<Path> files(Path file, Messages silent) {
        List<Path> files = new ArrayList<>(List.of(file));
        for (WellRows.Row row :
                WellRows.read(file, EXAMPLE, new ReadOptions(null, '.', null, Double.NaN, unit -> false), silent)) {
            files.addAll(WellFiles.all(source(file, row)));
            Stream.of(Column.CHECKSHOT, Column.DEVIATION)
                    .forEach(column -> sideFile(file, row, column)
                            .flatMap(UserValue::existingFile)
                            .ifPresent(files::add));
        }
        return files;
    }

    private static UserValue cell(Path file, WellRows.Row row, String text) {
        return new UserValue(text, Message.of(row.place()), false, file.resolveSibling(""));
    }

    private static Path source(Path file, WellRows.Row row) {
        UserValue named = cell(file, row, row.well());
        if (row.well().isEmpty() || !Files.exists(named.path())) {
            throw named.error("there is no file or folder '" + row.well()
                    + "'. The column well names each well's logs, from the table's own folder.");
        }
        return named.path();
    }

    private static Optional<UserValue> sideFile(Path file, WellRows.Row row, Column column) {
        Optional<UserValue> named = column.in(row).map(found -> cell(file, row, found.text()));
        if (named.isPresent() && named.get().existingFile().isEmpty()) {
            throw named.get()
                    .error("there is no file '" + named.get().value() + "'. Name it from the table's own folder.");
        }
        return named;
    }

    /** A folder may also hold the well's checkshots and survey, which are no logs. */
    private static IndexedLog log(
            Path source,
            Optional<UserValue> checkshots,
            Optional<UserValue> deviation,
            LogReading reading,
            Messages messages) {
        List<Path> others = Stream.concat(checkshots.stream(), deviation.stream())
                .flatMap(side -> side.existingFile().stream())
                .map(side -> side.toAbsolutePath().normalize())
                .toList();
        IndexedLog log = reading.assemble(
                WellFiles.of(source, messages).stream()
                        .filter(file -> file.equals(source)
                                || !others.contains(file.toAbsolutePath().normalize()))
                        .map(file -> reading.read(file, messages))
                        .toList(),
                null,
                null,
                messages);
        return deviation
                .map(survey -> log.with(DeviationSurvey.read(survey, log, reading, messages)))
                .orElse(log);
    }

    /** Empty for a well outside the survey, and an empty list for one that its header must place. */
    private static Optional<List<Integer>> place(WellRows.Row row) {
        if (Stream.of(Column.INLINE, Column.CROSSLINE, Column.TRACE, Column.X, Column.Y)
                .flatMap(column -> column.in(row).stream())
                .anyMatch(cell -> cell.text().equalsIgnoreCase("off"))) {
            return Optional.empty();
        }
        for (List<Column> columns : List.of(
                List.of(Column.INLINE, Column.CROSSLINE),
                List.of(Column.X, Column.Y),
                List.of(Column.TRACE),
                List.of(Column.CROSSLINE),
                List.of(Column.INLINE))) {
            List<Integer> numbers = columns.stream()
                    .flatMap(column -> column.in(row).stream())
                    .map(cell -> (int) Math.round(number(cell, row)))
                    .toList();
            if (numbers.size() == columns.size()) {
                return Optional.of(numbers);
            }
        }
        if (Column.X.in(row).or(() -> Column.Y.in(row)).isPresent()) {
            throw new InputException(row.place() + ": the well has only one of x and y. Give both.");
        }
        return Optional.of(List.of());
    }

    private static double number(WellRows.Cell cell, WellRows.Row row) {
        return Numbers.parse(cell.text())
                .orElseThrow(() -> new InputException(
                        row.place() + ": " + cell.name() + " must be a number, not '" + cell.text() + "'."));
    }

    private static double shift(WellRows.Cell cell, WellRows.Row row) {
        if (!cell.unit().matches("(?i)|ms|s")) {
            throw new InputException(row.place()
                    + ": shift is in ms, or on volumes in depth in their own unit, with none in its heading. Remove '"
                    + cell.unit() + "'.");
        }
        return number(cell, row) * (cell.unit().equalsIgnoreCase("s") ? 1000 : 1);
    }

    private static List<Double> datum(WellRows.Row row) {
        return Column.DATUM
                .in(row)
                .map(cell -> {
                    List<Double> numbers = Stream.of(cell.text().split(":", -1))
                            .map(part -> number(new WellRows.Cell(cell.name(), "", part), row))
                            .toList();
                    if (numbers.size() != 2) {
                        throw new InputException(
                                row.place() + ": datum takes DEPTH:TIME, as in 0:2650, not '" + cell.text() + "'.");
                    }
                    return numbers;
                })
                .orElse(List.of());
    }

    private static Map<String, UserValue> site(Path file, WellRows.Row row, Context context) {
        List<Description> calculators =
                context.registry().all().stream().map(Calculator::description).toList();
        List<WellRows.Cell> parameters = new ArrayList<>();
        for (WellRows.Cell cell : row.cells()) {
            if (!Column.isOne(cell)
                    && !cell.name().contains(".")
                    && cell.parameter(calculators).isPresent()) {
                parameters.add(cell);
            } else if (!Column.isOne(cell)) {
                WellRows.passOver(cell, file, row, calculators, context.messages());
            }
        }
        Map<String, UserValue> site = new LinkedHashMap<>();
        WellRows.settings(parameters, row.place(), calculators)
                .forEach((name, value) -> site.put(name, cell(file, row, value)));
        return site;
    }
}
