package org.clathra.host.surface;

import java.io.Serializable;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Function;
import org.clathra.api.Bounds;
import org.clathra.api.Findings;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Remedy;
import org.clathra.api.Unit;
import org.clathra.api.report.Table;
import org.clathra.api.report.Value;
import org.clathra.api.survey.HandPicks;
import org.clathra.api.survey.Surface;
import org.clathra.api.survey.SurfaceComputation;
import org.clathra.api.survey.Window;
import org.clathra.physics.Statistics;
import org.clathra.physics.picking.BsrMap;
import org.clathra.physics.picking.BsrWindow;
import org.clathra.physics.picking.FlatSurvey;
import org.clathra.physics.picking.HungTrace;
import org.jspecify.annotations.Nullable;

/**
 * Takes a survey's traces to the picker, as one stack for each cell of traces, and its result back to every trace.
 *
 * @param window null where there can be no BSR
 * @param searched says where it was sought, or why it was not
 * @param cellRows in traces, as is the width of a cell
 * @param reach in m from its picks, to which it is filled
 */
record BsrSearch(
        @Nullable BsrWindow window,
        String searched,
        double phase,
        Window.Layout layout,
        int cellRows,
        int cellColumns,
        double reach,
        HandPicks hand)
        implements SurfaceComputation, Serializable {
    /** All the cells' stacks are held at once, so a large survey gets larger cells. This many samples take 64 MB. */
    private static final double MOST_SAMPLES = 16e6;

    /** In m: a spacing outside these comes from wrong coordinates. */
    private static final Bounds SPACINGS = Bounds.inclusive(0.3, 2000);

    /** Before a cell's stack in a digest: its row and column in the tile, its sea floor, its hand picks, and whether it is erased. */
    private static final int HEAD = 5;

    /** In ms: a trace's sea floor counts as wild if it is this far from its cell's. */
    private static final double WILD = 60;

    /** In ms: the bubble of an air gun pulses within this time. */
    private static final double BUBBLE = 170;

    static BsrSearch none(Window.Layout layout, double reach, HandPicks hand, String reason) {
        return new BsrSearch(null, reason, 0, layout, 1, 1, reach, hand);
    }

    /** The sea floor is the survey's usual one, in ms. */
    static BsrSearch of(
            Window.Layout layout, double reach, HandPicks hand, BsrWindow window, double phase, double seafloor) {
        int rows;
        int columns;
        double side = FlatSurvey.CELL;
        do {
            rows = layout.rows() == 1 ? 1 : tracesIn(side, layout.rowSpacing(), layout);
            columns = tracesIn(side, layout.columnSpacing(), layout);
            side *= 2;
        } while (Math.ceil((double) layout.rows() / rows)
                                * Math.ceil((double) layout.columns() / columns)
                                * window.count()
                        > MOST_SAMPLES
                && Math.min(rows, columns) < layout.tileSide()
                && side < 1e5);
        String searched = "It was sought from "
                + Numbers.fixed(window.delay(window.sought().from(), seafloor), 0) + " to "
                + Numbers.fixed(window.delay(window.sought().to(), seafloor), 0) + " ms below the sea floor.";
        return new BsrSearch(window, searched, phase, layout, rows, columns, reach, hand);
    }

    /** A power of two, so that no cell lies across two tiles. */
    private static int tracesIn(double length, double spacing, Window.Layout layout) {
        return (int) Math.max(
                1,
                Math.min(layout.tileSide(), Math.pow(2, Math.rint(Math.log(length / spacing(spacing)) / Math.log(2)))));
    }

    private static double spacing(double measured) {
        return SPACINGS.contains(measured) ? measured : SurfaceFill.USUAL_SPACING;
    }

    /** Empty if the trace is dead, or has no sea floor. */
    static Optional<HungTrace> hung(Window.Trace trace) {
        double seafloor = trace.input(BsrPick.FLOOR)[0];
        double[] samples = trace.input(BsrPick.STACK);
        return Double.isNaN(seafloor) || Arrays.stream(samples).noneMatch(sample -> Math.abs(sample) > 0)
                ? Optional.empty()
                : Optional.of(HungTrace.of(samples, trace.axis(), seafloor));
    }

    /** Until the surfaces are finished, the BSR holds the user's own picks, and a confidence of 0 marks an erased trace. */
    @Override
    public void compute(Window tile, Function<Output, Surface> surfaces) {
        for (int row = 0; row < tile.rows(); row++) {
            for (int column = 0; column < tile.columns(); column++) {
                Optional<Window.Trace> trace = tile.trace(row, column);
                if (trace.isPresent()) {
                    surfaces.apply(BsrPick.SEAFLOOR)
                            .set(row, column, trace.get().input(BsrPick.FLOOR)[0], Surface.Mark.PICKED);
                    surfaces.apply(BsrPick.BSR).set(row, column, byHand(trace.get()), Surface.Mark.PICKED);
                    surfaces.apply(BsrPick.CONFIDENCE)
                            .set(row, column, isErased(trace.get()) ? 0 : Double.NaN, Surface.Mark.PICKED);
                }
            }
        }
    }

    /** NaN where the user has no pick. A position costs a read of the header, so it is asked for only if there are picks to place. */
    private double byHand(Window.Trace trace) {
        double typed = hand.isEmpty()
                ? Double.NaN
                : hand.timeAt(trace.position().inline(), trace.position().crossline());
        double time = Double.isNaN(typed) ? trace.input(BsrPick.BY_HAND)[0] : typed;
        double seafloor = trace.input(BsrPick.FLOOR)[0];
        if (time <= seafloor || time > trace.axis()[trace.axis().length - 1]) {
            throw new InputException("your pick at " + Numbers.rounded(time, 5) + " ms, on inline "
                    + trace.position().inline() + " and crossline "
                    + trace.position().crossline() + ", lies "
                    + (time <= seafloor
                            ? "above the sea floor, at " + Numbers.fixed(seafloor, 0) + " ms"
                            : "below the end of the trace")
                    + ". Give picks in two-way time from sea level.");
        }
        return time;
    }

    private boolean isErased(Window.Trace trace) {
        return !hand.isEmpty()
                && hand.isAbsentAt(trace.position().inline(), trace.position().crossline())
                && Double.isNaN(byHand(trace));
    }

    @Override
    public float[] digest(Window tile) {
        BsrWindow steps = window;
        if (steps == null) {
            return new float[0];
        }
        int rows = (tile.rows() + cellRows - 1) / cellRows;
        int columns = (tile.columns() + cellColumns - 1) / cellColumns;
        FloatBuffer digest = FloatBuffer.allocate(rows * columns * (HEAD + steps.count()));
        for (int cell = 0; cell < rows * columns; cell++) {
            List<Window.Trace> traces = tracesOf(tile, cell / columns, cell % columns);
            List<HungTrace> all =
                    traces.stream().flatMap(trace -> hung(trace).stream()).toList();
            double usual = Statistics.median(
                    all.stream().mapToDouble(HungTrace::seafloor).toArray());
            List<HungTrace> sound = all.stream()
                    .filter(trace -> Math.abs(trace.seafloor() - usual) < WILD)
                    .toList();
            double byHand = Statistics.median(traces.stream()
                    .mapToDouble(trace -> byHand(trace) - trace.input(BsrPick.FLOOR)[0])
                    .toArray());
            int row = cell / columns;
            digest.put(row)
                    .put(cell % columns)
                    .put((float) sound.stream()
                            .mapToDouble(HungTrace::seafloor)
                            .average()
                            .orElse(Double.NaN))
                    .put((float) byHand)
                    .put(Double.isNaN(byHand) && traces.stream().anyMatch(this::isErased) ? 1 : 0)
                    .put(HungTrace.stack(sound, steps, phase));
        }
        return digest.array();
    }

    private List<Window.Trace> tracesOf(Window tile, int cellRow, int cellColumn) {
        List<Window.Trace> traces = new ArrayList<>();
        for (int row = cellRow * cellRows; row < Math.min(tile.rows(), (cellRow + 1) * cellRows); row++) {
            for (int column = cellColumn * cellColumns;
                    column < Math.min(tile.columns(), (cellColumn + 1) * cellColumns);
                    column++) {
                tile.trace(row, column).ifPresent(traces::add);
            }
        }
        return traces;
    }

    private FlatSurvey gather(Queue<Digest> digests, BsrWindow steps) {
        FlatSurvey survey = FlatSurvey.empty(
                steps,
                (layout.rows() + cellRows - 1) / cellRows,
                (layout.columns() + cellColumns - 1) / cellColumns,
                cellRows * spacing(layout.rowSpacing()),
                cellColumns * spacing(layout.columnSpacing()));
        for (Digest digest = digests.poll(); digest != null; digest = digests.poll()) {
            float[] values = digest.values();
            for (int at = 0; at < values.length; at += HEAD + steps.count()) {
                int row = digest.row() / cellRows + (int) values[at];
                int column = digest.column() / cellColumns + (int) values[at + 1];
                survey.seafloor()[row][column] = values[at + 2];
                survey.byHand()[row][column] = values[at + 3];
                survey.erased()[row][column] = values[at + 4] > 0;
                survey.stacks()[row][column] = Arrays.copyOfRange(values, at + HEAD, at + HEAD + steps.count());
            }
        }
        return survey;
    }

    @Override
    public void finish(Queue<Digest> digests, Function<Output, Surface> surfaces, Findings findings) {
        BsrWindow steps = window;
        Optional<BsrMap> map = Optional.ofNullable(steps).map(found -> new BsrMap(gather(digests, found), reach));
        long all = 0;
        long picked = 0;
        long filled = 0;
        long honoured = 0;
        for (int row = 0; row < layout.rows(); row++) {
            for (int column = 0; column < layout.columns(); column++) {
                if (!Double.isNaN(surfaces.apply(BsrPick.SEAFLOOR).at(row, column))) {
                    honoured += Double.isNaN(surfaces.apply(BsrPick.BSR).at(row, column)) ? 0 : 1;
                    Surface.Mark mark = setTrace(row, column, map, surfaces);
                    all++;
                    picked += mark == Surface.Mark.PICKED ? 1 : 0;
                    filled += mark == Surface.Mark.FILLED ? 1 : 0;
                }
            }
        }
        tell(picked, filled, all, honoured, map, findings);
    }

    private Surface.Mark setTrace(int row, int column, Optional<BsrMap> map, Function<Output, Surface> surfaces) {
        Surface bsr = surfaces.apply(BsrPick.BSR);
        Surface confidence = surfaces.apply(BsrPick.CONFIDENCE);
        if (!Double.isNaN(bsr.at(row, column))) {
            confidence.set(row, column, 1, Surface.Mark.PICKED);
            return Surface.Mark.PICKED;
        }
        double delay = map.isEmpty()
                ? Double.NaN
                : map.get().delay((row + 0.5) / cellRows - 0.5, (column + 0.5) / cellColumns - 0.5);
        if (Double.isNaN(delay) || (confidence.at(row, column) == 0 && Double.isFinite(reach))) {
            confidence.set(row, column, Double.NaN, Surface.Mark.MISSING);
            return Surface.Mark.MISSING;
        }
        Surface.Mark mark =
                map.get().isPicked(row / cellRows, column / cellColumns) ? Surface.Mark.PICKED : Surface.Mark.FILLED;
        bsr.set(row, column, surfaces.apply(BsrPick.SEAFLOOR).at(row, column) + delay, mark);
        confidence.set(row, column, map.get().confidence(row / cellRows, column / cellColumns), Surface.Mark.PICKED);
        return mark;
    }

    private void tell(long picked, long filled, long all, long honoured, Optional<BsrMap> map, Findings findings) {
        boolean tooShort = map.isPresent()
                && Math.max(
                                layout.rows() * spacing(layout.rowSpacing()),
                                layout.columns() * spacing(layout.columnSpacing()))
                        < BsrMap.SHORTEST_LINE;
        String none = "No BSR was found. "
                + (tooShort
                        ? "The survey is under " + Numbers.exact(BsrMap.SHORTEST_LINE)
                                + " m long, too short to tell one from the strata."
                        : searched);
        if (picked == 0 && Double.isInfinite(reach)) {
            throw new InputException(
                    none + " Give the base of stability as a horizon, or by the site and its gradient.");
        }
        String answer = picked == 0
                ? none
                        + (map.isEmpty()
                                ? ""
                                : " That does not rule out hydrate, which has no BSR unless there is free gas under it.")
                : "A BSR is seen on " + percent(picked, all) + " of the traces, and is filled in on "
                        + percent(filled, all) + ". " + searched;
        findings.add(new Table("Bottom-simulating reflector", answer, List.of(), List.of()));
        findings.add(
                new Value("bsr_seen", (double) picked / all, Unit.NONE, "Share of the traces on which a BSR is seen"));
        long placed = hand.picks().size();
        if (placed > honoured) {
            findings.warn(
                    (placed - honoured)
                            + " of your picks lie on no trace that has a sea floor, and are not used. Check their line numbers.");
        }
        if (Double.isInfinite(reach)) {
            findings.note(answer + " Check it with the workflow bsr-survey.");
        }
        map.ifPresent(found -> warnOfLookalikes(found, findings));
        if (map.isPresent() && !SPACINGS.contains(layout.columnSpacing())) {
            findings.warn("The coordinates give no spacing of the traces, so the search for the BSR takes them to be "
                    + Numbers.exact(SurfaceFill.USUAL_SPACING) + " m apart.");
        }
    }

    private static void warnOfLookalikes(BsrMap map, Findings findings) {
        Message byHand =
                Message.of(" If it is one, give a pick on it with ", Remedy.port(BsrPick.BY_HAND.name(), "FILE"), ".");
        if (map.parallelReflector() > 0) {
            findings.warn(Message.of(
                    "A reflector of reversed polarity follows the sea floor, about "
                            + Numbers.fixed(map.parallelReflector(), 0)
                            + " ms below it. It is parallel to the strata, and so was not taken for a BSR.",
                    byHand));
        }
        if (map.hardReflector() > 0) {
            findings.warn(Message.of(
                    "A reflector cuts across the strata about " + Numbers.fixed(map.hardReflector(), 0)
                            + " ms below the sea floor. It has the sea floor's own polarity, as a front of opal does, and so was not taken for a BSR.",
                    byHand));
        }
        if (map.usualDelay() < BUBBLE) {
            findings.warn(
                    "The pick lies only " + Numbers.fixed(map.usualDelay(), 0)
                            + " ms below the sea floor, where the bubble of an air gun leaves a like echo. Check that it rises as the water shallows; an echo keeps its delay.");
        }
    }

    private static String percent(long part, long all) {
        return Numbers.rounded(100.0 * part / all, part * 10 < all ? 1 : 2) + " %";
    }
}
