package org.clathra.api;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * The sums of a calculator's {@link Description#summed} outputs.
 *
 * @param totals over every sample of every trace; NaN for an output that has no value anywhere
 * @param traces how many have a result: 1 for a log, or 0 if it has none
 * @param binArea the area in m2 that each trace stands for, if the coordinates tell
 */
public record Sums(Map<Output, Double> totals, long traces, OptionalDouble binArea) {
    /** The sum of the values that are not NaN. */
    public static double of(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += Double.isNaN(value) ? 0 : value;
        }
        return sum;
    }

    /** The sum down a trace, averaged over the traces. */
    public double mean(Output output) {
        return totals.getOrDefault(output, Double.NaN) / traces;
    }
}
