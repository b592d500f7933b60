package org.clathra.workbench.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Unit;
import org.clathra.api.report.Table;
import org.clathra.formats.Node;
import org.clathra.formats.print.JsonText;
import org.clathra.host.Journal;
import org.clathra.host.RunRecord;

/** What a step found, in words and numbers. For a survey it is kept in a file, as computing it again may take long. */
public record StepResult(
        List<String> warnings, List<Table> tables, Map<String, String> fitted, Map<String, String> stamps) {
    public static final StepResult NONE = new StepResult(List.of(), List.of(), Map.of(), Map.of());

    private static final int VERSION = 1;
    private static final double MILLION = 1e6;

    public static StepResult of(RunRecord run, String id) {
        return run.steps().stream()
                .filter(step -> step.id().equals(id))
                .findFirst()
                .map(step -> {
                    List<Table> tables = new ArrayList<>(step.shown().briefTables());
                    tables.add(new Table(
                            "Values",
                            "",
                            List.of("Quantity", "Value"),
                            step.shown().values().stream()
                                    .filter(value -> !value.name().contains("@"))
                                    .map(value -> List.of(value.label(), number(value.number(), value.unit())))
                                    .toList()));
                    tables.add(new Table(
                            "Outputs",
                            "",
                            List.of("Output", "Mean", "Maximum"),
                            run.outputs().stream()
                                    .filter(output -> output.statistics().count() > 0 && isOf(step, output))
                                    .map(output -> List.of(
                                            output.output().name(),
                                            number(
                                                    output.statistics().mean(),
                                                    output.output().quantity().unit()),
                                            number(output.statistics().max(), Unit.NONE)))
                                    .toList()));
                    tables.add(new Table(
                            "Flagged samples",
                            "",
                            List.of("Reason", "Samples"),
                            step.flagged().stream()
                                    .map(flag -> List.of(flag.reason(), String.valueOf(flag.count())))
                                    .toList()));
                    tables.add(new Table(
                            "Inputs",
                            "",
                            List.of("Input", "Source"),
                            step.inputs().entrySet().stream()
                                    .map(input -> List.of(input.getKey(), input.getValue()))
                                    .toList()));
                    run.messages().stream()
                            .map(Journal.Entry::text)
                            .filter(note -> note.startsWith("Stability was not checked"))
                            .findFirst()
                            .ifPresent(note -> tables.add(
                                    Math.min(1, tables.size()),
                                    new Table(
                                            "No site",
                                            "Stability was not checked. Give the site in Edit > The site.",
                                            List.of(""),
                                            List.of())));
                    tables.removeIf(
                            table -> table.rows().isEmpty() && table.caption().isEmpty());
                    // A warning that no step owns, such as one about bad hole, bears on them all.
                    List<String> warnings = run.warnings().stream()
                            .filter(warning -> step.shown().warnings().contains(warning)
                                    || run.steps().stream()
                                            .noneMatch(other -> !other.derived()
                                                    && other.shown().warnings().contains(warning)))
                            .toList();
                    return new StepResult(warnings, tables, step.shown().fitted(), Map.of());
                })
                .orElse(NONE);
    }

    /** Outputs of one name take their step's id before it. */
    private static boolean isOf(RunRecord.StepRecord step, RunRecord.OutputRecord output) {
        String name = output.output().name();
        return !output.output().equals(Output.FLAG)
                && step.description().outputs().contains(output.output())
                && (output.name().equals(name) || output.name().equalsIgnoreCase(step.id() + "_" + name));
    }

    private static String number(double value, Unit unit) {
        String digits = Math.abs(value) >= MILLION
                ? Numbers.rounded(value / MILLION, 3) + " million"
                : Numbers.rounded(value, 3);
        return Double.isNaN(value) ? "-" : (digits + " " + unit).strip();
    }

    String text() {
        return Node.write(JsonText.object(
                "version",
                VERSION,
                "warnings",
                warnings,
                "fitted",
                fitted,
                "stamps",
                stamps,
                "tables",
                tables.stream()
                        .map(table -> JsonText.object(
                                "title",
                                table.title(),
                                "caption",
                                table.caption(),
                                "header",
                                table.header(),
                                "rows",
                                table.rows()))
                        .toList()));
    }

    public static StepResult read(Path file) {
        Map<String, Node> members = Node.parse(file.toString(), Node.readText(file, Journal.silent()))
                .members("a step's results");
        Optional.ofNullable(members.get("version")).ifPresent(version -> version.checkVersion(VERSION));

        List<Table> tables = items(members, "tables")
                .map(node -> node.members("a table"))
                .map(table -> new Table(
                        String.join("", texts(items(table, "title"))),
                        String.join("", texts(items(table, "caption"))),
                        texts(items(table, "header")),
                        items(table, "rows")
                                .map(row -> texts(row.items("a row").stream()))
                                .toList()))
                .toList();
        return new StepResult(
                texts(items(members, "warnings")), tables, named(members, "fitted"), named(members, "stamps"));
    }

    StepResult stamped(Map<String, String> checksums) {
        return new StepResult(warnings, tables, fitted, checksums);
    }

    private static Map<String, String> named(Map<String, Node> members, String key) {
        Map<String, String> texts = new LinkedHashMap<>();
        Optional.ofNullable(members.get(key))
                .ifPresent(node -> node.members(key).forEach((name, value) -> texts.put(name, value.text(name))));
        return texts;
    }

    private static Stream<Node> items(Map<String, Node> members, String key) {
        return Stream.ofNullable(members.get(key)).flatMap(node -> node.items(key).stream());
    }

    private static List<String> texts(Stream<Node> nodes) {
        return nodes.map(node -> node.text("a cell")).toList();
    }
}
