package org.clathra.host.surface;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.Numbers;
import org.clathra.api.Unit;
import org.clathra.api.survey.Surface;
import org.clathra.formats.Volume;
import org.clathra.host.survey.TraceGrid;

/** Writes surfaces as OpendTect exports a horizon with attributes: one line of quoted names, then a row for each trace, with tabs between. */
public final class SurfaceTable {
    /** After a surface's name, the column that is 1 where it was filled. */
    static final String FILLED = "_filled";

    /** OpendTect's missing value. */
    private static final String UNDEFINED = "1e30";

    private final TraceGrid grid;
    private final Map<String, LongFunction<String>> cells = new LinkedHashMap<>();

    /**
     * A surface under its heading.
     *
     * @param result whether the run was made for it. A trace has a row only if it has a result, or if the run has no such column
     */
    public record Column(String name, TraceSurface surface, boolean result) {}

    private SurfaceTable(TraceGrid grid) {
        this.grid = grid;
    }

    /** The rows are the traces of the grid, in the order of its file. */
    public static void write(TraceGrid grid, List<Column> columns, Writer out) throws IOException {
        SurfaceTable table = new SurfaceTable(grid);
        table.addPlaces();
        columns.forEach(table::add);
        if (grid.isLine() && grid.volume().hasInlines()) {
            table.addDistance();
        }
        out.write(table.cells.keySet().stream().collect(Collectors.joining("\"\t\"", "# \"X\"\t\"Y\"\t\"", "\"\n")));
        List<Column> deciding = columns.stream().anyMatch(Column::result)
                ? columns.stream().filter(Column::result).toList()
                : columns;
        for (long trace = 0; trace < grid.volume().traces(); trace++) {
            long at = trace;
            if (deciding.stream()
                    .anyMatch(column -> !Double.isNaN(column.surface().at(table.sameIn(column.surface(), at))))) {
                StringJoiner row = new StringJoiner("\t", "", "\n");
                Arrays.stream(grid.volume().coordinates(trace)).forEach(coordinate -> row.add(fixed(coordinate)));
                table.cells.values().forEach(cell -> row.add(cell.apply(at)));
                out.write(row.toString());
            }
        }
    }

    private static String fixed(double metres) {
        return Double.isNaN(metres) ? UNDEFINED : Numbers.fixed(metres, 2);
    }

    /** A 2D line has as many such columns as a cube, with the trace's number in the same one. */
    private void addPlaces() {
        Volume volume = grid.volume();
        if (volume.hasInlines()) {
            cells.put("Inline", trace -> String.valueOf(volume.inline(trace)));
        } else {
            addDistance();
        }
        cells.put(volume.hasInlines() ? "Crossline" : "Trace", trace -> String.valueOf(volume.crossline(trace)));
    }

    private void addDistance() {
        cells.put("Distance (m)", trace -> fixed(grid.distance(grid.column(trace))));
    }

    /** The trace at the same place in a surface's own volume. */
    private long sameIn(TraceSurface surface, long trace) {
        return surface.grid()
                .volume()
                .find(grid.volume().inline(trace), grid.volume().crossline(trace));
    }

    private void add(Column column) {
        TraceSurface surface = column.surface();
        Unit unit = surface.quantity().unit();
        String name = Stream.iterate(column.name(), taken -> taken + "_")
                .filter(free -> !cells.containsKey(unit.label(free)))
                .findFirst()
                .orElseThrow();
        // A horizon keeps all its digits, so that it cuts the traces at the same samples when it is read back.
        boolean exact = Surface.isSurface(surface.quantity());
        cells.put(unit.label(name), trace -> {
            float value = (float) surface.at(sameIn(surface, trace));
            return Float.isNaN(value)
                    ? UNDEFINED
                    : exact ? Numbers.exact(Double.parseDouble(Float.toString(value))) : Numbers.rounded(value, 6);
        });
        if (surface.count(Surface.Mark.FILLED) > 0) {
            cells.put(name + FILLED, trace -> switch (surface.mark(sameIn(surface, trace))) {
                case MISSING -> UNDEFINED;
                case PICKED -> "0";
                case FILLED -> "1";
            });
        }
    }
}
