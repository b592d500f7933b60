package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.clathra.launcher.Container;
import org.osgi.framework.BundleException;

/** The built product, running in one Felix that all tests share. */
final class Product {
    static final Path ROOT = Path.of(System.getProperty("clathra.root"));
    static final Path HOME = ROOT.resolve("src/distribution/target/clathra");

    static final Path PLUGINS = ROOT.resolve("src/tests/target/plugins");

    private static Container container;

    private Product() {}

    /** What a command did. */
    record Outcome(int status, String out, String err) {
        Outcome succeeded() {
            assertThat(status).as(err).isZero();
            return this;
        }

        /** Checks that it was refused as bad input, briefly and with these words. */
        void refused(String... words) {
            assertThat(status).as(err).isEqualTo(2);
            String error = err.substring(err.indexOf("error: "));
            assertThat(error).contains(words).doesNotContain("Exception");
            assertThat(error.lines().count()).as(error).isLessThanOrEqualTo(2);
        }

        Csv csv() {
            return Csv.parse(succeeded().out());
        }
    }

    static synchronized Container container() {
        try {
            if (container == null) {
                System.setProperty("clathra.home", HOME.toString());
                container = Container.start(HOME.resolve("bundles"));
                container.installPlugins(List.of(PLUGINS));
                Runtime.getRuntime().addShutdownHook(new Thread(container::deleteCache));
            }
            return container;
        } catch (IOException | BundleException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Strings are split at spaces; paths and the items of lists are taken whole. */
    static String[] words(Object... arguments) {
        return Stream.of(arguments)
                .flatMap(argument -> argument instanceof String text
                        ? Stream.of(text.split(" ")).filter(word -> !word.isEmpty())
                        : argument instanceof List<?> list
                                ? list.stream().map(String::valueOf)
                                : Stream.of(argument.toString()))
                .toArray(String[]::new);
    }

    static Outcome clathra(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        try {
            int status = container().commandLine().run(new PrintWriter(out), new PrintWriter(err), words(arguments));
            return new Outcome(status, out.toString(), err.toString());
        } catch (BundleException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The curves that a run prints. */
    static Csv run(Object... arguments) {
        return clathra("run", List.of(words(arguments)), "-o -").csv();
    }

    /** The JSON summary of a run. */
    static String summary(Path folder, Object... arguments) {
        Path file = folder.resolve("summary.json");
        clathra("run", List.of(words(arguments)), "--force --summary", file).succeeded();
        return read(file);
    }

    /** Runs a program of its own, and waits for it. */
    static Outcome process(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.start();
        process.getOutputStream().close();
        CompletableFuture<String> err = CompletableFuture.supplyAsync(() -> text(process.getErrorStream()));
        String out = text(process.getInputStream());
        return new Outcome(process.waitFor(), out, err.join());
    }

    private static String text(InputStream stream) {
        try (stream) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file of the reference data, which are not the project's to pass on. The test is skipped without them. */
    static Path shared(String name) {
        Path file = ROOT.resolveSibling("shared").resolve(name);
        assumeTrue(Files.exists(file), "needs the reference data in ../shared/" + name);
        return file;
    }

    static List<Path> filesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Follows names and indexes into a JSON text. */
    static Object json(String text, Object... path) {
        Object at = new org.snakeyaml.engine.v2.api.Load(
                        org.snakeyaml.engine.v2.api.LoadSettings.builder().build())
                .loadFromString(text);
        for (Object step : path) {
            at = step instanceof Integer index ? ((List<?>) at).get(index) : ((Map<?, ?>) at).get(step);
        }
        return at;
    }

    static double number(String text, Object... path) {
        return ((Number) json(text, path)).doubleValue();
    }
}
