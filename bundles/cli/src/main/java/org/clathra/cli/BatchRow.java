package org.clathra.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clathra.api.Bounds;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.Numbers;
import org.clathra.api.Quantity;
import org.clathra.api.Unit;
import org.clathra.api.report.Value;
import org.clathra.charts.VerticalAxis;
import org.clathra.host.LogResult;
import org.clathra.host.RunRecord;
import org.clathra.physics.Statistics;

/**
 * What is kept of a well once its files are written: a few numbers, so that a batch's memory does not grow with its logs.
 *
 * @param reason why it was refused; empty if it was not
 * @param numbers by heading
 * @param sketch its main output, thinned
 */
record BatchRow(
        BatchWell well, String reason, List<String> warnings, Map<String, Double> numbers, Optional<Sketch> sketch) {
    /** The heading of the depth that the log reads at the sea floor. */
    static final String SEAFLOOR = "seafloor_depth (m)";

    private static final int SKETCH_ROWS = 600;

    /**
     * Means over equal stretches of a log.
     *
     * @param axis in m or ms
     */
    record Sketch(String quantity, Spread spread, VerticalAxis vertical, double[] axis, double[] values) {}

    /** How a sketch's values are laid on its track. */
    enum Spread {
        FRACTION,
        LINEAR,
        LOGARITHMIC
    }

    static BatchRow refused(BatchWell well, String reason) {
        return new BatchRow(well, reason, List.of(), Map.of(), Optional.empty());
    }

    static BatchRow of(BatchWell well, LogResult result) {
        RunRecord run = result.record();
        RunRecord.OutputRecord main = run.outputs().get(0);
        if (main.statistics().count() == 0) {
            return refused(well, "no sample has a result. " + String.join(" ", run.warnings()));
        }
        boolean inDepth = run.subject().domain() == Domain.DEPTH;
        double[] axis = Arrays.stream(result.index().values())
                .map(position -> inDepth ? run.subject().depthUnit().toMetres(position) : position)
                .toArray();
        Map<String, Double> numbers = new LinkedHashMap<>();
        numbers.put(inDepth ? "log_top (m)" : "log_top (ms)", axis[0]);
        numbers.put(inDepth ? "log_base (m)" : "log_base (ms)", axis[axis.length - 1]);
        numbers.put("samples", (double) main.statistics().count());
        Unit unit = main.output().quantity().unit();
        numbers.put(unit.label(main.name() + "_mean"), main.statistics().mean());
        numbers.put(unit.label(main.name() + "_max"), main.statistics().max());
        BiConsumer<RunRecord.StepRecord, String> add = (step, prefix) -> step.shown().values().stream()
                .filter(value -> value.name().startsWith(prefix))
                .map(BatchRow::inMetres)
                .forEach(value -> numbers.put(value.unit().label(value.name()), value.number()));
        run.steps().forEach(step -> add.accept(step, ""));
        run.steps().stream()
                .map(step -> step.parameters().get("seafloor-depth"))
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(depth -> numbers.put(SEAFLOOR, Numbers.parse(depth).orElse(0)));
        // Where several steps give a saturation, its statistics must all be those of the main output.
        run.steps().stream()
                .filter(step -> step.description().outputs().contains(main.output()))
                .forEach(step -> add.accept(step, main.output().name() + "_"));
        return new BatchRow(
                well,
                "",
                run.warnings(),
                numbers,
                Optional.of(sketch(
                        main,
                        new VerticalAxis(run.subject().domain(), run.subject().depthUnit()),
                        axis,
                        result.outputs().get(0).values())));
    }

    /** Wells in feet and in metres share one column. */
    private static Value inMetres(Value value) {
        return value.unit().equals(DepthUnit.FOOT.unit()) && value.name().contains("@")
                ? new Value(value.name(), DepthUnit.FOOT.toMetres(value.number()), Unit.METRE, value.label())
                : value;
    }

    private static Sketch sketch(RunRecord.OutputRecord main, VerticalAxis vertical, double[] axis, double[] values) {
        int each = (axis.length + SKETCH_ROWS - 1) / SKETCH_ROWS;
        UnaryOperator<double[]> thinned = curve -> IntStream.iterate(0, from -> from < axis.length, from -> from + each)
                .mapToDouble(from -> Statistics.of(Arrays.copyOfRange(curve, from, Math.min(axis.length, from + each)))
                        .mean())
                .toArray();
        Quantity quantity = main.output().quantity();
        Spread spread = quantity.logarithmic()
                ? Spread.LOGARITHMIC
                : quantity.physical().equals(Bounds.inclusive(0, 1)) ? Spread.FRACTION : Spread.LINEAR;
        return new Sketch(
                quantity.unit().label(quantity.title()), spread, vertical, thinned.apply(axis), thinned.apply(values));
    }

    boolean isRefused() {
        return !reason.isEmpty();
    }

    /** By zone, its numbers under their headings. Among all the numbers such a heading is NAME@ZONE, and then its unit. */
    Map<String, Map<String, Double>> zones() {
        Map<String, Map<String, Double>> zones = new LinkedHashMap<>();
        // Every zone has a count of samples, which has no unit that could be taken for a part of the zone's name.
        for (String key : numbers.keySet().stream()
                .filter(heading -> heading.startsWith("samples@"))
                .toList()) {
            String zone = key.substring("samples@".length());
            Pattern own = Pattern.compile("([^@]+)@" + Pattern.quote(zone) + "( \\([^()]*\\))?");
            numbers.forEach((heading, number) -> {
                Matcher parts = own.matcher(heading);
                if (parts.matches()) {
                    zones.computeIfAbsent(zone, name -> new LinkedHashMap<>())
                            .put(parts.group(1) + Objects.toString(parts.group(2), ""), number);
                }
            });
        }
        return zones;
    }
}
