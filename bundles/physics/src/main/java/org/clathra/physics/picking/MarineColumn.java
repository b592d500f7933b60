package org.clathra.physics.picking;

import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.clathra.physics.StabilityZone;

/**
 * The sea and the sediment under it, as far as a bare stack needs them: it turns two-way times into depths, and a BSR into a gradient.
 * Times are in ms, depths in m and temperatures in degC. It assumes pure methane and hydrostatic pressure.
 *
 * @param waterVelocity in m/s
 * @param salinity in parts per thousand
 * @param waterDensity in g/cm3
 */
public record MarineColumn(double waterVelocity, double salinity, double waterDensity) implements Serializable {
    public static final MarineColumn USUAL = new MarineColumn(1500, 35, 1.03);

    /** In m: the trend was fitted to about this depth, and its velocity there holds below. */
    private static final double DEEPEST_OF_TREND = 1200;

    private static final double STEP = 4;

    public double waterDepth(double seafloorTime) {
        return waterVelocity * seafloorTime / 2000;
    }

    /** In m/s at a depth below the sea floor, in terrigenous mud and turbidites: Hamilton (1980). */
    public static double trendVelocity(double depth) {
        double km = Math.min(depth, DEEPEST_OF_TREND) / 1000;
        return 1511 + km * (1304 + km * (-741 + km * 257));
    }

    /** The depth at a time below the sea floor. The velocity is given against that time, and the trend stands in where it is NaN. */
    public static double depthAt(double delay, DoubleUnaryOperator velocity) {
        int steps = (int) Math.ceil(delay / STEP);
        double depth = 0;
        for (int k = 0; k < steps; k++) {
            double given = velocity.applyAsDouble((k + 0.5) * delay / steps);
            depth += (Double.isNaN(given) ? trendVelocity(depth + STEP / 2) : given) * delay / steps / 2000;
        }
        return delay >= 0 ? depth : Double.NaN;
    }

    /** A rough mean for the open ocean outside the polar seas. It serves only to bound a search. */
    public static double usualTemperature(double waterDepth) {
        return 2 + 16 * Math.exp(-waterDepth / 500);
    }

    /** The temperature at which hydrate melts at this depth below sea level; NaN where it would melt even in freezing water. */
    public double meltingPoint(double depth) {
        StabilityZone zone = new StabilityZone(0, StabilityZone.COLDEST, 0, 0, 1, salinity, waterDensity);
        return zone.withBaseAt(depth).map(fitted -> fitted.temperature(depth)).orElse(Double.NaN);
    }

    /** In degC/km, for a BSR so far below the sea floor; NaN if hydrate would melt at the sea floor's own temperature. */
    public double gradient(double waterDepth, double depth, double seafloorTemperature) {
        double rise = meltingPoint(waterDepth + depth) - seafloorTemperature;
        return rise > 0 && depth > 0 ? 1000 * rise / depth : Double.NaN;
    }

    /** Its standard error, from independent errors of the depth and of the sea floor's temperature. */
    public double gradientError(
            double waterDepth, double depth, double seafloorTemperature, double depthError, double temperatureError) {
        double byDepth = (gradient(waterDepth, 1.01 * depth, seafloorTemperature)
                        - gradient(waterDepth, depth, seafloorTemperature))
                / (0.01 * depth);
        return Math.hypot(byDepth * depthError, 1000 * temperatureError / depth);
    }

    /** The time below the sea floor at which a gradient puts the base of stability, by the trend; 0 if there is no zone. */
    public double delayOfBase(double waterDepth, double seafloorTemperature, double gradient) {
        double base = new StabilityZone(waterDepth, seafloorTemperature, 0, 0, gradient, salinity, waterDensity).base();
        int steps = (int) Math.ceil(base / STEP);
        return IntStream.range(0, steps)
                .mapToDouble(k -> 2000 * base / steps / trendVelocity((k + 0.5) * base / steps))
                .sum();
    }
}
