package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In a real Karaf that has no repository to download from, and listens on no port. */
class KarafTest {
    @TempDir
    Path karaf;

    private void edit(String file, UnaryOperator<String> change) {
        Product.write(karaf, file, change.apply(Product.read(karaf.resolve(file))));
    }

    /** The console opens before its commands are all there, and says nothing when they come. */
    private void repeat(Process console, String command, String answer) throws Exception {
        for (int tick = 0; !Product.read(karaf.resolve("console")).contains(answer); tick++) {
            assertThat(tick).as(() -> Product.read(karaf.resolve("console"))).isLessThan(600);
            if (tick % 50 == 0) {
                console.getOutputStream().write((command + "\n").getBytes(StandardCharsets.UTF_8));
                console.getOutputStream().flush();
            }
            Thread.sleep(100);
        }
    }

    @Test
    void theArchiveInstallsOfflineAndInvertsALog() throws Exception {
        Path archive = Product.ROOT.resolve("src/tests/target/dependency/apache-karaf.tar.gz");
        assumeTrue(Files.exists(archive), "needs Karaf; add -Pkaraf");
        Product.process(new ProcessBuilder(
                        "tar", "xzf", archive.toString(), "--strip-components=1", "-C", karaf.toString()))
                .succeeded();
        edit("etc/org.apache.karaf.features.cfg", text -> text.replaceAll("(?m)^ *(ssh|management)/.*\\R", ""));
        edit("etc/custom.properties", text -> text + "\nkaraf.shutdown.port=-1\nkaraf.delay.console=true\n");
        edit(
                "etc/org.ops4j.pax.url.mvn.cfg",
                text -> text + "\norg.ops4j.pax.url.mvn.repositories="
                        + karaf.resolve("system").toUri() + "@id=own\norg.ops4j.pax.url.mvn.localRepository="
                        + karaf.resolve("empty") + "\n");
        Path well = Product.write(
                karaf, "well.csv", "DEPT (m),RHOB (g/cm3),RT (ohm.m),VP (m/s)\n900,2.05,40,2900\n901,2.1,3,2150\n");
        ProcessBuilder builder = new ProcessBuilder(karaf.resolve("bin/karaf").toString())
                .redirectErrorStream(true)
                .redirectOutput(karaf.resolve("console").toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("EXTRA_JAVA_OPTS", "-Duser.home=" + karaf);
        Process console = builder.start();
        try {
            repeat(console, "kar:list", "KAR Name");
            repeat(
                    console,
                    "kar:install "
                            + Product.ROOT
                                    .resolve("features/karaf/target/clathra.kar")
                                    .toUri() + "; feature:list",
                    "clathra-engine");
            repeat(console, "clathra:list", "hydrate-auto");
            repeat(
                    console,
                    "feature:uninstall clathra; feature:install -v clathra-host clathra-saturation clathra-reservoir",
                    "Done.");
            repeat(
                    console,
                    "clathra:run hydrate-joint " + well + " --set gamma=2 --force -o " + karaf + "/out.csv --report "
                            + karaf + "/out.html",
                    "hydrate-joint on");
        } finally {
            console.descendants().forEach(ProcessHandle::destroyForcibly);
            console.destroyForcibly().waitFor();
        }
        assertThat(karaf.resolve("out.html")).isNotEmptyFile();
        Csv.assertClose(
                Csv.parse(Product.read(karaf.resolve("out.csv"))).get("sh"),
                Product.run("hydrate-joint --set gamma=2", well).get("sh"),
                1e-9,
                0);
    }
}
