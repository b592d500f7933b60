package org.clathra.calculators.sonic;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.clathra.api.Bounds;
import org.clathra.api.InputException;
import org.clathra.api.Parameter;
import org.clathra.calculators.common.PortCurves;
import org.clathra.physics.PowerLaw;
import org.clathra.physics.Statistics;
import org.clathra.physics.rock.ThreePointFit;
import org.clathra.physics.signal.Curves;

/** The three pairs of resistivity and velocity through which Kim's curve runs. */
final class KimPoints {
    /** As percentiles of resistivity: the bands whose medians stand in for the pairs that Kim chose by eye. */
    private static final double[][] BANDS = {{5, 15}, {55, 65}, {90, 98}};

    private KimPoints() {}

    /** Reads RT:VP,RT:VP,RT:VP, in ohm.m and m/s. */
    static PowerLaw parse(String text) {
        double[][] pairs = Stream.of(text.split(",", -1))
                .map(pair -> pair.split(":", -1))
                .map(pair -> Stream.of(pair)
                        .mapToDouble(number -> Parameter.parseNumber(number, Bounds.POSITIVE))
                        .toArray())
                .sorted(Comparator.comparingDouble(pair -> pair[0]))
                .toArray(double[][]::new);
        if (pairs.length != 3
                || Stream.of(pairs).anyMatch(pair -> pair.length != 2 || pair[1] < 500 || pair[1] > 9000)) {
            throw new InputException("it must be three pairs RT:VP, in ohm.m and m/s");
        }
        return through(pairs)
                .orElseThrow(() -> new InputException("Vp must rise with the resistivity from each pair to the next"));
    }

    /** Empty unless the measured Vp rises with the resistivity. */
    static Optional<PowerLaw> typical(double[] rt, double[] vp) {
        double[] paired = Curves.where(rt, i -> !Double.isNaN(vp[i]));
        return through(Stream.of(BANDS)
                .map(band -> {
                    double least = Statistics.percentile(paired, band[0]);
                    double most = Statistics.percentile(paired, band[1]);
                    IntPredicate inside = i -> paired[i] >= least && paired[i] <= most;
                    return new double[] {
                        Statistics.median(Curves.where(rt, inside)), Statistics.median(Curves.where(vp, inside))
                    };
                })
                .toArray(double[][]::new));
    }

    private static Optional<PowerLaw> through(double[][] pairs) {
        return ThreePointFit.through(
                        Curves.of(3, k -> pairs[k][0]), Curves.of(3, k -> PortCurves.METRES_PER_KM / pairs[k][1]))
                .filter(curve -> pairs[2][1] > pairs[0][1]);
    }
}
