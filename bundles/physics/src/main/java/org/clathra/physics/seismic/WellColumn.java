package org.clathra.physics.seismic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.clathra.physics.Traces;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Gaps;

/**
 * The well's water-bearing background, which each trace looks up by depth.
 *
 * @param depths of the well's samples, which never decrease
 * @param ofCube the logarithm of what the cube of low frequencies would read with no hydrate or gas; empty if there is no cube
 */
public record WellColumn(double[] depths, double[] vp, boolean[] nearHydrate, double[] ofCube) implements Serializable {

    /** In resolutions of the cube: over so long, its difference from the well is taken for a bias, which is removed everywhere. */
    private static final double BIAS_LENGTH = 2;

    /** A well outside the survey says nothing of the cube's bias. */
    static WellColumn of(
            StackTrace well, WellBackground background, double[] logVp, Optional<SlowCube> cube, boolean inSurvey) {
        double[] depths = Gaps.held(well.depth());
        Arrays.parallelPrefix(depths, Math::max);
        return new WellColumn(
                depths,
                Curves.map(logVp, Math::exp),
                background.nearHydrate(),
                cube.map(slow -> slow.isImpedance() ? background.trend() : logVp)
                        .map(wet -> inSurvey ? wetCube(well, background, wet) : wet)
                        .orElse(new double[0]));
    }

    /** The water-bearing logarithm, with the cube's bias at the well. */
    private static double[] wetCube(StackTrace well, WellBackground background, double[] wet) {
        double[] blurred = Traces.smooth(
                Curves.map(background.anomaly(), value -> Double.isNaN(value) ? 0 : value),
                SlowCube.RESOLUTION / 2 / background.interval());
        double[] excess = Gaps.held(Curves.of(
                wet.length,
                i -> Double.isNaN(well.depth()[i] + well.amplitudes()[i])
                        ? Double.NaN
                        : Math.log(well.cube()[i]) - wet[i] - blurred[i]));
        if (Double.isNaN(excess[0])) {
            throw new BedCalibration.Unfit(BedCalibration.Lack.CUBE);
        }
        double[] bias = Traces.smooth(excess, BIAS_LENGTH * SlowCube.RESOLUTION / background.interval());
        return Curves.of(wet.length, i -> wet[i] + bias[i]);
    }

    /** For each sample of a trace, the well's sample at the same depth. */
    public int[] rows(StackTrace trace) {
        double[] depth = trace.depth();
        int[] rows = new int[depth.length];
        for (int i = 0, row = 0; i < rows.length; i++) {
            while (row + 1 < depths.length && depth[i] > (depths[row] + depths[row + 1]) / 2) {
                row++;
            }
            rows[i] = row;
        }
        return rows;
    }

    double[] onAxisOfWell(StackTrace trace, double[] anomaly) {
        double[] moved = new double[depths.length];
        int[] rows = rows(trace);
        IntStream.range(0, rows.length).filter(i -> anomaly[i] != 0).forEach(i -> moved[rows[i]] = anomaly[i]);
        return moved;
    }

    /** By how much the cube exceeds the background where a trace is live, in its logarithm; empty if there is no cube. */
    double[] slow(StackTrace trace, double[] live) {
        if (ofCube.length == 0) {
            return ofCube;
        }
        int[] rows = rows(trace);
        double[] depth = trace.depth();
        // Beyond the logs the background is not known, and the cube's own trend would pass for a huge anomaly.
        IntPredicate logged =
                i -> !Double.isNaN(live[i]) && depth[i] >= depths[0] && depth[i] <= depths[depths.length - 1];
        return Curves.of(rows.length, i -> logged.test(i) ? Math.log(trace.cube()[i]) - ofCube[rows[i]] : 0);
    }
}
