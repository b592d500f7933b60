package org.clathra.host.trace;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clathra.api.InputException;
import org.clathra.api.Interval;
import org.clathra.api.Message;
import org.clathra.api.Remedy;
import org.clathra.host.chain.Feed;
import org.clathra.host.chain.RunStatistics;
import org.clathra.host.chain.StepChain;
import org.clathra.host.chain.TraceInputs;
import org.clathra.host.chain.TracePass;

/** The buffers for supplied traces that share their positions. Outside the job's range the outputs are missing. */
final class SuppliedTrace {
    private final SuppliedInputs sources;
    private final double[] positions;
    private final List<Feed> whole;
    private final List<Feed> inRange;
    private final int first;
    private final int count;
    private final TracePass pass;
    private Optional<SuppliedPatch> patch = Optional.empty();

    /** With {@code allOutputs} it fills those that nothing reads, as a summary needs. */
    SuppliedTrace(
            StepChain chain,
            SuppliedInputs sources,
            double[] given,
            Optional<Interval> range,
            boolean allOutputs,
            RunStatistics statistics) {
        this.sources = sources;
        positions = given.clone();
        checkIncreasing(positions);
        if (range.isPresent() && !sources.hasAxis()) {
            throw new InputException(
                    Message.of("a range needs the depth of each sample. Use ", Remedy.port("depth"), "."));
        }
        int[] rows = rowsInRange(sources, positions, range);
        if (rows.length == 0) {
            throw new InputException(Message.of(
                    range.isPresent()
                            ? Message.of(Remedy.of(Remedy.Kind.RANGE), " holds no sample")
                            : "there are no samples",
                    ", so there is nothing to compute."));
        }
        first = rows[0];
        count = rows.length;
        whole = sources.newFeeds(positions.length);
        inRange = isCut() ? sources.newFeeds(count) : whole;
        pass = chain.newPass(
                inputs(Arrays.copyOfRange(positions, first, first + count), inRange),
                isCut() ? Optional.of(inputs(positions, whole)) : Optional.empty(),
                allOutputs,
                statistics);
    }

    static int[] rowsInRange(SuppliedInputs sources, double[] positions, Optional<Interval> range) {
        double scale = sources.domain().scale(sources.depthUnit());
        return IntStream.range(0, positions.length)
                .filter(i -> range.isEmpty() || range.get().contains(positions[i] / scale))
                .toArray();
    }

    static void checkIncreasing(double[] positions) {
        for (int i = 0; i < positions.length; i++) {
            if (!Double.isFinite(positions[i]) || (i > 0 && positions[i] <= positions[i - 1])) {
                throw new InputException("depths and times must increase, but at index " + i + " there is "
                        + positions[i] + ". Sort the samples, and give each a place of its own.");
            }
        }
    }

    private boolean isCut() {
        return count < positions.length;
    }

    private TraceInputs inputs(double[] axis, List<Feed> feeds) {
        return new TraceInputs(
                axis,
                sources.hasAxis(),
                () -> axis,
                slot -> slot == SuppliedInputs.AXIS ? new Feed(axis, null) : feeds.get(slot),
                step -> patch.map(traces -> new SuppliedWindow(traces, step, sources, positions)));
    }

    /** Gives the traces around those that are filled, or none. */
    void surround(Optional<SuppliedPatch> around) {
        patch = around;
    }

    boolean isAt(double[] others) {
        return Arrays.equals(positions, others);
    }

    void fill(int slot, double[] samples) {
        sources.checkLength(slot, samples, positions.length);
        sources.convert(slot, samples, 0, whole.get(slot).refill());
        if (isCut()) {
            System.arraycopy(whole.get(slot).values(), first, inRange.get(slot).refill(), 0, count);
        }
    }

    TracePass pass() {
        return pass;
    }

    List<double[]> outputs(int outputs) {
        return IntStream.range(0, outputs)
                .mapToObj(pass::output)
                .map(values -> isCut() ? padded(values) : values)
                .toList();
    }

    private double[] padded(double[] values) {
        double[] all = new double[positions.length];
        Arrays.fill(all, Double.NaN);
        System.arraycopy(values, 0, all, first, count);
        return all;
    }
}
