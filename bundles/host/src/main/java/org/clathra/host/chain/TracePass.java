package org.clathra.host.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.clathra.api.Computation;
import org.clathra.api.Output;
import org.clathra.api.Reach;
import org.clathra.api.Sums;
import org.clathra.host.plan.Plan;
import org.clathra.host.plan.Source;
import org.clathra.host.plan.Step;
import org.jspecify.annotations.Nullable;

/** One thread's buffers, in which a log or a trace passes through every step. It allocates nothing once made. */
public final class TracePass {
    private final StepChain chain;
    private final Plan plan;

    /** By step of the plan, whether this pass computes it. */
    private final boolean[] computed;

    private final RunStatistics statistics;
    private final List<StepBlock> blocks = new ArrayList<>();
    private final @Nullable Overburden overburden;
    private final double[][] sums;
    private int threads = 1;
    private boolean inParts;

    /** How many of the steps have been computed on the present inputs. */
    private int done;

    TracePass(
            StepChain chain,
            Set<Integer> steps,
            TraceInputs inputs,
            Optional<TraceInputs> whole,
            boolean allOutputs,
            RunStatistics statistics) {
        this.chain = chain;
        this.statistics = statistics;
        plan = chain.plan();
        computed = new boolean[plan.steps().size()];
        steps.forEach(step -> computed[step] = !plan.steps().get(step).makesSurfaces());
        for (int index = 0; index < plan.steps().size(); index++) {
            int step = index;
            blocks.add(new StepBlock(
                    plan.steps().get(step),
                    inputs,
                    source -> source instanceof Source.Computed earlier
                            ? blocks.get(earlier.step()).feed(earlier.output())
                            : inputs.slots().apply(((Source.Data) source).slot()),
                    output -> allOutputs || plan.needs(step, output),
                    statistics.flags(step)));
        }
        overburden = whole.filter(all -> chain.needsOverburden())
                .map(all -> new Overburden(chain, steps, all, blocks, inputs.axis()[0]))
                .orElse(null);
        sums = plan.steps().stream()
                .map(step -> new double[step.description().summed().size()])
                .toArray(double[][]::new);
    }

    /** Shares the samples of a long log among threads, in the steps that allow it. That allocates. */
    public TracePass sharedAmong(int count) {
        threads = count;
        inParts = true;
        return this;
    }

    /** Lets each step use its {@link org.clathra.api.FloatKernel}, as suits data that were floats in their files. */
    public TracePass inFloats() {
        blocks.forEach(StepBlock::preferFloats);
        return this;
    }

    /** Call it when the inputs have been refilled. */
    public void restart() {
        done = 0;
    }

    /** A step's block with its inputs filled, for a fit. The steps before it are computed if they are not yet. */
    public StepBlock load(int step) {
        computeBefore(step);
        blocks.get(step).load();
        return blocks.get(step);
    }

    /** Likewise, with only the ports that the step reads in its window. */
    public StepBlock loadWindowPorts(int step) {
        computeBefore(step);
        blocks.get(step).load(plan.steps().get(step).survey().windowPorts()::contains);
        return blocks.get(step);
    }

    public void compute() {
        computeBefore(blocks.size());
    }

    boolean isToDo(int step) {
        return step >= done && computed[step];
    }

    /** Takes a step's results from another pass over the same log, and from then on leaves that step out. */
    void adopt(int step, StepBlock results) {
        blocks.get(step).copyResults(results, 0);
        computed[step] = false;
        if (overburden != null) {
            overburden.follow(step);
        }
    }

    void computeBefore(int end) {
        for (; done < end; done++) {
            if (!computed[done]) {
                continue;
            }
            StepBlock block = blocks.get(done);
            Computation computation = chain.computation(done);
            Step step = plan.steps().get(done);
            if (overburden != null && step.needsOverburden()) {
                block.load();
                block.run(overburden.cutToRange(done));
                continue;
            }
            if (inParts && step.reach() == Reach.SAMPLE) {
                block.runInParts(computation, threads);
            } else {
                block.compute(computation);
            }
            if (overburden != null) {
                overburden.follow(done);
            }
        }
    }

    /** Whether one of its steps has a kernel that is much quicker on many traces at once. Ask only after the fits. */
    public boolean gainsFromManyTraces() {
        return IntStream.range(0, blocks.size()).anyMatch(this::worksAcrossTraces);
    }

    private boolean worksAcrossTraces(int step) {
        return computed[step]
                && overburden == null
                && blocks.get(step)
                        .kernel(chain.computation(step))
                        .filter(FloatStep::worksAcrossTraces)
                        .isPresent();
    }

    /** Computes like passes a step at a time, so that such a kernel gets all their traces in one call. There are never more than the capacity. */
    public static void computeTogether(List<TracePass> passes, int capacity) {
        TracePass first = passes.get(0);
        for (int index = 0; index < first.blocks.size(); index++) {
            int step = index;
            if (capacity > 1 && first.worksAcrossTraces(step)) {
                Computation computation = first.chain.computation(step);
                passes.forEach(pass -> pass.computeBefore(step));
                FloatStep.runTogether(
                        passes.stream()
                                .map(pass -> pass.blocks
                                        .get(step)
                                        .kernel(computation)
                                        .orElseThrow())
                                .toList(),
                        capacity,
                        computation);
                passes.forEach(pass -> pass.done = step + 1);
            }
        }
        passes.forEach(TracePass::compute);
    }

    /** If the step that is next has an input with no value, leaves it and the later ones without results, and returns true. */
    boolean skipDead() {
        if (done == blocks.size() || !blocks.get(done).hasEmptyInput()) {
            return false;
        }
        for (; done < blocks.size(); done++) {
            blocks.get(done).load();
            blocks.get(done).run(block -> {});
        }
        return true;
    }

    /** Adds the computed trace to the run's statistics. */
    public void accumulate() {
        accumulate(false);
    }

    /** Likewise; where the layer between two horizons has pinched out, it is known to hold nothing. */
    public void accumulate(boolean pinchedOut) {
        for (int step = 0; step < sums.length; step++) {
            List<Output> summed = plan.steps().get(step).description().summed();
            for (int o = 0; o < summed.size(); o++) {
                sums[step][o] = pinchedOut ? 0 : sumOrMissing(blocks.get(step).output(summed.get(o)));
            }
        }
        statistics.add(this);
    }

    /** A trace with no result holds an unknown amount, which is not the same as none. */
    private static double sumOrMissing(double[] values) {
        return hasValue(values) ? Sums.of(values) : Double.NaN;
    }

    private static boolean hasValue(double[] values) {
        for (double value : values) {
            if (!Double.isNaN(value)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the run's main output has a value on this trace. */
    public boolean hasResult() {
        return plan.outputs().isEmpty() || hasValue(output(0));
    }

    /** After {@link #accumulate}: the sums down this trace of a step's summed outputs. */
    public double[] sums(int step) {
        return sums[step];
    }

    public StepBlock block(int step) {
        return blocks.get(step);
    }

    /** One of the outputs that leave the run. The next trace refills the array. */
    public double[] output(int index) {
        return result(index).values();
    }

    /** The same, in whichever precision it was computed. */
    public Feed result(int index) {
        Plan.RunOutput output = plan.outputs().get(index);
        return blocks.get(output.step()).feed(output.output());
    }
}
