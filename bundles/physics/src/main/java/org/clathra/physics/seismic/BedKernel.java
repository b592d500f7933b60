package org.clathra.physics.seismic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.physics.Statistics;
import org.clathra.physics.Wavelet;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Spectra;

/**
 * Weighs beds against a trace, with ordinary bedding and noise as the errors: generalised least squares, in the frequency domain.
 * All that it returns is summed twice, so that a product with a {@link Bed} takes four look-ups.
 */
public final class BedKernel implements Serializable {
    private static final long serialVersionUID = 2;

    /** In samples: what the transform wraps around must have died away. */
    private static final int PADDING = 100;

    /** No wavelet is known better than this share of the signal's peak, and no sediment is more even than this in ln(impedance). */
    private static final double WAVELET_ERROR = 0.1;

    private static final double LEAST_BEDDING = 0.005;

    /** The longest stretch of a trace that it takes. */
    final int samples;

    private final int size;

    /** No transform is shorter than the wavelet. */
    private final int shortest;
    /** By the logarithm of a transform's length. A short stretch needs only a short transform, whose frequencies are some of the longest one's. */
    private final double[][][] filters;

    /** What a corner of one bed adds to the matched data, by their distance plus {@link #samples}. */
    private final double[] products;

    /** Likewise what a sharp edge adds, and the product of two such edges: the first and second differences of those. */
    private final double[] edges;

    private final double[] edgePairs;

    /**
     * For stretches of up to so many samples.
     *
     * @param wavelet in the stack's amplitude
     * @param bedding a sample of the water-bearing ln(impedance) about its trend, and {@code noise} one of the stack's; both may have gaps
     */
    public BedKernel(Wavelet wavelet, double[] bedding, double[] noise, int samples) {
        this.samples = samples;
        shortest = wavelet.samples().length;
        size = lengthFor(samples);
        double[][] response = response(wavelet);
        DoubleUnaryOperator ofBedding = Spectra.power(bedding);
        DoubleUnaryOperator ofNoise = Spectra.power(noise);
        double[] gains = Curves.of(size / 2, f -> response[0][f] * response[0][f] + response[1][f] * response[1][f]);
        double[] signal = Curves.of(
                size / 2, f -> gains[f] * (ofBedding.applyAsDouble(angle(f)) + LEAST_BEDDING * LEAST_BEDDING));
        double floor = WAVELET_ERROR * WAVELET_ERROR * Statistics.of(signal).max();
        double[][] filter = new double[2][size / 2];
        double[][] fourfold = new double[2][size / 2];
        for (int f = 1; f < size / 2; f++) {
            double variance = signal[f] + ofNoise.applyAsDouble(angle(f)) + floor;
            double summedTwice = -1 / Math.pow(2 * Math.sin(angle(f) / 2), 2);
            filter[0][f] = summedTwice * response[0][f] / variance;
            filter[1][f] = -summedTwice * response[1][f] / variance;
            fourfold[0][f] = summedTwice * summedTwice * gains[f] / variance;
        }
        double[] byLag = Spectra.inverse(fourfold, size, 1);
        products = Curves.of(2 * samples + 1, k -> byLag[Math.abs(k - samples)]);
        edges = Curves.of(products.length, k -> k == 0 ? 0 : products[k] - products[k - 1]);
        edgePairs = Curves.of(
                products.length,
                k -> k == 0 || k == 2 * samples ? 0 : products[k + 1] - 2 * products[k] + products[k - 1]);
        filters = IntStream.rangeClosed(0, Integer.numberOfTrailingZeros(size))
                .mapToObj(power -> Stream.of(filter)
                        .map(part -> Curves.of((1 << power) / 2, f -> part[f * (size >> power)]))
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    private int lengthFor(int stretch) {
        return 2 * Integer.highestOneBit(Math.max(stretch + PADDING, shortest) - 1);
    }

    private double angle(int frequency) {
        return 2 * Math.PI * frequency / size;
    }

    /** The stack of a unit of ln(impedance) at each frequency. */
    private double[][] response(Wavelet wavelet) {
        double[] around = new double[size];
        for (int k = 0; k < wavelet.samples().length; k++) {
            around[(k - wavelet.half() + size) % size] = wavelet.samples()[k];
        }
        double[][] pulse = Spectra.forward(around, size);
        // The centred difference of Traces.reflectivity multiplies by i sin(angle) / 2.
        return new double[][] {
            Curves.of(size / 2, f -> -pulse[1][f] * Math.sin(angle(f)) / 2),
            Curves.of(size / 2, f -> pulse[0][f] * Math.sin(angle(f)) / 2)
        };
    }

    /** The data in the form that {@link Bed#product} takes. NaN counts as 0. */
    double[] match(double[] trace) {
        int length = lengthFor(trace.length);
        double[][] filter = filters[Integer.numberOfTrailingZeros(length)];
        double[][] data = Spectra.belowNyquist(trace, length);
        for (int f = 1; f < length / 2; f++) {
            double real = data[0][f] * filter[0][f] - data[1][f] * filter[1][f];
            data[1][f] = data[0][f] * filter[1][f] + data[1][f] * filter[0][f];
            data[0][f] = real;
        }
        return Arrays.copyOf(Spectra.inverse(data, length, 1), trace.length);
    }

    /** Takes a bed of this height out of the matched data. */
    void subtract(Bed bed, double height, double[] matched) {
        int above = samples - bed.top() + 1;
        int end = samples - bed.end();
        if (bed.fading() == 1) {
            for (int i = 0; i < matched.length; i++) {
                matched[i] -= height * (edges[i + above] - edges[i + end + 1]);
            }
            return;
        }
        int base = samples - bed.base();
        double slope = height / bed.fading();
        for (int i = 0; i < matched.length; i++) {
            matched[i] -= height * edges[i + above] + slope * (products[i + end] - products[i + base]);
        }
    }

    /** Fills in the {@link #product} of one bed with each of many, whose tops and ends are given again as arrays. */
    void products(Bed one, Bed[] others, int[] tops, int[] ends, double[] into) {
        int top = samples + one.top();
        int end = samples + one.end();
        boolean sharp = one.fading() == 1;
        for (int k = 0; k < into.length; k++) {
            into[k] = sharp && others[k].fading() == 1
                    ? edgePairs[top - ends[k]]
                            + edgePairs[end - tops[k]]
                            - edgePairs[top - tops[k]]
                            - edgePairs[end - ends[k]]
                    : product(one, others[k]);
        }
    }

    double product(Bed one, Bed other) {
        return at(one.top() - 1, other)
                - at(one.top(), other)
                + (at(one.end(), other) - at(one.base(), other)) / one.fading();
    }

    private double at(int sample, Bed bed) {
        int here = samples + sample;
        return products[here - bed.top() + 1]
                - products[here - bed.top()]
                + (products[here - bed.end()] - products[here - bed.base()]) / bed.fading();
    }

    /** The inverse of the standard error of a bed's height. It is whole over so many samples, and fades over so many more. */
    double norm(int thickness, int fading) {
        Bed bed = new Bed(1, Math.min(thickness, samples / 2), Math.min(fading, samples / 2 - 1));
        return Math.sqrt(product(bed, bed));
    }
}
