package org.clathra.physics.seismic;

import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One trace of a stack, with what is known at each of its samples. NaN is missing.
 *
 * @param neighbours reads the traces beside it, which reach above and below the part that is computed
 * @param belowSeafloor in ms
 * @param depth in m, by the first well
 * @param stable the probability that hydrate is stable
 * @param porosity as the user gave it; empty to take it from the wells
 * @param cube the velocity or the impedance that gives the low frequencies; empty if there is none
 */
public record StackTrace(
        Place place,
        double[] amplitudes,
        Supplier<List<double[]>> neighbours,
        double[] belowSeafloor,
        double[] depth,
        double[] stable,
        double[] porosity,
        double[] cube) {
    /** On the map, in m; NaN if it is not known, or lies outside the survey. */
    public record Place(double x, double y) implements Serializable {}

    public int size() {
        return amplitudes.length;
    }

    /** Where the sea floor lies, in samples from the first; NaN if it is not known. The interval is in ms. */
    public static double seafloor(double[] belowSeafloor, double interval) {
        return IntStream.range(0, belowSeafloor.length)
                .filter(i -> !Double.isNaN(belowSeafloor[i]))
                .mapToDouble(i -> i - belowSeafloor[i] / interval)
                .findFirst()
                .orElse(Double.NaN);
    }

    StackTrace withDepth(double[] other) {
        return new StackTrace(place, amplitudes, neighbours, belowSeafloor, other, stable, porosity, cube);
    }
}
