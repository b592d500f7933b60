package org.clathra.host.volume;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clathra.api.Block;
import org.clathra.api.Computation;
import org.clathra.api.InputException;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.formats.VolumeWriter;
import org.clathra.host.Job;
import org.clathra.host.Journal;
import org.clathra.host.RunRecord;
import org.clathra.host.Setting;
import org.clathra.host.VolumeJob;
import org.clathra.host.plan.Plan;
import org.clathra.host.plan.Planner;
import org.clathra.host.plan.Registry;
import org.clathra.host.plan.Source;
import org.clathra.host.plan.Step;
import org.clathra.host.run.Collected;
import org.clathra.host.run.Comparison;
import org.clathra.host.run.Workers;

/** Runs a plan over a survey: each input is read once, and each output written once. */
public final class VolumeRun implements AutoCloseable {
    /** A fit sees at most so many samples, in traces spread over the survey. */
    private static final int SAMPLES_IN_A_FIT = 200_000;

    /** A part is about 256 MB of each input, but a small survey still gets enough parts to share. */
    private static final int BATCHES_IN_A_PART = 1024;

    private static final int FEWEST_PARTS = 8;

    private final Job job;
    private final VolumeSources sources;
    private final Journal journal;
    private final Plan plan;
    private final Survey survey;
    private final Optional<Source.Data> reference;
    private List<Maps> maps = List.of();
    private final List<Computation> computations = new ArrayList<>();
    private final List<Collected> findings = new ArrayList<>();

    private VolumeRun(Job job, Registry registry, VolumeSources sources, Journal journal) {
        this.job = job;
        this.sources = sources;
        this.journal = journal;
        if (!job.badHole().equals(Job.HoleLimits.NONE)) {
            throw new InputException("--max-caliper and --max-drho apply to logs, not volumes. Remove them.");
        }
        plan = Planner.plan(job, registry, sources, sources.vocabulary(), false, journal);
        Output main = plan.products().get(0).output();
        reference = job.reference().map(file ->
                (Source.Data) sources.named(Port.required(main.name(), main.quantity(), ""), Setting.of(file), null));
        if (sources.bound().isEmpty()) {
            throw new InputException("these settings read none of the volumes. Bind one to a port that they use.");
        }
        sources.surfaces().checkLead(sources.bound().get(0));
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
        return new Pipeline(survey, plan, List.copyOf(computations), sources.slots(), sources.surfaces(), capacity);
    }

    private List<Block> inputsOfNextStep() {
        Pipeline pipeline = pipeline(1);
        List<Block> blocks = new ArrayList<>();
        int wanted = Math.max(1, Math.min(500, SAMPLES_IN_A_FIT / survey.axis().count()));
        long[] spread = survey.lead()
                .spread((int) Math.min(Integer.MAX_VALUE, wanted * survey.lead().traces() / survey.traces()));
        long atWell = sources.wellTrace().orElse(spread[0]);
        for (long trace : LongStream.concat(Arrays.stream(spread), LongStream.of(atWell))
                .distinct()
                .toArray()) {
            if (pipeline.read(trace, 1) == 1) {
                pipeline.compute(0);
                blocks.add(pipeline.block(computations.size())
                        .copyOfInputs(sources.wellTrace().isPresent() && trace == atWell));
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
        return finish(targets, stream(targets, 0, survey.batches(), progress));
    }

    public int parts() {
        return (int) Math.min(survey.batches(), Math.max(FEWEST_PARTS, survey.batches() / BATCHES_IN_A_PART));
    }

    private long firstBatch(int part, int parts) {
        return survey.batches() * part / parts;
    }

    private int firstTrace(int part, int parts) {
        return (int) Math.min(survey.lead().traces(), firstBatch(part, parts) * survey.capacity());
    }

    public String executePart(List<VolumeJob.Target> targets, int part, int parts) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        stream(targets, firstBatch(part, parts), firstBatch(part + 1, parts), share -> {})
                .write(numbers);
        maps.forEach(map -> map.writeRange(firstTrace(part, parts), firstTrace(part + 1, parts), numbers));
        return Tally.encode(numbers.build().toArray());
    }

    /** Completes a run from the lines of all its parts, in order. */
    public RunRecord gather(List<VolumeJob.Target> targets, List<String> lines) {
        maps = newMaps();
        Tally all = new Tally(plan);
        for (int part = 0; part < lines.size(); part++) {
            DoubleSupplier numbers = Tally.decode(lines.get(part));
            all.add(numbers);
            for (Maps map : maps) {
                map.readRange(firstTrace(part, lines.size()), firstTrace(part + 1, lines.size()), numbers);
            }
        }
        return finish(targets, all);
    }

    private List<Maps> newMaps() {
        return plan.steps().stream().map(step -> new Maps(step, survey)).toList();
    }

    private VolumeWriter writer(VolumeJob.Target target) {
        return new VolumeWriter(target.draft(), target.name(), survey.axis(), sources.missingValue());
    }

    private Tally stream(List<VolumeJob.Target> targets, long from, long to, DoubleConsumer progress) {
        List<VolumeWriter> writers = new ArrayList<>();
        try {
            targets.forEach(target -> writers.add(writer(target)));
            maps = newMaps();
            List<Worker> workers = Collections.synchronizedList(new ArrayList<>());
            AtomicLong done = new AtomicLong();
            Workers.run(job.threads(), to - from, () -> {
                Worker worker = new Worker(writers);
                workers.add(worker);
                return batch -> {
                    worker.process(from + batch);
                    progress.accept((double) done.incrementAndGet() / (to - from));
                };
            });
            Tally all = new Tally(plan);
            workers.forEach(worker -> worker.addTo(all));
            return all;
        } finally {
            writers.forEach(VolumeWriter::close);
        }
    }

    private RunRecord finish(List<VolumeJob.Target> targets, Tally tally) {
        RunRecord record = record(tally);
        for (int i = 0; i < targets.size(); i++) {
            try (VolumeWriter writer = writer(targets.get(i))) {
                writer.finish(survey.lead(), facts(plan.products().get(i)), record.provenance());
            }
        }
        return record;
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
        private final List<Totals> totals =
                Stream.generate(Totals::new).limit(plan.products().size()).toList();
        private final List<VolumeWriter.Batch> outputs;
        private final Totals differences = new Totals();
        private final double[] difference = new double[survey.axis().count()];
        private final boolean movesStart =
                survey.axis().start() != survey.lead().axis().start();

        Worker(List<VolumeWriter> writers) {
            outputs = writers.stream()
                    .map(writer -> writer.batch(survey.capacity()))
                    .toList();
        }

        private void compare(double[] result, double[] truth) {
            for (int i = 0; i < result.length; i++) {
                difference[i] = result[i] - truth[i];
            }
            differences.add(difference);
        }

        void addTo(Tally all) {
            IntStream.range(0, totals.size()).forEach(i -> all.outputs.get(i).add(totals.get(i)));
            IntStream.range(0, all.flags.size())
                    .forEach(
                            step -> all.flags.get(step).add(pipeline.block(step).counts()));
            all.differences.add(differences);
        }

        void process(long batch) {
            long first = batch * survey.capacity();
            int count = pipeline.read(
                    first, (int) Math.min(survey.capacity(), survey.lead().traces() - first));
            for (int trace = 0; trace < count; trace++) {
                pipeline.compute(trace);
                for (int step = 0; step < maps.size(); step++) {
                    maps.get(step).add(pipeline.block(step), pipeline.place());
                }
                if (reference.isPresent()) {
                    compare(pipeline.product(0), pipeline.slot(reference.get().slot()));
                }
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

    private void compare(Source.Data source, Totals all) {
        Plan.Product main = plan.products().get(0);

        Comparison.score(source.label(), all.statistics(), main.output(), findings.get(main.step()));
        if (job.illustrated()) {
            findings.get(main.step()).add(pictures().beside(source));
        }
    }

    public void writeMaps(Writer out) throws IOException {
        Maps.write(maps, survey, out);
    }

    private RunRecord record(Tally tally) {
        for (int step = 0; step < maps.size(); step++) {
            maps.get(step).report(computations.get(step), findings.get(step), job.illustrated());
        }
        reference.ifPresent(source -> compare(source, tally.differences));
        List<RunRecord.OutputRecord> outputs = new ArrayList<>();
        for (Plan.Product product : plan.products()) {
            Totals all = tally.outputs.get(outputs.size());
            if (job.illustrated()
                    && !product.output().equals(Output.FLAG)
                    && !plan.steps().get(product.step()).description().summed().contains(product.output())) {
                new Pictures(survey, pipeline(1), product, outputs.size()).addTo(findings.get(product.step()));
            }
            outputs.add(new RunRecord.OutputRecord(product.name(), product.output(), all.statistics()));
        }
        List<RunRecord.StepRecord> steps = IntStream.range(0, findings.size())
                .mapToObj(step -> findings.get(step).toRecord(tally.flags.get(step)))
                .toList();
        RunRecord.Subject subject = new RunRecord.Subject(
                "",
                survey.volumes().stream()
                        .map(volume -> volume.path().toString())
                        .toList(),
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

    public int middleInline() {
        return survey.lead().inline(survey.lead().traces() / 2);
    }
}
