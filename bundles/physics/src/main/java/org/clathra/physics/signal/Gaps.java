package org.clathra.physics.signal;

import java.util.List;

/** Fills the gaps in a curve, which are its NaNs. A curve that is all gap stays so. */
public final class Gaps {
    private Gaps() {}

    /** A copy in which a gap takes the value before it, or at the top the first one. */
    public static double[] held(double[] curve) {
        int first = 0;
        while (first < curve.length - 1 && Double.isNaN(curve[first])) {
            first++;
        }
        double[] held = new double[curve.length];
        for (int i = 0; i < curve.length; i++) {
            held[i] = !Double.isNaN(curve[i]) ? curve[i] : i == 0 ? curve[first] : held[i - 1];
        }
        return held;
    }

    /** The gaps that have a value on both sides. */
    public static List<Stretch> inner(double[] curve) {
        return Stretch.where(curve.length, i -> Double.isNaN(curve[i])).stream()
                .filter(gap -> gap.from() > 0 && gap.to() < curve.length)
                .toList();
    }
}
