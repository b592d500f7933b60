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

/** Puts a curve on depth with the others. */
@Component
public final class ShiftEdit implements Calculator {
    private static final Parameter<Double> DOWN =
            Parameter.number("by", Unit.METRE, Bounds.ANY, "How far down; a negative number moves it up");
    private static final Description DESCRIPTION = EditScope.describe(
                    "edit-shift",
                    "Shift in depth",
                    "Moves curves along the hole. What passes an end of the well is lost.")
            .parameters(EditScope.CURVES, DOWN, EditScope.SOME_DEPTHS, EditScope.OTHER_NAME)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        EditScope scope = EditScope.of(setup);
        double down = setup.get(DOWN);
        return LogEdit.asStep(
                (log, findings) -> scope.change(log, curve -> LogFilters.shifted(log.axis(), curve.values(), down)));
    }
}
