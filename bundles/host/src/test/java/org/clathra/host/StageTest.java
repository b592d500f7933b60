package org.clathra.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clathra.api.Description;
import org.clathra.api.Findings;
import org.clathra.api.InputException;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Reach;
import org.clathra.api.survey.Surface;
import org.clathra.api.survey.SurfaceComputation;
import org.clathra.api.survey.SurveySetup;
import org.clathra.api.survey.Window;
import org.clathra.testkit.Cube;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Steps that make surfaces, and the stages that a run is cut into for them. */
class StageTest {
    private static final Port FROM = Port.explicit("from", Surface.TIME, "");
    private static final Parameter<Boolean> WHOLE = Parameter.toggle("whole", "");
    private static final Output PEAK = Output.of("peak", Surface.TIME, "");
    private static final AtomicInteger PICKS = new AtomicInteger();

    /** The time of the greatest sample below a surface. Whole, it is then moved down by the deepest of all the picks. */
    private static final Plug PICKER = new Plug(
            Description.of("pick", "Pick")
                    .reach(Reach.TRACE)
                    .ports(Plug.X, FROM)
                    .parameters(WHOLE)
                    .outputs(PEAK)
                    .build(),
            setup -> {
                SurveySetup.of(setup).makeSurfaces(PEAK);
                if (setup.get(WHOLE)) {
                    SurveySetup.of(setup).needWholeSurfaces();
                }
                return new Picker();
            });

    private static final class Picker implements SurfaceComputation {
        @Override
        public void compute(Window tile, Function<Output, Surface> surfaces) {
            for (int cell = 0; cell < tile.rows() * tile.columns(); cell++) {
                int row = cell / tile.columns();
                int column = cell % tile.columns();
                tile.trace(row, column)
                        .ifPresent(trace -> surfaces.apply(PEAK).set(row, column, peak(trace), Surface.Mark.PICKED));
            }
        }

        private static double peak(Window.Trace trace) {
            PICKS.incrementAndGet();
            return IntStream.range(0, trace.axis().length)
                    .filter(i -> !(trace.axis()[i] < trace.input(FROM)[i]))
                    .boxed()
                    .max(Comparator.comparingDouble(i -> trace.input(Plug.X)[i]))
                    .map(i -> trace.axis()[i])
                    .orElse(Double.NaN);
        }

        @Override
        public void finish(Function<Output, Surface> surfaces, Findings findings) {
            Surface peak = surfaces.apply(PEAK);
            int columns = peak.columns();
            double deepest = IntStream.range(0, peak.rows() * columns)
                    .mapToDouble(cell -> peak.at(cell / columns, cell % columns))
                    .max()
                    .orElseThrow();
            IntStream.range(0, peak.rows() * columns)
                    .forEach(cell -> peak.set(
                            cell / columns,
                            cell % columns,
                            peak.at(cell / columns, cell % columns) + deepest,
                            Surface.Mark.FILLED));
        }
    }

    @TempDir
    Path folder;

    private SurveyBench bench;
    private String stack;

    /** From 20 to 40 ms. */
    private static double first(int inline, int crossline) {
        return 20 + 4 * ((inline + crossline / 2) % 6);
    }

    @BeforeEach
    void makeStack() throws IOException {
        bench = new SurveyBench(folder, PICKER);
        stack = bench.cube(
                "stack",
                new Cube().with(c -> c.places = Cube.grid(40, 70)).with(c -> c.samples = 60),
                (inline, crossline, time) ->
                        time == first(inline, crossline) ? 9 : time == first(inline, crossline) + 100 ? 5 : 1);
        PICKS.set(0);
    }

    private static void assertCutAt(SurveyBench.Done done, double belowFirst) {
        assertThat(done.traces())
                .hasSize(2800)
                .allSatisfy(trace -> assertThat(4.0
                                * Arrays.stream(trace.samples())
                                        .filter(value -> value == SurveyBench.MISSING)
                                        .count())
                        .isEqualTo(first(trace.inline(), trace.crossline()) + belowFirst));
    }

    @Test
    void aLaterStageReadsAWholeSurfaceThatWasMadeOnce() throws IOException {
        Job job = bench.workflow("- {use: pick, set: {whole: true}}|- {use: copy}")
                .bind("x", stack);
        SurveyBench.Done local = bench.run(job.threads(1), SurveyBench.top("pick.peak+8"));
        assertCutAt(local, 40 + 8);
        assertThat(PICKS).hasValue(2800);
        assertThat(bench.run(job.threads(2), SurveyBench.top("pick.peak+8")).bytes())
                .isEqualTo(local.bytes());
        PICKS.set(0);
        SurveyBench.Done shared = bench.runInParts(job, SurveyBench.top("pick.peak+8"));
        assertThat(PICKS).hasValue(2800);
        assertThat(shared.bytes()).isEqualTo(local.bytes());
        assertThat(shared.map()).isEqualTo(local.map());
    }

    @Test
    void aPartThatWasSentNoSurfaceMakesItsOwn() throws IOException {
        Job job = bench.workflow("- {use: pick, set: {whole: true}}|- {use: copy}")
                .bind("x", stack);
        Path out = Files.writeString(folder.resolve("parts.sgy"), "");
        List<VolumeJob.Target> targets = List.of(new VolumeJob.Target(out, out));
        try (VolumeJob driver = bench.open(job, SurveyBench.top("pick.peak"));
                VolumeJob other = bench.open(job, SurveyBench.top("pick.peak"))) {
            driver.runInParts(
                    targets,
                    parts -> parts.stream()
                            .map(part -> other.runPart(targets, part))
                            .toList());
        }
        assertThat(out)
                .hasBinaryContent(bench.run(job, SurveyBench.top("pick.peak")).bytes());
    }

    @Test
    void oneSurfaceFeedsAnotherInWhateverOrderTheyAreListed() throws IOException {
        Job job = bench.workflow("- {id: second, use: pick}|- {id: first, use: pick}|- {use: copy}")
                .bind("x", stack)
                .bind("second.from", "first.peak+4");
        SurveyBench.Done done = bench.run(job, SurveyBench.top("second.peak"));
        assertCutAt(done, 100);
        assertThat(done.map()).contains("first.peak (ms)", "second.peak (ms)");
    }

    @Test
    void aSurfaceCanBeMadeOfAnotherStepsOutput() throws IOException {
        SurveyBench.Done done = bench.run(
                bench.workflow("- {use: copy}|- {use: pick, in: {x: copy.out}}").bind("x", stack));
        assertThat(done.traces()).isEmpty();
        assertThat(done.column("peak (ms)")).hasSize(2800).startsWith("20", "24", "28");
        assertThat(done.table("Surfaces").rows())
                .containsExactly(List.of("peak (ms)", "2800", "0", "0", "20", "30", "40"));
    }

    @Test
    void aSurfaceThatWasWrittenCutsTheSameSamplesWhenItIsReadBack() throws IOException {
        String map =
                bench.text("map.txt", bench.run(Job.of("pick").bind("x", stack)).map());
        for (String surface : List.of(map, map + ":peak")) {
            assertCutAt(bench.run(Job.of("copy").bind("x", stack), SurveyBench.top(surface)), 0);
        }
    }

    @Test
    void aSurfaceThatNeedsItselfIsRefusedBeforeAnyWork() throws IOException {
        Job job = bench.workflow("- {id: one, use: pick}|- {id: two, use: pick, in: {from: one.peak}}")
                .bind("x", stack)
                .bind("one.from", "two.peak+4");
        assertThatThrownBy(() -> bench.open(job, Guides.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("would need itself: one reads that of two reads that of one");
        assertThat(PICKS).hasValue(0);
    }

    @ParameterizedTest
    @CsvSource({"pick.trough, Choose from pick.peak", "copy.out, The step copy makes none"})
    void onlyAHorizonOfTheRunCanBeItsTop(String top, String words) throws IOException {
        Job job = bench.workflow("- {use: pick}|- {use: copy}").bind("x", stack);
        assertThatThrownBy(() -> bench.open(job, SurveyBench.top(top)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aSurfaceStepIsRefusedOnALog() {
        assertThatThrownBy(() -> bench.host.compute("pick", Map.of("x", new double[] {1}), Map.of()))
                .hasMessageContaining("runs only on SEG-Y volumes");
    }
}
