package org.clathra.physics.seismic;

import java.io.Serializable;

/**
 * A cube that gives the frequencies below the stack's.
 *
 * @param isImpedance whether it holds acoustic impedance, and not velocity
 * @param error relative, of its mean over about 150 ms
 */
public record SlowCube(boolean isImpedance, double error) implements Serializable {}
