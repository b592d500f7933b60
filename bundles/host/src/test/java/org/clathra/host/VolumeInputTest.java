package org.clathra.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.clathra.api.Description;
import org.clathra.api.Interval;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.physics.signal.Curves;
import org.clathra.testkit.Cube;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** How the samples of several volumes and tables reach a step. */
class VolumeInputTest {
    private static final Cube.Values DENSITY =
            (inline, crossline, time) -> 1.8 + inline % 16 / 100.0 + crossline % 64 / 1000.0 + time / 1000;
    private static final Cube.Values SATURATION =
            (inline, crossline, time) -> (inline % 16 + crossline % 32) / 100.0 + time / 500;
    private static final Port RHOB = Port.required("rhob", Quantity.DENSITY, "");
    private static final Port SH = Port.required("sh", Quantity.HYDRATE_SATURATION, "");

    @TempDir
    Path folder;

    private SurveyBench bench;

    @BeforeEach
    void makeBench() {
        bench = new SurveyBench(
                folder,
                new Plug(
                        Description.of("add", "Add")
                                .ports(RHOB, SH)
                                .outputs(Plug.OUT)
                                .build(),
                        setup -> block -> Arrays.setAll(
                                block.output(Plug.OUT), i -> block.input(RHOB)[i] + 10 * block.input(SH)[i])));
    }

    private Job add(Cube ofDensity, Cube ofSaturation) throws IOException {
        return Job.of("add")
                .bind("rhob", bench.cube("rhob", ofDensity, DENSITY))
                .bind("sh", bench.cube("sh", ofSaturation, SATURATION));
    }

    private static void assertSums(List<Cube.Trace> traces, int count, int start, int samples) {
        assertThat(traces).hasSize(count);
        for (Cube.Trace trace : traces) {
            assertThat(trace.header().getShort(108)).isEqualTo((short) start);
            assertThat(trace.samples())
                    .containsExactly(
                            Curves.of(
                                    samples,
                                    i -> DENSITY.at(trace.inline(), trace.crossline(), start + 4 * i)
                                            + 10 * SATURATION.at(trace.inline(), trace.crossline(), start + 4 * i)),
                            within(1e-5));
        }
    }

    static Stream<Arguments> geometries() {
        return Stream.<Map.Entry<Consumer<Cube>, Integer>>of(
                        Map.entry(cube -> Collections.reverse(cube.places), 12),
                        Map.entry(cube -> cube.places.sort(Comparator.comparingInt(place -> place[1])), 12),
                        Map.entry(cube -> Collections.shuffle(cube.places, new Random(1)), 12),
                        Map.entry(cube -> cube.places.removeIf(place -> place[0] + place[1] / 2 == 62), 9),
                        Map.entry(cube -> cube.places = Cube.grid(5, 3), 9),
                        Map.entry(cube -> cube.with(c -> c.inlineByte = 9).with(c -> c.crosslineByte = 21), 12),
                        Map.entry(cube -> cube.with(c -> c.inlineByte = 225).with(c -> c.crosslineByte = 229), 12),
                        Map.entry(cube -> cube.order = ByteOrder.LITTLE_ENDIAN, 12),
                        Map.entry(cube -> cube.with(c -> c.microseconds = 8000), 12))
                .map(entry -> Arguments.of(entry.getKey(), entry.getValue()));
    }

    @ParameterizedTest
    @MethodSource("geometries")
    void matchesInputsByPlaceAndTime(Consumer<Cube> change, int shared) throws IOException {
        assertSums(bench.run(add(new Cube(), new Cube().with(change))).traces(), shared, 0, 20);
    }

    @Test
    void keepsTheLeadsHeadersAndCutsToTheSharedSamples() throws IOException {
        List<Cube.Trace> traces = bench.run(add(
                                new Cube().with(cube -> cube.order = ByteOrder.LITTLE_ENDIAN),
                                new Cube().with(cube -> cube.start = 8))
                        .range(new Interval(0, 41)))
                .traces();
        assertSums(traces, 12, 8, 9);
        assertThat(traces.get(1).header().getInt(180)).isEqualTo(125 * 102);
        assertThat(traces.get(1).header().getShort(70)).isEqualTo((short) -10);
    }

    /** The quick index reads only the ends of these lines, and must recover when it meets the swapped traces. */
    @Test
    void anIrregularityInsideALineOfALargeSurveyIsFound() throws IOException {
        Job job = add(
                new Cube().with(cube -> cube.places = Cube.grid(60, 100)),
                new Cube()
                        .with(cube -> cube.places = Cube.grid(60, 100))
                        .with(cube -> Collections.swap(cube.places, 3040, 3050)));
        assertSums(bench.run(job).traces(), 6000, 0, 20);
        assertSums(bench.runInParts(job, Guides.NONE).traces(), 6000, 0, 20);
    }

    @Test
    void zeroAndNullAreMissingButZeroSaturationIsNot() throws IOException {
        Job job = Job.of("add")
                .bind(
                        "rhob",
                        bench.cube(
                                "rhob",
                                new Cube(),
                                (inline, crossline, time) -> time == 0 ? 0 : time == 4 ? -999.25 : 2))
                .bind("sh", bench.cube("sh", new Cube(), (inline, crossline, time) -> 0));
        assertThat(bench.run(job).traces().get(0).samples()).startsWith(-999.25, -999.25, 2);
        assertThat(bench.run(job.outputs(List.of("flag"))).traces().get(0).samples())
                .startsWith(1, 1, 0);
    }

    @Test
    void aPortTakesATrendFromATable() throws IOException {
        Job job = Job.of("add").bind("rhob", bench.cube("rhob", new Cube(), (inline, crossline, time) -> 2));
        for (String table : List.of("TWT (s),SH (%)|0,0|0.04,80", "0 0|40 0.8")) {
            assertThat(bench.run(job.bind("sh", bench.text("t.txt", table)))
                            .traces()
                            .get(5)
                            .samples())
                    .containsExactly(Curves.of(20, i -> i > 10 ? -999.25 : 2 + 0.8 * i), within(1e-5));
        }
        job.bind("sh", bench.text("d.csv", "DEPT (m),SH|0,0|40,0.8"));
        assertThatThrownBy(() -> bench.run(job)).hasMessageContaining("is against depth");
    }

    private Job ramp(Cube ofSaturation) throws IOException {
        Cube lead = new Cube().with(cube -> cube.places = Cube.grid(9, 9));
        return Job.of("add")
                .bind("rhob", bench.cube("rhob", lead, (inline, crossline, time) -> 2))
                .bind("sh", bench.cube("sh", ofSaturation, (inline, crossline, time) -> {
                    int[] place = {inline, crossline};
                    return ofSaturation.easting.applyAsDouble(place) / 4000
                            + ofSaturation.northing.applyAsDouble(place) / 2000;
                }));
    }

    static Stream<Consumer<Cube>> otherGrids() {
        return Stream.of(
                cube -> cube.with(c -> c.places = Cube.grid(9, 9))
                        .places
                        .removeIf(at -> at[0] % 4 != 2 || at[1] % 8 != 4),
                cube -> cube.with(c -> c.places = Cube.grid(12, 12)).easting = at -> 12.5 * (at[1] - 4),
                cube -> cube.with(c -> c.places = Cube.grid(5, 5))
                                .with(c -> c.easting = at -> 1200 + 50 * (at[1] - 100) - 10 * (at[0] - 10))
                                .northing =
                        at -> 180 + 100 * (at[0] - 10) + 5 * (at[1] - 100));
    }

    @ParameterizedTest
    @MethodSource("otherGrids")
    void aCoarserRenumberedOrTurnedCubeIsReadAtEachTracesOwnPlace(Consumer<Cube> grid) throws IOException {
        assertThat(bench.run(ramp(new Cube().with(grid))).traces())
                .hasSize(81)
                .allSatisfy(trace -> assertThat(trace.samples()[3])
                        .isCloseTo(
                                2 + 10 * (12.5 * trace.crossline() / 4000 + 25.0 * trace.inline() / 2000),
                                within(3e-3)));
    }

    @ParameterizedTest
    @CsvSource({"40000, 40 km", "62, 62 m"})
    void theSameNumbersElsewhereArePairedWithAWarning(double east, String words) throws IOException {
        assertSums(
                bench.run(add(new Cube(), new Cube().with(cube -> cube.easting = at -> 12.5 * at[1] + east)))
                        .traces(),
                12,
                0,
                20);
        assertThat(bench.said()).contains("coordinates lie " + words + " apart");
    }

    static Stream<Consumer<List<int[]>>> extremeNumbers() {
        return Stream.of(
                places -> places.forEach(at -> at[0] += Integer.MAX_VALUE - 12),
                places -> places.forEach(at -> at[1] += Integer.MAX_VALUE - 106),
                places -> places.get(5)[0] = Integer.MAX_VALUE,
                places -> places.get(5)[1] = Integer.MAX_VALUE,
                places -> {
                    places.get(0)[0] = Integer.MIN_VALUE;
                    places.get(11)[0] = Integer.MAX_VALUE;
                });
    }

    @ParameterizedTest
    @MethodSource("extremeNumbers")
    void anyLineNumberThatAHeaderCanHoldWillDo(Consumer<List<int[]>> change) throws IOException {
        Cube cube = new Cube()
                .with(c -> change.accept(c.places))
                .with(c -> c.easting = at -> 0)
                .with(c -> c.northing = at -> 0);
        Job job = Job.of("copy")
                .bind("x", bench.cube("x", cube, (inline, crossline, time) -> time < 20 ? 0 : 1))
                .set("seafloor-pick.despike", 1)
                .illustrated(true);
        assertThat(bench.run(job, SurveyBench.top("seafloor")).traces())
                .hasSize(12)
                .allSatisfy(trace -> assertThat(trace.samples())
                        .startsWith(SurveyBench.MISSING)
                        .endsWith(1));
    }
}
