package org.clathra.calculators.common;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clathra.api.Numbers;
import org.clathra.api.Setup;
import org.clathra.physics.Seawater;

/**
 * What the user said of the site. It travels as tags of {@code p_stable}, so that a calculator can use it without asking again.
 *
 * @param waterDepth in m; 0 onshore
 * @param datum what the vertical depth reads at the sea floor, in m
 * @param gradient in degC/km
 * @param salinity in parts per thousand
 */
public record StatedSite(
        double waterDepth, double datum, double seafloorTemperature, double gradient, double salinity, boolean hasBsr)
        implements Serializable {
    private static final List<String> NUMBERS =
            List.of("water-depth", "seafloor-depth", "seafloor-temperature", "gradient", "salinity");
    private static final String BASE = "base";

    public Map<String, String> tags() {
        double[] values = {waterDepth, datum, seafloorTemperature, gradient, salinity};
        Map<String, String> tags = new HashMap<>(Map.of(BASE, hasBsr ? "bsr" : "gradient"));
        IntStream.range(0, values.length).forEach(k -> tags.put(NUMBERS.get(k), Numbers.rounded(values[k], 7)));
        return tags;
    }

    /** Empty where no site was given, or where {@code p_stable} comes from elsewhere. */
    public static Optional<StatedSite> of(Setup setup) {
        Map<String, String> tags = setup.tags(StabilityMask.P_STABLE);
        double[] values = NUMBERS.stream()
                .flatMapToDouble(name -> Numbers.parse(tags.getOrDefault(name, "")).stream())
                .toArray();
        return values.length < NUMBERS.size()
                ? Optional.empty()
                : Optional.of(new StatedSite(values[0], values[1], values[2], values[3], values[4], endsAtBsr(setup)));
    }

    /** Whether the stability zone ends at a BSR: one that was picked, or one whose depth was stated. */
    public static boolean endsAtBsr(Setup setup) {
        return "bsr".equals(setup.tags(StabilityMask.P_STABLE).get(BASE));
    }

    /** Under the sea the temperature is a straight line and the pore water is sea water. Onshore, neither can be assumed. */
    public boolean isMarine() {
        return waterDepth > 0;
    }

    /** In ohm.m at a vertical depth in m, for a marine site; NaN above the sea floor. */
    public double rw(double depth) {
        return depth < datum
                ? Double.NaN
                : new Seawater().resistivity(seafloorTemperature + gradient * (depth - datum) / 1000, salinity, 0);
    }
}
