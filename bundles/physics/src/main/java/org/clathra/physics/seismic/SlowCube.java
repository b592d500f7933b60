package org.clathra.physics.seismic;

/**
 * A cube that gives the frequencies below the stack's.
 *
 * @param isImpedance whether it holds acoustic impedance, and not velocity
 * @param error relative, of its mean over about 150 ms
 */
public record SlowCube(boolean isImpedance, double error) {
    /** In ms: the deviation of the Gaussian mean that a velocity analysis is good for. */
    static final double RESOLUTION = 50;
}
