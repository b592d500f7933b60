package org.clathra.host.well;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.DepthUnit;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Quantity;
import org.clathra.api.Remedy;
import org.clathra.formats.Curve;
import org.clathra.formats.InputFiles;
import org.clathra.formats.LogHeader;
import org.clathra.host.names.Mnemonics;
import org.clathra.physics.Statistics;

/** Puts the files of one well on one depth grid. */
public final class Merger {
    /** Depths added to the grid may outnumber the files' own rows by this factor before something is plainly wrong. */
    private static final int MOST_GROWTH = 200;

    private static final int FEWEST_IN_A_LOG = 50;

    private Merger() {}

    public static IndexedLog merge(List<IndexedLog> logs, Mnemonics mnemonics, Messages messages) {
        IndexedLog first = logs.get(0);
        if (logs.size() == 1) {
            return first;
        }
        checkSameWell(logs, mnemonics, messages);
        List<IndexedLog> continuous = continuous(logs, mnemonics);
        IndexedLog base = continuous.isEmpty() ? first : chooseBase(continuous, mnemonics);
        double[] even = continuous.isEmpty() ? new double[0] : grid(base, continuous);
        Set<Double> taken = new HashSet<>();
        IdentityHashMap<IndexedLog, double[]> places = new IdentityHashMap<>();

        logs.stream()
                .filter(log -> Points.isTable(log, mnemonics))
                .forEach(log -> places.put(log, Points.places(log.axis(), even, base.step(), taken)));
        double[] grid = taken.isEmpty()
                ? even
                : DoubleStream.concat(Arrays.stream(even), taken.stream().mapToDouble(depth -> depth))
                        .sorted()
                        .distinct()
                        .toArray();
        Gathering gathered = new Gathering(grid, base.step(), mnemonics, messages);
        for (IndexedLog log : logs) {
            double[] ofPoints = places.get(log);
            if (ofPoints != null) {
                gathered.addPoints(log, ofPoints);
            } else if (log.layers().isPresent() || !continuous.contains(log)) {
                gathered.addSparse(log, continuous);
            } else {
                gathered.addContinuous(log);
            }
        }
        DepthUnit unit = first.depthUnit();
        messages.note("Merged " + logs.size()
                + (logs.stream().map(IndexedLog::name).distinct().count() < logs.size() ? " tables" : " files")
                + (continuous.isEmpty()
                        ? ""
                        : " onto the depths of " + shortName(base) + ", every "
                                + Numbers.rounded(unit.fromMetres(base.step()), 4) + " " + unit.unit())
                + "." + gathered.methods());
        LogHeader header = logs.stream()
                .map(IndexedLog::header)
                .max(Comparator.comparingInt(candidate -> candidate.well().size()))
                .orElseThrow();
        List<String> files = logs.stream().map(IndexedLog::name).distinct().toList();
        return new IndexedLog(
                files,
                header,
                first.z().at(grid),
                Curve.withDistinctNames(gathered.curves),
                Optional.empty(),
                Optional.empty());
    }

    /** The files that make the grid. Cores never do, and sparse points or intervals only where there is no log. */
    private static List<IndexedLog> continuous(List<IndexedLog> logs, Mnemonics mnemonics) {
        List<IndexedLog> curves =
                logs.stream().filter(log -> !Points.isTable(log, mnemonics)).toList();
        List<IndexedLog> sampled =
                curves.stream().filter(log -> log.layers().isEmpty()).toList();
        double finest = finestStep(sampled);
        Predicate<IndexedLog> isLog = log -> !Points.isSparse(log, finest) || isEvenLog(log);
        // A table that is hardly coarser than a log is one too, however fine some other log may be.
        double coarsest = sampled.stream()
                .filter(isLog)
                .mapToDouble(IndexedLog::step)
                .max()
                .orElse(0);
        List<IndexedLog> dense = sampled.stream()
                .filter(isLog.or(log -> !Points.isSparse(log, coarsest / 2)))
                .toList();
        boolean layersAreFiner = sampled.size() < curves.size()
                && dense.stream().allMatch(log -> log.axis().length < FEWEST_IN_A_LOG && Points.isSparse(log, 0));
        return layersAreFiner
                ? curves.stream().filter(log -> log.layers().isPresent()).toList()
                : dense.isEmpty() ? curves : dense;
    }

    private static double finestStep(List<IndexedLog> logs) {
        return Statistics.of(logs.stream().mapToDouble(IndexedLog::step).toArray())
                .min();
    }

    private static boolean isEvenLog(IndexedLog log) {
        double step = log.step();
        return IntStream.range(1, log.axis().length)
                        .filter(i -> Math.abs(log.axis()[i] - log.axis()[i - 1] - step) < 0.02 * step)
                        .count()
                >= Math.max(FEWEST_IN_A_LOG, 0.9 * log.axis().length);
    }

    /** Whether a log gives what a sparse curve does. Drawn through as a line, a few plugs would then displace that log. */
    private static boolean isLogged(Curve sparse, List<IndexedLog> logs, Mnemonics mnemonics) {
        Stream<String> quantities = mnemonics.matches(sparse.name(), sparse.description()).stream()
                .map(Mnemonics.Match::quantity)
                .flatMap(quantity -> quantity.equals(Quantity.POROSITY.id())
                        ? Stream.of(quantity, Quantity.DENSITY.id())
                        : Stream.of(quantity));
        return quantities.anyMatch(quantity -> logs.stream()
                .flatMap(log -> log.curves().stream())
                .anyMatch(curve -> curve.hasNumbers()
                        && mnemonics
                                .match(quantity, curve)
                                .filter(match -> !match.lastResort())
                                .isPresent()));
    }

    /** A curve of layers, or else straight lines through sparse points however far apart they are. */
    private static double[] between(IndexedLog log, double[] values, double[] grid) {
        if (log.layers().isPresent()) {
            return log.layers().get().moved(log.axis(), values, grid);
        }
        double[] line = new double[grid.length];
        Trend.of(log.axis(), values).fill(grid, 0, line);
        return Rounding.results(line);
    }

    private static String listed(String what, Set<String> files) {
        return files.isEmpty() ? "" : " " + what + ": " + String.join(", ", files) + ".";
    }

    private static String shortName(IndexedLog log) {
        return InputFiles.fileName(Path.of(log.name()));
    }

    private static void checkSameWell(List<IndexedLog> logs, Mnemonics mnemonics, Messages messages) {
        IndexedLog first = logs.get(0);
        Map<String, String> names = new LinkedHashMap<>();
        for (IndexedLog log : logs) {
            checkSameAxis(first, log, messages);
            String name = log.header().wellName();
            // Cores come from another hole of the site as a rule, and name it by its letter alone.
            if (name.length() > (Points.isTable(log, mnemonics) ? 1 : 0)) {
                names.putIfAbsent(Mnemonics.nameKey(name), "'" + name + "' in " + shortName(log));
            }
            boolean alone = logs.stream().filter(other -> overlap(log, other)).count() == 1;
            if (alone && logs.stream().filter(other -> sharesCurve(log, other)).count() <= 1) {
                messages.warn(
                        shortName(log) + " shares no depth with the other files. Check its depth unit and datum.");
            }
        }
        if (names.size() > 1) {
            messages.warn("The files name different wells: " + String.join(", ", names.values())
                    + ". They are merged as one; check that this is meant.");
        }
    }

    private static void checkSameAxis(IndexedLog one, IndexedLog other, Messages messages) {
        String both = one.name() + " and " + other.name();
        if (one.domain() != other.domain()) {
            throw new InputException(both + " cannot be merged: one is in depth and the other in time.");
        }
        boolean mixed = one.z().getClass() != other.z().getClass();
        if (mixed && (one.z().datum() == Datum.SEA_LEVEL) != (other.z().datum() == Datum.SEA_LEVEL)) {
            throw new InputException(Message.of(
                    both
                            + " cannot be merged: one is in measured depth and the other in vertical depth below sea level. If both have a column of one kind, name it with ",
                    Remedy.of(Remedy.Kind.DEPTH_COLUMN),
                    "."));
        }
        if (mixed) {
            messages.warn(
                    "Of " + both
                            + ", one is in measured and the other in vertical depth. They line up only if the well is vertical.");
        }
    }

    private static boolean overlap(IndexedLog one, IndexedLog other) {
        return one.axis()[0] <= other.axis()[other.axis().length - 1]
                && other.axis()[0] <= one.axis()[one.axis().length - 1];
    }

    private static boolean sharesCurve(IndexedLog one, IndexedLog other) {
        return !Collections.disjoint(CurveNames.names(one.curves()), CurveNames.names(other.curves()));
    }

    /** The middle spacing among the main logs, so that neither a finely sampled extra nor a few core points set it. */
    private static IndexedLog chooseBase(List<IndexedLog> logs, Mnemonics mnemonics) {
        List<IndexedLog> spaced = logs.stream()
                .filter(log -> log.axis().length > 1 && !Points.isSparse(log, finestStep(logs)))
                .toList();
        List<IndexedLog> main = spaced.stream()
                .filter(log -> log.curves().stream().anyMatch(curve -> Averaging.isMainLog(curve, mnemonics)))
                .toList();
        List<IndexedLog> candidates = main.isEmpty() ? spaced : main;
        if (candidates.isEmpty()) {
            throw new InputException("each file has a single row, so there is no depth grid to merge them on.");
        }
        double[] steps =
                candidates.stream().mapToDouble(IndexedLog::step).sorted().toArray();
        double middle = steps[(steps.length - 1) / 2];
        return candidates.stream()
                .filter(log -> Math.abs(log.step() - middle) <= 0.02 * middle)
                .findFirst()
                .orElseThrow();
    }

    /** The base's own depths, continued at its spacing wherever it has none but another file has data. */
    private static double[] grid(IndexedLog base, List<IndexedLog> logs) {
        double step = base.step();
        double[] own = base.axis();
        long limit =
                MOST_GROWTH * logs.stream().mapToLong(log -> log.axis().length).sum();
        DoubleStream.Builder extra = DoubleStream.builder();
        for (IndexedLog log : logs) {
            double[] axis = log.axis();
            double usual = log.step();
            for (int i = 0; i < axis.length; i++) {
                double from = i == 0 || Resampler.isGap(axis, i, usual) ? axis[i] : axis[i - 1];
                limit -= (long) ((axis[i] - from) / step);
                if (limit < 0) {
                    throw new InputException(Message.of(
                            log.name() + " spans far more depth than " + base.name()
                                    + " at its spacing. Check the depth units; ",
                            Remedy.of(Remedy.Kind.DEPTH_COLUMN_UNIT),
                            " overrides them."));
                }
                addDepths(own, step, from, axis[i], extra);
            }
        }
        double[] all =
                DoubleStream.concat(Arrays.stream(own), extra.build()).sorted().toArray();
        return IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] != all[i - 1])
                .mapToDouble(i -> all[i])
                .toArray();
    }

    /** Adds the depths between two others that lie a whole number of steps from the base's sample above them. */
    private static void addDepths(double[] own, double step, double from, double to, DoubleStream.Builder extra) {
        double slack = 0.01 * step;
        int anchor = Math.max(0, atOrAbove(own, from + slack));
        for (; anchor < own.length; anchor++) {
            double start = anchor == 0 ? from : Math.max(from, own[anchor]);
            double end = anchor + 1 < own.length ? Math.min(to + slack, own[anchor + 1] - step / 2) : to + slack;
            for (long k = (long) Math.ceil((start - slack - own[anchor]) / step); own[anchor] + k * step <= end; k++) {
                if (k != 0) {
                    extra.add(Rounding.depth(own[anchor] + k * step));
                }
            }
            if (anchor + 1 < own.length && own[anchor + 1] > to) {
                break;
            }
        }
    }

    private static int atOrAbove(double[] axis, double depth) {
        int found = Arrays.binarySearch(axis, depth);
        return found >= 0 ? found : -found - 2;
    }

    /** The curves on the grid so far, and how each file's got there. */
    private static final class Gathering {
        private final List<Curve> curves = new ArrayList<>();
        private final Set<String> averaged = new LinkedHashSet<>();
        private final Set<String> interpolated = new LinkedHashSet<>();
        private final Set<String> points = new LinkedHashSet<>();
        private final Set<String> layered = new LinkedHashSet<>();
        private final double[] grid;
        private final double step;
        private final Mnemonics mnemonics;
        private final Messages messages;

        Gathering(double[] grid, double step, Mnemonics mnemonics, Messages messages) {
            this.grid = grid;
            this.step = step;
            this.mnemonics = mnemonics;
            this.messages = messages;
        }

        void addPoints(IndexedLog log, double[] places) {
            points.add(shortName(log));
            log.curves().forEach(curve -> add(curve, Points.spread(curve.values(), places, grid)));
        }

        void addSparse(IndexedLog log, List<IndexedLog> continuous) {
            if (log.axis()[0] < grid[0] - 2 * step
                    || log.axis()[log.axis().length - 1] > grid[grid.length - 1] + 2 * step) {
                messages.note(shortName(log) + " reaches beyond the logs, and is used only beside them.");
            }
            for (Curve curve : log.curves()) {
                boolean asPoints = log.layers().isEmpty()
                        && (Points.isCurve(curve, log, step, mnemonics) || isLogged(curve, continuous, mnemonics));
                (asPoints ? points : log.layers().isPresent() ? layered : interpolated).add(shortName(log));
                add(
                        curve,
                        asPoints
                                ? new Resampler(log.axis(), grid, step).nearest(curve.values())
                                : between(log, Averaging.blankImpossible(curve, mnemonics), grid));
            }
        }

        void addContinuous(IndexedLog log) {
            Resampler resampler = new Resampler(log.axis(), grid, step);
            boolean onGrid = Arrays.stream(log.axis()).allMatch(depth -> Arrays.binarySearch(grid, depth) >= 0)
                    && Math.abs(log.step() - step) < 0.01 * step;
            if (!onGrid) {
                (resampler.averages() ? averaged : interpolated).add(shortName(log));
            }
            for (Curve curve : log.curves()) {
                double[] values = Points.isCurve(curve, log, step, mnemonics) && !onGrid
                        ? resampler.nearest(curve.values())
                        : resampler.apply(onGrid ? curve.values() : Averaging.blankImpossible(curve, mnemonics));
                add(curve, onGrid ? values : Rounding.results(values));
            }
        }

        private void add(Curve curve, double[] values) {
            Splicer.addFromFile(curves, curve.withValues(values), mnemonics, messages);
        }

        String methods() {
            return listed("Averaged", averaged)
                    + listed("Interpolated", interpolated)
                    + listed("Kept as intervals", layered)
                    + listed("Kept as points", points);
        }
    }
}
