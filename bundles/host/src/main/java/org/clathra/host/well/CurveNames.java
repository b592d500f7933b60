package org.clathra.host.well;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.formats.Curve;

/** Finds curves by the names that users type. */
public final class CurveNames {
    /** Before a curve's name: the curve that is 1 where it has been edited. */
    public static final String EDITED = "EDITED_";

    private static final int MOST_LISTED = 40;

    private CurveNames() {}

    /** By exact name, then ignoring case, then by the column's full heading. */
    public static Optional<Curve> find(List<Curve> curves, String name) {
        Stream<Predicate<Curve>> tests = Stream.of(
                curve -> curve.name().equals(name),
                curve -> curve.name().equalsIgnoreCase(name),
                curve -> curve.description().equalsIgnoreCase(name));
        return tests.flatMap(test -> curves.stream().filter(test)).findFirst();
    }

    /** In upper case. */
    public static Set<String> names(List<Curve> curves) {
        return curves.stream()
                .map(curve -> curve.name().toUpperCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    public static String list(List<Curve> curves) {
        return curves.stream().limit(MOST_LISTED).map(Curve::name).collect(Collectors.joining(", "))
                + (curves.size() > MOST_LISTED ? " and " + (curves.size() - MOST_LISTED) + " more" : "");
    }
}
