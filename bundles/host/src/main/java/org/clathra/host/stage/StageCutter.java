package org.clathra.host.stage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.api.Interval;
import org.clathra.api.Message;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Remedy;
import org.clathra.api.survey.Surface;
import org.clathra.formats.Volume;
import org.clathra.host.chain.StepChain;
import org.clathra.host.job.UserValue;
import org.clathra.host.plan.Context;
import org.clathra.host.plan.Plan;
import org.clathra.host.plan.Source;
import org.clathra.host.plan.Step;
import org.clathra.host.surface.MadeSurface;
import org.clathra.host.volume.Limits;
import org.clathra.host.volume.Route;
import org.clathra.host.volume.Survey;
import org.clathra.host.volume.VolumeSources;

/** Cuts a plan into stages, and refuses one that could not run, before any trace is read. */
final class StageCutter {
    private static final long MEGABYTE = 1 << 20;

    private final Context context;
    private final VolumeSources sources;
    private final Plan plan;
    private final List<SurfaceStage> ordered = new ArrayList<>();

    StageCutter(Context context, VolumeSources sources, Plan plan) {
        this.context = context;
        this.sources = sources;
        this.plan = plan;
    }

    /** One for each step that makes surfaces, and each after those whose surfaces it reads. */
    List<SurfaceStage> surfaceStages() {
        plan.steps().stream().filter(Step::makesSurfaces).forEach(step -> add(step.id(), List.of()));
        sources.surfaces()
                .wanted()
                .forEach(surface -> surface.asHorizon().ifPresent(named -> checkHorizon(surface, named)));
        return List.copyOf(ordered);
    }

    /** The readers are the steps that wait for this one, the first of them last. */
    private void add(String id, List<String> readers) {
        int index = plan.indexOf(id);
        if (index < 0
                || !plan.steps().get(index).makesSurfaces()
                || ordered.stream().anyMatch(stage -> stage.name().equals(id))) {
            return;
        }
        List<String> waiting = Stream.concat(readers.stream(), Stream.of(id)).toList();
        if (readers.contains(id)) {
            throw new InputException("the surface of " + id + " would need itself: "
                    + String.join(" reads that of ", waiting.subList(readers.indexOf(id), waiting.size()))
                    + ". Give one of these steps a horizon from a file, or a number.");
        }
        Collection<Source> read = plan.steps().get(index).sources().values();
        Set<Integer> steps = new TreeSet<>(plan.stepsBehind(read));
        steps.add(index);
        Route route = route(steps, plan.slotsBehind(read), Optional.empty(), Limits.NONE);
        route.surfacesNeeded().forEach(needed -> add(needed, waiting));
        SurfaceStage stage = new SurfaceStage(route, index, context.job().threads());
        checkMemory(route, stage.side());
        ordered.add(stage);
    }

    private void checkHorizon(MadeSurface wanted, UserValue named) {
        List<Output> made = ordered.stream()
                .filter(stage -> stage.name().equals(wanted.step()))
                .flatMap(stage -> stage.step().survey().surfaces().stream())
                .filter(output -> output.quantity().equals(Surface.horizon(sources.domain())))
                .toList();
        if (made.stream().noneMatch(output -> output.name().equals(wanted.output()))) {
            throw named.error(named.value() + " is no horizon in " + Parameter.spell(sources.domain())
                    + " that this run makes. "
                    + (made.isEmpty()
                            ? "The step " + wanted.step() + " makes none."
                            : "Choose from "
                                    + made.stream()
                                            .map(output -> wanted.step() + "." + output.name())
                                            .collect(Collectors.joining(", "))
                                    + "."));
        }
    }

    /** Empty if every step serves only to make surfaces. */
    Optional<VolumeStage> volumeStage(double missingValue) {
        Set<Integer> feeding = plan.stepsBehind(plan.steps().stream()
                .filter(Step::makesSurfaces)
                .flatMap(step -> step.sources().values().stream())
                .toList());
        Set<Integer> steps = new TreeSet<>();
        for (int index = 0; index < plan.steps().size(); index++) {
            Step step = plan.steps().get(index);
            if (!step.makesSurfaces() && (!feeding.contains(index) || leavesRun(index))) {
                steps.add(index);
                steps.addAll(plan.stepsBehind(step.sources().values()));
            }
        }
        Optional<Source.Data> reference = context.job().reference().map(this::reference);
        if (steps.isEmpty()) {
            warnOfLimits();
            return Optional.empty();
        }
        List<Source> read = Stream.concat(
                        steps.stream().flatMap(step -> plan.steps().get(step).sources().values().stream()),
                        reference.stream())
                .toList();
        Route route = route(steps, plan.slotsBehind(read), context.job().range(), sources.limits());
        checkMemory(route, 1);
        return Optional.of(new VolumeStage(route, reference, missingValue, context));
    }

    private boolean leavesRun(int step) {
        return !plan.steps().get(step).description().summed().isEmpty()
                || plan.outputs().stream().anyMatch(output -> output.step() == step);
    }

    private Source.Data reference(UserValue file) {
        if (plan.outputs().isEmpty()) {
            throw new InputException(Message.of(
                    "this run makes only surfaces, and so no volume to compare. Remove ",
                    Remedy.of(Remedy.Kind.COMPARE),
                    "."));
        }
        Output main = plan.outputs().get(0).output();
        return (Source.Data) sources.named(Port.required(main.name(), main.quantity(), ""), file, null);
    }

    private void warnOfLimits() {
        Limits limits = sources.limits();
        if (context.job().range().isPresent() || !limits.equals(Limits.NONE)) {
            Remedy.Kind given = limits.top().isPresent()
                    ? Remedy.Kind.TOP
                    : limits.base().isPresent() ? Remedy.Kind.BASE : Remedy.Kind.RANGE;
            context.messages()
                    .warn(Message.of(
                            "Surfaces are found on whole traces, so this run makes no use of ", Remedy.of(given), "."));
        }
    }

    /** Steps that read no volume themselves lie on the traces of the first stage that the user asked for. */
    private Route route(Set<Integer> steps, Set<Integer> slots, Optional<Interval> range, Limits limits) {
        List<Volume> volumes = sources.volumesOf(slots);
        if (volumes.isEmpty()) {
            volumes = plan.steps().stream()
                    .filter(step -> step.makesSurfaces() && !step.derived())
                    .flatMap(step ->
                            sources.volumesOf(plan.slotsBehind(step.sources().values())).stream())
                    .limit(1)
                    .toList();
        }
        if (volumes.isEmpty()) {
            throw new InputException("these settings read none of the volumes. Bind one to a port that they use.");
        }
        return new Route(
                new Survey(volumes, range, sources.domain(), sources.depthUnit(), context.messages()),
                sources,
                new StepChain(plan, steps, sources.depthUnit(), context),
                steps,
                slots,
                limits);
    }

    /** Half of the heap is left for all else: the surfaces, the index of the traces, and the steps' own work. */
    private void checkMemory(Route route, int side) {
        Map<String, Long> bySteps = route.memoryOfWindows(side);
        int threads = context.job().threads();
        double needed = threads
                * bySteps.values().stream().mapToDouble(Long::doubleValue).sum();
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap / 2.0) {
            throw new InputException(Collections.max(bySteps.entrySet(), Map.Entry.comparingByValue())
                            .getKey() + " needs windows of " + Math.round(needed / MEGABYTE) + " MB on " + threads
                    + " thread(s), which is over half of Java's " + heap / MEGABYTE
                    + " MB. Narrow its window, use fewer threads, or give Java more memory with -Xmx.");
        }
    }
}
