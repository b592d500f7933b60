package org.clathra.calculators.reservoir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.clathra.calculators.fixtures.ReferenceWell.column;
import static org.clathra.calculators.fixtures.ReferenceWell.logs;

import java.util.HashMap;
import java.util.Map;
import org.clathra.host.ArrayResult;
import org.clathra.host.Host;
import org.junit.jupiter.api.Test;

class ReservoirTest {
    private static final Host HOST = Host.withInstalledCalculators();

    @Test
    void porosityIsTheMassBalance() {
        assertThat(HOST.compute(
                                "density-porosity",
                                Map.of("rhob", new double[] {1.99, 1.99}, "sh", new double[] {0, 1}),
                                Map.of())
                        .get("phi"))
                .containsExactly(new double[] {0.66 / 1.65, 0.66 / 1.74}, within(1e-12));
    }

    /** Tishchenko and others (2005): at a salinity of 33.5, hydrate at 20 MPa melts at 17.18 degC. */
    @Test
    void stabilityEndsAtThePublishedTemperature() {
        double column = (20 - 0.101325) / (1.03 * 9.81e-3);
        Map<String, ?> site =
                Map.of("water-depth", column - 400, "seafloor-temperature", 3.18, "gradient", 35, "salinity", 33.5);
        ArrayResult result = HOST.compute("stability-zone", Map.of("depth", new double[] {399, 401}), site);
        assertThat(result.record().value("base").orElseThrow()).isCloseTo(400, within(0.5));
        assertThat(result.get("stable")).containsExactly(1, 0);
    }

    @Test
    void gasIsCountedByThicknessAndNeedsDepths() {
        Map<String, double[]> logs = new HashMap<>(Map.of("sh", new double[] {0.5, 0.5, 0}));
        assertThatThrownBy(() -> HOST.compute("gas-in-place", logs, Map.of("phi", 0.4)))
                .hasMessageContaining("an array named \"depth\"");
        logs.put("depth", new double[] {10, 12, 14});
        assertThat(HOST.compute("gas-in-place", logs, Map.of("phi", 0.4))
                        .record()
                        .value("gas_per_area")
                        .orElseThrow())
                .isCloseTo(164 * 4 * 0.4 * 0.5, within(1e-9));
    }
}
