package org.clathra.calculators.common;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clathra.api.Bounds;
import org.clathra.api.InputException;
import org.clathra.api.Parameter;

/** A function that the user gave as points, {@code table(x:y,x:y)}, joined by straight lines and zero outside them. */
public record Tabulated(double[] x, double[] y) implements DoubleUnaryOperator {
    private static final Pattern SPELLING = Pattern.compile("(?is)table\\s*\\((.*)\\)");

    /** Empty if the text is not a table at all. */
    public static Optional<Tabulated> parse(String text) {
        Matcher table = SPELLING.matcher(text);
        if (!table.matches()) {
            return Optional.empty();
        }
        String[] points = table.group(1).split(",", -1);
        double[] x = new double[points.length];
        double[] y = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            String[] pair = points[i].split(":", -1);
            if (pair.length != 2) {
                throw new InputException("'" + points[i] + "' is not X:Y");
            }
            x[i] = Parameter.parseNumber(pair[0], Bounds.ANY);
            y[i] = Parameter.parseNumber(pair[1], Bounds.ANY);
            if (points.length < 2 || (i > 0 && x[i] <= x[i - 1])) {
                throw new InputException("a table needs two or more points, with the first column increasing");
            }
        }
        return Optional.of(new Tabulated(x, y));
    }

    @Override
    public double applyAsDouble(double at) {
        int found = Arrays.binarySearch(x, at);
        int above = -found - 1;
        if (found >= 0 || above == 0 || above == x.length) {
            return found >= 0 ? y[found] : 0;
        }
        return y[above - 1] + (y[above] - y[above - 1]) * (at - x[above - 1]) / (x[above] - x[above - 1]);
    }
}
