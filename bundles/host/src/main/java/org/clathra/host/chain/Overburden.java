package org.clathra.host.chain;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clathra.api.Computation;
import org.clathra.api.Reach;
import org.clathra.host.plan.Source;
import org.clathra.host.plan.Step;

/**
 * Computes on the whole log or trace the steps that sum from the top, and those that they read, so that a range or a
 * horizon chooses which results are shown but does not change them.
 */
final class Overburden {
    private final StepChain chain;
    private final List<StepBlock> inRange;
    private final Map<Integer, StepBlock> blocks = new HashMap<>();
    private final int offset;

    /** The range starts at {@code top} on the whole axis. */
    Overburden(StepChain chain, Set<Integer> steps, TraceInputs whole, List<StepBlock> inRange, double top) {
        this.chain = chain;
        this.inRange = inRange;
        offset = IntStream.range(0, whole.axis().length)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(whole.axis()[i] - top)))
                .orElseThrow();
        steps.stream().filter(index -> step(index).needsOverburden()).forEach(index -> include(index, whole));
    }

    private Step step(int index) {
        return chain.plan().steps().get(index);
    }

    private StepBlock include(int index, TraceInputs whole) {
        StepBlock block = blocks.get(index);
        if (block != null) {
            return block;
        }
        if (isBoundToRange(index)) {
            chain.messages()
                    .warn(step(index).id()
                            + " is fitted inside the range, so the overburden is summed without its results above.");
        }
        Function<Source, Feed> feeds = source -> isBoundToRange(index)
                ? new Feed(whole.axis(), null)
                : source instanceof Source.Computed computed
                        ? include(computed.step(), whole).feed(computed.output())
                        : whole.slots().apply(((Source.Data) source).slot());
        block = new StepBlock(
                step(index),
                whole,
                feeds,
                inRange.get(index)::wants,
                new FlagCounts(step(index).description()));
        blocks.put(index, block);
        return block;
    }

    /** What was fitted to the range, such as an inversion's matrix, need not hold for a longer trace. */
    private boolean isBoundToRange(int index) {
        return step(index).reach() == Reach.FIT && !step(index).needsOverburden();
    }

    /** Keeps up with a step that has been computed in the range, if a later one reads it here. */
    void follow(int index) {
        StepBlock block = blocks.get(index);
        if (block != null && isBoundToRange(index)) {
            block.padResults(inRange.get(index), offset);
        } else if (block != null) {
            block.load();
            block.run(chain.computation(index));
        }
    }

    /** Stands in for a step's own computation inside the range. */
    Computation cutToRange(int index) {
        follow(index);
        return block -> inRange.get(index).copyResults(requireNonNull(blocks.get(index)), offset);
    }
}
