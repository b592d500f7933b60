package org.clathra.host.surface;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.api.Remedy;
import org.clathra.formats.tabular.DataTable;
import org.clathra.host.names.BareTimes;
import org.clathra.host.well.NamedRows;
import org.clathra.physics.Statistics;

/**
 * The Z of a horizon's picks, in ms or m and positive downward; NaN for no pick.
 *
 * @param reading what they were taken for, in words
 */
record PickValues(double[] positions, String reading) {
    private static final String TIME = "time|twtt?|owt|two way|one way";
    private static final String DEPTH = "depth|tvd\\w*|sstvd|elevation";
    private static final String ATTRIBUTE =
            "amp\\w*|conf\\w*|quality|flag|seg\\w*|symbol|id|no|row|col(umn)?|unknown( \\d+)?";

    /** No time or depth is so large: 99999, 9999900 and 1e30 all mean "no pick". */
    private static final double UNDEFINED = 99_999;

    /** These mean "no pick" too, unless real picks lie close to them. */
    private static final double[] SUSPECTS = {
        0, -1, 999, 999.25, 999.99, 9999, 9999.25, 9999.9, 9999.99, -999, -999.25, -9999
    };

    /** The column of Z among those that do not place a pick. */
    static DataTable.Column choose(DataTable table, List<DataTable.Column> others, Domain domain) {
        if (others.isEmpty()) {
            throw new InputException(table.name() + " has no column of Z among " + table.headings()
                    + ". Export the horizon with its times or depths.");
        }
        Predicate<DataTable.Column> isZ =
                column -> column.isNamed("z( .*)?") || domainOf(column).isPresent();
        List<DataTable.Column> best = Stream.<Predicate<DataTable.Column>>of(
                        column -> column.isNamed("z( .*)?")
                                && !domainOf(column)
                                        .equals(Optional.of(domain == Domain.TIME ? Domain.DEPTH : Domain.TIME)),
                        column -> domainOf(column).equals(Optional.of(domain)) && !column.mentions("owt|one way"),
                        isZ,
                        column -> !column.isNamed(ATTRIBUTE),
                        column -> true)
                .map(test -> others.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow();
        if (table.headed() && best.size() > 1) {
            throw NamedRows.several(
                    table.name(),
                    best.stream().map(column -> column.curve().name()).toList());
        }
        return best.get(0);
    }

    private static Optional<Domain> domainOf(DataTable.Column column) {
        String unit = column.curve().unit();
        if (unit.matches("(?i)m?s|m?sec\\w*|milliseconds?") || (column.mentions(TIME) && !column.mentions(DEPTH))) {
            return Optional.of(Domain.TIME);
        }
        return unit.matches("(?i)m|ft|feet|met(re|er)s") || column.mentions(DEPTH)
                ? Optional.of(Domain.DEPTH)
                : Optional.empty();
    }

    /** A column with no unit of depth is in the given one. */
    static PickValues of(String file, DataTable.Column column, Domain domain, DepthUnit usual, Messages messages) {
        domainOf(column).filter(own -> own != domain).ifPresent(own -> {
            throw new InputException(Message.of(
                    file + " is in " + Parameter.spell(own) + ", by its heading " + column.heading()
                            + ", but the volumes are taken to be in " + Parameter.spell(domain) + ". Export it in "
                            + Parameter.spell(domain) + " or, if the volumes are not, use ",
                    Remedy.of(Remedy.Kind.DOMAIN, Parameter.spell(own)),
                    "."));
        });
        double[] values = withoutNulls(file, column.values(), messages);
        Statistics all = Statistics.of(values);
        double sign = Statistics.median(values) < 0 ? -1 : 1;
        String label = column.curve().unit() + " " + column.curve().name();
        DepthUnit depthUnit = label.matches("(?i)(.*[ _])?(ft|feet)\\b.*")
                ? DepthUnit.FOOT
                : label.matches("(?i)(.*[ _])?(m|met(re|er)s)\\b.*") ? DepthUnit.METRE : usual;
        boolean seconds = BareTimes.areSeconds(all);
        boolean oneWay = column.mentions("owt|one way");
        double factor =
                sign * (domain == Domain.DEPTH ? depthUnit.toMetres(1) : (seconds ? 1000 : 1) * (oneWay ? 2 : 1));
        String reading = domain == Domain.DEPTH
                ? "depth in " + depthUnit.unit()
                : (oneWay ? "one" : "two") + "-way time in " + (seconds ? "s" : "ms");
        return new PickValues(
                Arrays.stream(values).map(value -> factor * value + 0.0).toArray(),
                reading + (sign < 0 ? ", negative downward" : ""));
    }

    private static double[] withoutNulls(String file, double[] given, Messages messages) {
        double[] values = Arrays.stream(given)
                .map(value -> Math.abs(value) < UNDEFINED ? value : Double.NaN)
                .toArray();
        double[] real = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value) && Arrays.stream(SUSPECTS).noneMatch(suspect -> suspect == value))
                .toArray();
        Statistics all = Statistics.of(real);
        // In seconds and negative downward, -1 is a time like any other.
        boolean negativeSeconds = all.max() < 0 && BareTimes.areSeconds(all);
        double near = 0.1 * Math.abs(Statistics.median(real));
        for (double suspect : SUSPECTS) {
            long count = Arrays.stream(values).filter(value -> value == suspect).count();
            if (count > 0
                    && real.length > 0
                    && !(suspect == -1 && negativeSeconds)
                    && Arrays.stream(real).noneMatch(value -> Math.abs(value - suspect) < near)) {
                messages.warn(file + ": " + Numbers.exact(suspect)
                        + " stands apart from the other values, and is read as no pick, " + count + " time(s).");
                Arrays.setAll(values, i -> values[i] == suspect ? Double.NaN : values[i]);
            }
        }
        return values;
    }
}
