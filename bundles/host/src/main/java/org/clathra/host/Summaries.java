package org.clathra.host;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.report.Table;
import org.clathra.api.report.Value;
import org.clathra.formats.print.JsonText;
import org.clathra.formats.print.TerminalText;
import org.clathra.physics.Statistics;
import org.jspecify.annotations.Nullable;

/** A run's summary, for people and for programs. */
final class Summaries {
    static final int JSON_VERSION = 1;

    private static final int MOST_ROWS_ON_A_TERMINAL = 15;

    private Summaries() {}

    static String text(RunRecord run) {
        StringBuilder text = new StringBuilder(
                TerminalText.printable(run.title() + " on " + subject(run) + ": " + extent(run)) + "\n");
        for (RunRecord.StepRecord step : lastFirst(run)) {
            for (Table table : step.shown().briefTables()) {
                boolean repeated = run.steps().stream()
                                .filter(other -> other.shown().briefTables().stream()
                                        .anyMatch(one -> one.title().equals(table.title())))
                                .count()
                        > 1;
                text.append('\n')
                        .append(repeated ? step.id() + ": " : "")
                        .append(table.title())
                        .append('\n')
                        .append(
                                table.caption().isEmpty()
                                        ? ""
                                        : TerminalText.printable(wrapped(table.caption())) + "\n")
                        .append(table.rows().isEmpty() ? "" : table(table, MOST_ROWS_ON_A_TERMINAL));
            }
            if (!values(step).isEmpty()) {
                text.append(run.steps().size() > 1 ? "\n" + step.id() + "\n" : "\n")
                        .append(TerminalText.format("  ", values(step)));
            }
        }
        if (run.outputs().isEmpty()) {
            return text.toString();
        }
        text.append('\n').append(table(statistics(run), Integer.MAX_VALUE));
        Table flagged = flagged(run);
        return text.append(
                        flagged.rows().isEmpty()
                                ? "No samples were flagged.\n"
                                : "\nFlagged samples\n" + table(flagged, Integer.MAX_VALUE))
                .toString();
    }

    /** The last step is the one that the reader came for. */
    static List<RunRecord.StepRecord> lastFirst(RunRecord run) {
        List<RunRecord.StepRecord> steps = new ArrayList<>(run.steps());
        // A run that makes only surfaces is read in its own order: first the picks, and then what follows from them.
        if (!run.outputs().isEmpty()) {
            Collections.reverse(steps);
            // A picker that the host has added comes late in the plan, but is not what the user asked for.
            steps.sort(Comparator.comparing(RunRecord.StepRecord::derived));
        }
        return steps;
    }

    private static String wrapped(String sentences) {
        return sentences.replaceAll("(.{1,100})(?: |$)", "  $1\n").stripTrailing();
    }

    private static String table(Table table, int mostRows) {
        int hidden = table.rows().size() - mostRows;
        return TerminalText.format(
                        "  ",
                        Stream.concat(
                                        Stream.of(table.header()),
                                        table.rows().stream().limit(mostRows))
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
            // Three digits of a saturation that is next to nothing would only suggest a precision that it lacks.
            boolean share = output.output().quantity().physical().max() == 1;
            DoubleFunction<String> shown = value -> number(share ? Math.rint(1000 * value) / 1000 : value);
            if (!output.output().equals(Output.FLAG)) {
                rows.add(List.of(
                        output.output().quantity().unit().label(output.name()),
                        String.valueOf(s.count()),
                        shown.apply(s.mean()),
                        shown.apply(s.deviation()),
                        shown.apply(s.min()),
                        shown.apply(s.max())));
            }
        }
        return new Table("Outputs", "", List.of("Output", "Samples", "Mean", "Std. dev.", "Minimum", "Maximum"), rows);
    }

    static List<List<String>> values(RunRecord.StepRecord step) {
        return step.shown().values().stream()
                .filter(value -> !value.name().contains("@"))
                .map(value -> List.of(value.label(), (number(value.number()) + " " + value.unit()).strip()))
                .toList();
    }

    /** A gap passes from step to step, so steps with the same reason and count share a row. */
    static Table flagged(RunRecord run) {
        Map<RunRecord.Flagged, List<String>> steps = new LinkedHashMap<>();
        run.steps()
                .forEach(step -> step.flagged()
                        .forEach(flagged -> steps.computeIfAbsent(flagged, key -> new ArrayList<>())
                                .add(step.id())));
        List<List<String>> rows = new ArrayList<>();
        steps.forEach((flagged, ids) -> rows.add(List.of(
                (run.steps().size() > 1 ? String.join(", ", ids) + ": " : "") + flagged.reason(),
                String.valueOf(flagged.code()),
                String.valueOf(flagged.count()))));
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
                    JsonText.object(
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
        Map<String, Map<String, Object>> zones = new LinkedHashMap<>();
        Map<String, Object> fitted = new LinkedHashMap<>();
        for (RunRecord.StepRecord step : run.steps()) {
            for (Value value : step.shown().values()) {
                String[] parts = value.name().split("@", 2);
                (parts.length < 2 ? values : zones.computeIfAbsent(parts[1], zone -> new LinkedHashMap<>()))
                        .put(parts[0], value.number());
            }
            fitted.putAll(typed(step.shown().fitted()));
        }
        return JsonText.indented(JsonText.object(
                        "version",
                        JSON_VERSION,
                        "clathra",
                        Host.version(),
                        "run",
                        run.title(),
                        "well",
                        run.subject().name(),
                        "files",
                        run.subject().files().stream()
                                .map(file -> RunRecord.fileNames(List.of(file)))
                                .toList(),
                        "samples",
                        run.subject().samples(),
                        "outputs",
                        outputs,
                        "values",
                        values,
                        "zones",
                        zones,
                        "fitted",
                        fitted,
                        "steps",
                        run.steps().stream().map(Summaries::json).toList(),
                        "warnings",
                        run.warnings()))
                + "\n";
    }

    private static Object json(RunRecord.StepRecord step) {
        return JsonText.object(
                "id", step.id(),
                "calculator", step.description().id(),
                "inputs", step.inputs(),
                "parameters", typed(step.parameters()),
                "values",
                        step.shown().values().stream()
                                .filter(v -> !v.name().contains("@"))
                                .map(v -> JsonText.object(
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
                                .map(table -> JsonText.object(
                                        "title", table.title(), "header", table.header(), "rows", table.rows()))
                                .toList(),
                "flags",
                        step.flagged().stream()
                                .map(flag -> JsonText.object(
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
