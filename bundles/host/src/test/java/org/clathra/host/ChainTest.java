package org.clathra.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Block;
import org.clathra.api.Computation;
import org.clathra.api.Domain;
import org.clathra.api.Findings;
import org.clathra.api.Flag;
import org.clathra.api.InputException;
import org.clathra.api.Interval;
import org.clathra.api.Reach;
import org.clathra.api.Unit;
import org.clathra.formats.Curve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the chain does around any calculator. */
class ChainTest {
    private static final double[] X = {0.1, 0.2, 0.3};

    private static Well well(int rows, Curve... more) {
        List<Curve> curves = new ArrayList<>(List.of(more));
        curves.add(Curve.of(
                "X", "v/v", DoubleStream.generate(() -> 0.3).limit(rows).toArray()));
        return Well.of(
                "w",
                Curve.of("DEPT", "ft", IntStream.range(0, rows).asDoubleStream().toArray()),
                curves,
                Journal.silent());
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void throwUndeclared(Throwable thrown) throws T {
        throw (T) thrown;
    }

    @ParameterizedTest
    @EnumSource(Reach.class)
    void aCheckedExceptionEndsTheRun(Reach reach) {
        Host host = Probe.host(reach, block -> throwUndeclared(new IOException("no licence")));
        List<Runnable> runs = List.of(
                () -> host.run(Job.of("probe"), well(2000), Journal.silent()),
                () -> host.compute("probe", Map.of("x", X), Map.of()),
                () -> host.openTraces(
                                Job.of("probe"),
                                Domain.TIME,
                                List.of(new TraceJob.Input("x", Unit.NONE)),
                                Journal.silent())
                        .compute(X, List.of(X)));
        runs.forEach(run -> assertThatThrownBy(run::run)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("probe failed")
                .hasRootCauseMessage("no licence"));
    }

    @Test
    void aJobNeedsAThread() {
        assertThatThrownBy(() -> Job.of("probe").threads(0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at least one thread");
    }

    @Test
    void anInterruptCancelsARunAndLeavesNoWorkerRunning() {
        AtomicInteger running = new AtomicInteger();
        AtomicInteger blocks = new AtomicInteger();
        Thread caller = Thread.currentThread();
        Host host = Probe.host(Reach.SAMPLE, block -> {
            running.incrementAndGet();
            if (blocks.getAndIncrement() == 0) {
                caller.interrupt();
            }
            java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
            running.decrementAndGet();
        });
        Well well = well(100_000);
        assertThatThrownBy(() -> host.run(Job.of("probe").threads(3), well, Journal.silent()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(running).hasValue(0);
        assertThat(blocks).hasValueLessThan(100_000 / 256);
    }

    @Test
    void theSummaryListsFlagsThatShareACount() {
        Host host = Probe.host(Reach.SAMPLE, Probe.COPY);
        Workflow two = new Workflow(
                "two",
                "",
                Stream.of("A", "B")
                        .map(curve -> new Workflow.Step(
                                "of-" + curve, Setting.of("probe"), Map.of("x", Setting.of(curve)), Map.of(), Map.of()))
                        .toList(),
                List.of());
        Well well = well(
                4,
                Curve.of("A", "v/v", new double[] {Double.NaN, 0.2, 0.2, 0.2}),
                Curve.of("B", "v/v", new double[] {0.2, Double.NaN, 7, 0.2}));
        assertThat(host.run(new Job(two), well, Journal.silent()).record().summaryText())
                .contains("of-A, of-B: x is missing", "of-B: x is unphysical");
    }

    @Test
    void aFlagThatTheCalculatorDidNotDeclareIsCounted() {
        Host host = Probe.host(Reach.SAMPLE, block -> block.flag(0, new Flag(42, "undeclared")));
        assertThat(host.compute("probe", Map.of("x", X), Map.of())
                        .record()
                        .steps()
                        .get(0)
                        .flagged())
                .extracting(RunRecord.Flagged::code)
                .contains(42);
    }

    @Test
    void aFitSeesEachTraceAloneUntilItIsGivenSeveral() {
        Host host = Probe.host(Reach.FIT, new Computation() {
            @Override
            public Computation fit(List<Block> data, Findings findings) {
                double mean = data.stream()
                        .mapToDouble(block -> block.input(Probe.X)[0])
                        .average()
                        .orElseThrow();
                return block -> Arrays.fill(block.output(Probe.OUT), mean);
            }

            @Override
            public void compute(Block block) {}
        });
        TraceJob job = host.openTraces(
                Job.of("probe"), Domain.TIME, List.of(new TraceJob.Input("x", new Unit("%"))), Journal.silent());
        double[] times = {0};
        assertThat(job.compute(times, List.of(new double[] {25})).get(0)).containsExactly(0.25);
        job.fit(times, List.of(List.of(new double[] {25}), List.of(new double[] {75})));
        assertThat(job.compute(times, List.of(new double[] {25})).get(0)).containsExactly(0.5);
        assertThat(job.record().subject().samples()).isEqualTo(2);
    }

    @Test
    void anyNumberOfThreadsGivesTheSameArrays() {
        Random random = new Random(12);
        double[] x = random.doubles(5000, -0.2, 1.2).toArray();
        Host host = Probe.host(Reach.SAMPLE, Probe.COPY);
        for (int threads : List.of(1, 2, 7)) {
            ArrayResult result = host.compute(Job.of("probe").threads(threads), Map.of("x", x), Journal.silent());
            assertThat(result.get("out"))
                    .isEqualTo(Arrays.stream(x)
                            .map(value -> value > 0 && value < 1 ? value : Double.NaN)
                            .toArray());
            assertThat(result.record().steps().get(0).flagged().get(0).count())
                    .isEqualTo(Arrays.stream(x)
                            .filter(value -> value <= 0 || value >= 1)
                            .count());
        }
    }

    @Test
    void typedSettingsReachTheCalculatorAndIntervalsStayInMetres() {
        Job job = Job.of("probe")
                .set(Map.of("gain", 0.4f, "fast", true, "kind", Domain.TIME, "zones", new Interval(1, 2)));
        assertThat(Probe.host(Reach.SAMPLE, Probe.COPY)
                        .run(job, well(3), Journal.silent())
                        .record()
                        .steps()
                        .get(0)
                        .parameters())
                .isEqualTo(Map.of("gain", "0.4", "fast", "true", "kind", "time", "zones", "1:2m"));
    }
}
