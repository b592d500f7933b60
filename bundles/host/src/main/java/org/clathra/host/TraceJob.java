package org.clathra.host;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.clathra.api.Description;
import org.clathra.api.Domain;
import org.clathra.api.Reach;
import org.clathra.api.Unit;
import org.clathra.host.plan.Plan;
import org.clathra.host.plan.Planner;
import org.clathra.host.plan.Registry;
import org.clathra.host.plan.Source;
import org.clathra.host.run.Collected;
import org.clathra.host.run.Feed;
import org.clathra.host.run.StepBlock;
import org.clathra.host.trace.TraceSources;

/** A job on traces that another program supplies one at a time. For one thread. A fit sees each trace alone. */
public final class TraceJob {
    private final TraceSources sources;
    private final Plan plan;
    private final Journal journal;
    private final boolean[] checked;
    private final List<StepBlock> blocks = new ArrayList<>();
    private double[] axis = new double[0];
    private double[][] values = new double[0][];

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

    TraceJob(Job job, Registry registry, TraceSources sources, Journal journal) {
        this.sources = sources;
        this.journal = journal;
        plan = Planner.plan(job, registry, sources, sources.vocabulary, true, journal);
        checked = new boolean[sources.inputs.size()];
    }

    /** Less those that only an abandoned way of deriving a port had asked for. */
    public List<Input> inputs() {
        return plan.steps().stream()
                .flatMap(step -> step.sources().values().stream())
                .mapToInt(source -> source instanceof Source.Data data ? data.slot() : TraceSources.AXIS)
                .filter(slot -> slot != TraceSources.AXIS)
                .distinct()
                .sorted()
                .mapToObj(sources.inputs::get)
                .toList();
    }

    public List<String> outputNames() {
        return plan.products().stream().map(Plan.Product::name).toList();
    }

    public List<Stage> stages() {
        return plan.steps().stream()
                .map(step -> new Stage(step.id(), step.description(), step.given(), step.reach() == Reach.FIT))
                .toList();
    }

    /**
     * Computes one trace, whose positions are in ms or m. The arrays returned are valid until the next call.
     *
     * @throws InputException if the trace cannot support a fit
     */
    public List<double[]> compute(double[] positions, List<double[]> inputs) {
        if (!Arrays.equals(positions, axis)) {
            layOut(positions);
        }
        for (int i = 0; i < values.length; i++) {
            boolean check = !checked[i] && Arrays.stream(inputs.get(i)).anyMatch(value -> value > 0);
            checked[i] |= check;
            System.arraycopy(sources.convert(i, inputs.get(i), check), 0, values[i], 0, axis.length);
        }
        for (int i = 0; i < blocks.size(); i++) {
            StepBlock block = blocks.get(i);
            block.load();
            block.run(new Collected(plan.steps().get(i), sources.depthUnit(), journal).fit(() -> List.of(block)));
        }
        return plan.products().stream()
                .map(product -> blocks.get(product.step()).output(product.output()))
                .toList();
    }

    private void layOut(double[] positions) {
        axis = positions.clone();
        values = new double[checked.length][axis.length];
        blocks.clear();
        plan.steps().forEach(step -> blocks.add(new StepBlock(step, axis, this::feed, output -> true)));
    }

    private Feed feed(Source source) {
        if (source instanceof Source.Computed computed) {
            return blocks.get(computed.step()).feed(computed.output());
        }
        int slot = ((Source.Data) source).slot();
        return new Feed(slot == TraceSources.AXIS ? axis : values[slot], null);
    }
}
