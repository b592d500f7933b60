package org.clathra.host.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.DepthUnit;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.formats.tabular.DataTable;
import org.clathra.host.names.Mnemonics;
import org.clathra.physics.Statistics;

/** A well's path as points, as OpendTect exports it: X, Y, vertical depth and measured depth. */
final class WellTrack {
    /** In m: the bend at each point is turned within this length. */
    private static final double BEND = 0.01;

    /** The title of a survey that was worked out from a track, whose angles are therefore beyond doubt. */
    static final String FROM_TRACK = "From a track";

    private static final List<List<String>> ORDERS = Stream.of("X Y TVD MD", "MD X Y TVD", "MD TVD X Y", "X Y MD TVD")
            .map(order -> List.of(order.split(" ", -1)))
            .toList();
    private static final double LENGTHS_AGREE = 0.02;

    /** No depth or angle is so large. */
    private static final double COORDINATE = 20_000;

    private WellTrack() {}

    /** A track as the stations of straight legs between its points. Any other table is returned as it is. */
    static DataTable asSurvey(DataTable given, DepthUnit usual, Mnemonics mnemonics, Messages messages) {
        DataTable table = given.headed() ? given : withHeadings(given, messages).orElse(given);
        List<ZAxis> depths = DepthColumns.of(table).stream()
                .map(column -> DepthColumns.read(table, column, usual, mnemonics))
                .toList();
        Optional<ZAxis> vertical =
                depths.stream().filter(ZAxis.VerticalDepth.class::isInstance).findFirst();
        Optional<DataTable.Column> easting =
                table.first(column -> column.isNamed("(utm ?|d)?x( offset| coord\\w*)?|east(ing)?|e ?w"));
        Optional<double[]> x = easting.map(DataTable.Column::values);
        Optional<double[]> y = table.first(
                        column -> column.isNamed("(utm ?|d)?y( offset| coord\\w*)?|north(ing)?|n ?s"))
                .map(DataTable.Column::values);
        Optional<ZAxis> measured =
                depths.stream().filter(ZAxis.MeasuredDepth.class::isInstance).findFirst();
        if (vertical.isEmpty()
                || (measured.isEmpty() && (x.isEmpty() || y.isEmpty()))
                || table.first(column -> column.mentions(DeviationSurvey.INCLINATION))
                        .isPresent()) {
            return table;
        }
        double[] down = vertical.get().values();
        double[] along = measured.map(ZAxis::values)
                .orElseGet(() -> lengths(
                        table.name(),
                        x.orElseThrow(),
                        y.orElseThrow(),
                        easting.flatMap(column -> DepthColumns.ownUnit(column, mnemonics))
                                .orElse(vertical.get().unit()),
                        vertical.get(),
                        messages));
        int[] legs = IntStream.range(1, along.length)
                .filter(i -> along[i] - along[i - 1] > 2 * BEND && !Double.isNaN(down[i] + down[i - 1]))
                .toArray();
        if (Arrays.stream(legs)
                .anyMatch(i -> Math.abs(down[i] - down[i - 1]) > 1.02 * (along[i] - along[i - 1]) + 0.5)) {
            throw new InputException(
                    table.name()
                            + ": its vertical depth grows faster than its measured depth. Check the unit of each, and put both in the headings.");
        }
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
                        "deg",
                        atBothEnds.apply(i -> Math.toDegrees(Math.acos(Math.max(
                                -1, Math.min(1, (down[i] - down[i - 1]) / (along[i] - along[i - 1])))))))));
        x.ifPresent(east -> y.ifPresent(north -> columns.add(DataTable.Column.of(
                "azimuth of its legs",
                "deg",
                atBothEnds.apply(i -> Math.toDegrees(Math.atan2(east[i] - east[i - 1], north[i] - north[i - 1])))))));
        return new DataTable(table.name(), List.of(FROM_TRACK), true, columns);
    }

    /** The length along the track, whose X and Y are in the unit {@code across}. It starts at the first point, or at the surface if that point lies below it. */
    private static double[] lengths(
            String file, double[] x, double[] y, DepthUnit across, ZAxis vertical, Messages messages) {
        double[] down = vertical.values();
        double[] along = new double[down.length];
        along[0] = Math.max(0, down[0]);
        for (int i = 1; i < along.length; i++) {
            along[i] = along[i - 1]
                    + Math.hypot(across.toMetres(Math.hypot(x[i] - x[i - 1], y[i] - y[i - 1])), down[i] - down[i - 1]);
        }
        messages.warn(file + " is a track with no measured depth, so that is summed along it, from "
                + Numbers.rounded(along[0], 5) + " m at its first point. Check that the log counts so too.");
        return along;
    }

    /** Bare columns are a track if one of them is the length along the other three, or if two are map coordinates. */
    private static Optional<DataTable> withHeadings(DataTable table, Messages messages) {
        List<DataTable.Column> all = table.numeric();
        Optional<List<String>> order = ORDERS.stream()
                .filter(names -> all.size() >= names.size() && table.rows() > 2)
                .map(names -> Map.entry(names, misfit(names, all)))
                .filter(entry -> entry.getValue() < LENGTHS_AGREE)
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .or(() -> Optional.of(List.of("X", "Y", "TVD"))
                        .filter(names -> all.size() == 3
                                && all.stream()
                                        .limit(2)
                                        .allMatch(column ->
                                                Statistics.of(column.values()).min() > COORDINATE)));
        order.ifPresent(names -> messages.note(
                table.name() + " has no headings, and is taken for a track of " + String.join(", ", names) + "."));
        return order.map(names -> new DataTable(
                table.name(),
                table.titles(),
                true,
                IntStream.range(0, names.size())
                        .mapToObj(i ->
                                DataTable.Column.of(names.get(i), "", all.get(i).values()))
                        .toList()));
    }

    /** By what share the legs' lengths differ from the steps in measured depth. A well starts downward, which tells TVD from X and Y. */
    private static double misfit(List<String> names, List<DataTable.Column> columns) {
        ToDoubleBiFunction<String, Integer> step =
                (name, row) -> columns.get(names.indexOf(name)).values()[row]
                        - columns.get(names.indexOf(name)).values()[row - 1];
        int[] rows = IntStream.range(1, columns.get(0).values().length).toArray();
        double length = Arrays.stream(rows)
                .mapToDouble(row -> step.applyAsDouble("MD", row))
                .sum();
        // X and Y may be in metres where the depths are in feet, or the reverse.
        double off = DoubleStream.of(1, 0.3048, 1 / 0.3048)
                .map(scale -> Arrays.stream(rows)
                        .mapToDouble(row -> Math.abs(step.applyAsDouble("MD", row)
                                - Math.hypot(
                                        scale * Math.hypot(step.applyAsDouble("X", row), step.applyAsDouble("Y", row)),
                                        step.applyAsDouble("TVD", row))))
                        .sum())
                .min()
                .orElseThrow();
        return length > 0
                ? off / length
                        + LENGTHS_AGREE
                                / 4
                                * Math.abs(1 - Math.abs(step.applyAsDouble("TVD", 1)) / step.applyAsDouble("MD", 1))
                : Double.NaN;
    }
}
