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
import org.clathra.formats.Curve;
import org.clathra.host.names.Mnemonics;
import org.clathra.physics.Statistics;

/** Joins the runs of one tool over different depths into one curve. Over the same depths they stay two. */
final class Splicer {
    /** RT:2, RT_2, RT_R2, RT_RUN2 and RT[2]. */
    private static final Pattern RUN = Pattern.compile("(?i)(:\\d+|[ _.-](r|run ?)?\\d{1,2}|run\\d|\\[\\d\\])$");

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
        return log.withCurves(curves);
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
