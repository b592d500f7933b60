package org.clathra.calculators.impedance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import org.clathra.host.ArrayResult;
import org.clathra.host.Host;
import org.clathra.physics.Traces;
import org.clathra.physics.Wavelet;
import org.clathra.physics.signal.Curves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WellTieTest {
    private static final int SAMPLES = 400;
    private static final Host HOST = Host.withInstalledCalculators();

    private static double[] impedance(long seed) {
        Random random = new Random(seed);
        return Curves.map(
                Traces.smooth(Curves.of(SAMPLES, i -> 0.15 * random.nextGaussian()), 1.5),
                value -> 4000 * Math.exp(value));
    }

    /** Under a cosine of 35 Hz in a Gaussian window, which is not the shape that the tie assumes. */
    private static double[] stack(double[] impedance, int delay, double degrees) {
        Random random = new Random(1);
        Wavelet pulse = Wavelet.sampled(
                25,
                2,
                time -> Math.exp(-time * time / 400) * Math.cos(2 * Math.PI * 0.035 * time + Math.toRadians(degrees)));
        return Curves.map(
                pulse.convolve(Traces.reflectivity(Traces.shifted(Curves.map(impedance, Math::log), delay))),
                value -> 500 * (value + 0.004 * random.nextGaussian()));
    }

    private static ArrayResult invert(double[] stack, double[] well) {
        return HOST.compute(
                "impedance-inversion",
                Map.of(
                        "time",
                        Curves.of(SAMPLES, i -> 2 * i),
                        "stack",
                        stack,
                        "well",
                        well,
                        "trend",
                        Curves.of(SAMPLES, i -> 4000)),
                Map.of());
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0, 1", "4, 40, 40, 1", "-3, 150, -30, -1"})
    void shiftPhaseAndPolarityAreFound(int delay, double degrees, double phase, double polarity) {
        double[] well = impedance(7);
        ArrayResult result = invert(stack(well, delay, degrees), well);
        assertThat(result.record().value("shift").orElseThrow()).isEqualTo(2.0 * delay);
        assertThat(result.record().value("phase").orElseThrow()).isCloseTo(phase, within(12.0));
        assertThat(result.record().value("polarity").orElseThrow()).isEqualTo(polarity);
        assertThat(result.record().warnings()).isEmpty();
        assertThat(Traces.correlation(
                        Curves.map(result.get("impedance"), value -> value - 4000),
                        Curves.map(Traces.shifted(well, delay), value -> value - 4000)))
                .isGreaterThan(0.6);
    }

    @Test
    void theWrongWellIsSaidToTiePoorlyAndIsNotShifted() {
        ArrayResult result = invert(stack(impedance(7), 0, 0), impedance(8));
        assertThat(result.record().warnings()).anyMatch(text -> text.contains("ties poorly"));
        assertThat(result.record().value("shift").orElseThrow()).isZero();
    }

    @Test
    void aLargeShiftIsAppliedAndNamed() {
        double[] well = impedance(7);
        ArrayResult result = invert(stack(well, 18, 0), well);
        assertThat(result.record().warnings()).anyMatch(text -> text.contains("shifted by about 36 ms"));
        assertThat(result.record().value("shift").orElseThrow()).isEqualTo(36);
    }
}
