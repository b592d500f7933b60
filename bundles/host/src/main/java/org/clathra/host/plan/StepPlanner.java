package org.clathra.host.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Reach;
import org.clathra.api.survey.Margin;
import org.clathra.api.survey.SurveySetup;
import org.clathra.host.job.Request;

/** Prepares one calculator. It answers from {@link StepSettings} and {@link PortBinder}, and keeps what the calculator asks for. */
final class StepPlanner implements SurveySetup {

    private final Planner planner;
    private final Request.Step step;
    private final Calculator calculator;
    private final Description description;
    private final boolean derived;
    private final StepSettings settings;
    private final PortBinder ports;

    private final Set<String> required = new HashSet<>();
    private final Set<String> mayHaveGaps = new HashSet<>();
    private final Map<String, Map<String, String>> tags = new HashMap<>();
    private final List<Runnable> remarks = new ArrayList<>();
    private Optional<Margin> margin = Optional.empty();
    private List<Port> windowPorts = List.of();
    private List<Output> surfaces = List.of();
    private boolean wholeSurfaces;
    private final Set<String> fitPorts = new HashSet<>();
    private Reach reach;
    private boolean needsOverburden;

    StepPlanner(Planner planner, Request.Step step, Calculator calculator, boolean derived) {
        this.planner = planner;
        this.step = step;
        this.calculator = calculator;
        this.description = calculator.description();
        this.derived = derived;
        this.reach = description.reach();
        settings = new StepSettings(planner, step, description);
        ports = new PortBinder(planner, step, description, derived, settings, this);
    }

    Step plan() {
        // A step that the host only tries may lack a parameter, and should find that out before it reads any data.
        Computation early = derived
                        && description.parameters().stream()
                                .anyMatch(parameter -> parameter.whenUnset().isEmpty())
                ? prepare()
                : null;
        description.ports().stream()
                .filter(port -> port.need() == Port.Need.REQUIRED)
                .forEach(port -> require(port, ""));
        required.removeAll(mayHaveGaps);
        Computation computation = early != null ? early : prepare();
        Map<String, Source> sources = new HashMap<>();
        for (Port port : description.ports()) {
            ports.bind(port).or(() -> ports.fallback(port)).ifPresent(source -> sources.put(port.name(), source));
        }
        Step planned = new Step(
                step.id(),
                description,
                computation,
                reach,
                derived,
                needsOverburden,
                sources,
                required,
                settings.given(),
                tags,
                surveyNeeds(sources));
        planned.inputs()
                .forEach((port, source) -> planner.remark(() -> planner.bindings.accept(
                        new Context.Binding(step.id(), port, source, prefix() + port + " = " + source.label()))));
        remarks.forEach(planner::remark);
        return planned;
    }

    /** A step that asks for nothing still gets what {@link org.clathra.api.Block#neighbours} promises. */
    private SurveyNeeds surveyNeeds(Map<String, Source> sources) {
        Predicate<Port> inWindow = port -> !surfaces.isEmpty()
                || (margin.isPresent()
                        ? windowPorts.contains(port)
                        : port.quantity().equals(Quantity.AMPLITUDE)
                                && sources.get(port.name()) instanceof Source.Data);
        return new SurveyNeeds(
                margin.orElse(surfaces.isEmpty() ? Margin.NEAREST : Margin.NONE),
                description.ports().stream().filter(inWindow).map(Port::name).collect(Collectors.toSet()),
                Set.copyOf(fitPorts),
                surfaces,
                wholeSurfaces);
    }

    private Computation prepare() {
        try {
            return calculator.prepare(this);
        } catch (InputException e) {
            throw ports.isSearching() || e instanceof MissingInput
                    ? e
                    : step.use().error(step.id() + ": ", e.message());
        } catch (Exception e) {
            throw PluginCall.failure(step.id(), e);
        }
    }

    private String prefix() {
        return derived || planner.job.steps().size() > 1 ? step.id() + ": " : "";
    }

    @Override
    public <T> T get(Parameter<T> parameter) {
        return settings.get(parameter);
    }

    @Override
    public <T> Optional<T> find(Parameter<T> parameter) {
        return settings.find(parameter);
    }

    @Override
    public boolean isBound(Port port) {
        return ports.isBound(declared(port));
    }

    @Override
    public void ignore(Port port) {
        ports.ignore(declared(port));
    }

    @Override
    public boolean isSet(Parameter<?> parameter) {
        return settings.given().containsKey(parameter.name());
    }

    @Override
    public boolean has(Port port) {
        return ports.bind(declared(port)).isPresent();
    }

    @Override
    public void require(Port port, String because) {
        ports.require(declared(port), because);
        required.add(port.name());
    }

    @Override
    public void allowGaps(Port port) {
        required.remove(port.name());
        mayHaveGaps.add(port.name());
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
    public void needOverburden() {
        needsOverburden = true;
    }

    @Override
    public void needWindow(Margin wanted, Port... read) {
        margin = Optional.of(wanted);
        windowPorts = Stream.of(read).map(this::declared).toList();
    }

    @Override
    public void readOnlyInFit(Port... ports) {
        Stream.of(ports).map(this::declared).map(Port::name).forEach(fitPorts::add);
    }

    @Override
    public void makeSurfaces(Output... outputs) {
        if (!planner.data.isSurvey()) {
            throw new InputException("it makes a surface, and so runs only on SEG-Y volumes.");
        }
        surfaces = List.of(outputs);
    }

    @Override
    public void needWholeSurfaces() {
        wholeSurfaces = true;
    }

    @Override
    public Domain domain() {
        return planner.data.domain();
    }

    @Override
    public Map<String, String> tags(Port port) {
        return ports.bind(declared(port)).map(Source::tags).orElse(Map.of());
    }

    @Override
    public void tag(Output output, Map<String, String> facts) {
        tags.put(output.name(), Map.copyOf(facts));
    }

    @Override
    public void note(String text) {
        note(Message.of(text));
    }

    @Override
    public void warn(String text) {
        warn(Message.of(text));
    }

    @Override
    public void note(Message message) {
        remarks.add(() -> planner.messages.note(Message.of(prefix(), message)));
    }

    @Override
    public void warn(Message message) {
        remarks.add(() -> planner.messages.warn(Message.of(prefix(), message)));
    }
}
