package org.clathra.physics.numerics;

/** Finds the root of a steadily rising function for many samples at once, by a fixed number of secant steps. Give each thread its own. */
public final class SecantLanes {
    /** Keeps a step finite once two guesses agree. */
    private static final double TINY = 1e-16;

    private final Lanes lanes;
    private final float[] before;
    private final float[] valueBefore;
    private final float[] value;
    private final float[] step;

    /** Fills the function's values at some guesses. */
    public interface Rising {
        void at(float[] guesses, float[] values);
    }

    public SecantLanes(Lanes lanes) {
        this.lanes = lanes;
        before = lanes.newArray();
        valueBefore = lanes.newArray();
        value = lanes.newArray();
        step = lanes.newArray();
    }

    /**
     * Starts from the straight line between two ends, at which the caller has the function's values. The function is last called with the roots, so
     * whatever it leaves behind belongs to them. A root is NaN unless the function there is nearer 0 than a share of its rise between the ends.
     */
    public void solve(
            Rising function, double[] ends, float[] atLow, float[] atHigh, int steps, double tolerance, float[] roots) {
        lanes.fill(ends[1], before);
        lanes.copy(atHigh, valueBefore);
        lanes.fill(ends[0], roots);
        lanes.copy(atLow, value);
        for (int k = 0; k < steps; k++) {
            float[] rise = lanes.minus(value, valueBefore, valueBefore);
            lanes.times(lanes.times(lanes.minus(roots, before, step), rise, step), value, step);
            lanes.over(step, lanes.product(1, rise, rise, TINY, rise), step);
            lanes.copy(roots, before);
            lanes.copy(value, valueBefore);
            lanes.clamp(lanes.minus(roots, step, roots), ends[0], ends[1], roots);
            function.at(roots, value);
        }
        lanes.doubtUnless(
                lanes.plus(
                        lanes.sum(tolerance, atHigh, -tolerance, atLow, 0, step),
                        lanes.size(-1, value, 0, value),
                        step),
                roots);
    }
}
