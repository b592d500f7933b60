package org.clathra.host.surface;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.api.survey.Surface;
import org.clathra.formats.InputFiles;
import org.clathra.formats.Volume;
import org.clathra.formats.data.HorizonFile;
import org.clathra.formats.data.NodeGrid;
import org.clathra.formats.tabular.DataTable;
import org.clathra.host.job.UserValue;
import org.clathra.host.survey.TraceGrid;
import org.clathra.host.survey.TraceMap;
import org.clathra.host.well.DepthColumns;
import org.clathra.host.well.NamedRows;
import org.clathra.physics.Statistics;

/** Puts the picks of a horizon's file on the traces of a volume, in ms or m. */
public final class HorizonReader {
    private final TraceMap map;
    private final Volume volume;
    private final Domain domain;
    private final DepthUnit depthUnit;
    private final Messages messages;
    private final Picks all;
    private final TraceSurface picks;

    private HorizonReader(TraceSurface picks, TraceMap map, Domain domain, DepthUnit depthUnit, Messages messages) {
        this.picks = picks;
        all = new Picks(picks);
        this.map = map;
        this.domain = domain;
        this.depthUnit = depthUnit;
        this.messages = messages;
        volume = map.volume();
    }

    /**
     * Reads a surface. Traces with no pick are left missing.
     *
     * @param source its names choose one horizon or line, where the file has several
     * @param depthUnit of depths that the file gives none for
     */
    public static Picks read(
            UserValue.InFile source,
            HorizonFile file,
            TraceMap map,
            Domain domain,
            DepthUnit depthUnit,
            Messages messages) {
        String stem = source.names().isEmpty()
                ? InputFiles.fileName(source.file()).replaceFirst("(?<=.)\\.\\w+$", "")
                : source.names().get(0);
        TraceSurface picks = new TraceSurface(
                stem.replaceAll("[^\\p{L}\\p{N}]+", "_"), Surface.horizon(domain), new TraceGrid(map.volume()));
        HorizonReader reader = new HorizonReader(picks, map, domain, depthUnit, messages);
        String name = source.file().toString();
        if (file instanceof HorizonFile.Picks table) {
            reader.place(table.table(), source.names());
        } else if (source.names().isEmpty()) {
            reader.interpolate(name, (NodeGrid) file);
        } else {
            throw new InputException(name + " is one grid, and has no named parts. Give the file alone.");
        }
        reader.check(name);
        return reader.all;
    }

    /** Whether a file has a horizon, a line or a column of this name. */
    public static boolean isIn(HorizonFile file, String name) {
        return file instanceof HorizonFile.Picks picks
                && picks.table().columns().stream()
                        .anyMatch(
                                column -> isCalled(column, name) || (column.isText() && NamedRows.holds(column, name)));
    }

    private static boolean isCalled(DataTable.Column column, String name) {
        return !column.isText()
                && (column.curve().name().equalsIgnoreCase(name)
                        || column.heading().equalsIgnoreCase(name));
    }

    private boolean isNames(DataTable table, DataTable.Column column) {
        return column.isText()
                ? !table.headed()
                        || column.isNamed(
                                "unknown.*|(.* )?(horizon|hor|surface|event|marker|name|line|linename|survey|top)( .*)?")
                : !volume.hasInlines() && column.isNamed("line( ?(name|no|nr|number))?|in ?line");
    }

    private void place(DataTable whole, List<String> names) {
        Optional<String> column = names.stream()
                .filter(name -> whole.columns().stream().anyMatch(one -> isCalled(one, name)))
                .findFirst();
        DataTable table = NamedRows.select(
                whole,
                one -> isNames(whole, one),
                names.stream().filter(name -> !column.equals(Optional.of(name))).toList());
        List<PickPlaces> ways = PickPlaces.of(table, map);
        if (ways.isEmpty()) {
            throw outside(table.name());
        }
        PickPlaces places = ways.get(0);
        DataTable.Column z = column.flatMap(name -> table.first(one -> isCalled(one, name)))
                .orElseGet(() -> PickValues.choose(
                        table,
                        table.headed() ? places.others() : withoutCounters(table.name(), places.others()),
                        domain));
        if (z.curve().unit().matches("(?i).*[/%].*|deg.*")) {
            throw new InputException(table.name() + ": its column " + z.heading()
                    + " is no time or depth. Name a horizon's column, as in " + table.name() + ":NAME.");
        }
        PickValues values = PickValues.of(
                table.name(), z, domain, DepthColumns.ofDepthInTitles(table).orElse(depthUnit), messages);
        if (Statistics.of(values.positions()).count() == 0) {
            throw new InputException(table.name() + " has no picks: its column " + z.heading()
                    + " is empty, or all nulls. Export it again.");
        }
        messages.note(table.name() + ": took " + places.describe() + ", and " + z.heading() + " as " + values.reading()
                + ".");
        if (ways.size() > 1 && places.kind() == PickPlaces.Kind.LINES) {
            checkAgreement(table, places, ways.get(1));
        }
        if (ways.stream().noneMatch(way -> way.kind() == PickPlaces.Kind.COORDINATES)
                && map.hasCoordinates()
                && table.first(one -> one.isNamed("x|easting")).isPresent()) {
            messages.warn(
                    table.name()
                            + " is placed by its trace numbers, but its X and Y are off the survey. Check that it was picked on these data.");
        }
        takeNearest(
                table.name(),
                places,
                values.positions(),
                table.first(one -> isCalled(one, z.curve().name() + SurfaceTable.FILLED))
                        .map(DataTable.Column::values));
    }

    /** A column that rises in even steps is a row number or a shot point, if the next can be Z. */
    private List<DataTable.Column> withoutCounters(String file, List<DataTable.Column> columns) {
        double[] first = columns.size() < 2 ? new double[0] : columns.get(0).values();
        boolean counts = first.length > 2
                && first[1] != first[0]
                && IntStream.range(2, first.length)
                        .allMatch(i -> Math.abs((first[i] - first[i - 1]) / (first[1] - first[0]) - 1) < 0.05);
        if (!counts) {
            return columns;
        }
        double next = Math.abs(Statistics.median(columns.get(1).values()));
        boolean fits = DoubleStream.of(next, domain == Domain.TIME ? 1000 * next : next)
                .anyMatch(z -> z >= volume.axis().start() && z <= volume.axis().end());
        messages.warn(
                file + " has no headings, and " + columns.get(0).heading() + " rises in even steps, as a count does. "
                        + columns.get(fits ? 1 : 0).heading() + " is taken for Z; to settle it, head the columns.");
        return columns.subList(fits ? 1 : 0, columns.size());
    }

    private void checkAgreement(DataTable table, PickPlaces one, PickPlaces other) {
        int stride = 1 + table.rows() / 1000;
        List<Boolean> same = IntStream.iterate(0, row -> row < table.rows(), row -> row + stride)
                .boxed()
                .flatMap(row -> one
                        .locate(row, map)
                        .flatMap(hit -> other.locate(row, map).map(second -> second.trace() == hit.trace()))
                        .stream())
                .toList();
        if (2 * Collections.frequency(same, true) < same.size()) {
            messages.warn(
                    table.name()
                            + ": its line numbers and its coordinates point to different traces. The line numbers are used; check that it was picked on this survey.");
        }
    }

    /** Each trace takes the nearest pick in its bin. A table that Clathra wrote may say which of them were filled. */
    private void takeNearest(String file, PickPlaces places, double[] positions, Optional<double[]> filled) {
        float[] distances = new float[Math.toIntExact(volume.traces())];
        Arrays.fill(distances, Float.POSITIVE_INFINITY);
        double sample = volume.axis().interval() * domain.scale(volume.depthUnit());
        int placed = 0;
        int clashes = 0;
        for (int row = 0; row < positions.length; row++) {
            Optional<TraceMap.Hit> hit = Double.isNaN(positions[row]) ? Optional.empty() : places.locate(row, map);
            int trace = hit.map(found -> (int) found.trace()).orElse(-1);
            float distance = hit.map(found -> (float) found.distance()).orElse(Float.NaN);
            if (trace >= 0 && distance < distances[trace]) {
                placed += Double.isNaN(picks.at(trace)) ? 1 : 0;
                distances[trace] = distance;
                picks.set(
                        trace,
                        positions[row],
                        filled.isPresent() && filled.get()[row] == 1 ? Surface.Mark.FILLED : Surface.Mark.PICKED);
            } else if (trace >= 0
                    && distance == distances[trace]
                    && (distance == 0 || places.kind() == PickPlaces.Kind.COORDINATES)
                    && Math.abs(positions[row] - picks.at(trace)) > 2 * sample) {
                clashes++;
            } else if (trace < 0 && !Double.isNaN(positions[row])) {
                double position = positions[row];
                places.lines(row, map)
                        .flatMap(lines -> picks.grid().cellAt(lines[0], lines[1]))
                        .filter(cell -> picks.grid().trace(cell[0], cell[1]) < 0)
                        .ifPresent(cell -> all.fill(cell[0], cell[1], position));
            }
        }
        if (clashes > 0.1 * placed) {
            throw new InputException(
                    file + " has two different picks on " + clashes
                            + " traces, as if it held several horizons or lines. Export one, or add a column of names headed Horizon.");
        }
        if (clashes > 0) {
            messages.warn(file + " has two different picks on " + clashes + " trace(s). The first is used.");
        }
    }

    private void interpolate(String file, NodeGrid grid) {
        PickValues values =
                PickValues.of(file, DataTable.Column.of("Z", "", grid.nodes()), domain, depthUnit, messages);
        NodeGrid surface = grid.withNodes(values.positions());
        for (int trace = 0; trace < volume.traces() && map.hasCoordinates(); trace++) {
            double[] at = map.coordinates(trace);
            picks.set(trace, surface.at(at[0], at[1]), Surface.Mark.PICKED);
        }
        messages.note(file + ": a grid of " + values.reading() + ", interpolated at each trace.");
    }

    private InputException outside(String file) {
        return new InputException(
                file + " lies outside the survey, which has " + map.extent() + ". Its columns must be "
                        + (volume.hasInlines() ? "inline, crossline" : "trace number") + " and Z, or X, Y and Z.");
    }

    private void check(String file) {
        DoubleSummaryStatistics found = picks.statistics();
        if (found.getCount() == 0) {
            throw outside(file);
        }
        double toAxis = domain.scale(volume.depthUnit());
        double scale = domain.scale(depthUnit);
        if (found.getMax() < volume.axis().start() * toAxis
                || found.getMin() > volume.axis().end() * toAxis) {
            messages.warn(file + " runs from " + Numbers.rounded(found.getMin() / scale, 5) + " to "
                    + Numbers.rounded(found.getMax() / scale, 5)
                    + (domain == Domain.TIME ? " ms" : " " + depthUnit.unit())
                    + ", all outside the traces. Check its unit, and that it is in " + Parameter.spell(domain) + ".");
        }
    }
}
