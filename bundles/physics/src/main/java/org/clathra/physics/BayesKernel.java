package org.clathra.physics;

import org.clathra.physics.bayes.MeanPlane;

/**
 * The mean of a {@link BayesTable} for many samples at once. Give each thread its own.
 *
 * @deprecated It was exported by accident; use {@link BayesTable.Reader}, or the calculator hydrate-bayes. It keeps working.
 */
@Deprecated
public final class BayesKernel {
    private final MeanPlane plane;

    /** Hears of each sample that is free gas, whose mean is 0, or is unexplained, whose mean is NaN. */
    @FunctionalInterface
    public interface Doubts {
        void at(int sample, BayesInversion.Outcome outcome);
    }

    /** Velocities are in a unit of which so many make 1 km/s. */
    public BayesKernel(BayesTable table, double unitsPerKm, int capacity) {
        plane = new MeanPlane(table, unitsPerKm, capacity);
    }

    /** A sample that lacks an input gets NaN, and is no doubt. */
    public void invert(
            float[] vp, float[] phi, float[] clay, float[] pressure, float[] mean, int count, Doubts doubts) {
        plane.invert(vp, phi, clay, pressure, mean, count, doubts::at);
    }
}
