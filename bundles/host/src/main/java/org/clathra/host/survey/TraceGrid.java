package org.clathra.host.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clathra.api.Bounds;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Remedy;
import org.clathra.api.survey.Position;
import org.clathra.formats.Lines;
import org.clathra.formats.Volume;
import org.clathra.host.well.Trend;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;
import org.jspecify.annotations.Nullable;

/**
 * A volume's traces in rows and columns, which may have holes. A row is an inline. A 2D line is one row, whichever number runs along it, so
 * that a line and a cube need no separate code.
 */
public final class TraceGrid {
    /** With more than so many empty cells for each trace the numbers are junk, and the traces are taken as a line in file order. */
    private static final long MOST_CELLS_A_TRACE = 1000;

    /** A step along a line of so many times those beside it is a gap in the line, or leads to a wild coordinate. */
    private static final double GAP = 3;

    /** In m, of the traces of a cube: from the finest site surveys to velocity grids. A line may be finer still. */
    private static final Bounds USUAL_SPACING = Bounds.inclusive(1.5, 1001);

    /** Wide enough that a margin of a few traces adds little reading, and small enough that some megabytes hold a tile. */
    private static final int TILE_IN_CUBE = 32;

    private static final int TILE_ON_LINE = 512;

    private final Volume volume;
    private final boolean inFileOrder;

    /** Whether it is a single crossline, along which the inline numbers run. */
    private final boolean transposed;

    private final Lines rows;
    private final Lines columns;
    private @Nullable Geometry geometry;

    /** Distances are in m, and NaN where there are no coordinates. Only a line has a course, which gives the distance at each column. */
    private record Geometry(
            double rowSpacing, double columnSpacing, Optional<Trend> course, Optional<SurveyGrid> plane) {}

    public TraceGrid(Volume volume) {
        this.volume = volume;
        inFileOrder =
                (long) volume.inlines().count() * volume.crosslines().count() > MOST_CELLS_A_TRACE * volume.traces();
        transposed = volume.crosslines().count() == 1;
        rows = inFileOrder ? new Lines(0, 0, 1) : transposed ? volume.crosslines() : volume.inlines();
        columns = inFileOrder
                ? new Lines(0, Math.toIntExact(volume.traces() - 1), 1)
                : transposed ? volume.inlines() : volume.crosslines();
    }

    public Volume volume() {
        return volume;
    }

    public int rows() {
        return rows.count();
    }

    public int columns() {
        return columns.count();
    }

    public boolean isLine() {
        return rows() == 1;
    }

    /** The trace's number in its file, or -1 if there is none there. */
    public long trace(int row, int column) {
        if (row < 0 || row >= rows() || column < 0 || column >= columns()) {
            return -1;
        }
        if (inFileOrder) {
            return column;
        }
        return transposed
                ? volume.find(columns.at(column), rows.at(row))
                : volume.find(rows.at(row), columns.at(column));
    }

    public int row(long trace) {
        return isLine() ? 0 : (int) (((long) volume.inline(trace) - rows.first()) / rows.step());
    }

    public int column(long trace) {
        return inFileOrder
                ? (int) trace
                : (int) (((long) (transposed ? volume.inline(trace) : volume.crossline(trace)) - columns.first())
                        / columns.step());
    }

    /** "inline 120, crossline 340", or on a 2D line "trace 340". */
    public static String describe(Volume volume, int inline, int crossline) {
        return volume.hasInlines() ? "inline " + inline + ", crossline " + crossline : "trace " + crossline;
    }

    public String describe(long trace) {
        return describe(volume, volume.inline(trace), volume.crossline(trace));
    }

    /** In m; NaN without coordinates. */
    public double rowSpacing() {
        return geometry().rowSpacing();
    }

    /** On a line, the usual one. */
    public double columnSpacing() {
        return geometry().columnSpacing();
    }

    /** How far along a line a column lies from the first, in m; NaN without coordinates. */
    public double distance(int column) {
        return geometry()
                .course()
                .map(course -> course.continuedTo(column) - course.continuedTo(0))
                .orElse(Double.NaN);
    }

    /** The area in m2 that each trace of a cube stands for. */
    public OptionalDouble binArea() {
        return geometry().plane().stream()
                .mapToDouble(plane -> plane.binArea(volume))
                .findFirst();
    }

    /** Warns if the traces form no grid, or are nearer or further apart than in any survey, as when the scalar of their coordinates is wrong. */
    public void doubtSpacing(Messages messages) {
        if (inFileOrder
                && volume.hasInlines()
                && Math.max(volume.inlines().count(), volume.crosslines().count()) > 10 * volume.traces()) {
            messages.warn(Message.of(
                    "The line numbers of " + volume.name() + " form no grid: inlines "
                            + volume.inlines().first() + " to "
                            + volume.inlines().last() + ", crosslines "
                            + volume.crosslines().first() + " to "
                            + volume.crosslines().last()
                            + ". It is taken as one line in file order, so its totals are not those of a cube. Mend any stray number, or use ",
                    Remedy.of(Remedy.Kind.LINE_BYTES),
                    "."));
        }
        double[] sides = isLine() ? new double[] {columnSpacing()} : new double[] {rowSpacing(), columnSpacing()};
        if (Arrays.stream(sides)
                .anyMatch(side -> side < (isLine() ? USUAL_SPACING.min() / 5 : USUAL_SPACING.min())
                        || side > USUAL_SPACING.max())) {
            messages.warn(Message.of(
                    "The coordinates of " + volume.name() + " give " + (isLine() ? "traces " : "a bin of ")
                            + Arrays.stream(sides)
                                    .mapToObj(side -> Numbers.rounded(side, 3))
                                    .collect(Collectors.joining(" by "))
                            + " m" + (isLine() ? " apart" : "")
                            + ", which is unusual, and the totals rest on that. Check their scalar at byte 71, or give the m2 of each trace with ",
                    Remedy.parameter("area"),
                    "."));
        }
    }

    /** It reads the trace's header. */
    public Position position(long trace) {
        double[] at = volume.coordinates(trace);
        double scale =
                Double.isNaN(columnSpacing()) ? Double.NaN : volume.lengthUnit().toMetres(1);
        return new Position(volume.inline(trace), volume.crossline(trace), scale * at[0], scale * at[1]);
    }

    private synchronized Geometry geometry() {
        if (geometry == null) {
            geometry = isLine() ? ofLine() : ofCube();
        }
        return geometry;
    }

    private Geometry ofCube() {
        Optional<SurveyGrid> plane = SurveyGrid.of(volume);
        IntToDoubleFunction perNumber = term -> plane.map(found ->
                        volume.lengthUnit().toMetres(Math.hypot(found.easting()[term], found.northing()[term])))
                .orElse(Double.NaN);
        return new Geometry(
                rows.step() * perNumber.applyAsDouble(1),
                columns.step() * perNumber.applyAsDouble(2),
                Optional.empty(),
                plane);
    }

    private Geometry ofLine() {
        List<double[]> points = new ArrayList<>();
        for (int column = 0; column < columns(); column++) {
            long trace = trace(0, column);
            if (trace >= 0 && !volume.isPadding(trace)) {
                double[] at = volume.coordinates(trace);
                points.add(new double[] {
                    column,
                    volume.lengthUnit().toMetres(at[0]),
                    volume.lengthUnit().toMetres(at[1])
                });
            }
        }
        // A trace that lies far from both its neighbours, though they lie near each other, has wild coordinates.
        List<double[]> kept = IntStream.range(0, points.size())
                .filter(i -> i == 0
                        || i == points.size() - 1
                        || apart(points.get(i - 1), points.get(i)) + apart(points.get(i), points.get(i + 1))
                                <= GAP * apart(points.get(i - 1), points.get(i + 1)) + 2)
                .mapToObj(points::get)
                .toList();
        double[] along = new double[kept.size()];
        for (int i = 1; i < along.length; i++) {
            along[i] = along[i - 1] + apart(kept.get(i - 1), kept.get(i));
        }
        int last = along.length - 1;
        if (last < 1 || !(along[last] > 0)) {
            return new Geometry(Double.NaN, Double.NaN, Optional.empty(), Optional.empty());
        }
        double[] at = Curves.of(along.length, i -> kept.get(i)[0]);
        // Coordinates may be rounded to a metre, so the usual spacing is measured over several traces.
        int span = Math.min(last, 5);
        double usual = Statistics.median(
                Curves.of(along.length - span, i -> (along[i + span] - along[i]) / (at[i + span] - at[i])));
        return new Geometry(
                Double.NaN,
                usual > 0 ? usual : along[last] / (at[last] - at[0]),
                Optional.of(new Trend(at, along)),
                Optional.empty());
    }

    private static double apart(double[] one, double[] other) {
        return Math.hypot(one[1] - other[1], one[2] - other[2]);
    }

    /** The length of line, in m, that a column stands for: half way to each neighbour, but not across a gap. NaN without coordinates. */
    public double width(int column) {
        IntToDoubleFunction after = from -> distance(from + 1) - distance(from);
        IntToDoubleFunction bounded = from -> {
            double beside = Math.max(
                    columnSpacing(),
                    Math.max(
                            from == 0 ? 0 : after.applyAsDouble(from - 1),
                            from + 2 >= columns() ? 0 : after.applyAsDouble(from + 1)));
            return after.applyAsDouble(from) > GAP * beside ? beside : after.applyAsDouble(from);
        };
        return (bounded.applyAsDouble(Math.max(0, column - 1)) + bounded.applyAsDouble(Math.min(column, columns() - 2)))
                / 2;
    }

    /** The row and the column in which some line numbers lie, whether or not the volume reaches there. */
    public Optional<int[]> cellAt(double inline, double crossline) {
        double row = ((transposed ? crossline : inline) - rows.first()) / rows.step();
        double column = ((transposed ? inline : crossline) - columns.first()) / columns.step();
        return inFileOrder || !(Math.abs(row) + Math.abs(column) < Integer.MAX_VALUE / 4.0)
                ? Optional.empty()
                : Optional.of(new int[] {(int) Math.round(row), (int) Math.round(column)});
    }

    /** The most traces that a tile has each way. */
    public int tileSide() {
        return isLine() ? TILE_ON_LINE : TILE_IN_CUBE;
    }
}
