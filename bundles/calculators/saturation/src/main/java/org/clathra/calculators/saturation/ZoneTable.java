package org.clathra.calculators.saturation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.DepthUnit;
import org.clathra.api.Interval;
import org.clathra.api.Numbers;
import org.clathra.api.report.Table;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Stretches;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;

/** Each method's mean saturation, zone by zone. */
record ZoneTable(ComparedMethods methods) {
    private static final int MOST_BEDS = 5;

    /** In m: clear intervals nearer than this are one zone, and no zone is thinner. */
    private static final double NEAR = 5;

    /** No zone without clear hydrate is longer than this share of the log above the base of stability. */
    private static final double LONGEST = 0.2;

    /** A zone's name, or its depths in words, and its samples. */
    record Row(String label, IntPredicate inside) {}

    List<Row> rows(Optional<List<Interval>> given, List<String> names, DepthUnit unit) {
        double[] depth = methods.log().axis();
        List<Interval> zones = given.orElseGet(this::zones);
        List<Row> rows = new ArrayList<>();
        for (int k = 0; k < zones.size(); k++) {
            Interval zone = zones.get(k);
            // Zones that the table made itself touch, and a sample belongs to the lower one.
            IntPredicate inside = i ->
                    zone.contains(depth[i]) && (given.isPresent() || depth[i] < zone.base() || i == depth.length - 1);
            if (given.isPresent()
                    || methods.present().stream()
                            .anyMatch(method -> !cell(method, inside).equals("-"))) {
                rows.add(new Row(k < names.size() ? names.get(k) : PortCurves.roundedSpan(zone, unit), inside));
            }
        }
        return rows;
    }

    Table means(String heading, List<Row> zones) {
        List<ComparedMethods.Method> columns = methods.present();
        List<List<String>> rows = zones.stream()
                .map(zone -> Stream.concat(
                                Stream.of(zone.label()), columns.stream().map(method -> cell(method, zone.inside())))
                        .toList())
                .toList();
        return new Table(
                "Mean saturation by zone",
                "Each mean is over the depths at which that method has a result."
                        + (columns.stream().anyMatch(methods::isPoints) ? " In brackets: the count of samples." : ""),
                Stream.concat(Stream.of(heading), columns.stream().map(ComparedMethods.Method::label))
                        .toList(),
                rows);
    }

    private String cell(ComparedMethods.Method method, IntPredicate inside) {
        Statistics values = Statistics.of(Curves.where(methods.of(method), inside));
        return Numbers.fixed(values.mean(), 2)
                + (values.count() > 0 && methods.isPoints(method) ? " (" + values.count() + ")" : "");
    }

    private List<Interval> zones() {
        double[] depth = methods.log().axis();
        double top = depth[0];
        double base = depth[depth.length - 1];
        List<Interval> beds = beds();
        TreeSet<Double> edges = new TreeSet<>(List.of(top, base));
        DoubleStream.concat(
                        beds.stream().flatMapToDouble(bed -> DoubleStream.of(bed.top(), bed.base())),
                        DoubleStream.of(methods.base()))
                .filter(edge -> edge > top
                        && edge < base
                        && edges.subSet(edge - NEAR / 2, edge + NEAR / 2).isEmpty())
                .forEachOrdered(edges::add);
        List<Double> sorted = List.copyOf(edges);
        List<Interval> zones = new ArrayList<>();
        for (int k = 1; k < sorted.size(); k++) {
            double from = sorted.get(k - 1);
            double to = sorted.get(k);
            boolean whole =
                    from >= methods.base() - NEAR || beds.stream().anyMatch(bed -> bed.contains((from + to) / 2));
            int parts = whole
                    ? 1
                    : (int) Math.ceil(
                            (to - from) / (LONGEST * ((Double.isNaN(methods.base()) ? base : methods.base()) - top))
                                    - 1e-9);
            IntStream.range(0, parts)
                    .forEach(part -> zones.add(
                            new Interval(from + (to - from) * part / parts, from + (to - from) * (part + 1) / parts)));
        }
        return zones.isEmpty() ? List.of(new Interval(top, base)) : zones;
    }

    private List<Interval> beds() {
        double[] low = methods.log().input(ComparedMethods.AUTO_LOW);
        List<Interval> joined = new ArrayList<>();
        for (Interval clear : Stretches.where(methods.log().axis(), i -> low[i] > 0)) {
            boolean continues = !joined.isEmpty()
                    && clear.top() - joined.get(joined.size() - 1).base() < NEAR;
            joined.add(continues ? new Interval(joined.remove(joined.size() - 1).top(), clear.base()) : clear);
        }
        return joined.stream()
                .filter(bed -> bed.base() - bed.top() >= NEAR)
                .sorted(Comparator.comparingDouble(bed -> bed.top() - bed.base()))
                .limit(MOST_BEDS)
                .toList();
    }
}
