package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** In a real Karaf that has no repository to download from, and listens on no port. */
class KarafTest {
    @TempDir
    Path karaf;

    private void edit(String file, UnaryOperator<String> change) {
        Product.write(karaf, file, change.apply(Product.read(karaf.resolve(file))));
    }

    @Test
    @Timeout(180)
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
        Path commands = Product.write(
                karaf,
                "commands",
                "kar:install "
                        + Product.ROOT
                                .resolve("features/karaf/target/clathra.kar")
                                .toUri() + "\nfeature:install clathra\nclathra:list\nclathra:run hydrate-joint " + well
                        + " --set gamma=2 -o " + karaf + "/out.csv --report " + karaf
                        + "/out.html\nsystem:shutdown -f\n");
        ProcessBuilder builder =
                new ProcessBuilder(karaf.resolve("bin/karaf").toString()).redirectInput(commands.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("EXTRA_JAVA_OPTS", "-Duser.home=" + karaf);
        Product.Outcome console = Product.process(builder);
        assertThat(console.out()).as(console.err()).contains("hydrate-auto", "gas-in-place", "hydrate-joint on");
        assertThat(karaf.resolve("out.html")).isNotEmptyFile();
        Csv.assertClose(
                Csv.parse(Product.read(karaf.resolve("out.csv"))).get("sh"),
                Product.run("hydrate-joint --set gamma=2", well).get("sh"),
                1e-9,
                0);
    }
}
