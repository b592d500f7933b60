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

/** Removes single wild readings, such as a sonic's cycle skips. */
@Component
public final class DespikeEdit implements Calculator {
    private static final Parameter<Double> LENGTH = Parameter.number(
                    "length",
                    Unit.METRE,
                    Bounds.inclusive(0.01, 30),
                    "Length of the window; spikes under half as long are found")
            .byDefault(2);
    private static final Parameter<Double> DEVIATIONS = Parameter.number(
                    "deviations",
                    Unit.NONE,
                    Bounds.inclusive(1, 100),
                    "How far a spike stands from the median, in robust standard deviations")
            .byDefault(4);
    private static final Description DESCRIPTION = EditScope.describe(
                    "edit-despike",
                    "Despike",
                    "Replaces each spike by the median around it (Hampel's filter). A thin bed of hydrate looks like a spike, so check what is removed.")
            .parameters(EditScope.CURVES, LENGTH, DEVIATIONS, EditScope.SOME_DEPTHS, EditScope.OTHER_NAME)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        EditScope scope = EditScope.of(setup);
        double length = setup.get(LENGTH);
        double deviations = setup.get(DEVIATIONS);
        return LogEdit.asStep((log, findings) -> {
            log.checkWindow(length);
            return scope.change(
                    log,
                    curve ->
                            log.filtered(curve, values -> LogFilters.despiked(log.axis(), values, length, deviations)));
        });
    }
}
