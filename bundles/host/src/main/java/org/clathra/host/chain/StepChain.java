package org.clathra.host.chain;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.clathra.api.Block;
import org.clathra.api.Computation;
import org.clathra.api.DepthUnit;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Output;
import org.clathra.api.Reach;
import org.clathra.api.Sums;
import org.clathra.api.survey.LineTotals;
import org.clathra.api.survey.Surface;
import org.clathra.api.survey.SurfaceComputation;
import org.clathra.api.survey.Window;
import org.clathra.host.names.Mnemonics;
import org.clathra.host.plan.Context;
import org.clathra.host.plan.Plan;
import org.clathra.host.plan.PluginCall;
import org.clathra.host.plan.Step;

/**
 * The steps of a plan, as every kind of data runs them. A feeder calls {@link #fit}, sends each trace through a
 * {@link TracePass}, has a few of them {@link #summarize summarised}, and calls {@link #conclude}. A log is one trace.
 */
public final class StepChain {
    private final Plan plan;
    private final Set<Integer> steps;
    private final DepthUnit depthUnit;
    private final Messages messages;
    private final Mnemonics mnemonics;
    private final List<Computation> computations = new ArrayList<>();
    private final List<StepFindings> ofFits = new ArrayList<>();

    /** Of all the plan's steps. */
    public StepChain(Plan plan, DepthUnit depthUnit, Context context) {
        this(plan, IntStream.range(0, plan.steps().size()).boxed().toList(), depthUnit, context);
    }

    /** Of the steps with these indexes, which are those of one stage. */
    public StepChain(Plan plan, Collection<Integer> steps, DepthUnit depthUnit, Context context) {
        this.plan = plan;
        this.steps = new TreeSet<>(steps);
        this.depthUnit = depthUnit;
        messages = context.messages();
        mnemonics = context.mnemonics();
        for (Step step : plan.steps()) {
            computations.add(step.computation());
            ofFits.add(new StepFindings(depthUnit, messages));
        }
    }

    public Plan plan() {
        return plan;
    }

    Messages messages() {
        return messages;
    }

    Computation computation(int step) {
        return computations.get(step);
    }

    /** The indexes of its steps in the plan, in order. */
    public Set<Integer> steps() {
        return Collections.unmodifiableSet(steps);
    }

    public boolean needsOverburden() {
        return steps.stream().anyMatch(step -> plan.steps().get(step).needsOverburden());
    }

    /**
     * Makes one thread's buffers.
     *
     * @param inputs the data inside the user's range and horizons
     * @param whole the same data without those limits, if there are any
     * @param allOutputs whether to fill the outputs that nothing reads, as a summary needs
     */
    public TracePass newPass(
            TraceInputs inputs, Optional<TraceInputs> whole, boolean allOutputs, RunStatistics statistics) {
        return newPass(steps, inputs, whole, allOutputs, statistics);
    }

    /** Likewise for only some of its steps, such as those that fill a window. */
    public TracePass newPass(
            Set<Integer> some,
            TraceInputs inputs,
            Optional<TraceInputs> whole,
            boolean allOutputs,
            RunStatistics statistics) {
        return new TracePass(this, some, inputs, whole, allOutputs, statistics);
    }

    /** Has a step that makes surfaces compute one tile, and returns its digest. Any number of threads may call it. */
    public float[] computeTile(int step, Window tile, Function<Output, Surface> surfaces) {
        try {
            SurfaceComputation computation = (SurfaceComputation) computations.get(step);
            computation.compute(tile, surfaces);
            return computation.digest(tile);
        } catch (Exception e) {
            throw PluginCall.failure(plan.steps().get(step).id(), e);
        }
    }

    /** Has it finish its whole surfaces. */
    public void finishSurfaces(int step, Queue<SurfaceComputation.Digest> digests, Function<Output, Surface> surfaces) {
        try {
            ((SurfaceComputation) computations.get(step)).finish(digests, surfaces, ofFits.get(step));
        } catch (Exception e) {
            throw PluginCall.failure(plan.steps().get(step).id(), e);
        }
    }

    /** Fits each step that learns from the data, in order. The function gives that step's inputs on some traces. */
    public void fit(IntFunction<List<Block>> inputsOfStep) {
        fit(Map.of(), inputsOfStep);
    }

    /** Likewise, but for the steps whose fits were {@link #learnt} elsewhere. */
    public void fit(Map<String, byte[]> learnt, IntFunction<List<Block>> inputsOfStep) {
        for (int index : steps) {
            Step step = plan.steps().get(index);
            byte[] sent = learnt.get(step.id());
            if (sent != null) {
                computations.set(index, restore(step, sent));
            } else {
                fit(index, inputsOfStep);
            }
        }
    }

    private void fit(int index, IntFunction<List<Block>> inputsOfStep) {
        Step step = plan.steps().get(index);
        if (step.reach() == Reach.FIT) {
            List<Block> data = inputsOfStep.apply(index);
            StepFindings findings = new StepFindings(depthUnit, messages);
            computations.set(
                    index, PluginCall.of(step.id(), () -> step.computation().fit(data, findings)));
            ofFits.set(index, findings);
        }
    }

    /** Fits and computes on one log the steps that are still to do, up to and with this one. */
    void fitAndComputeThrough(TracePass pass, int last) {
        for (int index = 0; index <= last; index++) {
            if (pass.isToDo(index)) {
                fit(index, step -> List.of(pass.load(step)));
                pass.computeBefore(index + 1);
            }
        }
    }

    /** By step, what its fit found, for another process. A step that cannot say is left out. */
    public Map<String, byte[]> learnt() {
        Map<String, byte[]> all = new HashMap<>();
        for (int index : steps) {
            Step step = plan.steps().get(index);
            Optional<Serializable> learnt = step.reach() == Reach.FIT
                    ? PluginCall.of(step.id(), computations.get(index)::learnt)
                    : Optional.empty();
            try {
                if (learnt.isPresent()) {
                    all.put(step.id(), Serial.write(learnt.get()));
                }
            } catch (IOException e) {
                messages.note(step.id() + " cannot send its fit (" + e + "), so each part fits again.");
            }
        }
        return all;
    }

    private static Computation restore(Step step, byte[] sent) {
        try {
            return step.computation()
                    .restore(Serial.read(sent, step.computation().getClass()));
        } catch (Exception e) {
            throw PluginCall.failure(step.id(), e);
        }
    }

    /** Fits to one log or trace, and computes it. */
    public void fitAndCompute(TracePass pass) {
        pass.restart();
        fit(step -> List.of(pass.load(step)));
        pass.compute();
    }

    /** Likewise for one trace of many. One that lacks an input altogether gets no result, as it would on a volume. */
    public void fitAndComputeUnlessDead(TracePass pass) {
        try {
            fitAndCompute(pass);
        } catch (InputException e) {
            if (!pass.skipDead()) {
                throw e;
            }
        }
    }

    /**
     * Has each step check a computed trace, which must have all its outputs.
     *
     * @param place where the trace is, in words; empty for a log
     */
    public TraceSummary summarize(TracePass pass, String place) {
        TraceSummary summary = new TraceSummary(place, computations.size(), depthUnit);
        for (int index : steps) {
            String id = plan.steps().get(index).id();
            if (!place.isEmpty()) {
                summary.addUnusual(index, UnusualInputs.of(plan.steps().get(index), pass.block(index), mnemonics));
            }
            try {
                computations.get(index).summarize(pass.block(index), summary.findings(index));
                pass.block(index).freeInputs();
            } catch (Exception e) {
                if (place.isEmpty()) {
                    throw PluginCall.failure(id, e);
                }
                // A plugin may have written its summary for logs alone, and one odd trace must not cost a survey's
                // results.
                summary.findings(index).warn(id + " could not check its results: " + e);
            }
        }
        return summary;
    }

    /**
     * What each step has to say of the whole run: its fit, its totals and its checks.
     *
     * @param binArea in m2, that each trace stands for
     */
    public List<StepFindings> conclude(RunStatistics statistics, List<TraceSummary> summaries, OptionalDouble binArea) {
        return conclude(statistics, summaries, binArea, step -> Optional.empty());
    }

    /** A step's sums along a 2D line; see {@link LineTotals}. */
    public record LineSums(Sums sums, double length) {}

    /** Likewise where the traces may be those of a line. */
    public List<StepFindings> conclude(
            RunStatistics statistics,
            List<TraceSummary> summaries,
            OptionalDouble binArea,
            IntFunction<Optional<LineSums>> alongLine) {
        List<StepFindings> all = new ArrayList<>();
        for (int index = 0; index < computations.size(); index++) {
            Step step = plan.steps().get(index);
            StepFindings findings = ofFits.get(index).copy();
            all.add(findings);
            if (!steps.contains(index)) {
                continue;
            }
            Sums sums = statistics.sums(index, binArea);
            if (!sums.totals().isEmpty() && sums.traces() < statistics.traces() && statistics.traces() > 1) {
                messages.warn(step.id() + " has no result on " + (statistics.traces() - sums.traces()) + " of "
                        + statistics.traces() + " traces. They are left out of its means, totals and maps.");
            }
            Optional<LineSums> line = alongLine.apply(index);
            try {
                if (line.isPresent() && computations.get(index) instanceof LineTotals totals) {
                    totals.totalOnLine(line.get().sums(), line.get().length(), findings);
                } else {
                    computations.get(index).total(sums, findings);
                }
            } catch (Exception e) {
                throw PluginCall.failure(step.id(), e);
            }
            TraceSummary.merge(summaries, index, findings);
            findings.endSummary();
        }
        if (!plan.outputs().isEmpty() && statistics.output(0).count() == 0) {
            messages.warn("No sample has a result. The counts of flagged samples say why.");
        }
        return all;
    }

    /** Adds a step's own figures of a log. */
    public void illustrate(int index, TracePass pass, StepFindings findings) {
        try {
            computations.get(index).illustrate(pass.block(index), findings);
        } catch (Exception e) {
            throw PluginCall.failure(plan.steps().get(index).id(), e);
        }
    }

    /** What a step's fit found, before any trace is computed. */
    public StepFindings ofFit(int step) {
        return ofFits.get(step).copy();
    }
}
