package org.clathra.physics.logs;

import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Gaps;
import org.clathra.physics.signal.Stretch;

/** Mends a density log where the hole is wide. There the tool reads drilling fluid, which would pass for a strong reflector and for hydrate. */
public final class Washouts {
    /** In m: the hole's gauge is its narrowest tenth within so far, as the bit may change. */
    private static final double REACH = 50;

    /** In inches over gauge: the density is good up to the first, and is wholly replaced from the second. */
    private static final double GOOD = 0.3;

    private static final double BAD = 1.5;

    /** A caliper that reads under so many inches, and under this share of its median, is closed or inside the pipe. */
    private static final double CLOSED = 7;

    private static final double CLOSED_SHARE = 0.7;

    private Washouts() {}

    /** The caliper, in inches, without the readings that are not of the open hole. */
    public static double[] inOpenHole(double[] caliper) {
        double least = Math.min(CLOSED, CLOSED_SHARE * Statistics.median(caliper));
        return Curves.where(caliper, i -> caliper[i] >= least);
    }

    /**
     * The density, raised toward that of the good hole above and below. It is never lowered, and at least half of the hole counts as good.
     *
     * @param depth in m
     * @param caliper in inches; NaN counts as good hole
     */
    public static double[] mended(double[] depth, double[] density, double[] caliper) {
        double[] excess = overGauge(depth, caliper);
        double good = Math.max(GOOD, Statistics.median(excess));
        double[] kept = Curves.where(density, i -> !(excess[i] > good));
        double[] bridged = Gaps.held(kept);
        for (Stretch gap : Gaps.inner(kept)) {
            for (int i = gap.from(); i < gap.to(); i++) {
                bridged[i] +=
                        (kept[gap.to()] - kept[gap.from() - 1]) * (i - gap.from() + 1) / (gap.to() - gap.from() + 1);
            }
        }
        return Curves.of(
                density.length,
                i -> excess[i] > good && bridged[i] > density[i]
                        ? density[i] + Math.min(1, (excess[i] - good) / (BAD - GOOD)) * (bridged[i] - density[i])
                        : density[i]);
    }

    /** In inches: by how much the hole is wider than its gauge. */
    public static double[] overGauge(double[] depth, double[] readings) {
        double[] caliper = inOpenHole(readings);
        double[] excess = new double[depth.length];
        double gauge = Double.NaN;
        double takenAt = Double.NaN;
        for (int i = 0; i < depth.length; i++) {
            if (!(Math.abs(depth[i] - takenAt) < REACH / 5)) {
                gauge = Statistics.percentile(LogFilters.around(depth, caliper, i, REACH), 10);
                takenAt = depth[i];
            }
            excess[i] = caliper[i] - gauge;
        }
        return excess;
    }
}
