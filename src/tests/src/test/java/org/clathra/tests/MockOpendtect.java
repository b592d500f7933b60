package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A host written from the ExternalAttrib protocol: an empty environment, raw structs, and SIGKILL at the end. */
final class MockOpendtect implements AutoCloseable {
    static final Path PYTHON = Path.of("/usr/bin/python3");
    static final double UNDEFINED = 1e30f;

    private final Path script;
    private final Path folder;
    private final List<Process> children = new ArrayList<>();

    int headerBytes = 44;
    float step = 0.004f;
    boolean inDepth;
    int first = 10;
    int crossline = 200;
    int stepOut;
    int wholeTrace = 500;

    /** The words before the script's own arguments. */
    List<String> launch;

    /** The children's log and their temporary files go into the folder. */
    MockOpendtect(Path script, Path folder) throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs a Unix shell");
        boolean python = script.toString().endsWith(".py");
        assumeTrue(!python || Files.isExecutable(PYTHON), "needs " + PYTHON);
        this.script = script;
        this.folder = folder;
        launch = List.of(python ? PYTHON.toString() : "/bin/sh", script.toString());
        Files.createDirectories(temporary());
    }

    /** Writes a script into the folder, and hosts it. */
    static MockOpendtect of(Path folder, String name, Object... arguments) throws IOException {
        Product.clathra("opendtect --force -o", folder.resolve(name), List.of(Product.words(arguments)))
                .succeeded();
        return new MockOpendtect(folder.resolve(name), folder);
    }

    Path script() {
        return script;
    }

    Path temporary() {
        return folder.resolve("tmp");
    }

    String log() {
        return Product.read(folder.resolve("log"));
    }

    private ProcessBuilder child(String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(launch.stream(), Stream.of(arguments)).toList());
        builder.environment().clear();
        builder.environment().put("PATH", "/usr/bin:/bin");
        return builder;
    }

    /** Versions 7.0.5 to 7.0.9 refuse a script that writes to stderr. */
    String describe() throws Exception {
        Product.Outcome outcome = Product.process(child("-g")).succeeded();
        assertThat(outcome.err()).isEmpty();
        return outcome.out().strip();
    }

    /** The dialog as it was described, with what the host adds of the survey. */
    String settingsIn(String survey, Path surveyFolder) throws Exception {
        String described = describe();
        return described.substring(0, described.length() - 1) + ",\"Survey\":\"" + survey
                + "\",\"SurveyDiskLocation\":\"" + surveyFolder + "\",\"InputNames\":[\"" + survey + "\"]}";
    }

    /** A byte beyond ASCII gets a wrong first digit, and 0xBB becomes a quote. */
    private static String encoded(String settings) {
        StringBuilder text = new StringBuilder();
        for (byte code : settings.replace("\\", "\\\\").getBytes(StandardCharsets.UTF_8)) {
            text.append(
                    code == (byte) 0xBB
                            ? "%22"
                            : code < 0
                                    ? "%%,%X".formatted(code & 15)
                                    : Character.isLetterOrDigit(code)
                                            ? Character.toString(code)
                                            : "%%%02X".formatted(code));
        }
        return text.toString();
    }

    Child start(String settings, int inputs, int outputs) throws IOException {
        ProcessBuilder builder = child("-c", encoded(settings))
                .redirectError(folder.resolve("log").toFile());
        builder.environment().put("JAVA_TOOL_OPTIONS", "-Djava.io.tmpdir=\"" + temporary() + "\"");
        Process process = builder.start();
        children.add(process);
        int side = 2 * stepOut + 1;
        ByteBuffer header = ByteBuffer.allocate(44).order(ByteOrder.nativeOrder());
        header.putInt(side * side).putInt(inputs).putInt(outputs).putInt(side).putInt(side);
        header.putFloat(step)
                .putFloat(25)
                .putFloat(25)
                .putFloat(inDepth ? 1 : 1000)
                .putFloat(inDepth ? 1e3f : 1e6f)
                .putInt(wholeTrace);
        process.getOutputStream().write(header.array(), 0, headerBytes);
        return new Child(process, outputs);
    }

    /** One running script. */
    final class Child {
        final Process process;
        private final int outputs;

        private Child(Process process, int outputs) {
            this.process = process;
            this.outputs = outputs;
        }

        /** The first output. The traces are by input, and then inline by inline. */
        double[] ask(double[]... traces) throws IOException {
            int samples = traces[0].length;
            ByteBuffer request =
                    ByteBuffer.allocate(16 + 4 * samples * traces.length).order(ByteOrder.nativeOrder());
            request.putInt(samples).putInt(first).putInt(100).putInt(crossline);
            Stream.of(traces).flatMapToDouble(Arrays::stream).forEach(value -> request.putFloat((float) value));
            process.getOutputStream().write(request.array());
            process.getOutputStream().flush();
            ByteBuffer reply = ByteBuffer.wrap(process.getInputStream().readNBytes(4 * outputs * samples))
                    .order(ByteOrder.nativeOrder());
            assertThat(reply.capacity()).as(MockOpendtect.this::log).isEqualTo(4 * outputs * samples);
            return Csv.column(samples, i -> reply.getFloat(4 * i));
        }
    }

    @Override
    public void close() {
        killChildren();
    }

    void killChildren() {
        children.forEach(child -> child.destroyForcibly().onExit().join());
    }
}
