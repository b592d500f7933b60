package org.clathra.host.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Port;
import org.clathra.api.Unit;
import org.clathra.formats.missing.MissingValues;
import org.clathra.host.chain.Feed;
import org.clathra.host.job.UserValue;
import org.clathra.host.names.Conversion;
import org.clathra.host.names.UnitResolver;
import org.clathra.host.plan.Context;
import org.clathra.host.plan.Plan;
import org.clathra.host.plan.Source;
import org.clathra.host.plan.Sources;
import org.clathra.physics.signal.Curves;

/** The arrays that another program fills, as the planner sees them. Each has a slot, which is its place in {@link #inputs}. */
public abstract sealed class SuppliedInputs implements Sources permits OfferedInputs, NamedInputs {
    /** The slot of the axis itself, where that is depth. */
    static final int AXIS = -1;

    final List<Input> inputs;
    final UnitResolver units;
    private final Domain domain;
    private final DepthUnit depthUnit;
    private final Map<Integer, Use> uses = new HashMap<>();

    /** One of the arrays. */
    public record Input(String name, Unit unit) {}

    private record Use(Port port, String unit, Conversion conversion) {}

    SuppliedInputs(Context context, Domain domain, List<Input> inputs) {
        this.domain = domain;
        this.inputs = new ArrayList<>(inputs);
        depthUnit = context.job().depthUnit().orElse(DepthUnit.METRE);
        units = new UnitResolver(context.mnemonics(), context.messages());
        UserValue ofDepth = context.job().units().get("depth");
        if (ofDepth != null
                && domain == Domain.DEPTH
                && !ofDepth.value().equals("m")
                && !context.job().inputs().containsKey("depth")
                && inputs.stream().noneMatch(input -> input.name().startsWith("depth"))) {
            throw ofDepth.error(
                    "the positions of supplied traces are in m, not " + ofDepth.value() + ". Convert them.");
        }
    }

    /** Lets a port read an array that is in this unit. */
    final Source use(int slot, Port port, String unit) {
        String name = inputs.get(slot).name();
        uses.put(
                slot,
                new Use(
                        port,
                        unit,
                        units.chosen(port, unit, new UnitResolver.Evidence(name, unit, Double.NaN, false))));
        return Source.Data.of(slot, name);
    }

    /** Warns if the values look wrong in the unit that was declared. */
    final void check(int slot, double[] given) {
        Use use = uses.get(slot);
        if (use != null) {
            double[] samples = Curves.map(given, value -> MissingValues.isHuge(value) ? Double.NaN : value);
            units.chosen(
                    use.port(),
                    use.unit(),
                    new UnitResolver.Evidence(
                            "The input " + inputs.get(slot).name(),
                            use.unit(),
                            UnitResolver.Evidence.medianOf(samples, use.port()),
                            false));
        }
    }

    /** Fills an array with the samples from an index on, in the port's unit. */
    final void convert(int slot, double[] given, int from, double[] samples) {
        for (int i = 0; i < samples.length; i++) {
            samples[i] = MissingValues.isHuge(given[from + i]) ? Double.NaN : given[from + i];
        }
        Use use = uses.get(slot);
        for (int i = 0; use != null && !use.conversion().isIdentity() && i < samples.length; i++) {
            samples[i] = use.conversion().apply(samples[i]);
        }
    }

    /** An empty feed for each slot. */
    final List<Feed> newFeeds(int samples) {
        return inputs.stream().map(input -> new Feed(new double[samples], null)).toList();
    }

    /** Refuses an array that has not so many values. */
    final void checkLength(int slot, double[] given, int samples) {
        if (given.length != samples) {
            throw new InputException(inputs.get(slot).name() + " has " + given.length + " values, where there are "
                    + samples + " samples. Give every input one value for each, with NaN where it is missing.");
        }
    }

    /** Called once the plan is made, with the slots that it reads. */
    void checkPlan(Plan plan, Set<Integer> read) {}

    /** Refuses to compute a plan that was made only to be described. */
    void checkComputable() {}

    boolean hasAxis() {
        return true;
    }

    @Override
    public final Domain domain() {
        return domain;
    }

    @Override
    public final DepthUnit depthUnit() {
        return depthUnit;
    }

    @Override
    public final List<String> passedOver(Port port) {
        return List.of();
    }
}
