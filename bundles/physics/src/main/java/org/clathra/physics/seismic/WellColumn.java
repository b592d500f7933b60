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
        double[] weights = Curves.of(wells.size(), k -> {
            StackTrace.Place well = wells.get(k).place();
            double distance = Math.hypot(well.x() - place.x(), well.y() - place.y());
            return 1 / (NEAR * NEAR + Math.pow(Double.isNaN(distance) ? OUTSIDE : distance, 2));
        });
        return new Trends(
                place,
                blend(wells.stream().map(Trends::porosity).toList(), weights),
                blend(wells.stream().map(Trends::vp).toList(), weights),
                blend(wells.stream().map(Trends::ofCube).toList(), weights),
                LeanColumn.blend(wells.stream().map(Trends::lean).toList(), weights));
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
