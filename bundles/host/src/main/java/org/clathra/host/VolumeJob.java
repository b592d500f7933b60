package org.clathra.host;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clathra.api.report.Panel;
import org.clathra.formats.OutputFiles;
import org.clathra.formats.Volume;
import org.clathra.host.chain.RunResult;
import org.clathra.host.plan.Context;
import org.clathra.host.plan.Plan;
import org.clathra.host.stage.Learnt;
import org.clathra.host.stage.OpenRun;
import org.clathra.host.stage.OutputVolume;
import org.clathra.host.stage.PartFiles;
import org.clathra.host.stage.PartOrder;
import org.clathra.host.stage.VolumeRun;
import org.clathra.host.volume.Sections;
import org.clathra.host.volume.VolumeSetup;
import org.clathra.host.volume.VolumeStatistics;
import org.clathra.physics.Statistics;

/** A job that is planned on open volumes. It is fitted too, but for the steps that wait for a whole surface. */
public final class VolumeJob implements AutoCloseable {
    private static final String IRREGULAR = "irregular";

    private final Context context;

    private final Journal.Run journal;
    private final OpenRun open;

    /**
     * Where one output goes.
     *
     * @param draft from {@link OutputFiles#reserve}
     */
    public record Target(Path name, Path draft) {}

    /**
     * One of so many equal ranges of traces. A run of several passes has as many for each, and numbers them on from pass to pass.
     *
     * @param thorough whether every trace header must be read first, as the lines have proved irregular
     */
    public record Part(int index, int count, boolean thorough) {}

    VolumeJob(Context context, VolumeSetup setup, Journal.Run journal) {
        this(context, new OpenRun(context, setup, Learnt.NOTHING, false), journal);
    }

    private VolumeJob(Context context, OpenRun open, Journal.Run journal) {
        this.context = context;
        this.open = open;
        this.journal = journal;
    }

    /** The statistics of all of a volume's samples. */
    public static Statistics statistics(Volume volume) {
        return VolumeStatistics.of(volume);
    }

    /** In the order that {@link #run} wants its targets. */
    public List<String> outputNames() {
        return open.run().plan().outputs().stream().map(Plan.RunOutput::name).toList();
    }

    /**
     * Computes every trace. Interrupting the thread cancels it.
     *
     * @param targets one for each output, or none to write nothing
     * @param progress receives the share that is done, from any thread
     */
    public RunRecord run(List<Target> targets, DoubleConsumer progress) {
        return finish(open.attempt(run -> run.execute(inside(targets), progress)), targets);
    }

    private RunRecord finish(RunResult result, List<Target> targets) {
        if (!targets.isEmpty()) {
            open.run().checkStart();
        }
        RunRecord record = Records.of(context.job().name(), result, journal);
        open.run().writeHeaders(inside(targets), record.provenance());
        return record;
    }

    private static List<OutputVolume> inside(List<Target> targets) {
        return targets.stream()
                .map(target -> new OutputVolume(target.name(), target.draft()))
                .toList();
    }

    /** What a step's fit found, such as a well tie, which needs no {@link #run}. It has figures if the job is illustrated. */
    public RunRecord.Shown fitOf(String stepId) {
        return Records.shown(open.attempt(run -> run.ofFit(run.plan().indexOf(stepId))));
    }

    /** Each bound port of a step, with its source in words. */
    public Map<String, String> inputsOf(String stepId) {
        return open.run().plan().steps().stream()
                .filter(step -> step.id().equals(stepId))
                .findFirst()
                .map(Records::labels)
                .orElseThrow();
    }

    /**
     * Computes one share of the traces into files beside the drafts that another process has made. It may be repeated.
     *
     * @return its sums, as one line for {@link #runInParts}
     */
    public String runPart(List<Target> targets, Part part) {
        try {
            if (part.thorough()) {
                open.readEveryHeader();
            }
            int parts = part.count() / open.run().passes();
            return open.run().executePart(inside(targets), part.index() / parts, part.index() % parts, parts);
        } catch (Volume.Irregular e) {
            if (part.thorough()) {
                throw e;
            }
            return IRREGULAR;
        }
    }

    /** The whole job and one part of it, for {@link Host#runPart} in a process that sees the same files. */
    public byte[] order(List<Target> targets, Part part) {
        return new PartOrder(
                        context.job().withThreads(1),
                        open.setup(),
                        open.run().learnt(),
                        context.mnemonics().userTables(),
                        PartOrder.TableOptions.of(context.reading().options()),
                        inside(targets),
                        part.index(),
                        part.count(),
                        part.thorough())
                .toBytes();
    }

    static String runPart(Context context, PartOrder order) {
        try (VolumeJob job = new VolumeJob(
                context,
                new OpenRun(context, order.setup(), order.learnt(), order.thorough()),
                Journal.silent().new Run())) {
            return job.runPart(
                    order.targets().stream()
                            .map(target -> new Target(target.name(), target.draft()))
                            .toList(),
                    new Part(order.index(), order.count(), order.thorough()));
        }
    }

    /**
     * As {@link #run}, where the function has {@link #runPart} called for each part, wherever it likes, and returns their lines. It is
     * called once for each pass over the traces.
     */
    public RunRecord runInParts(List<Target> targets, Function<List<Part>, List<String>> elsewhere) {
        try {
            Optional<RunResult> result = open.attempt(run -> passes(run, targets, elsewhere));
            if (result.isEmpty()) {
                open.readEveryHeader();
                result = open.attempt(run -> passes(run, targets, elsewhere));
            }
            return finish(result.orElseThrow(), targets);
        } finally {
            PartFiles.removeAll(inside(targets));
        }
    }

    /** Empty if a part finds the lines irregular. */
    private Optional<RunResult> passes(
            VolumeRun run, List<Target> targets, Function<List<Part>, List<String>> elsewhere) {
        for (int pass = 0; pass < run.passes(); pass++) {
            run.prepare(pass);
            List<String> lines = elsewhere.apply(IntStream.range(pass * run.parts(), (pass + 1) * run.parts())
                    .mapToObj(index -> new Part(index, run.passes() * run.parts(), open.isThorough()))
                    .toList());
            if (lines.contains(IRREGULAR)) {
                return Optional.empty();
            }
            run.gather(inside(targets), pass, lines);
        }
        return Optional.of(run.conclude());
    }

    /** Whether it sums down its traces, makes a surface, or fills a horizon. */
    public boolean makesMaps() {
        return open.run().makesMaps();
    }

    /** After {@link #run}: the sums down each trace and the run's surfaces, as a tab-separated table with one row a trace. */
    public void writeMaps(Writer out) throws IOException {
        open.run().writeMaps(out);
    }

    /** The first output on one inline or crossline, computed now, from at most so many traces. */
    public Panel section(boolean inline, int number, int mostTraces) {
        return open.attempt(run -> run.section(new Sections.Line(inline, number), mostTraces));
    }

    /** As {@link #section}, on the inline in the middle of the file. */
    public Panel middleSection(int mostTraces) {
        return open.attempt(run -> run.section(run.middleLine(), mostTraces));
    }

    @Override
    public void close() {
        open.close();
    }
}
