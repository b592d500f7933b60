package org.clathra.rocks;

import java.util.List;
import org.clathra.api.Parameter;
import org.clathra.api.Setup;
import org.clathra.physics.RockModel;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A rock model as a service. Each one that is installed becomes a choice of the parameter {@code model}, in every
 * calculator that has it. It holds no state.
 */
@ConsumerType
public interface RockModelProvider {
    /** What users type, in lower case; it must never change. */
    String id();

    /** Its constants, which the calculators add to their own. A name that is in use there must keep its unit and default. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /** Whether it reads the clay fraction. If not, that is 0. */
    default boolean usesClay() {
        return false;
    }

    /** Whether it needs the effective pressure. If not, that is NaN. */
    default boolean usesPressure() {
        return false;
    }

    /**
     * Reads the constants of one run. The model works in km/s, and its Vp must rise with saturation to be inverted.
     *
     * @throws InputException if the constants contradict each other
     */
    RockModel create(Setup setup);
}
