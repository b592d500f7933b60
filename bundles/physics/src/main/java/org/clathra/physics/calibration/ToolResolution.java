package org.clathra.physics.calibration;

import java.io.Serializable;
import org.clathra.physics.Saturation;
import org.clathra.physics.SiteLogs;
import org.clathra.physics.signal.Curves;

/**
 * The lengths of hole, in m, over which the tools average. Resistivity is taken as the sharpest log, so it shows how thin a bed is, and
 * so how much of the bed's effect the other tools can see.
 *
 * @param sonic the span of its receivers
 * @param nuclear of density and gamma ray
 */
public record ToolResolution(double sonic, double nuclear) implements Serializable {
    public static final ToolResolution USUAL = new ToolResolution(1.5, 0.5);

    /**
     * At each sample, the mean water saturation within a tool's window over the sample's own. By Archie's law it depends on the resistivities
     * alone, whatever the baseline is. It is 1 in a thick bed, and above 1 in a thin resistive one.
     */
    static double[] dilution(SiteLogs logs, double window, double n) {
        double[] depth = logs.depth();
        double[] water = Curves.of(logs.size(), i -> logs.isUsable(i) ? Math.pow(logs.rt()[i], -1 / n) : Double.NaN);
        return Curves.of(logs.size(), i -> {
            double sum = water[i];
            double weights = 1;
            for (int side = -1; side <= 1; side += 2) {
                // Where the depth falls back, another trace begins.
                for (int k = i + side;
                        k >= 0 && k < depth.length && side * (depth[k] - depth[k - side]) > 0;
                        k += side) {
                    double weight = 1 - Math.abs(depth[k] - depth[i]) / window;
                    if (weight <= 0) {
                        break;
                    }
                    sum += Double.isNaN(water[k]) ? 0 : weight * water[k];
                    weights += Double.isNaN(water[k]) ? 0 : weight;
                }
            }
            return Double.isNaN(sum) ? 1 : sum / weights / water[i];
        });
    }

    /** The saturation that a tool sees around a sample which has this one. */
    static double seen(double saturation, double dilution) {
        return Math.max(0, Math.min(Saturation.MAX, 1 - (1 - saturation) * dilution));
    }
}
