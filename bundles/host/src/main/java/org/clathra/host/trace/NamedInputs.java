package org.clathra.host.trace;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Remedy;
import org.clathra.api.Unit;
import org.clathra.formats.print.Suggestions;
import org.clathra.host.job.UserValue;
import org.clathra.host.plan.Context;
import org.clathra.host.plan.Plan;
import org.clathra.host.plan.Source;
import org.jspecify.annotations.Nullable;

/** The arrays that a program says it has. Each goes to the ports of its own name, and what they lack is derived. */
public final class NamedInputs extends SuppliedInputs {
    private final Context context;
    private final boolean hasAxis;

    /** An input with no unit is in that of its port. */
    public NamedInputs(Context context, Optional<Domain> axis, List<Input> inputs) {
        super(context, axis.orElse(Domain.DEPTH), inputs);
        this.context = context;
        hasAxis = axis.isPresent();
        if (names().stream().distinct().count() < inputs.size()) {
            throw new InputException(
                    "two inputs have one name: " + String.join(", ", names()) + ". Give each its own.");
        }
    }

    private List<String> names() {
        return inputs.stream()
                .map(input -> input.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    private Optional<Source> byName(String name, Port port, @Nullable String chosen) {
        int slot = names().indexOf(name.toLowerCase(Locale.ROOT));
        if (slot < 0) {
            return Optional.empty();
        }
        Unit own = inputs.get(slot).unit();
        return Optional.of(use(
                slot,
                port,
                chosen != null
                        ? chosen
                        : (own.equals(Unit.NONE) ? port.quantity().unit() : own).symbol()));
    }

    @Override
    public Source named(Port port, UserValue name, @Nullable String unit) {
        return byName(name.value(), port, unit)
                .orElseThrow(() -> name.error("there is no input '" + name.value() + "'. ", advice(port)));
    }

    @Override
    public Optional<Source> find(Port port, @Nullable String unit, boolean lastResort) {
        boolean isAxis = hasAxis && domain() == Domain.DEPTH && port.quantity().equals(Quantity.DEPTH);
        return byName(port.name(), port, unit)
                .or(() -> isAxis ? Optional.of(Source.Data.of(AXIS, "the depths")) : Optional.empty());
    }

    @Override
    public boolean offers(Port port) {
        return names().contains(port.name());
    }

    @Override
    public Message advice(Port port) {
        return Message.of(
                "The inputs are " + String.join(", ", names()) + "." + Suggestions.suggest(port.name(), names())
                        + " Use ",
                Remedy.port(port.name()),
                ".");
    }

    /** An array that nothing reads is a slip of the pen, or a result that is not what the caller thinks. */
    @Override
    void checkPlan(Plan plan, Set<Integer> read) {
        List<String> ports = context.registry().all().stream()
                .flatMap(calculator -> calculator.description().ports().stream())
                .map(Port::name)
                .toList();
        for (int slot = 0; slot < inputs.size(); slot++) {
            String name = names().get(slot);
            if (read.contains(slot)) {
                continue;
            }
            if (!ports.contains(name)) {
                throw new InputException("no calculator has a port '" + name + "'." + Suggestions.suggest(name, ports)
                        + " Name each input after its port.");
            }
            context.messages()
                    .warn("The input " + name + " is not read by "
                            + context.job().name() + " with these settings.");
        }
    }

    @Override
    boolean hasAxis() {
        return hasAxis;
    }
}
