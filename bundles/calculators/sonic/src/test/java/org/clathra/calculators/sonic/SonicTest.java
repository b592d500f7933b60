package org.clathra.calculators.sonic;

import static org.clathra.calculators.fixtures.ReferenceWell.assertMatches;
import static org.clathra.calculators.fixtures.ReferenceWell.logs;

import java.util.Map;
import org.clathra.host.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SonicTest {
    private static final Host HOST = Host.withInstalledCalculators();

    @ParameterizedTest
    @ValueSource(strings = {"mtae1", "mtae2", "mtae1-sh", "mtae2-sh", "weighted-equation"})
    void vpMatchesTheSeparateImplementation(String method) {
        assertMatches(
                HOST.compute("synthetic-sonic", logs("rt", "phi"), Map.of("method", method))
                        .get("vp"),
                method,
                0,
                1e-5);
    }

    @Test
    void soDoesVs() {
        assertMatches(
                HOST.compute("vs-predict", logs("vp", "rhob", "phi"), Map.of()).get("vs"), "vs_predicted", 0, 1e-5);
    }
}
