package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clathra.tests.Product.run;
import static org.clathra.tests.Product.shared;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SonicTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "mtae1, 7.7",
        "mtae2, 10.0",
        "mtae1-sh, 9.3",
        "mtae2-sh, 5.8",
        "weighted-equation, 6.5",
        "least-squares, 5.1"
    })
    void matchesTheSeparateImplementation(String method, double error) {
        Object[] call = {"synthetic-sonic", shared("wells/mallik-2l-38.las"), "--range 897:1109 --set method=" + method
        };
        if (!method.equals("least-squares")) {
            Csv.assertClose(
                    run(call).get("vp"), Csv.expected("sonic-mallik-2l-38.csv").get(method), 0, 1e-4);
        }
        assertThat(Product.number(Product.summary(folder, call), "values", "rms_error"))
                .isCloseTo(error, within(0.05));
    }

    @Test
    void derivesThePapersConstantsAndTheirErrors() {
        Path log = Product.write(folder, "rt.csv", "DEPT (m),RT (ohm.m)\n1000,4\n");
        String derived = Product.summary(folder, "synthetic-sonic", log, "--set match-porosity=0.33");
        assertThat(Product.number(derived, "values", "alpha")).isCloseTo(1.293, within(5e-4));
        assertThat(Product.number(derived, "values", "beta")).isCloseTo(1.680, within(5e-4));
        assertThat(Product.number(
                        Product.summary(
                                folder, "synthetic-sonic", log, "--set match-porosity=0.33 --set match-velocity=2811"),
                        "values",
                        "beta"))
                .isCloseTo(1, within(1e-3));
        Csv usual = run("synthetic-sonic", log, "--set method=mtae2");
        double shifted = run("synthetic-sonic", log, "--set method=mtae2 --set unconsolidation-beta=1.78")
                .get("vp")[0];
        assertThat(usual.get("vp_error")[0]).isCloseTo(usual.get("vp")[0] / shifted - 1, within(1e-7));
        assertThat(run("synthetic-sonic", log, "--set method=faust").get("vp")[0])
                .isCloseTo(882.265 * Math.pow(4000, 1.0 / 6), within(1e-3));
    }

    @Test
    void fillsOnlyTheGapsOfAMeasuredSonic() {
        Path log = Product.write(folder, "gaps.csv", "DEPT (m),RT (ohm.m),VP (m/s)\n1,4,2300\n2,4,\n3,,2400\n4,,\n");
        Csv filled = run("synthetic-sonic", log, "--set fill-gaps=true");
        assertThat(filled.get("vp"))
                .containsExactly(2300, run("synthetic-sonic", log).get("vp")[1], 2400, Double.NaN);
        assertThat(filled.get("flag")).containsExactly(0, 0, 0, 1);
    }

    @Test
    void archieFitRecoversTheConstantsFromChosenDepthsInFeet() {
        double[] phi = Csv.column(60, i -> 0.25 + 0.01 * (i % 20));
        double[] rt = Csv.column(60, i -> 0.42 / Math.pow(phi[i], 1.8) * (i >= 20 || i == 7 ? 6 : 1));
        Path log =
                Csv.write(folder, "wet.csv", "DEPT (ft),RT (ohm.m),PHI (v/v)", Csv.column(60, i -> 3000 + i), rt, phi);
        for (String choice : List.of("--set water-bearing=3000:3019", "")) {
            String fitted = Product.summary(folder, "archie-fit", log, choice);
            assertThat(Product.number(fitted, "values", "m")).isCloseTo(1.8, within(1e-3));
            assertThat(Product.number(fitted, "values", "a_rw")).isCloseTo(0.42, within(1e-3));
        }
    }
}
