package org.clathra.physics.calibration;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.clathra.physics.SiteLogs;
import org.clathra.physics.Statistics;
import org.clathra.physics.numerics.Student;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Sampling;

/** The slow fall of porosity with depth. The textbook's effect of porosity is believed for this, but not for each wiggle of the log. */
record PorosityTrend(Sampling knots, double[] values, double scatter) implements Serializable {
    /** In m. */
    private static final double REACH = 100;

    /** A local straight line, refitted with less weight on what lies far from it. All of the samples are usable. */
    static PorosityTrend of(SiteLogs logs, Sampling knots) {
        double[] depth = logs.depth();
        double[] logPhi = Arrays.stream(logs.porosity()).map(Math::log).toArray();
        double[] values = new double[knots.count()];
        Arrays.fill(values, Statistics.median(logPhi));
        for (int round = 0; round < 3; round++) {
            double[] trust = IntStream.range(0, depth.length)
                    .mapToDouble(i -> 1 / Math.hypot(0.05, logPhi[i] - knots.at(values, depth[i])))
                    .toArray();
            Arrays.setAll(values, knot -> localLine(depth, logPhi, trust, knots.position(knot)));
        }
        double typical =
                Statistics.median(Curves.of(depth.length, i -> Math.abs(logPhi[i] - knots.at(values, depth[i]))));
        return new PorosityTrend(knots, values, typical / Student.QUARTILE);
    }

    private static double localLine(double[] depth, double[] values, double[] trust, double centre) {
        double count = 0;
        double sumX = 0;
        double sumY = 0;
        double sumXx = 0;
        double sumXy = 0;
        for (int i = 0; i < depth.length; i++) {
            double x = (depth[i] - centre) / REACH;
            double near = 1 / (1 + x * x);
            double weight = trust[i] * near * near * near;
            count += weight;
            sumX += weight * x;
            sumY += weight * values[i];
            sumXx += weight * x * x;
            sumXy += weight * x * values[i];
        }
        // The slope is damped, so that a short log has a level trend.
        double slope = (sumXy - sumX * sumY / count) / (sumXx - sumX * sumX / count + 0.05 * count);
        return (sumY - slope * sumX) / count;
    }

    double at(double depth) {
        return Math.min(0.95, Math.exp(knots.at(values, depth)));
    }
}
