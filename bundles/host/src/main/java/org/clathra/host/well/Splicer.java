package org.clathra.host.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clathra.api.Messages;
import org.clathra.api.Quantity;
import org.clathra.formats.Curve;
import org.clathra.host.names.Mnemonics;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;

/** Joins the runs of one tool over different depths into one curve. Over the same depths they stay two. */
final class Splicer {
    /** RT:2, RT_2, RT_R2, RT_RUN2 and RT[2]. */
    private static final Pattern RUN = Pattern.compile("(?i)(:\\d+|[ _.-](r|run ?)?\\d{1,2}|run\\d|\\[\\d\\])$");

    /** Two columns that differ by more than this share, where both have a value, do not measure the same. */
    private static final double SAME_QUANTITY = 0.05;

    private Splicer() {}

    /** Adds a curve of another file, on the same depths. */
    static void addFromFile(List<Curve> curves, Curve curve, Mnemonics mnemonics, Messages messages) {
        for (int c = 0; c < curves.size(); c++) {
            Optional<Curve> joined = curves.get(c).name().equalsIgnoreCase(curve.name())
                    ? join(curves.get(c), curve, mnemonics)
                    : Optional.empty();
            if (joined.isPresent()) {
                curves.set(c, joined.get());
                messages.note(curve.name() + " is spliced from several files; where they overlap, the first counts.");
                return;
            }
        }
        curves.add(curve);
    }

    /** Puts each spliced curve, under the runs' common name, before them. The runs stay, so that they can still be bound. */
    static IndexedLog withinFile(IndexedLog log, Mnemonics mnemonics, Messages messages) {
        Map<String, List<Curve>> byStem = log.curves().stream()
                .filter(Curve::hasNumbers)
                .collect(Collectors.groupingBy(
                        curve -> stem(curve).toUpperCase(Locale.ROOT), LinkedHashMap::new, Collectors.toList()));
        List<Curve> curves = new ArrayList<>(log.curves());
        for (List<Curve> runs : byStem.values()) {
            Curve first = runs.get(0);
            Curve whole = first;
            List<Curve> joined = new ArrayList<>(List.of(first));
            for (Curve run : runs.subList(1, runs.size())) {
                Optional<Curve> longer =
                        isSameQuantity(first, run, mnemonics) ? join(whole, run, mnemonics) : Optional.empty();
                longer.ifPresent(curve -> joined.add(run));
                whole = longer.orElse(whole);
            }
            if (joined.size() > 1) {
                int at = curves.indexOf(first);
                runs.stream()
                        .filter(run -> run.name().equalsIgnoreCase(stem(first)))
                        .forEach(bare -> curves.set(curves.indexOf(bare), renamed(bare, bare.name() + ":1")));
                curves.add(at, renamed(whole, stem(first)));
                messages.note(log.name() + ": " + stem(first) + " is spliced from " + CurveNames.list(joined)
                        + "; where they overlap, the first counts.");
            }
        }
        return log.withCurves(
                Points.isTable(log, mnemonics) ? withMethodsJoined(curves, log.name(), mnemonics, messages) : curves);
    }

    /** A laboratory may measure some samples by one method and the rest by another, each in its own column. */
    private static List<Curve> withMethodsJoined(
            List<Curve> given, String file, Mnemonics mnemonics, Messages messages) {
        List<Curve> curves = new ArrayList<>(given);
        for (String quantity : List.of(Quantity.CHLORIDE.id(), Quantity.SALINITY.id(), "core-saturation")) {
            List<Curve> methods = given.stream()
                    .filter(curve -> curve.hasNumbers()
                            && mnemonics.match(quantity, curve).isPresent()
                            && !mnemonics.hasForeignUnit(quantity, curve))
                    .toList();
            List<Curve> joined = new ArrayList<>(methods.stream().limit(1).toList());
            double[] values =
                    joined.isEmpty() ? new double[0] : joined.get(0).values().clone();
            for (Curve method : methods.stream().skip(1).toList()) {
                double factor =
                        mnemonics.factor(method.unit(), joined.get(0).unit()).orElse(Double.NaN);
                long before = Statistics.of(values).count();
                double ratio =
                        Statistics.median(Curves.of(values.length, i -> factor * method.values()[i] / values[i]));
                Arrays.setAll(
                        values,
                        i -> Double.isNaN(values[i]) && !(Math.abs(ratio - 1) > SAME_QUANTITY)
                                ? factor * method.values()[i]
                                : values[i]);
                if (Statistics.of(values).count() > before) {
                    joined.add(method);
                }
            }
            if (joined.size() > 1) {
                Curve first = joined.get(0);
                String name = quantity.replace('-', '_').toUpperCase(Locale.ROOT);
                curves.replaceAll(curve -> joined.contains(curve)
                        ? renamed(curve, curve.name() + ":" + (joined.indexOf(curve) + 1))
                        : curve);
                curves.add(given.indexOf(first), new Curve(name, first.unit(), "", values, 0, first.tags()));
                messages.warn(
                        file + ": " + name + " is joined from " + CurveNames.list(joined)
                                + "; where several have a value, the first counts. An offset between the methods would pass for a change with depth.");
            }
        }
        return curves;
    }

    private static boolean isSameQuantity(Curve one, Curve other, Mnemonics mnemonics) {
        return mnemonics.matches(one.name(), one.description()).stream()
                .anyMatch(match -> mnemonics.match(match.quantity(), other).isPresent());
    }

    private static String stem(Curve curve) {
        return RUN.matcher(curve.name()).replaceFirst("");
    }

    private static Curve renamed(Curve curve, String name) {
        return new Curve(name, curve.unit(), curve.description(), curve.values(), 0, curve.tags());
    }

    private static Optional<Curve> join(Curve earlier, Curve later, Mnemonics mnemonics) {
        OptionalDouble factor = mnemonics.factor(later.unit(), earlier.unit());
        if (factor.isEmpty()) {
            return Optional.empty();
        }
        double[] added = Arrays.stream(later.values())
                .map(value -> value * factor.getAsDouble())
                .toArray();
        double[] kept = earlier.values();
        long shared = IntStream.range(0, kept.length)
                .filter(i -> !Double.isNaN(kept[i] + added[i]))
                .count();
        if (2 * shared
                >= Math.min(Statistics.of(kept).count(), Statistics.of(added).count())) {
            return Optional.empty();
        }
        double[] spliced = new double[kept.length];
        Arrays.setAll(spliced, i -> Double.isNaN(kept[i]) ? added[i] : kept[i]);
        return Optional.of(earlier.withValues(spliced));
    }
}
