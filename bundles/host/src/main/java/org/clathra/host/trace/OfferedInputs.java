package org.clathra.host.trace;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.clathra.api.Description;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Remedy;
import org.clathra.api.Unit;
import org.clathra.host.job.UserValue;
import org.clathra.host.plan.Context;
import org.clathra.host.plan.Registry;
import org.clathra.host.plan.Source;
import org.jspecify.annotations.Nullable;

/** Offers each port that the plan reads an input, which another program will fill trace by trace. */
public final class OfferedInputs extends SuppliedInputs {
    private final boolean fixed;
    private final Set<String> without;
    private final List<Description> steps;
    private final Map<String, Integer> asked = new HashMap<>();
    private final Set<String> stoodIn = new LinkedHashSet<>();

    /**
     * Starts with no inputs, or with those of an earlier plan, to keep to.
     *
     * @param without the ports for which the other program has nothing
     */
    public OfferedInputs(Context context, Domain domain, Set<String> without, Optional<List<Input>> known) {
        super(context, domain, known.orElse(List.of()));
        this.without = without;
        fixed = known.isPresent();
        Registry registry = context.registry();
        steps = context.job().steps().stream()
                .map(step -> registry.get(step.use().value()).description())
                .toList();
    }

    @Override
    public Source named(Port port, UserValue name, @Nullable String unit) {
        String key = name.value().equalsIgnoreCase("input") ? port.name() : port.name() + " " + name.value();
        return offer(port, key, unit).orElseThrow(() -> name.error(advice(port)));
    }

    @Override
    public Optional<Source> find(Port port, @Nullable String unit, boolean lastResort) {
        // A script that was written for time asks for a volume of depths, which then holds in a depth survey too.
        boolean supplied =
                fixed && inputs.stream().anyMatch(input -> input.name().equals(port.name()));
        if (port.quantity().equals(Quantity.DEPTH) && domain() == Domain.DEPTH && !supplied) {
            return Optional.of(Source.Data.of(AXIS, "the survey's depths"));
        }
        boolean computed = steps.stream()
                .filter(step -> !step.ports().contains(port))
                .flatMap(step -> step.outputs().stream())
                .anyMatch(output -> output.usual() && output.quantity().equals(port.quantity()));
        boolean hasParameter = steps.stream()
                .anyMatch(step -> step.ports().contains(port)
                        && step.parameter(port.name())
                                .flatMap(Parameter::defaultValue)
                                .isPresent());
        if (lastResort || computed || hasParameter || !isWorthAsking(port)) {
            return Optional.empty();
        }
        // Two steps' Vp is one volume, but their stacks and trends are the near and the far.
        int count =
                port.quantity().equals(Quantity.AMPLITUDE) || port.quantity().equals(Quantity.IMPEDANCE)
                        ? asked.merge(port.name(), 1, Integer::sum)
                        : 1;
        return offer(port, count == 1 ? port.name() : port.name() + " " + count, unit);
    }

    /** The other program insists on a volume for every input, so none is asked for that serves only as a reference. */
    private boolean isWorthAsking(Port port) {
        boolean reference = steps.stream()
                .anyMatch(step -> step.ports().contains(port)
                        && step.output(port.name()).isPresent()
                        && port.quantity().equals(step.outputs().get(0).quantity()));
        return !without.contains(port.name())
                && (port.need() == Port.Need.REQUIRED
                        || (port.need() == Port.Need.OPTIONAL
                                && !reference
                                && !port.quantity().equals(Quantity.DEPTH)
                                && !port.quantity().equals(Quantity.STABILITY_PROBABILITY)));
    }

    private Optional<Source> offer(Port port, String key, @Nullable String chosen) {
        String unit = chosen == null ? port.quantity().unit().symbol() : chosen;
        Input input = new Input(key, new Unit(unit));
        if (!fixed && !inputs.contains(input)) {
            inputs.add(input);
        }
        int slot = inputs.indexOf(input);
        return slot < 0 ? Optional.empty() : Optional.of(use(slot, port, unit));
    }

    @Override
    public Message advice(Port port) {
        return Message.of(
                "Make it an input with ",
                Remedy.port(port.name(), "input"),
                ", or fix it with ",
                Remedy.port(port.name(), "NUMBER"),
                ".");
    }

    @Override
    void checkComputable() {
        if (!stoodIn.isEmpty()) {
            throw new InputException(Message.of(
                    "the job lacks a value for " + String.join(", ", stoodIn) + ". Use ",
                    Message.join(
                            " and ", stoodIn.stream().map(Remedy::parameter).toList()),
                    "."));
        }
    }

    /** The user will fill it in before anything is computed. A step that the host might add gets none, and so is not added. */
    @Override
    public Optional<String> standIn(Parameter<?> parameter) {
        double middle = (parameter.bounds().min() + parameter.bounds().max()) / 2;
        boolean own =
                steps.stream().anyMatch(step -> step.parameter(parameter.name()).isPresent());
        if (fixed || !own || parameter.kind() != Parameter.Kind.NUMBER) {
            return Optional.empty();
        }
        stoodIn.add(parameter.name());
        return Optional.of(Numbers.exact(
                Double.isFinite(middle)
                        ? middle
                        : Math.min(
                                parameter.bounds().highest(),
                                Math.max(0, parameter.bounds().min()) + 1)));
    }
}
