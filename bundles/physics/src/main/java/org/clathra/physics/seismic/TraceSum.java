package org.clathra.physics.seismic;

import org.clathra.physics.Estimate;

/**
 * Adds a trace's rich beds and its lean hydrate, and sets the range. The parts err independently, so in the high case their totals add in
 * squares. In the low case they simply add, so that it is 0 where each of them may be.
 */
final class TraceSum {
    /** The relative error of one sample: a thin bed's saturation trades against its thickness, and lean hydrate varies from bed to bed. */
    private static final double SAMPLE_ERROR = 0.3;

    /** Unseen beds are few and rich, so each unit of their mean saturation adds about this much to the variance of one sample. */
    private static final double UNSEEN_VARIANCE = 0.2;

    /** Where beds fill from the first to the second share of the wells' column, the stack has seen that hydrate itself, and the rest of it fades. */
    private static final double PARTLY_SEEN = 0.3;

    private static final double WHOLLY_SEEN = 0.6;

    private final TraceEstimate estimate;
    private final RichTerm.Beds beds;
    private final double error;
    private final double spread;
    private final LeanColumn wells;
    private final double levelOfWells;
    private final LeanLevel level;

    /** By sample, how far each part's P90 lies above it. */
    private final double[] richUp;

    private final double[] leanUp;

    /** The probability that a sample is stable and holds no bed that was seen. */
    private final double[] room;

    /**
     * Begins to fill an estimate, whose saturations are 0.
     *
     * @param error of the rich beds' total, in its logarithm
     * @param level that of the wells' column, or what a cube has made of it
     */
    TraceSum(TraceEstimate estimate, RichTerm.Beds beds, double error, LeanColumn wells, LeanLevel level) {
        this.estimate = estimate;
        this.beds = beds;
        this.error = error;
        this.wells = wells;
        this.level = level;
        spread = Math.exp(Estimate.DEVIATIONS_TO_90_PERCENT * error);
        levelOfWells = LeanColumn.level(wells.mean());
        richUp = new double[estimate.vp().length];
        leanUp = new double[richUp.length];
        room = new double[richUp.length];
    }

    /** Fills the samples. Each lies at its share of the way down the zone, which is NaN where there can be no hydrate. */
    void add(double[] shares) {
        double carried = Double.MIN_NORMAL;
        double inBeds = 0;
        for (int i = 0; i < shares.length; i++) {
            if (!Double.isNaN(shares[i])) {
                double here = estimate.stable()[i] * LeanColumn.at(wells.mean(), shares[i]);
                carried += here;
                inBeds += here * beds.probability()[i];
            }
        }
        double unseen = Math.max(0, Math.min(1, (WHOLLY_SEEN - inBeds / carried) / (WHOLLY_SEEN - PARTLY_SEEN)));
        for (int i = 0; i < shares.length; i++) {
            if (!Double.isNaN(shares[i])) {
                add(i, shares[i], unseen);
            }
        }
    }

    /** Until the end, a sample's deviation is a variance. */
    private void add(int i, double share, double unseen) {
        double usual = LeanColumn.usual(share);
        double carried = LeanColumn.at(wells.mean(), share);
        double ifLean = level.mean() < levelOfWells
                ? carried * level.mean() / levelOfWells
                : carried + (level.mean() - levelOfWells) * usual;
        double ifRich = Math.max(ifLean, beds.saturation()[i]);
        double chance = beds.probability()[i];
        room[i] = estimate.stable()[i] * (1 - chance);
        estimate.rich()[i] = chance * ifRich;
        estimate.lean()[i] = room[i] * unseen * ifLean;
        estimate.low()[i] = ifRich * beds.least()[i] / spread
                + (level.mean() > 0 ? estimate.lean()[i] * (1 - level.down() / level.mean()) : 0);
        richUp[i] = ifRich * (beds.most()[i] * spread - chance);
        leanUp[i] = room[i] * (usual * level.up() * unseen + (1 - unseen) * ifLean);
        double byCube =
                level.mean() > levelOfWells ? usual * (level.mean() - levelOfWells) / (level.mean() + level.up()) : 0;
        estimate.probability()[i] = chance + room[i] * Math.max(LeanColumn.at(wells.chance(), share), byCube);
        estimate.deviation()[i] = ifRich * ifRich * chance * (1 - chance + SAMPLE_ERROR * SAMPLE_ERROR + error * error)
                + room[i] * (usual * usual * level.variance() + SAMPLE_ERROR * SAMPLE_ERROR * ifLean * ifLean);
    }

    /**
     * Fills the high case, and ends.
     *
     * @param unseen in m3/m2: the hydrate that may lie under the limit of detection. It is spread evenly over the zone
     * @param interval in ms
     */
    TraceEstimate finish(double unseen, double interval) {
        double moreRich = estimate.volume(richUp, interval);
        double moreLean = estimate.volume(leanUp, interval);
        double pores = estimate.volume(room, interval);
        double more = Math.max(Double.MIN_NORMAL, Math.hypot(Math.hypot(moreRich, moreLean), unseen));
        double evenly = pores > 0 ? unseen / pores : 0;
        double[] high = estimate.high();
        double[] spilt = new double[high.length];
        for (int i = 0; i < high.length; i++) {
            high[i] = estimate.rich()[i]
                    + estimate.lean()[i]
                    + (moreRich * richUp[i] + moreLean * leanUp[i] + unseen * evenly * room[i]) / more;
            spilt[i] = high[i] - 1;
        }
        // A bed that is full can hold more only by being thicker, so what does not fit in it goes to the rest of the
        // zone.
        double rest = pores > 0 ? estimate.volume(spilt, interval) / pores : 0;
        for (int i = 0; i < high.length; i++) {
            high[i] = Math.min(1, high[i] + rest * room[i]);
            estimate.deviation()[i] = Math.sqrt(estimate.deviation()[i] + room[i] * evenly * UNSEEN_VARIANCE);
        }
        return estimate;
    }
}
