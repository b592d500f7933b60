package org.clathra.host;

import java.util.List;
import org.clathra.api.Bounds;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Domain;
import org.clathra.api.Interval;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Reach;
import org.clathra.api.Setup;
import org.clathra.api.Unit;

/** A calculator with the ports x and, optionally, y, whose work a test supplies. */
record Probe(String id, Reach reach, Computation computation) implements Calculator {
    static final Port X = Port.required("x", Quantity.POROSITY, "");
    static final Port Y = Port.ifLogged("y", Quantity.P_VELOCITY, "");
    static final Output OUT = Output.of("out", Quantity.NUMBER, "");
    static final Parameter<Double> GAIN =
            Parameter.number("gain", Unit.NONE, Bounds.POSITIVE, "").byDefault(1);
    static final Parameter<Boolean> FAST = Parameter.toggle("fast", "");
    static final Parameter<Domain> KIND =
            Parameter.choice("kind", Domain.class, "").byDefault("depth");
    static final Parameter<List<Interval>> ZONES =
            Parameter.intervals("zones", "").otherwise("none");
    static final Computation COPY = block -> System.arraycopy(block.input(X), 0, block.output(OUT), 0, block.size());

    static Host host(Reach reach, Computation computation) {
        Host host = new Host();
        host.add(new Probe("probe", reach, computation));
        return host;
    }

    @Override
    public Description description() {
        return Description.of(id, id)
                .reach(reach)
                .ports(X, Y)
                .parameters(GAIN, FAST, KIND, ZONES)
                .outputs(OUT)
                .build();
    }

    @Override
    public Computation prepare(Setup setup) {
        return computation;
    }
}
