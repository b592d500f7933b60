package org.clathra.simd;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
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
            IntVector pairs = word.and(0x00ff00ff).lanewise(LSHL, 8).or(word.lanewise(LSHR, 8).and(0x00ff00ff));
            pairs.lanewise(LSHL, 16).or(pairs.lanewise(LSHR, 16)).intoArray(words, i);
        }
    }

    /** The fraction times a power of two that is built from its bits. Magnitudes below 1e-31 become 0. */
    private static void fromIbm(int[] words, int count, float[] floats) {
        for (int i = 0; i < count; i += Lanes.INTS.length()) {
            IntVector word = IntVector.fromArray(Lanes.INTS, words, i);
            IntVector exponent = word.lanewise(LSHR, 22).and(0x1fc).sub(153).max(0).min(254);
            FloatVector scale = exponent.lanewise(LSHL, 23).or(word.and(0x80000000)).reinterpretAsFloats();
            ((FloatVector) word.and(0xffffff).convert(VectorOperators.I2F, 0)).mul(scale).intoArray(floats, i);
        }
    }

    private static void fromIeee(int[] words, int count, float[] floats) {
        for (int i = 0; i < count; i += Lanes.INTS.length()) {
            IntVector.fromArray(Lanes.INTS, words, i).reinterpretAsFloats().intoArray(floats, i);
        }
    }

    private static void replace(float[] floats, int count, float missing, float alsoMissing) {
        for (int i = 0; i < count; i += Lanes.FLOATS.length()) {
            FloatVector value = FloatVector.fromArray(Lanes.FLOATS, floats, i);
            value.blend(Float.NaN, value.eq(missing).or(value.eq(alsoMissing))).intoArray(floats, i);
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
        for (int i = 0; i < count; i += Lanes.FLOATS.length()) {
            FloatVector value = FloatVector.fromArray(Lanes.FLOATS, floats, i);
            value.blend(missing, value.compare(VectorOperators.NE, value)).reinterpretAsInts().intoArray(words, i);
        }
    }

    @Override
    public boolean allWithin(double[] values, double lowest, double highest) {
        int count = Lanes.DOUBLES.loopBound(values.length);
        for (int i = 0; i < count; i += Lanes.DOUBLES.length()) {
            DoubleVector value = DoubleVector.fromArray(Lanes.DOUBLES, values, i);
            if (!value.compare(VectorOperators.GE, lowest).and(value.compare(VectorOperators.LE, highest)).allTrue()) {
                return false;
            }
        }
        return allWithinFrom(count, values, lowest, highest);
    }

    @Override
    public void accumulate(double[] values, Moments moments) {
        DoubleVector zero = DoubleVector.zero(Lanes.DOUBLES);
        DoubleVector present = zero;
        DoubleVector sum = zero;
        DoubleVector squares = zero;
        DoubleVector min = zero.add(Double.POSITIVE_INFINITY);
        DoubleVector max = zero.add(Double.NEGATIVE_INFINITY);
        int count = Lanes.DOUBLES.loopBound(values.length);
        for (int i = 0; i < count; i += Lanes.DOUBLES.length()) {
            DoubleVector value = DoubleVector.fromArray(Lanes.DOUBLES, values, i);
            VectorMask<Double> real = value.eq(value);
            DoubleVector counted = zero.blend(value, real);
            present = present.add(zero.blend(1, real));
            sum = sum.add(counted);
            squares = squares.add(counted.mul(counted));
            min = min.blend(value, value.lt(min));
            max = max.blend(value, max.lt(value));
        }
        moments.add(
                (long) present.reduceLanes(VectorOperators.ADD),
                sum.reduceLanes(VectorOperators.ADD),
                squares.reduceLanes(VectorOperators.ADD),
                min.reduceLanes(VectorOperators.MIN),
                max.reduceLanes(VectorOperators.MAX));
        accumulateFrom(count, values, moments);
    }
}
