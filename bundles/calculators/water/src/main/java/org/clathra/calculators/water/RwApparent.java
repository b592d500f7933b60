package org.clathra.calculators.water;

import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Output;
import org.clathra.api.Quantity;
import org.clathra.api.Setup;
import org.clathra.calculators.common.ArchieConstants;
import org.clathra.calculators.common.BorrowedConstants;
import org.clathra.calculators.common.Ports;
import org.clathra.physics.Archie;
import org.osgi.service.component.annotations.Component;

/** The Rw that would explain the resistivity if there were no hydrate. */
@Component
public final class RwApparent implements Calculator {
    private static final Output RW = Output.of("rw", Quantity.WATER_RESISTIVITY, "Apparent water resistivity, Rwa");

    private static final Description DESCRIPTION = Description.of("rw-apparent", "Apparent water resistivity")
            .menu("Pore water")
            .help("Rwa = Rt phi^m / a. It equals Rw in clean, water-bearing sediment, and is higher wherever there is "
                    + "hydrate or gas, so read Rw from its lower envelope.")
            .ports(Ports.RT, Ports.PHI)
            .parameters(ArchieConstants.A, ArchieConstants.M)
            .outputs(RW)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        BorrowedConstants.note(setup, DESCRIPTION.parameters());
        // With no hydrate the saturation exponent drops out.
        Archie archie = new Archie(setup.get(ArchieConstants.A), setup.get(ArchieConstants.M), 1);
        return block -> {
            double[] rt = block.input(Ports.RT);
            double[] phi = block.input(Ports.PHI);
            double[] rw = block.output(RW);
            for (int i = 0; i < rw.length; i++) {
                rw[i] = archie.waterResistivity(rt[i], phi[i], 0);
            }
        };
    }
}
