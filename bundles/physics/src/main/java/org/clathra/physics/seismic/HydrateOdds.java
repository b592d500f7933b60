package org.clathra.physics.seismic;

import java.io.Serializable;
import java.util.Optional;
import org.clathra.physics.numerics.Vectors;
import org.clathra.physics.signal.Curves;

/**
 * Tells hydrate from other hard beds by how hard a bed is. A wet sand, a channel or a slump raises ln(impedance) by about 0.1, and rich hydrate by
 * 0.3 to 0.6. The stack cannot tell a thin, very hard bed from a thicker and milder one, so a bed's hardness is its mean over some 10 ms.
 *
 * @param blur in samples: the deviation of that mean
 * @param threshold the hardness at which a bed low in the zone is as likely hydrate as not
 * @param byPlace the same at even steps down the zone
 */
record HydrateOdds(double blur, double threshold, double[] byPlace) implements Serializable {
    /** The low case takes a threshold so many times higher, and the high case one so many times lower. */
    static final double DOUBT = 1.25;

    /** In ms. */
    private static final double BLUR = 4;

    /** The threshold that keeps out other rock. Wells that hold hydrate move it toward this share of that hydrate's hardness. */
    private static final double OTHER_ROCK = 0.14;

    private static final double OF_WELLS = 0.35;

    /** In m3/m2: wells with so much rich hydrate move it half way. */
    private static final double TELLING = 1;

    /** The threshold is at least so many standard errors of a bed's height. */
    private static final double ERRORS = 3;

    /** In the logarithm of the hardness: the odds change by a factor of e over so much. */
    private static final double WIDTH = 0.15;

    /** Under this share of the threshold the probability would be less than a thousandth, and is taken as none. */
    private static final double NEGLIGIBLE = 0.35;

    /** High in the zone the threshold is this share higher. Sulphate and diffusion rob that part of methane, so hydrate is rare there. */
    private static final double SHALLOW = 0.6;

    /** There a bed must also be so many times as strong as is usual at its level. Lower down, the usual bed may itself be hydrate. */
    private static final double STANDS_OUT = 5;

    /** An imperfect wavelet leaves false beds beside a strong one: within so many blurs of it, and up to this share of its hardness. */
    private static final double SIDE_REACH = 6;

    private static final double SIDE_LOBE = 0.4;

    /** A sample is no harder than so many times its own anomaly, so that a faint shoulder does not count with the bed that it leans on. */
    private static final double SHOULDER = 1.5;

    /**
     * Sets the threshold.
     *
     * @param ofWells the mean {@link #hardness} of the wells' rich hydrate, of which they hold so many m3/m2
     * @param error of the height of a bed at the tuning thickness
     * @param reflectiveness from {@link BedInversion#reflectiveness}
     * @param interval in ms
     */
    static HydrateOdds of(double ofWells, double amount, double error, double[] reflectiveness, double interval) {
        double wanted =
                ofWells > 0 ? OTHER_ROCK + (OF_WELLS * ofWells - OTHER_ROCK) * amount / (amount + TELLING) : OTHER_ROCK;
        double threshold = Math.max(wanted, ERRORS * error);
        return new HydrateOdds(BLUR / interval, threshold, Curves.of(reflectiveness.length, k -> {
            double shallow = 1 - LeanColumn.usual((double) k / LeanColumn.STEPS);
            double standingOut = reflectiveness[k] > 0 ? STANDS_OUT * shallow * shallow * reflectiveness[k] : 0;
            return Math.max((1 + SHALLOW * shallow) * threshold, standingOut);
        }));
    }

    /** For each sample of a hard bed, the greatest mean near it; 0 elsewhere. The interval is in ms. */
    static double[] hardness(double[] anomaly, double interval) {
        return hardnessUnder(anomaly, BLUR / interval);
    }

    /** The mean of the hard beds around each sample. */
    double[] means(double[] anomaly) {
        return meansUnder(anomaly, blur);
    }

    private static double[] meansUnder(double[] anomaly, double blur) {
        int reach = (int) Math.ceil(2 * blur);
        double[] weights =
                Vectors.normalised(Curves.of(2 * reach + 1, k -> Math.exp(-Math.pow((k - reach) / blur, 2) / 2)));
        double[] means = new double[anomaly.length];
        for (int i = 0; i < anomaly.length; i++) {
            for (int k = Math.max(0, i - reach); anomaly[i] > 0 && k <= Math.min(anomaly.length - 1, i + reach); k++) {
                means[k] += weights[k - i + reach] * anomaly[i];
            }
        }
        return means;
    }

    private static double[] hardnessUnder(double[] anomaly, double blur) {
        double[] means = meansUnder(anomaly, blur);
        double[] hardness = new double[anomaly.length];
        for (int i = 0; i < anomaly.length; i++) {
            hardness[i] = anomaly[i] > 0 ? Math.min(greatestNear(means, i, blur), SHOULDER * anomaly[i]) : 0;
        }
        return hardness;
    }

    private static double greatestNear(double[] values, int sample, double reach) {
        double most = 0;
        int whole = (int) Math.ceil(reach);
        for (int k = Math.max(0, sample - whole); k <= Math.min(values.length - 1, sample + whole); k++) {
            most = Math.max(most, values[k]);
        }
        return most;
    }

    /** Each sample's hardness over the threshold at its place. */
    double[] overThreshold(double[] anomaly, Optional<Zone> zone) {
        double[] hardness = hardnessUnder(anomaly, blur);
        double[] ratios = new double[hardness.length];
        for (int i = 0; i < hardness.length; i++) {
            if (hardness[i] > 0) {
                double place =
                        zone.isPresent() ? LeanColumn.at(byPlace, zone.get().share(i)) : threshold;
                ratios[i] = hardness[i] / Math.max(place, SIDE_LOBE * greatestNear(hardness, i, SIDE_REACH * blur));
            }
        }
        return ratios;
    }

    /** The probability that a bed in the stability zone is hydrate. */
    static double probability(double overThreshold) {
        return overThreshold < NEGLIGIBLE ? 0 : 1 / (1 + Math.pow(overThreshold, -1 / WIDTH));
    }

    /** In samples times ln(impedance): the size of a thin bed at the threshold. */
    double thinBedAtThreshold() {
        return threshold * Math.sqrt(2 * Math.PI) * blur;
    }
}
