package org.clathra.host.tie;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.formats.tabular.DataTable;
import org.clathra.host.job.UserValue;
import org.clathra.host.names.BareTimes;
import org.clathra.host.names.Conversion;
import org.clathra.host.names.Mnemonics;
import org.clathra.host.well.DepthColumns;
import org.clathra.host.well.IndexedLog;
import org.clathra.host.well.LogReading;
import org.clathra.host.well.NamedRows;
import org.clathra.host.well.Trend;
import org.clathra.host.well.ZAxis;
import org.clathra.physics.Statistics;

/** Pairs of depth and two-way time, both increasing. */
record Checkshots(String file, ZAxis depths, ZAxis.TwoWayTime times) {
    private static final String TWO_WAY = "twtt?|tw|two ?way\\w*|2 ?way";
    private static final String ONE_WAY = "owtt?|ow|one ?way\\w*|1 ?way";

    private static final String NEITHER = "level.*|no|nr|station|shot.*|index|v|vel.*|v(int|avg?|rms)|x|y";

    /** Reads FILE or FILE:WELL. Of several kinds of depth it takes the one that needs least to be matched with the log. */
    static Checkshots read(UserValue source, IndexedLog log, LogReading reading, Messages messages) {
        UserValue.InFile named = source.inFile();
        DataTable table = NamedRows.ofWell(reading.table(named.file(), messages), named.names(), log);
        Function<DataTable.Column, ZAxis> inMetres =
                column -> DepthColumns.read(table, column, log.depthUnit(), reading.mnemonics());
        Optional<DataTable.Column> namedTime = timeColumn(table);
        Optional<DataTable.Column> namedDepth = DepthColumns.of(table).stream()
                .min(Comparator.comparingInt(
                                (DataTable.Column column) -> DepthColumns.distance(inMetres.apply(column), log.z()))
                        .thenComparingDouble(column -> -overlap(inMetres.apply(column), log.z())));
        boolean complete = namedTime.isPresent() && namedDepth.isPresent();
        if (table.numeric().size() < 2
                || (table.headed()
                        && !complete
                        && (table.numeric().size() > 2
                                || DepthColumns.of(table).size() > 1
                                || table.first(column -> column.isNamed(NEITHER))
                                        .isPresent()))) {
            throw new InputException(table.name() + ": found no " + (namedTime.isEmpty() ? "time" : "depth")
                    + " among its columns (" + table.headings() + "). Head them MD or TVDSS, and TWT or OWT.");
        }
        DataTable.Column depth = namedDepth.orElseGet(() -> other(table, namedTime));
        DataTable.Column time = namedTime.orElseGet(() -> other(table, Optional.of(depth)));
        if (!complete && (table.headed() || table.numeric().size() > 2)) {
            messages.warn(table.name() + ": nothing says which column is which, so " + depth.heading()
                    + " is taken for depth and " + time.heading()
                    + " for two-way time. To settle it, head them MD and TWT.");
        }
        boolean oneWay = isOneWay(table, time, namedTime.isPresent(), messages);
        Checkshots read = inOrder(table.name(), inMetres.apply(depth), milliseconds(time, oneWay, reading.mnemonics()));
        double[] z = read.depths.values();
        double[] t = read.times.values();
        messages.note(table.name() + " is read as " + Numbers.rounded(z[0], 5) + " to "
                + Numbers.rounded(z[z.length - 1], 5) + " m at " + Numbers.rounded(t[0], 5) + " to "
                + Numbers.rounded(t[t.length - 1], 5) + " ms two-way, from " + depth.heading() + " as "
                + (read.depths instanceof ZAxis.MeasuredDepth ? "measured" : "vertical") + " depth and "
                + time.heading() + " as " + (oneWay ? "one" : "two") + "-way time.");
        return read;
    }

    private static DataTable.Column other(DataTable table, Optional<DataTable.Column> taken) {
        return table.numeric().stream()
                .filter(column -> !taken.equals(Optional.of(column)))
                .findFirst()
                .orElseThrow();
    }

    private static double overlap(ZAxis table, ZAxis log) {
        Statistics shots = Statistics.of(table.values());
        return Math.min(shots.max(), log.values()[log.values().length - 1]) - Math.max(shots.min(), log.values()[0]);
    }

    /** Two-way before one-way, and a time corrected to the vertical before one as it was picked. */
    private static Optional<DataTable.Column> timeColumn(DataTable table) {
        return table.numeric().stream()
                .filter(column -> table.headed()
                        && column.curve().hasNumbers()
                        && !column.curve().unit().matches("(?i).*/.*|m|ft?")
                        && (column.mentions(TWO_WAY + "|" + ONE_WAY + "|times?|zeit|temps|tiempo")
                                || column.isNamed("t|tt")
                                || column.curve().unit().matches("(?i)m?s|m?sec"))
                        && !column.mentions("interval|int|delta|static|drift|shift|velocity|vel")
                        && !DepthColumns.of(table).contains(column))
                .min(Comparator.comparing((DataTable.Column column) ->
                                column.mentions("sonic|integrated") && !column.mentions("calibrated"))
                        .thenComparing(column -> !column.mentions(TWO_WAY))
                        .thenComparing(column -> column.mentions("observed|measured|raw|slant|picked"))
                        .thenComparing(column -> !column.mentions("vertical|vert|corr\\w*|srd"))
                        .thenComparing(column -> !column.mentions(ONE_WAY)));
    }

    private static boolean isOneWay(DataTable table, DataTable.Column time, boolean named, Messages messages) {
        if (time.mentions(TWO_WAY) || time.mentions(ONE_WAY)) {
            return !time.mentions(TWO_WAY);
        }
        if (named && table.titlesMention(ONE_WAY) == table.titlesMention(TWO_WAY)) {
            messages.warn(table.name() + ": " + time.heading()
                    + " is taken for two-way time. To settle it, head it TWT or OWT.");
        }
        return table.titlesMention(ONE_WAY) && !table.titlesMention(TWO_WAY);
    }

    private static double[] milliseconds(DataTable.Column time, boolean oneWay, Mnemonics mnemonics) {
        Statistics all = Statistics.of(time.values());
        double unit = mnemonics
                .unit("time", time.curve().unit())
                .map(Conversion::factor)
                .orElse(BareTimes.areSeconds(all) ? 1000.0 : 1.0);
        double factor = unit * (oneWay ? 2 : 1) * (Statistics.median(time.values()) < 0 ? -1 : 1);
        return Arrays.stream(time.values()).map(value -> factor * value + 0.0).toArray();
    }

    /** Repeated shots at one depth are averaged. Of rows whose rounded times are equal, the first counts. */
    private static Checkshots inOrder(String file, ZAxis depths, double[] times) {
        Map<Double, Double> byDepth = IntStream.range(0, times.length)
                .filter(row -> !Double.isNaN(depths.values()[row] + times[row]))
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> depths.values()[row], TreeMap::new, Collectors.averagingDouble(row -> times[row])));
        List<Map.Entry<Double, Double>> rows = new ArrayList<>();
        for (Map.Entry<Double, Double> row : byDepth.entrySet()) {
            double rise = rows.isEmpty()
                    ? 1
                    : row.getValue() - rows.get(rows.size() - 1).getValue();
            if (rise < 0) {
                throw new InputException(file + ": depth and time must increase together, but at "
                        + Numbers.rounded(row.getKey(), 6) + " m the time falls by " + Numbers.rounded(-rise, 3)
                        + " ms. Mend or remove that row.");
            }
            if (rise > 0) {
                rows.add(row);
            }
        }
        if (rows.size() < 2) {
            throw new InputException(
                    file + ": checkshots need two or more rows of depth and time, which must increase together.");
        }
        return new Checkshots(
                file,
                depths.at(rows.stream().mapToDouble(Map.Entry::getKey).toArray()),
                new ZAxis.TwoWayTime(
                        rows.stream().mapToDouble(Map.Entry::getValue).toArray()));
    }

    double depthAt(double time) {
        return new Trend(times.values(), depths.values()).continuedTo(time);
    }

    /** The times of depths of its own kind and datum. Beyond its ends their slopes carry on. */
    ZAxis.TwoWayTime timesOf(double[] others) {
        return times.at(new Trend(depths.values(), times.values()).continuedTo(others));
    }
}
