package org.clathra.host.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clathra.api.Numbers;
import org.clathra.formats.Volume;
import org.clathra.physics.Statistics;

/** Finds a volume's traces by their numbers or their coordinates, which are in the volume's own unit of length. */
public final class TraceMap {
    private final Volume volume;
    private final Optional<SurveyGrid> grid;

    /** On a line, its live traces by square of the map, each square as wide as the traces are apart. */
    private final Map<List<Long>, List<Placed>> squares = new HashMap<>();

    private double spacing = Double.NaN;

    /** A trace, and how far from it the place lies, in trace spacings. */
    public record Hit(long trace, double distance) {}

    private record Placed(long trace, double x, double y) {}

    public TraceMap(Volume volume) {
        this.volume = volume;
        grid = isLine() ? Optional.empty() : SurveyGrid.of(volume);
        if (isLine()) {
            indexLine();
        }
    }

    /** A single inline or crossline of a cube is a line too. */
    public boolean isLine() {
        return !volume.hasInlines()
                || volume.inlines().count() == 1
                || volume.crosslines().count() == 1;
    }

    private void indexLine() {
        List<Placed> traces = LongStream.range(0, volume.traces())
                .filter(trace -> !volume.isPadding(trace))
                .mapToObj(this::placed)
                .toList();
        spacing = Statistics.median(IntStream.range(1, traces.size())
                .mapToDouble(i -> Math.hypot(
                        traces.get(i).x() - traces.get(i - 1).x(),
                        traces.get(i).y() - traces.get(i - 1).y()))
                .filter(distance -> distance > 0)
                .toArray());
        if (spacing > 0) {
            traces.forEach(trace -> squares.computeIfAbsent(square(trace.x(), trace.y()), key -> new ArrayList<>())
                    .add(trace));
        }
    }

    private Placed placed(long trace) {
        double[] at = volume.coordinates(trace);
        return new Placed(trace, at[0], at[1]);
    }

    private List<Long> square(double x, double y) {
        return List.of((long) Math.floor(x / spacing), (long) Math.floor(y / spacing));
    }

    public Volume volume() {
        return volume;
    }

    public boolean hasCoordinates() {
        return grid.isPresent() || !squares.isEmpty();
    }

    /** The trace in whose bin these line numbers lie. */
    public Optional<Hit> atLines(double inline, double crossline) {
        double i = (inline - volume.inlines().first()) / volume.inlines().step();
        double c =
                (crossline - volume.crosslines().first()) / volume.crosslines().step();
        long trace = Math.abs(i) + Math.abs(c) < 1e8
                ? volume.find(
                        volume.inlines().at((int) Math.round(i)),
                        volume.crosslines().at((int) Math.round(c)))
                : -1;
        return trace < 0
                ? Optional.empty()
                : Optional.of(new Hit(trace, Math.hypot(i - (double) Math.round(i), c - (double) Math.round(c))));
    }

    /** On a line, by its trace number alone. */
    public Optional<Hit> atNumber(double number) {
        double[] lines = linesOfNumber(number);
        return atLines(lines[0], lines[1]);
    }

    /** On a line, the inline and crossline that a trace number stands for. */
    public double[] linesOfNumber(double number) {
        return volume.crosslines().count() == 1 && volume.hasInlines()
                ? new double[] {number, volume.crosslines().first()}
                : new double[] {volume.inlines().first(), number};
    }

    /** As {@link #atLines}, but where there is no trace, the nearest in the bins around. */
    public Optional<Hit> nearLines(double inline, double crossline) {
        return atLines(inline, crossline)
                .or(() -> IntStream.range(0, 9)
                        .boxed()
                        .sorted(Comparator.comparingInt(i -> Math.abs(i / 3 - 1) + Math.abs(i % 3 - 1)))
                        .flatMap(i -> atLines(
                                inline + (i / 3 - 1L) * volume.inlines().step(),
                                crossline + (i % 3 - 1L) * volume.crosslines().step())
                                .stream())
                        .findFirst());
    }

    /** In a cube with coordinates, the inline and crossline of a place, not rounded. */
    public Optional<double[]> linesAt(double x, double y) {
        return grid.map(plane -> plane.linesAt(x, y));
    }

    /** The trace in whose bin a place lies; on a line, the nearest within one trace spacing. */
    public Optional<Hit> at(double x, double y) {
        if (grid.isPresent()) {
            double[] lines = grid.get().linesAt(x, y);
            return atLines(lines[0], lines[1]);
        }
        List<Long> own = square(x, y);
        return nearestOf(
                        IntStream.range(0, 9)
                                .mapToObj(i -> List.of(own.get(0) + i / 3 - 1, own.get(1) + i % 3 - 1))
                                .flatMap(key -> squares.getOrDefault(key, List.of()).stream()),
                        x,
                        y)
                .filter(hit -> hit.distance() < 1);
    }

    /** As {@link #at}, but on a line the nearest trace however far it is. */
    public Optional<Hit> nearest(double x, double y) {
        return at(x, y).or(() -> nearestOf(squares.values().stream().flatMap(List::stream), x, y));
    }

    private Optional<Hit> nearestOf(Stream<Placed> traces, double x, double y) {
        return traces.map(trace -> new Hit(trace.trace(), Math.hypot(trace.x() - x, trace.y() - y) / spacing))
                .min(Comparator.comparingDouble(Hit::distance).thenComparingLong(Hit::trace));
    }

    /** How far a hit is from a line, in m; 0 in a cube. */
    public double metresOffLine(Hit hit) {
        return squares.isEmpty() ? 0 : volume.lengthUnit().toMetres(hit.distance() * spacing);
    }

    /** X and Y. In a cube they come from its grid, which spares reading the trace's header. */
    public double[] coordinates(long trace) {
        return grid.map(map -> map.coordinatesAt(volume.inline(trace), volume.crossline(trace)))
                .orElseGet(() -> volume.coordinates(trace));
    }

    /** Its lines and coordinates, for a message. */
    public String extent() {
        List<double[]> places = Arrays.stream(volume.spread(200))
                .filter(trace -> !volume.isPadding(trace))
                .mapToObj(volume::coordinates)
                .toList();
        IntFunction<String> span = axis -> {
            Statistics all = Statistics.of(
                    places.stream().mapToDouble(place -> place[axis]).toArray());
            return Numbers.fixed(all.min(), 0) + " to " + Numbers.fixed(all.max(), 0);
        };
        return (volume.hasInlines() ? "inlines " + volume.inlines() + " and crosslines " : "traces ")
                + volume.crosslines()
                + (hasCoordinates()
                        ? ", at about X " + span.apply(0) + " and Y " + span.apply(1)
                        : ", and no coordinates");
    }
}
