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
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Unit;
import org.clathra.formats.Spelling;
import org.clathra.host.Job;
import org.clathra.host.Setting;
import org.clathra.host.Workflow;

/** Finds the faults of a job that show without any data: unknown names, bad values, mismatched quantities, cycles. */
public final class JobCheck {
    private final Job job;
    private final Registry registry;
    private final Map<String, Workflow.Step> steps = new LinkedHashMap<>();

    private JobCheck(Job job, Registry registry) {
        this.job = job;
        this.registry = registry;
    }

    public static void check(Job job, Registry registry) {
        new JobCheck(job, registry).run();
    }

    private void run() {
        for (Workflow.Step step : job.workflow().steps()) {
            describe(step);
            if (steps.put(step.id(), step) != null) {
                throw step.use().error("two steps have the id '" + step.id() + "'. Rename one.");
            }
        }
        for (Workflow.Step step : steps.values()) {
            checkStep(step);
        }
        Set<String> cleared = new HashSet<>();
        steps.values().forEach(step -> checkNoCycle(step, new ArrayList<>(), cleared));
        job.workflow().outputs().stream()
                .filter(output -> output.value().contains("."))
                .forEach(output -> {
                    if (reference(output).isEmpty()) {
                        throw unknownStep(output);
                    }
                });
        job.settings().forEach((key, setting) -> checkKey(key, setting, true));
        job.inputs().forEach((key, setting) -> checkKey(key, setting, false));
        job.units().forEach((key, setting) -> checkKey(key, setting, false));
    }

    private Description describe(Workflow.Step step) {
        try {
            return registry.get(step.use().value()).description();
        } catch (InputException e) {
            throw step.use().error(String.valueOf(e.getMessage()));
        }
    }

    private void checkStep(Workflow.Step step) {
        Description description = describe(step);
        step.settings().forEach((name, setting) -> {
            checkName(name, setting, List.of(description), true);
            description.parameter(name).ifPresent(parameter -> checkValue(parameter, setting));
        });
        step.units().forEach((name, unit) -> checkName(name, unit, List.of(description), false));
        step.inputs().forEach((name, source) -> {
            checkName(name, source, List.of(description), false);
            Optional<Output> output = reference(source);
            if (output.isPresent()) {
                checkQuantity(description.port(name).orElseThrow(), output.get(), source);
            } else if (looksLikeReference(source.value())) {
                throw unknownStep(source);
            }
        });
    }

    /** A dotted name is a file only if it has a file's ending. */
    public static boolean looksLikeReference(String source) {
        return source.matches("[A-Za-z][\\w-]*\\.[a-z][\\w-]*") && !hasFileEnding(source);
    }

    public static boolean hasFileEnding(String source) {
        return source.matches("(?i).*\\.(se?gy|seg|csv|txt|dat|las|tsv|xlsx|asc)");
    }

    private InputException unknownStep(Setting reference) {
        String step = reference.value().substring(0, reference.value().indexOf('.'));
        return reference.error("there is no step '" + step + "'." + Spelling.suggest(step, steps.keySet())
                + " The steps are " + String.join(", ", steps.keySet()) + ".");
    }

    /** The output that STEP.OUTPUT names; empty if the text does not start with a step or a calculator. */
    private Optional<Output> reference(Setting source) {
        String[] parts = source.value().split("\\.", 2);
        Workflow.Step step = steps.get(parts[0]);
        if (parts.length < 2 || (step == null && registry.find(parts[0]).isEmpty())) {
            return Optional.empty();
        }
        if (!looksLikeReference(source.value())) {
            return Optional.empty();
        }
        return Optional.of(
                output(step != null ? describe(step) : registry.get(parts[0]).description(), parts[1], source));
    }

    static Output output(Description description, String name, Setting place) {
        List<String> names = description.outputs().stream().map(Output::name).toList();
        return description
                .output(name.toLowerCase(Locale.ROOT))
                .orElseThrow(() -> place.error(description.id() + " has no output '" + name + "'."
                        + Spelling.suggest(name, names) + " Its outputs are " + String.join(", ", names) + "."));
    }

    static void checkQuantity(Port port, Output output, Setting source) {
        if (!port.quantity().accepts(output.quantity())) {
            throw source.error(port.name() + " takes " + port.quantity().id() + ", but " + source.value() + " is "
                    + output.quantity().id() + ". Connect another output.");
        }
    }

    private void checkNoCycle(Workflow.Step step, List<String> path, Set<String> cleared) {
        path.add(step.id());
        for (Setting source : step.inputs().values()) {
            Workflow.Step before =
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

    private void checkKey(String key, Setting setting, boolean parameter) {
        if (setting.optional() || (!parameter && key.equals("depth"))) {
            return;
        }
        String[] parts = key.split("\\.", 2);
        String name = parts[parts.length - 1];
        List<Description> owners = steps.values().stream().map(this::describe).toList();
        if (parts.length == 2) {
            Workflow.Step step = steps.get(parts[0]);
            owners = List.of(
                    step != null
                            ? describe(step)
                            : registry.find(parts[0])
                                    .orElseThrow(() -> unknownStep(new Setting(key, setting.place(), false)))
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

    private static void checkName(String name, Setting setting, List<Description> owners, boolean parameter) {
        List<String> known = owners.stream()
                .flatMap(owner -> names(owner, parameter))
                .distinct()
                .toList();
        if (!known.contains(name)) {
            String owner = owners.size() == 1 ? owners.get(0).id() : "this workflow";
            String list = parameter
                    ? "'clathra describe " + (owners.size() == 1 ? owner : "ID") + "' lists them."
                    : "Its ports are " + String.join(", ", known) + ".";
            throw setting.error(owner + " has no " + (parameter ? "parameter" : "port") + " '" + name + "'."
                    + Spelling.suggest(name, known) + " " + list);
        }
    }

    static void checkValue(Parameter<?> parameter, Setting setting) {
        try {
            if (parameter.kind() != Parameter.Kind.TABLE || TableParameter.isInline(setting.value())) {
                parameter.parse(setting.value());
            }
        } catch (InputException e) {
            String unit = parameter.unit().equals(Unit.NONE) ? "" : " (in " + parameter.unit() + ")";
            throw setting.error(parameter.name() + "=" + setting.value() + " is refused: " + e.getMessage() + unit + "."
                    + Spelling.suggest(setting.value(), parameter.options()));
        }
    }
}
