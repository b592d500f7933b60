package org.clathra.physics.seismic;

import java.io.Serializable;
import java.util.List;
import org.clathra.physics.signal.Curves;

/**
 * The wells' water-bearing trends, on the samples of the first well's trace. Any other trace looks them up by depth, and blends them by its
 * distance from each well.
 *
 * @param depths of those samples, which never decrease
 */
record WellColumn(double[] depths, List<Trends> wells) implements Serializable {
    /** In m: wells within about this distance of a trace count alike, as each has its own error. One outside the survey is taken to lie at the second. */
    private static final double NEAR = 700;

    private static final double OUTSIDE = 5000;

    /** In m: lean hydrate changes sideways sooner than the trends do, so beside a well it is that well's. */
    private static final double NEAR_FOR_LEAN = 100;

    /**
     * One well's. They are level beyond its logs.
     *
     * @param ofCube the logarithm of what a cube would read with no hydrate or gas; NaN beyond the logs
     */
    record Trends(StackTrace.Place place, double[] porosity, double[] vp, double[] ofCube, LeanColumn lean)
            implements Serializable {}

    /** The blend for one place. */
    Trends at(StackTrace.Place place) {
        if (wells.size() == 1) {
            return wells.get(0);
        }
        double[] weights = weights(place, NEAR);
        return new Trends(
                place,
                blend(wells.stream().map(Trends::porosity).toList(), weights),
                blend(wells.stream().map(Trends::vp).toList(), weights),
                blend(wells.stream().map(Trends::ofCube).toList(), weights),
                LeanColumn.blend(wells.stream().map(Trends::lean).toList(), weights(place, NEAR_FOR_LEAN)));
    }

    private double[] weights(StackTrace.Place place, double near) {
        return Curves.of(wells.size(), k -> 1 / (near * near + Math.pow(distance(wells.get(k), place), 2)));
    }

    /** In m. */
    double distanceToNearest(StackTrace.Place place) {
        return wells.stream().mapToDouble(well -> distance(well, place)).min().orElse(OUTSIDE);
    }

    private static double distance(Trends well, StackTrace.Place place) {
        double distance = Math.hypot(well.place().x() - place.x(), well.place().y() - place.y());
        return Double.isNaN(distance) ? OUTSIDE : distance;
    }

    /** The weighted mean, at each sample, of the curves that have a value there. */
    static double[] blend(List<double[]> curves, double[] weights) {
        double[] sums = new double[curves.get(0).length];
        double[] total = new double[sums.length];
        for (int k = 0; k < weights.length; k++) {
            double[] curve = curves.get(k);
            for (int i = 0; i < sums.length; i++) {
                if (!Double.isNaN(curve[i])) {
                    sums[i] += weights[k] * curve[i];
                    total[i] += weights[k];
                }
            }
        }
        for (int i = 0; i < sums.length; i++) {
            sums[i] /= total[i];
        }
        return sums;
    }

    /** For each sample of a trace, the column's sample at the same depth. */
    int[] rows(StackTrace trace) {
        double[] depth = trace.depth();
        int[] rows = new int[depth.length];
        for (int i = 0, row = 0; i < rows.length; i++) {
            while (row + 1 < depths.length && depth[i] > (depths[row] + depths[row + 1]) / 2) {
                row++;
            }
            rows[i] = row;
        }
        return rows;
    }
}
