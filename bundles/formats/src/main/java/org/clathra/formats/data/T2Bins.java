package org.clathra.formats.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clathra.api.Unit;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Raster;
import org.clathra.api.report.Scale;
import org.clathra.formats.Curve;

/**
 * The curves of a well that are the bins of NMR's distribution of T2.
 *
 * @param times of each bin, in ms; NaN where the file does not give it
 */
public record T2Bins(List<Curve> bins, double[] times) {
    private static final Pattern BIN = Pattern.compile(
            "(?i)(t2|t2[ _]?(dist|bin)\\w*?|(nmr[ _]?)?bin|cbp|mbp)[ _:\\[(]?\\d+(\\.\\d+)?(ms)?[\\])]?");
    private static final Pattern TIME = Pattern.compile("(?i)(\\d+(?:\\.\\d+)?) ?ms\\b");
    private static final int FEWEST = 4;

    /** The largest family of one name, as a file may hold the same water in two sets of bins. */
    public static Optional<T2Bins> of(List<Curve> curves) {
        return curves.stream()
                .filter(curve -> BIN.matcher(curve.name()).matches() && !curve.isText())
                .collect(Collectors.groupingBy(
                        curve -> curve.name().replaceFirst("(?i)[\\d.]+(ms)?\\W?$", "") + " " + curve.unit(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .filter(bins -> bins.size() >= FEWEST)
                .map(bins -> new T2Bins(
                        bins,
                        bins.stream()
                                .map(bin -> TIME.matcher(bin.name() + " " + bin.description()))
                                .mapToDouble(time -> time.find() ? Double.parseDouble(time.group(1)) : Double.NaN)
                                .toArray()));
    }

    public boolean isTimed() {
        return Arrays.stream(times).allMatch(time -> time > 0);
    }

    /** As an image against depth. The function cuts a curve to the rows of the axis. */
    public Panel track(double[] axis, UnaryOperator<double[]> cut) {
        List<Integer> order = IntStream.range(0, bins.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> isTimed() ? times[k] : k))
                .toList();
        return Panel.image(
                isTimed() ? Scale.logarithmic("T2", Unit.MILLISECOND) : Scale.linear("T2 bin", Unit.NONE),
                Scale.DEPTH,
                new Raster(
                        order.stream()
                                .mapToDouble(k -> isTimed() ? times[k] : k + 1)
                                .toArray(),
                        axis,
                        order.stream().map(k -> cut.apply(bins.get(k).values())).toArray(double[][]::new),
                        Scale.linear("Water", new Unit(bins.get(0).unit())).from(0, Double.NaN)));
    }
}
