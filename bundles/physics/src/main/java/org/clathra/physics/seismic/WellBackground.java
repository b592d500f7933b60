package org.clathra.physics.seismic;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.fitting.PolynomialCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoint;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;

/**
 * A well's ln(impedance) in time, split into a smooth water-bearing trend, the ordinary bedding about it, and the anomaly of its
 * rich hydrate and free gas. All arrays are on the axis of the logs.
 *
 * @param wet whether a sample is logged, and holds only water
 * @param trend at every sample
 * @param bedding NaN where it is not wet
 * @param anomaly 0 where it is wet or not logged
 * @param saturation that of its rich beds, and 0 where it is wet; NaN where it is not known
 */
public record WellBackground(
        boolean[] wet, double[] trend, double[] bedding, double[] anomaly, double[] saturation, double interval) {

    /** In ms: the deviation of the Gaussian mean that makes the trend. It is long enough to bridge a bed. */
    private static final double SMOOTHING = 50;

    /** In deviations of the water-bearing scatter. */
    private static final double CLEARLY = 3;

    /** A smaller change in ln(impedance) is within the error of the trend. */
    private static final double LEAST_ANOMALY = 0.05;

    /** In ms: free gas lies within this time under the stability zone. */
    private static final double GAS_REACH = 100;

    /** The weight in the trend of a sample with hydrate or gas. It tells only where wet samples cover so little of the log that the trend would run wild. */
    private static final double NOT_WET = 0.003;

    /**
     * The logs on the seismic axis, with NaN for gaps.
     *
     * @param rich the saturation in rich beds. Where it is not known, a bed that is clearly hard is taken for hydrate
     * @param stable the probability that hydrate is stable
     */
    public record Logs(double[] vp, double[] density, double[] rich, double[] stable) {}

    /** The interval is in ms. */
    public static WellBackground of(Logs logs, double interval) {
        int size = logs.vp().length;
        double[] impedance = Curves.of(size, i -> Math.log(logs.vp()[i] * logs.density()[i]));
        double[] harder = aboveLevel(impedance, 0.4);
        double leastHarder = Math.max(CLEARLY * scatter(harder), LEAST_ANOMALY);
        IntPredicate hydrate = i -> Double.isNaN(logs.rich()[i])
                ? BedInversion.isPossible(logs.stable()[i]) && harder[i] > leastHarder
                : logs.rich()[i] > 0;
        IntPredicate gas = i -> harder[i] < -leastHarder
                && BedInversion.isPossible(1 - logs.stable()[i])
                && BedInversion.isPossible(logs.stable()[Math.max(0, i - (int) (GAS_REACH / interval))]);
        boolean[] wet = new boolean[size];
        IntStream.range(0, size).forEach(i -> wet[i] = !Double.isNaN(impedance[i]) && !near(i, size, hydrate.or(gas)));
        double[] trend = trend(impedance, wet, interval);
        return new WellBackground(
                wet,
                trend,
                Curves.of(size, i -> wet[i] ? impedance[i] - trend[i] : Double.NaN),
                Curves.of(size, i -> wet[i] || Double.isNaN(impedance[i]) ? 0 : impedance[i] - trend[i]),
                Curves.where(logs.rich(), i -> !Double.isNaN(impedance[i])),
                interval);
    }

    /** A filter spreads a bed's edge over the samples beside it. */
    private static boolean near(int sample, int size, IntPredicate test) {
        return IntStream.rangeClosed(Math.max(0, sample - 2), Math.min(size - 1, sample + 2))
                .anyMatch(test);
    }

    /** Any other logarithm of the well, as it would be with water alone. */
    public double[] trendOf(double[] logarithm) {
        return trend(logarithm, wet, interval);
    }

    /** How far each sample lies above the water-bearing level, which starts at a low quantile so as to pass under thick hydrate. */
    private static double[] aboveLevel(double[] values, double quantile) {
        double[] above = minus(values, parabola(values, i -> 1));
        for (int round = 0; round < 30; round++) {
            double[] now = above;
            double limit = CLEARLY * scatter(now);
            boolean starting = round < 22;
            above = minus(
                    values,
                    parabola(
                            values,
                            i -> starting
                                    ? (now[i] > 0 ? quantile : 1 - quantile) / (Math.abs(now[i]) + 1e-3)
                                    : Math.abs(now[i]) <= limit ? 1 : 1e-6));
        }
        return above;
    }

    /** From the nearer half of the samples below the level, which neither hydrate nor gas can reach. */
    private static double scatter(double[] above) {
        return Statistics.median(Arrays.stream(above)
                        .filter(value -> value < 0)
                        .map(Math::abs)
                        .toArray())
                / 0.6745;
    }

    /** A parabola through the wet samples, and then their local mean about it. It is level beyond the log. */
    private static double[] trend(double[] values, boolean[] wet, double interval) {
        double[] broad = parabola(values, i -> wet[i] ? 1 : NOT_WET);
        double deviation = SMOOTHING / interval;
        return Curves.of(values.length, i -> {
            double sum = 0;
            // So much weight holds it to the parabola where there is no wet sample near.
            double weight = 0.1 * deviation;
            for (int k = Math.max(0, i - (int) (3 * deviation)); k < Math.min(values.length, i + 3 * deviation); k++) {
                if (wet[k] && !Double.isNaN(values[k])) {
                    double own = Math.exp(-Math.pow((k - i) / deviation, 2) / 2);
                    sum += own * (values[k] - broad[k]);
                    weight += own;
                }
            }
            return broad[i] + sum / weight;
        });
    }

    private static double[] parabola(double[] values, IntToDoubleFunction weight) {
        int[] rows = IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i]))
                .toArray();
        if (rows.length < 8) {
            return Curves.of(values.length, i -> Double.NaN);
        }
        IntToDoubleFunction along =
                i -> Math.max(0, Math.min(1, (i - rows[0]) / (double) (rows[rows.length - 1] - rows[0])));
        PolynomialFunction fitted = new PolynomialFunction(PolynomialCurveFitter.create(2)
                .fit(Arrays.stream(rows)
                        .mapToObj(i ->
                                new WeightedObservedPoint(weight.applyAsDouble(i), along.applyAsDouble(i), values[i]))
                        .toList()));
        return Curves.of(values.length, i -> fitted.value(along.applyAsDouble(i)));
    }

    private static double[] minus(double[] one, double[] other) {
        return Curves.of(one.length, i -> one[i] - other[i]);
    }
}
