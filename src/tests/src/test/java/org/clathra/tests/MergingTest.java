package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clathra.tests.Product.clathra;
import static org.clathra.tests.Product.run;
import static org.clathra.tests.Product.write;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.clathra.physics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several files of one well, and the files that Clathra writes. */
class MergingTest {
    private static final double NONE = Double.NaN;

    @TempDir
    Path folder;

    @Test
    void averagesFinerLogsAndInterpolatesCoarserOnesButNeverAcrossAGap() {
        Path base =
                Csv.write(folder, "rt.csv", "DEPT (m),RT (ohm.m)", Csv.column(9, i -> 100 + i), Csv.column(9, i -> 2));
        Path fine = Csv.write(
                folder,
                "gr.csv",
                "DEPT (m),GR (gAPI)",
                Csv.column(12, i -> 102.375 - i * 0.25),
                Csv.column(12, i -> i % 2 == 0 ? 40 : 80));
        Path coarse = Csv.write(
                folder,
                "vp.csv",
                "DEPT (ft),VP (m/s)",
                Arrays.stream(new double[] {100, 102, 104, 108, 110})
                        .map(m -> m / 0.3048)
                        .toArray(),
                new double[] {2000, 2200, 2400, 3000, 3200});
        Product.Outcome merged = clathra("convert", base, fine, coarse, "-o -");
        Csv.assertClose(merged.csv().get("dept"), Csv.column(11, i -> 100 + i), 1e-9, 0);
        Csv.assertClose(
                merged.csv().get("vp"),
                new double[] {2000, 2100, 2200, 2300, 2400, NONE, NONE, NONE, 3000, 3100, 3200},
                1e-6,
                0);
        Csv.assertClose(merged.csv().between("gr", 100, 103), new double[] {60, 60, 60, NONE}, 1e-6, 0);
        assertThat(merged.err())
                .contains("onto the depths of rt.csv, every 1 m", "Averaged: gr.csv", "Interpolated: vp.csv");
    }

    @Test
    void splicesRunsAndWarnsOfAnotherWell() {
        Path upper = write(folder, "a.csv", "Well: A-1\nDEPT (m),RT (ohm.m)\n1,1\n2,2\n3,3\n");
        Path lower = write(folder, "b.csv", "Well: B-2\nDEPT (m),RT (ohm.m)\n3,9\n4,4\n5,5\n");
        Product.Outcome merged = clathra("convert", upper, lower, "-o -");
        assertThat(merged.out()).isEqualTo("DEPT (m),RT (ohm.m)\n1,1\n2,2\n3,3\n4,4\n5,5\n");
        assertThat(merged.err()).contains("different wells: 'A-1' in a.csv, 'B-2' in b.csv");
    }

    @Test
    void splicesAcrossUnitsAndWarnsOfAnotherDatum() {
        Path upper = write(folder, "a.csv", "DEPTH_WMSF (m),RHOB (g/cc)\n0.3048,2\n0.6096,2.1\n");
        Path lower = write(folder, "b.csv", "DEPTH_WRF,RHOB (kg/m3)\n3,2250\n4,2500\n");
        Product.Outcome merged = clathra("convert", upper, lower, "--unit depth=ft -o -");
        assertThat(merged.csv().get("rhob")).containsExactly(2, 2.1, 2.25, 2.5);
        assertThat(merged.err()).contains("sea floor", "rig floor");
    }

    @Test
    void aZeroIsNotInterpolatedIntoAPlausibleVelocity() {
        Path base = write(folder, "a.csv", "DEPT (m),RT (ohm.m)\n1,1\n2,1\n3,1\n");
        Path sonic = write(folder, "b.csv", "DEPT (m),VP (m/s)\n0.5,3000\n1.5,3000\n2.5,0\n3.5,3000\n");
        assertThat(clathra("convert", base, sonic, "-o -").csv().between("vp", 1, 3))
                .containsExactly(3000, NONE, NONE);
    }

    @ParameterizedTest
    @CsvSource({"blake-ridge-995b, IDPH", "hikurangi-u1517a, RES_RING"})
    void anOceanDrillingArchiveNeedsNoOptions(String well, String resistivity) {
        Product.Outcome outcome =
                clathra("run hydrate-joint", Product.filesIn(Product.shared("wells/" + well)), "-o -");
        assertThat(Statistics.of(outcome.csv().get("sh")).count()).isGreaterThan(1200);
        assertThat(outcome.err()).contains("rt = " + resistivity, "phi = density-porosity.phi", "use=psr");
    }

    @Test
    void writtenLasKeepsTheHeaderAndReadsBackIdentically() {
        Path original = Product.ROOT.resolve("test-resources/logs/encoding_cp1252.las");
        Path las = folder.resolve("out.las");
        clathra("run hydrate-joint", original, "--keep-inputs -o", las).succeeded();
        assertThat(Product.read(las))
                .containsPattern("FLD \\. +Brændø Sør +: Field")
                .containsPattern("BHT\\.degC +11.5");
        assertThat(clathra("convert", las, "-o -").out())
                .isEqualTo(clathra("run hydrate-joint", original, "--keep-inputs -o -")
                        .out());
        assertThat(run("hydrate-joint", las, "--set rw=0.4").get("sh"))
                .isEqualTo(run("hydrate-joint", original).get("sh"));
    }

    @Test
    void anyNumbersSurviveBothFormats() {
        Random random = new Random(4);
        double[] values = Csv.column(
                500, i -> i % 50 == 0 ? NONE : random.nextGaussian() * Math.pow(10, random.nextInt(-12, 12)));
        Path csv = Csv.write(folder, "in.csv", "DEPT (ft),X", Csv.column(500, i -> 1000 + 0.5 * i), values);
        clathra("convert", csv, "-o", folder.resolve("out.las")).succeeded();
        Csv back = clathra("convert", folder.resolve("out.las"), "-o -").csv();
        assertThat(back.get("x")).containsExactly(values);
        assertThat(back.get("dept")).containsExactly(Csv.column(500, i -> 1000 + 0.5 * i));
    }

    @Test
    void usersTextStaysText() {
        Path log = write(
                folder,
                "w.csv",
                "Well: <script>alert(1)</script>\nDEPT (m),RHOB (g/cm3),=1+1,@x,\"~A: b.c\"\n1,2.1,1,2,3\n2,2.2,1,2,3\n");
        assertThat(clathra("convert", log, "-o -").out()).startsWith("DEPT (m),RHOB (g/cm3),'=1+1,'@x,");
        clathra(
                        "run density-porosity",
                        log,
                        "--keep-inputs -o",
                        folder.resolve("o.las"),
                        "--report",
                        folder.resolve("r.html"))
                .succeeded();
        assertThat(Product.read(folder.resolve("r.html")))
                .contains("&lt;script&gt;")
                .doesNotContain("<script");
        assertThat(clathra("convert", folder.resolve("o.las"), "-o -")
                        .csv()
                        .rows()
                        .get(0))
                .endsWith(2.1, 1, 2, 3);
    }
}
