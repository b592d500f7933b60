package org.clathra.host;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.clathra.api.report.Panel;
import org.clathra.formats.Volume;
import org.clathra.host.plan.Plan;
import org.clathra.host.plan.Registry;
import org.clathra.host.volume.Totals;
import org.clathra.host.volume.VolumeRun;
import org.clathra.host.volume.VolumeSources;
import org.clathra.physics.Statistics;

/** A job that is planned and fitted on open volumes. */
public final class VolumeJob implements AutoCloseable {
    private static final String IRREGULAR = "irregular";

    private final Function<Boolean, VolumeRun> opener;
    private boolean quickIndexFailed;
    private VolumeRun run;

    /**
     * Where one output goes.
     *
     * @param draft from {@link OutputFiles#reserve}
     */
    public record Target(Path name, Path draft) {}

    /**
     * One of so many equal ranges of traces.
     *
     * @param thorough whether every trace header must be read first, as the lines have proved irregular
     */
    public record Part(int index, int count, boolean thorough) {}

    VolumeJob(Job job, Registry registry, VolumeOptions options, LogReader tables, Journal journal) {
        opener = quick -> VolumeRun.open(
                job,
                registry,
                new VolumeSources(
                        options,
                        options.guides().well().map(Well::log),
                        quick,
                        tables.vocabulary(),
                        tables.options(),
                        job,
                        journal),
                journal);
        VolumeRun opened;
        try {
            opened = opener.apply(true);
        } catch (Volume.Irregular e) {
            opened = opener.apply(false);
            quickIndexFailed = true;
        }
        run = opened;
    }

    /** The statistics of all of a volume's samples. */
    public static Statistics statistics(Volume volume) {
        return Totals.of(volume);
    }

    /** In the order that {@link #run} wants its targets. */
    public List<String> outputNames() {
        return run.plan().products().stream().map(Plan.Product::name).toList();
    }

    /**
     * Computes every trace. Interrupting the thread cancels it.
     *
     * @param targets one for each output, or none to write nothing
     * @param progress receives the share that is done, from any thread
     */
    public RunRecord run(List<Target> targets, DoubleConsumer progress) {
        return thoroughIfNeeded(() -> run.execute(targets, progress));
    }

    /** Each bound port of a step, with its source in words. */
    public Map<String, String> inputsOf(String stepId) {
        return run.plan().steps().stream()
                .filter(step -> step.id().equals(stepId))
                .findFirst()
                .orElseThrow()
                .inputs();
    }

    /**
     * Computes one share of the traces into drafts that another process has made. Repeating it writes the same bytes again.
     *
     * @return its sums, as one line for {@link #runInParts}
     */
    public String runPart(List<Target> targets, Part part) {
        try {
            if (part.thorough()) {
                reopen();
            }
            return run.executePart(targets, part.index(), part.count());
        } catch (Volume.Irregular e) {
            if (part.thorough()) {
                throw e;
            }
            return IRREGULAR;
        }
    }

    /** As {@link #run}, where the function has {@link #runPart} called for each part, wherever it likes, and returns their lines. */
    public RunRecord runInParts(List<Target> targets, Function<List<Part>, List<String>> elsewhere) {
        Function<Boolean, List<String>> attempt = thorough -> elsewhere.apply(IntStream.range(0, run.parts())
                .mapToObj(index -> new Part(index, run.parts(), thorough))
                .toList());
        List<String> first = attempt.apply(quickIndexFailed);
        if (first.contains(IRREGULAR)) {
            reopen();
        }
        return run.gather(targets, first.contains(IRREGULAR) ? attempt.apply(true) : first);
    }

    private void reopen() {
        run.close();
        run = opener.apply(false);
    }

    public boolean makesMaps() {
        return run.plan().steps().stream()
                .anyMatch(step -> !step.description().summed().isEmpty());
    }

    /** After {@link #run}: the sums down each trace, as a tab-separated table with one row a trace. */
    public void writeMaps(Writer out) throws IOException {
        run.writeMaps(out);
    }

    /** The first output on one inline or crossline, computed now, from at most so many traces. */
    public Panel section(boolean inline, int number, int mostTraces) {
        return thoroughIfNeeded(() -> run.pictures().section(inline, number, mostTraces));
    }

    /** As {@link #section}, on the inline in the middle of the file. */
    public Panel middleSection(int mostTraces) {
        return section(true, run.middleInline(), mostTraces);
    }

    /** A quick index trusts that lines are regular between the headers it read. If one is not, all are read. */
    private <T> T thoroughIfNeeded(Supplier<T> work) {
        try {
            return work.get();
        } catch (Volume.Irregular e) {
            reopen();
            return work.get();
        }
    }

    @Override
    public void close() {
        run.close();
    }
}
