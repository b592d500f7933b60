package org.clathra.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.formats.ReadOptions;
import org.clathra.formats.data.WellRows;
import org.clathra.host.Host;
import org.clathra.host.Job;
import org.clathra.host.Setting;

/** The parameters of each well of a batch: a column of names, and a column for each parameter. */
final class SiteTable {
    static final SiteTable NONE = new SiteTable();

    private record Row(String well, Map<String, Setting> settings) {}

    private final Map<String, Row> rows = new LinkedHashMap<>();
    /** By row, how many wells have taken it. */
    private final Map<String, Integer> used = new ConcurrentHashMap<>();

    private SiteTable() {}

    static SiteTable read(Path file, Host host, ReadOptions options, Messages messages) {
        SiteTable table = new SiteTable();
        for (WellRows.Row read : WellRows.read(file, "well,water-depth,seafloor-temperature,bsr", options, messages)) {
            Row row = new Row(read.well(), new LinkedHashMap<>());
            Map<Boolean, List<WellRows.Cell>> known = read.cells().stream()
                    .collect(Collectors.partitioningBy(cell -> cell.name().contains(".")
                            || cell.parameter(host.calculators()).isPresent()
                            || host.calculators().stream()
                                    .anyMatch(calculator ->
                                            calculator.port(cell.name()).isPresent())));
            known.getOrDefault(false, List.of())
                    .forEach(cell -> WellRows.passOver(cell, file, read, host.calculators(), messages));
            WellRows.settings(known.getOrDefault(true, List.of()), read.place(), host.calculators())
                    .forEach((name, value) -> row.settings().put(name, new Setting(value, read.place(), false)));
            if (table.rows.put(WellRows.key(row.well()), row) != null) {
                throw new InputException(read.place() + ": '" + row.well() + "' has a row already. Keep one of them.");
            }
        }
        return table;
    }

    /** Refuses a column that no step could read, before any well is run. */
    void check(Supplier<Job> jobs, Host host) {
        for (Row row : rows.values()) {
            Job job = jobs.get();
            row.settings().forEach(job::set);
            host.check(job);
        }
    }

    /** Sets the parameters of the first of these names that has a row. */
    void apply(List<String> names, Job job, Messages messages) {
        Optional<String> found =
                names.stream().map(WellRows::key).filter(rows::containsKey).findFirst();
        found.ifPresent(row -> used.merge(row, 1, Integer::sum));
        found.map(rows::get).ifPresent(row -> row.settings().forEach(job::set));
        if (found.isEmpty() && this != NONE) {
            messages.warn("The table of sites has no row for this well, so none of its values is used.");
        }
    }

    /** After all the wells: warns of rows that none of them took, or several. */
    void warnOfOddRows(Path file, Messages messages) {
        Function<IntPredicate, String> taken = times -> rows.entrySet().stream()
                .filter(row -> times.test(used.getOrDefault(row.getKey(), 0)))
                .map(row -> row.getValue().well())
                .collect(Collectors.joining(", "));
        String unused = taken.apply(times -> times == 0);
        String shared = taken.apply(times -> times > 1);
        if (!unused.isEmpty()) {
            messages.warn("No well was read for these rows of " + file + ": " + unused + ".");
        }
        if (!shared.isEmpty()) {
            messages.warn("Each of these rows of " + file + " served several wells of like name: " + shared
                    + ". If their sites differ, name each by its path.");
        }
    }
}
