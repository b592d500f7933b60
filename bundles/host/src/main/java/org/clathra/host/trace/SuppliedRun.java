package org.clathra.host.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clathra.api.Block;
import org.clathra.api.InputException;
import org.clathra.api.Reach;
import org.clathra.host.chain.RunResult;
import org.clathra.host.chain.RunStatistics;
import org.clathra.host.chain.StepChain;
import org.clathra.host.chain.Surroundings;
import org.clathra.host.chain.TracePass;
import org.clathra.host.chain.TraceSummary;
import org.clathra.host.plan.Context;
import org.clathra.host.plan.Plan;
import org.clathra.host.plan.Planner;
import org.clathra.host.plan.Source;
import org.clathra.host.plan.Step;
import org.clathra.physics.signal.Curves;
import org.jspecify.annotations.Nullable;

/** Runs a plan on traces that another program supplies one at a time. For one thread. */
public final class SuppliedRun {
    private final Context context;
    private final SuppliedInputs sources;
    private final Plan plan;
    private final StepChain chain;
    private final RunStatistics statistics;
    private final boolean[] checked;
    private final List<TraceSummary> summaries = new ArrayList<>();
    private @Nullable SuppliedTrace trace;

    /** The traces that are summarised are computed again in this one, in doubles and with all their outputs. */
    private @Nullable SuppliedTrace checking;

    private boolean fitted;
    private long samples;
    private long withResult;

    /** Every so many traces with a result are summarised. It doubles as they come, so that those kept stay spread out. */
    private long stride = 1;

    public SuppliedRun(Context context, SuppliedInputs sources) {
        this.context = context;
        this.sources = sources;
        plan = Planner.plan(context, sources, true);
        sources.checkPlan(plan, slotsRead());
        if (context.job().masksBadHole() || context.job().reference().isPresent()) {
            context.messages().warn("A comparison and limits on the hole apply to wells, and are not used here.");
        }
        chain = new StepChain(plan, sources.depthUnit(), context);
        statistics = new RunStatistics(plan);
        checked = new boolean[sources.inputs.size()];
    }

    public Plan plan() {
        return plan;
    }

    private Set<Integer> slotsRead() {
        return plan.steps().stream()
                .flatMap(step -> step.sources().values().stream())
                .map(source -> source instanceof Source.Data data ? data.slot() : SuppliedInputs.AXIS)
                .filter(slot -> slot != SuppliedInputs.AXIS)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The steps whose results leave the run, and those that they read. */
    public List<Step> stepsForOutputs() {
        Set<Integer> needed = new TreeSet<>();
        for (Plan.RunOutput output : plan.outputs()) {
            needed.add(output.step());
            needed.addAll(
                    plan.stepsBehind(plan.steps().get(output.step()).sources().values()));
        }
        return needed.stream().map(plan.steps()::get).toList();
    }

    /** Less those that only an abandoned way of deriving a port had asked for. */
    public List<SuppliedInputs.Input> inputsRead() {
        return slotsRead().stream().map(sources.inputs::get).toList();
    }

    /** Fits once, to traces that share their positions, in place of a fit to each trace alone. */
    public void fit(double[] positions, List<List<double[]>> traces) {
        SuppliedTrace sample = layOut(positions, true, new RunStatistics(plan));
        if (traces.isEmpty()) {
            throw new InputException("a fit needs at least one trace.");
        }
        chain.fit(step -> traces.stream()
                .<Block>map(inputs -> fill(sample, inputs).load(step).copyOfInputs(Surroundings.NONE))
                .toList());
        fitted = true;
    }

    /** The outputs of one trace, whose positions are in ms or m. The next call refills the arrays. */
    public List<double[]> compute(double[] positions, List<double[]> inputs) {
        return compute(positions, inputs, Optional.empty());
    }

    /** Likewise for the middle trace of a patch, whose others fill the steps' windows. */
    public List<double[]> compute(double[] positions, SuppliedPatch patch) {
        return compute(positions, patch.centre(), Optional.of(patch));
    }

    private List<double[]> compute(double[] positions, List<double[]> inputs, Optional<SuppliedPatch> patch) {
        if (trace != null
                && !trace.isAt(positions)
                && SuppliedTrace.rowsInRange(sources, positions, context.job().range()).length == 0) {
            double[] missing = DoubleStream.generate(() -> Double.NaN)
                    .limit(positions.length)
                    .toArray();
            return Collections.nCopies(plan.outputs().size(), missing);
        }
        if (trace == null || !trace.isAt(positions)) {
            // A fit to each trace gives a new computation each time, which would need a new kernel.
            boolean quick = fitted || plan.steps().stream().noneMatch(step -> step.reach() == Reach.FIT);
            trace = layOut(positions, !quick, statistics);
            checking = quick ? layOut(positions, true, new RunStatistics(plan)) : trace;
            if (quick) {
                trace.pass().inFloats();
            }
        }
        SuppliedTrace again = Objects.requireNonNull(checking);
        trace.surround(patch);
        again.surround(patch);
        TracePass pass = run(trace, inputs, chain::fitAndComputeUnlessDead);
        boolean kept = pass.hasResult() && withResult++ % stride == 0;
        if ((kept || summaries.isEmpty()) && !again.equals(trace)) {
            fill(again, inputs).compute();
        }
        if (kept) {
            keep(chain.summarize(again.pass(), "trace " + statistics.traces()));
        }
        return trace.outputs(plan.outputs().size());
    }

    /** For arrays that are the whole of a run, as a log is. The positions are empty if there is no axis. */
    public List<double[]> computeAlone(double[] positions, List<double[]> inputs) {
        int size = sources.hasAxis() ? positions.length : inputs.get(0).length;
        String place = sources.hasAxis() ? "" : "the arrays";
        if (!inputs.isEmpty() && context.job().range().isEmpty() && LongArrays.suits(plan, size)) {
            IntStream.range(0, inputs.size()).forEach(slot -> sources.checkLength(slot, inputs.get(slot), size));
            SuppliedTrace.checkIncreasing(positions);
            List<double[]> some = inputs.stream().map(LongArrays::spread).toList();
            checking = layOut(
                    sources.hasAxis() ? LongArrays.spread(positions) : Curves.of(some.get(0).length, i -> i),
                    true,
                    new RunStatistics(plan));
            fill(checking, some).compute();
            summaries.add(chain.summarize(checking.pass(), place));
            samples = size;
            return new LongArrays(chain, sources, context.job().threads()).compute(positions, inputs, statistics);
        }
        SuppliedTrace only = layOut(sources.hasAxis() ? positions : Curves.of(size, i -> i), true, statistics);
        only.pass().sharedAmong(context.job().threads());
        checking = only;
        summaries.add(chain.summarize(run(only, inputs, chain::fitAndCompute), place));
        return only.outputs(plan.outputs().size());
    }

    private TracePass run(SuppliedTrace present, List<double[]> inputs, Consumer<TracePass> withOwnFit) {
        TracePass pass = fill(present, inputs);
        if (fitted) {
            pass.compute();
        } else {
            withOwnFit.accept(pass);
        }
        pass.accumulate();
        samples += pass.block(0).size();
        return pass;
    }

    private void keep(TraceSummary summary) {
        if (summaries.isEmpty()) {
            // A host such as OpendTect never says which trace is the last.
            summary.passOnWarnings(context.messages());
        }
        summaries.add(summary);
        if (summaries.size() == TraceSummary.TRACES) {
            IntStream.rangeClosed(1, TraceSummary.TRACES / 2).forEach(summaries::remove);
            stride *= 2;
        }
    }

    private SuppliedTrace layOut(double[] positions, boolean allOutputs, RunStatistics into) {
        sources.checkComputable();
        return new SuppliedTrace(chain, sources, positions, context.job().range(), allOutputs, into);
    }

    private TracePass fill(SuppliedTrace present, List<double[]> inputs) {
        if (inputs.size() < checked.length) {
            throw new InputException("there are " + inputs.size() + " arrays for the inputs "
                    + sources.inputs.stream().map(SuppliedInputs.Input::name).toList()
                    + ". Give one for each, in that order.");
        }
        for (int slot = 0; slot < checked.length; slot++) {
            if (!checked[slot] && Arrays.stream(inputs.get(slot)).anyMatch(value -> value > 0)) {
                sources.check(slot, inputs.get(slot));
                checked[slot] = true;
            }
            present.fill(slot, inputs.get(slot));
        }
        present.pass().restart();
        return present.pass();
    }

    /** Of the traces so far. */
    public RunResult result() {
        if (checking == null) {
            throw new IllegalStateException("no trace has been computed yet");
        }
        List<TraceSummary> kept =
                summaries.isEmpty() ? List.of(chain.summarize(checking.pass(), "the last trace")) : summaries;
        String extent = statistics.traces() + (statistics.traces() == 1 ? " trace" : " traces");
        return new RunResult(
                plan,
                new RunResult.Coverage(
                        "supplied data",
                        List.of("supplied data"),
                        extent,
                        samples,
                        sources.domain(),
                        sources.depthUnit()),
                chain.conclude(statistics, kept, OptionalDouble.empty()),
                statistics);
    }
}
