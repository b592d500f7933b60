package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clathra.tests.Product.clathra;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.clathra.testkit.Cube;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is written has the form that other programs insist on. */
class WrittenElsewhereTest {
    @TempDir
    Path folder;

    @Test
    void lasHasNoExponentsAndAStepOnlyWhereTheStartIsAMultipleOfIt() {
        Path log = Product.write(
                folder, "w.csv", "Depth (feet),Größe (µs/ft),K (mD)\n100.25,1e-7,3e12\n100.75,2e-7,4e12\n");
        clathra("convert", log, "-o", folder.resolve("w.las")).succeeded();
        String text = Product.read(folder.resolve("w.las"));
        assertThat(text)
                .containsPattern("STRT\\.FT +100.25")
                .containsPattern("STEP\\.FT +0 ")
                .containsPattern("\n \\w+ *\\.us/ft");
        assertThat(text.substring(text.indexOf("~A")).lines().skip(1))
                .allMatch(row -> row.matches("[-\\d. ]+"))
                .anyMatch(row -> row.contains("0.0000001"));
    }

    @Test
    void segyHasItsLinesAndItsStartWhereEveryProgramLooks() throws IOException {
        Path vp = new Cube()
                .with(cube -> {
                    cube.inlineByte = 9;
                    cube.crosslineByte = 21;
                    cube.microseconds = 2500;
                })
                .write(folder.resolve("vp.sgy"), (inline, crossline, time) -> 2000);
        String job = "run hydrate-velocity --in phi=0.4 --force";
        clathra(job, List.of("--in", "vp=" + vp), "--range 10:40 -o", folder.resolve("sh.sgy"))
                .succeeded();
        Cube.Trace trace = Cube.read(folder.resolve("sh.sgy")).get(5);
        assertThat(List.of(
                        trace.inline(), trace.crossline(), (int) trace.header().getShort(108), (int)
                                trace.header().getShort(104)))
                .containsExactly(11, 102, 10, -10);
        assertThat(clathra(job, List.of("--in", "vp=" + vp), "--range 12:40 -o", folder.resolve("sh.sgy"))
                        .err())
                .contains("starts at 12.5", "byte 215");
    }

    @Test
    void weightedSamplesAndDepthsInFeetReadBackAsTheyWereWritten() {
        Path out = folder.resolve("out.sgy");
        String summary = Product.summary(
                folder,
                "hydrate-velocity --in phi=0.5 --z-unit ft",
                List.of("--in", "vp=" + OrdinaryFilesTest.FILES.resolve("vp-weighted.sgy")),
                "-o",
                out);
        String info = clathra("info --json", out).out();
        assertThat(Product.number(info, "mean"))
                .isCloseTo(Product.number(summary, "outputs", "sh", "mean"), within(1e-6));
        assertThat(Product.json(info, "z_unit")).isEqualTo("ft");
    }
}
