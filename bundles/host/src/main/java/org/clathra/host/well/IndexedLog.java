package org.clathra.host.well;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Remedy;
import org.clathra.api.Unit;
import org.clathra.formats.Curve;
import org.clathra.formats.LogFile;
import org.clathra.formats.LogHeader;
import org.clathra.host.names.Conversion;
import org.clathra.host.names.Mnemonics;
import org.clathra.physics.signal.Curves;
import org.jspecify.annotations.Nullable;

/**
 * The curves of one or more files against an axis that increases strictly.
 *
 * @param survey the deviation survey that the user gave
 * @param layers of a table by top and base, whose axis is then cells that fill them
 */
public record IndexedLog(
        List<String> files,
        LogHeader header,
        ZAxis z,
        List<Curve> curves,
        Optional<DeviationSurvey> survey,
        Optional<Layers> layers)
        implements Serializable {
    /** Half a foot, the usual spacing of logs. In metres nothing else gives this number. */
    private static final double HALF_FOOT = 0.1524;

    /**
     * Finds a file's depths and puts its rows in their order.
     *
     * @param depthCurve the user's choice of column
     * @param depthUnit the user's word on its unit
     */
    public static IndexedLog of(
            LogFile file,
            @Nullable String depthCurve,
            @Nullable String depthUnit,
            Mnemonics mnemonics,
            Messages messages) {
        Curve index = IndexChoice.of(file, depthCurve, mnemonics)
                .orElseThrow(() -> new InputException(Message.of(
                        file.name() + ": found no depth among its columns (" + CurveNames.list(file.curves())
                                + "). Name it with ",
                        Remedy.of(Remedy.Kind.DEPTH_COLUMN),
                        ".")));
        boolean time = (IndexChoice.isA("time", index, mnemonics) && !IndexChoice.isA("depth", index, mnemonics))
                || mnemonics
                        .unit("time", depthUnit == null ? index.unit() : depthUnit)
                        .isPresent()
                || (Layers.isTop(index) && Datum.mentions(index, "twt|time"));
        Conversion unit = indexUnit(file, index, time ? "time" : "depth", depthUnit, mnemonics, messages);
        List<Curve> curves = new ArrayList<>(file.curves());
        curves.remove(index);
        Optional<Curve> base = file.indexed() ? Optional.empty() : Layers.baseOf(index, file.curves());
        base.ifPresent(curves::remove);
        curves.replaceAll(curve -> NullValues.blank(
                Logarithms.undone(curve, file.name(), mnemonics, messages), file.name(), mnemonics, messages));
        List<Curve> otherDepths = curves.stream()
                .filter(curve -> IndexChoice.isA("depth", curve, mnemonics))
                .toList();
        if (!otherDepths.isEmpty()) {
            messages.note(file.name() + ": depth = " + new Unit(index.unit()).label(index.name()) + "; passed over "
                    + CurveNames.list(otherDepths));
        }
        boolean oneWay = time && Datum.mentions(index, "owt|one way");
        if (oneWay) {
            messages.note(file.name() + ": " + index.name() + " is one-way time, and is doubled.");
        }
        Function<Curve, double[]> onAxis =
                column -> Curves.map(unit.apply(column.values()), value -> oneWay ? 2 * value : value);
        Function<double[], ZAxis> axis =
                values -> time ? new ZAxis.TwoWayTime(values) : ZAxis.depths(index, values, unit.depthUnit());
        double[] depths = onAxis.apply(index);
        Optional<double[]> bases = base.map(onAxis)
                .filter(found -> Layers.areThick(depths, found) && !Points.areOfWater(curves, mnemonics));
        if (bases.isPresent()) {
            messages.note(file.name() + ": each row holds from " + index.name() + " to "
                    + base.orElseThrow().name() + ".");
            return ofLayers(file, depths, bases.get(), curves, axis, messages);
        }
        Rows rows = new Rows(
                Points.isTable(file.name(), curves, depths, mnemonics)
                        ? Points.apart(depths, file.name(), messages)
                        : depths);
        if (rows.axis().length == 0) {
            throw new InputException(file.name() + " has no rows with a depth. Check that the file is whole.");
        }
        rows.report(file.name(), messages);
        return new IndexedLog(
                List.of(file.name()),
                file.header(),
                axis.apply(rows.axis()),
                curves.stream()
                        .map(curve -> curve.withValues(rows.arrange(
                                rows.repeats() ? Averaging.blankImpossible(curve, mnemonics) : curve.values())))
                        .toList(),
                Optional.empty(),
                Optional.empty());
    }

    private static IndexedLog ofLayers(
            LogFile file,
            double[] tops,
            double[] bases,
            List<Curve> curves,
            Function<double[], ZAxis> axis,
            Messages messages) {
        int[] rows = Layers.rows(tops, bases, file.name(), messages);
        Layers layers =
                new Layers(Curves.of(rows.length, k -> tops[rows[k]]), Curves.of(rows.length, k -> bases[rows[k]]));
        double[] cells = layers.cells();
        return new IndexedLog(
                List.of(file.name()),
                file.header(),
                axis.apply(cells),
                curves.stream()
                        .map(curve ->
                                curve.withValues(Curves.map(cells, depth -> curve.values()[rows[layers.at(depth)]])))
                        .toList(),
                Optional.empty(),
                Optional.of(layers));
    }

    private static Conversion indexUnit(
            LogFile file,
            Curve index,
            String quantity,
            @Nullable String chosen,
            Mnemonics mnemonics,
            Messages messages) {

        String label = chosen != null ? chosen : index.unit();
        Optional<Conversion> known = mnemonics.unitBesideDatum(quantity, label);
        if (known.isPresent()) {
            return known.get();
        }
        Message fix = Message.join(
                " or ",
                (quantity.equals("depth") ? Stream.of("m", "ft") : Stream.of("ms", "s"))
                        .map(unit -> Remedy.of(Remedy.Kind.DEPTH_COLUMN_UNIT, unit))
                        .toList());
        if (!Mnemonics.isNoUnit(label)) {
            throw new InputException(
                    Message.of(file.name() + ": '" + label + "' is not a unit of " + quantity + ". Use ", fix, "."));
        }
        Conversion assumed =
                mnemonics.unit(quantity, quantity.equals("depth") ? "m" : "ms").orElseThrow();
        if (Math.abs(Math.abs(Resampler.step(index.values())) - HALF_FOOT) < 1e-4
                || index.name().matches("(?i).*(?<![cmk])mbsf.*")) {
            messages.note(file.name() + ": " + index.name() + " has no unit; its name or spacing shows that it is m.");
        } else {
            messages.warn(Message.of(
                    file.name() + ": " + index.name() + " has no unit; assuming " + assumed.symbol()
                            + ". Settle it with ",
                    fix,
                    "."));
        }
        return assumed;
    }

    /** In m or ms. */
    public double[] axis() {
        return z.values();
    }

    public Domain domain() {
        return z.domain();
    }

    /** The file's own, if that is feet; else metres. */
    public DepthUnit depthUnit() {
        return z.unit();
    }

    public IndexedLog with(DeviationSurvey given) {
        return new IndexedLog(files, header, z, curves, Optional.of(given), layers);
    }

    public IndexedLog withCurves(List<Curve> others) {
        return new IndexedLog(files, header, z, others, survey, layers);
    }

    /** The first line of the header that has such a name and a number. */
    public Optional<LogHeader.Item> headerNumber(String pattern) {
        return Stream.concat(header.well().stream(), header.parameters().stream())
                .filter(item -> item.name().matches("(?i)" + pattern)
                        && Numbers.parse(item.value()).orElse(-999) > -999)
                .findFirst();
    }

    public String name() {
        return String.join(", ", files);
    }

    public double step() {
        return Resampler.step(axis());
    }

    /** The order of a file's rows by depth, with rows of one depth taken together. */
    private static final class Rows {
        private final double[] axis;
        /** For each row of the file its place on the axis, or -1 if it has no depth. */
        private final int[] places;

        private final int withDepth;
        private final boolean shuffled;

        /** Whether the rows are the axis as they stand, as in most files. No places are kept then. */
        private final boolean inOrder;

        Rows(double[] depths) {
            // Adding 0 turns -0.0 into 0.0, which a binary search would tell apart.
            double[] present = Arrays.stream(depths)
                    .filter(Double::isFinite)
                    .map(depth -> depth + 0.0)
                    .toArray();
            withDepth = present.length;
            shuffled = IntStream.range(1, withDepth).anyMatch(i -> present[i] < present[i - 1])
                    && IntStream.range(1, withDepth).anyMatch(i -> present[i] > present[i - 1]);
            Arrays.sort(present);
            int count = 0;
            for (double depth : present) {
                if (count == 0 || depth != present[count - 1]) {
                    present[count++] = depth;
                }
            }
            double[] distinct = Arrays.copyOf(present, count);
            axis = distinct;
            inOrder = Arrays.equals(distinct, depths);
            places = inOrder
                    ? new int[0]
                    : Arrays.stream(depths)
                            .mapToInt(depth -> Math.max(-1, Arrays.binarySearch(distinct, depth + 0.0)))
                            .toArray();
        }

        double[] axis() {
            return axis;
        }

        boolean repeats() {
            return axis.length < withDepth;
        }

        void report(String file, Messages messages) {
            if (withDepth < places.length) {
                messages.warn(file + ": left out " + (places.length - withDepth) + " row(s) with no depth.");
            }
            if (repeats()) {
                messages.warn(
                        file + ": " + (withDepth - axis.length) + " row(s) repeat a depth, and are averaged with it.");
            }
            if (shuffled) {
                messages.note(file + ": the rows are not in order of depth, and have been sorted.");
            }
        }

        double[] arrange(double[] values) {
            if (inOrder) {
                return Arrays.stream(values).map(value -> value + 0.0).toArray();
            }
            double[] means = new double[axis.length];
            int[] counts = new int[axis.length];
            for (int row = 0; row < places.length; row++) {
                if (places[row] >= 0 && !Double.isNaN(values[row])) {
                    means[places[row]] += (values[row] - means[places[row]]) / ++counts[places[row]];
                }
            }
            Arrays.setAll(means, i -> counts[i] == 0 ? Double.NaN : means[i]);
            return means;
        }
    }
}
