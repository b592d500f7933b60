package org.clathra.host.volume;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.Port;
import org.clathra.api.survey.Margin;
import org.clathra.api.survey.WellLog;
import org.clathra.host.chain.StepChain;
import org.clathra.host.plan.Plan;
import org.clathra.host.plan.Source;
import org.clathra.host.plan.Step;
import org.clathra.host.tie.GuideWell;
import org.clathra.physics.signal.Curves;

/**
 * The way of a trace from the files through some steps.
 *
 * @param steps the indexes in the plan of those that it passes through
 * @param slots those of the sources that are read for them
 */
public record Route(
        Survey survey, VolumeSources sources, StepChain chain, Set<Integer> steps, Set<Integer> slots, Limits limits) {
    public Plan plan() {
        return chain.plan();
    }

    /** The ids of the steps whose surfaces must be made first. */
    public Set<String> surfacesNeeded() {
        return Stream.concat(slots.stream().flatMap(slot -> sources.slots().get(slot).steps().stream()), limits.steps())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /**
     * What is left to do on each trace once the fits are made: all but the steps and the sources that only a fit reads.
     *
     * @param compared a source that is read beside the outputs
     */
    public Route afterFits(Optional<Source.Data> compared) {
        Set<Integer> needed = new TreeSet<>();
        plan().outputs().forEach(output -> needed.add(output.step()));
        Set<Integer> readByOthers = plan().stepsBehind(plan().steps().stream()
                .flatMap(step -> step.sources().values().stream())
                .toList());
        Set<Integer> read = new TreeSet<>();
        compared.ifPresent(source -> read.add(source.slot()));
        for (int index = plan().steps().size() - 1; index >= 0; index--) {
            Step step = plan().steps().get(index);
            if (steps.contains(index)
                    && (needed.contains(index)
                            || !step.description().summed().isEmpty()
                            || !readByOthers.contains(index))) {
                needed.add(index);
                step.sources().forEach((port, source) -> {
                    if (!step.survey().fitPorts().contains(port)) {
                        if (source instanceof Source.Computed computed) {
                            needed.add(computed.step());
                        } else if (source instanceof Source.Data data) {
                            read.add(data.slot());
                        }
                    }
                });
            }
        }
        needed.retainAll(steps);
        read.retainAll(slots);
        return new Route(survey, sources, chain, needed, read, limits);
    }

    /** The way to the ports that a step reads in its window. No top or base cuts those. */
    Route toWindowOf(Step step) {
        List<Source> read = step.survey().windowPorts().stream()
                .flatMap(port -> Stream.ofNullable(step.sources().get(port)))
                .toList();
        return new Route(survey, sources, chain, plan().stepsBehind(read), plan().slotsBehind(read), Limits.NONE);
    }

    /** How many traces to each side of a tile are read for a step: its margin, and those of the steps that fill its window. */
    int reachOf(Step step) {
        Margin margin = step.survey().margin();
        return step.survey().windowPorts().isEmpty()
                ? 0
                : (survey.grid().isLine() ? margin.onLine() : margin.inCube())
                        + toWindowOf(step).steps().stream()
                                .mapToInt(earlier -> reachOf(plan().steps().get(earlier)))
                                .max()
                                .orElse(0);
    }

    /** What a step's ports read of a well, at the well's own samples. Values that the quantity cannot have are missing. */
    public WellLog logOf(GuideWell well, Step step) {
        Map<String, double[]> curves = new HashMap<>();
        for (Port port : step.description().ports()) {
            if (step.sources().get(port.name()) instanceof Source.Data data) {
                sources.wells()
                        .asLogged(sources.slots().get(data.slot()).source(), well)
                        .ifPresent(values -> curves.put(
                                port.name(),
                                Curves.where(
                                        values, i -> port.quantity().physical().contains(values[i]))));
            }
        }
        return new WellLog(well.placed().positions(), curves);
    }

    public boolean readsWell() {
        return slots.stream()
                .anyMatch(
                        slot -> sources.wells().offers(sources.slots().get(slot).source()));
    }

    /** The most memory, in bytes, that one thread's windows take for each of its steps, by the step's id. */
    public Map<String, Long> memoryOfWindows(int side) {
        return steps.stream()
                .collect(Collectors.toMap(
                        step -> plan().steps().get(step).id(),
                        step -> new TraceWindows(
                                        this, step, plan().steps().get(step).makesSurfaces() ? side : 1, false)
                                .memory()));
    }
}
