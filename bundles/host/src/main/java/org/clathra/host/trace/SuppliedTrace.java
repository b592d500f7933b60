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
    private final double[][] whole;
    private final double[][] inRange;
    private final int first;
    private final int count;
    private final TracePass pass;

    SuppliedTrace(
            StepChain chain,
            SuppliedInputs sources,
            double[] given,
            Optional<Interval> range,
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
        whole = new double[sources.inputs.size()][positions.length];
        inRange = isCut() ? new double[whole.length][count] : whole;
        pass = chain.newPass(
                inputs(Arrays.copyOfRange(positions, first, first + count), inRange),
                isCut() ? Optional.of(inputs(positions, whole)) : Optional.empty(),
                true,
                statistics);
    }

    static int[] rowsInRange(SuppliedInputs sources, double[] positions, Optional<Interval> range) {
        double scale = sources.domain().scale(sources.depthUnit());
        return IntStream.range(0, positions.length)
                .filter(i -> range.isEmpty() || range.get().contains(positions[i] / scale))
                .toArray();
    }

    private static void checkIncreasing(double[] positions) {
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

    private TraceInputs inputs(double[] axis, double[][] values) {
        return new TraceInputs(
                axis, sources.hasAxis(), slot -> new Feed(slot == SuppliedInputs.AXIS ? axis : values[slot], null));
    }

    boolean isAt(double[] others) {
        return Arrays.equals(positions, others);
    }

    void fill(int slot, double[] samples) {
        if (samples.length != positions.length) {
            throw new InputException(sources.inputs.get(slot).name() + " has " + samples.length
                    + " values, where there are " + positions.length
                    + " samples. Give every input one value for each, with NaN where it is missing.");
        }
        System.arraycopy(samples, 0, whole[slot], 0, samples.length);
        if (isCut()) {
            System.arraycopy(samples, first, inRange[slot], 0, count);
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
