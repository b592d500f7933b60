package org.clathra.calculators.impedance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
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
import org.clathra.calculators.common.Panels;
import org.clathra.calculators.common.Ports;
import org.clathra.physics.Statistics;
import org.clathra.physics.rock.ShearErrors;
import org.clathra.physics.signal.Curves;

/** The pictures of Lee (2006): the inverted Vs by both formulas beside its trend, and how errors grow. */
record ShearReport(ShearInversion run, Block log) {
    private static final Scale VS = Scale.of("S velocity", Quantity.S_VELOCITY);

    void addTo(Findings findings) {
        ShearInversion.Start start = run.start(log);
        double[] depth = log.axis();
        List<Panel> tracks = new ArrayList<>(List.of(
                Panels.input(log, VsFromEi.EI),
                present(
                        Series.line("Predicted", Series.Tone.MUTED, start.predicted(), depth),
                        Series.dashed("Trend", Series.Tone.OBSERVED, start.trend(), depth),
                        Series.line("Result", Series.Tone.MODELLED, log.output(VsFromEi.VS), depth))));
        Panel formulas = present(
                Series.line("original", Series.Tone.WATER, by(ShearInversion.Method.ORIGINAL, start), depth),
                Series.line("decomposed", Series.Tone.ALTERNATIVE, by(ShearInversion.Method.DECOMPOSED, start), depth));
        if (formulas.series().size() > 1) {
            tracks.add(formulas);
        }
        tracks.add(Panel.track(
                Scale.logarithmic("Error gain", Unit.NONE),
                Series.line("", Series.Tone.OBSERVED, log.output(VsFromEi.GAIN), depth)));
        findings.add(Figure.tracks(
                "Vs from elastic impedance",
                "Method: " + Parameter.spell(run.formula().method()) + ", at "
                        + Numbers.exact(run.convention().angle())
                        + " degrees. Where the gain is 5, an error of 2 % in EI becomes 10 % in Vs.",
                tracks));
        findings.add(errorsFromK());
        findings.add(errorGrowth());
    }

    /** The paper's figure 1. */
    private Figure errorsFromK() {
        double share = run.formula().wrongBy();
        double density = Statistics.median(log.input(Ports.RHOB));
        Convention made = run.convention();
        double[] vs = Curves.of(96, i -> 100 + 20 * i);
        double[] beta = Curves.of(51, i -> -0.5 + 0.02 * i);
        Scale error = Scale.linear("Relative error in Vs", Unit.NONE).from(-0.6, 1.5);
        Function<DoubleFunction<double[]>, BiFunction<Scale, double[], Panel>> panel = errors -> (scale, x) -> Panel.of(
                scale,
                error,
                Series.line(
                        "k off by " + Numbers.rounded(100 * share, 3) + " %",
                        Series.Tone.MODELLED,
                        x,
                        errors.apply(share)),
                Series.dashed("k far too large", Series.Tone.WATER, x, errors.apply(Double.POSITIVE_INFINITY)));
        return Figure.grid(
                "What a wrong k does to Vs",
                "Left: the original formula, at this well's median density of " + Numbers.fixed(density, 2)
                        + " g/cm3. Right: the decomposed formula, whose error is small while Vs lies near its trend.",
                List.of(
                        panel.apply(wrong -> Curves.map(
                                        vs,
                                        value -> ShearErrors.ofOriginal(
                                                value / made.vs0(), density / made.rho0(), wrong)))
                                .apply(VS, vs),
                        panel.apply(wrong -> Curves.map(beta, value -> ShearErrors.ofDecomposed(1 + value, wrong)))
                                .apply(Scale.linear("Departure of Vs from its trend", Unit.NONE), beta)));
    }

    private static Panel present(Series... series) {
        return new Panel(
                VS,
                Scale.DEPTH,
                Stream.of(series)
                        .filter(each -> Statistics.of(each.x()).count() > 0)
                        .toList());
    }

    private double[] by(ShearInversion.Method method, ShearInversion.Start start) {
        return run.with(method).invert(log, log.input(VsFromEi.EI), start);
    }

    /** The paper's figure 7. */
    private Figure errorGrowth() {
        double[] errors = Curves.of(41, i -> -0.2 + 0.01 * i);
        double[] gain = log.output(VsFromEi.GAIN);
        BiFunction<String, Double, Series> curve = (label, percent) -> {
            double factor = Statistics.percentile(gain, percent);
            return Series.line(
                    label + " (" + Numbers.rounded(factor, 2) + ")",
                    percent == 50 ? Series.Tone.MODELLED : Series.Tone.WATER,
                    errors,
                    Curves.map(errors, error -> Math.pow(1 + error, -factor)));
        };
        return Figure.grid(
                "What a gain error in EI does to Vs",
                "Equation 14 of the paper, for the gains in this well. match-mean removes such an error.",
                List.of(Panel.of(
                        Scale.linear("Relative error in EI", Unit.NONE),
                        Scale.linear("Inverted Vs / true Vs", Unit.NONE).from(0, 2),
                        curve.apply("Median gain", 50.0),
                        curve.apply("90th percentile", 90.0))));
    }
}
