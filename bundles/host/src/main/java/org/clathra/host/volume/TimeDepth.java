package org.clathra.host.volume;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.clathra.api.DepthUnit;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Quantity;
import org.clathra.formats.NumberTable;
import org.clathra.physics.Statistics;

/** The two-way time, in ms, of each depth of a well. */
final class TimeDepth {
    private TimeDepth() {}

    /** Sums the sonic from a depth of known time. Above, below and across gaps in the log, the nearest velocity carries on. */
    static double[] fromSonic(double[] depths, double[] vp, double datumDepth, double datumTime) {
        double[] times = new double[depths.length];
        double[] good = Arrays.stream(vp)
                .filter(Quantity.P_VELOCITY.physical()::contains)
                .toArray();
        double top = Statistics.median(Arrays.copyOf(good, Math.min(good.length, 20)));
        double velocity = top;
        for (int i = 1; i < times.length; i++) {
            velocity = Quantity.P_VELOCITY.physical().contains(vp[i - 1]) ? vp[i - 1] : velocity;
            times[i] = times[i - 1] + 2000 * (depths[i] - depths[i - 1]) / velocity;
        }
        int last = depths.length - 1;
        double atDatum = datumDepth <= depths[0]
                ? 2000 * (datumDepth - depths[0]) / top
                : datumDepth >= depths[last]
                        ? times[last] + 2000 * (datumDepth - depths[last]) / velocity
                        : new Trend(depths, times).at(datumDepth);
        return Arrays.stream(times).map(time -> time - atDatum + datumTime).toArray();
    }

    /**
     * Interpolates a table of depth and time, and continues its end slopes. The time is the column that a header calls
     * so, or else the second; it is two-way and in ms unless the header or the size of the numbers says otherwise.
     */
    static double[] fromCheckshots(double[] depths, Path file, DepthUnit wellUnit, Messages messages) {
        NumberTable table = NumberTable.read(file, 2, messages);
        List<String> header = table.header().stream()
                .filter(cell -> !cell.matches("[(\\[].*"))
                .toList();
        boolean named = header.size() == table.rows().get(0).length;
        int column = IntStream.range(0, named ? header.size() : 0)
                .filter(i -> header.get(i).matches("(?i).*(time|twt|owt).*"))
                .findFirst()
                .orElse(1);
        String words = String.join(" ", table.header());
        DepthUnit unit = words.matches("(?i).*\\b(ft|feet)\\b.*")
                ? DepthUnit.FOOT
                : words.matches("(?i).*[(\\[]m[)\\]].*") ? DepthUnit.METRE : wellUnit;
        List<double[]> rows = table.rows().stream()
                .sorted(Comparator.comparingDouble(row -> row[column]))
                .toList();
        double factor = (rows.get(rows.size() - 1)[column] < 20 ? 1000 : 1)
                * (words.matches("(?i).*(owt|one.way).*") && !words.matches("(?i).*twt.*") ? 2 : 1);
        double[] z = rows.stream()
                .mapToDouble(row -> unit.toMetres(row[column == 0 ? 1 : 0]))
                .toArray();
        double[] t = rows.stream().mapToDouble(row -> factor * row[column]).toArray();
        int last = z.length - 1;
        if (last < 1 || IntStream.rangeClosed(1, last).anyMatch(i -> !(z[i] > z[i - 1] && t[i] > t[i - 1]))) {
            throw new InputException(
                    file + ": checkshots need two or more rows of depth and time, which must increase together.");
        }
        messages.note(file + " is read as " + Numbers.rounded(z[0], 5) + " to " + Numbers.rounded(z[last], 5) + " m at "
                + Numbers.rounded(t[0], 5) + " to " + Numbers.rounded(t[last], 5) + " ms two-way.");
        Trend inside = new Trend(z, t);
        return Arrays.stream(depths)
                .map(depth -> depth < z[0]
                        ? t[0] + (depth - z[0]) * (t[1] - t[0]) / (z[1] - z[0])
                        : depth > z[last]
                                ? t[last] + (depth - z[last]) * (t[last] - t[last - 1]) / (z[last] - z[last - 1])
                                : inside.at(depth))
                .toArray();
    }
}
