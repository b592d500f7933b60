package org.clathra.host.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.clathra.api.Port;
import org.clathra.api.Reach;
import org.clathra.formats.TraceBatch;
import org.clathra.formats.VolumeWriter;
import org.clathra.host.chain.FloatStep;
import org.clathra.host.chain.RunStatistics;
import org.clathra.host.names.Conversion;
import org.clathra.host.plan.Source;
import org.clathra.host.plan.Step;

/** The short way through the engine: whole traces go from the buffers that they were read into, through one kernel, to the output, as floats. */
public final class FloatTraces {
    /** So many samples are computed at once: enough for long vector loops, and few enough to stay in the processor's cache. */
    private static final int SAMPLES = 2048;

    private final FloatStep step;
    private final Input[] inputs;
    private final TraceBatch lead;
    private final int samples;
    private final int traces;

    private record Input(int port, TraceSource.Samples source, TraceBatch batch) {}

    private FloatTraces(FloatStep step, List<Input> inputs, TraceBatch lead, int samples, int traces) {
        this.step = step;
        this.inputs = inputs.toArray(Input[]::new);
        this.lead = lead;
        this.samples = samples;
        this.traces = traces;
    }

    /** Empty unless every input is a constant, or a volume on the output's axis, and no horizon limits the run. */
    public static Optional<FloatTraces> of(Route route, TraceReader reader) {
        Survey survey = route.survey();
        if (route.plan().steps().size() > 1) {
            return Optional.empty();
        }
        Step first = route.plan().steps().get(0);
        List<Port> ports = first.description().ports();
        List<Input> inputs = new ArrayList<>();
        for (int port = 0; port < ports.size(); port++) {
            if (first.sources().get(ports.get(port).name()) instanceof Source.Data data) {
                if (!(route.sources().slots().get(data.slot()).source() instanceof TraceSource.Samples source)
                        || !survey.isOnAxis(source.volume())) {
                    return Optional.empty();
                }
                inputs.add(new Input(port, source, reader.batchOf(source.volume())));
            }
        }
        int samples = survey.axis().count();
        // A kernel that works down each trace can only make its vector loops across them, so it gets all that were
        // read.
        int traces = first.reach() == Reach.SAMPLE ? Math.max(1, SAMPLES / samples) : survey.capacity();
        return route.limits().cut() || !survey.isOnAxis(survey.lead())
                ? Optional.empty()
                : route.chain()
                        .newFloatStep(samples * traces)
                        .map(step -> new FloatTraces(step, inputs, reader.leadBatch(), samples, traces));
    }

    /** Computes the traces that were read. Returns false, having done nothing, if any starts at another time than the first. */
    public boolean process(int count, RunStatistics statistics, List<VolumeWriter.Batch> outputs) {
        for (Input input : inputs) {
            for (int trace = 0; trace < count; trace++) {
                if (input.batch().shift(trace) != 0) {
                    return false;
                }
            }
        }
        for (int first = 0; first < count; first += traces) {
            int some = Math.min(traces, count - first);
            for (Input input : inputs) {
                for (int k = 0; k < some; k++) {
                    fill(input, first + k, k * samples);
                }
            }
            step.run(some * samples, some, statistics);
            for (VolumeWriter.Batch output : outputs) {
                for (int k = 0; k < some; k++) {
                    output.add(lead, first + k, step.result(), k * samples);
                }
            }
        }
        step.endBatch(statistics);
        return true;
    }

    private void fill(Input input, int trace, int at) {
        int port = input.port();
        float[] values = step.input(port);
        Conversion unit = input.source().unit();
        boolean zeroIsMissing = input.source().zeroIsMissing();
        if (input.batch().isDead(trace)) {
            Arrays.fill(values, at, at + samples, Float.NaN);
        } else if (input.batch()
                        .decode(
                                trace,
                                zeroIsMissing ? Math.max(Float.MIN_NORMAL, step.lowest(port)) : step.lowest(port),
                                step.highest(port),
                                values,
                                at)
                && unit.isIdentity()) {
            return;
        }
        for (int i = at; i < at + samples; i++) {
            values[i] = zeroIsMissing && values[i] == 0 ? Float.NaN : (float) unit.apply(values[i]);
        }
        step.check(port, at, at + samples);
    }
}
