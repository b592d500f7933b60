package org.clathra.physics.rock;

import org.clathra.physics.Material;
import org.clathra.physics.Sediment;
import org.clathra.physics.ShearPrediction;
import org.clathra.physics.numerics.Lanes;
import org.clathra.physics.numerics.SecantLanes;

/** {@link ShearPrediction#byConsolidation}, tuned: in floats, and good to about 1e-4 of Vs. A sample that it does not settle goes to the plain form. Give each thread its own. */
public final class ConsolidationKernel {
    private static final int STEPS = 7;
    private static final double TOLERANCE = 2e-6;
    private static final double[] ENDS = {0, 1};

    /** Vs goes with the root of the firmness, so in a looser frame than this the rounding of floats would show. */
    private static final float LOOSEST = 3e-3f;

    private final Sediment sediment;
    private final Material grains;
    private final ShearPrediction plain;
    private final double unitsPerKm;
    private final Lanes lanes;
    private final SecantLanes solver;
    private final float[] solidBulk;
    private final float[] solidShear;
    private final float[] wanted;
    private final float[] solidShare;
    private final float[] ofFluid;
    private final float[] dryShear;
    private final float[] atLoosest;
    private final float[] atFirmest;
    private final float[] firmness;
    private final float[] one;
    private final float[] other;

    /** The first two are as in the plain form. The velocities read {@code unitsPerKm} for 1 km/s. */
    public ConsolidationKernel(Sediment sediment, Material grains, double unitsPerKm, int capacity) {
        this.sediment = sediment;
        this.grains = grains;
        this.unitsPerKm = unitsPerKm;
        plain = new ShearPrediction(sediment, grains);
        lanes = new Lanes(capacity);
        solver = new SecantLanes(lanes);
        solidBulk = lanes.newArray();
        solidShear = lanes.newArray();
        wanted = lanes.newArray();
        solidShare = lanes.newArray();
        ofFluid = lanes.newArray();
        dryShear = lanes.newArray();
        atLoosest = lanes.newArray();
        atFirmest = lanes.newArray();
        firmness = lanes.newArray();
        one = lanes.newArray();
        other = lanes.newArray();
    }

    public void predict(float[] vp, float[] rho, float[] phi, float[] clay, float[] vs, int count) {
        lanes.use(count);
        lanes.fill(grains.bulk(), solidBulk);
        lanes.fill(grains.shear(), solidShear);
        for (int i = 0; i < count; i++) {
            if (i > 0 && clay[i] == clay[i - 1]) {
                solidBulk[i] = solidBulk[i - 1];
                solidShear[i] = solidShear[i - 1];
            } else if (!Float.isNaN(clay[i])) {
                solidBulk[i] = (float) sediment.solidBulk(clay[i], 0);
                solidShear[i] = (float) sediment.solidShear(clay[i], 0);
            }
        }
        lanes.times(lanes.product(1 / (unitsPerKm * unitsPerKm), vp, vp, 0, wanted), rho, wanted);
        lanes.linear(-1, phi, 1, solidShare);
        lanes.times(lanes.linear(1 / sediment.brine().bulk(), solidBulk, -1, ofFluid), phi, ofFluid);
        SecantLanes.Rising excess = (guesses, values) -> excess(phi, guesses, values);
        excess.at(lanes.fill(ENDS[0], firmness), atLoosest);
        excess.at(lanes.fill(ENDS[1], firmness), atFirmest);
        solver.solve(excess, ENDS, atLoosest, atFirmest, STEPS, TOLERANCE, firmness);
        lanes.linear(unitsPerKm, lanes.root(lanes.over(dryShear, rho, vs), vs), 0, vs);
        for (int i = 0; i < count; i++) {
            if (!(firmness[i] > LOOSEST && atFirmest[i] > 0)) {
                vs[i] = plainly(vp[i], rho[i], phi[i], clay[i]);
            }
        }
    }

    public float plainly(float vp, float rho, float phi, float clay) {
        return (float) (unitsPerKm * plain.byConsolidation(vp / unitsPerKm, rho, phi, clay));
    }

    /** The P modulus less the observed one, at a firmness f of 1 / (1 + x). The dry moduli are multiplied through by f, so that they hold at 0. */
    private void excess(float[] phi, float[] f, float[] out) {
        float[] loose = lanes.times(lanes.linear(-1, f, 1, one), phi, one);
        float[] kept = lanes.times(solidShare, f, out);
        lanes.timesPlus(lanes.linear(-1, f, 2, other), loose, f, other);
        lanes.times(lanes.over(kept, other, dryShear), solidShear, dryShear);
        float[] dryShare = lanes.over(kept, lanes.plus(f, loose, one), one);
        float[] biot = lanes.linear(-1, dryShare, 1, other);
        lanes.timesPlus(lanes.over(biot, lanes.plus(biot, ofFluid, out), out), biot, dryShare, out);
        lanes.minus(lanes.times(out, solidBulk, out), wanted, out);
        lanes.sum(1, out, 4.0 / 3, dryShear, 0, out);
    }
}
