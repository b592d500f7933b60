package org.clathra.host.chain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.clathra.api.Output;
import org.clathra.api.Sums;
import org.clathra.host.plan.Plan;
import org.clathra.physics.Statistics;

/** What the traces of a run add up to. Each thread, and each part that runs elsewhere, fills its own. */
public final class RunStatistics {
    private final Plan plan;
    private final List<RunningStatistics> outputs;
    private final List<FlagCounts> flags;

    /** By step and summed output, the statistics of the sums down each trace. */
    private final List<List<RunningStatistics>> sums;

    private final RunningStatistics misfit = new RunningStatistics();
    private long traces;

    public RunStatistics(Plan plan) {
        this.plan = plan;
        outputs = several(plan.outputs().size());
        flags = plan.steps().stream()
                .map(step -> new FlagCounts(step.description()))
                .toList();
        sums = plan.steps().stream()
                .map(step -> several(step.description().summed().size()))
                .toList();
    }

    private static List<RunningStatistics> several(int count) {
        return Stream.generate(RunningStatistics::new).limit(count).toList();
    }

    void add(TracePass pass) {
        traces++;
        for (int i = 0; i < outputs.size(); i++) {
            outputs.get(i).add(pass.result(i));
        }
        for (int step = 0; step < sums.size(); step++) {
            for (int o = 0; o < sums.get(step).size(); o++) {
                sums.get(step).get(o).add(pass.sums(step)[o]);
            }
        }
    }

    /** Adds the statistics of some pieces of the one trace that a run has. */
    public void addAsOneTrace(RunStatistics pieces) {
        add(pieces);
        traces = 1;
    }

    public long traces() {
        return traces;
    }

    public Statistics output(int index) {
        return outputs.get(index).statistics();
    }

    public FlagCounts flags(int step) {
        return flags.get(step);
    }

    /** Of the main output less a reference. */
    public RunningStatistics misfit() {
        return misfit;
    }

    Sums sums(int step, OptionalDouble binArea) {
        List<Output> summed = plan.steps().get(step).description().summed();
        Map<Output, Double> totals = new HashMap<>();
        long withResult = summed.isEmpty() ? traces : 0;
        for (int o = 0; o < summed.size(); o++) {
            RunningStatistics one = sums.get(step).get(o);
            totals.put(summed.get(o), one.sum());
            withResult = Math.max(withResult, one.statistics().count());
        }
        return new Sums(totals, withResult, binArea);
    }

    private Stream<RunningStatistics> running() {
        return Stream.of(outputs.stream(), sums.stream().flatMap(List::stream), Stream.of(misfit))
                .flatMap(part -> part);
    }

    /** As plain numbers, which can cross from one process to another. */
    public void write(DoubleConsumer out) {
        out.accept((double) traces);
        running().forEach(statistics -> statistics.write(out));
        flags.forEach(counts -> counts.write(out));
    }

    /** Adds what {@link #write} gave. */
    public void add(DoubleSupplier written) {
        traces += (long) written.getAsDouble();
        running().forEach(statistics -> statistics.add(written));
        flags.forEach(counts -> counts.add(written));
    }

    public void add(RunStatistics other) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        other.write(numbers);
        add(numbers.build().iterator()::nextDouble);
    }
}
