package org.clathra.physics;

/** The range of hydrate saturation. It stops short of 1, where Archie's resistivity is infinite. */
public final class Saturation {
    public static final double MAX = 0.99;

    private Saturation() {}

    /** Keeps NaN. */
    public static double clamp(double saturation) {
        return Math.max(0, Math.min(MAX, saturation));
    }
}
