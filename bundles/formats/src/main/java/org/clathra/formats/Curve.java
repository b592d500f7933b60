package org.clathra.formats;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One column of a log, as its file has it.
 *
 * @param unit as the file spells it; may be empty
 * @param values NaN where missing, and throughout for a column of text
 * @param textCells how many cells hold text, if it is a column of text; else 0
 * @param tags facts that a calculator stored with it, such as an impedance's angle
 */
public record Curve(
        String name, String unit, String description, double[] values, int textCells, Map<String, String> tags)
        implements Serializable {
    /** The tag that holds another name which its file gives to the same column. No run takes such a curve unasked. */
    public static final String DISPUTED = "also-named";

    public static Curve of(String name, String unit, String description, double[] values) {
        return new Curve(name, unit, description, values, 0, Map.of());
    }

    public static Curve of(String name, String unit, double[] values) {
        return of(name, unit, "", values);
    }

    public boolean isText() {
        return textCells > 0;
    }

    public boolean hasNumbers() {
        return Arrays.stream(values).anyMatch(value -> !Double.isNaN(value));
    }

    public Curve withName(String otherName) {
        return new Curve(otherName, unit, description, values, textCells, tags);
    }

    public Curve withValues(double[] otherValues) {
        return new Curve(name, unit, description, otherValues, textCells, tags);
    }

    /** Numbers the names that repeat, ignoring case, as NAME:1 and NAME:2, so that each curve can be asked for. */
    public static List<Curve> withDistinctNames(List<Curve> curves) {
        Map<String, Long> counts =
                curves.stream().collect(Collectors.groupingBy(curve -> key(curve.name()), Collectors.counting()));
        Set<String> taken = new HashSet<>(counts.keySet());
        Map<String, Integer> lastNumber = new HashMap<>();
        List<Curve> distinct = new ArrayList<>();
        for (Curve curve : curves) {
            String name = curve.name();
            if (counts.getOrDefault(key(name), 0L) > 1) {
                do {
                    name = curve.name() + ":" + lastNumber.merge(key(curve.name()), 1, Integer::sum);
                } while (!taken.add(key(name)));
            }
            distinct.add(curve.withName(name));
        }
        return distinct;
    }

    private static String key(String name) {
        return name.toUpperCase(Locale.ROOT);
    }
}
