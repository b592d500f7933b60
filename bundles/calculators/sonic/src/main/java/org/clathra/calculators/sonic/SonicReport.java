package org.clathra.calculators.sonic;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clathra.api.Block;
import org.clathra.api.Findings;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.api.Quantity;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.api.report.Table;
import org.clathra.calculators.common.Panels;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.sonic.SonicModel.Method;
import org.clathra.physics.PowerLaw;
import org.clathra.physics.SonicFromResistivity;
import org.clathra.physics.Statistics;
import org.clathra.physics.WeightedEquation;
import org.clathra.physics.signal.Curves;

/** The pictures of Lee's paper on synthetic acoustic logs, and the methods ranked against a measured sonic. */
record SonicReport(SonicModel model, Method method, Block log) {
    private static final Scale POROSITY = Scale.of("Porosity", Quantity.POROSITY);
    private static final Scale VELOCITY = Scale.of("P velocity", Quantity.P_VELOCITY);

    void addTo(Findings findings) {
        double[] measured = log.input(SonicModel.VP);
        boolean hasSonic = Statistics.of(measured).count() > 0;
        double[] predicted = model.predict(method, log, new double[log.size()]);
        findings.add(Figure.tracks(
                "Predicted sonic",
                "Method: " + Parameter.spell(method) + ".",
                List.of(
                        Panels.input(log, Ports.RT),
                        hasSonic
                                ? Panels.observedOverModelled(log, SonicModel.VP, "Predicted", predicted)
                                : Panels.output(log, SyntheticSonic.VP))));
        findings.add(equations());
        againstWeighted().ifPresent(findings::add);
        if (hasSonic) {
            rank(findings);
        }
    }

    /** This run's own curve, or else one fitted for the comparison. */
    private SonicModel modelFor(Method each) {
        boolean hasCurve = each == Method.KIM || each == Method.LEAST_SQUARES;
        SonicModel bare =
                new SonicModel(model.sonic(), model.archie(), new PowerLaw(Double.NaN, Double.NaN, Double.NaN));
        return each == method || !hasCurve
                ? model
                : bare.fitted(each, log.input(Ports.RT), log.input(SonicModel.VP))
                        .orElse(bare);
    }

    /** The paper's figure 6, which needs a porosity. */
    private Optional<Figure> againstWeighted() {
        Function<Method, double[]> slowness = each ->
                Curves.map(model.predict(each, log, new double[log.size()]), vp -> PortCurves.METRES_PER_KM / vp);
        double[] weighted = slowness.apply(Method.WEIGHTED_EQUATION);
        double[] modified = slowness.apply(Method.MTAE2_SH);
        return Optional.of(Figure.grid(
                        "The second time average against the weighted equation",
                        "Both use the saturation from Archie's law. They differ by "
                                + Numbers.fixed(PortCurves.percentError(modified, weighted), 1) + " % RMS.",
                        List.of(Panel.of(
                                Scale.linear("Slowness by weighted-equation", Unit.SECOND_PER_KILOMETRE),
                                Scale.linear("Slowness by mtae2-sh", Unit.SECOND_PER_KILOMETRE),
                                Series.points("", Series.Tone.WATER, weighted, modified),
                                Series.diagonal()))))
                .filter(figure -> Statistics.of(weighted).count() > 0);
    }

    /** The paper's figures 2 and 8. */
    private Figure equations() {
        SonicFromResistivity sonic = model.sonic();
        WeightedEquation rock = sonic.rock();
        double[] phi = Curves.of(46, i -> 0.1 + 0.01 * i);
        Function<DoubleUnaryOperator, double[]> velocity =
                slowness -> Curves.map(phi, p -> PortCurves.METRES_PER_KM / slowness.applyAsDouble(p));
        DoubleFunction<SonicFromResistivity> exact = p -> SonicFromResistivity.matching(rock, p, rock.pSlowness(p, 0));
        return Figure.grid(
                "The modified time averages",
                "Left: velocity with no hydrate. Right: the constants that would match the weighted equation at each "
                        + "porosity. This run uses " + Numbers.fixed(sonic.alpha(), 2) + " and "
                        + Numbers.fixed(sonic.beta(), 2) + ".",
                List.of(
                        Panel.of(
                                POROSITY,
                                VELOCITY,
                                Series.dashed(
                                        "Time average",
                                        Series.Tone.MUTED,
                                        phi,
                                        velocity.apply(p -> rock.timeAverage(p, 0))),
                                Series.line(
                                        "Weighted",
                                        Series.Tone.OBSERVED,
                                        phi,
                                        velocity.apply(p -> rock.pSlowness(p, 0))),
                                Series.line("mtae1", Series.Tone.MODELLED, phi, velocity.apply(p -> sonic.mtae1(p, 0))),
                                Series.line("mtae2", Series.Tone.WATER, phi, velocity.apply(p -> sonic.mtae2(p, 0)))),
                        Panel.of(
                                POROSITY,
                                Scale.linear("Unconsolidation constant", Unit.NONE),
                                Series.line(
                                        "alpha (mtae1)",
                                        Series.Tone.MODELLED,
                                        phi,
                                        Curves.map(phi, p -> exact.apply(p).alpha())),
                                Series.line(
                                        "beta (mtae2)",
                                        Series.Tone.WATER,
                                        phi,
                                        Curves.map(phi, p -> exact.apply(p).beta())))));
    }

    private record Trial(Method method, double[] vp, double error) {}

    /** The paper's figures 3 and 7. */
    private void rank(Findings findings) {
        double[] measured = log.input(SonicModel.VP);
        List<Trial> trials = Stream.of(Method.values())
                .map(each -> {
                    double[] vp = modelFor(each).predict(each, log, new double[log.size()]);
                    return new Trial(each, vp, PortCurves.percentError(vp, measured));
                })
                .filter(trial -> !Double.isNaN(trial.error()))
                .sorted(Comparator.comparingDouble(Trial::error))
                .toList();
        findings.add(Figure.grid(
                "Predicted against measured",
                "The best methods for this well, best first.",
                trials.stream()
                        .limit(6)
                        .map(trial -> Panel.of(
                                Scale.of("Measured Vp", Quantity.P_VELOCITY),
                                Scale.of(Parameter.spell(trial.method()), Quantity.P_VELOCITY),
                                Series.points("", Series.Tone.WATER, measured, trial.vp()),
                                Series.diagonal()))
                        .toList()));
        Statistics rt = Statistics.of(log.input(Ports.RT));
        double[] line = Curves.of(51, i -> rt.min() * Math.pow(rt.max() / rt.min(), i / 50.0));
        findings.add(Figure.grid(
                "Slowness against resistivity",
                "Both curves are p Rt^q + r. Kim's runs through three pairs.",
                List.of(Panel.of(
                        Scale.of("Resistivity", Quantity.RESISTIVITY),
                        Scale.linear("P slowness", Unit.SECOND_PER_KILOMETRE),
                        Series.points(
                                "Measured",
                                Series.Tone.WATER,
                                log.input(Ports.RT),
                                Curves.map(measured, vp -> PortCurves.METRES_PER_KM / vp)),
                        Series.line(
                                "Least squares",
                                Series.Tone.MODELLED,
                                line,
                                Curves.map(line, modelFor(Method.LEAST_SQUARES).curve()::at)),
                        Series.dashed(
                                "Kim",
                                Series.Tone.OBSERVED,
                                line,
                                Curves.map(line, modelFor(Method.KIM).curve()::at))))));
        findings.add(new Table(
                "The methods, ranked",
                "Relative to the measured sonic. least-squares and kim are fitted to that same log, so they will do worse in another well.",
                List.of("Method", "RMS error (%)", "Bias (%)"),
                trials.stream()
                        .map(trial -> List.of(
                                Parameter.spell(trial.method()) + (trial.method() == method ? " (this run)" : ""),
                                Numbers.fixed(trial.error(), 1),
                                Numbers.fixed(
                                        100
                                                * Statistics.of(Curves.of(
                                                                log.size(), i -> trial.vp()[i] / measured[i] - 1))
                                                        .mean(),
                                        1)))
                        .toList()));
    }
}
