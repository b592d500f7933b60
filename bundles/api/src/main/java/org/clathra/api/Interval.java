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

    private static final Pattern SPELLING = Pattern.compile("([^:]+):([^:]+?)\\s*(ms|m|ft)?");

    public Interval {
        if (!(top <= base)) {
            throw new InputException(
                    "the top (" + Numbers.rounded(top, 7) + ") lies below the base (" + Numbers.rounded(base, 7) + ")");
        }
    }

    public boolean contains(double position) {
        return position >= top - SLACK && position <= base + SLACK;
    }

    /** Reads "TOP:BASE,TOP:BASE", where each may end in m, ft or ms. */
    static List<Interval> parseList(String text) {
        List<Interval> intervals = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            Matcher parts = SPELLING.matcher(item.strip());
            if (!parts.matches()) {
                throw new InputException("'" + item + "' is not TOP:BASE, as in 950:980");
            }
            DepthUnit unit = "ft".equals(parts.group(3)) ? DepthUnit.FOOT : DepthUnit.METRE;
            intervals.add(new Interval(
                    unit.toMetres(Parameter.parseNumber(parts.group(1), Bounds.ANY)),
                    unit.toMetres(Parameter.parseNumber(parts.group(2), Bounds.ANY))));
        }
        return List.copyOf(intervals);
    }
}
