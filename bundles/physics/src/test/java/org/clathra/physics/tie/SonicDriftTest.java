package org.clathra.physics.tie;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Sampling;
import org.junit.jupiter.api.Test;

class SonicDriftTest {
    private static final double[] DEPTH = Curves.of(601, i -> i);
    private static final double[] VP = Curves.map(DEPTH, z -> 1700 + z + (z % 50 < 8 ? 500 : 0));
    private static final int[] SHOTS =
            IntStream.rangeClosed(0, 20).map(k -> 30 * k).toArray();

    /** The stack's waves travel 2 % slower than the sonic's. */
    private static double[] trueTimes() {
        double[] times = new double[DEPTH.length];
        Arrays.setAll(times, i -> i == 0 ? 2000 : times[i - 1] + 1020 * (1 / VP[i - 1] + 1 / VP[i]));
        return times;
    }

    private static double worstMiss(IntToDoubleFunction errorOfShot) {
        double[] truth = trueTimes();
        double[] shots = Curves.of(SHOTS.length, k -> truth[SHOTS[k]] + errorOfShot.applyAsDouble(k));
        double[] byShots = Curves.map(DEPTH, z -> new Sampling(0, 30, shots.length).at(shots, z));
        double[] times = SonicDrift.of(DEPTH, VP, byShots, SHOTS).times();
        return Statistics.of(Curves.of(truth.length, i -> Math.abs(times[i] - truth[i])))
                .max();
    }

    @Test
    void theDriftIsTakenOutAndTheBedsBetweenTheShotsAreKept() {
        assertThat(worstMiss(k -> 0)).isLessThan(0.3);
    }

    @Test
    void theShotsNoiseIsNotFollowed() {
        assertThat(worstMiss(k -> k % 2 == 0 ? 1.5 : -1.5)).isLessThan(0.7);
    }

    @Test
    void aShotOnTheWrongEventIsDropped() {
        assertThat(worstMiss(k -> k == 9 ? 15 : 0)).isLessThan(0.3);
    }
}
