package org.clathra.physics;

/** Reads clay from natural radioactivity. */
public final class GammaRay {
    private GammaRay() {}

    /** The linear gamma-ray index between a clean and a clay reading, kept between 0 and 1. */
    public static double clayFraction(double reading, double clean, double clay) {
        return reading >= 0 && clay > clean ? Math.max(0, Math.min(1, (reading - clean) / (clay - clean))) : Double.NaN;
    }
}
