package org.clathra.host;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.clathra.api.Description;
import org.clathra.api.Domain;
import org.clathra.api.Reach;
import org.clathra.api.Unit;
import org.clathra.host.plan.Context;
import org.clathra.host.plan.Plan;
import org.clathra.host.plan.Step;
import org.clathra.host.trace.SuppliedInputs;
import org.clathra.host.trace.SuppliedPatch;
import org.clathra.host.trace.SuppliedRun;

/** A job on traces that another program supplies one at a time. For one thread. */
public final class TraceJob {
    private final String title;
    private final SuppliedRun run;
    private final Journal.Run journal;

    /**
     * What the other program has.
     *
     * @param without the ports for which it has nothing
     * @param inputs those of an earlier plan, to keep to; empty for a plan that only chooses them, and cannot be computed
     */
    public record Supply(Domain domain, Set<String> without, Optional<List<Input>> inputs) {}

    /** Its name starts with that of its port. */
    public record Input(String name, Unit unit) {}

    /**
     * A step, as planned.
     *
     * @param given the parameter values that the user set
     * @param fits whether these settings learn from the data
     */
    public record Stage(String id, Description description, Map<String, String> given, boolean fits) {}

    /**
     * A trace with those around it, at the same positions.
     *
     * @param inline of the middle trace, as is the crossline
     * @param inlines the count of them, which is odd, as is that of the crosslines
     * @param inlineSpacing in m, as is that of the crosslines; NaN if it is not known
     * @param traces by input, then inline by inline
     */
    public record Patch(
            int inline,
            int crossline,
            int inlines,
            int crosslines,
            double inlineSpacing,
            double crosslineSpacing,
            List<List<double[]>> traces) {}

    TraceJob(Context context, SuppliedInputs sources, Journal.Run journal) {
        title = context.job().name();
        run = new SuppliedRun(context, sources);
        this.journal = journal;
    }

    static List<SuppliedInputs.Input> inside(List<Input> inputs) {
        return inputs.stream()
                .map(input -> new SuppliedInputs.Input(input.name(), input.unit()))
                .toList();
    }

    /** Those that the job reads. */
    public List<Input> inputs() {
        return run.inputsRead().stream()
                .map(input -> new Input(input.name(), input.unit()))
                .toList();
    }

    public List<String> outputNames() {
        return run.plan().outputs().stream().map(Plan.RunOutput::name).toList();
    }

    public List<Stage> stages() {
        return run.plan().steps().stream()
                .map(step -> new Stage(step.id(), step.description(), step.given(), step.reach() == Reach.FIT))
                .toList();
    }

    /**
     * Fits once, to traces from all over the survey, each given as for {@link #compute}. Without this a step that fits sees
     * each trace alone.
     */
    public void fit(double[] positions, List<List<double[]>> traces) {
        run.fit(positions, traces);
    }

    /**
     * Computes one trace, whose positions are in ms or m. The arrays returned are valid until the next call.
     *
     * @param inputs an array for each input that the job was opened with, in that order
     * @throws InputException if the trace cannot support a fit
     */
    public List<double[]> compute(double[] positions, List<double[]> inputs) {
        return run.compute(positions, inputs);
    }

    /** As {@link #compute}, for the middle trace of a patch that reaches {@link #stepOut} traces to each side. */
    public List<double[]> computeMiddle(double[] positions, Patch patch) {
        return run.compute(
                positions,
                new SuppliedPatch(
                        patch.inline(),
                        patch.crossline(),
                        patch.inlines(),
                        patch.crosslines(),
                        patch.inlineSpacing(),
                        patch.crosslineSpacing(),
                        patch.traces()));
    }

    /** How many traces to each side its steps look at; 0 if they read only their own. */
    public int stepOut() {
        return run.stepsForOutputs().stream()
                .map(Step::survey)
                .filter(needs -> !needs.windowPorts().isEmpty())
                .mapToInt(needs -> needs.margin().inCube())
                .max()
                .orElse(0);
    }

    /** The ids of the calculators behind its outputs whose result at one sample depends on other samples of the trace. */
    public List<String> calculatorsOfWholeTraces() {
        return run.stepsForOutputs().stream()
                .filter(step -> step.reach() != Reach.SAMPLE || step.needsOverburden())
                .map(step -> step.description().id())
                .distinct()
                .toList();
    }

    /** The statistics, totals, flags and warnings of the traces so far. There is no bin size: for volumes of gas, set the area. */
    public RunRecord record() {
        return Records.of(title, run.result(), journal);
    }
}
