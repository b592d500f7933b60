package org.clathra.host.edit;

import org.clathra.api.Bounds;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Parameter;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.physics.logs.LogFilters;
import org.osgi.service.component.annotations.Component;

/** Brings a sharp log to the resolution of the others. */
@Component
public final class SmoothEdit implements Calculator {
    private static final Parameter<Double> LENGTH = Parameter.number(
                    "length", Unit.METRE, Bounds.inclusive(0.01, 1000), "Length of the window")
            .byDefault(1.5);
    private static final Description DESCRIPTION = EditScope.describe(
                    "edit-smooth",
                    "Smooth",
                    "Takes a running mean, which for resistivity is that of its logarithm. Gaps stay gaps.")
            .parameters(EditScope.CURVES, LENGTH, EditScope.SOME_DEPTHS, EditScope.OTHER_NAME)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        EditScope scope = EditScope.of(setup);
        double length = setup.get(LENGTH);
        return LogEdit.asStep((log, findings) -> {
            log.checkWindow(length);
            return scope.change(
                    log, curve -> log.filtered(curve, values -> LogFilters.smoothed(log.axis(), values, length)));
        });
    }
}
