package org.clathra.host.plan;

import java.util.List;
import java.util.Map;
import org.clathra.api.Output;

/** The steps of a run, each after those that it reads, and the outputs that the user gets. */
public record Plan(List<Step> steps, List<Plan.RunOutput> outputs) {
    /**
     * An output that leaves the run.
     *
     * @param name in lower case, and distinct from the others
     * @param step its index in the plan
     */
    public record RunOutput(String name, int step, Output output) {}

    public Map<String, String> tags(RunOutput result) {
        return steps.get(result.step()).tags().getOrDefault(result.output().name(), Map.of());
    }

    /** Whether an output of a step leaves the run, or feeds a later step. */
    public boolean needs(int step, Output output) {
        return steps.get(step).description().summed().contains(output)
                || outputs.stream()
                        .anyMatch(result ->
                                result.step() == step && result.output().equals(output))
                || steps.stream()
                        .flatMap(later -> later.sources().values().stream())
                        .anyMatch(source -> source instanceof Source.Computed computed
                                && computed.step() == step
                                && computed.output().equals(output));
    }
}
