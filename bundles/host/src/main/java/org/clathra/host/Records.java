package org.clathra.host;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clathra.host.chain.RunResult;
import org.clathra.host.chain.StepFindings;
import org.clathra.host.plan.Plan;
import org.clathra.host.plan.Step;

/** Turns the engine's result into the exported record. */
final class Records {
    private Records() {}

    static RunRecord of(String title, RunResult run, Journal.Run journal) {
        RunResult.Coverage covered = run.coverage();
        List<Plan.RunOutput> outputs = run.plan().outputs();
        return new RunRecord(
                title,
                new RunRecord.Subject(
                        covered.name(),
                        covered.files(),
                        covered.extent(),
                        covered.samples(),
                        covered.domain(),
                        covered.depthUnit()),
                IntStream.range(0, run.findings().size())
                        .filter(index -> isRecorded(run.plan().steps().get(index)))
                        .mapToObj(index -> step(run, index))
                        .toList(),
                IntStream.range(0, outputs.size())
                        .mapToObj(i -> new RunRecord.OutputRecord(
                                outputs.get(i).name(),
                                outputs.get(i).output(),
                                run.statistics().output(i)))
                        .toList(),
                journal.remarks());
    }

    /** A sea floor that the host picked unasked is told in a note. Programs that count a record's steps do not expect it there. */
    private static boolean isRecorded(Step step) {
        return !(step.derived() && step.makesSurfaces() && step.given().isEmpty());
    }

    private static RunRecord.StepRecord step(RunResult run, int index) {
        Step step = run.plan().steps().get(index);
        StepFindings found = run.findings().get(index);
        return new RunRecord.StepRecord(
                step.id(),
                step.description(),
                step.derived(),
                labels(step),
                step.parameters(),
                step.given().keySet(),
                shown(found),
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
        return new RunRecord.Shown(
                found.values(), found.fittedValues(), found.briefTables(), found.longTables(), found.figures());
    }
}
