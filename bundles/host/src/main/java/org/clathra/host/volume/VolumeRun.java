package org.clathra.host.volume;

import java.util.ArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.clathra.api.Block;
import org.clathra.host.run.Collected;
import java.util.Collections;
import org.clathra.api.Computation;
import java.util.function.DoubleConsumer;
import org.clathra.host.run.FlagCounts;
import java.util.HashMap;
import org.clathra.api.InputException;
import org.clathra.host.Job;
import org.clathra.host.Journal;
import java.util.List;
import java.util.Map;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.host.plan.Plan;
import org.clathra.host.plan.Planner;
import org.clathra.host.plan.Registry;
import org.clathra.host.RunRecord;
import org.clathra.host.plan.Step;
import java.util.stream.Stream;
import org.clathra.host.VolumeJob;
import org.clathra.formats.VolumeWriter;
import org.clathra.host.run.Workers;

/** Runs a plan over a survey: each input is read once, and each output written once. */
public final class VolumeRun implements AutoCloseable {
    /** A fit sees at most so many samples, in traces spread over the survey. */
    private static final int SAMPLES_IN_A_FIT = 200_000;

    private final Job job;
    private final VolumeSources sources;
    private final Journal journal;
    private final Plan plan;
    private final Survey survey;
    private final List<Computation> computations = new ArrayList<>();
    private final List<Collected> findings = new ArrayList<>();

    private VolumeRun(Job job, Registry registry, VolumeSources sources, Journal journal) {
        this.job = job;
        this.sources = sources;
        this.journal = journal;
        if (job.reference().isPresent() || !Double.isNaN(job.badHole().caliper()) || !Double.isNaN(job.badHole().densityCorrection())) {
            throw new InputException("--compare, --max-caliper and --max-drho apply to logs, not volumes. Remove them.");
        }
        plan = Planner.plan(job, registry, sources, sources.vocabulary(), false, journal);
        if (sources.bound().isEmpty()) {
            throw new InputException("these settings read none of the volumes. Bind one to a port that they use.");
        }
        survey = new Survey(sources.bound(), job.range(), sources.domain(), sources.depthUnit(), journal);
        for (Step step : plan.steps()) {
            Collected collected = new Collected(step, sources.depthUnit(), journal);
            computations.add(collected.fit(this::inputsOfNextStep));
            findings.add(collected);
        }
    }

    /** Plans and fits. The run owns the sources from here on. */
    public static VolumeRun open(Job job, Registry registry, VolumeSources sources, Journal journal) {
        try {
            return new VolumeRun(job, registry, sources, journal);
        } catch (RuntimeException e) {
            sources.close();
            throw e;
        }
    }

    private Pipeline pipeline(int capacity) {
        return new Pipeline(survey, plan, List.copyOf(computations), sources.slots(), (place, axis, values) -> {}, capacity);
    }

    private List<Block> inputsOfNextStep() {
        Pipeline pipeline = pipeline(1);
        List<Block> blocks = new ArrayList<>();
        int wanted = Math.max(1, Math.min(500, SAMPLES_IN_A_FIT / survey.axis().count()));
        for (long trace : survey.lead().spread((int) Math.min(Integer.MAX_VALUE, wanted * survey.lead().traces() / survey.traces()))) {
            if (pipeline.read(trace, 1) == 1) {
                pipeline.compute(0);
                blocks.add(pipeline.block(computations.size()).copyOfInputs());
            }
        }
        return blocks;
    }

    public Plan plan() {
        return plan;
    }

    public Pictures pictures() {
        return new Pictures(survey, pipeline(1), plan.products().get(0), 0);
    }

    public RunRecord execute(List<VolumeJob.Target> targets, DoubleConsumer progress) {
        List<VolumeWriter> writers = new ArrayList<>();
        try {
            targets.forEach(target -> writers.add(new VolumeWriter(target.draft(), target.name(), survey.axis(), sources.missingValue())));
            List<Worker> workers = Collections.synchronizedList(new ArrayList<>());
            AtomicLong done = new AtomicLong();
            Workers.run(job.threads(), survey.batches(), () -> {
                Worker worker = new Worker(writers);
                workers.add(worker);
                return batch -> {
                    worker.process(batch);
                    progress.accept((double) done.incrementAndGet() / survey.batches());
                };
            });
            RunRecord record = record(workers);
            for (int i = 0; i < writers.size(); i++) {
                writers.get(i).finish(survey.lead(), facts(plan.products().get(i)), record.provenance());
            }
            return record;
        } finally {
            writers.forEach(VolumeWriter::close);
        }
    }

    private Map<String, String> facts(Plan.Product product) {
        Map<String, String> facts = new HashMap<>(plan.tags(product));
        facts.put("unit", product.output().quantity().unit().symbol());
        facts.put("domain", Parameter.spell(sources.domain()));
        return facts;
    }

    /** One thread's share of the streaming. */
    private final class Worker {
        private final Pipeline pipeline = pipeline(survey.capacity());
        private final List<Totals> totals = Stream.generate(Totals::new).limit(plan.products().size()).toList();
        private final List<VolumeWriter.Batch> outputs;
        private final boolean movesStart = survey.axis().start() != survey.lead().axis().start();

        Worker(List<VolumeWriter> writers) {
            outputs = writers.stream().map(writer -> writer.batch(survey.capacity())).toList();
        }

        void process(long batch) {
            long first = batch * survey.capacity();
            int count = pipeline.read(first, (int) Math.min(survey.capacity(), survey.lead().traces() - first));
            for (int trace = 0; trace < count; trace++) {
                pipeline.compute(trace);
                for (int i = 0; i < totals.size(); i++) {
                    double[] samples = pipeline.product(i);
                    totals.get(i).add(samples);
                    if (i < outputs.size()) {
                        outputs.get(i).add(pipeline.leadBatch(), trace, movesStart, samples);
                    }
                }
            }
            for (VolumeWriter.Batch output : outputs) {
                output.write(survey.tracesBefore(batch));
            }
        }
    }

    private RunRecord record(List<Worker> workers) {
        List<RunRecord.OutputRecord> outputs = new ArrayList<>();
        for (Plan.Product product : plan.products()) {
            Totals all = new Totals();
            workers.forEach(worker -> all.add(worker.totals.get(outputs.size())));
            if (job.illustrated() && !product.output().equals(Output.FLAG)) {
                new Pictures(survey, pipeline(1), product, outputs.size()).addTo(findings.get(product.step()));
            }
            outputs.add(new RunRecord.OutputRecord(product.name(), product.output(), all.statistics()));
        }
        List<RunRecord.StepRecord> steps = new ArrayList<>();
        for (Step step : plan.steps()) {
            FlagCounts counts = new FlagCounts(step.description());
            workers.forEach(worker -> counts.add(worker.pipeline.block(steps.size()).counts()));
            steps.add(findings.get(steps.size()).toRecord(counts));
        }
        RunRecord.Subject subject = new RunRecord.Subject(
                "",
                survey.volumes().stream().map(volume -> volume.path().toString()).toList(),
                survey.extent(),
                survey.traces() * survey.axis().count(),
                sources.domain(),
                sources.depthUnit());
        return RunRecord.of(job, subject, steps, outputs, journal);
    }

    @Override
    public void close() {
        sources.close();
    }
}
