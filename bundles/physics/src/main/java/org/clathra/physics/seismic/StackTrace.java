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
    /** In ms: a trace that lacks so much of the zone may lack a bed. */
    private static final double HOLE = 20;

    /**
     * Where a trace lies.
     *
     * @param x on the map in m, as is {@code y}; NaN if that is not known
     * @param row in the survey's grid, as is the column
     */
    public record Place(double x, double y, int row, int column) implements Serializable {
        /** Of a well outside the survey, or a trace that is no part of one. */
        public static final Place NOWHERE = new Place(Double.NaN, Double.NaN, -1, -1);
    }

    /** A trace of zeros is dead, though its header does not say so. It holds an unknown amount of hydrate, and not none. */
    public boolean isLive() {
        for (double amplitude : amplitudes) {
            if (Math.abs(amplitude) > 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether the stack ends under the base of stability, but within so many samples of it. */
    public boolean endsJustUnderBase(double reach) {
        int last = amplitudes.length - 1;
        while (last > 0 && Double.isNaN(amplitudes[last])) {
            last--;
        }
        return stable[last] < 0.5 && stable[(int) Math.max(0, last - reach)] >= 0.5;
    }

    /** Whether the stack is missing or zero over enough of the zone to hide a bed. What lies above its first value is a mute, or is outside the run. */
    public boolean hasHole(double interval) {
        int missing = 0;
        boolean begun = false;
        for (int i = 0; i < amplitudes.length && missing * interval <= HOLE; i++) {
            boolean live = Math.abs(amplitudes[i]) > 0;
            missing = begun && !live && stable[i] >= 0.5 && belowSeafloor[i] >= 0 ? missing + 1 : 0;
            begun |= live;
        }
        return missing * interval > HOLE;
    }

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
