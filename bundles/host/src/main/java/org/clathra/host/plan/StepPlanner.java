package org.clathra.host.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Reach;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.host.Setting;
import org.clathra.host.Workflow;
import org.clathra.host.names.UnitJudge;
import org.jspecify.annotations.Nullable;

/** Gives one calculator its settings, and binds its ports as it asks for them. */
final class StepPlanner implements Setup {
    /** The label of a source that is the parameter of the same name. */
    static final String FROM_PARAMETER = "the parameter";

    private final Planner planner;
    private final Workflow.Step step;
    private final Calculator calculator;
    private final Description description;
    private final boolean derived;
    private final Map<String, String> given = new LinkedHashMap<>();
    private final Map<String, Optional<Source>> bound = new HashMap<>();
    private final Map<String, List<String>> deadEnds = new HashMap<>();
    private final Set<String> required = new HashSet<>();
    private final Map<String, Map<String, String>> tags = new HashMap<>();
    private final List<Runnable> remarks = new ArrayList<>();
    private Reach reach;
    /** Whether the host, and not the calculator, raised the error now passing through {@code prepare}. */
    private boolean hostIsSpeaking;

    StepPlanner(Planner planner, Workflow.Step step, Calculator calculator, boolean derived) {
        this.planner = planner;
        this.step = step;
        this.calculator = calculator;
        this.description = calculator.description();
        this.derived = derived;
        this.reach = description.reach();
    }

    Step plan() {
        for (Parameter<?> parameter : description.parameters()) {
            setting(parameter.name()).ifPresent(setting -> given.put(parameter.name(), checked(parameter, setting)));
        }
        description.ports().stream()
                .filter(port -> port.need() == Port.Need.REQUIRED)
                .forEach(port -> require(port, ""));
        Computation computation = prepare();
        Map<String, Source> sources = new HashMap<>();
        for (Port port : description.ports()) {
            bind(port).or(() -> fallback(port)).ifPresent(source -> sources.put(port.name(), source));
        }
        Step planned = new Step(step.id(), description, computation, reach, derived, sources, required, given, tags);
        planned.inputs()
                .forEach((port, label) -> planner.remark(() -> planner.messages.note(prefix() + port + " = " + label)));
        remarks.forEach(planner::remark);
        return planned;
    }

    private Computation prepare() {
        try {
            return calculator.prepare(this);
        } catch (InputException e) {
            throw hostIsSpeaking || e instanceof Unavailable ? e : step.use().error(step.id() + ": " + e.getMessage());
        }
    }

    /** The command line's STEP.NAME, then its NAME, then the workflow's. */
    private Optional<Setting> setting(String name) {
        return planner.settings
                .get(step.id(), name)
                .or(() -> Optional.ofNullable(step.settings().get(name)));
    }

    private String checked(Parameter<?> parameter, Setting setting) {
        String value = setting.value().strip();
        if (parameter.kind() == Parameter.Kind.TABLE && !TableParameter.isInline(value)) {
            value = TableParameter.read(setting.path(), planner.messages);
        } else if (parameter.kind() == Parameter.Kind.INTERVALS && domain() == Domain.DEPTH) {
            value = value.replaceAll(
                    "(?<=[\\d.])\\s*(?=,|$)", planner.data.depthUnit().unit().symbol());
        }
        JobCheck.checkValue(parameter, setting.withValue(value));
        return value;
    }

    private Optional<Source> bind(Port port) {
        Optional<Source> known = bound.get(port.name());
        if (known != null) {
            return known;
        }
        hostIsSpeaking = true;
        Optional<Source> found = search(port);
        hostIsSpeaking = false;
        bound.put(port.name(), found);
        return found;
    }

    private Optional<Source> search(Port port) {
        String name = port.name();
        boolean hasParameter = description.parameter(name).isPresent();
        Optional<Setting> named = namedSource(name, hasParameter);
        if (named.isPresent()) {
            if (given.containsKey(name)) {
                warn("The parameter " + name + " is not used, as the port " + name + " is bound.");
            }
            return Optional.of(resolve(port, named.get()));
        }
        if (given.containsKey(name) || port.need() == Port.Need.EXPLICIT) {
            return Optional.empty();
        }
        Set<String> unitsUsed = planner.units.snapshot();
        String unit = unitOf(port);
        Optional<Source> found = planner.data.find(port, unit, false);
        if (found.isPresent()) {
            return found;
        }
        planner.units.restore(unitsUsed);
        if (fallback(port).isEmpty() && (port.need() == Port.Need.REQUIRED || port.need() == Port.Need.OPTIONAL)) {
            found = planner.derive(port, deadEnds.computeIfAbsent(name, key -> new ArrayList<>()));
        }
        found = found.or(() -> planner.data.find(port, unit, true).map(source -> {
            unitOf(port);
            return source;
        }));
        if (found.isEmpty()) {
            planner.data.passedOver(port);
        }
        return found;
    }

    /** A bare --in leaves alone what a workflow has wired from step to step. --set gives a port a number, too. */
    private Optional<Setting> namedSource(String port, boolean hasParameter) {
        Optional<Setting> wired = Optional.ofNullable(step.inputs().get(port));
        return planner.inputs
                .forStep(step.id(), port)
                .or(() -> wired.filter(source -> JobCheck.looksLikeReference(source.value())))
                .or(() -> planner.inputs
                        .forAll(port)
                        .filter(source -> !source.value().startsWith(step.id() + ".")
                                || !JobCheck.looksLikeReference(source.value())))
                .or(() -> hasParameter ? Optional.empty() : setting(port))
                .or(() -> wired);
    }

    private Source resolve(Port port, Setting source) {
        OptionalDouble number = Numbers.parse(source.value());
        if (number.isEmpty()) {
            return planner.reference(port, source).orElseGet(() -> planner.data.named(port, source, unitOf(port)));
        }
        Unit portUnit = port.quantity().unit();
        String spelling = Objects.requireNonNullElse(unitOf(port), portUnit.symbol());
        UnitJudge.Evidence none = new UnitJudge.Evidence("", "", Double.NaN, false);
        double value = planner.judge.chosen(port, spelling, none).apply(number.getAsDouble());
        if (!port.quantity().physical().contains(value)) {
            throw source.error(port.name() + "=" + source.value() + " is refused: it must be "
                    + port.quantity().physical() + " " + portUnit + ". For another unit add --unit " + port.name()
                    + "=UNIT.");
        }
        if (value > 0 && !portUnit.equals(Unit.FRACTION)) {
            planner.judge.chosen(
                    port, spelling, new UnitJudge.Evidence("The constant", spelling, number.getAsDouble(), false));
        }
        return new Source.Constant(value, (Numbers.rounded(value, 7) + " " + portUnit).strip());
    }

    private @Nullable String unitOf(Port port) {
        return planner.units
                .get(step.id(), port.name())
                .or(() -> Optional.ofNullable(step.units().get(port.name())))
                .map(Setting::value)
                .orElse(null);
    }

    private Optional<Source> fallback(Port port) {
        return description
                .parameter(port.name())
                .flatMap(this::find)
                .map(value -> value instanceof DoubleSupplier supplier ? Double.valueOf(supplier.getAsDouble()) : value)
                .filter(Double.class::isInstance)
                .map(value -> new Source.Constant((Double) value, FROM_PARAMETER));
    }

    private String prefix() {
        return derived || planner.job.workflow().steps().size() > 1 ? step.id() + ": " : "";
    }

    @Override
    public <T> T get(Parameter<T> parameter) {
        return find(parameter)
                .or(() -> planner.data.standIn(parameter).map(parameter::parse))
                .orElseThrow(() -> new Unavailable(
                        step.id() + " needs a value for " + parameter.unit().label(parameter.name()) + ": "
                                + parameter.help() + ". Give --set " + parameter.name() + "=VALUE.",
                        description.parameters().stream()
                                .filter(other -> other.equals(parameter)
                                        || (find(other).isEmpty()
                                                && other.whenUnset().isEmpty()))
                                .map(other -> "--set " + other.name() + "=...")
                                .collect(Collectors.joining(" "))));
    }

    /** By name, so that calculators can share a reader of constants and still declare their own defaults. */
    @Override
    public <T> Optional<T> find(Parameter<T> parameter) {
        Parameter<?> declared = description
                .parameter(parameter.name())
                .orElseThrow(() -> new IllegalArgumentException(description.id() + " does not declare " + parameter));
        return Optional.ofNullable(given.get(parameter.name()))
                .or(declared::defaultValue)
                .map(parameter::parse);
    }

    @Override
    public boolean isSet(Parameter<?> parameter) {
        return given.containsKey(parameter.name());
    }

    @Override
    public boolean isBound(Port port) {
        return namedSource(
                        declared(port).name(),
                        description.parameter(port.name()).isPresent())
                .isPresent();
    }

    @Override
    public boolean has(Port port) {
        return bind(declared(port)).isPresent();
    }

    @Override
    public void require(Port port, String because) {
        if (!has(port) && fallback(port).isEmpty()) {
            List<String> ways = deadEnds.getOrDefault(port.name(), List.of());
            throw new Unavailable(
                    step.id() + " needs " + port.name() + " (" + port.quantity().title() + ")"
                            + (because.isEmpty() ? "" : " for " + because) + ", and found none"
                            + ways.stream().map(way -> "; " + way).collect(Collectors.joining()) + ".\n"
                            + planner.data.advice(port),
                    "--in " + port.name() + "=..."
                            + ways.stream().map(way -> " (" + way + ")").collect(Collectors.joining()));
        }
        required.add(port.name());
    }

    @Override
    public void allowGaps(Port port) {
        required.remove(port.name());
    }

    @Override
    public void ignore(Port port) {
        if (isBound(port)) {
            note(port.name() + " is bound, but these settings do not read it.");
            unitOf(port);
        }
        bound.put(port.name(), Optional.empty());
    }

    private Port declared(Port port) {
        return description
                .port(port.name())
                .orElseThrow(() -> new IllegalArgumentException(description.id() + " does not declare " + port.name()));
    }

    @Override
    public void narrowReach(Reach narrower) {
        reach = Collections.min(List.of(reach, narrower));
    }

    @Override
    public Domain domain() {
        return planner.data.domain();
    }

    @Override
    public Map<String, String> tags(Port port) {
        return bind(declared(port)).map(Source::tags).orElse(Map.of());
    }

    @Override
    public void tag(Output output, Map<String, String> facts) {
        tags.put(output.name(), Map.copyOf(facts));
    }

    @Override
    public void note(String text) {
        remarks.add(() -> planner.messages.note(prefix() + text));
    }

    @Override
    public void warn(String text) {
        remarks.add(() -> planner.messages.warn(prefix() + text));
    }
}
