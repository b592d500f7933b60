package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.spi.ToolProvider;

/** Builds the manual's plugin from the manual's own text, against the API jar alone. */
final class ExamplePlugin {
    private ExamplePlugin() {}

    /** The edit is applied to each of its three files. */
    static Path build(Path folder, String name, UnaryOperator<String> edit) throws IOException {
        Path work = Files.createDirectories(folder.resolve(name + "-source"));
        String manual = Product.read(Product.ROOT.resolve("docs/plugins.md"));
        BiFunction<String, String, String> file = (language, fileName) -> Product.write(
                        work,
                        fileName,
                        edit.apply(manual.split("```" + language + "\n", 2)[1].split("```", 2)[0]))
                .toString();
        tool(
                "javac",
                "--release",
                "17",
                "-proc:none",
                "-cp",
                Product.clathra("plugins --api").out().strip(),
                "-d",
                work + "/classes",
                file.apply("java", "PoissonRatio.java"));
        file.apply("xml", "classes/poisson.xml");
        Path jar = work.resolve(name + ".jar");
        tool(
                "jar",
                "--create",
                "--file",
                jar.toString(),
                "--manifest",
                file.apply("text", "manifest.txt"),
                "-C",
                work + "/classes",
                ".");
        return jar;
    }

    static Path install(Path jar, Path plugins) throws IOException {
        return Files.copy(
                jar, Files.createDirectories(plugins).resolve(jar.getFileName()), StandardCopyOption.REPLACE_EXISTING);
    }

    private static void tool(String name, String... arguments) {
        StringWriter said = new StringWriter();
        int status =
                ToolProvider.findFirst(name).orElseThrow().run(new PrintWriter(said), new PrintWriter(said), arguments);
        assertThat(status).as(said.toString()).isZero();
    }
}
