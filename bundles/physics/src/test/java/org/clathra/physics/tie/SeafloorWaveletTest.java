package org.clathra.physics.tie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.clathra.physics.Traces;
import org.clathra.physics.Wavelet;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Sampling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeafloorWaveletTest {
    private static Optional<Wavelet> found(double coefficient) {
        Random random = new Random(6);
        List<SeafloorWavelet.Echo> echoes = IntStream.range(0, 40)
                .mapToObj(k -> {
                    int seafloor = 50 + k;
                    return new SeafloorWavelet.Echo(
                            Wavelet.ricker(35, 2)
                                    .convolve(Curves.of(
                                            400,
                                            i -> i < seafloor
                                                    ? 0
                                                    : i == seafloor ? coefficient : 0.01 * random.nextGaussian())),
                            seafloor);
                })
                .toList();
        return SeafloorWavelet.of(
                echoes,
                new StackSpectrum(
                        new Sampling(0, 2, 400),
                        Traces.powerSpectrum(echoes.stream()
                                .map(SeafloorWavelet.Echo::amplitudes)
                                .toList())));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, -0.25})
    void theEchoHasTheWaveletsPolarityAndBand(double coefficient) {
        Wavelet wavelet = found(coefficient).orElseThrow();
        assertThat(wavelet.samples()[wavelet.half()]).isCloseTo(coefficient, withinPercentage(8));
        assertThat(wavelet.gain(35 / 250.0))
                .isCloseTo(0.25 * Wavelet.ricker(35, 2).gain(35 / 250.0), withinPercentage(10));
    }

    @Test
    void aMutedSeaFloorGivesNone() {
        assertThat(found(0.01)).isEmpty();
    }
}
