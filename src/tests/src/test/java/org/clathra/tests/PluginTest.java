package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clathra.tests.Product.clathra;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginTest {
    @TempDir
    Path folder;

    @AfterEach
    void removeAll() throws IOException {
        for (Path jar : Product.filesIn(Files.createDirectories(Product.PLUGINS))) {
            Files.delete(jar);
        }
        clathra("plugins").succeeded();
        assertThat(clathra("list").out()).doesNotContain("poisson");
    }

    private String install(UnaryOperator<String> edit) throws IOException {
        Product.container();
        ExamplePlugin.install(ExamplePlugin.build(folder, "poisson", edit), Product.PLUGINS);
        return clathra("plugins").succeeded().out();
    }

    private Path well() {
        return Product.write(folder, "well.csv", "DEPT (m),VP (km/s),VS (m/s)\n1,2,1000\n");
    }

    @Test
    void theManualsExampleRunsInAWorkflow() throws IOException {
        assertThat(install(text -> text)).contains("active", "It adds poisson-ratio.");
        Path workflow = Product.write(folder, "flow.yaml", "version: 1\nsteps:\n  - use: poisson-ratio\n");
        assertThat(Product.run(workflow, well()).get("poisson")[0]).isCloseTo(1.0 / 3, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Import-Package: | Import-Package: org.absent, | needs the package org.absent",
                "[1,2) | [7,8) | org.clathra.api in version 7.0.0",
                "Service-Component | Other-Header | registers no calculator",
                "byDefault(1) | byDefault(9) | it must be from 0.5 to 2",
                "return DESCRIPTION | throw new IllegalStateException(\"no licence\") | no licence",
                "poisson-ratio | hydrate-archie | belongs to another calculator",
                "Bundle- | Other- | plain jar"
            })
    void aBrokenPluginIsExplainedAndHarmsNothing(String good, String bad, String reason) throws IOException {
        assertThat(install(text -> text.replace(good, bad))).contains("failed", reason);
        assertThat(clathra("describe hydrate-archie").succeeded().out())
                .contains("Archie")
                .doesNotContain("Poisson");
    }

    @Test
    void aJarThatIsStillBeingCopiedGetsAnotherTry() throws IOException {
        Product.write(Files.createDirectories(Product.PLUGINS), "poisson.jar", "PK");
        assertThat(clathra("plugins").out()).contains("cannot be read");
        assertThat(install(text -> text)).contains("It adds");
    }

    @Test
    void aRunOutlivesItsPlugin() throws Exception {
        Path gate = folder.resolve("gate");
        String pause =
                "java.io.File gate = new java.io.File(\"" + gate.toString().replace('\\', '/') + "\"); gate.mkdir();"
                        + " while (gate.exists()) { Thread.onSpinWait(); } class Late { double one = 1; } double gain = new Late().one *";
        install(text -> text.replace("double gain =", pause));
        Path well = well();
        CompletableFuture<Csv> run = CompletableFuture.supplyAsync(() -> Product.run("poisson-ratio", well));
        Desktop.await("the run's start", () -> Files.exists(gate));
        removeAll();
        Files.delete(gate);
        assertThat(run.get().get("poisson")[0]).isCloseTo(1.0 / 3, within(1e-7));
    }

    @Test
    void aPluginFollowsItsLibraryComingAndGoing() throws IOException {
        assertThat(install(text -> text.replace("Import-Package:", "Import-Package: helper,")))
                .contains("needs the package helper");
        Path library = ExamplePlugin.install(
                ExamplePlugin.build(
                        folder,
                        "library",
                        text -> text.replace("package example", "package helper")
                                .replace("example.poisson", "helper")
                                .replace("Service-Component: poisson.xml", "Export-Package: helper")),
                Product.PLUGINS);
        assertThat(clathra("plugins").out()).contains("It adds poisson-ratio", "It is a library");
        Files.delete(library);
        assertThat(clathra("plugins").out()).contains("needs the package helper");
    }

    private String installExtras(UnaryOperator<String> edit) throws IOException {
        Product.container();
        ExamplePlugin.install(ExamplePlugin.buildExtras(folder, edit), Product.PLUGINS);
        return clathra("plugins").succeeded().out();
    }

    @Test
    void aPluginAddsAFileFormatAndARockModel() throws IOException {
        Path well = Product.write(folder, "well.pairs", "PAIRS\n1000/300\n");
        clathra("run hydrate-velocity", well, "--in phi=0.4").refused("found no rows");
        assertThat(installExtras(text -> text))
                .contains("active", "It adds the log format pairs, the rock model time-average.");
        // By hand: 0.3 s/km = 0.4 (1 - sh) / 1.5 + 0.4 sh / 3.3 + 0.6 / 4.5.
        assertThat(Product.run(
                                "hydrate-velocity",
                                well,
                                "--in phi=0.4 --set model=time-average --set wyllie-matrix=4500")
                        .get("sh")[0])
                .isCloseTo(0.6875, within(1e-7));
        assertThat(clathra("info", well).succeeded().out()).contains("DT", "us/m");
        clathra("info", Product.write(folder, "bad.pairs", "PAIRS\n1000\n")).refused("bad.pairs, line 2");
        removeAll();
        clathra("run rock-model", well(), "--in phi=0.4 --set model=time-average")
                .refused("must be one of weighted-equation");
    }

    @Test
    void aPluginsFormatCanBeWritten() throws IOException {
        installExtras(text -> text.replace("public boolean recognises", """
            public Optional<String> writtenExtension() { return Optional.of("pairs"); }
            public void write(LogFile log, java.io.Writer out) throws java.io.IOException { out.write("rows " + log.rows()); }
            public boolean recognises"""));
        clathra("convert", well(), "-o", folder.resolve("out.pairs")).succeeded();
        assertThat(folder.resolve("out.pairs")).hasContent("rows 1");
    }

    @Test
    void aRockModelCannotChangeAnotherOnesConstant() throws IOException {
        double before = Product.run("hydrate-velocity", well(), "--in phi=0.45").get("sh")[0];
        installExtras(text -> text.replace("wyllie-matrix", "weight"));
        clathra("run hydrate-velocity", well(), "--in phi=0.45 --set model=time-average")
                .refused("weight already has another meaning");
        assertThat(Product.run("hydrate-velocity", well(), "--in phi=0.45").get("sh"))
                .containsExactly(before);
    }

    @Test
    void aBrokenFormatAndModelLeaveTheOthersWorking() throws IOException {
        assertThat(installExtras(text -> text.replace(
                                "return List.of(MATRIX)", "throw new IllegalStateException(\"no licence\")")
                        .replace("Math.min(5, bytes.length)", "9999")))
                .contains("failed", "no licence");
        assertThat(clathra("run hydrate-velocity", well(), "--in phi=0.45")
                        .succeeded()
                        .err())
                .contains("The format pairs failed");
    }
}
