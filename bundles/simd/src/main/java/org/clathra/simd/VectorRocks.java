package org.clathra.simd;

import java.util.Arrays;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;

/** The vector code behind {@link RockLoops}. */
final class VectorRocks {
    /** Newton's method squares the error, so after a step this small about a millionth remains. */
    private static final float SETTLED = 1e-3f;

    private static final int MOST_STEPS = 8;
    private static final float START = 0.4f;

    private VectorRocks() {}

    static void invertWeighted(
            RockLoops.Weighted rock, boolean impedance, double[] observed, float unitsPerKm, double[] phi, double[] saturation) {
        int count = saturation.length;
        float[][] scratch = VectorCasts.scratch(count);
        float[] slowness = VectorCasts.narrow(observed, scratch[0]);
        float[] porosity = VectorCasts.narrow(phi, scratch[1]);
        float[] c = scratch[2];
        reciprocal(unitsPerKm, slowness, count);
        Arrays.fill(c, 0, count + Lanes.FLOATS.length(), START);
        boolean settled = false;
        for (int step = 0; step < MOST_STEPS && !settled; step++) {
            settled = newtonStep(rock, impedance ? 1 : 0, slowness, porosity, c, count) < SETTLED;
        }
        blankFrom(settled ? rock.full() : 0, c, count);
        VectorCasts.widen(c, saturation, count);
    }

    private static void reciprocal(float numerator, float[] values, int count) {
        for (int i = 0; i < count; i += Lanes.FLOATS.length()) {
            FloatVector.broadcast(Lanes.FLOATS, numerator).div(FloatVector.fromArray(Lanes.FLOATS, values, i)).intoArray(values, i);
        }
    }

    /**
     * One step toward Sp(c) = target, for all samples; returns the largest change. With an impedance the target is its
     * reciprocal times the density, and {@code byDensity} is 1.
     */
    private static float newtonStep(RockLoops.Weighted rock, float byDensity, float[] target, float[] porosity, float[] saturation, int count) {
        float water = rock.waterSlowness() * rock.waterSlowness() / rock.waterDensity();
        float matrix = rock.matrixSlowness() * rock.matrixSlowness() / rock.matrixDensity();
        float softness = rock.hydrateSlowness() * rock.hydrateSlowness() / rock.hydrateDensity() - water;
        float heaviness = rock.hydrateDensity() - rock.waterDensity();
        float delay = rock.hydrateSlowness() - rock.waterSlowness();
        FloatVector largest = FloatVector.zero(Lanes.FLOATS);
        for (int i = 0; i < count; i += Lanes.FLOATS.length()) {
            FloatVector phi = FloatVector.fromArray(Lanes.FLOATS, porosity, i);
            FloatVector c = FloatVector.fromArray(Lanes.FLOATS, saturation, i);
            FloatVector observed = FloatVector.fromArray(Lanes.FLOATS, target, i);
            FloatVector filled = phi.mul(c);
            FloatVector density = phi.mul(rock.waterDensity() - rock.matrixDensity()).add(rock.matrixDensity()).add(filled.mul(heaviness));
            FloatVector compressibility = phi.mul(water - matrix).add(matrix).add(filled.mul(softness));
            FloatVector average = phi.mul(rock.waterSlowness() - rock.matrixSlowness()).add(rock.matrixSlowness()).add(filled.mul(delay));
            FloatVector wood = density.mul(compressibility).sqrt();
            FloatVector share = phi.sub(filled).mul(rock.weight());
            FloatVector gap = wood.sub(average);
            FloatVector excess = average.add(share.mul(gap)).sub(observed.mul(density.mul(byDensity).add(1 - byDensity)));
            // The slope by the filled porosity, times Wood's slowness, which saves a division.
            FloatVector plain = share.mul(-delay).add(delay).sub(gap.mul(rock.weight())).sub(observed.mul(byDensity * heaviness));
            FloatVector slope = plain.mul(wood).add(share.mul(compressibility.mul(heaviness / 2).add(density.mul(softness / 2))));
            FloatVector next = c.sub(excess.mul(wood).div(slope.mul(phi)));
            next = next.blend(0, next.lt(0));
            next = next.blend(rock.full(), next.compare(VectorOperators.GT, rock.full()));
            FloatVector change = next.sub(c).abs();
            largest = largest.blend(change, largest.lt(change));
            next.intoArray(saturation, i);
        }
        return largest.reduceLanes(VectorOperators.MAX);
    }

    private static void blankFrom(float limit, float[] values, int count) {
        for (int i = 0; i < count; i += Lanes.FLOATS.length()) {
            FloatVector value = FloatVector.fromArray(Lanes.FLOATS, values, i);
            value.blend(Float.NaN, value.compare(VectorOperators.GE, limit)).intoArray(values, i);
        }
    }

    static void shearVelocity(RockLoops.PowerProduct powers, double[] ei, double[] vp, double[] rho, double[] vs) {
        int count = vs.length;
        float[][] scratch = VectorCasts.scratch(count);
        float[] sum = scratch[0];
        Arrays.fill(sum, 0, count + Lanes.FLOATS.length(), 0);
        addLogarithm(VectorCasts.narrow(ei, scratch[1]), powers.eiUnit(), powers.eiPower(), sum, count);
        addLogarithm(VectorCasts.narrow(rho, scratch[1]), powers.rhoUnit(), powers.rhoPower(), sum, count);
        addLogarithm(VectorCasts.narrow(vp, scratch[1]), powers.vpUnit(), powers.vpPower(), sum, count);
        possibleExponential(sum, powers.scale(), scratch[1], count);
        VectorCasts.widen(sum, vs, count);
    }

    private static void addLogarithm(float[] values, float unit, float power, float[] sum, int count) {
        for (int i = 0; i < count; i += Lanes.FLOATS.length()) {
            FloatVector logarithm = FloatVector.fromArray(Lanes.FLOATS, values, i).mul(1 / unit).lanewise(VectorOperators.LOG);
            logarithm.mul(power).add(FloatVector.fromArray(Lanes.FLOATS, sum, i)).intoArray(sum, i);
        }
    }

    private static void possibleExponential(float[] values, float scale, float[] vp, int count) {
        for (int i = 0; i < count; i += Lanes.FLOATS.length()) {
            FloatVector vs = FloatVector.fromArray(Lanes.FLOATS, values, i).lanewise(VectorOperators.EXP).mul(scale);
            FloatVector limit = FloatVector.fromArray(Lanes.FLOATS, vp, i).mul((float) Math.sqrt(0.5));
            vs.blend(Float.NaN, vs.compare(VectorOperators.GE, limit).or(vs.eq(0))).intoArray(values, i);
        }
    }
}
