package org.clathra.physics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Operations on evenly sampled traces. */
public final class Traces {
    private static final int LONGEST_SEGMENT = 256;

    private Traces() {}

    /**
     * Half the slope of ln(impedance): the reflection coefficient at each sample. The difference is centred, since an
     * interface lies between two samples. It is 0 beside a NaN.
     */
    public static double[] reflectivity(double[] logImpedance) {
        int last = logImpedance.length - 1;
        return IntStream.rangeClosed(0, last)
                .mapToDouble(i -> (logImpedance[Math.min(last, i + 1)] - logImpedance[Math.max(0, i - 1)]) / 4)
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
    }

    /** A Gaussian mean of this deviation in samples, as three running means. NaN stays. */
    public static double[] smooth(double[] values, double deviation) {
        int window = 2 * (int) Math.round(Math.sqrt(deviation * deviation + 0.25) - 0.5) + 1;
        return RunningMean.of(RunningMean.of(RunningMean.of(values, window), window), window);
    }

    /** The correlation about zero, over the samples that both have. */
    public static double correlation(double[] one, double[] other) {
        double both = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < one.length; i++) {
            if (!Double.isNaN(one[i] + other[i])) {
                both += one[i] * other[i];
                first += one[i] * one[i];
                second += other[i] * other[i];
            }
        }
        return both / Math.sqrt(first * second);
    }

    /** Later by so many samples, with NaN in the room that this leaves. */
    public static double[] shifted(double[] values, int samples) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> i - samples >= 0 && i - samples < values.length ? values[i - samples] : Double.NaN)
                .toArray();
    }

    /** The mean power from 0 to Nyquist, by Welch's method, scaled so that white noise gives its variance. */
    public static double[] powerSpectrum(List<double[]> traces) {
        int length = traces.get(0).length;
        int span = Math.min(length, LONGEST_SEGMENT);
        int size = Math.max(2, 2 * Integer.highestOneBit(span - 1));
        double[] power = new double[size / 2 + 1];
        double weight = 0;
        for (double[] trace : traces) {
            for (int start = 0; start + span <= length; start += Math.max(1, Math.min(span / 2, length - span))) {
                double[][] parts = new double[2][size];
                for (int i = 0; i < span; i++) {
                    double window =
                            Double.isNaN(trace[start + i]) ? 0 : Math.pow(Math.sin(Math.PI * (i + 0.5) / span), 2);
                    parts[0][i] = window == 0 ? 0 : window * trace[start + i];
                    weight += window * window;
                }
                FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
                Arrays.setAll(power, f -> power[f] + parts[0][f] * parts[0][f] + parts[1][f] * parts[1][f]);
            }
        }
        double total = weight;
        return Arrays.stream(power).map(sum -> sum / total).toArray();
    }

    /**
     * Moves a finely and unevenly sampled log onto evenly spaced times through a windowed-sinc filter, so that thin beds
     * do not alias. NaN where the log covers less than half a sample.
     *
     * @param times of the log's samples, increasing
     */
    public static double[] withoutAliasing(double[] times, double[] values, double[] axis) {
        double interval = axis.length > 1 ? axis[1] - axis[0] : 1;
        double[] result = new double[axis.length];
        int first = 0;
        for (int i = 0; i < axis.length; i++) {
            double sum = 0;
            double weights = 0;
            double near = 0;
            while (first < times.length && times[first] < axis[i] - 3.75 * interval) {
                first++;
            }
            for (int k = first; k < times.length && times[k] < axis[i] + 3.75 * interval; k++) {
                // The cut-off is at 0.8 of Nyquist.
                double x = 0.8 * (times[k] - axis[i]) / interval;
                double cell =
                        Math.min(interval, (times[Math.min(times.length - 1, k + 1)] - times[Math.max(0, k - 1)]) / 2);
                if (!Double.isNaN(values[k])) {
                    sum += cell * sinc(x) * sinc(x / 3) * values[k];
                    weights += cell * sinc(x) * sinc(x / 3);
                    near += Math.abs(x) <= 0.8 ? cell : 0;
                }
            }
            result[i] = near >= interval / 2 && weights > interval / 4 ? sum / weights : Double.NaN;
        }
        return result;
    }

    private static double sinc(double x) {
        return x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
    }
}
