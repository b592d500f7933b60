package org.clathra.host.stage;

import java.util.List;
import java.util.Optional;
import org.clathra.api.survey.Surface;
import org.clathra.formats.VolumeWriter;
import org.clathra.host.chain.RunStatistics;
import org.clathra.host.chain.TracePass;
import org.clathra.host.plan.Source;
import org.clathra.host.surface.TraceSurface;
import org.clathra.host.volume.FloatTraces;
import org.clathra.host.volume.Route;
import org.clathra.host.volume.Survey;
import org.clathra.host.volume.TraceReader;

/** One thread's share of a run: it reads batches of traces, computes them, and writes each at its final offset. */
final class SurveyWorker {
    private final Survey survey;
    private final TraceReader reader;
    private final RunStatistics statistics;
    private final List<List<TraceSurface>> sums;
    private final Optional<Source.Data> reference;
    private final List<VolumeWriter.Batch> outputs;
    private final Optional<FloatTraces> floats;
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
        reader = new TraceReader(route, survey.capacity(), false, statistics);
        floats = FloatTraces.of(route, reader).filter(quick -> reference.isEmpty());
        outputs =
                writers.stream().map(writer -> writer.batch(survey.capacity())).toList();
        difference = new double[survey.axis().count()];
        movesStart = survey.axis().start() != survey.lead().axis().start();
    }

    /** The files start after so many of the survey's traces. */
    void process(long batch, long skipped) {
        long first = batch * survey.capacity();
        int count = reader.read(
                first, (int) Math.min(survey.capacity(), survey.lead().traces() - first));
        if (floats.isEmpty() || !floats.get().process(count, statistics, outputs)) {
            for (int trace = 0; trace < count; trace++) {
                compute(trace);
            }
        }
        for (VolumeWriter.Batch output : outputs) {
            output.write(survey.tracesBefore(batch) - skipped);
        }
    }

    private void compute(int trace) {
        TracePass pass = reader.select(trace);
        pass.compute();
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
            outputs.get(i).add(reader.leadBatch(), trace, movesStart, pass.output(i));
        }
    }

    private void compare(double[] result, double[] truth) {
        for (int i = 0; i < result.length; i++) {
            difference[i] = result[i] - truth[i];
        }
        statistics.misfit().add(difference);
    }
}
