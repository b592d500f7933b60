package org.clathra.physics.tie;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clathra.physics.Line;
import org.clathra.physics.Statistics;
import org.clathra.physics.numerics.Tridiagonal;
import org.clathra.physics.signal.Curves;

/**
 * Corrects a summed sonic by checkshots. The sonic knows each bed but drifts, and the shots do not drift but are noisy. So their difference is
 * taken as a steady drift plus a random walk, and the shots themselves show how much of the rest is noise.
 *
 * @param times two-way and in ms, at each sample of the log
 * @param misfits by shot, how much later it is than those times, in ms
 */
public record SonicDrift(double[] times, double[] misfits) {

    /** The variance that the walk gains between two shots, over that of a shot's noise. Each is tried. */
    private static final double[] RATIOS = Curves.of(15, k -> Math.pow(10, k / 2.0 - 3));

    /** With fewer shots than this, noise cannot be told from drift, so each is honoured. */
    private static final int FEWEST = 5;

    /** In ms, and in deviations of the others: a shot that misses by more than both was picked on the wrong event. */
    private static final double WILD = 3;

    private static final double WILD_DEVIATIONS = 5;

    /**
     * Fits the drift.
     *
     * @param depths vertical, in m
     * @param vp in m/s. Across its gaps the shots' own velocity is used
     * @param byShots the times that the shots alone give at each sample
     * @param rows the samples at which there are shots: two or more, rising
     */
    public static SonicDrift of(double[] depths, double[] vp, double[] byShots, int[] rows) {
        double[] summed = new double[depths.length];
        for (int i = 1; i < summed.length; i++) {
            summed[i] = summed[i - 1]
                    + (SonicTimes.isReading(vp[i - 1]) && SonicTimes.isReading(vp[i])
                            ? 1000 * (depths[i] - depths[i - 1]) * (1 / vp[i - 1] + 1 / vp[i])
                            : byShots[i] - byShots[i - 1]);
        }
        double[] times = fitted(summed, byShots, withoutWild(summed, byShots, rows));
        return new SonicDrift(times, Curves.of(rows.length, k -> byShots[rows[k]] - times[rows[k]]));
    }

    /** A real change of drift lasts, so a single shot that stands off from both of its neighbours is dropped. */
    private static int[] withoutWild(double[] summed, double[] byShots, int[] rows) {
        if (rows.length < FEWEST) {
            return rows;
        }
        double[] drift = Curves.of(rows.length, k -> byShots[rows[k]] - summed[rows[k]]);
        double[] steps = Curves.of(rows.length - 1, k -> drift[k + 1] - drift[k]);
        double usual = Statistics.median(steps);
        double limit = Math.max(
                WILD, WILD_DEVIATIONS * Statistics.median(Curves.map(steps, step -> Math.abs(step - usual))) / 0.6745);
        return IntStream.range(0, rows.length)
                .filter(k -> k == 0
                        || k == steps.length
                        || (steps[k - 1] - usual) * (steps[k] - usual) > 0
                        || Math.min(Math.abs(steps[k - 1] - usual), Math.abs(steps[k] - usual)) < limit)
                .map(k -> rows[k])
                .toArray();
    }

    private static double[] fitted(double[] summed, double[] byShots, int[] rows) {
        double[] drift = Curves.of(rows.length, k -> byShots[rows[k]] - summed[rows[k]]);
        double[] along = Arrays.stream(rows).asDoubleStream().toArray();
        double[] smooth = rows.length < FEWEST ? drift : smoothed(along, drift);
        double[] times = new double[summed.length];
        for (int i = 0, k = 0; i < times.length; i++) {
            while (k + 2 < rows.length && i > rows[k + 1]) {
                k++;
            }
            double share = Math.max(0, Math.min(1, (i - along[k]) / (along[k + 1] - along[k])));
            times[i] = summed[i] + smooth[k] + share * (smooth[k + 1] - smooth[k]);
        }
        return times;
    }

    private static double[] smoothed(double[] along, double[] drift) {
        Line steady = Line.fit(along, drift);
        double[] rest = Curves.of(drift.length, k -> drift[k] - steady.at(along[k]));
        double spacing = (along[along.length - 1] - along[0]) / (along.length - 1);
        double[] gaps = Curves.of(along.length - 1, k -> (along[k + 1] - along[k]) / spacing);
        double ratio = DoubleStream.of(RATIOS)
                .boxed()
                .max(Comparator.comparingDouble(each -> logLikelihood(rest, gaps, each)))
                .orElseThrow();
        Tridiagonal system = new Tridiagonal(rest.length);
        system.add(0, 1, 1, 0);
        for (int k = 0; k < gaps.length; k++) {
            system.add(k, 1, 0, 1);
            system.add(k, 1 / (ratio * gaps[k]), 1, -1);
        }
        double[] walk = system.solve(rest);
        return Curves.of(walk.length, k -> walk[k] + steady.at(along[k]));
    }

    /** Of a random walk under noise, by Kalman's filter, with the noise's variance at its best value (Harvey 1989, section 3.4). */
    private static double logLikelihood(double[] values, double[] gaps, double ratio) {
        double level = values[0];
        double variance = 1;
        double squares = Double.MIN_NORMAL;
        double logScales = 0;
        for (int k = 0; k < gaps.length; k++) {
            variance += ratio * gaps[k];
            double surprise = values[k + 1] - level;
            squares += surprise * surprise / (variance + 1);
            logScales += Math.log(variance + 1);
            variance /= variance + 1;
            level += variance * surprise;
        }
        return -(gaps.length * Math.log(squares) + logScales) / 2;
    }
}
