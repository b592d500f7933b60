package org.clathra.host.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.clathra.api.Calculator;
import org.clathra.api.Description;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Remedy;
import org.clathra.api.Unit;
import org.clathra.formats.print.Suggestions;
import org.clathra.host.job.Request;
import org.clathra.host.job.UserValue;

/** Finds the faults of a job that show without any data: unknown names, bad values, mismatched quantities, cycles. */
public final class JobCheck {
    private final Request job;
    private final Registry registry;
    private final Map<String, Request.Step> steps = new LinkedHashMap<>();

    private JobCheck(Request job, Registry registry) {
        this.job = job;
        this.registry = registry;
    }

    public static void check(Request job, Registry registry) {
        new JobCheck(StepLinks.resolve(job, registry), registry).run();
    }

    private void run() {
        for (Request.Step step : job.steps()) {
            describe(step);
            if (steps.put(step.id(), step) != null) {
                throw step.use().error("two steps have the id '" + step.id() + "'. Rename one.");
            }
        }
        for (Request.Step step : steps.values()) {
            checkStep(step);
        }
        Set<String> cleared = new HashSet<>();
        steps.values().forEach(step -> checkNoCycle(step, new ArrayList<>(), cleared));
        job.declaredOutputs().stream()
                .filter(output -> output.value().contains("."))
                .forEach(output -> {
                    if (reference(output).isEmpty()) {
                        throw unknownStep(output);
                    }
                });
        job.settings().forEach((key, setting) -> checkKey(key.split("@", 2)[0], setting, true));
        job.inputs().forEach((key, setting) -> checkKey(key, setting, false));
        job.units().forEach((key, setting) -> checkKey(key, setting, false));
    }

    private Description describe(Request.Step step) {
        try {
            return registry.get(step.use().value()).description();
        } catch (InputException e) {
            throw step.use().error(e.message());
        }
    }

    private void checkStep(Request.Step step) {
        Description description = describe(step);
        step.settings().forEach((key, setting) -> {
            String name = key.split("@", 2)[0];
            checkName(name, setting, List.of(description), true);
            description.parameter(name).ifPresent(parameter -> checkValue(parameter, setting));
        });
        step.units().forEach((name, unit) -> checkName(name, unit, List.of(description), false));
        step.inputs().forEach((name, source) -> {
            checkName(name, source, List.of(description), false);
            Optional<Output> output = reference(source);
            if (output.isPresent()) {
                checkQuantity(description.port(name).orElseThrow(), output.get(), source);
            } else if (source.namesOutput()) {
                throw unknownStep(source);
            }
        });
    }

    private InputException unknownStep(UserValue reference) {
        String step = reference.value().substring(0, reference.value().indexOf('.'));
        return reference.error("there is no step '" + step + "'." + Suggestions.suggest(step, steps.keySet())
                + " The steps are " + String.join(", ", steps.keySet()) + ".");
    }

    /** The output that STEP.OUTPUT names; empty if the text does not start with a step or a calculator. */
    private Optional<Output> reference(UserValue source) {
        String[] parts = source.value().split("\\.", 2);
        Request.Step step = steps.get(parts[0]);
        if (parts.length < 2 || (step == null && registry.find(parts[0]).isEmpty())) {
            return Optional.empty();
        }
        if (!source.namesOutput()) {
            return Optional.empty();
        }
        return Optional.of(
                output(step != null ? describe(step) : registry.get(parts[0]).description(), parts[1], source));
    }

    static Output output(Description description, String name, UserValue place) {
        List<String> names = description.outputs().stream().map(Output::name).toList();
        return description
                .output(name.toLowerCase(Locale.ROOT))
                .orElseThrow(() -> place.error(description.id() + " has no output '" + name + "'."
                        + Suggestions.suggest(name, names) + " Its outputs are " + String.join(", ", names) + "."));
    }

    static void checkQuantity(Port port, Output output, UserValue source) {
        if (!port.quantity().accepts(output.quantity())) {
            throw source.error(port.name() + " takes " + port.quantity().id() + ", but " + source.value() + " is "
                    + output.quantity().id() + ". Connect another output.");
        }
    }

    private void checkNoCycle(Request.Step step, List<String> path, Set<String> cleared) {
        path.add(step.id());
        for (UserValue source : step.inputs().values()) {
            Request.Step before =
                    reference(source).isPresent() ? steps.get(source.value().split("\\.", 2)[0]) : null;
            if (before != null && path.contains(before.id())) {
                throw source.error("these steps need each other in a cycle: "
                        + String.join(" -> ", path.subList(path.indexOf(before.id()), path.size())) + " -> "
                        + before.id()
                        + ". Bind one of the ports to data instead.");
            }
            if (before != null && !cleared.contains(before.id())) {
                checkNoCycle(before, path, cleared);
            }
        }
        path.remove(path.size() - 1);
        cleared.add(step.id());
    }

    private void checkKey(String key, UserValue setting, boolean parameter) {
        if (setting.optional() || (!parameter && key.equals("depth"))) {
            return;
        }
        String[] parts = key.split("\\.", 2);
        String name = parts[parts.length - 1];
        List<Description> owners = steps.values().stream().map(this::describe).toList();
        if (parts.length == 2) {
            Request.Step step = steps.get(parts[0]);
            owners = List.of(
                    step != null
                            ? describe(step)
                            : registry.find(parts[0])
                                    .orElseThrow(() -> unknownStep(setting.withValue(key)))
                                    .description());
        } else if (helpers().anyMatch(helper -> names(helper, parameter).anyMatch(name::equals))) {
            owners = Stream.concat(owners.stream(), helpers()).toList();
        }
        checkName(name, setting, owners, parameter);
    }

    /** The calculators that the host may add to this job. */
    private Stream<Description> helpers() {
        return registry.all().stream()
                .map(Calculator::description)
                .filter(description -> description.outputs().stream().anyMatch(Output::usual)
                        || job.inputs().values().stream()
                                .anyMatch(in -> in.value().startsWith(description.id() + ".")));
    }

    private static Stream<String> names(Description description, boolean withParameters) {
        Stream<String> ports = description.ports().stream().map(Port::name);
        return withParameters ? Stream.concat(description.parameters().stream().map(Parameter::name), ports) : ports;
    }

    private static void checkName(String name, UserValue setting, List<Description> owners, boolean parameter) {
        List<String> known = owners.stream()
                .flatMap(owner -> names(owner, parameter))
                .distinct()
                .toList();
        if (!known.contains(name)) {
            String owner = owners.size() == 1 ? owners.get(0).id() : "this workflow";
            Message list = parameter
                    ? Message.of(
                            new Remedy(Remedy.Kind.DESCRIBE, owners.size() == 1 ? owner : "ID", List.of()),
                            " lists them.")
                    : Message.of("Its ports are " + String.join(", ", known) + ".");
            throw setting.error(
                    owner + " has no " + (parameter ? "parameter" : "port") + " '" + name + "'."
                            + Suggestions.suggest(name, known) + " ",
                    list);
        }
    }

    static void checkValue(Parameter<?> parameter, UserValue setting) {
        try {
            if (parameter.kind() != Parameter.Kind.TABLE || TableParameter.isInline(setting.value())) {
                parameter.parse(setting.value());
            }
        } catch (InputException e) {
            String unit = parameter.unit().equals(Unit.NONE) ? "" : " (in " + parameter.unit() + ")";
            throw setting.error(
                            parameter.name() + "=" + setting.value() + " is refused: ",
                            e.message(),
                            unit + "." + Suggestions.suggest(setting.value(), parameter.options()))
                    .remediedBy(Remedy.parameter(parameter.name()));
        }
    }
}
