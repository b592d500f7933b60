package org.clathra.calculators.common;

import org.clathra.api.Bounds;
import org.clathra.api.Parameter;
import org.clathra.api.Unit;

/** How hydrate is counted as gas. */
public final class Gas {
    public static final Unit PER_AREA = new Unit("m3/m2");
    public static final Parameter<Double> EXPANSION = Parameter.number(
                    "expansion",
                    Unit.NONE,
                    Bounds.inclusive(50, 200),
                    "Volumes of gas at standard conditions from one of hydrate")
            .byDefault(164)
            .advanced();

    private Gas() {}
}
