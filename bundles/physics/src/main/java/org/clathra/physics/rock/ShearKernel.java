package org.clathra.physics.rock;

import java.util.Arrays;
import org.clathra.physics.ElasticImpedance;
import org.clathra.physics.numerics.FloatSeries;

/**
 * {@link ElasticImpedance#original} for one k, tuned: in floats, and good to about a millionth times the gain. Its loops are like those of {@link WeightedKernel}. A sample beyond the reach of {@link FloatSeries} goes to the plain form. Give each
 * thread its own.
 *
 * <p>Equation 2 is rearranged as Vs = Vs0 (rho0 / rho)^0.5 exp(gain (ln(Vp rho / EI) + tan^2 ln(Vp / Vp0))).
 */
public final class ShearKernel {
    /** Beyond this, rounding to floats shows in the result. */
    public static final double LARGEST_GAIN = 50;

    private final ElasticImpedance plain;
    private final double k;
    private final float vp0;
    private final float scale;
    private final float ofRatio;
    private final float ofVelocity;

    private final float[] root;
    private final float[] sum;
    private final float[] beyond;

    /** The arguments are those of {@link ElasticImpedance}, and its k. */
    public ShearKernel(double angle, double vp0, double vs0, double rho0, double k, int capacity) {
        plain = new ElasticImpedance(angle, vp0, vs0, rho0);
        this.k = k;
        this.vp0 = (float) vp0;
        scale = (float) (vs0 * Math.sqrt(rho0));
        double factor = FloatSeries.LOG_FACTOR * plain.gain(k) / FloatSeries.PARTS;
        ofRatio = (float) factor;
        ofVelocity = (float) (factor * Math.pow(Math.tan(Math.toRadians(angle)), 2));
        root = new float[capacity];
        sum = new float[capacity];
        beyond = new float[capacity];
    }

    /** NaN where the result is not {@link ElasticImpedance#isPossible}. */
    public void invert(float[] ei, float[] vp, float[] rho, float[] vs, int count) {
        Arrays.fill(sum, 0, count, 0);
        Arrays.fill(beyond, 0, count, 0);
        ratio(ei, vp, rho, vs, count);
        addLogarithm(vs, 1, ofRatio, count);
        addLogarithm(vp, 1 / vp0, ofVelocity, count);
        noteBeyondReach(sum, beyond, count);
        FloatSeries.fourthRootOfExponential(sum, count);
        velocity(sum, scale, rho, vs, count);
        noteTooSlow(vp, vs, beyond, count);
        blankDoubtful(vp, beyond, vs, count);
        finish(ei, vp, rho, vs, count);
    }

    private void addLogarithm(float[] values, float unit, float factor, int count) {
        FloatSeries.reduce(values, unit, root, count);
        noteBeyondReach(root, beyond, count);
        FloatSeries.addAtanh(root, factor, sum, count);
    }

    private static void ratio(float[] ei, float[] vp, float[] rho, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = vp[i] * rho[i] / ei[i];
        }
    }

    /** What is noted stays zero, or turns negative. */
    private static void noteBeyondReach(float[] values, float[] noted, int count) {
        for (int i = 0; i < count; i++) {
            float spare = FloatSeries.REACH - Math.abs(values[i]);
            noted[i] += spare - Math.abs(spare);
        }
    }

    private static void velocity(float[] fourthRoot, float factor, float[] rho, float[] vs, int count) {
        for (int i = 0; i < count; i++) {
            float square = fourthRoot[i] * fourthRoot[i];
            vs[i] = factor * (square * square) / (float) Math.sqrt(rho[i]);
        }
    }

    private static void noteTooSlow(float[] vp, float[] vs, float[] noted, int count) {
        for (int i = 0; i < count; i++) {
            float spare = 999 * vs[i] - vp[i];
            noted[i] += spare - Math.abs(spare);
        }
    }

    /** A Vs that is near or over the limit of Vp over the root of 2 is doubtful too. */
    private static void blankDoubtful(float[] vp, float[] noted, float[] vs, int count) {
        for (int i = 0; i < count; i++) {
            float spare = vp[i] - 1.4143f * vs[i];
            vs[i] += 0 * (float) Math.sqrt(noted[i] + (spare - Math.abs(spare)));
        }
    }

    private void finish(float[] ei, float[] vp, float[] rho, float[] vs, int count) {
        for (int i = 0; i < count; i++) {
            if (Float.isNaN(vs[i])) {
                settle(ei, vp, rho, vs, i);
            }
        }
    }

    private void settle(float[] ei, float[] vp, float[] rho, float[] vs, int i) {
        if (!Float.isNaN(ei[i] + vp[i] + rho[i])) {
            double result = plain.original(ei[i], vp[i], rho[i], k);
            vs[i] = ElasticImpedance.isPossible(vp[i], result) ? (float) result : Float.NaN;
        }
    }
}
