package org.clathra.api.report;

/**
 * Points or a curve. NaN leaves a gap. The arrays are not copied.
 *
 * @param label its entry in the legend; none if empty
 * @param far for a band, the other edge, which pairs with {@code x}; else empty
 */
public record Series(String label, Style style, Tone tone, double[] x, double[] y, double[] far) {
    /** How it is drawn. */
    public enum Style {
        LINE,
        DASHED,
        POINTS,
        /** A line with the area between it and x = 0 filled. */
        FILL,
        /** The area between {@code x} and {@code far}. */
        BAND,
        /** The line y = x, across axes that share one range. It takes no data. */
        DIAGONAL,
        /** A named depth, which is ruled across all the tracks of its figure. */
        LEVEL
    }

    /** What a series stands for. The host picks colours that colour-blind readers can tell apart. */
    public enum Tone {
        OBSERVED,
        MODELLED,
        HYDRATE,
        WATER,
        GAS,
        ALTERNATIVE,
        MUTED
    }

    public Series {
        if (x.length != y.length || (style == Style.BAND && far.length != x.length)) {
            throw new IllegalArgumentException("the arrays of series '" + label + "' differ in length");
        }
    }

    public static Series line(String label, Tone tone, double[] x, double[] y) {
        return new Series(label, Style.LINE, tone, x, y, new double[0]);
    }

    public static Series dashed(String label, Tone tone, double[] x, double[] y) {
        return new Series(label, Style.DASHED, tone, x, y, new double[0]);
    }

    public static Series points(String label, Tone tone, double[] x, double[] y) {
        return new Series(label, Style.POINTS, tone, x, y, new double[0]);
    }

    public static Series fill(String label, Tone tone, double[] x, double[] y) {
        return new Series(label, Style.FILL, tone, x, y, new double[0]);
    }

    public static Series band(String label, Tone tone, double[] low, double[] high, double[] y) {
        return new Series(label, Style.BAND, tone, low, y, high);
    }

    public static Series diagonal() {
        return new Series("", Style.DIAGONAL, Tone.OBSERVED, new double[0], new double[0], new double[0]);
    }

    public static Series level(String label, Tone tone, double depth) {
        return new Series(label, Style.LEVEL, tone, new double[] {Double.NaN}, new double[] {depth}, new double[0]);
    }
}
