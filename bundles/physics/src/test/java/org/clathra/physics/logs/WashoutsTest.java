package org.clathra.physics.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.clathra.physics.signal.Curves;
import org.junit.jupiter.api.Test;

class WashoutsTest {
    private static final double[] DEPTH = Curves.of(400, i -> 100 + 0.5 * i);

    private static double[] log(double usual, double inBed) {
        return Curves.map(DEPTH, z -> z >= 200 && z < 205 ? inBed : usual);
    }

    @Test
    void aLowDensityInAWideHoleIsBridged() {
        assertThat(Washouts.mended(DEPTH, log(1.8, 1.3), log(8.5, 12))).containsOnly(new double[] {1.8}, within(1e-9));
    }

    @Test
    void aLightBedInGoodHoleAndADenseOneInBadHoleAreKept() {
        assertThat(Washouts.mended(DEPTH, log(1.8, 1.3), log(8.5, 8.6))).containsExactly(log(1.8, 1.3));
        assertThat(Washouts.mended(DEPTH, log(1.8, 2.1), log(8.5, 12))).containsExactly(log(1.8, 2.1));
    }

    @Test
    void aClosedCaliperIsNotTheGauge() {
        double[] caliper = Curves.map(DEPTH, z -> z < 120 ? 4 : 10);
        assertThat(Arrays.copyOfRange(Washouts.overGauge(DEPTH, caliper), 40, 400))
                .containsOnly(0);
    }
}
