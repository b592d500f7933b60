package org.clathra.physics.seismic;

/**
 * The hydrate of one trace, by sample. The saturations are shares of the pores.
 *
 * @param anomaly what the beds add to ln(impedance)
 * @param vp in m/s, with the beds in it
 * @param low the low case, and {@code high} the high one: they sum to the survey's P10 and P90
 * @param leanOfCube the share of the lean part that rests on a velocity cube
 * @param unlikeWells the probability, by that cube, that the lean hydrate here is nothing like that of the wells
 */
public record TraceEstimate(
        double[] anomaly,
        double[] stable,
        double[] porosity,
        double[] vp,
        double[] rich,
        double[] lean,
        double[] low,
        double[] high,
        double[] deviation,
        double[] probability,
        double leanOfCube,
        double unlikeWells) {
    /** With every saturation at 0, to be filled. */
    static TraceEstimate barren(
            double[] anomaly, double[] stable, double[] porosity, double[] vp, double leanOfCube, double unlikeWells) {
        int size = vp.length;
        return new TraceEstimate(
                anomaly,
                stable,
                porosity,
                vp,
                new double[size],
                new double[size],
                new double[size],
                new double[size],
                new double[size],
                new double[size],
                leanOfCube,
                unlikeWells);
    }

    /** In m3/m2: the hydrate that a saturation stands for, over the samples that have one. The interval is in ms. */
    public double volume(double[] saturation, double interval) {
        return volume(saturation, porosity, vp, interval);
    }

    static double volume(double[] saturation, double[] porosity, double[] vp, double interval) {
        double sum = 0;
        for (int i = 0; i < saturation.length; i++) {
            double amount = saturation[i] * porosity[i] * vp[i];
            sum += amount > 0 ? amount : 0;
        }
        return sum * interval / 2000;
    }
}
