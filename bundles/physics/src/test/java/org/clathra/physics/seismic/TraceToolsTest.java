package org.clathra.physics.seismic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.physics.Statistics;
import org.clathra.physics.Traces;
import org.clathra.physics.Wavelet;
import org.clathra.physics.signal.Envelope;
import org.clathra.physics.signal.Spectra;
import org.clathra.physics.tie.PulseFit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TraceToolsTest {
    @Test
    void theHalfLengthTransformGivesThePlainOnesFrequencies() {
        double[] values = new Random(5).doubles(51, -1, 1).toArray();
        values[7] = Double.NaN;
        for (int part = 0; part < 2; part++) {
            assertThat(Spectra.belowNyquist(values, 64)[part])
                    .containsExactly(Arrays.copyOf(Spectra.forward(values, 64)[part], 32), within(1e-12));
        }
    }

    @Test
    void theTablesOfEdgesGiveThePlainProductsOfBeds() {
        Random random = new Random(6);
        BedKernel kernel = new BedKernel(
                Wavelet.ricker(35, 2),
                random.doubles(200, -0.02, 0.02).toArray(),
                random.doubles(200, -0.003, 0.003).toArray(),
                200);
        Bed[] beds = Stream.generate(() -> random.nextInt(1, 120))
                .limit(40)
                .map(top -> new Bed(top, top + random.nextInt(30), random.nextBoolean() ? 1 : 20))
                .toArray(Bed[]::new);
        double[] row = new double[beds.length];
        for (Bed bed : beds) {
            kernel.products(
                    bed,
                    beds,
                    Stream.of(beds).mapToInt(Bed::top).toArray(),
                    Stream.of(beds).mapToInt(Bed::end).toArray(),
                    row);
            double[] response = new double[200];
            kernel.subtract(bed, -1, response);
            for (int k = 0; k < beds.length; k++) {
                assertThat(row[k])
                        .isCloseTo(kernel.product(bed, beds[k]), within(1e-5))
                        .isCloseTo(beds[k].product(response), within(1e-5));
            }
        }
    }

    private static double[] curve(int size, IntToDoubleFunction value) {
        return IntStream.range(0, size).mapToDouble(value).toArray();
    }

    /** A burst of eight samples a cycle. */
    private static double[] burst(double middle, double phase) {
        return curve(200, i -> Math.exp(-Math.pow((i - middle) / 9, 2)) * Math.cos(Math.PI / 4 * (i - middle) + phase));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.8, 1.57, 3.14})
    void anEventsMiddleDoesNotDependOnItsPhase(double phase) {
        assertThat(new Envelope(burst(80.3, phase)).middleOfEvent(72)).isCloseTo(80.3, within(0.15));
    }

    @Test
    void neighboursOnADipLowerTheNoiseAndAWildOneIsIgnored() {
        Random random = new Random(4);
        DoubleFunction<double[]> noisy = middle -> Arrays.stream(burst(middle, 0))
                .map(value -> value + 0.05 * random.nextGaussian())
                .toArray();
        double[] mixed = TraceMix.of(
                noisy.apply(80),
                List.of(
                        noisy.apply(78.5),
                        noisy.apply(81.5),
                        noisy.apply(80.4),
                        curve(200, i -> 50 * random.nextGaussian())));
        double[] truth = burst(80, 0);
        assertThat(Statistics.rootMeanSquare(curve(200, i -> mixed[i] - truth[i])))
                .isLessThan(0.033);
    }

    @Test
    void aRickerIsRecoveredDownToItsLowFrequencies() {
        Random random = new Random(5);
        Wavelet ricker = Wavelet.ricker(30, 2);
        double[] reflectivity = curve(400, i -> 0.02 * random.nextGaussian());
        double[] trace = Arrays.stream(ricker.convolve(reflectivity))
                .map(value -> 500 * (value + 0.005 * random.nextGaussian()))
                .toArray();
        PulseFit fit = new PulseFit(trace, reflectivity, Traces.powerSpectrum(List.of(trace)), 25, 20, 300);
        assertThat(fit.phase()).isCloseTo(0, within(4.0));
        for (double hertz : new double[] {10, 30, 55}) {
            assertThat(fit.wavelet().gain(hertz / 250)).isCloseTo(500 * ricker.gain(hertz / 250), withinPercentage(10));
        }
    }

    /** 1,500 m/s for a second and then 2,000: at two seconds the RMS velocity is 1,767.8. */
    @Test
    void dixRecoversTheLayersAndLeavesAnImpossibleFallMissing() {
        double[] times = curve(201, i -> 10 * i);
        double[] rms =
                curve(201, i -> i <= 100 ? 1500 : Math.sqrt((1500.0 * 1500 * 100 + 2000.0 * 2000 * (i - 100)) / i));
        assertThat(rms[200]).isCloseTo(1767.8, within(0.05));
        double[] found = Dix.interval(times, rms, 60);
        assertThat(new double[] {found[0], found[96], found[104], found[200]})
                .containsExactly(new double[] {1500, 1500, 2000, 2000}, within(1e-6));
        assertThat(Dix.interval(new double[] {2000, 2010, 2020}, new double[] {1800, 1700, 1600}, 0))
                .containsOnly(Double.NaN);
    }

    @Test
    void theHalfLengthTransformIsTheSumOfItsWaves() {
        Random random = new Random(2);
        double[][] spectrum = {random.doubles(8).toArray(), random.doubles(8).toArray()};
        for (int points : new int[] {1, 2, 4}) {
            double[] plain = curve(
                    16 * points,
                    i -> IntStream.range(1, 8)
                            .mapToDouble(f -> {
                                double angle = 2 * Math.PI * f * i / (16 * points);
                                return (spectrum[0][f] * Math.cos(angle) - spectrum[1][f] * Math.sin(angle)) / 8;
                            })
                            .sum());
            assertThat(Spectra.inverse(spectrum, 16, points)).containsExactly(plain, within(1e-12));
        }
    }
}
