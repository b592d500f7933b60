package org.clathra.physics.rock;

import java.util.Arrays;
import org.clathra.physics.Densities;
import org.clathra.physics.Saturation;
import org.clathra.physics.VelocityInversion;
import org.clathra.physics.WeightedEquation;
import org.clathra.physics.basis.Physical;

/**
 * {@link VelocityInversion} for the weighted equation, tuned: Newton's method in floats, good to about 1e-5. A sample that it does not settle
 * goes to the plain form. Give each thread its own.
 *
 * <p>Java 17 turns a loop into vector instructions only if it has a few operations, no branch, and reads every array at one index. Joining two of
 * these loops can make them ten times slower; the benchmark Kernels shows it. A doubt is passed on as NaN: the root of a negative number, times zero.
 */
public final class WeightedKernel {
    private static final int STEPS = 3;
    private static final float START = 0.5f;
    private static final float FULL = (float) Saturation.MAX;
    /** Newton's method squares the error, so after a step this small about 1e-5 remains. */
    private static final float SETTLED = 4e-3f;

    /** In s/km. Where the misfit falls less steeply rounding shows, and where it rises Newton runs to the wrong end. */
    private static final float FLATTEST = -2e-3f;

    private final VelocityInversion plain;
    private final boolean impedance;
    private final float unitsPerKm;
    private final float weight;
    private final Linear density;
    private final Linear compressibility;
    private final Linear timeAverage;
    /** The slope of Wood's slowness by saturation, times that slowness, over porosity. */
    private final Linear woodSlope;

    private final Linear woodShare;

    private final float[] inverse;
    private final float[] target;
    private final float[] wood;
    private final float[] slope;
    private final float[] gap;
    private final float[] share;

    /** A property that is matrix + porosity (water + saturation hydrate). */
    private record Linear(float matrix, float water, float hydrate) {
        static Linear of(double ofMatrix, double ofWater, double ofHydrate) {
            return new Linear((float) ofMatrix, (float) (ofWater - ofMatrix), (float) (ofHydrate - ofWater));
        }

        /** Half the slope of its product with another. */
        Linear halfSlopeWith(Linear other) {
            return new Linear(
                    (matrix * other.hydrate + other.matrix * hydrate) / 2,
                    (water * other.hydrate + other.water * hydrate) / 2,
                    hydrate * other.hydrate);
        }

        void fill(float[] phi, float[] c, float[] out, int count) {
            float ofMatrix = matrix;
            float ofWater = water;
            float ofHydrate = hydrate;
            for (int i = 0; i < count; i++) {
                out[i] = ofMatrix + phi[i] * (ofWater + c[i] * ofHydrate);
            }
        }
    }

    /**
     * With {@code impedance}, observations are Vp times density.
     *
     * @param unitsPerKm what an observation of 1 km/s reads
     */
    public WeightedKernel(WeightedEquation rock, boolean impedance, double unitsPerKm, int capacity) {
        plain = new VelocityInversion(rock, impedance);
        this.impedance = impedance;
        this.unitsPerKm = (float) unitsPerKm;
        weight = (float) rock.weight();
        Densities of = rock.densities();
        density = Linear.of(of.matrix(), of.water(), of.hydrate());
        compressibility = Linear.of(
                Math.pow(rock.matrixSlowness(), 2) / of.matrix(),
                Math.pow(rock.waterSlowness(), 2) / of.water(),
                Math.pow(rock.hydrateSlowness(), 2) / of.hydrate());
        timeAverage = Linear.of(rock.matrixSlowness(), rock.waterSlowness(), rock.hydrateSlowness());
        woodSlope = density.halfSlopeWith(compressibility);
        woodShare = Linear.of(0, weight, 0);
        inverse = new float[capacity];
        target = impedance ? new float[capacity] : inverse;
        wood = new float[capacity];
        slope = new float[capacity];
        gap = new float[capacity];
        share = new float[capacity];
    }

    /** Returns whether any result is {@link Saturation#MAX}, as a float. */
    public boolean invert(float[] observed, float[] phi, float[] c, int count) {
        reciprocal(
                observed,
                unitsPerKm,
                (float) Physical.SLOWEST * unitsPerKm,
                (float) (Physical.FASTEST * (impedance ? Physical.DENSEST : 1)) * unitsPerKm,
                inverse,
                count);
        Arrays.fill(c, 0, count, START);
        for (int step = 1; step <= STEPS; step++) {
            evaluate(phi, c, count);
            if (step == STEPS) {
                System.arraycopy(c, 0, share, 0, count);
            }
            advance(wood, slope, c, count);
        }
        blankUnsettled(share, c, count);
        blankFlat(slope, c, count);
        return finish(observed, phi, c, count);
    }

    /** For a kernel of Vp that never inverts: leaves the model in {@link #slowness} and {@link #slope}, until the next call. */
    void model(float[] phi, float[] c, int count) {
        evaluate(phi, c, count);
    }

    float[] slowness() {
        return wood;
    }

    float[] slope() {
        return slope;
    }

    /** Leaves the modelled less the observed slowness in {@link #wood}, and its slope in {@link #slope}. */
    private void evaluate(float[] phi, float[] c, int count) {
        density.fill(phi, c, gap, count);
        if (impedance) {
            multiply(inverse, gap, target, count);
        }
        compressibility.fill(phi, c, wood, count);
        woodSlope.fill(phi, c, slope, count);
        woodsSlowness(gap, wood, count);
        timeAverage.fill(phi, c, gap, count);
        woodShare.fill(phi, c, share, count);
        slopeOfGap(wood, timeAverage.hydrate(), share, slope, count);
        subtractFrom(wood, gap, count);
        slopeOfBlend(phi, timeAverage.hydrate(), weight, gap, slope, count);
        if (impedance) {
            lessSlopeOfTarget(phi, inverse, density.hydrate(), slope, count);
        }
        misfit(gap, share, target, wood, count);
    }

    private static void reciprocal(float[] observed, float units, float least, float most, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            float value = observed[i];
            out[i] = units / value + 0 * (float) Math.sqrt((value - least) * (most - value));
        }
    }

    private static void multiply(float[] one, float[] other, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = one[i] * other[i];
        }
    }

    private static void woodsSlowness(float[] rho, float[] compressibilities, int count) {
        for (int i = 0; i < count; i++) {
            compressibilities[i] = (float) Math.sqrt(rho[i] * compressibilities[i]);
        }
    }

    private static void slopeOfGap(float[] slowness, float delay, float[] shares, float[] slopes, int count) {
        for (int i = 0; i < count; i++) {
            slopes[i] = shares[i] * (slopes[i] / slowness[i] - delay);
        }
    }

    private static void subtractFrom(float[] whole, float[] part, int count) {
        for (int i = 0; i < count; i++) {
            part[i] = whole[i] - part[i];
        }
    }

    private static void slopeOfBlend(float[] phi, float delay, float w, float[] gaps, float[] slopes, int count) {
        for (int i = 0; i < count; i++) {
            slopes[i] = phi[i] * (slopes[i] + delay - w * gaps[i]);
        }
    }

    /** An impedance implies a slowness that changes with density. */
    private static void lessSlopeOfTarget(float[] phi, float[] inverses, float ofDensity, float[] slopes, int count) {
        for (int i = 0; i < count; i++) {
            slopes[i] -= ofDensity * phi[i] * inverses[i];
        }
    }

    private static void misfit(float[] gaps, float[] shares, float[] wanted, float[] slowness, int count) {
        for (int i = 0; i < count; i++) {
            slowness[i] = slowness[i] - wanted[i] - gaps[i] * (1 - shares[i]);
        }
    }

    /** Adding its absolute value to a number doubles it or makes it zero, which holds the saturation within its ends. */
    private static void advance(float[] misfits, float[] slopes, float[] c, int count) {
        for (int i = 0; i < count; i++) {
            float next = c[i] - misfits[i] / slopes[i];
            float room = FULL - 0.5f * (next + Math.abs(next));
            c[i] = FULL - 0.5f * (room + Math.abs(room));
        }
    }

    private static void blankUnsettled(float[] before, float[] c, int count) {
        for (int i = 0; i < count; i++) {
            c[i] += 0 * (float) Math.sqrt(SETTLED - Math.abs(c[i] - before[i]));
        }
    }

    private static void blankFlat(float[] slopes, float[] c, int count) {
        for (int i = 0; i < count; i++) {
            c[i] += 0 * (float) Math.sqrt(FLATTEST - slopes[i]);
        }
    }

    private boolean finish(float[] observed, float[] phi, float[] c, int count) {
        boolean anyFull = false;
        for (int i = 0; i < count; i++) {
            if (!(c[i] < FULL)) {
                anyFull |= settle(observed, phi, c, i);
            }
        }
        return anyFull;
    }

    private boolean settle(float[] observed, float[] phi, float[] c, int i) {
        if (Float.isNaN(c[i]) && !Float.isNaN(observed[i] + phi[i])) {
            c[i] = (float) plain.saturation(observed[i] / (double) unitsPerKm, phi[i], 0, 0);
        }
        return c[i] == FULL;
    }
}
