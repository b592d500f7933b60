package org.clathra.physics.water;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.clathra.physics.signal.Curves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChlorideTest {
    @Test
    void freshenedWaterGivesTheHydrateThatMelted() {
        // A fifth of the pores melts to 0.2 / 1.257 of fresh water, beside 0.8 of brine.
        assertThat(Chloride.saturation(550 * 0.8 / (0.8 + 0.2 / 1.257), 550)).isCloseTo(0.2, within(1e-12));
        assertThat(Chloride.saturation(560, 550)).isZero();
    }

    /** The water freshens with depth along a curve, and a thick zone holds hydrate in most of its samples. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void theBaselineFollowsASlowChangeAndBridgesTheHydrate(int seed) {
        Random random = new Random(seed);
        DoubleUnaryOperator truth = depth -> 560 - 70 * (1 - Math.exp(-depth / 200));
        double[] depths = random.doubles(90, 0, 600).sorted().toArray();
        double[] values = Arrays.stream(depths)
                .map(depth -> truth.applyAsDouble(depth)
                                * (depth > 200 && depth < 420 && random.nextDouble() < 0.85
                                        ? 0.92 - 0.3 * random.nextDouble()
                                        : 1)
                        + 3 * random.nextGaussian())
                .toArray();
        ChlorideBaseline baseline = new ChlorideBaseline(depths, values, ChlorideBaseline.Shape.SMOOTH, 60);
        for (double depth : depths) {
            assertThat(baseline.at(depth)).isCloseTo(truth.applyAsDouble(depth), within(10.0));
        }
    }

    @Test
    void aLineAndAConstantAreNotMovedByOutliersEitherWay() {
        double[] depths = {0, 10, 20, 30, 40, 50, 60, 70, 80, 90};
        double[] values = {550, 550, 400, 550, 550, 700, 550, 300, 550, 550};
        for (ChlorideBaseline.Shape shape : List.of(ChlorideBaseline.Shape.LINE, ChlorideBaseline.Shape.CONSTANT)) {
            assertThat(new ChlorideBaseline(depths, values, shape, 10).at(45)).isCloseTo(550, within(3.0));
        }
    }

    @Test
    void aFewSaltySamplesStandApartButABrineThatDeepensDoesNot() {
        double[] spiked = Curves.of(30, i -> i % 5 == 2 ? 640 + 70 * i : i > 12 && i < 19 ? 450 : 556);
        assertThat(IntStream.range(0, 30).filter(i -> ChlorideBaseline.tooSalty(spiked)[i]))
                .containsExactly(2, 7, 12, 17, 22, 27);
        boolean[] ofBrine = ChlorideBaseline.tooSalty(Curves.of(30, i -> 560 + 40 * i));
        assertThat(IntStream.range(0, 30).filter(i -> ofBrine[i])).isEmpty();
    }
}
