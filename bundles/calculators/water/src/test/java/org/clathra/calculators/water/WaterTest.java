package org.clathra.calculators.water;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clathra.calculators.fixtures.ReferenceWell.assertMatches;
import static org.clathra.calculators.fixtures.ReferenceWell.logs;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.clathra.host.Host;
import org.junit.jupiter.api.Test;

class WaterTest {
    private static final Host HOST = Host.withInstalledCalculators();

    @Test
    void rwMatchesTheSeparateImplementation() {
        assertMatches(
                HOST.compute("rw-joint", logs("depth", "vp", "vs", "rt", "phi"), Map.of())
                        .get("rw"),
                "rw_mji1",
                0,
                1e-4);
    }

    /** The check values of the Practical Salinity Scale of 1978. */
    @Test
    void seawaterHasItsPublishedResistivity() {
        assertThat(HOST.compute("rw-salinity", Map.of("temperature", new double[] {4, 15}), Map.of("salinity", 35))
                        .get("rw"))
                .containsExactly(new double[] {0.3072, 0.2330}, within(1e-4));
    }

    @Test
    void aPickettFitNeedsNoDepths() {
        double[] phi = IntStream.range(0, 40).mapToDouble(i -> 0.25 + 0.005 * i).toArray();
        double[] rt = Arrays.stream(phi)
                .map(porosity -> 0.42 / Math.pow(porosity, 1.8))
                .toArray();
        assertThat(HOST.compute("archie-fit", Map.of("rt", rt, "phi", phi), Map.of())
                        .record()
                        .value("m")
                        .orElseThrow())
                .isCloseTo(1.8, within(1e-3));
    }
}
