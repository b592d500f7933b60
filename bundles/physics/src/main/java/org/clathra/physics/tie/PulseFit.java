package org.clathra.physics.tie;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.clathra.physics.Statistics;
import org.clathra.physics.Wavelet;
import org.clathra.physics.signal.Spectra;

/**
 * A short wavelet of constant phase and a smooth spectrum, fitted to a well's trace and to the survey's spectrum at once. Its gain
 * is (1 + (low / f)^2)^(-slope / 2) exp(-(f / high)^steepness), which spans Ricker's and the flat tops of processed data. The
 * survey alone cannot tell the low frequencies of the wavelet from those of the earth, and thick beds depend on them.
 */
public final class PulseFit {

    /** The unknowns. Those that must be positive are logarithms. */
    private static final int LOW = 0;

    private static final int SLOPE = 1;
    private static final int HIGH = 2;
    private static final int STEEPNESS = 3;
    private static final int PHASE = 4;
    private static final int DELAY = 5;
    private static final int SCALE = 6;

    /** Three more describe the survey's spectrum: its level, the power of f in the earth's reflectivity, and the white noise. */
    private static final int LEVEL = 7;

    private static final int COLOUR = 8;
    private static final int NOISE = 9;

    private static final double[] PRIOR_ERRORS = {1, 0.6, 1, 0.5, 1, 2, 3, 10, 0.5, 10};

    /** The spectrum is compared at so many frequencies, each good to this much in its logarithm, as the earth's own is uneven. */
    private static final int FREQUENCIES = 48;

    private static final double SPECTRUM_ERROR = 0.5;

    /** Power below this share of the peak is the processor's filter, and says nothing. */
    private static final double FAINT = 1e-3;

    private final double[] trace;
    private final double[] reflectivity;
    private final int[] rows;
    private final double[] power;
    private final int half;
    private final double unit;
    private final double[] prior;
    private double[] fitted;
    private double noise;
    private RealMatrix spread;

    /**
     * Fits, from a first guess.
     *
     * @param trace NaN where it is not to be matched
     * @param power the survey's, from 0 to Nyquist
     * @param phase in degrees
     */
    public PulseFit(double[] trace, double[] reflectivity, double[] power, int half, double phase, double scale) {
        this.trace = trace;
        this.reflectivity = reflectivity;
        this.half = half;
        rows = IntStream.range(0, trace.length)
                .filter(i -> !Double.isNaN(trace[i]))
                .toArray();
        double most = Statistics.of(power).max();
        this.power = Arrays.stream(power).map(value -> value / most).toArray();
        unit = scale;
        double centre = Math.log(centre(power));
        prior = new double[] {
            centre,
            2.3,
            centre,
            Math.log(2.3),
            Math.toRadians(phase),
            0,
            0,
            2,
            0.4,
            Math.log(FAINT + Statistics.percentile(this.power, 20))
        };
        fitted = prior.clone();
        spread = MatrixUtils.createRealMatrix(prior.length, prior.length);
        for (int round = 0; round < 3; round++) {
            double[] misfit = misfit(fitted);
            noise = Math.max(
                    0.02 * Statistics.rootMeanSquare(trace),
                    Statistics.rootMeanSquare(misfit) * Math.sqrt(Spectra.samplesPerReading(misfit)));
            improve();
        }
    }

    /** The mean frequency of what stands above a spectrum's white noise. */
    public static double centre(double[] power) {
        double floor = Statistics.percentile(power, 20);
        double[] signal = Arrays.stream(power)
                .map(value -> Math.max(0, value - 1.5 * floor))
                .toArray();
        double mean = IntStream.range(0, signal.length)
                        .mapToDouble(f -> signal[f] * f / (signal.length - 1))
                        .sum()
                / Arrays.stream(signal).sum();
        return mean > 0 ? mean : 0.25;
    }

    private void improve() {
        LeastSquaresProblem problem = new LeastSquaresBuilder()
                .start(fitted)
                .model(this::linearised)
                .target(new double[residuals(fitted).length])
                .checker((round, before, now) -> round > 25 || Math.abs(before.getCost() - now.getCost()) < 1e-3)
                .maxEvaluations(Integer.MAX_VALUE)
                .maxIterations(Integer.MAX_VALUE)
                .build();
        LeastSquaresOptimizer.Optimum best = new LevenbergMarquardtOptimizer()
                .withInitialStepBoundFactor(0.1)
                .optimize(problem);
        fitted = best.getPoint().toArray();
        RealMatrix covariance = best.getCovariances(0);
        spread =
                new CholeskyDecomposition(covariance.add(covariance.transpose()).scalarMultiply(0.5), 1e-6, 0).getL();
    }

    private Pair<RealVector, RealMatrix> linearised(RealVector point) {
        double step = 1e-5;
        RealVector here = new ArrayRealVector(residuals(point.toArray()), false);
        RealMatrix slopes = MatrixUtils.createRealMatrix(here.getDimension(), prior.length);
        for (int k = 0; k < prior.length; k++) {
            double[] moved = point.toArray();
            moved[k] += step;
            slopes.setColumnVector(
                    k,
                    new ArrayRealVector(residuals(moved), false).subtract(here).mapDivideToSelf(step));
        }
        return new Pair<>(here, slopes);
    }

    /** Of the trace, the spectrum and the prior, each in its own standard errors. */
    private double[] residuals(double[] terms) {
        DoubleStream ofSpectrum = IntStream.rangeClosed(1, FREQUENCIES)
                .map(k -> Math.max(1, k * (power.length - 1) / FREQUENCIES))
                .distinct()
                .mapToDouble(bin -> {
                    double f = (double) bin / (power.length - 1);
                    double model = Math.exp(terms[LEVEL])
                                    * Math.pow(gain(terms, f), 2)
                                    * Math.pow(f / Math.exp(prior[HIGH]), terms[COLOUR])
                            + Math.exp(terms[NOISE]);
                    return Math.log((model + FAINT) / (power[bin] + FAINT)) / SPECTRUM_ERROR;
                });
        DoubleStream ofPrior =
                IntStream.range(0, terms.length).mapToDouble(k -> (terms[k] - prior[k]) / PRIOR_ERRORS[k]);
        return Stream.of(Arrays.stream(misfit(terms)).map(value -> value / noise), ofSpectrum, ofPrior)
                .flatMapToDouble(part -> part)
                .map(value -> Double.isFinite(value) ? value : 1e3)
                .toArray();
    }

    private double[] misfit(double[] terms) {
        double[] synthetic = wavelet(terms).convolve(reflectivity);
        return Arrays.stream(rows).mapToDouble(i -> synthetic[i] - trace[i]).toArray();
    }

    private static double gain(double[] terms, double f) {
        return Math.pow(1 + Math.exp(2 * terms[LOW]) / (f * f), -terms[SLOPE] / 2)
                * Math.exp(-Math.pow(f / Math.exp(terms[HIGH]), Math.exp(terms[STEEPNESS])));
    }

    /** Only its outer third is tapered, so that the spectrum stays. It has no mean, as no seismic source has. */
    private Wavelet wavelet(double[] terms) {
        int size = 8 * Integer.highestOneBit(Math.max(16, half));
        double[][] spectrum = new double[2][size / 2];
        double peak = 0;
        for (int bin = 1; bin < size / 2; bin++) {
            double f = 2.0 * bin / size;
            double gain = gain(terms, f);
            spectrum[0][bin] = gain * Math.cos(terms[PHASE] - Math.PI * f * terms[DELAY]);
            spectrum[1][bin] = gain * Math.sin(terms[PHASE] - Math.PI * f * terms[DELAY]);
            peak += 2 * gain / size;
        }
        double[] whole = Spectra.inverse(spectrum, size, 1);
        double[] taper = IntStream.rangeClosed(-half, half)
                .mapToDouble(lag ->
                        Math.pow(Math.sin(Math.PI / 2 * Math.min(1, 3.0 * (half + 1 - Math.abs(lag)) / (half + 1))), 2))
                .toArray();
        double mean = IntStream.range(0, taper.length)
                        .mapToDouble(k -> taper[k] * whole[(k - half + size) % size])
                        .sum()
                / Arrays.stream(taper).sum();
        double factor = unit * Math.exp(terms[SCALE]) / peak;
        return new Wavelet(IntStream.range(0, taper.length)
                .mapToDouble(k -> factor * taper[k] * (whole[(k - half + size) % size] - mean))
                .toArray());
    }

    /** In the stack's amplitude, for a reflection coefficient of 1. */
    public Wavelet wavelet() {
        return wavelet(fitted);
    }

    /** Another that the data would allow as well. The errors are linearised, as the shape's unknowns trade off along curves. */
    public Wavelet draw(Random random) {
        double step = 1e-3;
        double[] error = spread.operate(
                DoubleStream.generate(random::nextGaussian).limit(fitted.length).toArray());
        double[] best = wavelet().samples();
        double[] near = wavelet(IntStream.range(0, fitted.length)
                        .mapToDouble(k -> fitted[k] + step * error[k])
                        .toArray())
                .samples();
        return new Wavelet(IntStream.range(0, best.length)
                .mapToDouble(k -> best[k] + (near[k] - best[k]) / step)
                .toArray());
    }

    /** In degrees, from the first guess's polarity. */
    public double phase() {
        return Math.toDegrees(fitted[PHASE]);
    }

    /** By how many samples the wavelet is late. */
    public double delay() {
        return fitted[DELAY];
    }
}
