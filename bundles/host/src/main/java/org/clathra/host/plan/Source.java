package org.clathra.host.plan;

import java.util.List;
import java.util.Map;
import org.clathra.api.Output;

/** Where a port's samples come from. */
public sealed interface Source {
    /** That of the curve, the file or the output; or the number. */
    String name();

    /** The name, with the unit and whatever was done to the data. */
    default String description() {
        return name();
    }

    /** The curves that could also have served. */
    default List<String> passedOver() {
        return List.of();
    }

    /** All of that, for the user. */
    default String label() {
        return description() + (passedOver().isEmpty() ? "" : "; passed over " + String.join(", ", passedOver()));
    }

    default Map<String, String> tags() {
        return Map.of();
    }

    /** One number, in the port's unit; perhaps the value of the parameter that has the port's name. */
    record Constant(double value, String name, boolean fromParameter) implements Source {}

    /** A curve, a volume or a supplied array; {@link Sources} knows it by its slot. */
    record Data(int slot, String name, String description, List<String> passedOver, Map<String, String> tags)
            implements Source {
        public static Data of(int slot, String name) {
            return new Data(slot, name, name, List.of(), Map.of());
        }
    }

    /** An output of the step at this index of the plan. */
    record Computed(int step, Output output, String name, List<String> passedOver, Map<String, String> tags)
            implements Source {}
}
