package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.clathra.api.Domain;
import org.clathra.api.Interval;
import org.clathra.api.Unit;
import org.clathra.formats.Curve;
import org.clathra.host.ArrayResult;
import org.clathra.host.Host;
import org.clathra.host.Job;
import org.clathra.host.Journal;
import org.clathra.host.TraceJob;
import org.clathra.host.Well;
import org.clathra.physics.RockModel;
import org.clathra.physics.VelocityInversion;
import org.clathra.testkit.Cube;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a program hands over is read by the same rules as a file, and odd traces do no harm. */
class EmbeddedInputTest {
    private static final Host HOST = Host.withInstalledCalculators();
    private static final double[] TIMES = Csv.column(50, i -> 4 * i);

    @TempDir
    Path folder;

    private static double[] all(double value) {
        return Csv.column(TIMES.length, i -> value);
    }

    private static TraceJob traces(Job job, String port) {
        return HOST.openTraces(job, Domain.TIME, List.of(new TraceJob.Input(port, Unit.NONE)), Journal.silent());
    }

    @Test
    void theDepthsOfArraysMayHaveAnyNameAndUnit() {
        Job job = Job.of("gas-in-place").bind("depth", "z").unit("depth", "ft").bind("sh", 0.5);
        ArrayResult result = HOST.compute(
                job, Map.of("z", new double[] {100, 101, 102}, "phi", new double[] {0.3, 0.3, 0.3}), Journal.silent());
        assertThat(result.record().value("net_thickness").orElseThrow()).isCloseTo(3 * 0.3048, within(1e-9));
    }

    @Test
    void aUnitOfDepthThatComesTooLateIsRefused() {
        Well well =
                Well.of("w", Curve.of("DEPT", "m", TIMES), List.of(Curve.of("PHI", "v/v", all(0.3))), Journal.silent());
        assertThatThrownBy(() ->
                        HOST.run(Job.of("gas-in-place").bind("sh", 0.5).unit("depth", "ft"), well, Journal.silent()))
                .hasMessageContaining("was read in m");
        assertThatThrownBy(() -> Well.of("w", Curve.of("DEPT", "", TIMES), List.of(), Journal.silent()))
                .hasMessageContaining("Give DEPT the unit");
    }

    @Test
    void nullsAreMissingInMemoryAsInAFile() {
        double[] rt = {2, 1e30, 2, 2};
        Well well = Well.of(
                "w",
                Curve.of("DEPT", "m", new double[] {100, 101, 102, -999.25}),
                List.of(Curve.of("RT", "ohm.m", rt)),
                Journal.silent());
        Job job = Job.of("hydrate-archie").bind("phi", 0.4);
        assertThat(HOST.run(job, well, Journal.silent()).output("sh"))
                .hasSize(3)
                .satisfies(sh -> assertThat(sh[1]).isNaN());
        assertThat(HOST.compute(job, Map.of("rt", rt), Journal.silent()).get("sh")[1])
                .isNaN();
    }

    @Test
    void aModelThatGivesAnImpossibleVelocityGivesNoSaturation() {
        RockModel inMetres = (porosity, saturation, clay, pressure, rock) -> rock.set(2000 + 1000 * saturation, 500, 2);
        assertThat(new VelocityInversion(inMetres, false).saturation(2.4, 0.4, 0, 5))
                .isNaN();
    }

    @Test
    void tracesInAnotherUnitAreFoundAfterTheFirst() {
        TraceJob job = traces(Job.of("hydrate-velocity").bind("phi", 0.4), "vp");
        for (int trace = 0; trace < 4; trace++) {
            job.compute(TIMES, List.of(all(trace == 0 ? 2100 : 7100)));
        }
        assertThat(job.record().warnings())
                .anyMatch(text -> text.contains("On 3 of the 4 traces that were checked vp is unusual"));
    }

    @Test
    void aDeadTraceGetsNoResultThoughEachTraceIsFitted() {
        TraceJob job = traces(Job.of("clay-volume").range(new Interval(0, 500)), "gr");
        assertThat(job.compute(TIMES, List.of(all(Double.NaN))).get(0)).containsOnly(Double.NaN);
        assertThat(job.compute(TIMES, List.of(Csv.column(TIMES.length, i -> 20 + i)))
                        .get(0)[25])
                .isBetween(0.1, 0.9);
        assertThat(job.compute(Csv.column(TIMES.length, i -> 900 + i), List.of(all(50)))
                        .get(0))
                .containsOnly(Double.NaN);
    }

    @Test
    void aRecordHasNoWarningOfAnEarlierRun() {
        Journal journal = Journal.silent();
        DoubleFunction<List<String>> warnings = depth -> HOST.compute(
                        Job.of("stability-zone")
                                .set(Map.of("water-depth", depth, "gradient", 35, "seafloor-temperature", 4)),
                        Map.of("depth", TIMES),
                        journal)
                .record()
                .warnings();
        assertThat(warnings.apply(197)).hasSize(1);
        assertThat(warnings.apply(1970)).isEmpty();
        assertThat(warnings.apply(197)).hasSize(1);
    }

    @Test
    void aPinchOutHoldsNothingWhichIsNotTheSameAsUnknown() throws IOException {
        Path sh = new Cube().write(folder.resolve("sh.sgy"), (inline, crossline, depth) -> 0.5);
        Path top = Product.write(
                folder,
                "top.txt",
                Cube.grid(3, 4).stream()
                        .map(at -> at[0] + " " + at[1] + (at[1] < 104 ? " 40" : " 70"))
                        .collect(Collectors.joining("\n")));
        List<String> job = List.of("gas-in-place", "--domain=depth", "--in=phi=0.4", "--in=sh=" + sh, "--base=56");
        String summary = Product.summary(folder, job, "--top", top);
        assertThat(Product.number(summary, "values", "net_thickness")).isCloseTo(10, within(1e-9));
        assertThat(summary).contains("top lies below the base on 6 of the 12");
        Product.clathra("run", job, "--top 70").refused("Swap --top and --base");
    }

    @Test
    void aTraceWithoutDensityStillHasAPressureAndAWarning() {
        ArrayResult result = HOST.compute(
                "stability-zone",
                Map.of("depth", TIMES, "rhob", all(Double.NaN)),
                Map.of("water-depth", 1500, "gradient", 35, "seafloor-temperature", 4));
        assertThat(result.get("pressure")[25]).isCloseTo(9.81e-3 * 0.77 * 100, within(0.005));
        assertThat(result.record().warnings()).anyMatch(text -> text.contains("no density here"));
    }
}
