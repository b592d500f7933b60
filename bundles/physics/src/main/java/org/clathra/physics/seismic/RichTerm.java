package org.clathra.physics.seismic;

import java.io.Serializable;
import java.util.Optional;

/**
 * Turns the hard beds of a trace into hydrate.
 *
 * @param tightness the porosity of a rich bed over that of the trend, as sands are tighter than muds
 * @param factor by which the rock models' saturation is scaled, so that the stack holds as much at the wells as their logs
 * @param error of the survey's total, in its logarithm
 */
record RichTerm(
        HydrateResponse response,
        HydrateOdds odds,
        BedContinuity continuity,
        double tightness,
        double factor,
        double error)
        implements Serializable {
    /** The saturation that a thin bed at the threshold is taken to have. Its amount of hydrate hardly depends on that. */
    private static final double THIN_BED = 0.4;

    /** The high case gives a bed that seems to be another rock so many times the chance. */
    private static final double HOPEFUL = 3;

    /**
     * What a trace's beds hold.
     *
     * @param anomaly no harder than hydrate can make it
     * @param saturation if the bed is hydrate
     * @param probability that it is; {@code least} and {@code most} are the shares that the low and the high case count
     */
    record Beds(double[] anomaly, double[] saturation, double[] probability, double[] least, double[] most) {}

    RichTerm scaled(double by, double withError) {
        return new RichTerm(response, odds, continuity, tightness, by, withError);
    }

    /** What turns the trend's porosity into that of a sample which is a rich bed with this probability. */
    double porosityFactor(double probability) {
        return 1 + probability * (tightness - 1);
    }

    /** In m3/m2: the hydrate of a thin bed that is just hard enough to count, at a sample of the column. */
    double thinBedAtThreshold(WellColumn.Trends trends, int row, double interval) {
        double anomaly = response.anomaly(row, THIN_BED);
        double metres = odds.thinBedAtThreshold() / anomaly * interval * trends.vp()[row] * Math.exp(anomaly) / 2000;
        return factor * THIN_BED * trends.porosity()[row] * metres;
    }

    /** The rows are the column's samples at the same depths. */
    Beds read(StackTrace.Place place, double[] found, int[] rows, double[] stable, Optional<Zone> zone) {
        BedContinuity.Judged judged = continuity.judge(place, odds.overThreshold(found, zone));
        double[] ratios = judged.overThreshold();
        int size = found.length;
        Beds beds = new Beds(found.clone(), new double[size], new double[size], new double[size], new double[size]);
        for (int i = 0; i < size; i++) {
            if (found[i] > 0 && BedInversion.isPossible(stable[i])) {
                double inZone = BedPrior.plausible(stable[i]);
                beds.anomaly[i] = Math.min(found[i], response.anomaly(rows[i], HydrateResponse.MOST));
                beds.saturation[i] = Math.min(HydrateResponse.MOST, factor * response.saturation(rows[i], found[i]));
                double notRock = inZone * (1 - judged.doubt()[i]);
                beds.probability[i] = notRock * HydrateOdds.probability(ratios[i]);
                // A bed adds nothing to the low case if it is less likely hydrate than not, or seems to lead to another
                // rock.
                beds.least[i] = judged.doubt()[i] > 0
                        ? 0
                        : Math.max(0, 2 * inZone * HydrateOdds.probability(ratios[i] / HydrateOdds.DOUBT) - 1);
                beds.most[i] =
                        Math.min(inZone, HOPEFUL * notRock) * HydrateOdds.probability(ratios[i] * HydrateOdds.DOUBT);
            }
        }
        return beds;
    }
}
