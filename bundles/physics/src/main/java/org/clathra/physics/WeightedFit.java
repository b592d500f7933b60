package org.clathra.physics;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.clathra.physics.numerics.TwoUnknowns;

/** The constants with which the weighted equation best gives a well's velocities at known saturations. */
public final class WeightedFit {
    private static final int MOST_SAMPLES = 400;
    private static final int ROUNDS = 6;

    private WeightedFit() {}

    /** Velocities are in km/s, and NaN is left out. A constant about which the data say nothing stays near Mallik's. */
    public static WeightedEquation of(double[] phi, double[] saturation, double[] vp, double[] vs) {
        int[] rows = IntStream.range(0, phi.length)
                .filter(i -> !Double.isNaN(phi[i] + saturation[i] + vp[i]))
                .toArray();
        int[] kept = IntStream.range(0, rows.length)
                .filter(k -> k % (1 + rows.length / MOST_SAMPLES) == 0)
                .map(k -> rows[k])
                .toArray();
        WeightedEquation usual = WeightedEquation.MALLIK;
        double weight = usual.weight();
        double hydrate = usual.hydrateSlowness();
        TwoUnknowns step = new TwoUnknowns();
        for (int round = 0; round < ROUNDS; round++) {
            step.clear();
            step.addRow(0.05, 0, 0.05 * (usual.weight() - weight));
            step.addRow(0, 0.5, 0.5 * (usual.hydrateSlowness() - hydrate));
            for (int i : kept) {
                DoubleBinaryOperator misfit = (w, h) ->
                        Math.log(vp[i] * with(w, h, usual.alpha(), usual.beta()).pSlowness(phi[i], saturation[i]));
                double now = misfit.applyAsDouble(weight, hydrate);
                // Gas and bad hole are far off any such curve, and must not bend it.
                double trust = 1 / Math.hypot(1, now / 0.1);
                step.addRow(
                        trust * (misfit.applyAsDouble(weight + 1e-5, hydrate) - now) / 1e-5,
                        trust * (misfit.applyAsDouble(weight, hydrate + 1e-5) - now) / 1e-5,
                        -trust * now);
            }
            weight = Math.max(0, Math.min(5, weight + step.first()));
            hydrate = Math.max(0.1, Math.min(0.6, hydrate + step.second()));
        }
        step.clear();
        step.addRow(0.1, 0, 0.1 * usual.alpha());
        step.addRow(0, 0.1, 0.1 * usual.beta());
        Arrays.stream(kept)
                .filter(i -> !Double.isNaN(vs[i]))
                .forEach(i -> step.addRow(1 - phi[i], phi[i] * saturation[i], vs[i] / vp[i]));
        return with(
                weight, hydrate, Math.max(0.05, Math.min(1, step.first())), Math.max(0.05, Math.min(1, step.second())));
    }

    private static WeightedEquation with(double weight, double hydrate, double alpha, double beta) {
        WeightedEquation usual = WeightedEquation.MALLIK;
        return new WeightedEquation(
                usual.waterSlowness(), hydrate, usual.matrixSlowness(), usual.densities(), weight, alpha, beta);
    }
}
