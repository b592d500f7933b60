package org.clathra.physics.numerics;

import java.util.Arrays;

/**
 * Arithmetic on the first so many floats of some arrays, from which tuned kernels are built. Each method is one loop, simple enough for Java 17 to turn
 * into vector instructions. It fills its last argument, which may also be one of the others, and returns it. Give each thread its own.
 *
 * <p>Such loops can have no branch. So a sample that is in doubt is made NaN, and its kernel then hands it to the plain form.
 */
public final class Lanes {
    /** The wide logarithm and exponential take two more roots or squares, which multiplies their reach by this. */
    private static final int WIDER = 4;

    private final int capacity;
    private final float[] work;
    private int count;

    public Lanes(int capacity) {
        this.capacity = capacity;
        work = new float[capacity];
    }

    public float[] newArray() {
        return new float[capacity];
    }

    /** Sets how many samples the other methods work on. */
    public void use(int samples) {
        count = samples;
    }

    public float[] fill(double value, float[] out) {
        Arrays.fill(out, 0, count, (float) value);
        return out;
    }

    public float[] copy(float[] a, float[] out) {
        System.arraycopy(a, 0, out, 0, count);
        return out;
    }

    /** factor a + offset. */
    public float[] linear(double factor, float[] a, double offset, float[] out) {
        float s = (float) factor;
        float t = (float) offset;
        for (int i = 0, n = count; i < n; i++) {
            out[i] = s * a[i] + t;
        }
        return out;
    }

    /** ofA a + ofB b + offset. */
    public float[] sum(double ofA, float[] a, double ofB, float[] b, double offset, float[] out) {
        float s = (float) ofA;
        float t = (float) ofB;
        float u = (float) offset;
        for (int i = 0, n = count; i < n; i++) {
            out[i] = s * a[i] + t * b[i] + u;
        }
        return out;
    }

    public float[] plus(float[] a, float[] b, float[] out) {
        for (int i = 0, n = count; i < n; i++) {
            out[i] = a[i] + b[i];
        }
        return out;
    }

    public float[] minus(float[] a, float[] b, float[] out) {
        for (int i = 0, n = count; i < n; i++) {
            out[i] = a[i] - b[i];
        }
        return out;
    }

    public float[] times(float[] a, float[] b, float[] out) {
        for (int i = 0, n = count; i < n; i++) {
            out[i] = a[i] * b[i];
        }
        return out;
    }

    /** factor a b + offset. */
    public float[] product(double factor, float[] a, float[] b, double offset, float[] out) {
        float s = (float) factor;
        float t = (float) offset;
        for (int i = 0, n = count; i < n; i++) {
            out[i] = s * a[i] * b[i] + t;
        }
        return out;
    }

    /** a b + c. */
    public float[] timesPlus(float[] a, float[] b, float[] c, float[] out) {
        for (int i = 0, n = count; i < n; i++) {
            out[i] = a[i] * b[i] + c[i];
        }
        return out;
    }

    /** a b - c d. */
    public float[] cross(float[] a, float[] b, float[] c, float[] d, float[] out) {
        for (int i = 0, n = count; i < n; i++) {
            out[i] = a[i] * b[i] - c[i] * d[i];
        }
        return out;
    }

    public float[] over(float[] a, float[] b, float[] out) {
        for (int i = 0, n = count; i < n; i++) {
            out[i] = a[i] / b[i];
        }
        return out;
    }

    /** numerator / (a + offset). */
    public float[] over(double numerator, float[] a, double offset, float[] out) {
        float s = (float) numerator;
        float t = (float) offset;
        for (int i = 0, n = count; i < n; i++) {
            out[i] = s / (a[i] + t);
        }
        return out;
    }

    public float[] root(float[] a, float[] out) {
        for (int i = 0, n = count; i < n; i++) {
            out[i] = (float) Math.sqrt(a[i]);
        }
        return out;
    }

    /** factor |a| + offset. */
    public float[] size(double factor, float[] a, double offset, float[] out) {
        float s = (float) factor;
        float t = (float) offset;
        for (int i = 0, n = count; i < n; i++) {
            out[i] = s * Math.abs(a[i]) + t;
        }
        return out;
    }

    public float[] larger(float[] a, float[] b, float[] out) {
        for (int i = 0, n = count; i < n; i++) {
            out[i] = Math.max(a[i], b[i]);
        }
        return out;
    }

    /** Keeps NaN. */
    public float[] clamp(float[] a, double lowest, double highest, float[] out) {
        float low = (float) lowest;
        float high = (float) highest;
        for (int i = 0, n = count; i < n; i++) {
            out[i] = Math.min(high, Math.max(low, a[i]));
        }
        return out;
    }

    /** Makes a sample NaN where its margin is negative or NaN: the root of that, times zero. */
    public float[] doubtUnless(float[] margin, float[] out) {
        for (int i = 0, n = count; i < n; i++) {
            out[i] += 0 * (float) Math.sqrt(margin[i]);
        }
        return out;
    }

    /** ln(a / unit), good to about a millionth. It is NaN beyond a factor of 16 from the unit. */
    public float[] log(float[] a, double unit, float[] out) {
        FloatSeries.reduce(a, (float) (1 / unit), work, count);
        FloatSeries.markBeyondReach(work, out, count);
        FloatSeries.addAtanh(work, FloatSeries.LOG_FACTOR, out, count);
        return out;
    }

    /** ln(a), within a factor of 65,000 of a typical value, and good to about four millionths. */
    public float[] wideLog(float[] a, double typical, float[] out) {
        return linear(WIDER, log(root(root(a, out), out), Math.pow(typical, 1.0 / WIDER), out), Math.log(typical), out);
    }

    /** exp(factor a), good to about a millionth. It is NaN for an argument beyond 5.3 either way. */
    public float[] exp(double factor, float[] a, float[] out) {
        linear(factor / FloatSeries.PARTS, a, 0, work);
        FloatSeries.markBeyondReach(work, out, count);
        FloatSeries.fourthRootOfExponential(work, count);
        FloatSeries.addFourthPower(work, 1, out, count);
        return out;
    }

    /** exp(a), for an argument up to 21 either way. */
    public float[] wideExp(float[] a, float[] out) {
        exp(1.0 / WIDER, a, out);
        return times(times(out, out, out), out, out);
    }
}
