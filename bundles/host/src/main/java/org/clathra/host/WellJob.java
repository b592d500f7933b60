package org.clathra.host;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.Bounds;
import org.clathra.api.DepthUnit;
import org.clathra.api.Output;
import org.clathra.api.Quantity;
import org.clathra.api.Remedy;
import org.clathra.api.Unit;
import org.clathra.formats.Curve;
import org.clathra.host.edit.LogEdits;
import org.clathra.host.job.Request;
import org.clathra.host.log.LogRun;
import org.clathra.host.log.LogSources;
import org.clathra.host.plan.Context;
import org.clathra.host.well.CurveFinder;
import org.clathra.host.well.IndexedLog;
import org.clathra.host.well.Rounding;
import org.clathra.physics.Statistics;

/** Runs a job on a well: first its edits, and then its calculators. */
final class WellJob {
    private WellJob() {}

    static LogResult run(Context context, IndexedLog well, Journal.Run journal) {
        LogEdits edits = LogEdits.apply(context, well);
        List<RunRecord.StepRecord> steps = edits.results().stream()
                .flatMap(edit -> Records.steps(edit, journal).stream())
                .collect(Collectors.toCollection(ArrayList::new));
        if (edits.rest().steps().isEmpty()) {
            return edited(context.with(edits.rest()), well, edits, steps, journal);
        }
        LogRun run = LogRun.of(context.with(edits.rest()), edits.well());
        RunRecord record = Records.of(context.job().name(), run.result(), journal);
        steps.addAll(record.steps());
        return new LogResult(
                new RunRecord(record.title(), record.subject(), steps, record.outputs(), record.messages()),
                well.header(),
                run.index(),
                run.outputs(),
                run.inputs());
    }

    /** A job of edits alone gives the whole well, with the edited curves first. Its inputs are those curves as they were. */
    private static LogResult edited(
            Context context, IndexedLog before, LogEdits edits, List<RunRecord.StepRecord> steps, Journal.Run journal) {
        Request job = context.job();
        Stream.concat(job.settings().entrySet().stream(), job.inputs().entrySet().stream())
                .filter(entry ->
                        !entry.getKey().equals("depth") && !entry.getValue().optional())
                .findFirst()
                .ifPresent(entry -> {
                    throw entry.getValue()
                            .error("'" + entry.getKey() + "' would have no effect, as no edit reads it. Remove it.");
                });
        if (job.zones().isPresent() || job.reference().isPresent() || job.masksBadHole()) {
            journal.note("Zones, a reference and limits for bad hole bear on calculators, and this run only edits.");
        }
        DepthUnit unit = job.depthUnit().orElse(before.depthUnit());
        LogSources range = new LogSources(edits.well(), job.range(), unit, context.mnemonics(), journal);
        CurveFinder finder = new CurveFinder(edits.well().curves(), context.mnemonics(), journal);
        List<Curve> chosen = (job.outputs().isEmpty() ? edits.changed() : job.outputs())
                .stream()
                        .map(name -> finder.named(name, "the output", Remedy.of(Remedy.Kind.OUTPUTS)))
                        .toList();
        UnaryOperator<Curve> cut = curve -> curve.withValues(range.cut(curve.values()));
        List<RunRecord.OutputRecord> outputs = chosen.stream()
                .map(curve -> new RunRecord.OutputRecord(
                        curve.name(),
                        Output.of(
                                "edited",
                                Quantity.of("edited", curve.name(), new Unit(curve.unit()), Bounds.ANY),
                                curve.name()),
                        Statistics.of(range.cut(curve.values()))))
                .toList();
        Stream<Curve> others = edits.well().curves().stream()
                .filter(curve -> job.outputs().isEmpty() && !curve.isText() && !chosen.contains(curve));
        return new LogResult(
                new RunRecord(
                        job.name(),
                        Records.subject(LogRun.coverage(before, range.axis(), unit)),
                        steps,
                        outputs,
                        journal.remarks()),
                before.header(),
                Rounding.index(range.axis(), before.domain(), unit),
                Stream.concat(
                                chosen.stream()
                                        .map(cut)
                                        .map(curve -> curve.withValues(Rounding.inPlace(curve.values()))),
                                others.map(cut))
                        .toList(),
                before.curves().stream()
                        .filter(curve -> edits.changed().contains(curve.name()))
                        .map(cut)
                        .toList());
    }
}
