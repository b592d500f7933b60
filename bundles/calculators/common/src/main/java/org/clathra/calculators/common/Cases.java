package org.clathra.calculators.common;

import java.util.Map;
import java.util.Optional;
import org.clathra.api.Port;
import org.clathra.api.Setup;

/** How a calculator tells gas-in-place that its low and high cases are those of the whole survey, and not of each sample. */
public final class Cases {

    /** The tags of such a low case. */
    public static final Map<String, String> OF_TOTAL = Map.of("percentile", "of-total");

    private Cases() {}

    public static boolean areOfTotal(Setup setup, Port low) {
        return setup.tags(low).entrySet().containsAll(OF_TOTAL.entrySet());
    }

    /** The tag by which a part of a saturation says what it rests on, in a few words. */
    public static Map<String, String> restingOn(String source) {
        return Map.of("rests-on", source);
    }

    public static Optional<String> restsOn(Setup setup, Port part) {
        return setup.has(part) ? Optional.ofNullable(setup.tags(part).get("rests-on")) : Optional.empty();
    }
}
