package org.clathra.calculators.impedance;

import static org.clathra.calculators.fixtures.ReferenceWell.assertMatches;
import static org.clathra.calculators.fixtures.ReferenceWell.column;
import static org.clathra.calculators.fixtures.ReferenceWell.logs;

import java.util.Arrays;
import java.util.Map;
import org.clathra.host.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImpedanceTest {
    private static final Host HOST = Host.withInstalledCalculators();

    @Test
    void elasticImpedanceMatchesTheSeparateImplementation() {
        assertMatches(
                HOST.compute("elastic-impedance", logs("vp", "vs", "rhob"), Map.of("angle", 25))
                        .get("ei"),
                "ei_25_local",
                0,
                1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"original", "decomposed", "exact"})
    void soDoesItsInversion(String method) {
        Map<String, double[]> logs = logs("vp", "rhob", "phi", "vs_low");
        logs.put("ei", column("ei_25_local"));
        double[] expected = column("vs_" + method);
        // The reference keeps a Vs above Vp / sqrt(2), which the method's definition refuses.
        Arrays.setAll(expected, i -> expected[i] < logs.get("vp")[i] / Math.sqrt(2) ? expected[i] : Double.NaN);
        assertMatches(
                HOST.compute("vs-from-ei", logs, Map.of("angle", 25, "method", method))
                        .get("vs"),
                expected,
                0,
                1e-4);
    }
}
