package org.clathra.physics.signal;

import java.util.Random;

/** Adds noise to a curve, for an experiment. */
public final class Noise {
    private Noise() {}

    /** Makes each value wrong by up to this share of itself, with any error as likely as another. The same seed gives the same noise. */
    public static double[] uniform(double[] curve, double share, long seed) {
        Random random = new Random(seed);
        return Curves.map(curve, value -> value * (1 + share * random.nextDouble(-1, 1)));
    }
}
