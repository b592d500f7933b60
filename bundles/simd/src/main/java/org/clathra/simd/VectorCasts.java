package org.clathra.simd;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;

/** Moves samples between the doubles of a block and floats, of which a register holds twice as many. */
final class VectorCasts {
    private static final ThreadLocal<float[][]> SCRATCH = ThreadLocal.withInitial(() -> new float[6][0]);

    private VectorCasts() {}

    /** Six arrays of this thread's own, at least a whole number of vectors long. */
    static float[][] scratch(int length) {
        float[][] arrays = SCRATCH.get();
        if (arrays[0].length < length + Lanes.FLOATS.length()) {
            Arrays.setAll(arrays, i -> new float[length + Lanes.FLOATS.length()]);
        }
        return arrays;
    }

    /** Pads with the last value, so that the lanes beyond the end hold something harmless. */
    static float[] narrow(double[] from, float[] to) {
        int i = 0;
        for (; i < Lanes.DOUBLES.loopBound(from.length); i += Lanes.DOUBLES.length()) {
            ((FloatVector) DoubleVector.fromArray(Lanes.DOUBLES, from, i)
                            .convertShape(VectorOperators.D2F, Lanes.HALF, 0))
                    .intoArray(to, i);
        }
        for (; from.length > 0 && i < from.length + Lanes.FLOATS.length(); i++) {
            to[i] = (float) from[Math.min(i, from.length - 1)];
        }
        return to;
    }

    /** Fills {@code to} up to the given count. */
    static void widen(float[] from, double[] to, int count) {
        int i = 0;
        for (; i < Lanes.DOUBLES.loopBound(count); i += Lanes.DOUBLES.length()) {
            ((DoubleVector) FloatVector.fromArray(Lanes.HALF, from, i)
                            .convertShape(VectorOperators.F2D, Lanes.DOUBLES, 0))
                    .intoArray(to, i);
        }
        for (; i < count; i++) {
            to[i] = from[i];
        }
    }
}
