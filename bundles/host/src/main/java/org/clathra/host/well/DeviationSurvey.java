package org.clathra.host.well;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Remedy;
import org.clathra.formats.InputFiles;
import org.clathra.formats.tabular.DataTable;
import org.clathra.host.job.UserValue;
import org.clathra.physics.Statistics;
import org.clathra.physics.geometry.WellPath;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Gaps;

/**
 * The stations of a deviation survey, in order of measured depth. Angles are in degrees.
 *
 * @param azimuths empty if the file has none
 * @param firstVertical the vertical depth of the first station in m, or NaN if the file does not give it
 */
public record DeviationSurvey(
        String file,
        ZAxis.MeasuredDepth depths,
        double[] inclinations,
        Optional<double[]> azimuths,
        double firstVertical)
        implements Serializable {
    static final String INCLINATION = "[hs]?(inc|dev)\\w*|drift|(hole )?angle|dip\\b|plunge";

    /** Of a survey's length: the methods by which programs sum a survey differ by less than this. */
    private static final double AGREES = 0.02;

    /** Reads FILE, or FILE:WELL, for a log in measured depth. */
    public static DeviationSurvey read(UserValue source, IndexedLog log, LogReading reading, Messages messages) {
        if (!(log.z() instanceof ZAxis.MeasuredDepth)) {
            throw new InputException(Message.of(
                    log.name() + " is not in measured depth, so a deviation survey cannot be applied. Remove ",
                    Remedy.of(Remedy.Kind.DEVIATION),
                    ", or name the measured depth with ",
                    Remedy.of(Remedy.Kind.DEPTH_COLUMN),
                    "."));
        }
        UserValue.InFile named = source.inFile();
        DataTable table = WellTrack.asSurvey(
                NamedRows.ofWell(reading.table(named.file(), messages), named.names(), log),
                log.depthUnit(),
                reading.mnemonics(),
                messages);
        List<DataTable.Column> columns = columns(table);
        Function<DataTable.Column, ZAxis> inMetres =
                column -> DepthColumns.read(table, column, log.depthUnit(), reading.mnemonics());
        ZAxis measured = inMetres.apply(columns.get(0));
        int[] rows = stations(table, measured.values(), columns.get(1).values());
        UnaryOperator<double[]> inOrder =
                values -> Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
        double[] depths = inOrder.apply(measured.values());
        double[] angles = inOrder.apply(columns.get(1).values());
        Optional<double[]> azimuths = columns.stream()
                .skip(2)
                .findFirst()
                .map(DataTable.Column::values)
                .map(inOrder)
                .map(DeviationSurvey::carriedOn);
        Optional<double[]> ownVertical = DepthColumns.of(table).stream()
                .map(inMetres)
                .filter(ZAxis.VerticalDepth.class::isInstance)
                .map(ZAxis::values)
                .map(inOrder)
                .filter(values -> Statistics.of(values).count() > 1)
                .findFirst();
        AngleStyle style = style(table, columns.get(1), depths, angles, azimuths, ownVertical, messages);
        double[] inclinations = style.inclinations(angles);
        Arrays.stream(inclinations)
                .filter(angle -> angle < 0 || angle > AngleStyle.STEEPEST)
                .findFirst()
                .ifPresent(angle -> {
                    throw new InputException(
                            table.name() + ": " + Numbers.rounded(angle, 6)
                                    + " is no inclination, which is in degrees from the vertical. Head the columns MD, INC and AZI.");
                });
        if (measured.datum().contradicts(log.z().datum())) {
            throw new InputException(
                    table.name() + " counts depth from " + measured.datum().words() + ", but the log from "
                            + log.z().datum().words() + ". Give both from one datum.");
        }
        double rigFloor = VerticalCurve.rigFloorHeight(log, reading.mnemonics()).orElse(Double.NaN);
        double firstVertical = DepthColumns.of(table).stream()
                .map(inMetres)
                .filter(axis -> axis instanceof ZAxis.VerticalDepth)
                .mapToDouble(axis -> axis.values()[rows[0]]
                        + (axis.datum() == measured.datum()
                                ? 0
                                : axis.datum() == Datum.SEA_LEVEL ? rigFloor : Double.NaN))
                .filter(depth -> depth >= -1 && depth <= measured.values()[rows[0]] + 1)
                .findFirst()
                .orElse(Double.NaN);
        messages.note(table.name() + ": " + rows.length + " stations, from the columns "
                + columns.stream().map(DataTable.Column::heading).collect(Collectors.joining(", ")) + " as depth in "
                + measured.unit().unit() + ", inclination"
                + (azimuths.isPresent() ? " and azimuth." : " and no azimuth."));
        return new DeviationSurvey(
                InputFiles.fileName(named.file()),
                new ZAxis.MeasuredDepth(depths, measured.unit(), measured.datum()),
                inclinations,
                azimuths.map(style::azimuths),
                firstVertical);
    }

    /** By the survey's own vertical depths if it has them, else by its heading, else by the angles themselves. */
    private static AngleStyle style(
            DataTable table,
            DataTable.Column inclination,
            double[] depths,
            double[] angles,
            Optional<double[]> azimuths,
            Optional<double[]> vertical,
            Messages messages) {
        if (table.titles().contains(WellTrack.FROM_TRACK)) {
            return AngleStyle.DEGREES;
        }
        boolean inRadians = inclination.curve().unit().matches("(?i)rad.*")
                || inclination.mentions("rad\\b|radians")
                || table.titlesMention("radians");
        AngleStyle seen = inRadians ? AngleStyle.RADIANS : AngleStyle.seenIn(depths, angles, azimuths);
        ToDoubleFunction<AngleStyle> misfit = style ->
                vertical.map(own -> style.misfit(depths, angles, azimuths, own)).orElse(0.0);
        double allowed = 1 + AGREES * (depths[depths.length - 1] - depths[0]);
        Optional<AngleStyle> fitting = Stream.concat(Stream.of(seen), Stream.of(AngleStyle.values()))
                .filter(style -> misfit.applyAsDouble(style) <= allowed)
                .findFirst();
        if (fitting.isEmpty() && Double.isFinite(misfit.applyAsDouble(seen))) {
            messages.warn(
                    table.name() + ": its angles give vertical depths up to "
                            + Numbers.rounded(misfit.applyAsDouble(seen), 3)
                            + " m from its own TVD. The angles are used. Check the unit of each column, and put it in the heading.");
        }
        AngleStyle style = fitting.orElse(seen);
        if (style != AngleStyle.DEGREES && !(inRadians && style == AngleStyle.RADIANS)) {
            messages.warn(table.name() + ": its angles are read as " + style.words()
                    + (vertical.isPresent()
                            ? ", as its own TVD shows."
                            : ", as their values suggest. If they are not, add a column TVD."));
        }
        return style;
    }

    /** Depth, inclination and, if there is one, azimuth. */
    private static List<DataTable.Column> columns(DataTable table) {
        if (!table.headed() && table.numeric().size() >= 2) {
            return table.numeric().stream().limit(3).toList();
        }
        Optional<DataTable.Column> depth = DepthColumns.of(table).stream()
                .filter(column -> !ZAxis.isVertical(column.curve()) && !column.isNamed("z"))
                .findFirst();
        Optional<DataTable.Column> azimuth = table.first(column -> column.mentions("[hs]?az\\w*|bearing|direction"));
        Optional<DataTable.Column> inclination = table.first(column -> column.mentions(INCLINATION)
                && !azimuth.equals(Optional.of(column))
                && !column.mentions("[hs]?az\\w*|increment")
                && !depth.equals(Optional.of(column)));
        if (depth.isEmpty() || inclination.isEmpty()) {
            throw new InputException(table.name() + ": found no " + (depth.isEmpty() ? "measured depth" : "inclination")
                    + " among its columns (" + table.headings() + "). Head them MD, INC and AZI.");
        }
        return Stream.of(depth, inclination, azimuth).flatMap(Optional::stream).toList();
    }

    /** The rows that have a depth and an inclination, in order, and each depth once. */
    private static int[] stations(DataTable table, double[] depths, double[] inclinations) {
        Map<Double, Integer> byDepth = new TreeMap<>();
        for (int row = 0; row < depths.length; row++) {

            Integer earlier = Double.isNaN(depths[row] + inclinations[row]) ? null : byDepth.put(depths[row], row);
            if (earlier != null && Math.abs(inclinations[earlier] - inclinations[row]) > 1) {
                throw new InputException(table.name() + " has two inclinations at " + Numbers.rounded(depths[row], 6)
                        + " m. Keep the survey of one hole.");
            }
        }
        if (byDepth.size() < 2) {
            throw new InputException(table.name() + " has fewer than two stations. Check that the file is whole.");
        }
        return byDepth.values().stream().mapToInt(Integer::intValue).toArray();
    }

    /** Where a hole is vertical its azimuth is often left blank. */
    static double[] carriedOn(double[] azimuths) {
        return Curves.map(Gaps.held(azimuths), azimuth -> Double.isNaN(azimuth) ? 0 : azimuth);
    }

    /** The vertical depths at these measured depths. */
    public double[] verticalAt(double[] measured) {
        return offsetsAt(measured).stream().mapToDouble(WellPath.Offset::down).toArray();
    }

    /** The offsets in m from the well head at each of these measured depths. Above its first station the well is vertical. */
    List<WellPath.Offset> offsetsAt(double[] measured) {
        double top = depths.values()[0];
        double start = Double.isNaN(firstVertical) ? top : firstVertical;
        WellPath path = new WellPath(depths.values(), inclinations, azimuths.orElse(new double[inclinations.length]));
        return Arrays.stream(measured)
                .mapToObj(depth -> {
                    WellPath.Offset offset = depth < top ? new WellPath.Offset(0, 0, depth - top) : path.at(depth);
                    return new WellPath.Offset(offset.east(), offset.north(), start + offset.down());
                })
                .toList();
    }
}
