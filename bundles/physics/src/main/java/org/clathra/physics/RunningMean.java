package org.clathra.physics;

/** A centred running mean that keeps gaps as gaps. */
public final class RunningMean {
    private RunningMean() {}

    /** Near an end or a NaN the window holds what is there. An even window reaches one sample further up than down. */
    public static double[] of(double[] values, int window) {
        double[] means = new double[values.length];
        double sum = 0;
        int count = 0;
        int ahead = (window - 1) / 2;
        for (int newest = 0; newest < values.length + ahead; newest++) {
            if (newest < values.length && !Double.isNaN(values[newest])) {
                sum += values[newest];
                count++;
            }
            if (newest >= window && !Double.isNaN(values[newest - window])) {
                sum -= values[newest - window];
                count--;
            }
            if (newest >= ahead) {
                means[newest - ahead] = Double.isNaN(values[newest - ahead]) ? Double.NaN : sum / count;
            }
        }
        return means;
    }
}
