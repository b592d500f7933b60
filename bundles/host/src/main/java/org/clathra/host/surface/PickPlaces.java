package org.clathra.host.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.formats.tabular.DataTable;
import org.clathra.host.survey.TraceMap;
import org.clathra.physics.Statistics;

/**
 * The columns that place the picks of a horizon: by their headings, or where there are none by what fits the survey.
 *
 * @param taken the columns that are used, in the order of the kind
 * @param others the numeric columns that do not place a pick, in the order of the file
 */
record PickPlaces(Kind kind, List<DataTable.Column> taken, List<DataTable.Column> others) {
    private static final String INLINE = "in ?line.*|i ?line.*|il|inl|subline|line( ?(no|nr|number))?|track";
    private static final String CROSSLINE = "cross ?line.*|x ?line.*|xl|crl";
    private static final String CDP = "c[dm]p ?(no|nr|number)?";
    private static final String TRACE = "trace ?(no|nr|num|number)?|trc|bin|" + CDP;
    private static final String X = "(utm ?|cdp ?|world ?)?x( ?(coord\\w*|m|ft|utm))?|east(ing)?";
    private static final String Y = "(utm ?|cdp ?|world ?)?y( ?(coord\\w*|m|ft|utm))?|north(ing)?";
    private static final String SHOT_POINT = "shot.*|sp( ?(no|nr|number))?";

    /** No time or depth is so large, so a column of such numbers holds coordinates. */
    private static final double COORDINATE = 50_000;

    /** What the columns hold. */
    enum Kind {
        LINES("inline and crossline"),
        COORDINATES("X and Y"),
        NUMBER("trace number");

        private final String words;

        Kind(String words) {
            this.words = words;
        }
    }

    Optional<TraceMap.Hit> locate(int row, TraceMap map) {
        double first = taken.get(0).values()[row];
        return switch (kind) {
            case LINES -> map.atLines(first, taken.get(1).values()[row]);
            case COORDINATES -> map.at(first, taken.get(1).values()[row]);
            case NUMBER -> map.atNumber(first);
        };
    }

    /** The inline and crossline of a pick, whether or not the volume reaches there. On a line they are known only from its numbers. */
    Optional<double[]> lines(int row, TraceMap map) {
        double first = taken.get(0).values()[row];
        return switch (kind) {
            case LINES -> Optional.of(new double[] {first, taken.get(1).values()[row]});
            case COORDINATES -> map.linesAt(first, taken.get(1).values()[row]);
            case NUMBER -> Optional.of(map.linesOfNumber(first));
        };
    }

    private boolean fits(TraceMap map) {
        return (kind == Kind.COORDINATES ? map.hasCoordinates() : taken.stream().allMatch(PickPlaces::isWhole))
                && IntStream.range(0, taken.get(0).values().length)
                        .anyMatch(row -> locate(row, map).isPresent());
    }

    private static boolean isWhole(DataTable.Column column) {
        return Arrays.stream(column.values()).allMatch(value -> Double.isNaN(value) || value == Math.rint(value));
    }

    String describe() {
        return taken.stream().map(DataTable.Column::heading).collect(Collectors.joining(" and ")) + " as " + kind.words;
    }

    /** Every way to place the picks that finds a trace, the best first. */
    static List<PickPlaces> of(DataTable table, TraceMap map) {
        List<PickPlaces> headed = byHeadings(table, map);
        return (headed.isEmpty() ? byValues(table, map) : headed)
                .stream().filter(places -> places.fits(map)).toList();
    }

    private static List<PickPlaces> byHeadings(DataTable table, TraceMap map) {
        Function<String, Optional<DataTable.Column>> named = pattern ->
                table.first(column -> column.isNamed(pattern) && column.curve().hasNumbers());
        List<DataTable.Column> others = table.numeric().stream()
                .filter(column ->
                        !column.isNamed(String.join("|", INLINE, CROSSLINE, TRACE, X, Y, SHOT_POINT, "distance.*")))
                .toList();
        Optional<DataTable.Column> along = named.apply(CROSSLINE).or(() -> named.apply(TRACE));
        Optional<DataTable.Column> inline =
                named.apply(INLINE).filter(column -> map.volume().hasInlines());
        List<PickPlaces> ways = new ArrayList<>();
        if (along.isPresent() && inline.isPresent()) {
            ways.add(new PickPlaces(Kind.LINES, List.of(inline.get(), along.get()), others));
        }
        named.apply(X)
                .ifPresent(x -> named.apply(Y)
                        .ifPresent(y -> ways.add(new PickPlaces(Kind.COORDINATES, List.of(x, y), others))));
        // Every line of a 2D survey has the same trace numbers, and programs renumber them, so coordinates come first.
        if (inline.isEmpty() && map.isLine()) {
            Stream.of(CROSSLINE, CDP, TRACE)
                    .map(named)
                    .flatMap(Optional::stream)
                    .forEach(number -> ways.add(new PickPlaces(Kind.NUMBER, List.of(number), others)));
        }
        return ways;
    }

    private static List<PickPlaces> byValues(DataTable table, TraceMap map) {
        List<DataTable.Column> all = table.numeric();
        Function<Kind, Optional<List<DataTable.Column>>> pair =
                kind -> IntStream.range(0, all.size() < 3 ? 0 : all.size() - 1)
                        .mapToObj(i -> all.subList(i, i + 2))
                        .filter(two -> new PickPlaces(kind, two, List.of()).fits(map))
                        .findFirst();
        Optional<List<DataTable.Column>> lines = map.volume().hasInlines() ? pair.apply(Kind.LINES) : Optional.empty();
        Optional<List<DataTable.Column>> coordinates =
                pair.apply(Kind.COORDINATES).filter(two -> lines.isEmpty() || Collections.disjoint(two, lines.get()));
        List<DataTable.Column> rest = new ArrayList<>(all);
        Stream.of(lines, coordinates).flatMap(Optional::stream).forEach(rest::removeAll);
        rest.removeIf(PickPlaces::looksLikeCoordinates);
        List<PickPlaces> ways = new ArrayList<>();
        lines.ifPresent(two -> ways.add(new PickPlaces(Kind.LINES, two, rest)));
        coordinates.ifPresent(two -> ways.add(new PickPlaces(Kind.COORDINATES, two, rest)));
        if (lines.isEmpty() && map.isLine()) {
            takeTraceNumber(rest, map)
                    .ifPresent(number -> ways.add(new PickPlaces(Kind.NUMBER, List.of(number), rest)));
        } else if (lines.isEmpty() && rest.size() > 2 && rest.stream().limit(2).allMatch(PickPlaces::isWhole)) {
            // The line numbers of another survey, between X and Y and Z.
            rest.subList(0, 2).clear();
        }
        return ways;
    }

    /** The smallest counts, as most of a column of Z may be nulls. */
    private static boolean looksLikeCoordinates(DataTable.Column column) {
        return Arrays.stream(column.values()).noneMatch(value -> Math.abs(value) < COORDINATE);
    }

    /** Removes from the columns the trace number, whatever stands before it, and a shot point after it. */
    private static Optional<DataTable.Column> takeTraceNumber(List<DataTable.Column> rest, TraceMap map) {
        List<DataTable.Column> counters = rest.stream()
                .limit(Math.max(0, rest.size() - 1))
                .filter(column -> isWhole(column)
                        && (column.values().length == 1
                                || Statistics.of(column.values()).min()
                                        < Statistics.of(column.values()).max()))
                .toList();
        Optional<DataTable.Column> number = counters.stream()
                .filter(column -> new PickPlaces(Kind.NUMBER, List.of(column), List.of()).fits(map))
                .findFirst();
        number.or(() -> counters.stream()
                        .filter(column -> isStraight(column.values()))
                        .findFirst())
                .ifPresent(column -> {
                    rest.subList(0, rest.indexOf(column) + 1).clear();
                    if (rest.size() > 1 && isInStep(column.values(), rest.get(0).values())) {
                        rest.remove(0);
                    }
                });
        return number;
    }

    private static boolean isStraight(double[] values) {
        return isInStep(IntStream.range(0, values.length).asDoubleStream().toArray(), values);
    }

    /** Whether the second is a straight function of the first, as shot points are of traces, but for rounding. */
    private static boolean isInStep(double[] traces, double[] values) {
        int last = traces.length - 1;
        double slope = (values[last] - values[0]) / (traces[last] - traces[0]);
        return IntStream.rangeClosed(0, last)
                .allMatch(i -> Math.abs(values[0] + slope * (traces[i] - traces[0]) - values[i]) <= 1);
    }
}
