package org.clathra.host.chain;

import java.util.function.IntFunction;

/**
 * The data of one log or trace, in port units. A feeder may refill the arrays between traces.
 *
 * @param axis in m or ms
 * @param hasAxis false for bare arrays, whose axis only counts the samples and must reach no calculator
 * @param slots gives the data behind each {@link Source.Data}
 */
public record TraceInputs(double[] axis, boolean hasAxis, IntFunction<Feed> slots) {}
