package org.clathra.host.tie;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clathra.api.DepthUnit;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Remedy;
import org.clathra.formats.Lines;
import org.clathra.formats.Volume;
import org.clathra.host.survey.TraceGrid;
import org.clathra.host.survey.TraceMap;
import org.clathra.host.well.IndexedLog;
import org.clathra.physics.geometry.WellPath;

/** The traces through which a well passes. */
public final class WellTraces {
    /** In m: a well further than this from a 2D line says nothing about it. */
    private static final double FARTHEST_FROM_LINE = 2000;

    private static final double NEAR_LINE = 100;

    /** In m: a well that strays less than this stays in its bin. */
    private static final double STRAIGHT_DOWN = 3;

    private WellTraces() {}

    /** The trace at the well head, from its line numbers, its X and Y, or else the coordinates in its header. */
    public static long head(List<Integer> place, IndexedLog log, TraceMap map, Messages messages) {
        Volume volume = map.volume();
        boolean lines = place.size() == (volume.hasInlines() ? 2 : 1);
        long numbered = lines ? volume.find(volume.hasInlines() ? place.get(0) : 0, place.get(place.size() - 1)) : -1;
        if (numbered >= 0) {
            return numbered;
        }
        Optional<TraceMap.Hit> beside = lines
                        && place.size() == 2
                        && !map.isLine()
                        && holds(volume.inlines(), place.get(0))
                        && holds(volume.crosslines(), place.get(1))
                ? map.nearLines(place.get(0), place.get(1))
                : Optional.empty();
        if (beside.isPresent()) {
            messages.warn("There is no trace at the well, so it is tied to the nearest, at "
                    + new TraceGrid(volume).describe(beside.get().trace()) + ".");
            return beside.get().trace();
        }
        if (place.size() == 1 && map.isLine()) {
            return map.atNumber(place.get(0))
                    .orElseThrow(() -> new InputException(Message.of(
                            "the well is off the line: " + volume.name() + " has no trace " + place.get(0) + ". It has "
                                    + map.extent() + "; use ",
                            Remedy.of(Remedy.Kind.WELL_AT),
                            ".")))
                    .trace();
        }
        return byCoordinates(place, lines, log, map, messages);
    }

    private static long byCoordinates(
            List<Integer> place, boolean couldBeLines, IndexedLog log, TraceMap map, Messages messages) {
        Volume volume = map.volume();
        double[] given = place.isEmpty()
                ? inHeader(log)
                : place.stream().mapToDouble(Integer::doubleValue).toArray();
        Optional<TraceMap.Hit> hit = given.length == 2
                ? map.nearest(given[0], given[1]).filter(found -> map.metresOffLine(found) < FARTHEST_FROM_LINE)
                : Optional.empty();
        Remedy fix = Remedy.of(Remedy.Kind.WELL_AT, volume.hasInlines() ? "INLINE,CROSSLINE" : "TRACE", "X,Y");
        if (given.length != 2 && !couldBeLines) {
            throw new InputException(Message.of(
                    "a log beside volumes is a well to tie to them, and its place is not known. Use ", fix, "."));
        }
        TraceMap.Hit found = hit.orElseThrow(() -> new InputException(Message.of(
                "the well is off the survey: " + volume.name() + " has no trace at "
                        + (place.isEmpty()
                                ? "the X " + Numbers.fixed(given[0], 0) + " and Y " + Numbers.fixed(given[1], 0)
                                        + " of its header"
                                : place)
                        + ". It has " + map.extent() + "; use ",
                fix,
                ".")));
        messages.note("The well is placed by X " + Numbers.fixed(given[0], 0) + " and Y " + Numbers.fixed(given[1], 0)
                + (place.isEmpty() ? ", from its header." : "."));
        if (map.metresOffLine(found) > NEAR_LINE) {
            messages.warn("The well is " + Numbers.rounded(map.metresOffLine(found), 3)
                    + " m from the line, and is tied to its nearest trace.");
        }
        return found.trace();
    }

    private static boolean holds(Lines lines, int number) {
        return number >= lines.first() && number <= lines.last();
    }

    private static double[] inHeader(IndexedLog log) {
        return Stream.of(
                        "X|XCOORD|XCRD|XWELL|X_?LOC|EAST(ING)?|SURFX|UTMX",
                        "Y|YCOORD|YCRD|YWELL|Y_?LOC|NORTH(ING)?|SURFY|UTMY")
                .flatMap(names -> log.headerNumber(names).stream())
                .mapToDouble(item -> Numbers.parse(item.value()).orElseThrow())
                .toArray();
    }

    /** The trace at each of the log's samples. Where the well leaves the survey, the last one that it was in. */
    public static long[] along(long head, int samples, List<WellPath.Offset> offsets, TraceMap map, Messages messages) {
        long[] traces = new long[samples];
        Arrays.fill(traces, head);
        if (offsets.stream().allMatch(offset -> Math.hypot(offset.east(), offset.north()) < STRAIGHT_DOWN)) {
            return traces;
        }
        if (!map.hasCoordinates()) {
            messages.warn(
                    map.volume().name()
                            + " has no coordinates, so the well's path is not followed: all of it is tied to the trace at its head.");
            return traces;
        }
        double[] origin = map.coordinates(head);
        DepthUnit unit = map.volume().lengthUnit();
        int outside = 0;
        for (int i = 0; i < samples; i++) {
            Optional<TraceMap.Hit> hit = map.nearest(
                    origin[0] + unit.fromMetres(offsets.get(i).east()),
                    origin[1] + unit.fromMetres(offsets.get(i).north()));
            outside += hit.filter(found -> map.metresOffLine(found) < NEAR_LINE).isEmpty() ? 1 : 0;
            traces[i] = hit.map(TraceMap.Hit::trace).orElse(i == 0 ? head : traces[i - 1]);
        }
        if (outside > 0) {
            messages.warn(Math.round(100.0 * outside / samples)
                    + " % of the well lies off the survey, and is tied to the last or nearest trace in it.");
        }
        return traces;
    }
}
