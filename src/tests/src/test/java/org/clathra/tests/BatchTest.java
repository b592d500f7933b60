package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clathra.tests.Product.clathra;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
    private static final String LOG = "DEPT (m),PHI (v/v),RT (ohm.m)\n100,0.4,10\n200,0.4,10\n300,0.4,10\n";

    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("out");
    }

    private double[] saturation(String well) {
        return clathra("convert -o -", out().resolve(well + ".las")).csv().get("sh");
    }

    @Test
    void eachWellGetsItsSiteAndABadFileStopsNothing() throws IOException {
        Path split = Files.createDirectory(folder.resolve("B-1"));
        Product.write(split, "phi.csv", "DEPT (m),PHI (v/v)\n100,0.4\n200,0.4\n300,0.4\n");
        Product.write(split, "rt.csv", "DEPT (m),RT (ohm.m)\n100,10\n200,10\n300,10\n");
        Product.write(split, "README.txt", "Not a log");
        Path sites = Product.write(
                folder,
                "sites.csv",
                "Well;Water depth (m);seafloor_temperature;bsr (ft)\nA;2000;3,5;500\nb 1;2000;4;800\nZ;2000;4;800\n");
        Product.Outcome outcome = clathra(
                "batch hydrate-archie",
                Product.write(folder, "a.csv", LOG),
                Product.write(folder, "bad.las", "nonsense"),
                split,
                "--sites",
                sites,
                "-o",
                out());
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("error: bad:", "rows of", "Z.");
        assertThat(saturation("a"))
                .satisfies(sh -> assertThat(sh[0]).isPositive())
                .endsWith(0, 0);
        assertThat(saturation("B-1"))
                .startsWith(saturation("a")[0], saturation("a")[0])
                .endsWith(0);
        assertThat(Product.filesIn(out()))
                .extracting(file -> file.getFileName().toString())
                .containsExactly("B-1.html", "B-1.las", "a.html", "a.las", "index.html", "wells.csv");
        assertThat(Product.read(out().resolve("wells.csv")).lines())
                .hasSize(4)
                .anyMatch(line -> line.matches("bad,.*bad.las,failed.*"));
        assertThat(Product.read(out().resolve("index.html"))).contains("href=\"B-1.html\"", "Refused");
    }

    @Test
    void namesStayTextAndNeverCollide() throws IOException {
        Path other = Files.createDirectory(folder.resolve("other"));
        clathra(
                        "batch hydrate-archie",
                        Product.write(folder, "=a&b #1.csv", LOG),
                        Product.write(folder, "index.csv", LOG),
                        Product.write(folder, "w.csv", LOG),
                        Product.write(other, "W.csv", LOG),
                        "-o",
                        out())
                .succeeded();
        assertThat(Product.read(out().resolve("wells.csv"))).contains("'=a&b #1", "\nindex-2,", "\nW-2,");
        assertThat(Product.read(out().resolve("index.html"))).contains("href=\"%3Da%26b%20%231.html\">=a&amp;b #1<");
    }

    @Test
    void aWrongCallIsRefusedBeforeAnyWellIsRun() {
        Path well = Product.write(folder, "a.csv", LOG);
        clathra(
                        "batch hydrate-archie",
                        well,
                        "--sites",
                        Product.write(folder, "s.csv", "well,watr-depth\na,100\n"),
                        "-o",
                        out())
                .refused("s.csv, line 2", "watr-depth");
        clathra(
                        "batch hydrate-archie",
                        well,
                        "--sites",
                        Product.write(folder, "s.csv", "well,gradient (degC/m)\na,0.03\n"),
                        "-o",
                        out())
                .refused("degC/km");
        assertThat(out()).doesNotExist();
        clathra("batch hydrate-archie", well, "-o", out()).succeeded();
        clathra("batch hydrate-archie", well, "-o", out()).refused("--force");
    }

    @ParameterizedTest
    @ValueSource(strings = {"thousands", "thousands-b", "title", "sep", "remarks", "position"})
    void aTableOfSitesIsReadAsAnyOtherTable(String kind) {
        Path sites = Product.ROOT.resolve("test-resources/sites");
        Function<String, String> table = name -> {
            clathra(
                            "batch hydrate-archie --force",
                            sites.resolve("alpha.las"),
                            sites.resolve("bravo.las"),
                            "--sites",
                            sites.resolve("sites-" + name + ".csv"),
                            "-o",
                            folder)
                    .succeeded();
            return Product.read(folder.resolve("wells.csv"));
        };
        assertThat(table.apply(kind)).isEqualTo(table.apply("ref"));
    }

    @Test
    void aResumedBatchKeepsOnlyTheWellsWhoseInputsAndSettingsAreTheSame() throws IOException {
        List<Path> wells = Stream.of("a", "b", "c")
                .map(name -> Product.write(folder, name + ".csv", "DEPT (m),RT (ohm.m),PHI (v/v)\n1,9,0.4\n2,8,0.4\n"))
                .toList();
        Path out = folder.resolve("out");
        clathra("batch hydrate-archie --set rw=0.3", wells, "-o", out).succeeded();
        String page = Product.read(out.resolve("index.html"));
        String table = Product.read(out.resolve("wells.csv"));
        for (String lost : List.of("c.html", "index.html", "wells.csv")) {
            Files.delete(out.resolve(lost));
        }
        Product.write(out, "UNFINISHED.txt", "");
        clathra("batch hydrate-archie --set rw=0.3", wells, "-o", out).refused("interrupted", "--resume");
        assertThat(clathra("batch hydrate-archie --set rw=0.3 --resume", wells, "-o", out)
                        .succeeded()
                        .out())
                .contains("2 were kept");
        assertThat(out.resolve("index.html")).hasContent(page);
        assertThat(out.resolve("wells.csv")).hasContent(table);
        assertThat(Product.filesIn(out)).hasSize(8);

        Product.write(folder, "a.csv", "DEPT (m),RT (ohm.m),PHI (v/v)\n1,7,0.4\n2,8,0.4\n");
        Files.writeString(out.resolve("b.las"), "edited", StandardOpenOption.APPEND);
        assertThat(clathra("batch hydrate-archie --set rw=0.3 --resume", wells, "-o", out)
                        .succeeded()
                        .out())
                .contains("1 were kept");
        assertThat(clathra("batch hydrate-archie --set rw=0.4 --resume", wells, "-o", out)
                        .succeeded()
                        .out())
                .contains("0 were kept");

        Product.write(folder, "c.csv", "DEPT (m),GR\n1,7\n2,8\n");
        assertThat(clathra("batch hydrate-archie --force", wells, "-o", out).status())
                .isEqualTo(2);
        assertThat(out.resolve("c.las")).doesNotExist();
    }

    /** A real process, which is killed while it waits for a well that never comes. */
    @Test
    @Timeout(120)
    void aKilledBatchLeavesNoIndexAndTheNextRunClearsItsDrafts() throws Exception {
        Path first = Product.write(folder, "a.csv", "DEPT (m),RT (ohm.m),PHI (v/v)\n1,9,0.4\n2,8,0.4\n");
        Path out = folder.resolve("out");
        Path stdin = Path.of("/dev/stdin");
        assumeTrue(Files.exists(stdin), "needs /dev/stdin");
        clathra("batch hydrate-archie", first, "-o", out).succeeded();
        Predicate<Path> hidden = file -> file.getFileName().toString().startsWith(".");
        for (boolean forcibly : List.of(false, true)) {
            ProcessBuilder command = new ProcessBuilder(Product.words(
                    Product.HOME.resolve("bin/clathra"),
                    "batch hydrate-archie --force --threads 1",
                    first,
                    stdin,
                    "-o",
                    out));
            command.environment().put("JAVA_OPTS", "-Xshare:auto");
            Process batch = command.start();
            while (batch.isAlive()
                    && Product.filesIn(out).stream()
                            .noneMatch(file -> file.toString().matches(".*\\.stdin\\.html.*partial"))) {
                Thread.sleep(20);
            }
            clathra("batch hydrate-archie --force", first, "-o", out).refused("another run is writing");
            if (forcibly) {
                batch.toHandle().destroyForcibly();
            } else {
                batch.toHandle().destroy();
            }
            batch.waitFor();
            assertThat(out.resolve("index.html")).doesNotExist();
            assertThat(out.resolve("wells.csv")).doesNotExist();
            assertThat(out.resolve("UNFINISHED.txt")).exists();
            assertThat(Product.filesIn(out).stream().anyMatch(hidden)).isEqualTo(forcibly);
        }
        clathra("convert", first, "-o", out.resolve("other.las")).succeeded();
        assertThat(Product.filesIn(out)).noneMatch(hidden);
    }

    @Test
    void wellsOfAnEarlierBatchAreNamed(@TempDir Path own) {
        Path one = Product.write(own, "one.csv", "DEPT (m),RT (ohm.m),PHI (v/v)\n1,2,0.5\n2,2,0.5\n");
        Path two = Product.write(own, "two.csv", Product.read(one));
        clathra("batch hydrate-archie", one, two, "-o", own.resolve("out"));
        assertThat(clathra("batch hydrate-archie", one, "--force -o", own.resolve("out"))
                        .err())
                .contains("earlier batch", "two.las");
    }

    @Test
    void absentIsAChoiceInATableOfSitesAndNoMissingValue(@TempDir Path own) {
        Path well = Csv.write(
                own,
                "w.csv",
                "DEPT (m),RT (ohm.m),PHI (v/v)",
                Csv.column(99, i -> i),
                Csv.column(99, i -> 1 + i % 3 / 20.0),
                Csv.column(99, i -> 0.5));
        clathra(
                "batch hydrate-auto",
                well,
                "--sites",
                Product.write(own, "s.csv", "well,methane\nw,absent\n"),
                "-o",
                own.resolve("out"));
        assertThat(Product.read(own.resolve("out/w.las"))).contains("absent");
    }
}
