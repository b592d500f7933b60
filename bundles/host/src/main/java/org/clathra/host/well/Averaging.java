package org.clathra.host.well;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.Quantity;
import org.clathra.formats.Curve;
import org.clathra.host.names.Mnemonics;

/** Keeps impossible readings out of averages, where they would pass for real ones. */
final class Averaging {
    private static final Set<String> ALWAYS_POSITIVE = Stream.of(
                    Quantity.P_VELOCITY, Quantity.S_VELOCITY, Quantity.DENSITY, Quantity.RESISTIVITY, Quantity.POROSITY)
            .map(Quantity::id)
            .collect(Collectors.toUnmodifiableSet());

    private Averaging() {}

    /** Whether a curve is one of the logs that saturation is computed from. */
    static boolean isMainLog(Curve curve, Mnemonics mnemonics) {
        List<Mnemonics.Match> matches = mnemonics.matches(curve.name(), curve.description()).stream()
                .filter(match -> !mnemonics.hasForeignUnit(match.quantity(), curve))
                .toList();
        return !matches.isEmpty() && matches.stream().allMatch(match -> ALWAYS_POSITIVE.contains(match.quantity()));
    }

    /** The values, with NaN for a zero or negative one in a log that cannot have any. */
    static double[] blankImpossible(Curve curve, Mnemonics mnemonics) {
        return isMainLog(curve, mnemonics)
                ? Arrays.stream(curve.values())
                        .map(value -> value > 0 ? value : Double.NaN)
                        .toArray()
                : curve.values();
    }
}
