package org.clathra.physics.signal;

import org.apache.commons.math3.stat.StatUtils;

/** Finds where the level of a curve changes. */
public final class ChangePoint {
    private ChangePoint() {}

    /** The first sample of the lower part, where a curve with no gaps is best parted into a higher level above and a lower one below; 0 if nowhere. */
    public static int drop(double[] curve) {
        double mean = StatUtils.mean(curve);
        double sum = 0;
        double best = 0;
        int step = 0;
        for (int k = 1; k < curve.length; k++) {
            sum += curve[k - 1] - mean;
            double score = sum / Math.sqrt((double) k * (curve.length - k));
            if (score > best) {
                best = score;
                step = k;
            }
        }
        return step;
    }
}
