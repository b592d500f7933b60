package org.clathra.physics;

/** Velocities and density from what a sediment is made of. Implementations are immutable. */
@FunctionalInterface
public interface RockModel {
    /**
     * Computes one sample.
     *
     * @param clay as a fraction of the grains
     * @param pressure the effective pressure in MPa
     */
    void evaluate(double porosity, double saturation, double clay, double pressure, Elastic result);
}
