package org.clathra.physics;

/** An uncertain saturation in four numbers. */
public interface Estimate {
    double mean();

    double deviation();

    /** The 10th percentile. */
    double low();

    /** The 90th percentile. */
    double high();
}
