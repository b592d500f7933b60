package org.clathra.physics;

import org.clathra.physics.basis.Physical;
import org.clathra.physics.numerics.LambertW;

/**
 * Connolly's elastic impedance with Whitcombe's reference values, and its inversions for Vs: Lee (2006), USGS Scientific
 * Investigations Report 2006-5297. Throughout, k is (Vs/Vp)^2. Any velocity unit will do if the references share it.
 */
public final class ElasticImpedance {

    private final double vp0;
    private final double vs0;
    private final double rho0;
    private final double sin2;
    private final double vpExponent;

    /** The angle of incidence is in degrees. */
    public ElasticImpedance(double angle, double vp0, double vs0, double rho0) {
        Physical.within("the angle in degrees", angle, 0, 89);
        Physical.positive("the reference Vp", vp0);
        Physical.positive("the reference Vs", vs0);
        Physical.positive("the reference density", rho0);
        this.vp0 = vp0;
        this.vs0 = vs0;
        this.rho0 = rho0;
        sin2 = Math.pow(Math.sin(Math.toRadians(angle)), 2);
        vpExponent = 1 + Math.pow(Math.tan(Math.toRadians(angle)), 2);
    }

    public static double k(double vp, double vs) {
        return vp > 0 && vs >= 0 ? vs * vs / (vp * vp) : Double.NaN;
    }

    /** Equation 1. */
    public double of(double vp, double vs, double rho, double k) {
        if (!(vp > 0 && vs > 0 && rho > 0 && k >= 0)) {
            return Double.NaN;
        }
        return vp0 * rho0 * Math.exp(withoutShear(vp, rho) - 4 * k * sin2 * Math.log(rigidity(vs, rho)));
    }

    /** Equation 2. */
    public double original(double ei, double vp, double rho, double k) {
        return k > 0 ? shearVelocity(Math.exp(shearTerm(ei, vp, rho) / k), rho) : Double.NaN;
    }

    /**
     * Equation 2 for whole arrays and one k, with NaN where the result is not {@link #isPossible}.
     */
    public void original(double[] ei, double[] vp, double[] rho, double k, double[] vs) {
        for (int i = 0; i < vs.length; i++) {
            double result = original(ei[i], vp[i], rho[i], k);
            vs[i] = isPossible(vp[i], result) ? result : Double.NaN;
        }
    }

    /**
     * Equation 11: the departure of Vs from its trend, from that of the impedance.
     *
     * @param trendK the k with which the impedance was made, at the trend's Vs
     * @param kStar from {@link #kStar}
     */
    public double decomposed(double ei, double vp, double rho, double trend, double trendK, double kStar) {
        return ei > 0 && kStar > 0 ? trend * Math.pow(ei / of(vp, trend, rho, trendK), -gain(kStar)) : Double.NaN;
    }

    /** The paper's schedule of k* against the trend of Vs in km/s. */
    public static double kStar(double trend) {
        return trend < 0.2 ? 0.1 : 0.15 + 0.85 * Math.max(0, Math.min(1, (trend - 0.4) / 1.1));
    }

    /**
     * The exact inverse of an impedance made with each sample's own k. With mu the rigidity over that of the references,
     * it solves mu ln(mu) = y. Below mu = 1/e that folds over, and the trend picks the side. NaN if there is no root.
     */
    public double exact(double ei, double vp, double rho, double trend) {
        double y = rigidity(vp, rho) * shearTerm(ei, vp, rho);
        boolean lower = y < 0 && rigidity(trend, rho) < 1 / Math.E;
        return shearVelocity(Math.exp(lower ? LambertW.lower(y) : LambertW.principal(y)), rho);
    }

    /** Equation 14: the factor by which a small relative error in the impedance grows in Vs. */
    public double gain(double k) {
        return 1 / (8 * k * sin2);
    }

    /** That factor for {@link #exact}, in which k moves with Vs. It is infinite at the fold. */
    public double exactGain(double vp, double vs, double rho) {
        return gain(k(vp, vs)) / Math.abs(1 + Math.log(rigidity(vs, rho)));
    }

    /** Whether a solid can have these velocities without a negative Poisson's ratio. The softest mud has ten times the least Vs allowed. */
    public static boolean isPossible(double vp, double vs) {
        return vp > 0 && vs > vp / 1000 && 2 * vs * vs < vp * vp;
    }

    private double withoutShear(double vp, double rho) {
        return vpExponent * Math.log(vp / vp0) + Math.log(rho / rho0);
    }

    /** k ln(mu). */
    private double shearTerm(double ei, double vp, double rho) {
        return ei > 0 && vp > 0 && rho > 0
                ? (withoutShear(vp, rho) - Math.log(ei / (vp0 * rho0))) / (4 * sin2)
                : Double.NaN;
    }

    private double rigidity(double velocity, double rho) {
        return rho * velocity * velocity / (rho0 * vs0 * vs0);
    }

    private double shearVelocity(double rigidity, double rho) {
        return vs0 * Math.sqrt(rigidity * rho0 / rho);
    }
}
