package org.clathra.host.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.clathra.api.Computation;
import org.clathra.api.DepthUnit;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Reach;
import org.clathra.api.Sums;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.formats.Curve;
import org.clathra.host.Job;
import org.clathra.host.Journal;
import org.clathra.host.LogResult;
import org.clathra.host.RunRecord;
import org.clathra.host.names.Vocabulary;
import org.clathra.host.plan.Plan;
import org.clathra.host.plan.Planner;
import org.clathra.host.plan.Registry;
import org.clathra.host.plan.Source;
import org.clathra.host.plan.Step;
import org.clathra.host.well.IndexedLog;
import org.clathra.host.well.LogSources;
import org.clathra.host.well.Tidy;
import org.clathra.physics.Statistics;

/** Runs a job on a well. */
public final class LogRun {
    /** Small enough to share a short log between threads and to cancel a slow calculator promptly. */
    private static final int SAMPLES_PER_TASK = 256;

    private final Job job;
    private final IndexedLog well;
    private final Vocabulary vocabulary;
    private final Journal journal;
    private final DepthUnit depthUnit;
    private final LogSources sources;
    private final double[] axis;
    private final List<StepBlock> blocks = new ArrayList<>();

    public LogRun(Job job, IndexedLog well, Vocabulary vocabulary, Journal journal) {
        this.job = job;
        this.well = well;
        this.vocabulary = vocabulary;
        this.journal = journal;
        depthUnit = job.depthUnit().orElse(well.depthUnit());
        sources = new LogSources(well, job.range(), depthUnit, vocabulary, journal);
        axis = sources.axis();
    }

    public LogResult run(Registry registry, Optional<ReferenceCurve> reference) {
        Plan plan = Planner.plan(job, registry, sources, vocabulary, true, journal);
        Plan.Product main = plan.products().get(0);
        Optional<double[]> truth =
                reference.map(found -> sources.cut(found.on(well, main.output(), vocabulary, journal)));
        byte[] badHole = BadHole.flags(job.badHole(), sources, journal);
        List<RunRecord.StepRecord> records = new ArrayList<>();
        for (Step step : plan.steps()) {
            StepBlock block = new StepBlock(step, axis, source -> feed(source, badHole), output -> true);
            blocks.add(block);
            Collected findings = new Collected(step, depthUnit, journal);
            Computation computation = compute(step, block, findings);
            Map<Output, Double> sums = step.description().summed().stream()
                    .collect(Collectors.toMap(output -> output, output -> Sums.of(block.output(output))));
            computation.total(new Sums(sums, 1, OptionalDouble.empty()), findings);
            computation.summarize(block, findings);
            findings.endSummary();
            if (job.illustrated() && !step.derived()) {
                illustrate(step, computation, block, findings);
            }
            if (truth.isPresent() && blocks.size() - 1 == main.step()) {
                new Comparison(reference.orElseThrow().name(), truth.get(), step.description(), main.output(), block)
                        .addTo(findings);
            }

            records.add(findings.toRecord(block.counts()));
        }
        return result(plan, records);
    }

    private Feed feed(Source source, byte[] badHole) {
        if (source instanceof Source.Computed computed) {
            return blocks.get(computed.step()).feed(computed.output());
        }
        double[] values = sources.slot(((Source.Data) source).slot()).clone();
        for (int i = 0; i < values.length; i++) {
            values[i] = badHole[i] == 0 ? values[i] : Double.NaN;
        }
        return new Feed(values, badHole);
    }

    private Computation compute(Step step, StepBlock block, Collected findings) {
        block.load();
        Computation computation = findings.fit(() -> List.of(block));
        if (step.reach() == Reach.SAMPLE) {
            Workers.run(job.threads(), (axis.length + SAMPLES_PER_TASK - 1) / SAMPLES_PER_TASK, () -> task -> {
                int from = (int) task * SAMPLES_PER_TASK;
                block.runPart(computation, from, Math.min(axis.length, from + SAMPLES_PER_TASK));
            });
        } else {
            block.run(computation);
        }
        return computation;
    }

    /** A calculator with no figures of its own gets tracks of its inputs and outputs. */
    private static void illustrate(Step step, Computation computation, StepBlock block, Collected findings) {
        int before = findings.figureCount();
        computation.illustrate(block, findings);
        if (findings.figureCount() > before) {
            return;
        }
        List<Panel> tracks = new ArrayList<>();
        for (Port port : step.description().ports()) {
            Source source = step.sources().get(port.name());
            if (source != null
                    && !(source instanceof Source.Constant)
                    && !port.quantity().equals(Quantity.DEPTH)) {
                tracks.add(Panel.track(
                        Scale.of(port.name(), port.quantity()),
                        Series.line("Input", Series.Tone.OBSERVED, block.input(port), block.axis())));
            }
        }
        for (Output output : step.description().outputs()) {
            if (!output.equals(Output.FLAG)) {
                tracks.add(Panel.track(
                        Scale.of(output.name(), output.quantity()),
                        Series.line("Output", Series.Tone.MODELLED, block.output(output), block.axis())));
            }
        }
        findings.add(Figure.tracks("Inputs and outputs", "", tracks));
    }

    private LogResult result(Plan plan, List<RunRecord.StepRecord> records) {
        List<Curve> outputs = new ArrayList<>();
        List<RunRecord.OutputRecord> summaries = new ArrayList<>();
        for (Plan.Product product : plan.products()) {
            double[] values = blocks.get(product.step()).output(product.output());
            String unit = product.output().quantity().unit().symbol();
            outputs.add(new Curve(
                    product.name().toUpperCase(Locale.ROOT),
                    unit,
                    product.output().help(),
                    Tidy.results(values),
                    0,
                    plan.tags(product)));
            summaries.add(new RunRecord.OutputRecord(product.name(), product.output(), Statistics.of(values)));
        }

        Curve index = Tidy.index(axis, well.domain(), depthUnit);
        String extent = Numbers.rounded(index.values()[0], 6) + " to "
                + Numbers.rounded(index.values()[axis.length - 1], 6) + " " + index.unit();
        RunRecord record = RunRecord.of(
                job,
                new RunRecord.Subject(
                        well.header().wellName(), well.files(), extent, axis.length, well.domain(), depthUnit),
                records,
                summaries,
                journal);
        List<Curve> inputs = well.curves().stream()
                .map(curve -> curve.withValues(sources.cut(curve.values())))
                .toList();
        return new LogResult(record, well.header(), index, outputs, inputs);
    }
}
