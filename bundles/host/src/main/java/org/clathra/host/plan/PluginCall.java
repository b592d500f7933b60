package org.clathra.host.plan;

import java.util.function.Supplier;
import org.clathra.api.InputException;
import org.clathra.api.Message;

/** Calls a calculator's code, and names the step in whatever comes out of it. */
public final class PluginCall {
    private PluginCall() {}

    public static <T> T of(String step, Supplier<T> call) {
        try {
            return call.get();
        } catch (Exception e) {
            throw failure(step, e);
        }
    }

    /** Kotlin and Scala throw checked exceptions that nothing declares, and so that no caller would catch. */
    public static RuntimeException failure(String step, Exception thrown) {
        if (thrown instanceof InputException refusal) {
            return new InputException(Message.of(step, ": ", refusal.message()), refusal);
        }
        return thrown instanceof RuntimeException unchecked
                ? unchecked
                : new IllegalStateException(step + " failed: " + thrown, thrown);
    }
}
