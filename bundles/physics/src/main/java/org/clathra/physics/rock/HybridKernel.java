package org.clathra.physics.rock;

import org.clathra.physics.numerics.Lanes;

/**
 * The original and the decomposed inversion of elastic impedance with a k for each sample, tuned: in floats, and good to about 1e-5 times
 * the gain. It leaves NaN where a sample is beyond the reach of {@link Lanes}. Give each thread its own.
 *
 * <p>With T = k ln(mu), which the impedance gives, both are Vs = V exp((T - K ln(mu at V)) / 2k). In the original formula V is the velocity at which mu is 1,
 * so that K drops out. In the decomposed one V is the trend, K is the impedance's own k at it, and k is k*.
 */
public final class HybridKernel {
    /** In m/s, g/cm3 and their product: about which the logarithms are taken. */
    private static final double TYPICAL_VP = 2500;

    private static final double TYPICAL_VS = 700;
    private static final double TYPICAL_DENSITY = 2;

    private final double vp0;
    private final double vs0;
    private final double rho0;
    private final double sin2;
    private final double tan2;
    private final Lanes lanes;
    private final float[] term;
    private final float[] work;

    /** The arguments are those of the plain form, with velocities in m/s. */
    public HybridKernel(double angle, double vp0, double vs0, double rho0, int capacity) {
        this.vp0 = vp0;
        this.vs0 = vs0;
        this.rho0 = rho0;
        sin2 = Math.pow(Math.sin(Math.toRadians(angle)), 2);
        tan2 = Math.pow(Math.tan(Math.toRadians(angle)), 2);
        lanes = new Lanes(capacity);
        term = lanes.newArray();
        work = lanes.newArray();
    }

    /** The V of the original formula. */
    public float reference(float rho) {
        return (float) (vs0 * Math.sqrt(rho0 / rho));
    }

    /** Each sample's V, K and k. */
    public record Starts(float[] velocity, float[] ownK, float[] k) {}

    public void invert(float[] ei, float[] vp, float[] rho, Starts from, float[] vs, int count) {
        lanes.use(count);
        lanes.log(lanes.over(lanes.times(vp, rho, term), ei, term), 1, term);
        lanes.sum(
                1 / (4 * sin2),
                term,
                tan2 / (4 * sin2),
                lanes.log(vp, TYPICAL_VP, work),
                tan2 / (4 * sin2) * Math.log(TYPICAL_VP / vp0),
                term);
        double typical = TYPICAL_VS * Math.sqrt(TYPICAL_DENSITY);
        lanes.log(lanes.times(lanes.root(rho, work), from.velocity(), work), typical, work);
        lanes.linear(-2, work, -2 * Math.log(typical / (vs0 * Math.sqrt(rho0))), work);
        lanes.over(lanes.timesPlus(work, from.ownK(), term, term), from.k(), term);
        lanes.times(lanes.exp(0.5, term, term), from.velocity(), vs);
    }
}
