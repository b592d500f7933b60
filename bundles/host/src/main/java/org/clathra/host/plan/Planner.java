package org.clathra.host.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.Calculator;
import org.clathra.api.Description;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Output;
import org.clathra.api.Port;
import org.clathra.api.Remedy;
import org.clathra.host.job.Request;
import org.clathra.host.job.UserValue;
import org.clathra.host.names.UnitResolver;
import org.clathra.host.well.LogReading;

/** Orders a job's steps, and adds those that derive missing inputs. {@link StepPlanner} settles each one. */
public final class Planner {
    final Request job;
    final Sources data;
    final UnitResolver resolver;
    final Overrides inputs;
    final Overrides units;
    final Overrides settings;
    final Messages messages;
    final LogReading reading;
    final Consumer<Context.Binding> bindings;
    private final Registry registry;
    private final List<Step> planned = new ArrayList<>();
    private final Set<String> inProgress = new HashSet<>();
    /** What the planned steps have to say. It waits, as a derivation may yet be abandoned. */
    private final List<Runnable> remarks = new ArrayList<>();

    /** By parameter, what else the step that would have read it lacked. */
    private final Map<String, Message> unfinished = new HashMap<>();

    /** By optional step, what it lacks. */
    private final Map<String, Message> leftOut = new LinkedHashMap<>();

    private Planner(Context context, Sources data) {
        job = StepLinks.resolve(context.job(), context.registry());
        registry = context.registry();
        messages = context.messages();
        bindings = context.bindings();
        reading = context.reading();
        this.data = data;
        resolver = new UnitResolver(context.mnemonics(), messages);
        inputs = new Overrides(job.inputs());
        units = new Overrides(job.units());
        settings = new Overrides(job.settings());
    }

    /**
     * Plans a job.
     *
     * @param allOutputs whether a job that names no outputs gets all of them, as on a log, or only the first
     */
    public static Plan plan(Context context, Sources data, boolean allOutputs) {
        Request job = context.job();
        JobCheck.check(job, context.registry());
        refuseZones(job);
        Planner planner = new Planner(context, data);
        planner.planSteps();
        List<Plan.RunOutput> outputs = OutputChoice.choose(job, planner.planned, allOutputs, planner.messages);
        planner.checkEverythingUsed();
        planner.remarks.forEach(Runnable::run);
        return new Plan(List.copyOf(planner.planned), outputs);
    }

    /** A run on a well takes the settings of its zones out before it plans, so any that are left would be ignored. */
    private static void refuseZones(Request job) {
        Stream.concat(
                        job.settings().entrySet().stream(),
                        job.steps().stream().flatMap(step -> step.settings().entrySet().stream()))
                .filter(setting -> setting.getKey().contains("@"))
                .findFirst()
                .ifPresent(setting -> {
                    throw setting.getValue()
                            .error(
                                    "'" + setting.getKey()
                                            + "' is set for a zone, which only a calculator on a well's logs can be. Remove the zone.");
                });
    }

    private void planSteps() {
        job.steps().forEach(this::tryToPlan);
        // A step that is added may itself ask for one, as the BSR does for the sea floor.
        for (int next = 0; next < data.stepsToAdd().size(); next++) {
            indexOf(data.stepsToAdd().get(next), true);
        }
        leftOut.forEach((id, lack) ->
                remark(() -> messages.note(Message.of("The step " + id + " is left out, as it needs ", lack, "."))));
    }

    /** False for an optional step that lacks an input. */
    private boolean tryToPlan(Request.Step step) {
        if (!step.use().optional() || isAskedFor(step)) {
            indexOf(step, false);
            return true;
        }
        Runnable undo = checkpoint();
        try {
            indexOf(step, false);
            return true;
        } catch (MissingInput e) {
            undo.run();
            leftOut.putIfAbsent(step.id(), e.lack());
            markUnfinished(registry.get(step.use().value()).description(), e);
            return false;
        }
    }

    /** Whether a source is the output of an optional step that cannot run. An optional port that is wired to it is then open. */
    boolean isLeftOut(UserValue source) {
        return source.namesOutput()
                && job.steps().stream()
                        .anyMatch(step -> step.use().optional()
                                && source.value().startsWith(step.id() + ".")
                                && !tryToPlan(step));
    }

    /** The user has bound one of its ports or chosen one of its outputs, and so must hear why it cannot run. */
    private boolean isAskedFor(Request.Step step) {
        return Stream.concat(job.inputs().keySet().stream(), job.outputs().stream())
                .anyMatch(key -> key.startsWith(step.id() + "."));
    }

    /** Empty, with the plan as it was, if the source lacks an input. */
    Optional<Source> unlessMissing(Supplier<Source> source) {
        Runnable undo = checkpoint();
        try {
            return Optional.of(source.get());
        } catch (MissingInput e) {
            undo.run();
            return Optional.empty();
        }
    }

    /** What takes the plan back to where it is now. */
    private Runnable checkpoint() {
        int steps = planned.size();
        int said = remarks.size();
        List<Set<String>> used = List.of(inputs.snapshot(), units.snapshot(), settings.snapshot());
        return () -> {
            planned.subList(steps, planned.size()).clear();
            remarks.subList(said, remarks.size()).clear();
            inputs.restore(used.get(0));
            units.restore(used.get(1));
            settings.restore(used.get(2));
        };
    }

    private void markUnfinished(Description description, MissingInput cause) {
        description
                .parameters()
                .forEach(parameter ->
                        unfinished.put(parameter.name(), Message.of(description.id() + " also needs ", cause.lack())));
    }

    /** Those of the job's steps, and those whose outputs it names. */
    Stream<Description> calculators() {
        Stream<String> named = Stream.concat(
                        job.inputs().values().stream(),
                        job.steps().stream().flatMap(step -> step.inputs().values().stream()))
                .filter(UserValue::namesOutput)
                .map(source -> source.value().split("\\.", 2)[0]);
        return Stream.concat(job.steps().stream().map(step -> step.use().value()), named)
                .flatMap(id -> registry.find(id).stream())
                .map(Calculator::description);
    }

    void remark(Runnable remark) {
        remarks.add(remark);
    }

    /** The step's place in the plan, where it is put if it is not there yet. */
    private int indexOf(Request.Step step, boolean derived) {
        for (int i = 0; i < planned.size(); i++) {
            if (planned.get(i).id().equals(step.id())) {
                return i;
            }
        }
        if (!inProgress.add(step.id())) {
            throw new MissingInput(
                    Message.of("step '" + step.id()
                            + "' would need its own output. Bind one of its ports to data instead."),
                    Message.of("its own output"));
        }
        try {
            planned.add(new StepPlanner(this, step, registry.get(step.use().value()), derived).plan());
            return planned.size() - 1;
        } finally {
            inProgress.remove(step.id());
        }
    }

    /** The source that STEP.OUTPUT or CALCULATOR.OUTPUT names; empty for any other text. */
    Optional<Source> reference(Port port, UserValue text) {
        String[] parts = text.value().split("\\.", 2);
        Optional<Request.Step> own =
                job.steps().stream().filter(step -> step.id().equals(parts[0])).findFirst();
        if (!text.namesOutput() || (own.isEmpty() && registry.find(parts[0]).isEmpty())) {
            return Optional.empty();
        }
        Request.Step step = own.orElseGet(() -> Request.Step.of(parts[0]));
        Output output = JobCheck.output(registry.get(step.use().value()).description(), parts[1], text);
        JobCheck.checkQuantity(port, output, text);
        return Optional.of(computed(indexOf(step, own.isEmpty()), output, List.of()));
    }

    /**
     * Tries the usual ways to compute a port's quantity.
     *
     * @param deadEnds receives, for each way that failed, what it lacked
     */
    Optional<Source> derive(Port port, List<Message> deadEnds) {
        for (Map.Entry<Calculator, Output> way : registry.usualSourcesOf(port.quantity())) {
            String id = way.getKey().description().id();
            // A workflow's own step of that calculator carries the settings that its author meant.
            Optional<Request.Step> own = job.steps().stream()
                    .filter(step -> step.use().value().equals(id))
                    .findFirst();
            Runnable undo = checkpoint();
            try {
                int index = indexOf(own.orElseGet(() -> Request.Step.of(id)), own.isEmpty());
                return Optional.of(computed(index, way.getValue(), data.passedOver(port)));
            } catch (MissingInput e) {
                undo.run();
                deadEnds.add(Message.of(id + " could compute it, given ", e.lack()));
                markUnfinished(way.getKey().description(), e);
            }
        }
        return Optional.empty();
    }

    /** The output with a port's name and quantity, of the step that a source comes from. */
    Optional<Source> sibling(Source source, Port port) {
        return source instanceof Source.Computed main
                ? planned.get(main.step())
                        .description()
                        .output(port.name())
                        .filter(output -> output.quantity().equals(port.quantity()))
                        .map(output -> computed(main.step(), output, List.of()))
                : Optional.empty();
    }

    private Source computed(int index, Output output, List<String> passedOver) {
        Step step = planned.get(index);
        if (step.makesSurfaces()) {
            return data.surface(step.id(), output);
        }
        return new Source.Computed(
                index,
                output,
                step.id() + "." + output.name(),
                passedOver,
                step.tags().getOrDefault(output.name(), Map.of()));
    }

    /** An option that changed nothing is a misunderstanding, and the result would not be what the user thinks. */
    private void checkEverythingUsed() {
        List<String> skipped = new ArrayList<>();
        for (Overrides overrides : List.of(settings, inputs, units)) {
            overrides.unused().forEach((key, setting) -> {
                if (setting.optional()) {
                    skipped.add(key);
                } else if (overrides.equals(settings) && unfinished.containsKey(key)) {
                    throw setting.error(
                            "'" + key + "' would have no effect, as ", requireNonNull(unfinished.get(key)), ".");
                } else if (overrides.equals(settings) || !key.equals("depth")) {
                    throw setting.error(
                            "'" + key + "' would have no effect, as no step of this run reads it. The steps are "
                                    + planned.stream().map(Planner::withInputs).collect(Collectors.joining("; "))
                                    + ". Remove it, or bind the port that it is meant for with ",
                            Remedy.of(Remedy.Kind.PORT),
                            ".");
                }
            });
        }
        if (!skipped.isEmpty()) {
            messages.note("Fitted values that this run has no use for: " + String.join(", ", skipped) + ".");
        }
    }

    private static String withInputs(Step step) {
        return step.id() + " ("
                + step.inputs().entrySet().stream()
                        .map(input ->
                                input.getKey() + " from " + input.getValue().name())
                        .collect(Collectors.joining(", "))
                + ")";
    }
}
