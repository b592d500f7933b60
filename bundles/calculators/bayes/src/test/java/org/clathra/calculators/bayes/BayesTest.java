package org.clathra.calculators.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clathra.calculators.fixtures.ReferenceWell.column;
import static org.clathra.calculators.fixtures.ReferenceWell.logs;
import static org.clathra.calculators.fixtures.ReferenceWell.settings;

import java.util.Map;
import java.util.stream.IntStream;
import org.clathra.host.ArrayResult;
import org.clathra.host.Host;
import org.clathra.physics.Statistics;
import org.junit.jupiter.api.Test;

class BayesTest {
    private static final Host HOST = Host.withInstalledCalculators();

    /** With every constant fixed and a small error, resistivity alone must give Archie's answer. */
    @Test
    void aCertainPosteriorIsTheSeparateImplementationsArchie() {
        ArrayResult result = HOST.compute(
                "hydrate-bayes",
                logs("rt", "phi"),
                settings("use=r rw=0.4 a=1.05 m=1.95 n=1.9386 phi-sd=0 rw-sd=0 rt-error=0.01"));
        double[] expected = column("sh_r");
        int[] rows = IntStream.range(0, expected.length)
                .filter(i -> expected[i] > 0.05 && expected[i] < 0.7)
                .toArray();
        assertThat(rows).hasSizeGreaterThan(30);
        for (int row : rows) {
            assertThat(result.get("sh")[row]).isCloseTo(expected[row], within(0.006));
        }
    }

    @Test
    void selfCalibrationFollowsTheInversionThatWasGivenTheConstants() {
        ArrayResult result = HOST.compute("hydrate-auto", logs("depth", "vp", "vs", "rt", "phi"), Map.of());
        double[] expected = column("sh_mji1");
        double[] sh = result.get("sh");
        assertThat(Statistics.rootMeanSquare(IntStream.range(0, sh.length)
                        .mapToDouble(i -> sh[i] - expected[i])
                        .toArray()))
                .isLessThan(0.1);
        assertThat(IntStream.range(0, sh.length)).allMatch(i -> result.get("sh_low")[i] <= result.get("sh_high")[i]);
    }
}
