package org.clathra.host;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.clathra.api.InputException;
import org.clathra.api.Interval;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.jspecify.annotations.Nullable;

/** Spells Java values as the text that a parameter reads. */
final class SettingText {
    /** Stands for an open end of an interval, since a parameter takes only finite numbers. */
    private static final double FAR = 1e30;

    private SettingText() {}

    static String of(Object value) {
        return of("a setting", value);
    }

    static String of(String name, @Nullable Object value) {
        if (value instanceof Double number) {
            return Numbers.exact(number);
        }
        if (value instanceof Enum<?> choice) {
            return Parameter.spell(choice);
        }
        if (value instanceof Interval interval) {
            // This ending means m or ms, whatever unit the data are in.
            return Numbers.exact(Math.max(-FAR, interval.top())) + ":" + Numbers.exact(Math.min(FAR, interval.base()))
                    + "si";
        }
        if (value instanceof List<?> items && items.stream().allMatch(Interval.class::isInstance)) {
            return items.stream().map(SettingText::of).collect(Collectors.joining(","));
        }
        if (value instanceof Number
                || value instanceof Boolean
                || value instanceof CharSequence
                || value instanceof Path) {
            return value.toString();
        }
        throw new InputException(name + " is "
                + (value == null ? "null" : "a " + value.getClass().getSimpleName())
                + ". Give a number, a boolean, text, an enum's constant, a path or intervals.");
    }
}
