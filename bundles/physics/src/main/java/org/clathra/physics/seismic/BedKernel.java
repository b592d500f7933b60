package org.clathra.physics.seismic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.clathra.physics.Statistics;
import org.clathra.physics.Wavelet;
import org.clathra.physics.signal.Spectra;

/**
 * Weighs beds against a trace, with ordinary bedding and noise as the errors: generalised least squares, in the frequency domain.
 * A bed is straight between four corners, so after two integrations its product with a trace takes four look-ups, and that with
 * another bed sixteen.
 */
public final class BedKernel implements Serializable {
    private static final long serialVersionUID = 1;

    /** In samples: what the transform wraps around must have died away. */
    private static final int PADDING = 100;

    /** No wavelet is known better than this share of the signal's peak, and no sediment is more even than this in ln(impedance). */
    private static final double WAVELET_ERROR = 0.1;

    private static final double LEAST_BEDDING = 0.005;

    /** The points that each sample is divided into, as an edge that is misplaced by a fraction of a sample leaves a false residual. */
    final int points;

    final int samples;

    private final int size;
    private final double[][] filter;
    private final double[] slowFilter;
    private final double[] products;
    private final Optional<Slow> slow;

    /**
     * A second kind of data: ln(velocity) over its water-bearing value, from a cube that knows only the low frequencies.
     *
     * @param resolution the deviation, in samples, of the Gaussian mean that the cube is good for
     * @param error of that mean
     */
    public record Slow(double resolution, double error) implements Serializable {
        /** What a misfit at this many radians a sample weighs. */
        double weight(double angle) {
            return Math.exp(-Math.pow(angle * resolution, 2)) / (error * error * 2 * Math.sqrt(Math.PI) * resolution);
        }
    }

    /**
     * For traces of one length.
     *
     * @param wavelet in the stack's amplitude
     * @param bedding a sample of the water-bearing ln(impedance) about its trend, and {@code noise} one of the stack's; both may have gaps
     */
    public BedKernel(Wavelet wavelet, double[] bedding, double[] noise, Optional<Slow> slow, int samples) {
        this.samples = samples;
        this.slow = slow;
        size = 2 * Integer.highestOneBit(Math.max(samples + PADDING, wavelet.samples().length) - 1);
        double[][] response = response(wavelet);
        DoubleUnaryOperator ofBedding = Spectra.power(bedding);
        DoubleUnaryOperator ofNoise = Spectra.power(noise);
        double[] gains = IntStream.range(0, size / 2)
                .mapToDouble(f -> response[0][f] * response[0][f] + response[1][f] * response[1][f])
                .toArray();
        double[] signal = IntStream.range(0, size / 2)
                .mapToDouble(f -> gains[f] * (ofBedding.applyAsDouble(angle(f)) + LEAST_BEDDING * LEAST_BEDDING))
                .toArray();
        double floor = WAVELET_ERROR * WAVELET_ERROR * Statistics.of(signal).max();
        double strongest = Statistics.of(gains).max();
        points = IntStream.range(size / 8, size / 2).allMatch(f -> gains[f] < 0.1 * strongest) ? 2 : 4;
        filter = new double[2][size / 2];
        slowFilter = IntStream.range(0, size / 2)
                .mapToDouble(f -> slow.map(cube -> cube.weight(angle(f))).orElse(0.0))
                .toArray();
        double[][] fourfold = new double[2][size / 2];
        for (int f = 1; f < size / 2; f++) {
            double variance = signal[f] + ofNoise.applyAsDouble(angle(f)) + floor;
            filter[0][f] = response[0][f] / variance;
            filter[1][f] = -response[1][f] / variance;
            fourfold[0][f] = (gains[f] / variance + slowFilter[f]) * points * points / Math.pow(angle(f), 4);
        }
        products = Spectra.inverse(fourfold, size, points);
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
            IntStream.range(0, size / 2)
                    .mapToDouble(f -> -pulse[1][f] * Math.sin(angle(f)) / 2)
                    .toArray(),
            IntStream.range(0, size / 2)
                    .mapToDouble(f -> pulse[0][f] * Math.sin(angle(f)) / 2)
                    .toArray()
        };
    }

    /** The data in the form that {@link #product(Bed, double[])} takes. The slow data may be empty. A constant in them is ignored. */
    double[] match(double[] trace, double[] slow) {
        double[][] data = Spectra.forward(trace, size);
        double[][] low = slow.length == 0 ? new double[2][size] : Spectra.forward(slow, size);
        for (int f = 1; f < size / 2; f++) {
            double twice = -points / (angle(f) * angle(f));
            double real = data[0][f] * filter[0][f] - data[1][f] * filter[1][f] + low[0][f] * slowFilter[f];
            data[1][f] = twice * (data[0][f] * filter[1][f] + data[1][f] * filter[0][f] + low[1][f] * slowFilter[f]);
            data[0][f] = twice * real;
        }
        return Arrays.copyOf(Spectra.inverse(data, size, points), samples * points);
    }

    /** What a velocity cube would show of an anomaly, with a draw of its errors; empty if there is no cube. */
    double[] slowData(double[] anomaly, Random random) {
        return slow.map(cube -> Arrays.stream(anomaly)
                        .map(value -> value + random.nextGaussian() / Math.sqrt(cube.weight(0)))
                        .toArray())
                .orElse(new double[0]);
    }

    /** The standard error of a sharp step's product with the data, taken from two steps that lie too far apart to interfere. */
    double stepError() {
        Bed bed = new Bed(1, 1, 1 + PADDING / 2 * points, 1);
        return Math.sqrt(product(bed, bed) / 2);
    }

    double product(Bed bed, double[] matched) {
        return bed.bend(0) * (matched[bed.corner(0)] - matched[bed.corner(1)])
                + bed.bend(3) * (matched[bed.corner(3)] - matched[bed.corner(2)]);
    }

    double product(Bed one, Bed other) {
        return one.bend(0) * (at(one.corner(0), other) - at(one.corner(1), other))
                + one.bend(3) * (at(one.corner(3), other) - at(one.corner(2), other));
    }

    /** What {@link #match} would give at a point for a bed of height 1. */
    double at(int point, Bed bed) {
        return (products[Math.abs(point - bed.top() + bed.topRamp())]
                                - products[Math.abs(point - bed.top() - bed.topRamp())])
                        * 0.5
                        / bed.topRamp()
                + (products[Math.abs(point - bed.base() - bed.baseRamp())]
                                - products[Math.abs(point - bed.base() + bed.baseRamp())])
                        * 0.5
                        / bed.baseRamp();
    }
}
