package org.clathra.host.plan;

import java.util.Map;
import org.clathra.api.Output;

/** Where a port's samples come from. */
public sealed interface Source {
    /** In words, for the user. */
    String label();

    default Map<String, String> tags() {
        return Map.of();
    }

    /** One number, in the port's unit. */
    record Constant(double value, String label) implements Source {}

    /** A curve or a volume; {@link Sources} knows it by its slot. */
    record Data(int slot, String label, Map<String, String> tags) implements Source {}

    /** An output of the step at this index of the plan. */
    record Computed(int step, Output output, String label, Map<String, String> tags) implements Source {}
}
