package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clathra.tests.Product.clathra;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a host written from the ExternalAttrib protocol: an empty environment, raw structs, and SIGKILL at the end. */
class OpendtectTest {
    @TempDir
    Path folder;

    private Path temporary;

    @BeforeEach
    void needsAShell() throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs a Unix shell");
        temporary = Files.createDirectory(folder.resolve("tmp"));
    }

    private void write(Object... arguments) {
        assertThat(clathra("opendtect -o", folder.resolve("attribute.sh"), List.of(Product.words(arguments)))
                        .succeeded()
                        .out())
                .contains("/bin/sh");
    }

    private ProcessBuilder child(String... arguments) {
        ProcessBuilder builder =
                new ProcessBuilder(Stream.concat(Stream.of("/bin/sh", folder + "/attribute.sh"), Stream.of(arguments))
                        .toList());
        builder.environment().clear();
        builder.environment()
                .putAll(Map.of("PATH", "/usr/bin:/bin", "JAVA_TOOL_OPTIONS", "-Djava.io.tmpdir=" + temporary));
        return builder;
    }

    private String describe() throws Exception {
        return Product.process(child("-g")).succeeded().out();
    }

    private Process start(String settings, int headerBytes, int inputs, int outputs) throws IOException {
        String encoded = settings.replace("\\", "\\\\")
                .chars()
                .mapToObj(c -> c < 128 && Character.isLetterOrDigit(c)
                        ? Character.toString(c)
                        : c < 128 ? "%%%02X".formatted(c) : "%,3")
                .collect(Collectors.joining());
        Process child = child("-c", encoded)
                .redirectError(folder.resolve("log").toFile())
                .start();
        ByteBuffer header = ByteBuffer.allocate(44).order(ByteOrder.nativeOrder());
        header.putInt(1)
                .putInt(inputs)
                .putInt(outputs)
                .putInt(1)
                .putInt(1)
                .putFloat(0.004f)
                .putFloat(25)
                .putFloat(25)
                .putFloat(1000)
                .putFloat(1e6f)
                .putInt(500);
        child.getOutputStream().write(header.array(), 0, headerBytes);
        return child;
    }

    /** The first output. */
    private static double[] ask(Process child, int outputs, double[]... inputs) throws IOException {
        int samples = inputs[0].length;
        ByteBuffer request = ByteBuffer.allocate(16 + 4 * samples * inputs.length)
                .order(ByteOrder.nativeOrder())
                .putInt(samples)
                .putInt(10)
                .putInt(100)
                .putInt(200);
        Stream.of(inputs).flatMapToDouble(Arrays::stream).forEach(value -> request.putFloat((float) value));
        child.getOutputStream().write(request.array());
        child.getOutputStream().flush();
        ByteBuffer reply = ByteBuffer.wrap(child.getInputStream().readNBytes(4 * outputs * samples))
                .order(ByteOrder.nativeOrder());
        assertThat(reply.capacity()).isEqualTo(4 * outputs * samples);
        return Csv.column(samples, i -> reply.getFloat(4 * i));
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 44})
    void severalChildrenAnswerWithTheDialogsValuesAndLeaveNoLitter(int headerBytes) throws Exception {
        write("hydrate-archie --set rw=0.4 --header " + headerBytes);
        String dictionary = describe();
        assertThat(Product.json(dictionary, "Inputs")).isEqualTo(List.of("rt (ohm.m)", "phi (v/v)"));
        assertThat(Product.json(dictionary, "Parallel")).isEqualTo(true);
        String settings = dictionary
                .strip()
                .replace("\"Value\":0.4}", "\"Value\":0.10000000149}")
                .replaceFirst(
                        "}$", Matcher.quoteReplacement(",\"InputNames\":[],\"Survey\":\"S\u00f8r \\\"A\\\" 5%\"}"));
        List<Process> children = List.of(start(settings, headerBytes, 2, 2), start(settings, headerBytes, 2, 2));
        double expected = 1 - Math.pow(1.05 * 0.1 / Math.pow(0.3, 1.95) / 20, 1 / 1.9386);
        try {
            for (Process child : children) {
                Csv.assertClose(
                        ask(child, 2, new double[] {20, 0, 20}, new double[] {0.3, 0.3, 0}),
                        new double[] {expected, 1e30, 1e30},
                        0,
                        1e-6);
                Csv.assertClose(ask(child, 2, new double[] {20}, new double[] {0.3}), new double[] {expected}, 0, 1e-6);
            }
        } finally {
            for (Process child : children) {
                child.destroyForcibly().waitFor();
            }
        }
        assertThat(temporary).isEmptyDirectory();
        assertThat(Product.read(folder.resolve("log"))).doesNotContain("warning", "note", "error");
    }

    @Test
    void aWorkflowAsksOnlyForWhatItDoesNotCompute() throws Exception {
        write(
                Product.write(
                        folder, "it's a flow.yaml", "steps:\n  - use: density-porosity\n  - use: hydrate-velocity\n"),
                "--unit vp=km/s");
        assertThat(Product.json(describe(), "Inputs")).isEqualTo(List.of("rhob (g/cm3)", "vp (km/s)"));
        Process child = start("{}", 44, 2, 2);
        double[] sh = ask(child, 2, new double[] {2.05}, new double[] {2.9});
        child.getOutputStream().close();
        assertThat(child.waitFor()).isZero();
        assertThat(child.getInputStream().read()).isEqualTo(-1);
        Csv.assertClose(
                sh,
                Product.run(
                                "hydrate-velocity",
                                Product.write(folder, "one.csv", "DEPT (m),RHOB (g/cm3),VP (km/s)\n1,2.05,2.9\n"))
                        .get("sh"),
                1e-5,
                0);
    }

    @Test
    void aWholeTraceIsNotCutAndARefusedValueGivesUndefined() throws Exception {
        write("impedance-inversion --set wavelet=ricker(30) --set scale=1");
        assertThat(Product.json(describe(), "Parallel")).isEqualTo(false);
        Process child = start("{\"damping\":{\"Type\":\"Number\",\"Value\":-1.0}}", 44, 2, 3);
        assertThat(ask(child, 3, Csv.column(50, Math::sin), Csv.column(50, i -> 4000)))
                .containsOnly(1e30f);
        child.getOutputStream().close();
        assertThat(child.waitFor()).isZero();
        assertThat(Product.read(folder.resolve("log"))).containsOnlyOnce("damping=-1.0 is refused");
    }

    @Test
    void everyCalculatorGetsAScriptAndAValueWithNoDefaultComesFromTheDialog() throws Exception {
        for (Object calculator : (List<?>) Product.json(clathra("list --json").out())) {
            Object id = ((Map<?, ?>) calculator).get("id");
            if (List.of("seafloor-pick", "bsr-pick", "bsr-heat-flow").contains(id)) {
                clathra("opendtect", id, "--force -o", folder.resolve("attribute.sh"))
                        .refused("makes a surface");
                continue;
            }
            if (id.toString().startsWith("edit-")) {
                clathra("opendtect", id, "--force -o", folder.resolve("attribute.sh"))
                        .refused("a well's logs");
                continue;
            }
            // All of this one's inputs are optional, so it must be told which to compare.
            write(id, id.equals("method-comparison") ? "--in sh_archie=hydrate-archie.sh --force" : "--force");
        }
        assertThat(clathra("opendtect hydrate-joint --without vs --force -o", folder.resolve("attribute.sh"))
                        .out())
                .contains("phi (v/v), vp (m/s), rt (ohm.m).");
        write("elastic-impedance --out ei --force");
        assertThat(Product.number(describe(), "angle", "Value")).isEqualTo(1e30);
        Process child = start("{\"angle\":{\"Value\":0.0}}", 44, 3, 1);
        Csv.assertClose(
                ask(child, 1, new double[] {2000}, new double[] {800}, new double[] {2}), new double[] {4000}, 0, 1e-6);
        child.destroyForcibly().waitFor();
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
        assertThat(Product.json(describe(), "Inputs")).isEqualTo(List.of("rt (ohm.m)", "phi (v/v)", "vp (m/s)"));
        Process child = start("{\"hydrate-archie.rw\":{\"Value\":1e30}}", 44, 3, 1);
        assertThat(ask(child, 1, new double[] {20}, new double[] {0.3}, new double[] {2000})[0])
                .isCloseTo(1 - Math.pow(1.05 * 0.4 / Math.pow(0.3, 1.95) / 20, 1 / 1.9386), within(1e-6));
        child.destroyForcibly().waitFor();
    }

    @Test
    void aCubeMayBeSampledMoreFinelyThanItsSurvey() throws Exception {
        write("gas-in-place --in phi=0.4 --in vp=2000 --in stable=1 --out net");
        String settings = describe().strip().replaceFirst("(\"z-step\":.*\"Value\":)[^}]*", "$12");
        Process child = start(settings, 44, 1, 1);
        try {
            assertThat(ask(child, 1, new double[] {0.5, 0.5, 0.5})).containsOnly(2);
        } finally {
            child.destroy();
        }
    }
}
