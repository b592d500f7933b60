package org.clathra.physics;

import java.io.Serializable;

/**
 * How a well's logs are put into the terms of the self-calibration. Each of ln Rt, ln Vp and ln Vs is measured from its
 * textbook water-bearing value.
 *
 * @param n Archie's saturation exponent, as the textbook has it
 */
public record SiteFrame(
        double depth, double depthVariance, double porosity, double gammaRay, double gammaRange, double n)
        implements Serializable {
    public static final int RT = 0;
    public static final int VP = 1;
    public static final int VS = 2;

    public static final double TEXTBOOK_M = 2;
}
