package org.clathra.physics.numerics;

/**
 * Logarithms and exponentials of many floats, good to about a millionth. Java 17 has no vector form of either, so these are series, in loops
 * that it does turn into vector instructions. Give each thread its own.
 */
public final class FloatSeries {
    /** The series hold for an argument up to this size. */
    public static final float REACH = 1 / 3f;

    /** A logarithm is this times atanh(t), where t = (r - 1) / (r + 1) and r is the fourth root. */
    public static final int LOG_FACTOR = 8;

    /** An exponential is that of a sixteenth of its argument, squared four times. */
    public static final int PARTS = 16;

    private final float[] work;

    public FloatSeries(int capacity) {
        work = new float[capacity];
    }

    /** Gives ln(value / unit) in another array. It is quick within a factor of 16 of the unit. */
    public void logarithms(float[] values, float unit, float[] logarithms, int count) {
        reduce(values, 1 / unit, work, count);
        markBeyondReach(work, logarithms, count);
        addAtanh(work, LOG_FACTOR, logarithms, count);
        for (int i = 0; i < count; i++) {
            if (Float.isNaN(logarithms[i]) && !Float.isNaN(values[i])) {
                logarithms[i] = (float) Math.log(values[i] / (double) unit);
            }
        }
    }

    /** The reverse of {@link #logarithms}. */
    public void exponentials(float[] logarithms, float unit, float[] values, int count) {
        scale(logarithms, 1f / PARTS, work, count);
        markBeyondReach(work, values, count);
        fourthRootOfExponential(work, count);
        addFourthPower(work, unit, values, count);
        for (int i = 0; i < count; i++) {
            if (Float.isNaN(values[i]) && !Float.isNaN(logarithms[i])) {
                values[i] = (float) (unit * Math.exp(logarithms[i]));
            }
        }
    }

    /** The t of {@link #LOG_FACTOR}, for each value times the factor. */
    public static void reduce(float[] values, float factor, float[] t, int count) {
        for (int i = 0; i < count; i++) {
            float r = (float) Math.sqrt((float) Math.sqrt(values[i] * factor));
            t[i] = (r - 1) / (r + 1);
        }
    }

    public static void addAtanh(float[] t, float factor, float[] total, int count) {
        for (int i = 0; i < count; i++) {
            float s = t[i] * t[i];
            total[i] += factor * t[i] * (1 + s * (1 / 3f + s * (1 / 5f + s * (1 / 7f + s * (1 / 9f + s * (1 / 11f))))));
        }
    }

    /** Turns x / {@link #PARTS} into the fourth root of exp(x). */
    public static void fourthRootOfExponential(float[] values, int count) {
        exponentialLessOne(values, count);
        squareTwice(values, count);
    }

    private static void exponentialLessOne(float[] values, int count) {
        for (int i = 0; i < count; i++) {
            float x = values[i];
            values[i] = x
                    * (1
                            + x
                                    * (1 / 2f
                                            + x
                                                    * (1 / 6f
                                                            + x
                                                                    * (1 / 24f
                                                                            + x
                                                                                    * (1 / 120f
                                                                                            + x
                                                                                                    * (1 / 720f
                                                                                                            + x
                                                                                                                    * (1
                                                                                                                            / 5040f)))))));
        }
    }

    /** The 1 is added last, so that no digits are lost. */
    private static void squareTwice(float[] values, int count) {
        for (int i = 0; i < count; i++) {
            float once = values[i] * (2 + values[i]);
            values[i] = 1 + once * (2 + once);
        }
    }

    static void addFourthPower(float[] roots, float factor, float[] total, int count) {
        for (int i = 0; i < count; i++) {
            float square = roots[i] * roots[i];
            total[i] += factor * (square * square);
        }
    }

    private static void scale(float[] values, float factor, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = values[i] * factor;
        }
    }

    /** A mark is zero, or NaN beyond reach. */
    static void markBeyondReach(float[] values, float[] marks, int count) {
        for (int i = 0; i < count; i++) {
            marks[i] = 0 * (float) Math.sqrt(REACH - Math.abs(values[i]));
        }
    }
}
