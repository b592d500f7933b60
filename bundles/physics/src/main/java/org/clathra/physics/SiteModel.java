package org.clathra.physics;

/**
 * What the self-calibration fits. The arrays are not copied.
 *
 * @param terms by log, then by the terms of {@link SiteFrame}
 * @param noise the covariance of the three logarithms about their baselines, in water-bearing sediment
 * @param regimes the shares of the well that are water-bearing, hold a little hydrate, and hold much
 */
record SiteModel(double[][] terms, double[][] noise, double[] regimes) {
    /** A log's departure from the textbook where there is no hydrate. */
    double baseline(int log, double[] covariates) {
        double sum = 0;
        for (int term = 0; term < covariates.length; term++) {
            sum += terms[log][term] * covariates[term];
        }
        return sum;
    }

    /** How many times the textbook's effect hydrate has at this saturation. */
    double strength(int log, double saturation) {
        return terms[log][SiteFrame.STRENGTH] + terms[log][SiteFrame.STRENGTH + 1] * (saturation - 0.5);
    }
}
