package org.clathra.demo;

import static org.assertj.core.api.Assertions.assertThat;

import org.clathra.physics.Statistics;
import org.junit.jupiter.api.Test;

class SyntheticWellTest {
    @Test
    void onlyTheShearLogHasAGap() {
        assertThat(SyntheticWell.make().curves())
                .hasSize(7)
                .allSatisfy(curve -> assertThat(Statistics.of(curve.values()).count())
                        .as(curve.name())
                        .isEqualTo(curve.name().equals("VS") ? 1566 : 1601));
    }
}
