package org.clathra.host.chain;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * The data of one log or trace, in port units. A feeder may refill the arrays between traces.
 *
 * @param axis in m or ms
 * @param hasAxis false for bare arrays, whose axis only counts the samples and must reach no calculator
 * @param vertical gives the vertical depths, which are worked out only if a calculator asks
 * @param slots gives the data behind each {@link Source.Data}
 */
public record TraceInputs(double[] axis, boolean hasAxis, Supplier<double[]> vertical, IntFunction<Feed> slots) {
    /** For a trace, whose axis is vertical. */
    public TraceInputs(double[] axis, boolean hasAxis, IntFunction<Feed> slots) {
        this(axis, hasAxis, () -> axis, slots);
    }

    /** With a copy of some of its positions, for a block that gets its data by other means. */
    TraceInputs positions(int from, int to) {
        double[] part = Arrays.copyOfRange(axis, from, to);
        return new TraceInputs(part, hasAxis, () -> Arrays.copyOfRange(vertical.get(), from, to), slots);
    }
}
