package org.clathra.host.well;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Remedy;
import org.clathra.formats.Curve;
import org.clathra.host.names.Conversion;
import org.clathra.host.names.Mnemonics;
import org.clathra.physics.Statistics;

/** A curve of true vertical depth in a log in measured depth: in m, positive downward, and with a value at every sample. */
record VerticalCurve(String name, double[] metres, Datum datum) {
    /** Rounding lets vertical depth seem to grow a little faster than the hole does. */
    private static final double STEEPEST = 1.05;

    /** In m. */
    private static final double SLACK = 1;

    /** The one that counts from the log's own datum, if there is one. */
    static Optional<VerticalCurve> find(IndexedLog log, Mnemonics mnemonics, Messages messages) {
        return all(log, mnemonics, messages).min(Comparator.comparing(curve -> !curve.sharesDatum(log)));
    }

    static Stream<VerticalCurve> all(IndexedLog log, Mnemonics mnemonics, Messages messages) {
        return log.curves().stream()
                .filter(curve -> mnemonics.match("vertical-depth", curve).isPresent()
                        && !mnemonics.hasForeignUnit("vertical-depth", curve)
                        && Statistics.of(curve.values()).count() > 1)
                .flatMap(curve -> read(curve, log, mnemonics, messages).stream());
    }

    private static Optional<VerticalCurve> read(Curve curve, IndexedLog log, Mnemonics mnemonics, Messages messages) {
        double factor = mnemonics
                .unitBesideDatum("depth", curve.unit())
                .map(Conversion::factor)
                .orElse(log.depthUnit().toMetres(1));
        // Beyond the last station some programs write zeros.
        double[] values = curve.values();
        Trend known = Trend.of(
                log.axis(),
                IntStream.range(0, values.length)
                        .mapToDouble(i -> values[i] == 0
                                        && (values[Math.max(0, i - 1)] == 0
                                                || i == values.length - 1
                                                || values[i + 1] == 0)
                                ? Double.NaN
                                : values[i])
                        .toArray());
        int last = known.values().length - 1;
        double slope = last < 1
                ? 0
                : factor
                        * (known.values()[last] - known.values()[0])
                        / (known.positions()[last] - known.positions()[0]);
        if (slope == 0 || Math.abs(slope) > STEEPEST) {
            messages.warn(curve.name() + " is not used as vertical depth, as it "
                    + (slope == 0 ? "does not change." : "changes faster than the measured depth. Check its unit."));
            return Optional.empty();
        }
        double sign = slope < 0 && known.values()[last] < 0 ? -1 : 1;
        return Optional.of(new VerticalCurve(
                curve.name(),
                Arrays.stream(known.continuedTo(log.axis()))
                        .map(value -> sign * factor * value)
                        .toArray(),
                Datum.of(curve)));
    }

    /** From one datum, no sample is deeper than the hole is long. */
    private boolean sharesDatum(IndexedLog log) {
        return (datum == log.z().datum()
                        || datum == Datum.UNKNOWN
                        || (datum == Datum.RIG_FLOOR && log.z().datum() == Datum.UNKNOWN))
                && metres[0] <= log.axis()[0] + SLACK;
    }

    /** Its values, moved to the datum of the log's measured depths. */
    double[] fromDatumOf(IndexedLog log, Mnemonics mnemonics, Messages messages) {
        if (sharesDatum(log)) {
            return metres;
        }
        double[] along = log.axis();
        Optional<Double> height = rigFloorHeight(log, mnemonics)
                .filter(rig -> datum == Datum.SEA_LEVEL && metres[0] + rig <= along[0] + SLACK);
        int near = Math.min(along.length - 1, 20);
        if (height.isEmpty() && along[0] > SLACK && metres[near] - metres[0] < 0.99 * (along[near] - along[0])) {
            messages.warn(Message.of(
                    name
                            + " counts from another datum than the measured depth, and the well is taken as vertical above the log, so temperature and pressure may be too high. Give the rig floor's height as EKB in the header, or use ",
                    Remedy.of(Remedy.Kind.DEVIATION),
                    "."));
        }
        double shift = height.orElse(along[0] - metres[0]);
        return Arrays.stream(metres).map(depth -> depth + shift).toArray();
    }

    /** Above sea level, in m, if the header gives it and the log may count from there. */
    static Optional<Double> rigFloorHeight(IndexedLog log, Mnemonics mnemonics) {
        boolean fromDrillFloor = Stream.concat(log.header().well().stream(), log.header().parameters().stream())
                .anyMatch(item ->
                        item.name().equalsIgnoreCase("LMF") && item.value().matches("(?i)d\\.?f\\.?|.*floor.*"));
        return log.headerNumber(fromDrillFloor ? "EREF|EDF|DF" : "EREF|ELZ")
                .or(() -> log.headerNumber("EKB|KB|RKB|KBE"))
                .or(() -> log.headerNumber("EDF|DF|RTE"))
                .filter(item -> log.z().datum() != Datum.SEA_FLOOR)
                .map(item -> Numbers.parse(item.value()).orElseThrow()
                        * mnemonics
                                .unit("depth", item.unit())
                                .map(Conversion::factor)
                                .orElse(log.depthUnit().toMetres(1)))
                .filter(height -> height != 0);
    }
}
