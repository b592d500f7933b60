package org.clathra.host.well;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.clathra.formats.Curve;
import org.clathra.formats.LogFile;
import org.clathra.host.names.Mnemonics;
import org.jspecify.annotations.Nullable;

/** Chooses the column that holds a table's depths, or else its two-way times. */
public final class IndexChoice {
    /** A column with under this share of another's distinct values is mostly empty, or gives the tops of the cores. */
    private static final double TOO_FEW = 0.7;

    /** So many values show that share as well as all do. */
    private static final int VALUES_COUNTED = 5000;

    private IndexChoice() {}

    /** The chosen one is the user's. */
    public static Optional<Curve> of(LogFile file, @Nullable String chosen, Mnemonics mnemonics) {
        List<Curve> numeric =
                file.curves().stream().filter(curve -> !curve.isText()).toList();
        if (chosen != null && CurveNames.find(numeric, chosen).isPresent()) {
            return CurveNames.find(numeric, chosen);
        }
        Optional<Curve> first = numeric.stream().findFirst();
        Optional<Curve> inLengthUnit =
                first.filter(curve -> mnemonics.unit("depth", curve.unit()).isPresent());
        return inLengthUnit
                .filter(curve -> file.indexed())
                .or(() -> best(
                        numeric.stream()
                                .filter(curve -> isA("depth", curve, mnemonics))
                                .toList(),
                        mnemonics))
                .or(() -> numeric.stream()
                        .filter(curve -> !file.indexed()
                                && Layers.isTop(curve)
                                && Layers.baseOf(curve, numeric).isPresent())
                        .findFirst())
                .or(() -> inLengthUnit)
                .or(() -> first.filter(curve -> isA("time", curve, mnemonics)
                        || (mnemonics.unit("time", curve.unit()).isPresent()
                                && mnemonics.match("depth", curve).isPresent())))
                .or(() -> first.filter(curve -> file.indexed() && curve.unit().isEmpty()));
    }

    static boolean isA(String quantity, Curve curve, Mnemonics mnemonics) {
        return mnemonics.match(quantity, curve).isPresent() && !mnemonics.hasForeignUnit(quantity, curve);
    }

    /** Core tables give a sample's place in its section, the top of its core, and its depth on several scales. That below the sea floor is wanted. */
    private static Optional<Curve> best(List<Curve> depths, Mnemonics mnemonics) {
        if (depths.size() < 2) {
            return depths.stream().findFirst();
        }
        List<Curve> filled = depths.stream().filter(Curve::hasNumbers).toList();
        List<Curve> ofHole =
                filled.stream().filter(curve -> !isInSection(curve, filled)).toList();
        long most = ofHole.stream().mapToLong(IndexChoice::distinct).max().orElse(0);
        return ofHole.stream()
                .filter(curve -> distinct(curve) >= TOO_FEW * most)
                .min(Comparator.comparing((Curve curve) -> Datum.of(curve) == Datum.RIG_FLOOR)
                        .thenComparing(
                                curve -> Datum.mentions(curve, "(to|of) (the )?core\\b|core top|mcd|ccsf|composite"))
                        .thenComparing(Layers::isBase)
                        .thenComparing(curve -> Datum.of(curve) != Datum.SEA_FLOOR || ZAxis.isVertical(curve))
                        .thenComparingInt(curve ->
                                mnemonics.match("depth", curve).orElseThrow().rank()))
                .or(() -> depths.stream().findFirst());
    }

    private static boolean isInSection(Curve curve, List<Curve> all) {
        Predicate<Curve> small = one -> one.unit().matches("(?i)[cm]m") || Datum.mentions(one, "section|offset");
        return small.test(curve) && !all.stream().allMatch(small);
    }

    private static long distinct(Curve curve) {
        return Arrays.stream(curve.values())
                .limit(VALUES_COUNTED)
                .filter(Double::isFinite)
                .distinct()
                .count();
    }
}
