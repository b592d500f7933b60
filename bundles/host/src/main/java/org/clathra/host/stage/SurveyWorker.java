package org.clathra.host.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clathra.api.survey.Surface;
import org.clathra.formats.VolumeWriter;
import org.clathra.host.chain.Feed;
import org.clathra.host.chain.RunStatistics;
import org.clathra.host.chain.TracePass;
import org.clathra.host.plan.Source;
import org.clathra.host.surface.TraceSurface;
import org.clathra.host.volume.Route;
import org.clathra.host.volume.Survey;
import org.clathra.host.volume.TraceReader;

/** One thread's share of a run: it reads batches of traces, computes them, and writes each at its final offset. */
final class SurveyWorker {
    /** Each trace that is computed with others needs buffers of its own, which a longer chain of steps cannot afford. */
    private static final int MOST_STEPS_TOGETHER = 3;

    private final Survey survey;

    /** One for each trace that is computed at a time. The first reads for all. */
    private final List<TraceReader> readers;

    private final RunStatistics statistics;
    private final List<List<TraceSurface>> sums;
    private final Optional<Source.Data> reference;
    private final List<VolumeWriter.Batch> outputs;

    private final double[] difference;
    private final boolean movesStart;

    /** It adds each trace to the statistics, and by step of the plan to the sums. */
    SurveyWorker(
            Route route,
            RunStatistics statistics,
            List<List<TraceSurface>> sums,
            Optional<Source.Data> reference,
            List<VolumeWriter> writers) {
        this.statistics = statistics;
        this.sums = sums;
        this.reference = reference;
        survey = route.survey();
        TraceReader first = new TraceReader(route, survey.capacity(), false, statistics);
        int together =
                route.steps().size() <= MOST_STEPS_TOGETHER && first.pass().gainsFromManyTraces()
                        ? survey.capacity()
                        : 1;
        readers = Stream.concat(
                        Stream.of(first), Stream.generate(first::sibling).limit(together - 1))
                .toList();
        outputs =
                writers.stream().map(writer -> writer.batch(survey.capacity())).toList();
        difference = new double[survey.axis().count()];
        movesStart = survey.axis().start() != survey.lead().axis().start();
    }

    /** The files start after so many of the survey's traces. */
    void process(long batch, long skipped) {
        long first = batch * survey.capacity();
        int count = readers.get(0)
                .read(first, (int) Math.min(survey.capacity(), survey.lead().traces() - first));
        for (int from = 0; from < count; from += readers.size()) {
            List<TracePass> passes = new ArrayList<>();
            for (int k = 0; k < Math.min(readers.size(), count - from); k++) {
                passes.add(readers.get(k).select(from + k));
            }
            TracePass.computeTogether(passes, readers.size());
            for (int k = 0; k < passes.size(); k++) {
                keep(readers.get(k), from + k);
            }
        }
        for (VolumeWriter.Batch output : outputs) {
            output.write(survey.tracesBefore(batch) - skipped);
        }
    }

    private void keep(TraceReader reader, int trace) {
        TracePass pass = reader.pass();
        pass.accumulate(reader.isPinchedOut());
        for (int step = 0; step < sums.size(); step++) {
            for (int o = 0; o < sums.get(step).size(); o++) {
                sums.get(step).get(o).set(reader.trace(), pass.sums(step)[o], Surface.Mark.PICKED);
            }
        }
        if (reference.isPresent()) {
            compare(pass.output(0), reader.slot(reference.get().slot()));
        }
        for (int i = 0; i < outputs.size(); i++) {
            Feed result = pass.result(i);
            if (result.isInFloats()) {
                outputs.get(i).add(reader.leadBatch(), trace, movesStart, result.floats());
            } else {
                outputs.get(i).add(reader.leadBatch(), trace, movesStart, result.values());
            }
        }
    }

    private void compare(double[] result, double[] truth) {
        for (int i = 0; i < result.length; i++) {
            difference[i] = result[i] - truth[i];
        }
        statistics.misfit().add(difference);
    }
}
