package org.clathra.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Builds the manual's plugins from the manual's own text. An edit is applied to each of their files. */
final class ExamplePlugin {
    private ExamplePlugin() {}

    /** The calculator, against the API jar alone. */
    static Path build(Path folder, String name, UnaryOperator<String> edit) throws IOException {
        return build(
                folder,
                name,
                edit,
                Product.clathra("plugins --api").out().strip(),
                "poisson.xml",
                "manifest.txt",
                "PoissonRatio.java");
    }

    /** The log format and the rock model, with the files by which a class path finds them. */
    static Path buildExtras(Path folder, UnaryOperator<String> edit) throws IOException {
        Path services = Files.createDirectories(folder.resolve("extras-source/classes/META-INF/services"));
        Product.write(services, "org.clathra.formats.LogFormat", "example.PairsFormat");
        Product.write(services, "org.clathra.rocks.RockModelProvider", "example.TimeAverage");
        return build(
                folder,
                "extras",
                edit,
                Manual.classPath(),
                "extras.xml",
                "extras.txt",
                "PairsFormat.java",
                "TimeAverage.java");
    }

    private static Path build(
            Path folder,
            String name,
            UnaryOperator<String> edit,
            String classPath,
            String components,
            String manifest,
            String... sources)
            throws IOException {
        Path work = Files.createDirectories(folder.resolve(name + "-source"));
        Path classes = Files.createDirectories(work.resolve("classes"));
        BiFunction<Path, String, Path> file =
                (in, fileName) -> Product.write(in, fileName, edit.apply(Manual.listing("plugins.md", fileName)));
        Manual.tool(
                "javac --release 17 -proc:none -cp",
                List.of(classPath),
                "-d",
                classes,
                Stream.of(sources).map(source -> file.apply(work, source)).toList());
        file.apply(classes, components);
        Path jar = work.resolve(name + ".jar");
        Manual.tool("jar --create --file", jar, "--manifest", file.apply(work, manifest), "-C", classes, ".");
        return jar;
    }

    static Path install(Path jar, Path plugins) throws IOException {
        return Files.copy(
                jar, Files.createDirectories(plugins).resolve(jar.getFileName()), StandardCopyOption.REPLACE_EXISTING);
    }
}
