package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.clathra.api.Block;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Findings;
import org.clathra.api.Output;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Reach;
import org.clathra.api.Setup;
import org.clathra.host.Host;
import org.clathra.host.Job;
import org.clathra.host.Journal;
import org.clathra.host.VolumeJob;
import org.clathra.host.VolumeOptions;
import org.clathra.host.stage.PartOrder;
import org.clathra.launcher.spi.Cluster;
import org.clathra.launcher.spi.PartRunner;
import org.clathra.testkit.Cube;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceRegistration;

/** A run in parts fits once, and its parts give the local result from what they were sent. */
class SentFitTest {
    private static final AtomicInteger FITS = new AtomicInteger();
    private static final Port VP = Port.required("vp", Quantity.P_VELOCITY, "Vp");
    private static final Output FIRST = Output.of("first", Quantity.P_VELOCITY, "The first Vp that the fit saw");

    @TempDir
    Path folder;

    private final Random random = new Random(5);
    private final Cube cube = new Cube().with(c -> c.samples = 200).with(c -> c.microseconds = 2000);

    /** Runs the job here and in parts, and returns the steps whose fits were sent. */
    private Set<String> sentBy(List<String> job) throws IOException, BundleException {
        Set<String> sent = new TreeSet<>();
        PartRunner runner = Product.container().partRunner();
        Cluster inProcess = (master, parts) -> parts.stream()
                .map(part -> {
                    sent.addAll(PartOrder.fromBytes(part.order())
                            .learnt()
                            .fits()
                            .get("")
                            .keySet());
                    assertThat(part.order().length).isLessThan(3_000_000);
                    return runner.run(part);
                })
                .toList();
        ServiceRegistration<Cluster> offer =
                Product.container().context().registerService(Cluster.class, inProcess, null);
        try {
            String local = Product.clathra("run", job, "-o", folder.resolve("local"))
                    .succeeded()
                    .out();
            assertThat(Product.clathra("run", job, "--spark here -o", folder.resolve("parts"))
                            .succeeded()
                            .out())
                    .isEqualTo(local);
        } finally {
            offer.unregister();
        }
        assertThat(Product.filesIn(folder.resolve("local"))).isNotEmpty();
        for (Path file : Product.filesIn(folder.resolve("local"))) {
            List<Cube.Trace> whole = Cube.read(file);
            List<Cube.Trace> shared = Cube.read(folder.resolve("parts").resolve(file.getFileName()));
            for (int i = 0; i < whole.size(); i++) {
                assertThat(shared.get(i).samples()).containsExactly(whole.get(i).samples(), within(0.0));
            }
        }
        return sent;
    }

    private double value(String port, double time) {
        double hydrate = time > 200 && time < 260 ? 0.4 : 0;
        double clean = switch (port) {
            case "vp" -> 1700 + time / 2 + 1500 * hydrate;
            case "rt" -> (1.2 + time / 800) / Math.pow(1 - hydrate, 2);
            case "phi" -> 0.55 - time / 4000;
            default -> 60 + 20 * Math.sin(time / 9);
        };
        return clean * (1 + 0.01 * random.nextGaussian());
    }

    @ParameterizedTest
    @CsvSource({
        "hydrate-auto, vp rt phi, ''",
        "hydrate-bayes, rt phi, --in rw=0.3 --set calibrate=true",
        "archie-fit, rt phi, ''",
        "rw-joint, vp rt phi, ''",
        "clay-volume, gr, ''",
        "synthetic-sonic, vp rt, --set method=least-squares"
    })
    void eachCalculatorThatFitsSendsItsFit(String id, String ports, String options)
            throws IOException, BundleException {
        List<String> job = new ArrayList<>(List.of(Product.words(id, options, "--domain depth")));
        for (String port : ports.split(" ")) {
            job.addAll(List.of(
                    "--in",
                    port + "="
                            + cube.write(
                                    folder.resolve(port + ".sgy"), (inline, crossline, time) -> value(port, time))));
        }
        assertThat(sentBy(job)).containsExactly(id);
    }

    @Test
    void soDoesTheChainFromAStackToGas() throws IOException, BundleException {
        List<String> job = new ArrayList<>(new HydrateSurvey().write(folder));
        job.addAll(List.of("--bsr", "408"));
        assertThat(sentBy(job)).hasSizeGreaterThan(1).contains("near");
    }

    private record Sendable(double value) implements Computation, Serializable {
        @Override
        public void compute(Block block) {
            Arrays.fill(block.output(FIRST), value);
        }
    }

    private record Plugin(boolean sends) implements Calculator, Computation {
        @Override
        public Description description() {
            return Description.of("first-vp", "First Vp")
                    .menu("Test")
                    .help("Repeats one value.")
                    .reach(Reach.FIT)
                    .ports(VP)
                    .outputs(FIRST)
                    .build();
        }

        @Override
        public Computation prepare(Setup setup) {
            return this;
        }

        @Override
        public Computation fit(List<Block> data, Findings findings) {
            FITS.incrementAndGet();
            Sendable fitted = new Sendable(data.get(0).input(VP)[0]);
            return sends ? fitted : fitted::compute;
        }

        @Override
        public void compute(Block block) {
            throw new IllegalStateException("not fitted");
        }
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "false, 3"})
    void aPluginThatCannotSendItsFitRepeatsIt(boolean sends, int fits) throws IOException {
        Host host = new Host();
        host.add(new Plugin(sends));
        Path vp = cube.with(c -> c.places = Cube.grid(20, 20))
                .write(folder.resolve("vp.sgy"), (inline, crossline, time) -> 1990 + inline);
        Path out = Product.write(folder, "out.sgy", "");
        List<VolumeJob.Target> targets = List.of(new VolumeJob.Target(out, out));
        FITS.set(0);
        try (VolumeJob job = host.open(
                Job.of("first-vp").bind("vp", vp.toString()),
                VolumeOptions.DETECT,
                host.logReader(List.of(), Journal.silent()),
                Journal.silent())) {
            job.runInParts(
                    targets,
                    parts -> parts.stream()
                            .map(part -> host.runPart(job.order(targets, part)))
                            .toList());
        }
        assertThat(FITS).hasValue(fits);
        assertThat(Cube.read(out).get(399).samples()).containsOnly(2000);
    }
}
