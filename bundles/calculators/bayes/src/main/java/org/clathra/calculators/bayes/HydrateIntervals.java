package org.clathra.calculators.bayes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Block;
import org.clathra.api.DepthUnit;
import org.clathra.api.Interval;
import org.clathra.api.Numbers;
import org.clathra.api.report.Table;
import org.clathra.calculators.common.Curves;
import org.clathra.physics.Statistics;

/** The answer in a table: where the hydrate is, how much, and how sure. */
final class HydrateIntervals {
    /** In m: shorter breaks are bridged, and thinner intervals are not listed. */
    private static final double THIN = 1;

    private HydrateIntervals() {}

    /** An interval is where P10 is above 0, which is to say that hydrate has a probability over 0.9. */
    static Table table(Block log, Optional<double[]> probability, double[] stable, DepthUnit unit) {
        double[] depth = log.axis();
        double[] sh = log.output(Estimates.SH);
        double[] low = log.output(Estimates.LOW);
        List<Interval> intervals = stretches(depth, i -> low[i] > 0);
        Function<IntPredicate, String> range =
                where -> mean(log.output(Estimates.LOW), where) + " to " + mean(log.output(Estimates.HIGH), where);
        List<List<String>> rows = new ArrayList<>();
        for (Interval interval : intervals) {
            IntPredicate within = i -> interval.contains(depth[i]);
            rows.add(Stream.concat(
                            Stream.of(
                                    Numbers.fixed(unit.fromMetres(interval.top()), 1),
                                    Numbers.fixed(unit.fromMetres(interval.base()), 1),
                                    mean(sh, within),
                                    range.apply(within),
                                    Numbers.fixed(
                                            Statistics.of(Curves.where(sh, within))
                                                    .max(),
                                            2)),
                            probability.map(values -> mean(values, within)).stream())
                    .toList());
        }
        IntPredicate listed = i -> intervals.stream().anyMatch(interval -> interval.contains(depth[i]));
        IntPredicate rest = i -> stable[i] >= 0.5 && !Double.isNaN(sh[i]) && !listed.test(i);
        String answer = intervals.isEmpty()
                ? "No interval of " + Numbers.exact(THIN) + " m or more clearly holds hydrate."
                : "Hydrate is clear in " + intervals.size() + (intervals.size() == 1 ? " interval, " : " intervals, ")
                        + Numbers.rounded(
                                unit.fromMetres(intervals.stream()
                                        .mapToDouble(interval -> interval.base() - interval.top())
                                        .sum()),
                                3)
                        + " " + unit.unit() + " in all along the hole, at a mean saturation of " + mean(sh, listed)
                        + " (P10 to P90: " + range.apply(listed) + ").";
        String elsewhere = IntStream.range(0, sh.length).anyMatch(rest)
                ? " The " + (intervals.isEmpty() ? "" : "rest of the ") + "stability zone averages " + mean(sh, rest)
                        + " (" + range.apply(rest) + "), which the logs cannot prove at any one depth."
                : "";
        return new Table(
                "Hydrate intervals",
                answer + elsewhere,
                Stream.concat(
                                Stream.of(
                                        unit.unit().label("Top"),
                                        unit.unit().label("Base"),
                                        "Mean saturation",
                                        "P10 to P90",
                                        "Peak"),
                                probability.map(values -> "Probability").stream())
                        .toList(),
                rows);
    }

    private static String mean(double[] values, IntPredicate where) {
        return Numbers.fixed(Statistics.of(Curves.where(values, where)).mean(), 2);
    }

    static List<Interval> stretches(double[] depth, IntPredicate test) {
        List<Interval> found = new ArrayList<>();
        for (int i : IntStream.range(0, depth.length).filter(test).toArray()) {
            boolean continues = !found.isEmpty()
                    && (test.test(i - 1)
                            || depth[i] - found.get(found.size() - 1).base() < THIN)
                    && depth[i] - depth[i - 1] < 5 * THIN;
            found.add(new Interval(continues ? found.remove(found.size() - 1).top() : depth[i], depth[i]));
        }
        return found.stream()
                .filter(interval -> interval.base() - interval.top() >= THIN)
                .toList();
    }
}
