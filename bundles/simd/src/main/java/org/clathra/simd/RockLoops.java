package org.clathra.simd;

/**
 * Tuned repeats of two formulas of the physics, in floats. Each returns false, having done nothing, where there are no
 * vector instructions; the physics then uses its own form.
 */
public final class RockLoops {
    /** The constants of the weighted equation, and the highest saturation. */
    public record Weighted(
            float waterSlowness,
            float hydrateSlowness,
            float matrixSlowness,
            float waterDensity,
            float hydrateDensity,
            float matrixDensity,
            float weight,
            float full) {}

    /** Vs = scale (EI / eiUnit)^eiPower (Vp / vpUnit)^vpPower (rho / rhoUnit)^rhoPower. */
    public record PowerProduct(
            float scale, float eiUnit, float eiPower, float vpUnit, float vpPower, float rhoUnit, float rhoPower) {}

    private RockLoops() {}

    /** Saturation from Vp or impedance; NaN where the answer is the highest saturation, or was not settled. */
    public static boolean invertWeighted(
            Weighted rock, boolean impedance, double[] observed, double unitsPerKm, double[] phi, double[] saturation) {
        if (Loops.BEST.isVector()) {
            VectorRocks.invertWeighted(rock, impedance, observed, (float) unitsPerKm, phi, saturation);
        }
        return Loops.BEST.isVector();
    }

    /** NaN where the product is not between 0 and Vp over the root of 2. */
    public static boolean shearVelocity(PowerProduct powers, double[] ei, double[] vp, double[] rho, double[] vs) {
        if (Loops.BEST.isVector()) {
            VectorRocks.shearVelocity(powers, ei, vp, rho, vs);
        }
        return Loops.BEST.isVector();
    }
}
