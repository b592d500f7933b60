package org.clathra.physics.seismic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clathra.physics.RunningMean;
import org.clathra.physics.Traces;
import org.clathra.physics.Wavelet;
import org.clathra.physics.numerics.Vectors;
import org.clathra.physics.signal.Curves;
import org.junit.jupiter.api.Test;

class BedInversionTest {
    private static final int SIZE = 300;
    private static final int BASE = 200;
    private static final Wavelet PULSE = Wavelet.ricker(35, 2);

    private static double[] curve(IntToDoubleFunction value) {
        return Curves.of(SIZE, value);
    }

    private static double[] noise(Random random, double size, int smoothing) {
        return RunningMean.of(curve(i -> size * Math.sqrt(smoothing) * random.nextGaussian()), smoothing);
    }

    private record Found(double[] anomaly, HydrateOdds odds) {
        /** The area of the hard beds, each weighed by its chance of being hydrate. */
        double hydrate() {
            double[] ratios = odds.overThreshold(anomaly, Optional.empty());
            return IntStream.range(0, BASE + 3)
                    .filter(i -> anomaly[i] > 0)
                    .mapToDouble(i -> anomaly[i] * HydrateOdds.probability(ratios[i]))
                    .sum();
        }
    }

    private static Found found(double[] anomaly, long seed) {
        Random random = new Random(seed);
        BedKernel kernel = new BedKernel(PULSE, noise(random, 0.015, 3), noise(random, 0.003, 1), SIZE);
        double[] bedding = noise(random, 0.015, 3);
        double[] clean = PULSE.convolve(Traces.reflectivity(curve(i -> bedding[i] + anomaly[i])));
        BedInversion inversion = new BedInversion(kernel, 26, 2, 0);
        return new Found(
                inversion.anomaly(new BedInversion.Muted(
                        curve(i -> clean[i] + 0.003 * random.nextGaussian()),
                        curve(i -> i < BASE ? 1 : 0),
                        Optional.empty())),
                HydrateOdds.of(Double.NaN, 0, inversion.error(), new double[0], 2));
    }

    private static double meanHydrate(double[] truth) {
        return IntStream.range(0, 20)
                .mapToDouble(seed -> found(truth, seed).hydrate())
                .average()
                .orElseThrow();
    }

    @Test
    void aLayerOverGasKeepsItsThicknessThoughThatLiesBelowTheBand() {
        assertThat(meanHydrate(curve(i -> i >= 175 && i < BASE ? 0.25 : i >= BASE && i < 212 ? -0.25 : 0)))
                .isCloseTo(25 * 0.25, withinPercentage(15));
    }

    @Test
    void thinSandsAreNotJoinedIntoOneLayer() {
        double[] truth = curve(i -> i >= 130 && i < BASE && i % 22 >= 17 ? 0.35 : 0);
        for (int seed = 0; seed < 10; seed++) {
            assertThat(found(truth, seed).hydrate())
                    .isCloseTo(Arrays.stream(truth).sum(), withinPercentage(30));
        }
    }

    @Test
    void beddingAloneGivesNextToNoHydrate() {
        assertThat(meanHydrate(new double[SIZE])).isLessThan(0.02);
    }

    @Test
    void freeGasThatFadesDownwardIsNotReadAsAHardBedAboveIt() {
        assertThat(meanHydrate(curve(i -> i < BASE ? 0 : -0.25 * Math.max(0, 1 - (i - BASE) / 30.0))))
                .isLessThan(0.2);
    }

    @Test
    void aWetSandIsFoundButIsNoHydrate() {
        double[] sand = curve(i -> i >= 150 && i < 157 ? 0.1 : 0);
        assertThat(IntStream.range(0, 20)
                        .mapToDouble(seed -> found(sand, seed).anomaly()[153])
                        .average()
                        .orElseThrow())
                .isGreaterThan(0.05);
        assertThat(meanHydrate(sand)).isLessThan(0.25 * 0.7);
    }

    /** With no bedding, the weighted product is the plain one of the two stacks over the noise's variance. */
    @Test
    void theKernelsLookUpsAreTheProductsOfTheStacks() {
        BedKernel kernel = new BedKernel(PULSE, new double[SIZE], curve(i -> i == 0 ? Math.sqrt(SIZE) : 0), SIZE);
        Function<Bed, double[]> stack = bed -> {
            double[] anomaly = new double[SIZE];
            bed.addTo(anomaly, 1);
            return PULSE.convolve(Traces.reflectivity(anomaly));
        };
        Bed one = new Bed(100, 120, 1);
        Bed other = new Bed(122, 124, 15);
        double plain = Vectors.dot(stack.apply(one), stack.apply(other));
        assertThat(kernel.product(one, other)).isCloseTo(plain, withinPercentage(8));
        double[] matched = kernel.match(stack.apply(other));
        assertThat(one.product(matched)).isCloseTo(plain, withinPercentage(8));
        kernel.subtract(other, 1, matched);
        assertThat(one.product(matched)).isCloseTo(0, within(0.01 * Math.abs(plain)));
    }
}
