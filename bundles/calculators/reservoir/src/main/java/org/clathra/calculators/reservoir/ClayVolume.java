package org.clathra.calculators.reservoir;

import java.io.Serializable;
import java.util.List;
import org.clathra.api.Block;
import org.clathra.api.Bounds;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Findings;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Reach;
import org.clathra.api.Remedy;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.api.report.Value;
import org.clathra.calculators.common.PortCurves;
import org.clathra.physics.GammaRay;
import org.clathra.physics.Statistics;
import org.osgi.service.component.annotations.Component;

/** Clay from gamma ray: the usual way to get it. */
@Component
public final class ClayVolume implements Calculator {
    private static final Port GR = Port.required("gr", Quantity.GAMMA_RAY, "Gamma ray");
    private static final Parameter<Double> CLEAN = Parameter.number(
                    "gr-clean", Unit.API, Bounds.NOT_NEGATIVE, "Gamma ray of clean sand")
            .otherwise("the 5th percentile");
    private static final Parameter<Double> CLAY = Parameter.number(
                    "gr-clay", Unit.API, Bounds.POSITIVE, "Gamma ray of pure clay")
            .otherwise("the 95th percentile");
    private static final Output VCLAY = Output.usual("vclay", Quantity.CLAY_FRACTION, "Clay fraction");

    private static final Description DESCRIPTION = Description.of("clay-volume", "Clay from gamma ray")
            .menu("Reservoir")
            .help(
                    "Scales gamma ray linearly between a clean and a clay reading. The percentiles assume that the interval "
                            + "holds both clean sand and pure clay; in a well that is all mud, give the two readings.")
            .reach(Reach.FIT)
            .ports(GR)
            .parameters(CLEAN, CLAY)
            .outputs(VCLAY)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        Readings readings = new Readings(
                setup.find(CLEAN).orElse(Double.NaN), setup.find(CLAY).orElse(Double.NaN));
        if (setup.isSet(CLEAN) && setup.isSet(CLAY)) {
            setup.narrowReach(Reach.SAMPLE);
            return readings.checked();
        }
        return readings;
    }

    private record Readings(double clean, double clay) implements Computation, Serializable {
        Readings checked() {
            if (!(clay > clean)) {
                throw new InputException(Message.of(
                        "the clay reading (" + Numbers.rounded(clay, 4) + ") must exceed the clean one ("
                                + Numbers.rounded(clean, 4) + "). Use ",
                        Remedy.parameter(CLEAN.name()),
                        " and ",
                        Remedy.parameter(CLAY.name()),
                        "."));
            }
            return this;
        }

        @Override
        public Computation fit(List<Block> data, Findings findings) {
            double[] gr = PortCurves.join(data, block -> block.input(GR));
            Readings fitted = new Readings(
                            Double.isNaN(clean) ? Statistics.percentile(gr, 5) : clean,
                            Double.isNaN(clay) ? Statistics.percentile(gr, 95) : clay)
                    .checked();
            findings.add(new Value("gr_clean", fitted.clean, Unit.API, "Gamma ray of clean sand"));
            findings.add(new Value("gr_clay", fitted.clay, Unit.API, "Gamma ray of clay"));
            findings.fitted(CLEAN, fitted.clean);
            findings.fitted(CLAY, fitted.clay);
            return fitted;
        }

        @Override
        public void compute(Block block) {
            double[] gr = block.input(GR);
            double[] vclay = block.output(VCLAY);
            for (int i = 0; i < gr.length; i++) {
                vclay[i] = GammaRay.clayFraction(gr[i], clean, clay);
            }
        }
    }
}
