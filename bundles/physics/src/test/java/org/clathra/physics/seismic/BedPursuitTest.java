package org.clathra.physics.seismic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clathra.physics.RunningMean;
import org.clathra.physics.Statistics;
import org.clathra.physics.Traces;
import org.clathra.physics.Wavelet;
import org.clathra.physics.signal.Spectra;
import org.junit.jupiter.api.Test;

class BedPursuitTest {

    private static final int SIZE = 300;
    private static final Wavelet PULSE = Wavelet.ricker(35, 2);

    private static double[] curve(IntToDoubleFunction value) {
        return IntStream.range(0, SIZE).mapToDouble(value).toArray();
    }

    private static double[] noise(Random random, double size, int smoothing) {
        return RunningMean.of(curve(i -> size * Math.sqrt(smoothing) * random.nextGaussian()), smoothing);
    }

    private static double[] found(double[] anomaly, long seed) {
        Random random = new Random(seed);
        BedKernel kernel =
                new BedKernel(PULSE, noise(random, 0.015, 3), noise(random, 0.003, 1), Optional.empty(), SIZE);
        double[] bedding = noise(random, 0.015, 3);
        double[] clean = PULSE.convolve(Traces.reflectivity(curve(i -> bedding[i] + anomaly[i])));
        return BedPursuit.anomaly(
                kernel,
                curve(i -> clean[i] + 0.003 * random.nextGaussian()),
                new double[0],
                new BedPrior(curve(i -> i < 200 ? 1 : 0), new boolean[SIZE], 2, false));
    }

    private static double area(double[] anomaly, int sign) {
        return Arrays.stream(anomaly).filter(value -> sign * value > 0).sum();
    }

    @Test
    void aLayerOverGasKeepsItsThicknessThoughThatLiesBelowTheBand() {
        double[] truth = curve(i -> i >= 165 && i < 200 ? 0.2 : i >= 200 && i < 212 ? -0.25 : 0);
        List<double[]> results =
                IntStream.range(0, 20).mapToObj(seed -> found(truth, seed)).toList();
        assertThat(Statistics.rootMeanSquare(results.stream()
                        .mapToDouble(found -> area(found, 1) / 7 - 1)
                        .toArray()))
                .isLessThan(0.15);
        assertThat(Statistics.rootMeanSquare(results.stream()
                        .mapToDouble(found -> area(found, -1) / -3 - 1)
                        .toArray()))
                .isLessThan(0.15);
    }

    @Test
    void thinSandsAreNotJoinedIntoOneLayer() {
        double[] truth = curve(i -> i >= 150 && i < 200 && i % 22 >= 17 ? 0.35 : 0);
        for (int seed = 0; seed < 10; seed++) {
            assertThat(area(found(truth, seed), 1)).isCloseTo(area(truth, 1), withinPercentage(30));
        }
    }

    @Test
    void beddingAloneSeldomMakesABed() {
        assertThat(IntStream.range(0, 60)
                        .filter(seed -> area(found(new double[SIZE], seed), 1) > 0)
                        .count())
                .isLessThanOrEqualTo(6);
    }

    /** With no bedding, the weighted product is the plain one of the two stacks over the noise's variance. */
    @Test
    void theKernelsLookUpsAreTheProductsOfTheStacks() {
        double[] spike = curve(i -> i == 0 ? Math.sqrt(SIZE) : 0);
        BedKernel kernel = new BedKernel(PULSE, new double[SIZE], spike, Optional.empty(), SIZE);
        Function<Bed, double[]> stack =
                bed -> PULSE.convolve(Traces.reflectivity(curve(i -> bed.heightAt(i * kernel.points))));
        Bed one = new Bed(100 * kernel.points, 6 * kernel.points, 120 * kernel.points, 4 * kernel.points);
        Bed other = new Bed(119 * kernel.points, 5 * kernel.points, 140 * kernel.points, 5 * kernel.points);
        double plain = Arrays.stream(curve(i -> stack.apply(one)[i] * stack.apply(other)[i]))
                .sum();
        assertThat(kernel.product(one, other)).isCloseTo(plain, withinPercentage(8));
        assertThat(kernel.product(one, kernel.match(stack.apply(other), new double[0])))
                .isCloseTo(plain, withinPercentage(8));
    }

    @Test
    void theHalfLengthTransformIsTheSumOfItsWaves() {
        Random random = new Random(2);
        double[][] spectrum = {random.doubles(8).toArray(), random.doubles(8).toArray()};
        for (int points : new int[] {1, 2, 4}) {
            double[] plain = IntStream.range(0, 16 * points)
                    .mapToDouble(i -> IntStream.range(1, 8)
                            .mapToDouble(f -> {
                                double angle = 2 * Math.PI * f * i / (16 * points);
                                return (spectrum[0][f] * Math.cos(angle) - spectrum[1][f] * Math.sin(angle)) / 8;
                            })
                            .sum())
                    .toArray();
            assertThat(Spectra.inverse(spectrum, 16, points)).containsExactly(plain, within(1e-12));
        }
    }
}
