package org.clathra.host.chain;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.clathra.api.survey.Window;
import org.clathra.host.plan.Source;
import org.clathra.host.plan.Step;

/**
 * The data of one log or trace, in port units. A feeder may refill the arrays between traces.
 *
 * @param axis in m or ms
 * @param hasAxis false for bare arrays, whose axis only counts the samples and must reach no calculator
 * @param vertical gives the vertical depths, which are worked out only if a calculator asks
 * @param slots gives the data behind each {@link Source.Data}
 * @param windows gives a step the window around the present trace; empty outside a survey
 */
public record TraceInputs(
        double[] axis,
        boolean hasAxis,
        Supplier<double[]> vertical,
        IntFunction<Feed> slots,
        Function<Step, Optional<Window>> windows) {
    /** For data that lie in no survey. */
    public TraceInputs(double[] axis, boolean hasAxis, Supplier<double[]> vertical, IntFunction<Feed> slots) {
        this(axis, hasAxis, vertical, slots, step -> Optional.empty());
    }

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
