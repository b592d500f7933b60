package org.clathra.simd;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.clathra.simd.Lanes.FLOATS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/** {@link Loops} with the Vector API. Each loop is a method of its own, since small ones are optimised soonest. */
final class VectorLoops extends Loops {
    private VectorLoops() {}

    static Loops create() {
        return new VectorLoops();
    }

    @Override
    public boolean isVector() {
        return true;
    }

    @Override
    public void decode(int[] words, boolean swap, boolean ibm, float missing, float alsoMissing, double[] samples) {
        int count = Lanes.INTS.loopBound(samples.length);
        float[] floats = VectorCasts.scratch(count)[0];
        if (swap) {
            swapBytes(words, count);
        }
        if (ibm) {
            fromIbm(words, count, floats);
        } else {
            fromIeee(words, count, floats);
        }
        replace(floats, count, missing, alsoMissing);
        VectorCasts.widen(floats, samples, count);
        decodeFrom(count, words, swap, ibm, missing, alsoMissing, samples);
    }

    private static void swapBytes(int[] words, int count) {
        for (int i = 0; i < count; i += Lanes.INTS.length()) {
            IntVector word = IntVector.fromArray(Lanes.INTS, words, i);
            IntVector pairs = word.and(0x00ff00ff)
                    .lanewise(LSHL, 8)
                    .or(word.lanewise(LSHR, 8).and(0x00ff00ff));
            pairs.lanewise(LSHL, 16).or(pairs.lanewise(LSHR, 16)).intoArray(words, i);
        }
    }

    /** The fraction times a power of two that is built from its bits. Magnitudes below 1e-31 become 0. */
    private static void fromIbm(int[] words, int count, float[] floats) {
        for (int i = 0; i < count; i += Lanes.INTS.length()) {
            IntVector word = IntVector.fromArray(Lanes.INTS, words, i);
            IntVector exponent =
                    word.lanewise(LSHR, 22).and(0x1fc).sub(153).max(0).min(254);
            FloatVector scale =
                    exponent.lanewise(LSHL, 23).or(word.and(0x80000000)).reinterpretAsFloats();
            ((FloatVector) word.and(0xffffff).convert(VectorOperators.I2F, 0))
                    .mul(scale)
                    .intoArray(floats, i);
        }
    }

    private static void fromIeee(int[] words, int count, float[] floats) {
        for (int i = 0; i < count; i += Lanes.INTS.length()) {
            IntVector.fromArray(Lanes.INTS, words, i).reinterpretAsFloats().intoArray(floats, i);
        }
    }

    private static void replace(float[] floats, int count, float missing, float alsoMissing) {
        for (int i = 0; i < count; i += FLOATS.length()) {
            FloatVector value = FloatVector.fromArray(FLOATS, floats, i);
            FloatVector once = value.blend(
                    FloatVector.broadcast(FLOATS, Float.NaN),
                    value.compare(VectorOperators.EQ, FloatVector.broadcast(FLOATS, missing)));
            once.blend(
                            FloatVector.broadcast(FLOATS, Float.NaN),
                            value.compare(VectorOperators.EQ, FloatVector.broadcast(FLOATS, alsoMissing)))
                    .intoArray(floats, i);
        }
    }

    @Override
    public void encode(double[] samples, float missing, boolean swap, int[] words) {
        int count = Lanes.INTS.loopBound(samples.length);
        toIeee(VectorCasts.narrow(samples, VectorCasts.scratch(samples.length)[0]), count, missing, words);
        if (swap) {
            swapBytes(words, count);
        }
        encodeFrom(count, samples, missing, swap, words);
    }

    private static void toIeee(float[] floats, int count, float missing, int[] words) {
        for (int i = 0; i < count; i += FLOATS.length()) {
            FloatVector value = FloatVector.fromArray(FLOATS, floats, i);
            value.blend(FloatVector.broadcast(FLOATS, missing), value.compare(VectorOperators.NE, value))
                    .reinterpretAsInts()
                    .intoArray(words, i);
        }
    }

    @Override
    public boolean allWithin(double[] values, double lowest, double highest) {
        int count = Lanes.DOUBLES.loopBound(values.length);
        // |x| - x is zero unless x is negative or NaN. Summing it needs no comparison and no branch.
        DoubleVector outside = DoubleVector.zero(Lanes.DOUBLES);
        for (int i = 0; i < count; i += Lanes.DOUBLES.length()) {
            DoubleVector above =
                    DoubleVector.fromArray(Lanes.DOUBLES, values, i).sub(lowest);
            DoubleVector beyond =
                    DoubleVector.fromArray(Lanes.DOUBLES, values, i).sub(highest);
            outside = above.abs().sub(above).add(beyond.abs().add(beyond)).add(outside);
        }
        return outside.reduceLanes(VectorOperators.ADD) == 0 && allWithinFrom(count, values, lowest, highest);
    }

    /** A trace with a gap, or a new extreme, takes the plain loop. */
    @Override
    public void accumulate(double[] values, Moments moments) {
        int count = Lanes.DOUBLES.loopBound(values.length);

        // After the first few traces the extremes seldom change, and testing that is quicker than finding them.
        if (!allWithin(values, moments.min, moments.max)) {
            accumulateFrom(0, values, moments);
            return;
        }
        moments.add(count, sum(values, count), sumOfSquares(values, count), moments.min, moments.max);
        accumulateFrom(count, values, moments);
    }

    private static double sum(double[] values, int count) {
        DoubleVector sum = DoubleVector.zero(Lanes.DOUBLES);
        for (int i = 0; i < count; i += Lanes.DOUBLES.length()) {
            sum = DoubleVector.fromArray(Lanes.DOUBLES, values, i).add(sum);
        }
        return sum.reduceLanes(VectorOperators.ADD);
    }

    private static double sumOfSquares(double[] values, int count) {
        DoubleVector sum = DoubleVector.zero(Lanes.DOUBLES);
        for (int i = 0; i < count; i += Lanes.DOUBLES.length()) {
            DoubleVector value = DoubleVector.fromArray(Lanes.DOUBLES, values, i);
            sum = value.mul(value).add(sum);
        }
        return sum.reduceLanes(VectorOperators.ADD);
    }

    @Override
    public double dot(double[] one, int from, double[] other, int otherFrom, int count) {
        int lanes = Lanes.DOUBLES.length();
        DoubleVector even = DoubleVector.zero(Lanes.DOUBLES);
        DoubleVector odd = even;
        int k = 0;
        for (; k + 2 * lanes <= count; k += 2 * lanes) {
            even = DoubleVector.fromArray(Lanes.DOUBLES, one, from + k)
                    .mul(DoubleVector.fromArray(Lanes.DOUBLES, other, otherFrom + k))
                    .add(even);
            odd = DoubleVector.fromArray(Lanes.DOUBLES, one, from + k + lanes)
                    .mul(DoubleVector.fromArray(Lanes.DOUBLES, other, otherFrom + k + lanes))
                    .add(odd);
        }
        double sum = even.add(odd).reduceLanes(VectorOperators.ADD);
        for (; k < count; k++) {
            sum += one[from + k] * other[otherFrom + k];
        }
        return sum;
    }
}
