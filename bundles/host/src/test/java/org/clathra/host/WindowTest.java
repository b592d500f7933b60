package org.clathra.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.clathra.api.Description;
import org.clathra.api.InputException;
import org.clathra.api.Parameter;
import org.clathra.api.Reach;
import org.clathra.api.survey.Margin;
import org.clathra.api.survey.Position;
import org.clathra.api.survey.SurveyBlock;
import org.clathra.api.survey.SurveySetup;
import org.clathra.api.survey.Window;
import org.clathra.testkit.Cube;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a step sees of the traces around its own. */
class WindowTest {
    private static final Parameter<Integer> MARGIN =
            Parameter.integer("margin", 0, 100_000, "").byDefault(1);
    private static final Parameter<Integer> READS =
            Parameter.integer("reads", 0, 100_000, "").otherwise("the margin");

    /** The sum over the window. */
    private static final Plug SUM = new Plug(
            Description.of("sum", "Sum")
                    .reach(Reach.TRACE)
                    .ports(Plug.X)
                    .parameters(MARGIN, READS)
                    .outputs(Plug.OUT)
                    .build(),
            setup -> {
                int margin = setup.get(MARGIN);
                int reach = setup.find(READS).orElse(margin);
                SurveySetup.of(setup).needWindow(new Margin(margin, margin), Plug.X);
                return block -> {
                    double[] sum = block.output(Plug.OUT);
                    Arrays.fill(sum, 0);
                    for (int row = -reach; row <= reach; row++) {
                        for (int column = -reach; column <= reach; column++) {
                            SurveyBlock.of(block)
                                    .window()
                                    .trace(row, column)
                                    .ifPresent(trace -> Arrays.setAll(sum, i -> sum[i] + trace.input(Plug.X)[i]));
                        }
                    }
                };
            });

    private static final Cube.Values VALUES = (inline, crossline, time) -> 1000 * inline + crossline + time / 4;

    @TempDir
    Path folder;

    private static double sumAround(List<int[]> places, int inline, int crossline, ToDoubleFunction<int[]> value) {
        return places.stream()
                .filter(at -> Math.abs(at[0] - inline) <= 1 && Math.abs(at[1] - crossline) <= 2)
                .mapToDouble(value)
                .sum();
    }

    @Test
    void aWindowHoldsTheTracesBesideInAnyOrderAndNoneInAHole() throws IOException {
        SurveyBench bench = new SurveyBench(folder, SUM);
        Cube cube = new Cube()
                .with(c -> c.places = Cube.grid(6, 7))
                .with(c -> c.places.remove(17))
                .with(c -> Collections.shuffle(c.places, new Random(3)));
        List<Cube.Trace> traces = bench.run(Job.of("sum").bind("x", bench.cube("x", cube, VALUES)))
                .traces();
        assertThat(traces)
                .hasSize(41)
                .allSatisfy(trace -> assertThat(trace.samples()[5])
                        .isEqualTo(sumAround(
                                cube.places, trace.inline(), trace.crossline(), at -> VALUES.at(at[0], at[1], 20))));
    }

    @Test
    void aWindowOfAnotherStepsOutputIsComputedBeyondTheTop() throws IOException {
        SurveyBench bench = new SurveyBench(folder, SUM);
        Cube cube = new Cube().with(c -> c.places = Cube.grid(6, 7));
        String top = bench.text(
                "top.txt",
                "Inline,Crossline,TWT|"
                        + cube.places.stream()
                                .map(at -> at[0] + "," + at[1] + "," + (at[0] == 12 ? 20 : 40))
                                .collect(Collectors.joining("|")));
        Job twice = bench.workflow("- {id: first, use: sum}|- {id: second, use: sum, in: {x: first.out}}")
                .bind("x", bench.cube("x", cube, VALUES));
        double[] found = bench.run(twice, SurveyBench.top(top)).at(12, 106);
        assertThat(found[4]).isEqualTo(SurveyBench.MISSING);
        assertThat(found[5])
                .isEqualTo(sumAround(
                        cube.places,
                        12,
                        106,
                        near -> sumAround(cube.places, near[0], near[1], at -> VALUES.at(at[0], at[1], 20))));
    }

    @Test
    void threadsAndPartsGiveTheSameBytes() throws IOException {
        SurveyBench bench = new SurveyBench(folder, SUM);
        Random random = new Random(4);
        String x = bench.cube(
                "x",
                new Cube().with(c -> c.places = Cube.grid(50, 60)).with(c -> c.samples = 100),
                (inline, crossline, time) -> random.nextGaussian());
        Job job = Job.of("sum").bind("x", x).set("margin", 2);
        byte[] alone = bench.run(job.threads(1)).bytes();
        assertThat(bench.run(job.threads(2)).bytes()).isEqualTo(alone);
        assertThat(bench.runInParts(job, Guides.NONE).bytes()).isEqualTo(alone);
    }

    @ParameterizedTest
    @CsvSource({"1, 9", "9, 1"})
    void aLineIsOneRowWhicheverNumberRunsAlongIt(int inlines, int crosslines) throws IOException {
        Plug next = new Plug(
                Description.of("next", "Next")
                        .reach(Reach.TRACE)
                        .ports(Plug.X)
                        .outputs(Plug.OUT)
                        .build(),
                setup -> {
                    SurveySetup.of(setup).needWindow(new Margin(0, 3), Plug.X);
                    return block -> {
                        Window window = SurveyBlock.of(block).window();
                        Position own = window.trace(0, 0).orElseThrow().position();
                        window.trace(0, 3)
                                .map(Window.Trace::position)
                                .ifPresent(far -> Arrays.fill(
                                        block.output(Plug.OUT), Math.hypot(far.x() - own.x(), far.y() - own.y())));
                    };
                });
        SurveyBench bench = new SurveyBench(folder, next);
        List<Cube.Trace> traces = bench.run(Job.of("next")
                        .bind(
                                "x",
                                bench.cube(
                                        "x", new Cube().with(c -> c.places = Cube.grid(inlines, crosslines)), VALUES)))
                .traces();
        assertThat(traces.stream().map(trace -> trace.samples()[0]))
                .containsExactly(75.0, 75.0, 75.0, 75.0, 75.0, 75.0, -999.25, -999.25, -999.25);
    }

    @Test
    void aLogIsALineOfOneTrace() {
        assertThat(new SurveyBench(folder, SUM)
                        .host
                        .compute("sum", Map.of("x", new double[] {1, 2}), Map.of())
                        .get("out"))
                .containsExactly(1, 2);
    }

    @Test
    void readingBeyondTheMarginIsTheStepsFault() throws IOException {
        SurveyBench bench = new SurveyBench(folder, SUM);
        Job job = Job.of("sum").bind("x", bench.cube("x", new Cube(), VALUES)).set("reads", 2);
        assertThatThrownBy(() -> bench.run(job)).hasMessageContaining("beyond its margin of 1");
    }

    @Test
    void aWindowThatMemoryCannotHoldIsRefusedBeforeAnyWork() throws IOException {
        SurveyBench bench = new SurveyBench(folder, SUM);
        String x = bench.cube(
                "x", new Cube().with(c -> c.places = Cube.grid(30, 30)).with(c -> c.samples = 200), VALUES);
        int threads = (int) (Runtime.getRuntime().maxMemory() / (900 * 200 * Double.BYTES));
        bench.open(Job.of("sum").bind("x", x).threads(threads), Guides.NONE).close();
        assertThatThrownBy(() ->
                        bench.open(Job.of("sum").bind("x", x).set("margin", 100).threads(threads), Guides.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("sum needs windows of", "-Xmx");
    }
}
