package org.clathra.calculators.impedance;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.clathra.api.Bounds;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Reach;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.Tabulated;
import org.clathra.physics.Traces;
import org.clathra.physics.WeightedEquation;
import org.clathra.physics.signal.Curves;
import org.osgi.service.component.annotations.Component;

/** An inversion's trend from a velocity cube: the usual way to get it without a well. */
@Component
public final class ImpedanceTrend implements Calculator {
    private static final Port RHOB =
            Port.optional("rhob", Quantity.DENSITY, "Bulk density; without it, from Vp by the weighted equation");
    private static final Parameter<Double> SMOOTHING = Parameter.number(
                    "smoothing",
                    Unit.MILLISECOND,
                    Bounds.inclusive(0, 1000),
                    "The deviation of a Gaussian mean; m on data in depth")
            .byDefault(25);
    private static final Output TREND = Output.usual("trend", Quantity.IMPEDANCE, "Smooth acoustic impedance");

    private static final Description DESCRIPTION = Description.of("impedance-trend", "Impedance trend from velocity")
            .menu("Impedance")
            .help("Multiplies an interval velocity by density and smooths it. Without a density it takes that of "
                    + "water-bearing sediment of the same velocity, which is too high where there is hydrate.")
            .reach(Reach.TRACE)
            .ports(Ports.VP, RHOB)
            .parameters(SMOOTHING)
            .outputs(TREND)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        double smoothing = setup.get(SMOOTHING);
        boolean hasDensity = setup.has(RHOB);
        WeightedEquation rock = WeightedEquation.MALLIK;
        // From a porosity of 0.7, beyond which velocity hardly changes, down to none.
        double[] porosities = Curves.of(71, i -> 0.7 - 0.01 * i);
        Tabulated density = new Tabulated(
                Curves.map(porosities, phi -> PortCurves.METRES_PER_KM / rock.pSlowness(phi, 0)),
                Curves.map(porosities, phi -> rock.densities().bulk(phi, 0)));
        DoubleUnaryOperator inTable = vp -> Math.max(density.x()[0], Math.min(density.x()[porosities.length - 1], vp));
        return block -> {
            double[] vp = block.input(Ports.VP);
            double[] rhob = block.input(RHOB);
            double[] axis = block.axis();
            double[] logarithms = Curves.of(
                    vp.length,
                    i -> Math.log(
                            vp[i] * (hasDensity ? rhob[i] : density.applyAsDouble(inTable.applyAsDouble(vp[i])))));
            double[] smooth = Traces.smooth(
                    logarithms,
                    axis.length < 2 ? 0 : smoothing * (axis.length - 1) / (axis[axis.length - 1] - axis[0]));
            Arrays.setAll(block.output(TREND), i -> Math.exp(smooth[i]));
        };
    }
}
