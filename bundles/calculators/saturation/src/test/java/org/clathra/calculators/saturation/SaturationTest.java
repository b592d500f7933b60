package org.clathra.calculators.saturation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clathra.calculators.fixtures.ReferenceWell.assertMatches;
import static org.clathra.calculators.fixtures.ReferenceWell.logs;
import static org.clathra.calculators.fixtures.ReferenceWell.settings;

import java.util.Map;
import java.util.Random;
import org.clathra.host.ArrayResult;
import org.clathra.host.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SaturationTest {
    private static final Host HOST = Host.withInstalledCalculators();

    @ParameterizedTest
    @CsvSource({
        "p, use=p",
        "s, use=s",
        "r, use=r",
        "ps, use=ps",
        "psr, method=fixed-rw",
        "oji, method=oji",
        "oji, gamma=0",
        "mji1, ''",
        "mji5, gamma=5"
    })
    void theJointInversionMatchesTheSeparateImplementation(String name, String options) {
        ArrayResult result = HOST.compute("hydrate-joint", logs("vp", "vs", "rt", "phi"), settings(options));
        assertMatches(result.get("sh"), "sh_" + name, 1e-5, 0);
        if (name.contains("ji")) {
            assertMatches(result.get("rw"), "rw_" + name, 0, 1e-4);
        }
    }

    @Test
    void soDoesEachLogAlone() {
        assertMatches(
                HOST.compute("hydrate-archie", logs("rt", "phi"), Map.of()).get("sh"), "sh_r", 1e-6, 0);
        assertMatches(
                HOST.compute("hydrate-velocity", logs("vp", "phi"), Map.of()).get("sh"), "sh_p", 2e-5, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"weighted-equation", "load-bearing", "pore-filling", "bgtl"})
    void everyRockModelIsInvertedToWhatItWasGiven(String model) {
        Random random = new Random(9);
        double[] phi = random.doubles(200, 0.25, 0.6).toArray();
        double[] sh = random.doubles(200, 0.02, 0.9).toArray();
        Map<String, ?> settings = Map.of("model", model, "pressure", 5, "vclay", 0.2);
        double[] vp = HOST.compute("rock-model", Map.of("phi", phi, "sh", sh), settings)
                .get("vp");
        assertThat(HOST.compute("hydrate-velocity", Map.of("phi", phi, "vp", vp), settings)
                        .get("sh"))
                .containsExactly(sh, within(1e-4));
    }

    @Test
    void aVelocityInKilometresGivesNoSaturation() {
        ArrayResult result = HOST.compute(
                "hydrate-velocity", Map.of("vp", new double[] {2.2}, "phi", new double[] {0.35}), Map.of());
        assertThat(result.get("sh")[0]).isNaN();
        assertThat(result.record().warnings()).anyMatch(text -> text.contains("Check that it is in m/s"));
    }
}
