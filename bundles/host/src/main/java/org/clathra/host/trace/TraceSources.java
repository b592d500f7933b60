package org.clathra.host.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.clathra.api.DepthUnit;
import org.clathra.api.Description;
import org.clathra.api.Domain;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Unit;
import org.clathra.host.Job;
import org.clathra.host.Setting;
import org.clathra.host.TraceJob;
import org.clathra.host.names.Conversion;
import org.clathra.host.names.UnitJudge;
import org.clathra.host.names.Vocabulary;
import org.clathra.host.plan.Registry;
import org.clathra.host.plan.Source;
import org.clathra.host.plan.Sources;
import org.jspecify.annotations.Nullable;

/** Offers each port that the plan reads an input, which another program will fill trace by trace. */
public final class TraceSources implements Sources {
    public final Vocabulary vocabulary;
    public final List<TraceJob.Input> inputs;

    private final Domain domain;
    private final DepthUnit depthUnit;
    private final boolean fixed;
    private final Set<String> without;
    private final UnitJudge judge;
    private final List<Description> steps;
    private final Map<Integer, Slot> slots = new HashMap<>();
    private final Map<String, Integer> asked = new HashMap<>();

    /** The slot of the axis itself, where that is depth. */
    public static final int AXIS = -1;

    private record Slot(Port port, String unit, Conversion conversion) {}

    public TraceSources(Job job, Registry registry, TraceJob.Supply supply, Vocabulary vocabulary, Messages messages) {
        domain = supply.domain();
        without = supply.without();
        Optional<List<TraceJob.Input>> known = supply.inputs();
        this.vocabulary = vocabulary;
        depthUnit = job.depthUnit().orElse(DepthUnit.METRE);
        fixed = known.isPresent();
        inputs = new ArrayList<>(known.orElse(List.of()));
        judge = new UnitJudge(vocabulary, messages);
        steps = job.workflow().steps().stream()
                .map(step -> registry.get(step.use().value()).description())
                .toList();
    }

    @Override
    public Domain domain() {
        return domain;
    }

    @Override
    public DepthUnit depthUnit() {
        return depthUnit;
    }

    @Override
    public Source named(Port port, Setting name, @Nullable String unit) {
        String key = name.value().equalsIgnoreCase("input") ? port.name() : port.name() + " " + name.value();
        return offer(port, key, unit).orElseThrow(() -> name.error(advice(port)));
    }

    @Override
    public Optional<Source> find(Port port, @Nullable String unit, boolean lastResort) {
        if (port.quantity().equals(Quantity.DEPTH) && domain == Domain.DEPTH) {
            return Optional.of(new Source.Data(AXIS, "the survey's depths", Map.of()));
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
                                && !port.quantity().equals(Quantity.DEPTH)));
    }

    private Optional<Source> offer(Port port, String key, @Nullable String chosen) {
        String unit = chosen == null ? port.quantity().unit().symbol() : chosen;
        TraceJob.Input input = new TraceJob.Input(key, new Unit(unit));
        if (!fixed && !inputs.contains(input)) {
            inputs.add(input);
        }
        int slot = inputs.indexOf(input);
        if (slot < 0) {
            return Optional.empty();
        }
        slots.put(
                slot,
                new Slot(port, unit, judge.chosen(port, unit, new UnitJudge.Evidence(key, unit, Double.NaN, false))));
        return Optional.of(new Source.Data(slot, key, Map.of()));
    }

    /** In the port's unit. With {@code check}, it warns if the values look wrong in the unit that was declared. */
    public double[] convert(int input, double[] samples, boolean check) {
        Slot slot = slots.get(input);
        if (slot != null && check) {
            judge.chosen(
                    slot.port(),
                    slot.unit(),
                    new UnitJudge.Evidence(
                            "The input " + inputs.get(input).name(),
                            slot.unit(),
                            UnitJudge.Evidence.medianOf(samples),
                            false));
        }
        return slot == null || slot.conversion().isIdentity()
                ? samples
                : slot.conversion().apply(samples);
    }

    @Override
    public List<String> passedOver(Port port) {
        return List.of();
    }

    @Override
    public String advice(Port port) {
        return "Write the script with --in " + port.name() + "=input to make it an input, or with --in " + port.name()
                + "=NUMBER.";
    }

    /** The user will fill it in before anything is computed. A step that the host might add gets none, and so is not added. */
    @Override
    public Optional<String> standIn(Parameter<?> parameter) {
        double middle = (parameter.bounds().min() + parameter.bounds().max()) / 2;
        boolean own =
                steps.stream().anyMatch(step -> step.parameter(parameter.name()).isPresent());
        return fixed || !own || parameter.kind() != Parameter.Kind.NUMBER
                ? Optional.empty()
                : Optional.of(Numbers.exact(
                        Double.isFinite(middle)
                                ? middle
                                : Math.min(
                                        parameter.bounds().highest(),
                                        Math.max(0, parameter.bounds().min()) + 1)));
    }
}
