package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.clathra.testkit.Cube;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** With real executor JVMs, on the loopback interface. */
class SparkTest {
    private static final Path BUILT = Product.ROOT.resolve("src/spark/target");

    @TempDir
    Path folder;

    @BeforeEach
    void install() throws Exception {
        assumeTrue(Files.exists(BUILT.resolve("clathra-spark.jar")), "needs Spark; add -Pspark");
        Product.process(new ProcessBuilder("cp", "-R", Product.HOME.toString(), folder + "/product"))
                .succeeded();
        Files.copy(BUILT.resolve("clathra-spark.jar"), folder.resolve("product/lib/clathra-spark.jar"));
        Cube cube = new Cube().with(c -> c.samples = 500).with(c -> c.places = Cube.grid(30, 40));
        cube.write(
                folder.resolve("vp.sgy"),
                (inline, crossline, time) -> time < 100 ? 0 : 2000 + 10 * inline + crossline + time / 4);
        cube.with(c -> c.places.remove(333))
                .write(folder.resolve("other.sgy"), (inline, crossline, time) -> 0.3 + inline / 1000.0);
    }

    private Product.Outcome run(Object... words) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(Product.words(words)).directory(folder.toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        BUILT + "/home",
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        // Each copy of the product would make a class archive.
                        "JAVA_OPTS",
                        "-Xshare:auto",
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        return Product.process(builder).succeeded();
    }

    private void assertSameVolumes() throws IOException {
        List<Cube.Trace> local = Cube.read(folder.resolve("local.sgy"));
        List<Cube.Trace> shared = Cube.read(folder.resolve("spark.sgy"));
        assertThat(shared).hasSize(1199).hasSameSizeAs(local);
        for (int i = 0; i < local.size(); i++) {
            assertThat(shared.get(i).header()).isEqualTo(local.get(i).header());
            assertThat(shared.get(i).samples()).containsExactly(local.get(i).samples(), within(1e-5));
        }
        assertThat(Product.filesIn(folder)).noneMatch(file -> file.toString().endsWith(".partial"));
    }

    @Test
    @Timeout(240)
    void aShippedPluginGivesTheLocalResultThoughAnExecutorDies() throws Exception {
        Path fuse = folder.resolve("fuse");
        String dies =
                "if (new java.io.File(\"" + fuse + "\").delete()) { Runtime.getRuntime().halt(137); } double[] vp =";
        ExamplePlugin.install(
                ExamplePlugin.build(folder, "poisson", text -> text.replace("double[] vp =", dies)),
                folder.resolve("plugins"));
        Product.write(
                folder,
                "flow.yaml",
                "steps:\n  - {use: hydrate-velocity, in: {phi: other.sgy}}\n  - {use: poisson-ratio, in: {vs: 800}}\noutputs: [hydrate-velocity.sh]\n");
        Object[] job = {folder.resolve("product/bin/clathra"), "run flow.yaml --in vp=vp.sgy --plugins plugins"};
        String local = run(job[0], job[1], "-o local.sgy").out();
        Files.createFile(fuse);
        Product.Outcome shared = run(job[0], job[1], "-o spark.sgy --spark local-cluster[2,1,1024]");
        assertThat(shared.out()).isEqualTo(local);
        assertThat(shared.err()).doesNotContain("INFO");
        assertThat(fuse).doesNotExist();
        assertSameVolumes();
    }

    @Test
    @Timeout(240)
    void sparkSubmitRunsTheSameJobMapsAndAll() throws Exception {
        String job = "run gas-in-place --in vp=vp.sgy --in sh=other.sgy --in phi=0.4";
        String local = run(folder.resolve("product/bin/clathra"), job, "-o local.sgy --map local.txt")
                .out();
        assertThat(run(
                                Path.of(System.getProperty("java.home"), "bin/java"),
                                List.of("-cp", BUILT + "/home/jars/*"),
                                "org.apache.spark.deploy.SparkSubmit --class org.clathra.spark.SparkRun",
                                "--jars product/lib/clathra-launcher.jar,product/lib/org.apache.felix.framework.jar product/lib/clathra-spark.jar",
                                job,
                                "-o spark.sgy --map spark.txt --spark local[2]")
                        .out())
                .isEqualTo(local);
        assertSameVolumes();
        assertThat(folder.resolve("spark.txt")).hasSameTextualContentAs(folder.resolve("local.txt"));
    }

    @Test
    @Timeout(240)
    void twoStagesAndAStepWithAWindowGiveTheSameBytes() throws Exception {
        Object[] job = {
            folder.resolve("product/bin/clathra"),
            "run",
            new HydrateSurvey().write(folder),
            "--bsr 408 --set seafloor-pick.despike=2"
        };
        run(job[0], job[1], job[2], job[3], "-o local.sgy --map local.txt --threads 1");
        run(job[0], job[1], job[2], job[3], "-o spark.sgy --map spark.txt --spark local[2]");
        assertThat(folder.resolve("spark.sgy")).hasSameBinaryContentAs(folder.resolve("local.sgy"));
        assertThat(folder.resolve("spark.txt")).hasSameTextualContentAs(folder.resolve("local.txt"));
    }
}
