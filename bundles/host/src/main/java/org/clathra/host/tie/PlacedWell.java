package org.clathra.host.tie;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Numbers;
import org.clathra.api.Quantity;
import org.clathra.api.Remedy;
import org.clathra.formats.Volume;
import org.clathra.host.surface.Guide;
import org.clathra.host.surface.Surfaces;
import org.clathra.host.well.Trend;
import org.clathra.physics.Traces;
import org.clathra.physics.signal.Curves;

/** A well on the axis of the volumes: where each of its samples lies, and in which trace. It carries the well's logs along a horizon. */
public final class PlacedWell {
    private final WellSetup setup;
    private final Volume lead;
    private final long head;
    private final Guide horizon;
    private final double horizonAtHead;

    /** The log's samples that each lie below all before them: in a level well, not all. */
    private final int[] rows;

    /** The trace at each of those. */
    private final long[] path;

    /** Where each of those samples lies on the volumes' axis. */
    private final double[] positions;

    /** How much lower the horizon is at each of them than at the well head. */
    private final double[] relief;

    /** The volumes' axis, continued over the whole log. */
    private final double[] axis;

    private final double interval;

    /**
     * Places a well.
     *
     * @param all where each of the log's samples lies, in ms or m
     * @param traces the lead's trace at each of them
     */
    PlacedWell(WellSetup setup, long head, double[] all, long[] traces, Guide horizon, Surfaces surfaces) {
        this.setup = setup;
        this.head = head;
        this.horizon = horizon;
        lead = surfaces.lead();
        horizonAtHead = horizonAt(head);
        rows = descending(all);
        positions = Curves.map(atRows(all), position -> position + setup.shift() * surfaces.scale());
        path = Arrays.stream(rows).mapToLong(row -> traces[row]).toArray();
        relief = relief();
        double scale = surfaces.domain().scale(lead.depthUnit());
        interval = scale * lead.axis().interval();
        double start = scale * lead.axis().start();
        double top = positions[0];
        double base = positions[positions.length - 1];
        if (Double.isNaN(horizonAtHead + top)) {
            throw new InputException(Message.of(
                    "at the well there is no pick of the sea floor, or of the horizon that it hangs from; its trace may be dead. Give a live one beside it with ",
                    Remedy.of(Remedy.Kind.WELL_AT),
                    ", or a horizon with ",
                    Remedy.of(Remedy.Kind.SEAFLOOR),
                    " or ",
                    Remedy.of(Remedy.Kind.HANG_FROM),
                    "."));
        }
        if (base < start || top > scale * lead.axis().end()) {
            throw new InputException(Message.of(
                    "the well runs from " + span(surfaces.domain()) + ", all outside the traces. Check ",
                    Remedy.of(Remedy.Kind.DATUM),
                    " or ",
                    Remedy.of(Remedy.Kind.CHECKSHOT),
                    "."));
        }
        axis = LongStream.rangeClosed(
                        (long) Math.floor((top - start) / interval), (long) Math.ceil((base - start) / interval))
                .mapToDouble(i -> start + i * interval)
                .toArray();
    }

    /** "2650 to 3010 ms". */
    String span(Domain domain) {
        return Numbers.rounded(positions[0], 5) + " to " + Numbers.rounded(positions[positions.length - 1], 5)
                + (domain == Domain.TIME ? " ms" : " m");
    }

    private double horizonAt(long trace) {
        return horizon.at(lead.inline(trace), lead.crossline(trace));
    }

    private static int[] descending(double[] positions) {
        IntStream.Builder kept = IntStream.builder().add(0);
        double deepest = positions[0];
        for (int i = 1; i < positions.length; i++) {
            if (positions[i] > deepest) {
                deepest = positions[i];
                kept.add(i);
            }
        }
        return kept.build().toArray();
    }

    /** Where the horizon has no pick, it is taken to be as it last was. */
    private double[] relief() {
        double[] lower = new double[path.length];
        for (int i = 0; i < path.length; i++) {
            double own = i > 0 && path[i] == path[i - 1] ? Double.NaN : horizonAt(path[i]) - horizonAtHead;
            lower[i] = Double.isNaN(own) ? lower[Math.max(0, i - 1)] : own;
        }
        return lower;
    }

    /** A log at those of its samples that have {@link #positions}. */
    public double[] atRows(double[] values) {
        return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    }

    /** The lead's trace that the well is in at a position; above and below the log, that at its ends. */
    public long traceAt(double position) {
        int found = Arrays.binarySearch(positions, position);
        return path[Math.min(path.length - 1, found >= 0 ? found : -found - 1)];
    }

    /** Where its samples lie on the volumes' axis. */
    public double[] positions() {
        return positions;
    }

    /** The lead's trace at its head. */
    public long head() {
        return head;
    }

    /** A log that rises steadily, such as depth, which needs no filter. Beyond its ends it goes on at the rate of its last tenth. */
    public Trend steady(double[] values) {
        Trend logged = flattened(Trend.of(positions, atRows(values)));
        return logged.positions().length < 2
                ? logged
                : logged.extended(interval * lead.axis().count());
    }

    /** A log at the volumes' sample interval, either as measured or as its smooth trend. */
    public Trend sampled(double[] values, Quantity quantity, boolean raw) {
        // The mean of a resistivity over a bed's edge would be that of its resistive side.
        boolean geometric = raw && quantity.logarithmic();
        double[] sampled = Traces.withoutAliasing(
                positions,
                Arrays.stream(atRows(values))
                        .map(value -> quantity.physical().contains(value) ? value : Double.NaN)
                        .map(value -> geometric ? Math.log(value) : value)
                        .toArray(),
                axis);
        Arrays.setAll(sampled, i -> geometric ? Math.exp(sampled[i]) : sampled[i]);
        return flattened(
                raw ? new Trend(axis, sampled) : Trend.of(axis, Traces.smooth(sampled, setup.smoothing() / interval)));
    }

    /** A curve along the well, as it would lie at the well head if the beds follow the horizon. */
    private Trend flattened(Trend curve) {
        double[] lower = new Trend(positions, relief).heldTo(curve.positions());
        double[] moved = Curves.of(lower.length, i -> curve.positions()[i] - lower[i]);
        int[] kept = moved.length == 0 ? new int[0] : descending(moved);
        return new Trend(
                Arrays.stream(kept).mapToDouble(i -> moved[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> curve.values()[i]).toArray());
    }

    /** How far a curve from the well head must move down to lie at this trace. */
    public double dropTo(int inline, int crossline) {
        return horizon.at(inline, crossline) - horizonAtHead;
    }
}
