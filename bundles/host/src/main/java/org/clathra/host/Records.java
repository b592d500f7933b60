package org.clathra.host;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.host.chain.RunResult;
import org.clathra.host.chain.StepFindings;
import org.clathra.host.plan.Plan;
import org.clathra.host.plan.Step;

/** Turns the engine's result into the exported record. */
final class Records {
    private Records() {}

    static RunRecord of(String title, RunResult run, Journal.Run journal) {

        List<Plan.RunOutput> outputs = run.plan().outputs();
        return new RunRecord(
                title,
                subject(run.coverage()),
                steps(run, journal),
                IntStream.range(0, outputs.size())
                        .mapToObj(i -> new RunRecord.OutputRecord(
                                outputs.get(i).name(),
                                outputs.get(i).output(),
                                run.statistics().output(i)))
                        .toList(),
                journal.remarks());
    }

    static RunRecord.Subject subject(RunResult.Coverage covered) {
        return new RunRecord.Subject(
                covered.name(),
                covered.files(),
                covered.extent(),
                covered.samples(),
                covered.domain(),
                covered.depthUnit());
    }

    static List<RunRecord.StepRecord> steps(RunResult run, Journal.Run journal) {
        return IntStream.range(0, run.findings().size())
                .filter(index -> isRecorded(run.plan().steps().get(index)))
                .mapToObj(index -> step(run, index, journal))
                .toList();
    }

    /** A sea floor that the host picked unasked is told in a note. Programs that count a record's steps do not expect it there. */
    private static boolean isRecorded(Step step) {
        return !(step.derived() && step.makesSurfaces() && step.given().isEmpty());
    }

    private static RunRecord.StepRecord step(RunResult run, int index, Journal.Run journal) {
        Step step = run.plan().steps().get(index);
        StepFindings found = run.findings().get(index);
        Map<String, String> parameters = new LinkedHashMap<>(step.parameters());
        parameters.putAll(found.settingsOfZones());
        // What a step says while it is planned has its id before it.
        List<String> warnings = Stream.concat(
                        journal.remarks().stream()
                                .filter(entry -> entry.warning() && entry.text().startsWith(step.id() + ": "))
                                .map(Journal.Entry::text),
                        found.warnings().stream().map(journal::words))
                .distinct()
                .toList();
        return new RunRecord.StepRecord(
                step.id(),
                step.description(),
                step.derived(),
                labels(step),
                parameters,
                step.given().keySet(),
                shown(found, warnings),
                run.statistics().flags(index).list().stream()
                        .map(reason -> new RunRecord.Flagged(reason.code(), reason.text(), reason.count()))
                        .toList());
    }

    /** Each bound port's source, in words. */
    static Map<String, String> labels(Step step) {
        Map<String, String> labels = new LinkedHashMap<>();
        step.inputs().forEach((port, source) -> labels.put(port, source.label()));
        return labels;
    }

    static RunRecord.Shown shown(StepFindings found) {
        return shown(found, List.of());
    }

    private static RunRecord.Shown shown(StepFindings found, List<String> warnings) {
        return new RunRecord.Shown(
                found.values(),
                found.fittedValues(),
                found.briefTables(),
                found.longTables(),
                found.figures(),
                warnings);
    }
}
