package org.clathra.api;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stretch of depth in m, or of time in ms, with both ends included. */
public record Interval(double top, double base) implements Serializable {
    /** Forgives the rounding in a conversion from feet, and is far below any sample spacing. */
    private static final double SLACK = 1e-6;

    private static final Pattern SPELLING = Pattern.compile("(?i)([^:]+?)\\s*(ms|m|ft)?\\s*:([^:]+?)\\s*(ms|m|ft|si)?");

    public Interval {
        if (!(top <= base)) {
            throw new InputException(
                    "the top (" + Numbers.rounded(top, 7) + ") lies below the base (" + Numbers.rounded(base, 7) + ")");
        }
    }

    public boolean contains(double position) {
        return position >= top - SLACK && position <= base + SLACK;
    }

    /** Reads "TOP:BASE,TOP:BASE", where each end may carry m, ft or ms. A unit on one end serves both. */
    static List<Interval> parseList(String text) {
        List<Interval> intervals = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            Matcher parts = SPELLING.matcher(item.strip());
            if (!parts.matches()) {
                throw new InputException("'" + item + "' is not TOP:BASE, as in 950:980");
            }
            intervals.add(new Interval(end(parts, 1, 2, 4), end(parts, 3, 4, 2)));
        }
        return List.copyOf(intervals);
    }

    private static double end(Matcher parts, int number, int own, int other) {
        String unit = parts.group(parts.group(own) != null ? own : other);
        return ("ft".equalsIgnoreCase(unit) ? DepthUnit.FOOT : DepthUnit.METRE)
                .toMetres(Parameter.parseNumber(parts.group(number), Bounds.ANY));
    }
}
