package org.clathra.host;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.clathra.api.DepthUnit;
import org.clathra.api.Description;
import org.clathra.api.Domain;
import org.clathra.api.Output;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Table;
import org.clathra.api.report.Value;
import org.clathra.charts.HtmlReport;
import org.clathra.charts.Report;
import org.clathra.physics.Statistics;

/**
 * Everything about a finished run but its samples.
 *
 * @param title the calculator's id, or the workflow's name
 */
public record RunRecord(
        String title,
        Subject subject,
        List<StepRecord> steps,
        List<OutputRecord> outputs,
        List<Journal.Entry> messages) {

    /**
     * What was computed on.
     *
     * @param name the well's, or empty
     * @param extent its depths, or its lines, in words
     */
    public record Subject(
            String name, List<String> files, String extent, long samples, Domain domain, DepthUnit depthUnit) {}

    /**
     * One step.
     *
     * @param derived whether the host added it to supply an input
     * @param inputs each port's source, in words
     * @param given the names of the parameters that the user set
     */
    public record StepRecord(
            String id,
            Description description,
            boolean derived,
            Map<String, String> inputs,
            Map<String, String> parameters,
            Set<String> given,
            Shown shown,
            List<Flagged> flagged) {}

    /**
     * What a step gave beside curves. The summary has the brief tables; the report has all.
     *
     * @param values those of a zone are named NAME@ZONE
     * @param warnings those of the run's that this step gave
     */
    public record Shown(
            List<Value> values,
            Map<String, String> fitted,
            List<Table> briefTables,
            List<Table> longTables,
            List<Figure> figures,
            List<String> warnings) {
        public Shown(
                List<Value> values,
                Map<String, String> fitted,
                List<Table> briefTables,
                List<Table> longTables,
                List<Figure> figures) {
            this(values, fitted, briefTables, longTables, figures, List.of());
        }
    }

    /** How many samples were flagged for one reason. */
    public record Flagged(int code, String reason, long count) {}

    /** The statistics of one output. */
    public record OutputRecord(String name, Output output, Statistics statistics) {}

    /**
     * The record of a job that has just ended. Warns if it gave nothing.
     *
     * @deprecated It was exported by accident; a run returns its record. It keeps working.
     */
    @Deprecated
    public static RunRecord of(
            Job job, Subject subject, List<StepRecord> steps, List<OutputRecord> outputs, Journal journal) {
        if (outputs.get(0).statistics().count() == 0) {
            journal.warn("No sample has a result. The counts of flagged samples say why.");
        }
        return new RunRecord(job.workflow().name(), subject, steps, outputs, journal.entries());
    }

    /** The reasons to doubt the result. */
    public List<String> warnings() {
        return messages.stream()
                .filter(Journal.Entry::warning)
                .map(Journal.Entry::text)
                .toList();
    }

    /** The named value, such as "gas_per_area", of the last step that has it. It is NaN if the data gave none. */
    public OptionalDouble value(String name) {
        return steps.stream()
                .flatMap(step -> step.shown().values().stream())
                .filter(value -> value.name().equals(name))
                .mapToDouble(Value::number)
                .reduce((earlier, later) -> later);
    }

    /** A few lines for a terminal. */
    public String summaryText() {
        return Summaries.text(this);
    }

    /** The summary as JSON, whose fitted values {@link ParameterFile} reads back. */
    public String summaryJson() {
        return Summaries.json(this);
    }

    /** One self-contained HTML page. It has pictures only if the job was {@link Job#illustrated}. */
    public void writeReport(Writer out) throws IOException {
        HtmlReport.write(report(), out);
    }

    /** What that page shows, as data. */
    public Report report() {
        return Reports.of(this);
    }

    /** The version, calculators, parameters and inputs, as lines for a file's header. */
    public List<String> provenance() {
        List<String> lines = new ArrayList<>();
        lines.add("Computed by Clathra " + Host.version() + ": " + title);
        lines.add("Inputs: " + fileNames(subject.files()));
        for (StepRecord step : steps) {
            lines.add("Step " + step.id() + " uses " + step.description().id());
            step.inputs().forEach((port, source) -> lines.add("in " + port + "=" + source));
            step.parameters()
                    .forEach((name, value) -> lines.add("set " + name + "=" + value
                            + (step.description()
                                            .parameter(name.split("@", 2)[0])
                                            .orElseThrow()
                                            .unit()
                                            .equals(Unit.METRE)
                                    ? "m"
                                    : "")));
            step.shown().fitted().forEach((name, value) -> lines.add("fitted " + name + "=" + value));
        }
        return lines;
    }

    /** Without their folders, which are the user's own business when a result is passed on. */
    static String fileNames(List<String> files) {
        return files.stream().map(file -> file.replaceAll(".*[/\\\\]", "")).collect(Collectors.joining(", "));
    }
}
