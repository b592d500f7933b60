package org.clathra.physics.picking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.clathra.physics.signal.Curves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeafloorTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 90, 180, -45})
    void aReflectionOfAnyPhaseIsPickedAtItsMiddleThoughAStrongerOneFollows(double phase) {
        Random random = new Random(2);
        DoubleUnaryOperator pulse = lag -> Math.exp(-lag * lag / 50) * Math.cos(0.5 * lag + Math.toRadians(phase));
        double[] trace = Curves.of(
                300,
                i -> pulse.applyAsDouble(i - 80.0) + 2 * pulse.applyAsDouble(i - 200.0) + 0.01 * random.nextGaussian());
        assertThat(Seafloor.pick(trace)).isCloseTo(80, within(0.6));
    }

    @Test
    void noiseInTheWaterIsPassedOver() {
        Random random = new Random(4);
        for (int trial = 0; trial < 50; trial++) {
            double[] trace = Curves.of(
                    1000,
                    i -> Math.exp(-Math.pow(i - 800, 2) / 50) * Math.cos(0.5 * (i - 800))
                            + 0.12 * random.nextGaussian());
            assertThat(Seafloor.pick(trace)).isCloseTo(800, within(4.0));
        }
    }

    @Test
    void aPropertyIsPickedWhereItsWaterEndsAndADeadTraceNowhere() {
        assertThat(Seafloor.pick(Curves.of(20, i -> i < 7 ? 1500 : 1600))).isEqualTo(6.5);
        assertThat(Seafloor.pick(Curves.of(20, i -> i < 7 ? Double.NaN : 1600))).isEqualTo(6.5);
        assertThat(Seafloor.pick(new double[20])).isNaN();
    }

    @Test
    void neighboursOnADipGiveThePickBetweenThemDespiteAWildOne() {
        assertThat(Seafloor.expected((row, column) -> row == 1 && column == 1 ? 900 : 100 + 7 * row - 3 * column, 2))
                .isEqualTo(100);
    }

    @Test
    void aPlaneIsFoundThroughPicksOfWhichAThirdAreWild() {
        Random random = new Random(6);
        List<Seafloor.Pick> picks = IntStream.range(0, 400)
                .mapToObj(i -> {
                    int inline = i / 20;
                    return new Seafloor.Pick(
                            inline,
                            i % 20,
                            500 + 2 * inline - i % 20 + (random.nextInt(3) == 0 ? 300 * random.nextDouble() : 0));
                })
                .toList();
        assertThat(Seafloor.planeThrough(picks).at(30, 5)).isCloseTo(555, within(0.5));
    }
}
