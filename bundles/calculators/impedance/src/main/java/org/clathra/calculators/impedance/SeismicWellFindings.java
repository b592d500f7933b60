package org.clathra.calculators.impedance;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.clathra.api.Findings;
import org.clathra.api.Numbers;
import org.clathra.api.Quantity;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.api.report.Table;
import org.clathra.api.report.Value;
import org.clathra.calculators.common.Gas;
import org.clathra.calculators.common.Panels;
import org.clathra.physics.Statistics;
import org.clathra.physics.seismic.CalibrationWell;
import org.clathra.physics.seismic.SurveyCalibration;
import org.clathra.physics.seismic.TraceEstimate;
import org.clathra.physics.seismic.WellCheck;
import org.clathra.physics.seismic.WellHydrate;
import org.clathra.physics.signal.Curves;

/** Sets the wells' logs beside what the stack gives there. */
final class SeismicWellFindings {
    /** A report has room for the figures of so many wells. */
    private static final int FIGURES = 6;

    /** The stack and a well's logs disagree if they differ by this factor, and by more than the high case allows for unseen beds. */
    private static final double FAR = 1.6;

    private SeismicWellFindings() {}

    /** The axis is that of the wells' traces. */
    static void add(SurveyCalibration calibration, double[] axis, Findings findings) {
        if (calibration.atWells().isEmpty()) {
            return;
        }
        addFirst(calibration, findings);
        if (!calibration.leftOut().isEmpty()) {
            addLeftOut(calibration.leftOut(), findings);
        }
        List<WellCheck> shown = calibration.leftOut().isEmpty() ? calibration.atWells() : calibration.leftOut();
        shown.stream()
                .limit(FIGURES)
                .forEach(check ->
                        findings.add(figure(check, axis, !calibration.leftOut().isEmpty())));
    }

    private static void addFirst(SurveyCalibration calibration, Findings findings) {
        WellCheck first = calibration.atWells().get(0);
        double logged = first.logged().total();
        double found = calibration.unscaled() + first.found().lean();
        findings.add(new Value("hydrate_logged", logged, Gas.PER_AREA, "Hydrate at the well, from its logs"));
        findings.add(new Value(
                "hydrate_inverted", found, Gas.PER_AREA, "Hydrate at the well, before the stack is scaled to it"));
        // Among several wells the lean part is a blend of them all, so only the rich beds test the stack.
        if (calibration.leftOut().isEmpty()) {
            warnIfFar("At the well", found, logged, calibration, findings);
        } else {
            warnIfFar(
                    "In the rich beds of " + first.well().name(),
                    calibration.unscaled(),
                    first.logged().rich(),
                    calibration,
                    findings);
        }
    }

    private static void warnIfFar(
            String place, double found, double logged, SurveyCalibration calibration, Findings findings) {
        if (Math.abs(Math.log(found / logged)) > Math.log(FAR)
                && Math.abs(found - logged) > calibration.limits().unseen()) {
            findings.warn(place + " the stack gives " + Numbers.rounded(found, 2) + " m3/m2 of hydrate, and the logs "
                    + Numbers.rounded(logged, 2) + ". See the report's figure of the well, and check the tie.");
        }
    }

    private static void addLeftOut(List<WellCheck> checks, Findings findings) {
        DoubleFunction<String> shown = hydrate -> Double.isNaN(hydrate) ? "-" : Numbers.fixed(hydrate, 1);
        findings.add(new Table(
                "Each well, predicted from the others",
                "Hydrate in m3/m2, over the logged part. The wavelet, the trend, the scale and the lean hydrate all come from the other wells, and beds are not followed.",
                List.of("Well", "Logged", "Predicted", "P10", "P90", "Rich, logged", "Rich, predicted"),
                checks.stream()
                        .map(check -> Stream.concat(
                                        Stream.of(check.well().name()),
                                        DoubleStream.of(
                                                        check.logged().total(),
                                                        check.found().total(),
                                                        check.low(),
                                                        check.high(),
                                                        check.logged().rich(),
                                                        check.found().rich())
                                                .mapToObj(shown))
                                .toList())
                        .toList()));
        findings.add(new Value(
                "left_out_error",
                Statistics.rootMeanSquare(checks.stream()
                        .mapToDouble(
                                check -> check.found().total() - check.logged().total())
                        .toArray()),
                Gas.PER_AREA,
                "RMS error of the hydrate at a well that is left out"));
    }

    private static Figure figure(WellCheck check, double[] axis, boolean leftOut) {
        CalibrationWell well = check.well();
        TraceEstimate found = check.estimate();
        double[] logged = well.overTrend();
        Function<IntToDoubleFunction, double[]> shown =
                curve -> Curves.of(axis.length, i -> well.isLogged(i) ? curve.applyAsDouble(i) : Double.NaN);
        Function<IntToDoubleFunction, double[]> overTrend =
                added -> shown.apply(i -> Math.exp(well.background().trend()[i] + added.applyAsDouble(i)));
        WellHydrate logs = well.hydrate();
        return Figure.tracks(
                leftOut ? well.name() + ", predicted from the other wells" : "The inversion at the well",
                "The beds come from the stack, and the water-bearing line from the logs with rich hydrate and free gas taken out.",
                List.of(
                        Panel.track(
                                Scale.linear("Impedance", Unit.IMPEDANCE),
                                Series.line("Well", Series.Tone.OBSERVED, overTrend.apply(i -> logged[i]), axis),
                                Series.line(
                                        "Beds", Series.Tone.MODELLED, overTrend.apply(i -> found.anomaly()[i]), axis),
                                Series.dashed("Water", Series.Tone.WATER, overTrend.apply(i -> 0), axis)),
                        Panel.track(
                                Panels.SATURATION,
                                Series.fill(
                                        "Result",
                                        Series.Tone.HYDRATE,
                                        shown.apply(i -> found.rich()[i] + found.lean()[i]),
                                        axis),
                                Series.line(
                                        "Well",
                                        Series.Tone.OBSERVED,
                                        shown.apply(i -> logs.rich()[i] + (logs.lean()[i] > 0 ? logs.lean()[i] : 0)),
                                        axis)),
                        Panel.track(
                                Scale.of("Probability of stability", Quantity.INDICATOR),
                                Series.fill("", Series.Tone.WATER, shown.apply(i -> found.stable()[i]), axis))));
    }
}
