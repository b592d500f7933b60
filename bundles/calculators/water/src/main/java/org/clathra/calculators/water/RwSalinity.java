package org.clathra.calculators.water;

import org.clathra.api.Bounds;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Flag;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.physics.Seawater;
import org.osgi.service.component.annotations.Component;

/** Water resistivity from temperature and salinity: the usual way to get it. */
@Component
public final class RwSalinity implements Calculator {
    private static final Port TEMPERATURE = Port.required("temperature", Quantity.TEMPERATURE, "Formation temperature");
    private static final Port SALINITY_CURVE =
            Port.required("salinity", Quantity.SALINITY, "Salinity; without a curve, the parameter");
    private static final Port PORE_PRESSURE = Port.optional(
            "pore_pressure", Quantity.PORE_PRESSURE, "Pore pressure; leaving it out adds about 1 % per 10 MPa");
    private static final Parameter<Double> SALINITY = Parameter.number(
                    "salinity", Unit.PARTS_PER_THOUSAND, Bounds.inclusive(0.05, 300), "Salinity of the pore water")
            .byDefault(35);
    private static final Output RW = Output.usual("rw", Quantity.WATER_RESISTIVITY, "Water resistivity");

    private static final Description DESCRIPTION = Description.of("rw-salinity", "Water resistivity from salinity")
            .menu("Pore water")
            .help(
                    "Inverts the Practical Salinity Scale of 1978 for water of seawater's composition. Outside salinity 2 "
                            + "to 42 or -2 to 35 degC the result is extrapolated, in temperature by Arps's rule, and flagged.")
            .ports(TEMPERATURE, SALINITY_CURVE, PORE_PRESSURE)
            .parameters(SALINITY)
            .outputs(RW)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        if (!setup.has(SALINITY_CURVE) && !setup.isSet(SALINITY)) {
            setup.note("The pore water is taken as seawater, of salinity 35.");
        }
        boolean underPressure = setup.has(PORE_PRESSURE);
        return block -> {
            double[] temperature = block.input(TEMPERATURE);
            double[] salinity = block.input(SALINITY_CURVE);
            double[] pressure = block.input(PORE_PRESSURE);
            double[] rw = block.output(RW);
            Seawater water = new Seawater();
            for (int i = 0; i < rw.length; i++) {
                rw[i] = water.resistivity(temperature[i], salinity[i], underPressure ? pressure[i] : 0);
                if (rw[i] > 0 && !Seawater.isInRange(temperature[i], salinity[i])) {
                    block.flag(i, Flag.EXTRAPOLATED);
                }
            }
        };
    }
}
