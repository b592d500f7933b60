package org.clathra.physics.seismic;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.clathra.physics.Traces;
import org.clathra.physics.signal.Curves;

/** What a cube of low frequencies says of the {@link LeanLevel} at one trace. */
record CubeReading(double level, double variance) implements Serializable {
    /** In ms: the deviation of the Gaussian mean that a velocity analysis gives, and the length over which its error lasts. */
    private static final double RESOLUTION = 40;

    private static final double ERROR_LENGTH = 150;

    /** Free gas lowers ln(velocity) by up to about so much at the BSR, and fades over so many ms. A cube smears that up into the zone. */
    private static final double GAS = 0.1;

    private static final double GAS_LENGTH = 70;

    /** Of the rich beds' part of the cube, as the stack gives it. */
    private static final double RICH_ERROR = 0.3;

    /**
     * Fits the usual shape of lean hydrate, and free gas under it, to what the cube has over the background.
     *
     * @param excess ln(cube) less its water-bearing value; NaN where either is not known
     * @param rich what the rich beds add to that logarithm
     * @param rise what a unit of lean saturation adds to it
     * @param error relative, of the cube
     * @return empty if the cube has no values in the zone
     */
    static Optional<CubeReading> of(
            double[] excess, double[] rich, double rise, Zone zone, double error, double interval) {
        int size = excess.length;
        double blur = RESOLUTION / interval;
        double[] beds = Traces.smooth(rich, blur);
        double[] lean =
                Traces.smooth(Curves.of(size, i -> i < zone.base() ? rise * LeanColumn.usual(zone.share(i)) : 0), blur);
        double[] gas = Traces.smooth(
                Curves.of(size, i -> i < zone.base() ? 0 : Math.max(0, 1 - (i - zone.base()) * interval / GAS_LENGTH)),
                blur);
        double leanSquared = 0;
        double both = 0;
        double gasSquared = 1 / (GAS * GAS);
        double onLean = 0;
        double onGas = 0;
        for (int i = 0; i < Math.min(size, zone.base() + 2 * blur); i++) {
            if (!Double.isNaN(excess[i])) {
                double weight = interval / ERROR_LENGTH / (error * error + Math.pow(RICH_ERROR * beds[i], 2));
                leanSquared += weight * lean[i] * lean[i];
                both += weight * lean[i] * gas[i];
                gasSquared += weight * gas[i] * gas[i];
                onLean += weight * lean[i] * (excess[i] - beds[i]);
                onGas += weight * gas[i] * (excess[i] - beds[i]);
            }
        }
        double precision = leanSquared - both * both / gasSquared;
        return precision > 1
                ? Optional.of(new CubeReading((onLean - both * onGas / gasSquared) / precision, 1 / precision))
                : Optional.empty();
    }

    /** Without a bias, whose own variance is added. */
    CubeReading less(CubeReading bias) {
        return new CubeReading(level - bias.level, variance + bias.variance);
    }

    /**
     * The bias of a cube, from how far it misses the wells. A small miss is as likely its passing error, and a large one is taken at its word.
     *
     * @param usual the bias that is to be expected, as from anisotropy
     */
    static CubeReading bias(List<CubeReading> misses, double usual) {
        double precision =
                misses.stream().mapToDouble(miss -> 1 / miss.variance).sum();
        if (misses.isEmpty()) {
            return new CubeReading(0, usual * usual);
        }
        double mean =
                misses.stream().mapToDouble(miss -> miss.level / miss.variance).sum() / precision;
        double expected = Math.max(usual * usual, mean * mean);
        double share = expected / (expected + 1 / precision);
        return new CubeReading(share * mean, share / precision);
    }
}
