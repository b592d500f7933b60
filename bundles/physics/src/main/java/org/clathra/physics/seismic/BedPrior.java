package org.clathra.physics.seismic;

/**
 * What a bed costs, in standard errors of its height: how far it must stand out before it is believed. Hard beds are expected in the stability
 * zone, and soft ones under it.
 */
final class BedPrior {
    /** For a thin bed of the expected kind. */
    private static final double USUAL = 2;

    /** What is added for a hard bed under the zone, and for a soft one in it. */
    private static final double HARD_BELOW = 1.5;

    private static final double SOFT_ABOVE = 2.5;

    /** Free gas that starts at the base of stability and fades downward makes the BSR. It must be cheaper than a hard bed over that base. */
    private static final double BSR = 0.5;

    /** In ms: so much thickness adds one to the cost, as reflections that lie far apart seldom belong together. */
    private static final double THICK = 35;

    /** Where a well has a thick bed, that thickness is so many times the bed's. */
    private static final double KNOWN = 3;

    /** In ms: the zone is read this far inside a bed, whose edge may be the zone's own. */
    private static final double INSET = 6;

    /** The probability of stability at which a place counts as half inside the zone, for a hard bed. One less this is that for a soft bed. */
    private static final double DOUBT = 0.1;

    /** By sample: the cost of a hard bed that ends there, of a soft one that starts there, and of one that fades downward from there. */
    final double[] hard;

    final double[] soft;
    final double[] fading;

    /** What each sample of thickness adds. */
    final double perSample;

    /** No sharp bed costs less. */
    final double least;

    /**
     * For one trace.
     *
     * @param stable the probability that hydrate is stable, with no gaps
     * @param interval in ms
     * @param thickest in ms, the thickest bed of hydrate that a well has shown
     * @param scatter the stack's own scatter, over that which the kernel expects
     */
    BedPrior(double[] stable, double interval, double thickest, double scatter) {
        int inset = (int) Math.round(INSET / interval);
        int size = stable.length;
        hard = new double[size];
        soft = new double[size];
        fading = new double[size];
        for (int i = 0; i < size; i++) {
            double above = stable[Math.max(0, i - inset)];
            double below = stable[Math.min(size - 1, i + inset)];
            hard[i] = scatter * (USUAL + HARD_BELOW * (1 - plausible(above)));
            soft[i] = scatter * (USUAL + SOFT_ABOVE * (1 - plausible(1 - below)));
            fading[i] = soft[i] - scatter * (USUAL - BSR) * plausible(stable[i]) * plausible(1 - stable[i]);
        }
        least = scatter * USUAL;
        perSample = scatter * interval / Math.max(THICK, KNOWN * thickest);
    }

    /** A bed that the stack shows outweighs a mild doubt about the zone, so this rises steeply from 0 to 1. */
    static double plausible(double chance) {
        return chance / (chance + DOUBT * (1 - chance));
    }
}
