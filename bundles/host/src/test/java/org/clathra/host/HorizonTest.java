package org.clathra.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.testkit.Cube;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Horizons from files, and the sea floor, as a run places and fills them. The traces are 25 m apart each way. */
class HorizonTest {
    private static final Cube.Values ONES = (inline, crossline, time) -> 1;

    @TempDir
    Path folder;

    private SurveyBench bench;

    @BeforeEach
    void makeBench() {
        bench = new SurveyBench(folder);
    }

    private static double plane(int inline, int crossline) {
        return 8 + 0.5 * (inline - 10) + 0.25 * (crossline - 100);
    }

    private String picks(Cube cube, Predicate<int[]> picked) throws IOException {
        return bench.text(
                "top.txt",
                "Inline,Crossline,TWT|"
                        + cube.places.stream()
                                .filter(picked)
                                .map(at -> at[0] + "," + at[1] + "," + plane(at[0], at[1]))
                                .collect(Collectors.joining("|")));
    }

    private static long cutAbove(Cube.Trace trace) {
        return Arrays.stream(trace.samples())
                .filter(value -> value == SurveyBench.MISSING)
                .count();
    }

    static Stream<Predicate<int[]>> sparsePicks() {
        return Stream.of(
                at -> at[0] % 10 == 0,
                at -> at[1] % 20 == 0,
                at -> at[0] % 10 == 0 || at[1] % 20 == 0,
                at -> at[0] % 10 == 0 && at[1] % 20 == 0);
    }

    @ParameterizedTest
    @MethodSource("sparsePicks")
    void aPlanePickedOnEveryTenthLineIsFilledExactly(Predicate<int[]> picked) throws IOException {
        Cube cube = new Cube().with(c -> c.places = Cube.grid(21, 21));
        SurveyBench.Done done =
                bench.run(Job.of("copy").bind("x", bench.cube("x", cube, ONES)), SurveyBench.top(picks(cube, picked)));
        assertThat(done.traces())
                .allSatisfy(trace -> assertThat(cutAbove(trace))
                        .isEqualTo((long) Math.ceil(plane(trace.inline(), trace.crossline()) / 4)));
        long filled = cube.places.stream().filter(picked.negate()).count();
        assertThat(bench.said())
                .contains("is filled on " + filled + " of 441 traces")
                .doesNotContain("no pick");
        assertThat(done.column("top_filled")).filteredOn("1"::equals).hasSize((int) filled);
    }

    @ParameterizedTest
    @CsvSource({"250, 42", "249, 231", "0, 231"})
    void nothingIsFilledBeyondTheLastPickOrAcrossAWiderGap(double widest, long missing) throws IOException {
        Cube cube = new Cube().with(c -> c.places = Cube.grid(13, 21));
        SurveyBench.Done done = bench.run(
                Job.of("copy").bind("x", bench.cube("x", cube, ONES)).fill(widest),
                SurveyBench.top(picks(cube, at -> at[0] % 10 == 0)));
        assertThat(done.traces()).filteredOn(trace -> cutAbove(trace) == 20).hasSize((int) missing);
        assertThat(bench.said()).contains("no pick on " + missing + " of 273 traces");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "9999", "-99999", "1e30", "NaN"})
    void theUsualNullsMeanNoPick(String nothing) throws IOException {
        Cube cube = new Cube().with(c -> c.start = 2000);
        String top = bench.text(
                "top.txt",
                cube.places.stream()
                        .map(at -> at[0] + " " + at[1] + " " + (at[1] == 102 ? nothing : "2020"))
                        .collect(Collectors.joining("|")));
        assertThat(bench.run(Job.of("copy").bind("x", bench.cube("x", cube, ONES)), SurveyBench.top(top))
                        .traces())
                .allMatch(trace -> cutAbove(trace) == 5);
        assertThat(bench.said()).contains("is filled on 3 of 12 traces");
    }

    @Test
    void aHorizonOffTheSurveyIsRefused() throws IOException {
        Job job = Job.of("copy").bind("x", bench.cube("x", new Cube(), ONES));
        String top = bench.text("top.txt", "Inline,Crossline,TWT|510,100,20|510,102,20");
        assertThatThrownBy(() -> bench.open(job, SurveyBench.top(top)))
                .hasMessageContainingAll("top.txt", "outside the survey");
    }

    private String lineWithSeafloor(IntToDoubleFunction seafloor) throws IOException {
        return bench.cube(
                "x",
                new Cube().with(c -> c.places = Cube.grid(1, 60)).with(c -> c.samples = 60),
                (inline, crossline, time) -> time < seafloor.applyAsDouble(crossline) ? 0 : 0.5);
    }

    @Test
    void aSeaFloorThatJumpsGivesWayToAPlane() throws IOException {
        SurveyBench.Done done = bench.run(
                Job.of("copy").bind("x", lineWithSeafloor(crossline -> crossline % 6 == 0 ? 120 : 40)),
                SurveyBench.top("seafloor+100"));
        assertThat(bench.said()).contains("jumps between", "a plane through the picks");
        assertThat(done.traces()).allMatch(trace -> cutAbove(trace) == 35);
        assertThat(done.record().steps()).extracting(RunRecord.StepRecord::id).containsExactly("copy");
    }

    @Test
    void aWildPickOfTheSeaFloorIsMendedIfThatIsAsked() throws IOException {
        Job job = Job.of("copy").bind("x", lineWithSeafloor(crossline -> crossline == 150 ? 120 : 40));
        assertThat(bench.run(job, SurveyBench.top("seafloor")).column("seafloor (ms)"))
                .containsOnly("38", "118");

        SurveyBench.Done mended = bench.runInParts(job.set("seafloor-pick.despike", 2), SurveyBench.top("seafloor"));
        assertThat(mended.column("seafloor (ms)")).hasSize(60).containsOnly("38");
        assertThat(mended.column("seafloor_filled")).filteredOn("1"::equals).hasSize(1);
    }

    @Test
    void aLineSpeaksOfTracesAndDistance() throws IOException {
        Cube line = new Cube()
                .with(c -> c.places = IntStream.range(0, 41)
                        .mapToObj(i -> new int[] {0, 100 + 2 * i})
                        .toList())
                .with(c -> c.inlineByte = 17)
                .with(c -> c.crosslineByte = 21);
        SurveyBench.Done done = bench.run(Job.of("seafloor-pick")
                .bind("volume", bench.cube("x", line, (inline, crossline, time) -> time < 40 ? 0 : 0.5)));
        assertThat(done.record().summaryText() + done.map() + bench.said())
                .contains("along 1 km")
                .doesNotContainIgnoringCase("inline");
        assertThat(done.column("Distance (m)")).startsWith("0.00", "25.00");
        assertThat(done.column("Trace")).startsWith("100", "102");
    }

    @Test
    void picksBeyondTheVolumesEdgesAndInItsHolesFillItToo() throws IOException {
        Cube regional = new Cube().with(c -> c.places = Cube.grid(31, 21));
        Cube cropped = new Cube()
                .with(c -> c.places = Cube.grid(31, 21))
                .with(c -> c.places.removeIf(
                        at -> at[0] < 14 || at[0] > 36 || at[1] < 106 || (at[0] == 20 && at[1] == 120)));
        SurveyBench.Done done = bench.run(
                Job.of("copy").bind("x", bench.cube("x", cropped, ONES)),
                SurveyBench.top(picks(regional, at -> at[0] % 10 == 0 && at[1] % 20 == 0)));
        assertThat(done.traces())
                .allSatisfy(trace -> assertThat(cutAbove(trace))
                        .isEqualTo((long) Math.ceil(plane(trace.inline(), trace.crossline()) / 4)));
    }

    @Test
    void anUnevenLineIsFilledByDistance() throws IOException {
        Cube line = new Cube()
                .with(c -> c.places = Cube.grid(1, 5))
                .with(c -> c.easting = at -> at[1] < 106 ? 1000 + 5 * (at[1] - 100) : 1020 + 20 * (at[1] - 104));
        String top = bench.text("top.txt", "Inline,Crossline,TWT|10,100,10|10,108,60");
        assertThat(bench.run(Job.of("copy").bind("x", bench.cube("x", line, ONES)), SurveyBench.top(top))
                        .column("top (ms)"))
                .containsExactly("10", "15", "20", "40", "60");
    }
}
