package org.clathra.physics;

/** An uncertain saturation in four numbers. */
public interface Estimate {
    /** How many standard deviations a normal distribution's 90th percentile lies above its mean. */
    double DEVIATIONS_TO_90_PERCENT = 1.2816;

    double mean();

    double deviation();

    /** The 10th percentile. */
    double low();

    /** The 90th percentile. */
    double high();
}
