package org.clathra.physics.seismic;

import java.util.List;
import java.util.function.Supplier;

/**
 * One trace of a stack, with what is known at each of its samples. NaN is missing.
 *
 * @param neighbours reads the traces beside it, which reach above and below the part that is computed
 * @param belowSeafloor in ms
 * @param depth in m, by the well
 * @param stable the probability that hydrate is stable
 * @param cube the velocity or the impedance that gives the low frequencies; empty if there is none
 */
public record StackTrace(
        double[] amplitudes,
        Supplier<List<double[]>> neighbours,
        double[] belowSeafloor,
        double[] depth,
        double[] stable,
        double[] porosity,
        double[] cube) {
    public int size() {
        return amplitudes.length;
    }
}
