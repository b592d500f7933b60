package org.clathra.simd;

import static org.clathra.simd.Lanes.FLOATS;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;

/** The vector code behind {@link RockLoops}. */
final class VectorRocks {
    /** Newton's method squares the error, so after a step this small about 1e-5 remains. */
    private static final float SETTLED = 5e-3f;

    private static final int MOST_STEPS = 8;
    private static final float START = 0.45f;

    private VectorRocks() {}

    /**
     * Newton's method on Sp = target, for a whole trace at a time. The unknown is the hydrate's share of the bulk, in which
     * density, compressibility and the time average are linear. The work is cut into short loops over arrays, because the
     * compiler gives up on long ones and then makes an object of every vector.
     */
    static void invertWeighted(
            RockLoops.Weighted rock,
            boolean impedance,
            double[] observed,
            float unitsPerKm,
            double[] phi,
            double[] saturation) {
        int count = saturation.length;
        float[][] scratch = VectorCasts.scratch(count);
        float[] target = VectorCasts.narrow(observed, scratch[0]);
        float[] porosity = VectorCasts.narrow(phi, scratch[1]);
        float[] c = scratch[2];
        float[] wood = scratch[3];
        float[] woodSlope = scratch[4];
        float[] change = scratch[5];
        reciprocal(unitsPerKm, target, count);
        Arrays.fill(c, 0, count + FLOATS.length(), START);
        boolean settled = false;
        for (int step = 0; step < MOST_STEPS && !settled; step++) {
            woodsSlowness(rock, porosity, c, wood, woodSlope, count);
            if (impedance) {
                timesDensity(rock, target, porosity, c, change, count);
            }
            newtonStep(rock, impedance ? change : target, porosity, c, wood, woodSlope, change, count);
            // For an impedance the slope leaves out the small change in density, so the error shrinks more slowly.
            settled = !advance(rock.full(), impedance ? SETTLED / 50 : SETTLED, c, change, count);
        }
        blankFrom(settled ? rock.full() : 0, c, count);
        VectorCasts.widen(c, saturation, count);
    }

    private static void reciprocal(float numerator, float[] values, int count) {
        for (int i = 0; i < count; i += FLOATS.length()) {
            FloatVector.broadcast(FLOATS, numerator)
                    .div(FloatVector.fromArray(FLOATS, values, i))
                    .intoArray(values, i);
        }
    }

    /** The slope is multiplied by the slowness itself, which saves a division. */
    private static void woodsSlowness(
            RockLoops.Weighted rock, float[] porosity, float[] c, float[] wood, float[] slope, int count) {
        float water = rock.waterSlowness() * rock.waterSlowness() / rock.waterDensity();
        float matrix = rock.matrixSlowness() * rock.matrixSlowness() / rock.matrixDensity();
        float softness = rock.hydrateSlowness() * rock.hydrateSlowness() / rock.hydrateDensity() - water;
        float heaviness = rock.hydrateDensity() - rock.waterDensity();
        float matrixDensity = rock.matrixDensity();
        float lightness = rock.waterDensity() - matrixDensity;
        for (int i = 0; i < count; i += FLOATS.length()) {
            FloatVector density = FloatVector.fromArray(FLOATS, c, i)
                    .mul(heaviness)
                    .add(lightness)
                    .mul(FloatVector.fromArray(FLOATS, porosity, i))
                    .add(matrixDensity);
            FloatVector compressibility = FloatVector.fromArray(FLOATS, c, i)
                    .mul(softness)
                    .add(water - matrix)
                    .mul(FloatVector.fromArray(FLOATS, porosity, i))
                    .add(matrix);
            density.mul(compressibility).sqrt().intoArray(wood, i);
            compressibility.mul(heaviness / 2).add(density.mul(softness / 2)).intoArray(slope, i);
        }
    }

    /** The slowness that an impedance implies at the present saturation. */
    private static void timesDensity(
            RockLoops.Weighted rock, float[] target, float[] porosity, float[] c, float[] result, int count) {
        for (int i = 0; i < count; i++) {
            float fill = rock.waterDensity() + c[i] * (rock.hydrateDensity() - rock.waterDensity());
            result[i] = target[i] * (rock.matrixDensity() + porosity[i] * (fill - rock.matrixDensity()));
        }
        Arrays.fill(result, count, count + FLOATS.length(), count == 0 ? 0 : result[count - 1]);
    }

    private static void newtonStep(
            RockLoops.Weighted rock,
            float[] target,
            float[] porosity,
            float[] c,
            float[] wood,
            float[] woodSlope,
            float[] change,
            int count) {
        float delay = rock.hydrateSlowness() - rock.waterSlowness();
        float matrix = rock.matrixSlowness();
        float water = rock.waterSlowness() - matrix;
        float weight = rock.weight();
        for (int i = 0; i < count; i += FLOATS.length()) {
            FloatVector phi = FloatVector.fromArray(FLOATS, porosity, i);
            FloatVector average = FloatVector.fromArray(FLOATS, c, i)
                    .mul(delay)
                    .add(water)
                    .mul(phi)
                    .add(matrix);
            FloatVector share =
                    FloatVector.fromArray(FLOATS, c, i).mul(-weight).add(weight).mul(phi);
            FloatVector gap = FloatVector.fromArray(FLOATS, wood, i).sub(average);
            FloatVector slope = share.mul(-delay)
                    .add(delay)
                    .sub(gap.mul(weight))
                    .mul(FloatVector.fromArray(FLOATS, wood, i))
                    .add(share.mul(FloatVector.fromArray(FLOATS, woodSlope, i)));
            share.mul(gap)
                    .add(average)
                    .sub(FloatVector.fromArray(FLOATS, target, i))
                    .mul(FloatVector.fromArray(FLOATS, wood, i))
                    .div(slope.mul(phi))
                    .intoArray(change, i);
        }
    }

    /** Takes the step, within the range of saturation. Returns whether any sample moved far. */
    private static boolean advance(float full, float far, float[] c, float[] change, int count) {
        boolean moved = false;
        for (int i = 0; i < count; i += FLOATS.length()) {
            FloatVector next = FloatVector.fromArray(FLOATS, c, i).sub(FloatVector.fromArray(FLOATS, change, i));
            next = next.blend(FloatVector.zero(FLOATS), next.compare(VectorOperators.LT, FloatVector.zero(FLOATS)));
            next = next.blend(FloatVector.broadcast(FLOATS, full), next.compare(VectorOperators.GT, full));
            moved |= next.sub(FloatVector.fromArray(FLOATS, c, i))
                    .abs()
                    .compare(VectorOperators.GT, far)
                    .anyTrue();
            next.intoArray(c, i);
        }
        return moved;
    }

    private static void blankFrom(float limit, float[] values, int count) {
        for (int i = 0; i < count; i += FLOATS.length()) {
            FloatVector value = FloatVector.fromArray(FLOATS, values, i);
            value.blend(FloatVector.broadcast(FLOATS, Float.NaN), value.compare(VectorOperators.GE, limit))
                    .intoArray(values, i);
        }
    }

    static void shearVelocity(RockLoops.PowerProduct powers, double[] ei, double[] vp, double[] rho, double[] vs) {
        int count = vs.length;
        float[][] scratch = VectorCasts.scratch(count);
        float[] sum = scratch[0];
        Arrays.fill(sum, 0, count + FLOATS.length(), 0);
        addLogarithm(VectorCasts.narrow(ei, scratch[1]), powers.eiUnit(), powers.eiPower(), sum, count);
        addLogarithm(VectorCasts.narrow(rho, scratch[1]), powers.rhoUnit(), powers.rhoPower(), sum, count);
        addLogarithm(VectorCasts.narrow(vp, scratch[1]), powers.vpUnit(), powers.vpPower(), sum, count);
        possibleExponential(sum, powers.scale(), scratch[1], count);
        VectorCasts.widen(sum, vs, count);
    }

    private static void addLogarithm(float[] values, float unit, float power, float[] sum, int count) {
        for (int i = 0; i < count; i += FLOATS.length()) {
            FloatVector logarithm =
                    FloatVector.fromArray(FLOATS, values, i).mul(1 / unit).lanewise(VectorOperators.LOG);
            logarithm.mul(power).add(FloatVector.fromArray(FLOATS, sum, i)).intoArray(sum, i);
        }
    }

    private static void possibleExponential(float[] values, float scale, float[] vp, int count) {
        for (int i = 0; i < count; i += FLOATS.length()) {
            FloatVector vs = FloatVector.fromArray(FLOATS, values, i)
                    .lanewise(VectorOperators.EXP)
                    .mul(scale);
            FloatVector limit = FloatVector.fromArray(FLOATS, vp, i).mul((float) Math.sqrt(0.5));
            FloatVector capped =
                    vs.blend(FloatVector.broadcast(FLOATS, Float.NaN), vs.compare(VectorOperators.GE, limit));
            capped.blend(
                            FloatVector.broadcast(FLOATS, Float.NaN),
                            vs.compare(VectorOperators.EQ, FloatVector.broadcast(FLOATS, 0)))
                    .intoArray(values, i);
        }
    }
}
