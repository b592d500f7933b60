package org.clathra.calculators.impedance;

import java.util.function.IntToDoubleFunction;
import org.clathra.api.FloatBlock;
import org.clathra.api.FloatKernel;
import org.clathra.api.Output;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.ShearSettings;
import org.clathra.physics.ElasticImpedance;
import org.clathra.physics.rock.ConsolidationKernel;
import org.clathra.physics.rock.HybridKernel;
import org.clathra.physics.rock.ShearErrors;

/** {@link ShearInversion} in floats, where k comes from a predicted Vs: the hybrid, and the original formula with no k given. */
final class PredictedShear implements FloatKernel {
    /** A k this near the hybrid's turning point is predicted by the plain form, so that both take the same formula. */
    private static final double NEAR_TURN = 1e-4;

    private final ShearInversion plain;
    private final ElasticImpedance physics;
    private final ConsolidationKernel prediction;
    private final HybridKernel kernel;
    private final HybridKernel.Starts starts;
    private final float[] fromImpedance;
    private final float[] predicted;
    private final boolean[] decomposed;
    private final double[] forTrend;

    PredictedShear(ShearInversion plain, int capacity) {
        this.plain = plain;
        Convention convention = plain.convention();
        physics = convention.physics();
        prediction = new ConsolidationKernel(
                plain.prior().settings().sediment(),
                plain.prior().settings().grains(),
                PortCurves.METRES_PER_KM,
                capacity);
        kernel = new HybridKernel(convention.angle(), convention.vp0(), convention.vs0(), convention.rho0(), capacity);
        starts = new HybridKernel.Starts(new float[capacity], new float[capacity], new float[capacity]);
        fromImpedance = new float[capacity];
        predicted = new float[capacity];
        decomposed = new boolean[capacity];
        forTrend = new double[capacity];
    }

    @Override
    public boolean gives(Output other) {
        return true;
    }

    @Override
    public void compute(FloatBlock block) {
        float[] ei = block.input(VsFromEi.EI);
        float[] rho = block.input(Ports.RHOB);
        float[] vp = velocity(block);
        prediction.predict(
                vp, rho, block.input(VsFromEi.PHI), block.input(ShearSettings.VCLAY), predicted, block.size());
        if (start(block, vp, rho)) {
            startFromTrend(block, vp);
        }
        float[] vs = block.result();
        kernel.invert(ei, vp, rho, starts, vs, block.size());
        for (int i = 0; i < block.size(); i++) {
            double result = !Float.isNaN(vs[i])
                    ? vs[i]
                    : decomposed[i]
                            ? physics.decomposed(
                                    ei[i], vp[i], rho[i], starts.velocity()[i], starts.ownK()[i], starts.k()[i])
                            : physics.original(ei[i], vp[i], rho[i], starts.k()[i]);
            vs[i] = ElasticImpedance.isPossible(vp[i], result) ? (float) result : Float.NaN;
        }
        fill(block, VsFromEi.K_USED, i -> starts.k()[i]);
        fill(block, VsFromEi.GAIN, i -> physics.gain(starts.k()[i]));
        fill(
                block,
                VsFromEi.K_ERROR,
                i -> ShearErrors.ofDecomposed(
                        vs[i] / starts.velocity()[i], plain.formula().wrongBy()));
    }

    private static void fill(FloatBlock block, Output output, IntToDoubleFunction value) {
        float[] values = block.output(output);
        for (int i = 0; i < block.size() && values.length > 0; i++) {
            values[i] = (float) value.applyAsDouble(i);
        }
    }

    private float[] velocity(FloatBlock block) {
        float[] ai = block.input(Ports.AI);
        float[] rho = block.input(Ports.RHOB);
        for (int i = 0; plain.impedance() && i < block.size(); i++) {
            fromImpedance[i] = ai[i] / rho[i];
        }
        return plain.impedance() ? fromImpedance : block.input(VsFromEi.VP);
    }

    /** Starts every sample for the original formula, and returns whether any needs the decomposed one. */
    private boolean start(FloatBlock block, float[] vp, float[] rho) {
        boolean hybrid = plain.formula().method() == ShearInversion.Method.HYBRID;
        double given = plain.formula().k().orElse(Double.NaN);
        double cap = plain.formula().cap();
        boolean any = false;
        for (int i = 0; i < block.size(); i++) {
            double k = ElasticImpedance.k(vp[i], predicted[i]);
            if (Math.abs(k - ShearInversion.SMALL_K) < NEAR_TURN) {
                k = ElasticImpedance.k(
                        vp[i],
                        prediction.plainly(
                                vp[i], rho[i], block.input(VsFromEi.PHI)[i], block.input(ShearSettings.VCLAY)[i]));
            }
            decomposed[i] = hybrid && !(k >= ShearInversion.SMALL_K);
            any |= decomposed[i];
            starts.k()[i] = (float) (!Double.isNaN(given) ? given : k > cap ? cap : k);
            starts.ownK()[i] = 0;
            starts.velocity()[i] = kernel.reference(rho[i]);
        }
        return any;
    }

    private void startFromTrend(FloatBlock block, float[] vp) {
        boolean fits = plain.prior().fitsTrend();
        float[] source = fits ? predicted : block.input(VsFromEi.TREND);
        for (int i = 0; i < block.size(); i++) {
            forTrend[i] = source[i];
        }
        double[] trend = fits ? plain.trend(block.axis(), forTrend) : forTrend;
        for (int i = 0; i < block.size(); i++) {
            if (decomposed[i]) {
                starts.velocity()[i] = (float) trend[i];
                starts.ownK()[i] = (float) plain.convention().kAt(vp[i], trend[i]);
                starts.k()[i] = (float) ElasticImpedance.kStar(trend[i] / PortCurves.METRES_PER_KM);
            }
        }
    }
}
