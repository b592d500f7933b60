package org.clathra.simd;

/** The loops that every sample of a volume passes through, in their plain form. */
public class Loops {
    public static final Loops PLAIN = new Loops();

    /** The vector form where the JVM has the module and the processor has wide registers; else the plain one. */
    public static final Loops BEST = best();

    /** The count, sum, sum of squares, least and greatest of the values that are not NaN. */
    public static final class Moments {
        public long count;
        public double sum;
        public double squares;
        public double min = Double.POSITIVE_INFINITY;
        public double max = Double.NEGATIVE_INFINITY;

        public void add(long otherCount, double otherSum, double otherSquares, double otherMin, double otherMax) {
            count += otherCount;
            sum += otherSum;
            squares += otherSquares;
            min = Math.min(min, otherMin);
            max = Math.max(max, otherMax);
        }
    }

    Loops() {}

    @SuppressWarnings("ClassInitializationDeadlock") // VectorLoops is reached only from here
    private static Loops best() {
        try {
            return !Boolean.getBoolean("clathra.scalar") && Lanes.areWide() ? VectorLoops.create() : PLAIN;
        } catch (LinkageError e) {
            return PLAIN;
        }
    }

    public boolean isVector() {
        return false;
    }

    /** The value of an IBM System/360 float: a sign, a power of 16 and a 24-bit fraction. */
    public static double ibm(int bits) {
        double scale = Double.longBitsToDouble(
                (long) (4 * (bits >>> 24 & 0x7f) - 280 + 1023) << 52 | (long) (bits >>> 31) << 63);
        return (bits & 0xffffff) * scale;
    }

    /**
     * Turns 32-bit floats into samples.
     *
     * @param words scratch afterwards
     * @param swap whether their bytes are in the other order than this machine's
     * @param missing becomes NaN, as does {@code alsoMissing}
     */
    public void decode(int[] words, boolean swap, boolean ibm, float missing, float alsoMissing, double[] samples) {
        decodeFrom(0, words, swap, ibm, missing, alsoMissing, samples);
    }

    static void decodeFrom(
            int start, int[] words, boolean swap, boolean ibm, float missing, float alsoMissing, double[] samples) {
        for (int i = start; i < samples.length; i++) {
            int bits = swap ? Integer.reverseBytes(words[i]) : words[i];
            float value = ibm ? (float) ibm(bits) : Float.intBitsToFloat(bits);
            samples[i] = value == missing || value == alsoMissing ? Double.NaN : value;
        }
    }

    /** Turns samples into IEEE floats, with NaN as the missing value. */
    public void encode(double[] samples, float missing, boolean swap, int[] words) {
        encodeFrom(0, samples, missing, swap, words);
    }

    static void encodeFrom(int start, double[] samples, float missing, boolean swap, int[] words) {
        for (int i = start; i < samples.length; i++) {
            int bits = Float.floatToRawIntBits(Double.isNaN(samples[i]) ? missing : (float) samples[i]);
            words[i] = swap ? Integer.reverseBytes(bits) : bits;
        }
    }

    /** False if any value is NaN or outside the range. */
    public boolean allWithin(double[] values, double lowest, double highest) {
        return allWithinFrom(0, values, lowest, highest);
    }

    static boolean allWithinFrom(int start, double[] values, double lowest, double highest) {
        for (int i = start; i < values.length; i++) {
            if (!(values[i] >= lowest && values[i] <= highest)) {
                return false;
            }
        }
        return true;
    }

    public void accumulate(double[] values, Moments moments) {
        accumulateFrom(0, values, moments);
    }

    static void accumulateFrom(int start, double[] values, Moments moments) {
        long count = 0;
        double sum = 0;
        double squares = 0;
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (int i = start; i < values.length; i++) {
            double value = values[i];
            if (!Double.isNaN(value)) {
                count++;
                sum += value;
                squares += value * value;
                min = value < min ? value : min;
                max = value > max ? value : max;
            }
        }
        moments.add(count, sum, squares, min, max);
    }

    /** Four sums at once, as a single one would wait for each addition to finish. */
    public double dot(double[] one, int from, double[] other, int otherFrom, int count) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int k = 0;
        for (; k + 3 < count; k += 4) {
            a += one[from + k] * other[otherFrom + k];
            b += one[from + k + 1] * other[otherFrom + k + 1];
            c += one[from + k + 2] * other[otherFrom + k + 2];
            d += one[from + k + 3] * other[otherFrom + k + 3];
        }
        for (; k < count; k++) {
            a += one[from + k] * other[otherFrom + k];
        }
        return a + b + (c + d);
    }
}
