package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clathra.tests.Product.clathra;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.Interval;
import org.clathra.api.Unit;
import org.clathra.formats.Curve;
import org.clathra.formats.SegyOptions;
import org.clathra.host.ArrayResult;
import org.clathra.host.Guides;
import org.clathra.host.Host;
import org.clathra.host.Job;
import org.clathra.host.Journal;
import org.clathra.host.LogResult;
import org.clathra.host.RunRecord;
import org.clathra.host.Setting;
import org.clathra.host.TraceJob;
import org.clathra.host.VolumeJob;
import org.clathra.host.VolumeOptions;
import org.clathra.host.Well;
import org.clathra.host.WorkflowFile;
import org.clathra.testkit.Cube;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same job gives the same values and warnings on a log, a volume, supplied traces and arrays. */
class EveryFeederTest {
    private static final Host HOST = Host.withInstalledCalculators();
    private static final int SAMPLES = 150;
    private static final double[] DEPTH = Csv.column(SAMPLES, i -> 4 * i);
    private static final Map<String, double[]> LOGS = new TreeMap<>(Map.of(
            "rhob", asFloats(i -> 1.5 + i / 250.0),
            "rt", asFloats(i -> i == 70 ? Double.NaN : 1.2 + (i > 50 && i < 90 ? 6 : 0) + 0.3 * Math.sin(i))));
    private static final String FLOW = """
            steps:
              - {id: site, use: stability-zone, set: {seafloor-temperature: 4, gradient: 35}}
              - {id: hydrate, use: hydrate-archie}
              - {id: gas, use: gas-in-place, in: {sh: hydrate.sh}, set: {area: 100}}
            outputs: [gas.gas, hydrate.sh, site.pressure, site.stable, gas.flag]
            """;

    @TempDir
    Path folder;

    /** A run's record, and its outputs inside the range. */
    private record Run(RunRecord record, List<double[]> outputs) {}

    private static double[] asFloats(IntToDoubleFunction value) {
        return Csv.column(SAMPLES, i -> (float) value.applyAsDouble(i));
    }

    private Job job(double waterDepth, double top, double base) {
        return new Job(WorkflowFile.read(Product.write(folder, "flow.yaml", FLOW), Journal.silent()))
                .set("water-depth", waterDepth)
                .set("rw", 0.05)
                .range(new Interval(top, base));
    }

    private static Run onLog(Job job) {
        Well well = Well.of(
                "w",
                Curve.of("DEPT", "m", DEPTH),
                List.of(Curve.of("RHOB", "g/cm3", LOGS.get("rhob")), Curve.of("RT", "ohm.m", LOGS.get("rt"))),
                Journal.silent());
        LogResult result = HOST.run(job, well, Journal.silent());
        return new Run(
                result.record(), result.outputs().stream().map(Curve::values).toList());
    }

    private static List<double[]> inRange(Job job, Collection<double[]> outputs) {
        int[] rows = IntStream.range(0, SAMPLES)
                .filter(i -> job.range().orElseThrow().contains(DEPTH[i]))
                .toArray();
        return outputs.stream()
                .map(values -> Arrays.stream(rows).mapToDouble(i -> values[i]).toArray())
                .toList();
    }

    private static Run onArrays(Job job) {
        Map<String, double[]> arrays = new HashMap<>(LOGS);
        arrays.put("depth", DEPTH);
        ArrayResult result = HOST.compute(job, arrays, Journal.silent());
        return new Run(result.record(), inRange(job, result.values()));
    }

    private static Run onTraces(Job job) {
        TraceJob traces = HOST.openTraces(
                job,
                Domain.DEPTH,
                LOGS.keySet().stream()
                        .map(name -> new TraceJob.Input(name, Unit.NONE))
                        .toList(),
                Journal.silent());
        List<double[]> last = List.of();
        for (int trace = 0; trace < 60; trace++) {
            last = traces.compute(DEPTH, List.copyOf(LOGS.values()));
        }
        return new Run(traces.record(), inRange(job, last));
    }

    private Path volume(String port) throws IOException {
        return new Cube()
                .with(cube -> cube.samples = SAMPLES)
                .write(folder.resolve(port + ".sgy"), (inline, crossline, depth) -> LOGS.get(port)[(int) depth / 4]);
    }

    private Run onVolumes(Job job) throws IOException {
        for (String port : LOGS.keySet()) {
            job.bind(port, volume(port).toString());
        }
        job.outputs(job.workflow().outputs().stream().map(Setting::value).toList());
        job.zUnit(DepthUnit.METRE);
        Journal journal = Journal.silent();
        try (VolumeJob volumes = HOST.open(
                job,
                new VolumeOptions(SegyOptions.DETECT, Optional.of(Domain.DEPTH), Guides.NONE),
                HOST.logReader(List.of(), journal),
                journal)) {
            List<VolumeJob.Target> targets = volumes.outputNames().stream()
                    .map(name -> Product.write(folder, name + ".out", ""))
                    .map(file -> new VolumeJob.Target(file, file))
                    .toList();
            RunRecord record = volumes.run(targets, share -> {});
            List<double[]> outputs = new ArrayList<>();
            for (VolumeJob.Target target : targets) {
                outputs.add(Arrays.stream(Cube.read(target.draft()).get(5).samples())
                        .map(value -> value == -999.25 ? Double.NaN : value)
                        .toArray());
            }
            return new Run(record, outputs);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2000, 0, 600, do not seem to fit",
        "197, 0, 600, stable at no depth here",
        "2000, 240, 400, do not seem to fit",
        "700, 400, 500, below the stability zone"
    })
    void allFourAgree(double waterDepth, double top, double base, String warning) throws IOException {
        Run log = onLog(job(waterDepth, top, base));
        assertThat(log.record().warnings()).anyMatch(text -> text.contains(warning));
        for (Run other : List.of(
                onArrays(job(waterDepth, top, base)),
                onTraces(job(waterDepth, top, base)),
                onVolumes(job(waterDepth, top, base)))) {
            assertThat(other.record().warnings()).isEqualTo(log.record().warnings());
            for (int i = 0; i < log.outputs().size(); i++) {
                Csv.assertClose(other.outputs().get(i), log.outputs().get(i), 2e-6, 1e-5);
            }
            for (String name : List.of("base", "net_thickness", "gas_per_area", "gas_high_per_area")) {
                Csv.assertClose(
                        new double[] {other.record().value(name).orElseThrow()},
                        new double[] {log.record().value(name).orElseThrow()},
                        0,
                        1e-5);
            }
            long traces =
                    other.record().subject().samples() / log.record().subject().samples();
            assertThat(flags(other, traces)).isEqualTo(flags(log, 1));
        }
    }

    private static List<String> flags(Run run, long traces) {
        return run.record().steps().stream()
                .flatMap(step -> step.flagged().stream()
                        .map(flag -> step.id() + " " + flag.reason() + " " + flag.count() / traces))
                .toList();
    }

    @Test
    void aRangeDoesNotChangeTheEffectivePressure() {
        double[] whole = onLog(job(2000, 0, 600)).outputs().get(2);
        assertThat(onLog(job(2000, 400, 500)).outputs().get(2)).isEqualTo(Arrays.copyOfRange(whole, 100, 126));
        // The integral of (rhob - 1.03) g to 448 m, with rhob rising from 1.5 by 0.001 a metre.
        assertThat(whole[112]).isCloseTo(9.81e-3 * (0.47 * 448 + 0.0005 * 448 * 448), within(0.02));
    }

    @Test
    void norDoesItWhereTheDensityIsComputed() {
        Path log = Csv.write(folder, "phi.csv", "DEPT (m),PHI (v/v)", DEPTH, Csv.column(SAMPLES, i -> 0.7 - i / 400.0));
        String job = "--in rhob=rock-model.rhob --set water-depth=2000 --set seafloor-temperature=4 --set gradient=35";
        assertThat(Product.run("stability-zone", log, job, "--range 400:500").get("pressure"))
                .isEqualTo(Product.run("stability-zone", log, job).between("pressure", 400, 500));
    }

    @Test
    void norDoesAHorizon() throws IOException {
        String job =
                "run stability-zone --domain depth --out pressure --set water-depth=2000 --set seafloor-temperature=4 --set gradient=35";
        clathra(job, List.of("--in", "rhob=" + volume("rhob")), "--top 400 -o", folder.resolve("p.sgy"))
                .succeeded();
        double[] limited = Cube.read(folder.resolve("p.sgy")).get(0).samples();
        assertThat(limited[99]).isEqualTo(-999.25);
        assertThat(limited[112]).isCloseTo(onLog(job(2000, 0, 600)).outputs().get(2)[112], within(1e-6));
    }

    @Test
    void suppliedTracesWarnAtOnce() {
        Journal journal = Journal.silent();
        HOST.openTraces(
                        job(197, 0, 600),
                        Domain.DEPTH,
                        LOGS.keySet().stream()
                                .map(name -> new TraceJob.Input(name, Unit.NONE))
                                .toList(),
                        journal)
                .compute(DEPTH, List.copyOf(LOGS.values()));
        assertThat(journal.entries())
                .anyMatch(entry -> entry.warning() && entry.text().contains("stable at no depth here"));
    }

    @Test
    void tracesWithoutAPickAreLeftOutOfTheMapAndTheMean() throws IOException {
        Path sh = new Cube().write(folder.resolve("sh.sgy"), (inline, crossline, depth) -> 0.5);
        Path top = Product.write(
                folder,
                "top.txt",
                Cube.grid(3, 4).stream()
                        .limit(6)
                        .map(at -> at[0] + " " + at[1] + " 40")
                        .collect(Collectors.joining("\n")));
        Path map = folder.resolve("map.txt");
        String summary = Product.summary(
                folder,
                "gas-in-place --domain depth --in phi=0.4",
                List.of("--in", "sh=" + sh),
                "--top",
                top,
                "--map",
                map);
        assertThat(Product.number(summary, "values", "net_thickness")).isCloseTo(40, within(1e-9));
        assertThat(Product.number(summary, "values", "area")).isCloseTo(6 * 25 * 25, within(1e-3));
        assertThat(summary).contains("no result on 6 of 12 traces");
        assertThat(Product.read(map).lines().skip(1)).hasSize(6).allMatch(row -> row.split("\t")[4].equals("40"));
    }

    @Test
    void aLogWithNoSaturationHasNoTotal() {
        Path log = Product.write(folder, "none.csv", "DEPT (m),PHI (v/v),SH (v/v)\n1,0.4,\n2,0.4,\n3,0.4,0.5\n");
        String summary = Product.summary(folder, "gas-in-place", log, "--range 1:2");
        assertThat(Product.json(summary, "values", "gas_per_area")).isNull();
        assertThat(summary).contains("No sample has a result");
    }

    @Test
    void aDoubtOnSomeTracesSaysHowManyAndWhere() throws IOException {
        Path rt = new Cube()
                .with(cube -> cube.samples = 40)
                .write(folder.resolve("rt.sgy"), (inline, crossline, time) -> inline == 12 ? 0.3 : 2.5);
        assertThat(clathra("run hydrate-archie --in phi=0.4", List.of("--in", "rt=" + rt))
                        .succeeded()
                        .err())
                .contains(
                        "doubts on 4 of the 12 traces that were checked, as at inline 12, crossline 100: rw, a and m do not seem to fit");
    }
}
