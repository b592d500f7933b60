package org.clathra.host.plan;

import java.util.function.Consumer;
import org.clathra.api.Messages;
import org.clathra.host.job.Request;
import org.clathra.host.names.Mnemonics;
import org.clathra.host.well.LogReading;

/**
 * What every part of a run needs.
 *
 * @param bindings hears of the source that each port was given
 */
public record Context(
        Request job, Registry registry, LogReading reading, Messages messages, Consumer<Context.Binding> bindings) {
    /** The note says the same to the user. */
    public record Binding(String step, String port, Source source, String note) {}

    public Context with(Request other) {
        return new Context(other, registry, reading, messages, bindings);
    }

    /** For a run beside the user's own, whose remarks would repeat or confuse that one's. */
    public Context quiet() {
        Messages unheard = new Messages() {
            @Override
            public void note(String text) {}

            @Override
            public void warn(String text) {}
        };
        return new Context(job, registry, reading, unheard, binding -> {});
    }

    public Mnemonics mnemonics() {
        return reading.mnemonics();
    }
}
