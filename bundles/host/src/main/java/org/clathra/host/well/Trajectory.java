package org.clathra.host.well;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.DepthUnit;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Remedy;
import org.clathra.formats.Curve;
import org.clathra.host.names.Conversion;
import org.clathra.host.names.Mnemonics;
import org.clathra.physics.Statistics;
import org.clathra.physics.geometry.WellPath;

/**
 * Where each sample of a log in depth lies in the ground.
 *
 * @param vertical from the same datum as the log's own depths
 * @param offsets from the well head, in m; none unless an azimuth is known
 * @param source in words
 */
public record Trajectory(ZAxis.VerticalDepth vertical, List<WellPath.Offset> offsets, String source) {
    /** Below this inclination, in degrees, a length along the hole is within 0.4 % of the vertical one. */
    private static final double NEAR_VERTICAL = 5;

    /** In m: an unsurveyed stretch shorter than this is not worth a warning at its end, nor a fifth of it at its top. */
    private static final double SHORT = 100;

    /** From the user's survey, else a curve of vertical depth, else one of inclination; else the well is vertical. */
    public static Trajectory of(IndexedLog log, Mnemonics mnemonics, Messages messages) {
        if (log.z() instanceof ZAxis.VerticalDepth own) {
            return new Trajectory(own, List.of(), "the log's depths");
        }
        ZAxis.MeasuredDepth measured = (ZAxis.MeasuredDepth) log.z();
        Optional<VerticalCurve> curve = VerticalCurve.find(log, mnemonics, messages);
        Optional<DeviationSurvey> survey = log.survey().or(() -> surveyInCurves(log, measured, mnemonics));
        List<WellPath.Offset> offsets =
                survey.map(stations -> stations.offsetsAt(measured.values())).orElse(List.of());
        Function<double[], ZAxis.VerticalDepth> onDatum =
                metres -> new ZAxis.VerticalDepth(metres, measured.unit(), measured.datum());
        double[] surveyed = offsets.stream().mapToDouble(WellPath.Offset::down).toArray();
        List<WellPath.Offset> path = survey.flatMap(DeviationSurvey::azimuths).isPresent() ? offsets : List.of();
        Trajectory found;
        if (curve.isPresent() && log.survey().isEmpty()) {
            found = new Trajectory(
                    onDatum.apply(curve.get().fromDatumOf(log, mnemonics, messages)),
                    path,
                    "vertical depth from " + curve.get().name());
        } else if (survey.isPresent()) {
            checkReach(survey.get(), measured, messages);
            curve.ifPresent(other -> compare(survey.get(), surveyed, other, messages));
            found = new Trajectory(
                    onDatum.apply(surveyed),
                    path,
                    "vertical depth from " + survey.get().file());
        } else {
            return new Trajectory(onDatum.apply(measured.values()), List.of(), "the log's depths");
        }
        found.report(measured, messages);
        return found;
    }

    private void report(ZAxis.MeasuredDepth measured, Messages messages) {
        Function<ZAxis, String> span = axis -> Numbers.rounded(axis.unit().fromMetres(axis.values()[0]), 6) + " to "
                + Numbers.rounded(axis.unit().fromMetres(axis.values()[axis.values().length - 1]), 6) + " "
                + axis.unit().unit();
        messages.note("Thickness, temperature and pressure use " + source + ": " + span.apply(vertical) + ", for "
                + span.apply(measured) + " along the hole.");
    }

    private static Optional<DeviationSurvey> surveyInCurves(
            IndexedLog log, ZAxis.MeasuredDepth measured, Mnemonics mnemonics) {
        Function<String, Optional<Curve>> find = quantity -> log.curves().stream()
                .filter(curve -> mnemonics.match(quantity, curve).isPresent()
                        && !mnemonics.hasForeignUnit(quantity, curve)
                        && Statistics.of(curve.values()).count() > 1)
                .findFirst();
        return find.apply("inclination")
                .filter(curve -> Statistics.of(curve.values()).min() > -1
                        && Statistics.of(curve.values()).max() < 135)
                .map(curve -> {
                    int[] rows = IntStream.range(0, measured.values().length)
                            .filter(i -> !Double.isNaN(curve.values()[i]))
                            .toArray();
                    UnaryOperator<double[]> atRows = values ->
                            Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
                    double scale = mnemonics
                            .unit("inclination", curve.unit())
                            .map(Conversion::factor)
                            .orElse(1.0);
                    return new DeviationSurvey(
                            curve.name(),
                            measured.at(atRows.apply(measured.values())),
                            Arrays.stream(atRows.apply(curve.values()))
                                    .map(angle -> scale * Math.abs(angle))
                                    .toArray(),
                            find.apply("azimuth")
                                    .map(azimuth ->
                                            DeviationSurvey.carriedOn(Arrays.stream(atRows.apply(azimuth.values()))
                                                    .map(angle -> scale * angle)
                                                    .toArray())),
                            Double.NaN);
                });
    }

    private static void checkReach(DeviationSurvey survey, ZAxis.MeasuredDepth log, Messages messages) {
        double[] stations = survey.depths().values();
        DepthUnit unit = log.unit();
        if (survey.inclinations()[0] > NEAR_VERTICAL
                && stations[0] > SHORT / 5
                && Double.isNaN(survey.firstVertical())) {
            messages.warn(Message.of(
                    survey.file() + " starts at " + Numbers.rounded(unit.fromMetres(stations[0]), 6) + " " + unit.unit()
                            + ", where the well is already inclined. It is taken as vertical above that, so temperature and pressure may be too high. Give a survey from the surface with ",
                    Remedy.of(Remedy.Kind.DEVIATION),
                    "."));
        }
        double beyond = log.values()[log.values().length - 1] - stations[stations.length - 1];
        if (beyond > SHORT && Statistics.of(survey.inclinations()).max() > NEAR_VERTICAL) {
            messages.warn("The log goes " + Numbers.rounded(unit.fromMetres(beyond), 3) + " " + unit.unit()
                    + " past the end of " + survey.file()
                    + ", and is taken to run straight on. Check the survey's unit of depth.");
        }
    }

    /** Only their spans are compared, as the curve may count from another datum. */
    private static void compare(DeviationSurvey survey, double[] surveyed, VerticalCurve curve, Messages messages) {
        double span = surveyed[surveyed.length - 1] - surveyed[0];
        double other = curve.metres()[surveyed.length - 1] - curve.metres()[0];
        if (Math.abs(span - other) > 1 + 0.02 * Math.abs(span)) {
            messages.warn(survey.file() + " makes the log " + Numbers.rounded(span, 4) + " m thick, but its curve "
                    + curve.name() + " makes it " + Numbers.rounded(other, 4)
                    + " m. The survey is used; check its unit and datum.");
        }
    }

    /** The depths below sea level, if the log or its header gives them. */
    public Optional<ZAxis.VerticalDepth> belowSeaLevel(IndexedLog log, Mnemonics mnemonics, Messages messages) {
        if (vertical.datum() == Datum.SEA_LEVEL) {
            return Optional.of(vertical);
        }
        return VerticalCurve.all(log, mnemonics, messages)
                .filter(curve -> curve.datum() == Datum.SEA_LEVEL)
                .map(VerticalCurve::metres)
                .findFirst()
                .or(() -> VerticalCurve.rigFloorHeight(log, mnemonics)
                        .map(height -> Arrays.stream(vertical.values())
                                .map(depth -> depth - height)
                                .toArray()))
                .map(metres -> new ZAxis.VerticalDepth(metres, vertical.unit(), Datum.SEA_LEVEL));
    }

    /** Whether a curve tells the hole's path, and is no measurement of the rock. */
    public static boolean isOfPath(Curve curve, Mnemonics mnemonics) {
        return Stream.of("depth", "vertical-depth", "inclination", "azimuth")
                .anyMatch(quantity -> mnemonics.match(quantity, curve).isPresent());
    }
}
