package org.clathra.physics.picking;

import java.io.Serializable;
import java.util.Optional;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Sampling;
import org.clathra.physics.signal.Stretch;

/**
 * The times below the sea floor at which a BSR could lie. They are counted in steps, and stretched with the water depth, so that a BSR under one
 * gradient stays at one step however the sea floor slopes.
 *
 * @param first the time of step 0 at the survey's usual water depth, in ms below the sea floor
 * @param stretches against the sea floor's time, at every {@link #TABLE_STEP} ms; 0 where hydrate cannot be stable
 * @param sought the steps at which a BSR may be picked. Those around them show what is usual, and which way the strata run
 */
public record BsrWindow(double first, int count, double[] stretches, Stretch sought) implements Serializable {
    /** In ms. A BSR shows best below about 100 Hz, so finer data are smoothed to this. */
    public static final double STEP = 2;

    /** In ms: nearer the sea floor than this, its own reflection hides a BSR. */
    private static final double SHALLOWEST = 50;

    /** In ms: strata cannot be followed at the edge of a window, so nothing is picked this near it. */
    private static final double EDGE = 30;

    /** In ms: where the record allows, a window reaches this far beyond what is sought. */
    private static final double CONTEXT = 200;

    private static final double DEEPEST = 1300;

    /** In ms: the sea floor's multiple has a BSR's polarity, and crosses the strata too, so this much around it is left out. */
    private static final double AROUND_MULTIPLE = 35;

    private static final double TABLE_STEP = 50;
    private static final double LATEST_SEAFLOOR = 12_000;

    /** In degC/km. */
    private static final double USUAL_GRADIENT = 50;

    /** Beyond these a wavelet would be too distorted to compare with its neighbours. */
    private static final double LEAST_STRETCH = 0.3;

    private static final double MOST_STRETCH = 2.5;

    /**
     * Empty if no gradient leaves room for a BSR.
     *
     * @param seafloorTime the survey's usual one, in ms
     * @param temperature of the sea floor there; it is taken to change with depth as in the open ocean
     * @param lowest the least gradient to allow for, in degC/km
     * @param longest in ms, the most of the record that lies below the sea floor
     */
    public static Optional<BsrWindow> of(
            MarineColumn sea, double seafloorTime, double temperature, double lowest, double highest, double longest) {
        double water = sea.waterDepth(seafloorTime);
        double usual = water > 0 ? sea.delayOfBase(water, temperature, USUAL_GRADIENT) : 0;
        if (!(usual > 0)) {
            return Optional.empty();
        }
        double top = Math.max(SHALLOWEST + EDGE, sea.delayOfBase(water, temperature, highest));
        double base = Math.min(Math.min(DEEPEST, longest - EDGE), sea.delayOfBase(water, temperature, lowest));
        double first = Math.max(SHALLOWEST, top - CONTEXT);
        double last = Math.min(longest, base + CONTEXT);
        double[] stretches = Curves.of((int) (LATEST_SEAFLOOR / TABLE_STEP), k -> {
            double other = sea.waterDepth(k * TABLE_STEP);
            double there = temperature + MarineColumn.usualTemperature(other) - MarineColumn.usualTemperature(water);
            return Math.min(MOST_STRETCH, sea.delayOfBase(other, there, USUAL_GRADIENT) / usual);
        });
        return base < top + STEP
                ? Optional.empty()
                : Optional.of(new BsrWindow(
                        first, (int) ((last - first) / STEP), stretches, new Stretch((int) ((top - first) / STEP), (int)
                                ((base - first) / STEP))));
    }

    /** NaN where the water is too shallow for a BSR. */
    double stretch(double seafloorTime) {
        double stretch = new Sampling(0, TABLE_STEP, stretches.length).at(stretches, seafloorTime);
        return stretch >= LEAST_STRETCH ? stretch : Double.NaN;
    }

    /** In ms below the sea floor. */
    public double delay(double step, double seafloorTime) {
        return stretch(seafloorTime) * (first + STEP * step);
    }

    public double step(double delay, double seafloorTime) {
        return (delay / stretch(seafloorTime) - first) / STEP;
    }

    static boolean isHidden(double delay, double seafloorTime) {
        return delay < SHALLOWEST - STEP || Math.abs(delay - seafloorTime) < AROUND_MULTIPLE;
    }
}
