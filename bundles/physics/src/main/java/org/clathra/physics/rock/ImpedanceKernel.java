package org.clathra.physics.rock;

import java.util.Arrays;
import org.clathra.physics.numerics.FloatSeries;

/** {@link org.clathra.physics.ElasticImpedance#of} for many floats, in loops that Java vectorises. Give each thread its own. */
public final class ImpedanceKernel {
    private final float vp0;
    private final float vs0;
    private final float rho0;
    private final float vpExponent;
    private final float shearFactor;
    private final double constantK;
    private final FloatSeries series;
    private final float[] logVp;
    private final float[] logVs;
    private final float[] logRho;
    private final float[] k;

    /** The angle is in degrees. A k of NaN is each sample's own (Vs/Vp)^2. */
    public ImpedanceKernel(double angle, double vp0, double vs0, double rho0, double k, int capacity) {
        this.vp0 = (float) vp0;
        this.vs0 = (float) vs0;
        this.rho0 = (float) rho0;
        vpExponent = (float) (1 + Math.pow(Math.tan(Math.toRadians(angle)), 2));
        shearFactor = (float) (4 * Math.pow(Math.sin(Math.toRadians(angle)), 2));
        constantK = k;
        series = new FloatSeries(capacity);
        logVp = new float[capacity];
        logVs = new float[capacity];
        logRho = new float[capacity];
        this.k = new float[capacity];
        Arrays.fill(this.k, (float) k);
    }

    /** The inputs are positive or NaN. */
    public void compute(float[] vp, float[] vs, float[] rho, float[] ei, int count) {
        if (Double.isNaN(constantK)) {
            fillOwnK(vp, vs, count);
        }
        series.logarithms(vp, vp0, logVp, count);
        series.logarithms(vs, vs0, logVs, count);
        series.logarithms(rho, rho0, logRho, count);
        for (int i = 0; i < count; i++) {
            logVp[i] = vpExponent * logVp[i] + logRho[i] - shearFactor * k[i] * (logRho[i] + 2 * logVs[i]);
        }
        series.exponentials(logVp, vp0 * rho0, ei, count);
    }

    private void fillOwnK(float[] vp, float[] vs, int count) {
        for (int i = 0; i < count; i++) {
            float ratio = vs[i] / vp[i];
            k[i] = ratio * ratio;
        }
    }
}
