package org.clathra.calculators.saturation;

import org.clathra.api.Setup;
import org.clathra.calculators.common.SedimentConstants;
import org.clathra.physics.Bgtl;
import org.clathra.physics.RockModel;
import org.clathra.rocks.RockModelProvider;
import org.osgi.service.component.annotations.Component;

/** Lee's modified Biot-Gassmann theory. */
@Component
public final class BgtlProvider extends EffectiveMediumProvider implements RockModelProvider {
    @Override
    public String id() {
        return "bgtl";
    }

    @Override
    public RockModel create(Setup setup) {
        return new Bgtl(SedimentConstants.read(setup));
    }
}
