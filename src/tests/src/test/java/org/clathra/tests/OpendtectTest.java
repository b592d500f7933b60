package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clathra.tests.Product.clathra;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts for OpendTect, against {@link MockOpendtect}. */
class OpendtectTest {
    private static final double ARCHIE = 1 - Math.pow(1.05 * 0.4 / Math.pow(0.3, 1.95) / 20, 1 / 1.9386);

    @TempDir
    Path folder;

    private static double[] of(double... samples) {
        return samples;
    }

    @ParameterizedTest
    @CsvSource({"40, attribute.py", "44, attribute.sh"})
    void severalChildrenAnswerWithTheDialogsValuesAndLeaveNoLitter(int headerBytes, String name) throws Exception {
        try (MockOpendtect host = MockOpendtect.of(folder, name, "hydrate-archie --set rw=0.4")) {
            host.headerBytes = headerBytes;
            assertThat(Product.json(host.describe(), "Inputs")).isEqualTo(List.of("rt (ohm.m)", "phi (v/v)"));
            String settings = host.settingsIn("S\u00f8r \u00bb, \\\"A\\\" 5% \u00bb", folder)
                    .replace("\"Value\":0.4}", "\"Value\":0.10000000149}");
            double expected = 1 - Math.pow(1.05 * 0.1 / Math.pow(0.3, 1.95) / 20, 1 / 1.9386);
            for (MockOpendtect.Child child : List.of(host.start(settings, 2, 2), host.start(settings, 2, 2))) {
                Csv.assertClose(child.ask(of(20, 0, 20), of(0.3, 0.3, 0)), of(expected, 1e30, 1e30), 0, 1e-5);
                Csv.assertClose(child.ask(of(20), of(0.3)), of(expected), 0, 1e-5);
                assertThat(child.process.info().command().orElseThrow()).endsWith("java");
            }
            host.killChildren();
            assertThat(host.temporary()).isEmptyDirectory();
            assertThat(host.log()).doesNotContain("warning", "note", "error");
        }
    }

    /** A first sample of 0 after a short header looks like crossline 0 after a long one, so only the length of the request tells. */
    @ParameterizedTest
    @CsvSource({"40, 10, 500", "40, 1, 500", "44, 10, 500", "44, 10, 1"})
    void theHeadersSizeIsFoundWhereItsValuesDoNotTell(int headerBytes, int first, int wholeTrace) throws Exception {
        try (MockOpendtect host = MockOpendtect.of(folder, "a.py", "hydrate-archie")) {
            host.headerBytes = headerBytes;
            host.crossline = 0;
            host.first = first;
            host.wholeTrace = wholeTrace;
            Csv.assertClose(
                    host.start("{}", 2, 2).ask(of(0, 20, 20), of(0.3, 0.3, 0.3)), of(1e30, ARCHIE, ARCHIE), 0, 1e-5);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.py", "a.sh"})
    void theDialogIsDescribedWithoutJava(String name) throws Exception {
        try (MockOpendtect host = MockOpendtect.of(folder, name, "hydrate-velocity")) {
            String described = host.describe();
            Files.writeString(
                    host.script(), Product.read(host.script()).replace(System.getProperty("java.home"), "/no/java"));
            assertThat(host.describe()).isEqualTo(described).contains("\"Parallel\":false");
        }
    }

    /** The way that is taken on Windows. The pipe is held open, so Java can end only because the script has. */
    @Test
    @Timeout(90)
    void aJavaThatTheScriptStartedEndsWhenTheScriptIsKilled() throws Exception {
        try (MockOpendtect host = MockOpendtect.of(folder, "a.py", "hydrate-archie")) {
            host.launch = List.of(
                    MockOpendtect.PYTHON.toString(),
                    "-c",
                    "import runpy, sys; runpy.run_path(sys.argv[1])['main'](sys.argv[2:], False)",
                    host.script().toString());
            MockOpendtect.Child child = host.start("{}", 2, 2);
            Csv.assertClose(child.ask(of(20), of(0.3)), of(ARCHIE), 0, 1e-5);
            assertThat(child.process.children()).hasSize(1);
            child.process.toHandle().destroyForcibly();
            assertThat(child.process.getInputStream().read()).isEqualTo(-1);
        }
    }

    @Test
    void aWorkflowUnderAnAwkwardNameAsksOnlyForWhatItDoesNotCompute() throws Exception {
        Path flow = Product.write(
                folder, "it's a \"flow\" \\n.yaml", "steps:\n  - use: density-porosity\n  - use: hydrate-velocity\n");
        try (MockOpendtect host =
                MockOpendtect.of(Files.createDirectory(folder.resolve("my scripts")), "a.py", flow, "--unit vp=km/s")) {
            String described = host.describe();
            assertThat(Product.json(described, "Inputs")).isEqualTo(List.of("rhob (g/cm3)", "vp (km/s)"));
            MockOpendtect.Child child = host.start(described, 2, 2);
            double[] sh = child.ask(of(2.05), of(2.9));
            child.process.getOutputStream().close();
            assertThat(child.process.waitFor()).isZero();
            Csv.assertClose(
                    sh,
                    Product.run(
                                    "hydrate-velocity",
                                    Product.write(folder, "one.csv", "DEPT (m),RHOB (g/cm3),VP (km/s)\n1,2.05,2.9\n"))
                            .get("sh"),
                    1e-5,
                    0);

            Files.writeString(flow, "steps:\n  - use: hydrate-velocity\n");
            assertThat(host.start(described, 2, 2).ask(of(2.05), of(2.9))).containsOnly(MockOpendtect.UNDEFINED);
            assertThat(host.log()).contains("Write the script again");
        }
    }

    /** A sample of 10 ft, at a saturation and a porosity of 0.5, holds 164 x 0.25 x 3.048 m3/m2. */
    @ParameterizedTest
    @CsvSource({
        "44, plain, F, m, 124.968",
        "40, S\u00f8r \u00bb, F, m, 124.968",
        "44, plain, D, ft, 410",
        "40, plain, , ft, 124.968"
    })
    void theSurveysUnitComesFromItsFileAndElseFromTheField(
            int headerBytes, String name, String unit, String field, double gas) throws Exception {
        assumeTrue(
                name.equals("plain") || "UTF-8".equals(System.getProperty("sun.jnu.encoding")),
                "needs file names in UTF-8");
        Path survey = Files.createDirectory(folder.resolve(name));
        if (unit != null) {
            Product.write(survey, ".survey", "dTect V7.0\nSurvey Info\n!\nZ range: 0`5000`10`" + unit + "\n!\n");
        }
        try (MockOpendtect host = MockOpendtect.of(folder, "a.py", "gas-in-place --without stable")) {
            host.headerBytes = headerBytes;
            host.inDepth = true;
            host.step = 10;
            MockOpendtect.Child child = host.start(
                    host.settingsIn(name, survey).replace("\"Value\":\"m\"", "\"Value\":\"" + field + "\""), 3, 8);
            Csv.assertClose(
                    child.ask(of(0.5, 0.5, 0.5), of(0.5, 0.5, 0.5), of(2000, 2000, 2000)), of(gas, gas, gas), 1e-3, 0);
            Csv.assertClose(child.ask(of(0.5), of(0.5), of(2000)), of(gas), 1e-3, 0);
            assertThat(host.log().contains("could not be read")).isEqualTo(unit == null);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 44})
    void aCalculatorOfWholeTracesIsUndefinedOnASliceAndSaysWhyOnce(int headerBytes) throws Exception {
        try (MockOpendtect host = MockOpendtect.of(folder, "a.py", "interval-velocity")) {
            host.headerBytes = headerBytes;
            MockOpendtect.Child child = host.start(host.describe(), 1, 2);
            assertThat(child.ask(of(1800))).containsOnly(MockOpendtect.UNDEFINED);
            assertThat(child.ask(of(1900))).containsOnly(MockOpendtect.UNDEFINED);
            assertThat(child.ask(Csv.column(60, i -> 1800))).containsOnly(1800);
            assertThat(host.log()).containsOnlyOnce("needs whole traces");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 44})
    void aWindowIsFilledFromTheStepOut(int headerBytes) throws Exception {
        Path plugins = folder.resolve("plugins");
        ExamplePlugin.install(
                ExamplePlugin.build(
                        folder,
                        "poisson",
                        text -> text.replace("Quantity.P_VELOCITY", "Quantity.AMPLITUDE")
                                .replace("block.input(VP)", "block.neighbours(VP).get(1)")),
                plugins);
        Path script = folder.resolve("a.py");
        Product.process(new ProcessBuilder(Product.words(
                        Product.HOME.resolve("bin/clathra"),
                        "opendtect poisson-ratio --in vs=1000 --plugins",
                        plugins,
                        "-o",
                        script)))
                .succeeded();
        try (MockOpendtect host = new MockOpendtect(script, folder)) {
            assertThat(Product.json(host.describe(), "StepOut", "Minimum").toString())
                    .matches(".1(.0)?, 1(.0)?.");
            host.headerBytes = headerBytes;
            host.stepOut = 1;
            // The second neighbour is the trace on the next inline, the eighth of the nine. Twice Vs gives a ratio of a
            // third.
            double[][] traces = IntStream.range(0, 9)
                    .mapToObj(trace -> of(trace == 7 ? 2000 : 3000))
                    .toArray(double[][]::new);
            Csv.assertClose(host.start(host.describe(), 1, 2).ask(traces), of(1 / 3.0), 1e-5, 0);
        }
    }

    @Test
    void aVolumeOfDepthsBelowTheSeaFloorIsReadInADepthSurveyToo() throws Exception {
        try (MockOpendtect host = MockOpendtect.of(
                folder,
                "a.py",
                "stability-zone --set water-depth=1000 --set seafloor-temperature=4 --set gradient=40 --out temperature")) {
            host.inDepth = true;
            host.step = 10;
            host.first = 100;
            assertThat(host.start(host.describe(), 1, 1).ask(Csv.column(20, i -> 10 * i))[10])
                    .isCloseTo(8, within(1e-5));
            assertThat(host.log()).contains("only a part of each trace");
        }
    }

    @Test
    void aRefusedValueGivesUndefined() throws Exception {
        try (MockOpendtect host = MockOpendtect.of(
                folder, "a.sh", "impedance-inversion --set wavelet=ricker(30) --set scale=1 --header 44")) {
            assertThat(host.start("{\"damping\":{\"Type\":\"Number\",\"Value\":-1.0}}", 2, 3)
                            .ask(Csv.column(50, Math::sin), Csv.column(50, i -> 4000)))
                    .containsOnly(MockOpendtect.UNDEFINED);
            assertThat(host.log()).containsOnlyOnce("damping=-1.0 is refused");
        }
    }

    @Test
    void allGetAScriptOrAReasonAndTheSetsListThem() throws Exception {
        Path scripts = folder.resolve("all");
        String printed = clathra("opendtect --all -o", scripts).succeeded().out();
        String set = Product.read(scripts.resolve("ClathraAttribs/Clathra.attr"));
        List<String> refused = new ArrayList<>();
        for (Object calculator : (List<?>) Product.json(clathra("list --json").out())) {
            String id = ((Map<?, ?>) calculator).get("id").toString();
            Path script = scripts.resolve(id + ".py");
            if (!Files.exists(script)) {
                refused.add(id);
                continue;
            }
            String described = new MockOpendtect(script, folder).describe();
            assertThat((List<?>) Product.json(described, "Inputs")).as(id).hasSizeBetween(1, 6);
            assertThat(Product.json(described, "Parallel")).as(id).isEqualTo(id.equals("hydrate-fracture"));
            assertThat(set).contains("exfile=" + script + " ");
            assertThat(Product.read(scripts.resolve("ClathraAttribs/index"))).contains(": " + id + ".attr");
        }
        assertThat(refused)
                .allMatch(id -> id.matches("edit-.*|bsr-.*|seafloor-pick|hydrate-seismic|method-comparison"));
        assertThat(printed.substring(printed.indexOf("cannot run")))
                .contains(refused)
                .contains("stacks-to-gas", "as a horizon", "a well's logs");
        assertThat(scripts.resolve("no-sonic.py")).exists();
        try (MockOpendtect host = new MockOpendtect(scripts.resolve("elastic-impedance.py"), folder)) {
            assertThat(Product.number(host.describe(), "angle", "Value")).isEqualTo(1e30);
            Csv.assertClose(
                    host.start("{\"angle\":{\"Value\":0.0}}", 3, 3).ask(of(2000), of(800), of(2)), of(4000), 0, 1e-5);
        }
        clathra("opendtect --all -o", scripts).refused("--force");
        clathra("opendtect --all --set rw=1 -o", scripts).refused("--set suits only one");
    }

    @Test
    void aBlankFieldTakesItsDefaultAndAnOutputIsNeverAFile() throws Exception {
        Product.write(folder, "hydrate-archie.sh", "");
        Product.process(new ProcessBuilder(
                                Product.words(
                                        Product.HOME.resolve("bin/clathra"),
                                        "opendtect gas-in-place --in sh=hydrate-archie.sh --set rw=2 --without stable --out hydrate-archie.sh -o attribute.sh"))
                        .directory(folder.toFile()))
                .succeeded();
        try (MockOpendtect host = new MockOpendtect(folder.resolve("attribute.sh"), folder)) {
            assertThat(Product.json(host.describe(), "Inputs"))
                    .isEqualTo(List.of("rt (ohm.m)", "phi (v/v)", "vp (m/s)"));
            Csv.assertClose(
                    host.start("{\"hydrate-archie.rw\":{\"Value\":1e30}}", 3, 1).ask(of(20), of(0.3), of(2000)),
                    of(ARCHIE),
                    1e-6,
                    0);
        }
    }

    @Test
    void aCubeMayBeSampledMoreFinelyThanItsSurvey() throws Exception {
        try (MockOpendtect host =
                MockOpendtect.of(folder, "a.py", "gas-in-place --in phi=0.4 --in vp=2000 --in stable=1 --out net")) {
            String settings = host.describe().replaceFirst("(\"z-step\":.*\"Value\":)[^}]*", "$12");
            assertThat(host.start(settings, 1, 1).ask(of(0.5, 0.5, 0.5))).containsOnly(2);
        }
    }

    @Test
    void aScriptOfAnEarlierReleaseStillAsksJavaForItsDialog() throws Exception {
        Path script = Product.write(
                folder,
                "old.sh",
                "export JAVA_HOME='" + System.getProperty("java.home") + "'\nexec /bin/sh '"
                        + Product.HOME.resolve("bin/clathra")
                        + "' opendtect hydrate-archie -o old.sh --header 40 --serve -- \"$@\"\n");
        try (MockOpendtect host = new MockOpendtect(script, folder)) {
            host.headerBytes = 40;
            Csv.assertClose(host.start(host.describe(), 2, 2).ask(of(20), of(0.3)), of(ARCHIE), 1e-5, 0);
        }
    }
}
