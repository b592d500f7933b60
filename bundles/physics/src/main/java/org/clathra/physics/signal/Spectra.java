package org.clathra.physics.signal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Fourier transforms of real traces. A spectrum is its real parts and its imaginary parts. */
public final class Spectra {

    /** In samples: a spectrum from one short trace can hold no more detail than its correlation over so long a lag. */
    private static final int LONGEST_LAG = 32;

    private Spectra() {}

    /** The size is a power of two. NaN counts as 0. */
    public static double[][] forward(double[] values, int size) {
        double[][] parts = new double[2][size];
        for (int i = 0; i < values.length; i++) {
            parts[0][i] = Double.isNaN(values[i]) ? 0 : values[i];
        }
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        return parts;
    }

    /** As {@link #forward}, in half the time, for the frequencies under Nyquist. The values' even and odd samples are the two parts of one transform. */
    public static double[][] belowNyquist(double[] values, int size) {
        int half = size / 2;
        double[][] packed = new double[2][half];
        for (int i = 0; i < values.length; i++) {
            packed[i & 1][i >> 1] = Double.isNaN(values[i]) ? 0 : values[i];
        }
        FastFourierTransformer.transformInPlace(packed, DftNormalization.STANDARD, TransformType.FORWARD);
        double[][] spectrum = new double[2][half];
        double turnReal = Math.cos(Math.PI / half);
        double turnImaginary = -Math.sin(Math.PI / half);
        double cos = 1;
        double sin = 0;
        for (int f = 0; f < half; f++) {
            int mirror = (half - f) & (half - 1);
            double oddReal = (packed[1][f] + packed[1][mirror]) / 2;
            double oddImaginary = (packed[0][mirror] - packed[0][f]) / 2;
            spectrum[0][f] = (packed[0][f] + packed[0][mirror]) / 2 + oddReal * cos - oddImaginary * sin;
            spectrum[1][f] = (packed[1][f] - packed[1][mirror]) / 2 + oddReal * sin + oddImaginary * cos;
            double next = cos * turnReal - sin * turnImaginary;
            sin = sin * turnReal + cos * turnImaginary;
            cos = next;
        }
        return spectrum;
    }

    /** The trace at so many points a sample, from the frequencies between 0 and Nyquist, both left out. */
    public static double[] inverse(double[][] spectrum, int size, int points) {
        // The trace is real, so its even and odd points are the two parts of one transform of half the length.
        int half = size * points / 2;
        double[][] parts = new double[2][half];
        double turnReal = Math.cos(Math.PI / half);
        double turnImaginary = Math.sin(Math.PI / half);
        double cos = 1;
        double sin = 0;
        for (int f = 1; f < size / 2; f++) {
            double next = cos * turnReal - sin * turnImaginary;
            sin = sin * turnReal + cos * turnImaginary;
            cos = next;
            double real = points * spectrum[0][f] / 2;
            double imaginary = points * spectrum[1][f] / 2;
            double laterReal = real * cos - imaginary * sin;
            double laterImaginary = real * sin + imaginary * cos;
            parts[0][f] += real - laterImaginary;
            parts[1][f] += imaginary + laterReal;
            parts[0][half - f] += real + laterImaginary;
            parts[1][half - f] += laterReal - imaginary;
        }
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.INVERSE);
        double[] trace = new double[2 * half];
        for (int i = 0; i < half; i++) {
            trace[2 * i] = parts[0][i];
            trace[2 * i + 1] = parts[1][i];
        }
        return trace;
    }

    /** The mean product of samples at each lag, over the count of all samples, so that a spectrum from it is never negative. */
    public static double[] autocovariance(double[] values) {
        long count = Math.max(
                1, Arrays.stream(values).filter(value -> !Double.isNaN(value)).count());
        return IntStream.range(0, LONGEST_LAG)
                .mapToDouble(lag -> IntStream.range(lag, values.length)
                                .mapToDouble(i -> values[i] * values[i - lag])
                                .filter(product -> !Double.isNaN(product))
                                .sum()
                        / (double) count)
                .toArray();
    }

    /** A smooth power spectrum against radians a sample, by Blackman and Tukey's method with Parzen's window. White noise gives its variance. */
    public static DoubleUnaryOperator power(double[] values) {
        double[] covariance = autocovariance(values);
        Arrays.setAll(covariance, lag -> {
            double x = (double) lag / LONGEST_LAG;
            return (lag == 0 ? 1 : 2) * covariance[lag] * (x < 0.5 ? 1 - 6 * x * x * (1 - x) : 2 * Math.pow(1 - x, 3));
        });
        return angle -> Math.max(
                0,
                IntStream.range(0, LONGEST_LAG)
                        .mapToDouble(lag -> covariance[lag] * Math.cos(angle * lag))
                        .sum());
    }

    /** How many neighbouring samples count as one independent reading (Bartlett). */
    public static double samplesPerReading(double[] values) {
        double[] covariance = autocovariance(values);
        return covariance[0] > 0
                ? 2
                                * Arrays.stream(covariance)
                                        .map(value -> Math.pow(value / covariance[0], 2))
                                        .sum()
                        - 1
                : 1;
    }
}
