package org.clathra.calculators.saturation;

import org.clathra.api.Setup;
import org.clathra.calculators.common.SedimentConstants;
import org.clathra.physics.GrainPack;
import org.clathra.physics.RockModel;
import org.clathra.rocks.RockModelProvider;
import org.osgi.service.component.annotations.Component;

/** A grain pack with hydrate in its pore fluid. */
@Component
public final class PoreFillingProvider extends EffectiveMediumProvider implements RockModelProvider {
    @Override
    public String id() {
        return "pore-filling";
    }

    @Override
    public RockModel create(Setup setup) {
        return new GrainPack(SedimentConstants.read(setup), false);
    }
}
