package org.clathra.api.survey;

/**
 * How many traces a window reaches to each side.
 *
 * @param inCube along both the inline and the crossline
 * @param onLine along a 2D line
 */
public record Margin(int inCube, int onLine) {
    public static final Margin NONE = new Margin(0, 0);

    /** Enough for {@link Window#nearest}. */
    public static final Margin NEAREST = new Margin(1, 2);

    public Margin {
        if (inCube < 0 || onLine < 0) {
            throw new IllegalArgumentException("a margin is 0 or more traces, not " + Math.min(inCube, onLine));
        }
    }
}
