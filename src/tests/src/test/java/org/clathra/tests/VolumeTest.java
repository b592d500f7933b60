package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.clathra.tests.Product.clathra;
import static org.clathra.tests.Product.shared;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.testkit.Cube;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VolumeTest {
    private static final Cube.Values DENSITY =
            (inline, crossline, time) -> 1.8 + inline % 16 / 100.0 + crossline % 64 / 1000.0 + time / 1000;
    private static final Cube.Values SATURATION =
            (inline, crossline, time) -> (inline % 16 + crossline % 32) / 100.0 + time / 500;

    @TempDir
    Path folder;

    private List<String> in(String port, Cube cube, Cube.Values values) throws IOException {
        return List.of("--in", port + "=" + cube.write(folder.resolve(port + ".sgy"), values));
    }

    private List<Cube.Trace> run(Object... arguments) throws IOException {
        clathra("run", List.of(Product.words(arguments)), "--force -o", folder.resolve("out.sgy"))
                .succeeded();
        return Cube.read(folder.resolve("out.sgy"));
    }

    @ParameterizedTest
    @CsvSource({
        "hydrate-joint, ''",
        "hydrate-velocity, ''",
        "hydrate-velocity, --set model=bgtl --in pressure=3",
        "rw-joint, --in rt=9",
        "hydrate-bayes, --in vclay=0.2 --in pressure=3",
        "vs-from-ei, --in ei=5500 --in rhob=2.1 --set angle=25 --set smooth=3",
        "no-sonic, --in rt=9 --in rhob=2.1"
    })
    void aTraceGivesWhatTheSameNumbersGiveAsALog(String calculator, String options) throws IOException {
        Cube.Values vp = (inline, crossline, time) -> 2000 + 15 * time;
        Path log = Csv.write(
                folder,
                "log.csv",
                "DEPT (m),VP (m/s)",
                Csv.column(20, i -> 4 * i),
                Csv.column(20, i -> vp.at(0, 0, 4 * i)));
        double[] expected = Product.run(calculator, log, "--in phi=0.35", options).rows().stream()
                .mapToDouble(row -> Double.isNaN(row[1]) ? -999.25 : row[1])
                .toArray();
        Csv.assertClose(
                run(calculator, in("vp", new Cube(), vp), "--in phi=0.35", options)
                        .get(7)
                        .samples(),
                expected,
                1e-5,
                1e-5);
    }

    @Test
    void theConventionOfAnImpedanceTravelsInItsFile() throws IOException {
        List<String> vs = in("vs", new Cube(), (inline, crossline, time) -> 800 + 4 * time);
        Path out = folder.resolve("impedances");
        clathra(
                        "run elastic-impedance --in vp=2600 --in rhob=2.1 --set angle=28 --set k=0.2 --out ei,ai",
                        vs,
                        "-o",
                        out)
                .succeeded();
        List<Cube.Trace> back = run(
                "vs-from-ei --in rhob=2.1",
                List.of("--in", "ei=" + out.resolve("ei.sgy"), "--in", "ai=" + out.resolve("ai.sgy")));
        Csv.assertClose(back.get(0).samples(), Csv.column(20, i -> 800 + 16 * i), 0, 1e-5);
    }

    @Test
    void refusesWithTheCauseAndWritesNothing() throws IOException {
        String output = "-o " + folder.resolve("out");
        clathra(
                        "run density-porosity",
                        in("rhob", new Cube().with(cube -> cube.places.addAll(Cube.grid(3, 4))), DENSITY),
                        output)
                .refused("pre-stack");
        clathra("run density-porosity", in("rhob", new Cube().with(cube -> cube.format = 1), DENSITY), output)
                .refused("--ieee");
        List<String> rhob = in("rhob", new Cube(), DENSITY);
        clathra("run density-porosity", rhob, in("sh", new Cube().with(cube -> cube.start = 500), SATURATION), output)
                .refused("share no sample");
        clathra("run density-porosity", rhob, "--force -o", folder.resolve("rhob.sgy"))
                .refused("never replaced");
        Path file = folder.resolve("rhob.sgy");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 4500));
        clathra("run density-porosity", rhob, output).refused("cut short");
        assertThat(Product.filesIn(folder)).hasSize(2);
    }

    @Test
    void infoAgreesWithOtherReaders() throws IOException {
        Path files = shared("formats/segy");
        for (String table : List.of("expected.tsv", "independent.tsv")) {
            for (String line :
                    Files.readAllLines(files.resolve(table)).stream().skip(1).toList()) {
                String[] row = (line + "\t").split("\t", -1);
                Product.Outcome info = clathra("info --json", files.resolve(row[0]));
                if (row[12].contains("pre-stack") && !row[0].equals("1x1.sgy")) {
                    info.refused("pre-stack");
                } else if (!row[1].equals("peer-refuses")
                        && !row[12].matches("doubtful.*|.*pre-stack.*")
                        && !(table.startsWith("ind") && row[0].startsWith("mapping"))) {
                    assertInfo(row, info.succeeded().out());
                }
            }
        }
    }

    private static void assertInfo(String[] row, String info) {
        double count = Double.parseDouble(row[3]) * Double.parseDouble(row[4]);
        double[] actual = Stream.of("traces", "samples", "start", "min", "max")
                .mapToDouble(key -> Product.number(info, key))
                .toArray();
        Csv.assertClose(
                actual,
                IntStream.of(3, 4, 6, 9, 10)
                        .mapToDouble(column -> Double.parseDouble(row[column]))
                        .toArray(),
                0,
                1e-6);
        assertThat(Product.number(info, "mean") * count)
                .as(row[0])
                .isCloseTo(Double.parseDouble(row[11]), withinPercentage(1e-4));
        // For this file segyio gives its default; the table's own remark says that the positive interval, 2000, wins.
        assertThat(1000 * Product.number(info, "interval"))
                .as(row[0])
                .isEqualTo(row[0].startsWith("interval-pos") ? 2000 : Double.parseDouble(row[5]));
        if (row[0].equals("long.sgy")) {
            // Its samples run over its trace headers.
            return;
        }
        assertThat(Objects.toString(Product.json(info, "inlines"), "")
                        .replaceAll("[\\[\\]]", "")
                        .replace(", ", ".."))
                .as(row[0])
                .isEqualTo(row[7]);
        assertThat(Objects.toString(Product.json(info, "crosslines"), "")
                        .replaceAll("[\\[\\]]", "")
                        .replace(", ", ".."))
                .as(row[0])
                .isEqualTo(row[8]);
    }

    @Test
    void theOutputOfARealSurveyOpensInSegyio() throws Exception {
        Path source = shared("seismic/volve-velocity.sgy");
        List<Cube.Trace> traces = run(
                "hydrate-velocity --in phi=0.3 --domain depth --report",
                folder.resolve("r.html"),
                List.of("--in", "vp=" + source));
        boolean python = Files.isExecutable(Path.of("/usr/bin/python3"));
        assumeTrue(
                python
                        && Product.process(new ProcessBuilder("/usr/bin/python3", "-c", "import segyio"))
                                        .status()
                                == 0,
                "needs python3-segyio");
        String script = "import segyio, sys; a, b = map(segyio.open, sys.argv[1:]); "
                + "print(list(a.header[500].items()) == list(b.header[500].items()), list(a.samples) == list(b.samples), len(b.ilines), float(b.trace[500][100]))";
        assertThat(Product.process(new ProcessBuilder(
                                "/usr/bin/python3",
                                "-c",
                                script,
                                source.toString(),
                                folder.resolve("out.sgy").toString()))
                        .succeeded()
                        .out()
                        .strip())
                .isEqualTo("True True 18 " + traces.get(500).samples()[100]);
    }

    @Test
    void damagedFilesAreReadOrRefused() throws IOException {
        Path file = new Cube().write(folder.resolve("fuzz.sgy"), DENSITY);
        byte[] good = Files.readAllBytes(file);
        Random random = new Random(1975);
        int[] outcomes = new int[3];
        for (int trial = 0; trial < 1500; trial++) {
            byte[] bytes =
                    Arrays.copyOf(good, random.nextInt(8) == 0 ? random.nextInt(2 * good.length) + 1 : good.length);
            for (int edits = 1 + random.nextInt(12); edits > 0; edits--) {
                int[] hot = {
                    3216 + random.nextInt(12),
                    3500 + random.nextInt(32),
                    3268 + random.nextInt(12),
                    3600 + 320 * random.nextInt(12) + random.nextInt(240),
                    3788 + random.nextInt(8)
                };
                bytes[hot[random.nextInt(hot.length)] % bytes.length] =
                        (byte) (random.nextBoolean() ? random.nextInt(4) - 1 : random.nextInt());
            }
            Files.write(file, bytes);
            Product.Outcome outcome = trial % 5 == 0
                    ? clathra("run density-porosity --debug", List.of("--in", "rhob=" + file))
                    : clathra("info --debug", file);
            assertThat(outcome.status()).as(outcome.err()).isIn(0, 2);
            outcomes[outcome.status()]++;
        }
        assertThat(Math.min(outcomes[0], outcomes[2])).isGreaterThan(200);
    }
}
