package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clathra.tests.Product.clathra;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.Description;
import org.clathra.host.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's programs, each in a process of its own that has nothing but the package's jars. */
class EmbeddingTest {
    private static final Path BUNDLES = Product.HOME.resolve("bundles");

    /** By hand, from Archie's law with a = 1.05, m = 1.95, n = 1.9386 and Rw = 0.4. */
    private static final String SATURATIONS = "0.00 0.49 0.73";

    @TempDir
    Path folder;

    private Path source(String name) {
        return Product.write(folder, name, Manual.listing("embedding.md", name));
    }

    private Product.Outcome java(Object... words) throws Exception {
        return Product.process(new ProcessBuilder(Product.words(
                                Path.of(System.getProperty("java.home"), "bin/java"),
                                "-Djava.awt.headless=true",
                                List.of(Product.words(words))))
                        .directory(folder.toFile()))
                .succeeded();
    }

    private String onClassPath(String classPath, Path source, String... arguments) throws Exception {
        Manual.tool("javac -proc:none -cp", List.of(classPath), "-d", folder, source);
        return java(
                        "-cp",
                        List.of(classPath + File.pathSeparator + folder),
                        source.getFileName().toString().replace(".java", ""),
                        List.of(arguments))
                .out()
                .strip();
    }

    @Test
    void tenLinesRunArchieOnArrays() throws Exception {
        assertThat(Manual.listing("embedding.md", "Example.java").lines().filter(line -> !line.isBlank()))
                .hasSize(10);
        assertThat(onClassPath(Manual.classPath(), source("Example.java"))).isEqualTo(SATURATIONS);
    }

    @Test
    void aPlatformBuildsAMenuAndRunsACalculatorOnItsTraces() throws Exception {
        Path platform = source("Platform.java");
        Path log = Product.write(folder, "same.csv", "DEPT (m),VP (m/s),PHI (v/v)\n1,2400,0.35\n2,3000,0.35\n");
        double[] sh = Product.run("hydrate-velocity", log).get("sh");
        assertThat(onClassPath(Manual.classPath(), platform, "Hydrate saturation from velocity"))
                .contains(String.format(Locale.ROOT, "sh: %.2f%nsh: %.2f", sh[0], sh[1]), "2 traces, 6 samples");
        assertThat(onClassPath(Manual.classPath(), platform, "Logs from a rock model"))
                .contains("The input vp is not read");
    }

    @Test
    void aWellIsMadeOfArrays() throws Exception {
        assertThat(onClassPath(Manual.classPath(), source("WellExample.java"))).isEqualTo("0.73");
    }

    /** The jars that the first release asked for. */
    @Test
    void thePhysicsRunsByItself() throws Exception {
        String classPath = Stream.of("clathra-physics", "commons-math3", "commons-numbers-rootfinder")
                .map(name -> BUNDLES.resolve(name + ".jar").toString())
                .collect(Collectors.joining(File.pathSeparator));
        Path source = Product.write(
                folder,
                "PhysicsExample.java",
                Manual.listing("embedding.md", "PhysicsExample.java")
                        .replace(
                                "System.out",
                                "new VelocityInversion(WeightedEquation.MALLIK, false).saturations(new double[1], 1, new double[1], null, new double[1], new double[1]); System.out"));
        assertThat(onClassPath(classPath, source)).isEqualTo("0.71 0.49");
    }

    @Test
    void aModuleFindsTheCalculatorsAndPluginsAndReadsEveryFormat() throws Exception {
        Path plugin = ExamplePlugin.buildExtras(folder, text -> text);
        Product.write(folder, "well.pairs", "PAIRS\n1000/300\n");
        Path source = Product.write(
                folder,
                "Example.java",
                "package app; import org.clathra.host.*; import java.nio.file.Path;"
                        + Manual.listing("embedding.md", "Example.java")
                                .replace("System.out", """
                        Journal quiet = Journal.silent();
                        LogReader reader = host.logReader(List.of(), quiet);
                        reader.read(List.of(Path.of(arguments[0])), quiet);
                        Job job = new Job(WorkflowFile.read(Path.of("flow.yaml"), quiet)).illustrated(true);
                        RunRecord run = host.run(job, reader.read(List.of(Path.of("well.pairs")), quiet), quiet).record();
                        run.writeReport(new java.io.StringWriter());
                        System.out.println(run.summaryJson());
                        System.out""")
                                .replace("arguments) {", "arguments) throws Exception {"));
        Product.write(
                folder,
                "flow.yaml",
                "steps: [{use: hydrate-velocity, in: {phi: 0.4}, set: {model: time-average, wyllie-matrix: 4500}}]");
        Manual.tool(
                "javac --module-path",
                BUNDLES,
                "-d",
                folder.resolve("app"),
                source,
                Product.write(folder, "module-info.java", "module app { requires org.clathra.host; }"));
        String modules = String.join(File.pathSeparator, BUNDLES.toString(), plugin.toString(), "app");
        assertThat(java(
                                "--module-path",
                                List.of(modules),
                                "-m app/app.Example",
                                Product.ROOT.resolve("test-resources/logs/two_sheets.xlsx"))
                        .out())
                .contains("\"mean\": 0.687", SATURATIONS);
    }

    @Test
    void everyJarOfThePackageCanShareAModulePath() throws Exception {
        Manual.tool("javac -proc:none -cp", List.of(Manual.classPath()), "-d", folder, source("Example.java"));
        assertThat(java("--module-path", BUNDLES, "--add-modules ALL-MODULE-PATH -cp . Example")
                        .out()
                        .strip())
                .isEqualTo(SATURATIONS);
    }

    @Test
    void aBundleInEquinoxRunsTheSameLines() throws Exception {
        Path equinox = Product.ROOT.resolve("src/tests/target/dependency/org.eclipse.osgi.jar");
        Path classes = folder.resolve("classes");
        Manual.tool(
                "javac -proc:none -cp",
                List.of(Manual.classPath()),
                "-d",
                classes,
                Product.write(folder, "Example.java", "package app;" + Manual.listing("embedding.md", "Example.java")));
        Manual.tool(
                "jar --create --file",
                folder.resolve("app.jar"),
                "--manifest",
                Product.write(
                        folder,
                        "manifest.txt",
                        "Bundle-ManifestVersion: 2\nBundle-SymbolicName: app\nImport-Package: org.clathra.host\n"),
                "-C",
                classes,
                ".");
        Path container = Product.write(folder, "Foreign.java", """
                import java.util.*;
                import org.osgi.framework.*;
                import org.osgi.framework.launch.*;

                public class Foreign {
                    public static void main(String[] jars) throws Exception {
                        Framework framework = new org.eclipse.osgi.launch.EquinoxFactory().newFramework(Map.of(Constants.FRAMEWORK_STORAGE, "cache"));
                        framework.start();
                        List<Bundle> bundles = new ArrayList<>();
                        for (String jar : jars) {
                            bundles.add(framework.getBundleContext().installBundle(new java.io.File(jar).toURI().toString()));
                        }
                        for (Bundle bundle : bundles) {
                            bundle.start();
                        }
                        bundles.get(0).loadClass("app.Example").getMethod("main", String[].class).invoke(null, (Object) jars);
                        System.exit(0);
                    }
                }
                """);
        List<Path> jars = Product.filesIn(BUNDLES).stream()
                .filter(jar -> !jar.toString().matches(".*clathra-(cli|opendtect|workbench|demo).jar"))
                .toList();
        Manual.tool("javac -proc:none -cp", equinox, "-d", folder, container);
        assertThat(java("-cp", List.of(equinox + File.pathSeparator + "."), "Foreign app.jar", jars)
                        .out()
                        .strip())
                .isEqualTo(SATURATIONS);
    }

    @Test
    void aClassPathFindsWhatFelixFinds() {
        Host host = Host.withInstalledCalculators();
        assertThat(host.calculators())
                .extracting(Description::id)
                .containsExactlyElementsOf(((List<?>)
                                Product.json(clathra("list --json").out()))
                        .stream()
                                .map(one -> (String) ((Map<?, ?>) one).get("id"))
                                .toList());
        assertThat(host.describe("rock-model").parameter("model").orElseThrow().options())
                .isEqualTo(Product.json(clathra("describe rock-model --json").out(), "parameters", 0, "options"));
    }
}
