package org.clathra.host.edit;

import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Setup;
import org.clathra.physics.signal.Curves;
import org.osgi.service.component.annotations.Component;

/** Removes readings that cannot be trusted. */
@Component
public final class BlankEdit implements Calculator {
    private static final Description DESCRIPTION = EditScope.describe(
                    "edit-blank",
                    "Blank an interval",
                    "Makes curves missing over some depths, such as bad hole or casing.")
            .parameters(EditScope.CURVES, EditScope.DEPTHS, EditScope.OTHER_NAME)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        EditScope scope =
                new EditScope(setup.get(EditScope.CURVES), setup.get(EditScope.DEPTHS), setup.find(EditScope.NAME));
        return LogEdit.asStep((log, findings) -> scope.change(log, curve -> Curves.where(curve.values(), i -> false)));
    }
}
