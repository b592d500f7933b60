package org.clathra.cli;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.clathra.api.Bounds;
import org.clathra.api.DepthUnit;
import org.clathra.api.InputException;
import org.clathra.api.Interval;
import org.clathra.api.Parameter;

/** Reads the values of options, with errors that name the option. */
final class Arguments {
    private Arguments() {}

    static double number(String option, String text, Bounds bounds) {
        try {
            return Parameter.parseNumber(text, bounds);
        } catch (InputException e) {
            throw new InputException(option + " " + text + " is refused: " + e.getMessage() + ".", e);
        }
    }

    /** Calls the action with the two sides of each NAME=VALUE. */
    static void assignments(String option, List<String> texts, BiConsumer<String, String> action) {
        for (String text : texts) {
            String[] sides = text.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
                throw new InputException(
                        option + " takes NAME=VALUE, with no spaces around the =, not '" + text + "'.");
            }
            action.accept(sides[0].strip(), sides[1].strip());
        }
    }

    /** Either end may be left out. */
    static Interval range(String text) {
        String[] ends = text.split(":", -1);
        if (ends.length != 2) {
            throw new InputException("--range takes TOP:BASE, as in 897:1109, not '" + text + "'.");
        }
        double top = ends[0].isBlank() ? Double.NEGATIVE_INFINITY : number("--range", ends[0], Bounds.ANY);
        double base = ends[1].isBlank() ? Double.POSITIVE_INFINITY : number("--range", ends[1], Bounds.ANY);
        if (top > base) {
            throw new InputException(
                    "--range " + text + " has its top below its base. Give " + ends[1] + ":" + ends[0] + ".");
        }
        return new Interval(top, base);
    }

    static DepthUnit depthUnit(String text) {
        return Arrays.stream(DepthUnit.values())
                .filter(unit -> unit.unit().symbol().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new InputException("--depth-unit takes m or ft, not '" + text + "'."));
    }
}
