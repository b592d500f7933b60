package org.clathra.calculators.sonic;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clathra.api.Block;
import org.clathra.api.Bounds;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Findings;
import org.clathra.api.InputException;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Reach;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.api.report.Value;
import org.clathra.calculators.common.ArchieConstants;
import org.clathra.calculators.common.BorrowedConstants;
import org.clathra.calculators.common.DensityConstants;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.WeightedConstants;
import org.clathra.calculators.sonic.SonicModel.Method;
import org.clathra.physics.PowerLaw;
import org.clathra.physics.SonicFromResistivity;
import org.clathra.physics.Statistics;
import org.clathra.physics.WeightedEquation;
import org.clathra.physics.signal.Curves;
import org.osgi.service.component.annotations.Component;

/** A sonic log from resistivity, for wells that lack one or where it failed. */
@Component
public final class SyntheticSonic implements Calculator {
    /** In m/s, of cold seawater. */
    private static final double WATER_VELOCITY = 1470;

    private static final Bounds UNCONSOLIDATION = Bounds.inclusive(0.5, 5);
    private static final Parameter<Method> METHOD = Parameter.choice(
                    "method",
                    Method.class,
                    "The -sh methods and weighted-equation need phi; least-squares needs vp, and kim vp or kim-points")
            .byDefault("mtae1");
    private static final Parameter<Boolean> FILL_GAPS =
            Parameter.toggle("fill-gaps", "Keep the measured sonic, and predict only where it is missing");
    private static final Parameter<Double> ALPHA = Parameter.number(
                    "unconsolidation-alpha", Unit.NONE, UNCONSOLIDATION, "The constant of mtae1")
            .byDefault(1.3);
    private static final Parameter<Double> BETA = Parameter.number(
                    "unconsolidation-beta", Unit.NONE, UNCONSOLIDATION, "The constant of mtae2")
            .byDefault(1.68);
    private static final Parameter<Double> MATCH_POROSITY = Parameter.number(
                    "match-porosity",
                    Unit.FRACTION,
                    Bounds.inclusive(0.02, 0.95),
                    "Derive both constants at this porosity")
            .otherwise("the constants as given");
    private static final Parameter<Double> MATCH_VELOCITY = Parameter.number(
                    "match-velocity",
                    Unit.METRE_PER_SECOND,
                    Bounds.inclusive(1000, 6000),
                    "Vp of water-bearing sediment at match-porosity")
            .otherwise("from the weighted equation");
    private static final Parameter<Double> CONSTANT_ERROR = Parameter.number(
                    "unconsolidation-error",
                    Unit.NONE,
                    Bounds.inclusive(0, 2),
                    "How wrong the constant may be, for vp_error")
            .byDefault(0.1)
            .advanced();
    private static final List<Parameter<Double>> CURVE = Stream.of("p", "q", "r")
            .map(letter -> Parameter.number(
                            "fit-" + letter,
                            Unit.NONE,
                            Bounds.ANY,
                            letter + " of least-squares: slowness in s/km = p Rt^q + r")
                    .otherwise("fitted")
                    .advanced())
            .toList();

    private static final Parameter<PowerLaw> KIM_POINTS = Parameter.text(
                    "kim-points",
                    Unit.NONE,
                    "RT:VP,RT:VP,RT:VP, in ohm.m and m/s",
                    KimPoints::parse,
                    "The three pairs through which the curve of kim runs")
            .otherwise("typical ones of the measured logs");

    static final Output VP = Output.of("vp", Quantity.P_VELOCITY, "P velocity");
    private static final Output ERROR = Output.of(
            "vp_error", Quantity.NUMBER, "Relative error from that of the unconsolidation constant (mtae methods)");
    private static final Output PREDICTED =
            Output.of("predicted", Quantity.INDICATOR, "1 where vp is predicted, 0 where it is measured");

    private static final Description DESCRIPTION = Description.of("synthetic-sonic", "Sonic log from resistivity")
            .menu("Velocity")
            .help(
                    "Predicts Vp from resistivity through Archie's law and a time average softened for loose sediment (Lee, "
                            + "synthetic acoustic logs). Where a measured sonic exists, the report ranks all the methods against it.")
            .reach(Reach.FIT)
            .ports(Ports.RT, SonicModel.PHI, SonicModel.VP, ArchieConstants.RW_CURVE, SonicModel.DEPTH)
            .parameters(METHOD, FILL_GAPS, ALPHA, BETA, MATCH_POROSITY, MATCH_VELOCITY, CONSTANT_ERROR)
            .parameters(ArchieConstants.RW, ArchieConstants.A.byDefault(1.02), ArchieConstants.M, ArchieConstants.N)
            .parameters(
                    WeightedConstants.WEIGHT,
                    WeightedConstants.WATER,
                    WeightedConstants.HYDRATE,
                    WeightedConstants.MATRIX.byDefault(0.2024))
            .parameters(DensityConstants.WATER.advanced(), DensityConstants.HYDRATE, DensityConstants.MATRIX.advanced())
            .parameters(CURVE)
            .parameters(KIM_POINTS)
            .outputs(VP, ERROR, PREDICTED)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        Method method = setup.get(METHOD);
        String because = "method=" + Parameter.spell(method);
        double[] curve = CURVE.stream()
                .mapToDouble(parameter -> setup.find(parameter).orElse(Double.NaN))
                .toArray();
        long given = CURVE.stream().filter(setup::isSet).count();
        if (given % CURVE.size() != 0) {
            throw new InputException("give all of fit-p, fit-q and fit-r, or none to have them fitted.");
        }
        Optional<PowerLaw> chosen = setup.find(KIM_POINTS);
        if (chosen.isPresent() && method != Method.KIM) {
            throw new InputException("kim-points belongs to method=kim. Set that, or leave it out.");
        }
        boolean fits = (method == Method.LEAST_SQUARES || method == Method.KIM) && given == 0 && chosen.isEmpty();
        List<Port> needed = new ArrayList<>(List.of(Ports.RT));
        if (method.needsPorosity() || method == Method.FAUST) {
            needed.add(method == Method.FAUST ? SonicModel.DEPTH : SonicModel.PHI);
        }
        needed.forEach(port -> setup.require(port, because));
        if (fits || setup.get(FILL_GAPS)) {
            setup.require(SonicModel.VP, fits ? because : "fill-gaps");
            setup.allowGaps(SonicModel.VP);
        }
        if (setup.get(FILL_GAPS)) {
            needed.forEach(setup::allowGaps);
        }
        setup.narrowReach(fits ? Reach.FIT : Reach.SAMPLE);
        if (method.usesArchie()) {
            BorrowedConstants.note(
                    setup,
                    BorrowedConstants.archie(setup).stream()
                            .flatMap(parameter -> DESCRIPTION.parameter(parameter.name()).stream())
                            .toList());
        }
        SonicModel model = new SonicModel(
                constants(setup),
                ArchieConstants.read(setup),
                chosen.orElse(new PowerLaw(curve[0], curve[1], curve[2])));
        return new Prediction(
                model, method, setup.get(FILL_GAPS), setup.get(CONSTANT_ERROR), setup.isSet(MATCH_POROSITY));
    }

    private static SonicFromResistivity constants(Setup setup) {
        WeightedEquation rock = WeightedConstants.readWithoutShear(setup);
        if (!setup.isSet(MATCH_POROSITY) && !setup.isSet(MATCH_VELOCITY)) {
            return new SonicFromResistivity(rock, setup.get(ALPHA), setup.get(BETA));
        }
        if (!setup.isSet(MATCH_POROSITY) || setup.isSet(ALPHA) || setup.isSet(BETA)) {
            throw new InputException(
                    "give either the unconsolidation constants, or match-porosity with or without match-velocity.");
        }
        double porosity = setup.get(MATCH_POROSITY);
        double slowness = setup.find(MATCH_VELOCITY)
                .map(vp -> PortCurves.METRES_PER_KM / vp)
                .orElse(rock.pSlowness(porosity, 0));
        SonicFromResistivity matched;
        try {
            matched = SonicFromResistivity.matching(rock, porosity, slowness);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "that velocity is faster than the matrix, or that porosity too near 0, so they give no unconsolidation constants. Check both.",
                    e);
        }
        if (!UNCONSOLIDATION.contains(matched.alpha()) || !UNCONSOLIDATION.contains(matched.beta())) {
            throw new InputException("that velocity and porosity give unconsolidation constants of "
                    + Numbers.rounded(matched.alpha(), 3) + " and " + Numbers.rounded(matched.beta(), 3)
                    + ", which must be " + UNCONSOLIDATION + ". Check both.");
        }
        return matched;
    }

    private record Prediction(SonicModel model, Method method, boolean fillsGaps, double constantError, boolean matched)
            implements Computation, Serializable {
        @Override
        public Computation fit(List<Block> data, Findings findings) {
            SonicModel fitted = model.fitted(
                            method,
                            PortCurves.join(data, block -> block.input(Ports.RT)),
                            PortCurves.join(data, block -> block.input(SonicModel.VP)))
                    .orElseThrow(() -> new InputException(
                            method == Method.KIM
                                    ? "kim needs a measured Vp that rises with the resistivity. Give kim-points, or use another method."
                                    : "least-squares needs four or more different samples with both "
                                            + "resistivity and vp. Widen the range, or use another method."));
            double[] values = {
                fitted.curve().scale(),
                fitted.curve().exponent(),
                fitted.curve().offset()
            };
            for (int i = 0; i < values.length; i++) {
                String letter = CURVE.get(i).name().substring("fit-".length());
                findings.add(new Value(letter, values[i], Unit.NONE, letter + " in slowness (s/km) = p Rt^q + r"));
                findings.fitted(CURVE.get(i), values[i]);
            }
            return new Prediction(fitted, method, fillsGaps, constantError, matched);
        }

        @Override
        public void compute(Block block) {
            double[] vp = model.predict(method, block, block.output(VP));
            double[] measured = block.input(SonicModel.VP);
            double[] error = block.output(ERROR);
            double[] predicted = block.output(PREDICTED);
            for (int i = 0; i < vp.length; i++) {
                if (fillsGaps && !Double.isNaN(measured[i])) {
                    vp[i] = measured[i];
                    predicted[i] = 0;
                } else if (!Double.isNaN(vp[i])) {
                    error[i] = model.error(method, constantError, vp[i]);
                    predicted[i] = 1;
                }
            }
        }

        @Override
        public void summarize(Block log, Findings findings) {
            double[] vp = Curves.where(log.output(VP), i -> log.output(PREDICTED)[i] == 1);
            double slow = (double) Arrays.stream(vp)
                            .filter(value -> value < WATER_VELOCITY)
                            .count()
                    / (double) Statistics.of(vp).count();
            if (slow > 0.05) {
                findings.warn("The constants do not seem to fit this well: " + Math.round(100 * slow)
                        + " % of the predicted Vp is slower than water. Set rw for the site, and match-porosity.");
            }
            if (matched) {
                findings.add(new Value("alpha", model.sonic().alpha(), Unit.NONE, "Unconsolidation constant of mtae1"));
                findings.add(new Value("beta", model.sonic().beta(), Unit.NONE, "Unconsolidation constant of mtae2"));
                findings.fitted(ALPHA, model.sonic().alpha());
                findings.fitted(BETA, model.sonic().beta());
            }
            double error = PortCurves.percentError(
                    model.predict(method, log, new double[log.size()]), log.input(SonicModel.VP));
            if (!Double.isNaN(error)) {
                findings.add(new Value("rms_error", error, new Unit("%"), "RMS error against the measured sonic"));
            }
        }

        @Override
        public void illustrate(Block log, Findings findings) {
            new SonicReport(model, method, log).addTo(findings);
        }
    }
}
