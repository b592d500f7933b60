package org.clathra.host.well;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Messages;
import org.clathra.api.Quantity;
import org.clathra.formats.Curve;
import org.clathra.host.names.Mnemonics;

/** Cores and water samples. Each says nothing of the beds beside it, so none is interpolated, and none is averaged with another. */
public final class Points {
    /** In m: samples that share a depth are set this far apart, as an axis must increase. */
    private static final double APART = 1e-4;

    /** A table with this many times the logs' spacing is no log. */
    private static final double SPARSE = 5;

    /** In m: the coarsest that logs are sampled. */
    private static final double LOG_STEP = 0.2;

    /** Runs of fewer samples than this between gaps are clusters of plugs. */
    private static final int MOST_IN_A_CLUSTER = 10;

    private static final Pattern OF_CORES = Pattern.compile("(?i)(.*[^a-z])?(cores?|pcs)([^a-z].*)?");
    private static final Pattern SATURATION = Pattern.compile("(?i)(sh|sgh)([_ -].*)?|.*core.*|.*saturation.*");

    private Points() {}

    /** Whether all of a table's columns are such samples. */
    static boolean isTable(String file, List<Curve> curves, double[] depths, Mnemonics mnemonics) {
        List<Curve> numeric = curves.stream().filter(Curve::hasNumbers).toList();
        boolean chloride = areOfWater(numeric, mnemonics);
        boolean cores = OF_CORES.matcher(file.replaceAll(".*[/\\\\]", "")).matches()
                || numeric.stream().anyMatch(Points::isOfCoresOrSaturation);
        if ((!chloride && !cores) || numeric.stream().anyMatch(curve -> isOnlyLogged(curve, mnemonics))) {
            return false;
        }
        double[] distinct = Arrays.stream(depths)
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
        double step = Resampler.step(distinct);
        long even = IntStream.range(1, distinct.length)
                .filter(i -> Math.abs(distinct[i] - distinct[i - 1] - step) < 0.02 * step)
                .count();
        return chloride || 2 * even <= distinct.length || !(step <= SPARSE * LOG_STEP);
    }

    /** Whether they are the columns of a table of pore water. */
    static boolean areOfWater(List<Curve> curves, Mnemonics mnemonics) {
        return curves.stream()
                .anyMatch(curve -> curve.hasNumbers()
                        && mnemonics.match(Quantity.CHLORIDE.id(), curve).isPresent());
    }

    /** Whether a table's rows lie too far apart, beside logs of this spacing, for it to be a log. Plugs may lie close, in clusters that do not. */
    static boolean isSparse(IndexedLog log, double step) {
        double[] axis = log.axis();
        double mean = (axis[axis.length - 1] - axis[0]) / (axis.length - 1);
        double own = log.step();
        long gaps = IntStream.range(1, axis.length)
                .filter(i -> axis[i] - axis[i - 1] > SPARSE * own)
                .count();
        boolean clustered = gaps > 1 && gaps * MOST_IN_A_CLUSTER > axis.length;
        return !((clustered ? mean : own) <= SPARSE * Math.max(step, LOG_STEP));
    }

    private static boolean isOnlyLogged(Curve curve, Mnemonics mnemonics) {
        return Stream.of(Quantity.RESISTIVITY, Quantity.P_VELOCITY, Quantity.GAMMA_RAY)
                .anyMatch(quantity -> mnemonics.match(quantity.id(), curve).isPresent());
    }

    private static boolean isOfCoresOrSaturation(Curve curve) {
        return SATURATION.matcher(curve.name()).matches();
    }

    public static boolean isTable(IndexedLog log, Mnemonics mnemonics) {
        return log.layers().isEmpty() && isTable(log.name(), log.curves(), log.axis(), mnemonics);
    }

    /** Whether one curve of another table is, beside logs of this spacing. */
    public static boolean isCurve(Curve curve, IndexedLog log, double step, Mnemonics mnemonics) {
        return mnemonics.match(Quantity.CHLORIDE.id(), curve).isPresent()
                || (!(log.step() < SPARSE * step) && isOfCoresOrSaturation(curve));
    }

    /** The depths, with each that repeats moved just below the last. */
    static double[] apart(double[] depths, String file, Messages messages) {
        Set<Double> taken = new HashSet<>();
        double[] moved = Arrays.stream(depths)
                .map(depth -> Double.isFinite(depth) ? free(depth + 0.0, taken) : depth)
                .toArray();
        long shared = IntStream.range(0, depths.length)
                .filter(i -> moved[i] > depths[i])
                .count();
        if (shared > 0) {
            messages.note(file + ": " + shared
                    + " sample(s) share a depth with another. Each is kept, 0.1 mm below the last.");
        }
        return moved;
    }

    private static double free(double depth, Set<Double> taken) {
        double place = depth;
        while (!taken.add(place)) {
            place = Rounding.depth(place + APART);
        }
        return place;
    }

    /** The row of an axis that lies nearest to a depth, and within half a step of it; else -1. */
    public static int nearest(double[] axis, double step, double depth) {
        int found = Arrays.binarySearch(axis, depth);
        int below = found >= 0 ? found : -found - 1;
        int row = below == axis.length || (below > 0 && depth - axis[below - 1] < axis[below] - depth)
                ? below - 1
                : below;
        return row >= 0 && Math.abs(axis[row] - depth) <= (Double.isNaN(step) ? APART : step / 2) ? row : -1;
    }

    /**
     * Where samples go among logs: each to the nearest row or, if there is none or another has it, to a row of its own.
     *
     * @param taken the depths that samples have been given so far; it grows
     */
    static double[] places(double[] depths, double[] grid, double step, Set<Double> taken) {
        return Arrays.stream(depths)
                .map(depth -> {
                    int row = nearest(grid, step, depth);
                    return row >= 0 && taken.add(grid[row]) ? grid[row] : free(depth, taken);
                })
                .toArray();
    }

    /** The values at their places, which are all on the grid. */
    static double[] spread(double[] values, double[] places, double[] grid) {
        double[] spread =
                DoubleStream.generate(() -> Double.NaN).limit(grid.length).toArray();
        IntStream.range(0, places.length).forEach(i -> spread[Arrays.binarySearch(grid, places[i])] = values[i]);
        return spread;
    }
}
