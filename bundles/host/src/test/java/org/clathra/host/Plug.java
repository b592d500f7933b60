package org.clathra.host;

import java.util.function.Function;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Output;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Setup;

/** A calculator whose description and work a test supplies. */
record Plug(Description description, Function<Setup, Computation> work) implements Calculator {
    static final Port X = Port.required("x", Quantity.NUMBER, "");
    static final Output OUT = Output.of("out", Quantity.NUMBER, "");

    /** Its output is its input. */
    static final Plug COPY = new Plug(
            Description.of("copy", "Copy").ports(X).outputs(OUT).build(),
            setup -> block -> System.arraycopy(block.input(X), 0, block.output(OUT), 0, block.size()));

    @Override
    public Computation prepare(Setup setup) {
        return work.apply(setup);
    }
}
