package org.clathra.host.well;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Sums;
import org.clathra.formats.Curve;
import org.clathra.formats.LogFile;
import org.clathra.formats.tabular.DataTable;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;

/**
 * The rows of a table by top and base, such as interval velocities. Each value holds from its top to its base, and nowhere else.
 *
 * @param tops in m or ms, in order, as are the bases
 */
public record Layers(double[] tops, double[] bases) implements Serializable {
    private static final String TOP = "(.* )?(top|from|start|upper|min)( .*)?";
    private static final String BASE = "(.* )?(base|bot|btm|bottom|to|end|lower|max)( .*)?";

    /** The words that may stand beside those in a heading of depth or time. */
    private static final String OF_AXIS =
            "((top|from|start|upper|min|base|bot|btm|bottom|to|end|lower|max|dept|depth|z|md|tvd\\w*|twt|time|[mf]?bsf|csf|dsf|[ab]|m|ft|ms|s|of|layer|interval|zone|unit|sed) ?)+";

    /** In m: thinner rows are samples of core, which are points. */
    private static final double THINNEST = 0.5;

    /** By itself, a table is run on about so many samples. */
    private static final int SAMPLES = 500;

    private static final int MOST_SAMPLES = 50_000;

    private static boolean isNamed(Curve curve, String pattern) {
        DataTable.Column column = new DataTable.Column(
                curve.withName(
                        curve.name().replaceAll("(?<=[a-z])(?=[A-Z])|(?i)(?<=^z|^md|^depth)(?=top|bot|base)", " ")),
                List.of());
        return column.isNamed(pattern) && column.isNamed(OF_AXIS);
    }

    static boolean isTop(Curve curve) {
        return isNamed(curve, TOP);
    }

    static boolean isBase(Curve curve) {
        return isNamed(curve, BASE) && !isTop(curve);
    }

    /** The column of bases that goes with one of tops: in its unit, and below it in most rows. */
    static Optional<Curve> baseOf(Curve top, List<Curve> curves) {
        return curves.stream()
                .filter(base -> isTop(top)
                        && isBase(base)
                        && (base.unit().isEmpty()
                                || top.unit().isEmpty()
                                || base.unit().equalsIgnoreCase(top.unit())))
                .filter(base ->
                        Statistics.median(Curves.of(top.values().length, i -> base.values()[i] - top.values()[i])) > 0)
                .min(Comparator.comparingInt(
                        base -> Math.floorMod(curves.indexOf(base) - curves.indexOf(top), curves.size())));
    }

    /**
     * The table with a plain top and base, where it gives its intervals in another way: by top and thickness, with the unit on only one of the two,
     * or beside the depths of their middles.
     */
    static LogFile byTopAndBase(LogFile file) {
        Optional<Curve> found = file.curves().stream()
                .filter(curve -> curve.hasNumbers() && isTop(curve))
                .findFirst();
        if (file.indexed() || found.isEmpty()) {
            return file;
        }
        Curve top = found.get();
        List<Curve> curves = new ArrayList<>(file.curves());
        if (baseOf(top, curves).isEmpty()) {
            curves.replaceAll(curve -> curve.name().matches("(?i)thick(ness)?")
                            && curve.hasNumbers()
                            && (curve.unit().isEmpty() || curve.unit().equalsIgnoreCase(top.unit()))
                    ? Curve.of(
                            "Base",
                            top.unit(),
                            Curves.of(top.values().length, i -> Rounding.depth(top.values()[i] + curve.values()[i])))
                    : curve);
        }
        baseOf(top, curves).ifPresent(base -> {
            if (areThick(top.values(), base.values())) {
                curves.removeIf(curve -> curve.hasNumbers()
                        && IntStream.range(0, top.values().length)
                                .allMatch(i -> Math.abs(2 * curve.values()[i] - top.values()[i] - base.values()[i])
                                        < 0.04 * (base.values()[i] - top.values()[i])));
            }
            if (top.unit().isEmpty()) {
                curves.set(curves.indexOf(top), Curve.of(top.name(), base.unit(), top.description(), top.values()));
            }
        });
        return new LogFile(file.name(), file.header(), curves, false);
    }

    static boolean areThick(double[] tops, double[] bases) {
        return Statistics.median(Curves.of(tops.length, i -> bases[i] - tops[i])) >= THINNEST;
    }

    /** The table's rows that are layers, in order. */
    static int[] rows(double[] tops, double[] bases, String file, Messages messages) {
        int[] rows = IntStream.range(0, tops.length)
                .filter(i -> bases[i] > tops[i])
                .boxed()
                .sorted(Comparator.comparingDouble(i -> tops[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        if (rows.length < tops.length) {
            messages.warn(
                    file + ": left out " + (tops.length - rows.length) + " row(s) that have no base below their top.");
        }
        for (int k = 1; k < rows.length; k++) {
            if (tops[rows[k]] < bases[rows[k - 1]] - 1e-6) {
                throw new InputException(file + ": the intervals of its rows " + (rows[k - 1] + 1) + " and "
                        + (rows[k] + 1) + " overlap. Give each depth one value.");
            }
        }
        return rows;
    }

    /** The middles of equal cells that fill each layer. */
    double[] cells() {
        double[] thicknesses = Curves.of(tops.length, i -> bases[i] - tops[i]);
        double all = Sums.of(thicknesses);
        double step = Math.max(
                all / MOST_SAMPLES,
                Math.min(all / SAMPLES, Statistics.of(thicknesses).min() / 2));
        return IntStream.range(0, tops.length)
                .boxed()
                .flatMapToDouble(i -> {
                    int count = (int) Math.ceil(thicknesses[i] / step);
                    return IntStream.range(0, count)
                            .mapToDouble(k -> Rounding.depth(tops[i] + (k + 0.5) * thicknesses[i] / count));
                })
                .toArray();
    }

    /** The layer that holds a depth, or -1. A boundary belongs to the layer below it, if there is one. */
    int at(double depth) {
        int found = Arrays.binarySearch(tops, depth + 1e-6);
        int layer = found >= 0 ? found : -found - 2;
        return layer >= 0 && depth <= bases[layer] + 1e-6 ? layer : -1;
    }

    /** One value a layer, from a curve on its cells. */
    private double[] ofLayers(double[] cells, double[] values) {
        double[] each = new double[tops.length];
        IntStream.range(0, cells.length).forEach(i -> each[at(cells[i])] = values[i]);
        return each;
    }

    /** A curve on its cells, at other depths. */
    double[] moved(double[] cells, double[] values, double[] depths) {
        double[] each = ofLayers(cells, values);
        return Curves.map(depths, depth -> at(depth) < 0 ? Double.NaN : each[at(depth)]);
    }

    /** Likewise as a curve of steps, which is missing between layers that do not touch. */
    public Trend steps(double[] cells, double[] values) {
        double[] each = ofLayers(cells, values);
        double edge = 1e-4;
        DoubleStream.Builder positions = DoubleStream.builder();
        DoubleStream.Builder steps = DoubleStream.builder();
        for (int i = 0; i < tops.length; i++) {
            boolean touches = i + 1 < tops.length && tops[i + 1] <= bases[i] + 2 * edge;
            positions.add(tops[i] - edge / 2).add(touches ? bases[i] - edge : bases[i] + edge / 2);
            steps.add(each[i]).add(each[i]);
            if (!touches && i + 1 < tops.length) {
                positions.add(bases[i] + edge);
                steps.add(Double.NaN);
            }
        }
        return new Trend(positions.build().toArray(), steps.build().toArray());
    }
}
