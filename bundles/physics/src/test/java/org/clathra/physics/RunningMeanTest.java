package org.clathra.physics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RunningMeanTest {
    @Test
    void averagesWhatIsInTheWindowAndKeepsGaps() {
        assertThat(RunningMean.of(new double[] {1, 2, 6, Double.NaN, 5}, 3)).containsExactly(1.5, 3, 4, Double.NaN, 5);
        assertThat(RunningMean.of(new double[] {1, 3}, 11)).containsExactly(2, 2);
    }
}
