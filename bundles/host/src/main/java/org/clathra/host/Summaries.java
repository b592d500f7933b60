package org.clathra.host;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.clathra.api.Flag;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.report.Table;
import org.clathra.formats.Json;
import org.clathra.physics.Statistics;
import org.jspecify.annotations.Nullable;

/** A run's summary, for people and for programs. */
final class Summaries {
    static final int JSON_VERSION = 1;

    private static final int MOST_ROWS_ON_A_TERMINAL = 15;

    private Summaries() {}

    static String text(RunRecord run) {
        StringBuilder text =
                new StringBuilder(TextTable.printable(run.title() + " on " + subject(run) + ": " + extent(run)) + "\n");
        text.append(table(statistics(run)));
        for (RunRecord.StepRecord step : run.steps()) {
            if (!step.shown().values().isEmpty()) {
                text.append(run.steps().size() > 1 ? "\n" + step.id() + "\n" : "\n")
                        .append(TextTable.format("  ", values(step)));
            }
            for (Table table : step.shown().briefTables()) {
                text.append('\n').append(table.title()).append('\n').append(table(table));
            }
        }
        Table flagged = flagged(run);
        return text.append(
                        flagged.rows().isEmpty()
                                ? "No samples were flagged.\n"
                                : "\nFlagged samples\n" + table(flagged))
                .toString();
    }

    private static String table(Table table) {
        int hidden = table.rows().size() - MOST_ROWS_ON_A_TERMINAL;
        return TextTable.format(
                        "  ",
                        Stream.concat(
                                        Stream.of(table.header()),
                                        table.rows().stream().limit(MOST_ROWS_ON_A_TERMINAL))
                                .toList())
                + (hidden > 0 ? "  and " + hidden + " more, which the report lists\n" : "");
    }

    static String subject(RunRecord run) {
        return run.subject().name().isEmpty()
                ? RunRecord.fileNames(run.subject().files().subList(0, 1))
                        + (run.subject().files().size() > 1 ? " and others" : "")
                : run.subject().name();
    }

    static String extent(RunRecord run) {
        return run.subject().extent() + ", "
                + String.format(Locale.ROOT, "%,d", run.subject().samples()) + " samples";
    }

    static Table statistics(RunRecord run) {
        List<List<String>> rows = new ArrayList<>();
        for (RunRecord.OutputRecord output : run.outputs()) {
            Statistics s = output.statistics();
            if (!output.output().equals(Output.FLAG)) {
                rows.add(List.of(
                        output.output().quantity().unit().label(output.name()),
                        String.valueOf(s.count()),
                        number(s.mean()),
                        number(s.deviation()),
                        number(s.min()),
                        number(s.max())));
            }
        }
        return new Table("Outputs", "", List.of("Output", "Samples", "Mean", "Std. dev.", "Minimum", "Maximum"), rows);
    }

    static List<List<String>> values(RunRecord.StepRecord step) {
        return step.shown().values().stream()
                .map(value -> List.of(value.label(), (number(value.number()) + " " + value.unit()).strip()))
                .toList();
    }

    static Table flagged(RunRecord run) {
        List<List<String>> rows = new ArrayList<>();
        // A gap passes from step to step, and is listed for the first alone.
        Set<Long> gaps = new HashSet<>();
        for (RunRecord.StepRecord step : run.steps()) {
            Set<Long> earlier = Set.copyOf(gaps);
            for (RunRecord.Flagged flagged : step.flagged()) {
                if (flagged.code() == Flag.MISSING_INPUT.code()
                        && !gaps.add(flagged.count())
                        && earlier.contains(flagged.count())) {
                    continue;
                }
                rows.add(List.of(
                        (run.steps().size() > 1 ? step.id() + ": " : "") + flagged.reason(),
                        String.valueOf(flagged.code()),
                        String.valueOf(flagged.count())));
            }
        }
        return new Table("Flagged samples", "", List.of("Reason", "Flag", "Samples"), rows);
    }

    private static String number(double value) {
        if (Math.abs(value) >= 1e6) {
            return String.format(Locale.ROOT, "%.2e", value).replaceFirst("e\\+0?", "e");
        }
        return Double.isNaN(value) ? "-" : Numbers.rounded(value, 3);
    }

    /** The top level merges the steps' values, so that a single calculator's are easy to reach. */
    static String json(RunRecord run) {
        Map<String, @Nullable Object> outputs = new LinkedHashMap<>();
        for (RunRecord.OutputRecord output : run.outputs()) {
            Statistics s = output.statistics();
            outputs.put(
                    output.name(),
                    Json.object(
                            "unit",
                            output.output().quantity().unit().symbol(),
                            "count",
                            s.count(),
                            "mean",
                            s.mean(),
                            "sd",
                            s.deviation(),
                            "min",
                            s.min(),
                            "max",
                            s.max()));
        }
        Map<String, Object> values = new LinkedHashMap<>();
        Map<String, Object> fitted = new LinkedHashMap<>();
        for (RunRecord.StepRecord step : run.steps()) {
            step.shown().values().forEach(value -> values.put(value.name(), value.number()));
            fitted.putAll(typed(step.shown().fitted()));
        }
        return Json.indented(Json.object(
                        "version", JSON_VERSION,
                        "clathra", Host.version(),
                        "run", run.title(),
                        "well", run.subject().name(),
                        "files",
                                run.subject().files().stream()
                                        .map(file -> RunRecord.fileNames(List.of(file)))
                                        .toList(),
                        "samples", run.subject().samples(),
                        "outputs", outputs,
                        "values", values,
                        "fitted", fitted,
                        "steps", run.steps().stream().map(Summaries::json).toList(),
                        "warnings",
                                run.messages().stream()
                                        .filter(Journal.Entry::warning)
                                        .map(Journal.Entry::text)
                                        .toList()))
                + "\n";
    }

    private static Object json(RunRecord.StepRecord step) {
        return Json.object(
                "id", step.id(),
                "calculator", step.description().id(),
                "inputs", step.inputs(),
                "parameters", typed(step.parameters()),
                "values",
                        step.shown().values().stream()
                                .map(v -> Json.object(
                                        "name",
                                        v.name(),
                                        "value",
                                        v.number(),
                                        "unit",
                                        v.unit().symbol(),
                                        "label",
                                        v.label()))
                                .toList(),
                "tables",
                        step.shown().briefTables().stream()
                                .map(table -> Json.object(
                                        "title", table.title(), "header", table.header(), "rows", table.rows()))
                                .toList(),
                "flags",
                        step.flagged().stream()
                                .map(flag -> Json.object(
                                        "code", flag.code(), "reason", flag.reason(), "count", flag.count()))
                                .toList());
    }

    private static Map<String, Object> typed(Map<String, String> texts) {
        Map<String, Object> typed = new LinkedHashMap<>();
        texts.forEach((name, text) -> {
            OptionalDouble number = Numbers.parse(text);
            typed.put(name, number.isPresent() ? Double.valueOf(number.getAsDouble()) : text);
        });
        return typed;
    }
}
