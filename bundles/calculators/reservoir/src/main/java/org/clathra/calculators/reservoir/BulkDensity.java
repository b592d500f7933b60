package org.clathra.calculators.reservoir;

import java.util.Arrays;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Output;
import org.clathra.api.Quantity;
import org.clathra.api.Setup;
import org.clathra.calculators.common.DensityConstants;
import org.clathra.calculators.common.Ports;
import org.clathra.physics.Densities;
import org.osgi.service.component.annotations.Component;

/** Density from porosity, for a well that has cores but no density log. */
@Component
public final class BulkDensity implements Calculator {
    private static final Output RHOB = Output.of("rhob", Quantity.DENSITY, "Bulk density");

    private static final Description DESCRIPTION = Description.of("bulk-density", "Density from porosity")
            .menu("Reservoir")
            .help(
                    "The mass balance of grains and water. It gives the weight of the sediment where there is no density log.")
            .ports(Ports.PHI)
            .parameters(DensityConstants.MATRIX, DensityConstants.WATER)
            .outputs(RHOB)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        Densities densities = new Densities(
                setup.get(DensityConstants.WATER), Densities.MALLIK.hydrate(), setup.get(DensityConstants.MATRIX));
        return block -> {
            double[] phi = block.input(Ports.PHI);
            Arrays.setAll(block.output(RHOB), i -> densities.bulk(phi[i], 0));
        };
    }
}
