package org.clathra.host.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clathra.api.DepthUnit;
import org.clathra.formats.tabular.DataTable;
import org.clathra.host.names.Mnemonics;

/** A well's path as points, as OpendTect exports it: X, Y, vertical depth and measured depth. */
final class WellTrack {
    /** In m: the bend at each point is turned within this length. */
    private static final double BEND = 0.01;

    private WellTrack() {}

    /** A track as the stations of straight legs between its points. Any other table is returned as it is. */
    static DataTable asSurvey(DataTable table, DepthUnit usual, Mnemonics mnemonics) {
        List<ZAxis> depths = DepthColumns.of(table).stream()
                .map(column -> DepthColumns.read(table, column, usual, mnemonics))
                .toList();
        Optional<ZAxis> measured =
                depths.stream().filter(ZAxis.MeasuredDepth.class::isInstance).findFirst();
        Optional<ZAxis> vertical =
                depths.stream().filter(ZAxis.VerticalDepth.class::isInstance).findFirst();
        if (measured.isEmpty()
                || vertical.isEmpty()
                || table.first(column -> column.mentions(DeviationSurvey.INCLINATION))
                        .isPresent()) {
            return table;
        }
        double[] along = measured.get().values();
        double[] down = vertical.get().values();
        int[] legs = IntStream.range(1, along.length)
                .filter(i -> along[i] - along[i - 1] > 2 * BEND && !Double.isNaN(down[i] + down[i - 1]))
                .toArray();
        Function<IntToDoubleFunction, double[]> atBothEnds = value -> Arrays.stream(legs)
                .flatMap(leg -> IntStream.of(leg, leg))
                .mapToDouble(value)
                .toArray();
        List<DataTable.Column> columns = new ArrayList<>(List.of(
                DataTable.Column.of(
                        "MD",
                        "m",
                        Arrays.stream(legs)
                                .boxed()
                                .flatMapToDouble(i -> DoubleStream.of(along[i - 1], along[i] - BEND))
                                .toArray()),
                DataTable.Column.of(
                        "inclination of its legs",
                        "",
                        atBothEnds.apply(i -> Math.toDegrees(Math.acos(Math.max(
                                -1, Math.min(1, (down[i] - down[i - 1]) / (along[i] - along[i - 1])))))))));
        table.first(column -> column.isNamed("x|easting"))
                .map(DataTable.Column::values)
                .ifPresent(x -> table.first(column -> column.isNamed("y|northing"))
                        .map(DataTable.Column::values)
                        .ifPresent(y -> columns.add(DataTable.Column.of(
                                "azimuth of its legs",
                                "",
                                atBothEnds.apply(i -> Math.toDegrees(Math.atan2(x[i] - x[i - 1], y[i] - y[i - 1])))))));
        return new DataTable(table.name(), List.of(), true, columns);
    }
}
