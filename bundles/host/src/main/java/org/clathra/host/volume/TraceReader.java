package org.clathra.host.volume;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clathra.api.survey.Window;
import org.clathra.formats.TraceBatch;
import org.clathra.host.chain.RunStatistics;
import org.clathra.host.chain.TracePass;
import org.clathra.host.plan.Step;

/** One thread's buffers for reading traces and passing them along a route. */
public final class TraceReader {
    private final Route route;
    private final Survey survey;
    private final TraceBatch[] batches;
    private final PairedTraces paired;
    private final TraceLocation place;
    private final TraceSampler inRange;
    private final Optional<TraceSampler> whole;
    private final TracePass pass;
    private final RunStatistics statistics;

    /** By step and by whether they pass over the range. */
    private final Map<List<Object>, TraceWindows> windows;

    private int selected;

    /**
     * Makes the buffers.
     *
     * @param capacity the most traces that are read at once
     * @param allOutputs whether to fill the outputs that nothing reads, as a summary needs
     */
    public TraceReader(Route route, int capacity, boolean allOutputs, RunStatistics statistics) {
        this(route, Shared.of(route.survey(), capacity), allOutputs, statistics, false);
    }

    /** What the readers of one thread have in common. */
    private record Shared(PairedTraces paired, TraceBatch[] batches, Map<List<Object>, TraceWindows> windows) {
        static Shared of(Survey survey, int capacity) {
            PairedTraces paired = new PairedTraces(survey, capacity);
            return new Shared(
                    paired,
                    IntStream.range(0, survey.volumes().size())
                            .mapToObj(v -> new TraceBatch(survey.volumes().get(v), capacity * paired.width(v)))
                            .toArray(TraceBatch[]::new),
                    new HashMap<>());
        }
    }

    /** A reader with a pass of its own, which selects from the traces that this one reads. */
    public TraceReader sibling() {
        return new TraceReader(route, new Shared(paired, batches, windows), false, statistics, false);
    }

    private TraceReader(Route route, Shared shared, boolean allOutputs, RunStatistics statistics, boolean wholeAxis) {
        this.route = route;
        this.statistics = statistics;
        survey = route.survey();
        place = new TraceLocation(survey.lead());
        paired = shared.paired();
        batches = shared.batches();
        windows = shared.windows();
        inRange = new TraceSampler(route, wholeAxis ? survey.wholePositions() : survey.positions(), batches, paired);
        boolean limited = route.limits().cut() || survey.wholePositions().length > inRange.axis().length;
        whole = limited
                        && route.steps().stream()
                                .anyMatch(step -> route.plan().steps().get(step).needsOverburden())
                ? Optional.of(new TraceSampler(route, survey.wholePositions(), batches, paired))
                : Optional.empty();
        pass = route.chain()
                .newPass(
                        route.steps(),
                        inRange.inputs(windows(wholeAxis)),
                        whole.map(sampler -> sampler.inputs(windows(true))),
                        allOutputs,
                        statistics)
                .inFloats();
    }

    /** For single traces, which count toward no statistics. */
    public static TraceReader ofSingleTraces(Route route, boolean allOutputs) {
        return new TraceReader(route, 1, allOutputs, new RunStatistics(route.plan()));
    }

    static TraceReader ofWindows(Route route, boolean wholeAxis) {
        return new TraceReader(route, Shared.of(route.survey(), 1), false, new RunStatistics(route.plan()), wholeAxis);
    }

    private Function<Step, Optional<Window>> windows(boolean wholeAxis) {

        return step -> Optional.of(windows.computeIfAbsent(
                        List.of(step.id(), wholeAxis),
                        key -> new TraceWindows(route, route.plan().indexOf(step.id()), 1, wholeAxis))
                .around(trace()));
    }

    /** Reads a stretch of the lead's traces, less those that another volume lacks, and returns their count. */
    public int read(long firstTrace, int traces) {
        int count = 0;
        for (long trace = firstTrace; trace < firstTrace + traces; trace++) {
            count += paired.locate(trace, count) ? 1 : 0;
        }
        for (int v = 0; v < batches.length; v++) {
            if (inRange.reads(survey.volumes().get(v)) || v == 0) {
                batches[v].read(paired.numbers(v), count * paired.width(v));
            }
        }
        return count;
    }

    /** Makes one of the traces that were read the input of the pass. */
    public TracePass select(int trace) {
        return select(trace, 0);
    }

    /** Likewise, with the logs of the well at this index in place of the guide's. */
    public TracePass select(int trace, int well) {
        selected = trace;
        place.inline = survey.lead().inline(trace());
        place.crossline = survey.lead().crossline(trace());
        place.well = well;
        inRange.fill(trace, place);
        inRange.blankOutside(route.limits(), place);
        if (whole.isPresent()) {
            whole.get().fill(trace, place);
        }
        pass.restart();
        return pass;
    }

    /** Reads and computes the trace at a place. False if there is none. */
    public boolean computeAt(int inline, int crossline) {
        long trace = survey.lead().find(inline, crossline);
        if (trace < 0 || read(trace, 1) == 0) {
            return false;
        }
        select(0).compute();
        return true;
    }

    public boolean isPinchedOut() {
        return !batches[0].isDead(selected) && route.limits().pinchOut(place, inRange.axis());
    }

    public TracePass pass() {
        return pass;
    }

    public double[] slot(int slot) {
        return inRange.values(slot);
    }

    /** The selected trace's number in the lead. */
    public long trace() {
        return paired.numbers(0)[selected];
    }

    public TraceLocation place() {
        return place;
    }

    /** The selected trace's axis, in an array that later traces leave alone. */
    double[] lastingAxis() {
        return inRange.lastingAxis();
    }

    public TraceBatch leadBatch() {
        return batches[0];
    }
}
