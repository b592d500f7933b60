package org.clathra.physics.seismic;

import java.util.Arrays;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.tie.WellTie;

/**
 * The inversion at the well, set against its logs: the one trace whose answer is known. Volumes are of hydrate, in m3 for each m2.
 *
 * @param found the anomaly that the inversion gives there
 * @param logged the well's saturation, and {@code inverted} the stack's
 */
public record WellCheck(PseudoWells pseudo, double[] found, double[] logged, double[] inverted) {

    /** About two metres of rich sand. A smaller difference is not worth a doubt. */
    private static final double LITTLE = 0.5;

    static WellCheck of(PseudoWells pseudo, WellTie tie, double[] found) {
        WellBackground logs = pseudo.well();
        BedInversion inversion = pseudo.inversion();
        boolean measured = Statistics.of(logs.saturation()).count() > 0;
        return new WellCheck(
                pseudo,
                found,
                Curves.of(
                        found.length,
                        i -> Double.isNaN(tie.trace()[i])
                                ? Double.NaN
                                : measured
                                        ? logs.saturation()[i]
                                        : inversion.saturation(i, logs.anomaly()[i], pseudo.stable()[i])),
                Curves.of(found.length, i -> inversion.saturation(i, found[i], pseudo.stable()[i])));
    }

    public double ofLogs() {
        return volume(logged, pseudo.well().anomaly());
    }

    public double ofStack() {
        return volume(inverted, found);
    }

    private double volume(double[] saturation, double[] anomaly) {
        return Arrays.stream(Curves.of(
                        found.length,
                        i -> Double.isNaN(logged[i]) ? 0 : saturation[i] * pseudo.pores()[i] * Math.exp(anomaly[i])))
                .filter(volume -> !Double.isNaN(volume))
                .reduce(0, Double::sum);
    }

    public boolean disagrees() {
        return Math.abs(ofStack() - ofLogs()) > Math.max(LITTLE, 0.4 * Math.max(ofLogs(), ofStack()));
    }
}
