package org.clathra.physics.seismic;

/**
 * The shape of a bed, of height 1. It has a sharp top, and is whole from the sample {@code top} to the sample {@code base}.
 *
 * @param fading the samples over which it dies out below its base; 1 is a sharp edge
 */
record Bed(int top, int base, int fading) {
    /** The first sample below it. */
    int end() {
        return base + fading;
    }

    /** Its product with a trace, from that trace summed twice. The second difference of a bed is zero except at its four corners. */
    double product(double[] summedTwice) {
        return product(summedTwice, top, base, end(), 1.0 / fading);
    }

    /** The same for a bed that is not made. The slope is one over its fading. */
    static double product(double[] summedTwice, int top, int base, int end, double slope) {
        return summedTwice[top - 1] - summedTwice[top] + (summedTwice[end] - summedTwice[base]) * slope;
    }

    void addTo(double[] anomaly, double height) {
        for (int i = top; i < end(); i++) {
            anomaly[i] += height * Math.min(1, (double) (end() - i) / fading);
        }
    }
}
