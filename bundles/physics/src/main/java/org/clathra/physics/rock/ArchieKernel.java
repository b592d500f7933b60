package org.clathra.physics.rock;

import org.clathra.physics.Archie;
import org.clathra.physics.Saturation;
import org.clathra.physics.numerics.Lanes;

/** {@link Archie#saturation}, tuned: in floats, and good to about 1e-5. A sample beyond the reach of {@link Lanes} goes to the plain form. Give each thread its own. */
public final class ArchieKernel {
    /** Of Rw over Rt, and of the porosity. */
    private static final double TYPICAL_RATIO = 0.05;

    private static final double TYPICAL_POROSITY = 0.3;

    /** In ln(1 - c): a little beyond the two ends of the saturation. */
    private static final double FULLEST = -5;

    private static final double EMPTIEST = 0.1;

    private final Archie archie;
    private final Lanes lanes;
    private final float[] work;

    public ArchieKernel(Archie archie, int capacity) {
        this.archie = archie;
        lanes = new Lanes(capacity);
        work = lanes.newArray();
    }

    /** The logarithm of R0 over Rt. It uses one more array to work in. */
    static float[] logBaseline(
            Lanes lanes, Archie archie, float[] rt, float[] phi, float[] rw, float[] work, float[] out) {
        lanes.wideLog(lanes.over(rw, rt, out), TYPICAL_RATIO, out);
        return lanes.sum(1, out, -archie.m(), lanes.wideLog(phi, TYPICAL_POROSITY, work), Math.log(archie.a()), out);
    }

    static float[] saturation(Lanes lanes, Archie archie, float[] logBaseline, float[] out) {
        lanes.clamp(lanes.linear(1 / archie.n(), logBaseline, 0, out), FULLEST, EMPTIEST, out);
        return lanes.clamp(lanes.linear(-1, lanes.exp(1, out, out), 1, out), 0, Saturation.MAX, out);
    }

    public void invert(float[] rt, float[] phi, float[] rw, float[] c, int count) {
        lanes.use(count);
        saturation(lanes, archie, logBaseline(lanes, archie, rt, phi, rw, work, c), c);
        for (int i = 0; i < count; i++) {
            if (Float.isNaN(c[i]) && !Float.isNaN(rt[i] + phi[i])) {
                c[i] = (float) archie.saturation(rt[i], phi[i], rw[i]);
            }
        }
    }
}
