package org.clathra.host.volume;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Remedy;
import org.clathra.formats.Lines;
import org.clathra.formats.Volume;
import org.clathra.host.survey.TraceGrid;
import org.clathra.host.survey.TraceMap;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;

/** Decides how the traces of two volumes belong together: by their line numbers if their coordinates agree with those, and else by place. */
final class PairingChoice {
    private static final int TRACES = 50;

    /** In m: coordinates that differ by less were only rounded. */
    private static final double ROUNDING = 1.5;

    /** In bins: two grids that are offset by less are one. */
    private static final double SAME_BIN = 0.5;

    /** In bins: a grid that is offset by whole bins, to within this, has been numbered anew. */
    private static final double WHOLE_BINS = 0.08;

    /** In m: a 2D line further than this from another is not the same line. */
    private static final double SAME_LINE = 100;

    private final Volume lead;
    private final Volume other;
    private final Messages messages;
    private final long[] sample;
    private final String both;

    private PairingChoice(Volume lead, Volume other, Messages messages) {
        this.lead = lead;
        this.other = other;
        this.messages = messages;
        sample = Arrays.stream(lead.spread(TRACES))
                .filter(trace -> !lead.isPadding(trace))
                .toArray();
        both = lead.name() + " and " + other.name();
    }

    static Pairing of(Volume lead, Volume other, Messages messages) {
        return other.equals(lead) ? Pairing.OneToOne.IN_STEP : new PairingChoice(lead, other, messages).choose();
    }

    private Pairing choose() {
        boolean numbered = other.hasInlines() == lead.hasInlines() && other.isNumbered() && lead.isNumbered();
        Optional<Pairing> byNumber = numbered
                ? Optional.of(byNumber())
                : Optional.<Pairing>of(Pairing.OneToOne.IN_STEP).filter(inOrder -> other.traces() == lead.traces());
        double apart = byNumber.map(this::metresApart).orElse(Double.NaN);
        TraceGrid grid = new TraceGrid(lead);
        double bin = apart <= ROUNDING
                ? Double.NaN
                : grid.isLine() ? grid.columnSpacing() : Math.min(grid.rowSpacing(), grid.columnSpacing());
        boolean agree = apart <= ROUNDING || apart <= SAME_BIN * bin;
        Optional<Pairing> byPlace = agree ? Optional.empty() : byPlace();
        if (byPlace.isPresent() && !(numbered && apart > 0 && isOtherDatum(grid))) {
            tellOfPlace(numbered && apart > 0, apart);
            return byPlace.get();
        }
        if (byNumber.isEmpty()) {
            throw new InputException(Message.of(
                    both + " cannot be matched: they have no line numbers or coordinates in common, and "
                            + lead.traces() + " and " + other.traces() + " traces. Give the numbers' bytes with ",
                    Remedy.of(Remedy.Kind.LINE_BYTES),
                    "."));
        }
        tellOfNumbers(byNumber.get(), numbered, agree, Double.isNaN(bin) ? Double.NaN : apart);
        return byNumber.get();
    }

    /** The distance between paired traces is in m, and is NaN where it cannot be judged against a bin. */
    private void tellOfNumbers(Pairing pairing, boolean numbered, boolean agree, double apart) {
        if (!agree && apart > 0) {
            messages.warn(both + " are paired by " + (numbered ? "line number" : "file order")
                    + ", but their coordinates lie " + distance(apart)
                    + " apart. Check that they are of one survey, in one projection.");
        } else if (!numbered && !agree) {
            messages.warn(both + " have no line numbers in common, so their traces are paired in file order.");
        } else if (pairing instanceof Pairing.Interpolated) {
            messages.note(
                    other.name() + " has fewer lines than " + lead.name() + ", and is interpolated between them.");
        }
    }

    private static String distance(double metres) {
        return metres < 1000 ? Numbers.rounded(metres, 3) + " m" : Numbers.rounded(metres / 1000, 3) + " km";
    }

    private void tellOfPlace(boolean numbersClash, double apart) {
        if (numbersClash) {
            messages.warn("In " + both + " the same line numbers lie " + distance(apart)
                    + " apart, so the traces are paired by their coordinates. Check that both are in one projection.");
        } else {
            messages.note(other.name() + " is not numbered as " + lead.name()
                    + " is, so the traces are paired by their coordinates.");
        }
    }

    private Pairing byNumber() {
        if (other.hasSameTracesAs(lead)) {
            return Pairing.OneToOne.IN_STEP;
        }
        return isBetween(lead.inlines(), other.inlines()) || isBetween(lead.crosslines(), other.crosslines())
                ? new Pairing.Interpolated(other, trace -> new double[] {lead.inline(trace), lead.crossline(trace)})
                : new Pairing.OneToOne(trace -> other.find(lead.inline(trace), lead.crossline(trace)));
    }

    /** Whether some of the first lines lie between the others. */
    private static boolean isBetween(Lines own, Lines others) {
        return others.count() > 1
                && (((long) own.first() - others.first()) % others.step() != 0
                        || (own.count() > 1 && own.step() % others.step() != 0));
    }

    /** In m; NaN where a volume has none. */
    private static double[] place(Volume volume, long trace) {
        double[] at = volume.coordinates(trace);
        return at[0] == 0 && at[1] == 0
                ? new double[] {Double.NaN, Double.NaN}
                : Curves.map(at, volume.lengthUnit()::toMetres);
    }

    /** The median distance between traces and their partners; NaN if none has coordinates and a partner all around it. */
    private double metresApart(Pairing pairing) {
        long[] traces = new long[pairing.width()];
        double[] weights = new double[traces.length];
        return Statistics.median(Arrays.stream(sample)
                .mapToDouble(trace -> {
                    if (!pairing.find(trace, traces, weights, 0)
                            || Arrays.stream(weights).sum() < 0.999) {
                        return Double.NaN;
                    }
                    double[] offset = place(lead, trace);
                    for (int i = 0; i < traces.length; i++) {
                        double[] there = place(other, traces[i]);
                        offset[0] -= weights[i] * there[0];
                        offset[1] -= weights[i] * there[1];
                    }
                    return Math.hypot(offset[0], offset[1]);
                })
                .toArray());
    }

    /** Empty unless both have coordinates, and lie over each other. */
    private Optional<Pairing> byPlace() {
        TraceMap own = new TraceMap(lead);
        TraceMap map = new TraceMap(other);
        if (!own.hasCoordinates() || !map.hasCoordinates()) {
            return Optional.empty();
        }
        LongFunction<double[]> inOthersUnit = trace -> Curves.map(
                own.coordinates(trace),
                value -> other.lengthUnit().fromMetres(lead.lengthUnit().toMetres(value)));
        Pairing pairing = map.isLine()
                ? new Pairing.OneToOne(nearestOnLine(inOthersUnit, map))
                : new Pairing.Interpolated(other, trace -> {
                    double[] at = inOthersUnit.apply(trace);
                    return map.linesAt(at[0], at[1]).orElseThrow();
                });
        long[] traces = new long[pairing.width()];
        return Optional.of(pairing)
                .filter(found -> Arrays.stream(lead.spread(20 * TRACES))
                        .anyMatch(trace -> found.find(trace, traces, new double[traces.length], 0)));
    }

    private static LongUnaryOperator nearestOnLine(LongFunction<double[]> place, TraceMap line) {
        return trace -> {
            double[] at = place.apply(trace);
            return line.at(at[0], at[1])
                    .filter(hit -> hit.distance() < 0.75 || line.metresOffLine(hit) < SAME_LINE)
                    .map(TraceMap.Hit::trace)
                    .orElse(-1L);
        };
    }

    /** The same numbers on the same bins, moved by a part of a bin, are the same traces in another geodetic datum. */
    private boolean isOtherDatum(TraceGrid grid) {
        TraceMap map = new TraceMap(other);
        double[] shifts = Arrays.stream(sample)
                .boxed()
                .flatMapToDouble(trace -> {
                    double[] at = Curves.map(place(lead, trace), other.lengthUnit()::fromMetres);
                    return map.linesAt(at[0], at[1]).stream()
                            .flatMapToDouble(lines -> DoubleStream.of(
                                    (lines[0] - lead.inline(trace))
                                            / other.inlines().step(),
                                    (lines[1] - lead.crossline(trace))
                                            / other.crosslines().step()));
                })
                .toArray();
        IntFunction<Statistics> along = axis -> Statistics.of(Curves.of(shifts.length / 2, i -> shifts[2 * i + axis]));
        return !grid.isLine()
                && shifts.length > 0
                && IntStream.of(0, 1).allMatch(axis -> along.apply(axis).deviation() < SAME_BIN / 2)
                && IntStream.of(0, 1)
                        .mapToDouble(axis -> along.apply(axis).mean())
                        .anyMatch(shift -> Math.abs(shift - Math.rint(shift)) > WHOLE_BINS);
    }
}
