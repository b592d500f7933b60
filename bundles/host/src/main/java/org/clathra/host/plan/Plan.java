package org.clathra.host.plan;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    /** The indexes of the steps that compute these sources, and of all that they read in turn. */
    public Set<Integer> stepsBehind(Collection<Source> sources) {
        Set<Integer> behind = new TreeSet<>();
        for (Source source : sources) {
            if (source instanceof Source.Computed computed && behind.add(computed.step())) {
                behind.addAll(stepsBehind(steps.get(computed.step()).sources().values()));
            }
        }
        return behind;
    }

    /** The slots of data that these sources read, by themselves or through other steps. */
    public Set<Integer> slotsBehind(Collection<Source> sources) {
        return Stream.concat(
                        sources.stream(),
                        stepsBehind(sources).stream().flatMap(step -> steps.get(step).sources().values().stream()))
                .filter(Source.Data.class::isInstance)
                .map(source -> ((Source.Data) source).slot())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** -1 if no step has this id. */
    public int indexOf(String id) {
        return steps.stream().map(Step::id).toList().indexOf(id);
    }
}
