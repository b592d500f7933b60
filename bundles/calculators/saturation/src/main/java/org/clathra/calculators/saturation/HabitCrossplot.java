package org.clathra.calculators.saturation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.clathra.api.Block;
import org.clathra.api.Numbers;
import org.clathra.api.Quantity;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.api.report.Table;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.StabilityMask;
import org.clathra.calculators.common.Tabulated;
import org.clathra.physics.Elastic;
import org.clathra.physics.RockModel;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;

/**
 * Vp against a saturation that owes nothing to it, over the rock models. How steeply it rises shows how the hydrate sits in the pores.
 *
 * @param vp in m/s, with each sample moved to the typical baseline
 * @param curves by model, its Vp at each of {@link #SATURATIONS}
 */
record HabitCrossplot(
        ComparedMethods.Method source,
        double[] saturation,
        double[] vp,
        Map<String, double[]> curves,
        boolean isLevelled,
        boolean guessesPressure) {
    private static final double[] SATURATIONS = Curves.of(100, i -> 0.01 * i);

    /** Below this saturation the models lie within the scatter of the logs. */
    private static final double TELLING = 0.25;

    private static final int FEWEST_SAMPLES = 20;

    /** In MPa for each m, where the site is not given. */
    private static final double USUAL_LOAD = 0.0085;

    private static final List<Series.Tone> TONES = List.of(
            Series.Tone.OBSERVED,
            Series.Tone.ALTERNATIVE,
            Series.Tone.MODELLED,
            Series.Tone.GAS,
            Series.Tone.HYDRATE,
            Series.Tone.WATER);

    /** Empty without Vp, porosity, and a saturation from NMR or resistivity. */
    static Optional<HabitCrossplot> of(ComparedMethods methods, Map<String, RockModel> models) {
        Block log = methods.log();
        double[] vp = log.input(ComparedMethods.VP);
        double[] phi = log.input(ComparedMethods.PHI);
        double[] stable = log.input(StabilityMask.P_STABLE);
        Function<ComparedMethods.Method, double[]> usable = method -> Curves.where(
                methods.of(method), i -> !Double.isNaN(vp[i] + phi[i]) && !(stable[i] < StabilityMask.LEAST));
        return Stream.of(ComparedMethods.Method.NMR, ComparedMethods.Method.ARCHIE)
                .filter(method -> Statistics.of(usable.apply(method)).count() >= FEWEST_SAMPLES)
                .findFirst()
                .map(source -> of(log, models, source, usable.apply(source)));
    }

    private static HabitCrossplot of(
            Block log, Map<String, RockModel> models, ComparedMethods.Method source, double[] saturation) {
        double least = Math.min(TELLING, Statistics.percentile(saturation, 90));
        ToDoubleFunction<double[]> typical =
                curve -> Statistics.median(Curves.where(curve, i -> saturation[i] >= least));
        double phi = typical.applyAsDouble(log.input(ComparedMethods.PHI));
        double clay = typical.applyAsDouble(log.input(Ports.VCLAY));
        double pressure = typical.applyAsDouble(log.input(Ports.PRESSURE));
        double load = Double.isNaN(pressure) ? Math.max(0.1, USUAL_LOAD * typical.applyAsDouble(log.axis())) : pressure;
        double[] brine = log.input(Ports.VP_BRINE);
        double baseline = typical.applyAsDouble(brine);
        Map<String, double[]> curves = new LinkedHashMap<>();
        Elastic rock = new Elastic();
        models.forEach((id, model) -> {
            double[] curve = Curves.map(SATURATIONS, sh -> {
                model.evaluate(phi, sh, Double.isNaN(clay) ? 0 : clay, load, rock);
                return PortCurves.METRES_PER_KM * rock.vp();
            });
            curves.put(id, Double.isNaN(baseline) ? curve : Curves.map(curve, value -> value * baseline / curve[0]));
        });
        double[] vp = log.input(ComparedMethods.VP);
        return new HabitCrossplot(
                source,
                saturation,
                Double.isNaN(baseline) ? vp : Curves.of(vp.length, i -> vp[i] * baseline / brine[i]),
                curves,
                !Double.isNaN(baseline),
                Double.isNaN(pressure));
    }

    private boolean isTelling() {
        return Arrays.stream(saturation).filter(sh -> sh > TELLING).count() >= FEWEST_SAMPLES;
    }

    /** Empty where the hydrate is too lean to tell. */
    Optional<Table> ranking() {
        double[] rich = Curves.where(vp, i -> saturation[i] > TELLING);
        List<List<String>> rows = curves.entrySet().stream()
                .map(model ->
                        Map.entry(model.getKey(), Curves.map(saturation, new Tabulated(SATURATIONS, model.getValue()))))
                .sorted(Comparator.comparingDouble(model -> PortCurves.percentError(model.getValue(), rich)))
                .map(model -> List.of(
                        model.getKey(),
                        Numbers.fixed(PortCurves.percentError(model.getValue(), rich), 1),
                        Numbers.fixed(
                                100
                                        * Statistics.of(Curves.of(vp.length, i -> model.getValue()[i] / rich[i] - 1))
                                                .mean(),
                                1)))
                .toList();
        return Optional.of(new Table(
                        "How the hydrate sits",
                        "The error of each rock model's Vp where the saturation by " + source.label() + " exceeds "
                                + TELLING
                                + ", best first. If all are too fast, the hydrate may lie in veins, or in beds too thin for the sonic.",
                        List.of("Rock model", "RMS error (%)", "Bias (%)"),
                        rows))
                .filter(table -> isTelling());
    }

    Figure figure() {
        List<Series> series = new ArrayList<>(List.of(Series.points("Logs", Series.Tone.MUTED, saturation, vp)));
        double end = Statistics.percentile(saturation, 99.5) > 0.45 ? 1 : 0.5;
        double[] shown = Curves.where(SATURATIONS, i -> SATURATIONS[i] <= end);
        curves.forEach((id, curve) -> {
            int k = series.size() - 1;
            series.add(new Series(
                    id,
                    k < TONES.size() ? Series.Style.LINE : Series.Style.DASHED,
                    TONES.get(k % TONES.size()),
                    shown,
                    Curves.where(curve, i -> SATURATIONS[i] <= end),
                    new double[0]));
        });
        return Figure.grid(
                "Velocity against saturation",
                "The models are for the median porosity, clay and pressure of the hydrate"
                        + (guessesPressure ? "; with no site, the pressure is guessed from depth." : ".")
                        + (isLevelled
                                ? " Models and samples are scaled to one water-bearing Vp, so only hydrate's effect is compared."
                                : "")
                        + (isTelling()
                                ? ""
                                : " This hydrate is too lean to choose among them, save to rule out cement."),
                List.of(new Panel(
                        Scale.linear("Hydrate saturation by " + source.label(), Unit.FRACTION)
                                .from(0, end),
                        Scale.of("P velocity", Quantity.P_VELOCITY),
                        series)));
    }
}
