package org.clathra.host.volume;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clathra.api.Bounds;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Remedy;
import org.clathra.formats.Curve;
import org.clathra.formats.Volume;
import org.clathra.host.job.UserValue;
import org.clathra.host.names.Mnemonics;
import org.clathra.host.well.CurveFinder;
import org.clathra.host.well.CurveNames;
import org.clathra.host.well.IndexedLog;
import org.clathra.physics.Traces;
import org.jspecify.annotations.Nullable;

/** A well tied to the seismic axis. Its logs, smoothed and carried along a horizon, are the low-frequency model. */
final class TiedWell {
    /** As a port's name or its source, this word asks for the log as measured. All else gets its smooth trend. */
    static final String RAW = "well";

    private static final Port VP = Port.required("vp", Quantity.P_VELOCITY, "");
    private static final Port RHOB = Port.required("rhob", Quantity.DENSITY, "");

    private final IndexedLog log;
    private final VolumeSetup.Tie tie;
    private final CurveFinder finder;
    private final long trace;
    private final ToDoubleFunction<TraceLocation> surface;
    private final double surfaceAtWell;
    /** Where each of the log's samples lies on the volumes' axis, and that axis, continued over the whole log. */
    private final double[] positions;

    private final double[] axis;
    private final double interval;

    TiedWell(VolumeSetup.Tie tie, Horizons horizons, Mnemonics mnemonics, Messages messages) {
        log = tie.log();
        this.tie = tie;
        finder = new CurveFinder(log.curves(), mnemonics, messages);
        Volume lead = horizons.lead();
        trace = locate(lead, tie.place());
        surface = horizons.named(tie.hangFrom());
        TraceLocation place = horizons.placeOf(trace);
        surfaceAtWell = surface.applyAsDouble(place);
        positions = Arrays.stream(positions(horizons, place, messages))
                .map(position -> position + tie.shift())
                .toArray();
        double scale = horizons.domain().scale(lead.lengthUnit());
        interval = scale * lead.axis().interval();
        double start = scale * lead.axis().start();
        double top = positions[0];
        double base = positions[positions.length - 1];
        if (Double.isNaN(surfaceAtWell + top)) {
            throw new InputException(Message.of(
                    "at the well there is no pick of the sea floor, or of the horizon that it hangs from. Use ",
                    Remedy.of(Remedy.Kind.SEAFLOOR),
                    " or ",
                    Remedy.of(Remedy.Kind.HANG_FROM),
                    "."));
        }
        String span = Numbers.rounded(top, 5) + " to " + Numbers.rounded(base, 5)
                + (horizons.domain() == Domain.TIME ? " ms" : " m");
        if (base < start || top > scale * lead.axis().end()) {
            throw new InputException(Message.of(
                    "the well runs from " + span + ", all outside the traces. Check ",
                    Remedy.of(Remedy.Kind.DATUM),
                    " or ",
                    Remedy.of(Remedy.Kind.CHECKSHOT),
                    "."));
        }
        messages.note("The well runs from " + span + " at " + place + ".");
        axis = LongStream.rangeClosed(
                        (long) Math.floor((top - start) / interval), (long) Math.ceil((base - start) / interval))
                .mapToDouble(i -> start + i * interval)
                .toArray();
    }

    private static long locate(Volume lead, List<Integer> place) {
        if (place.size() != (lead.hasInlines() ? 2 : 1)) {
            throw new InputException(Message.of(
                    "a log beside volumes is a well to tie to them. Give its place with ",
                    Remedy.of(Remedy.Kind.WELL_AT, lead.hasInlines() ? "INLINE,CROSSLINE" : "TRACE"),
                    "."));
        }
        long found = lead.find(lead.hasInlines() ? place.get(0) : 0, place.get(place.size() - 1));
        if (found < 0) {
            throw new InputException(Message.of(
                    "the well is off the survey: " + lead.name() + " has no trace at " + place
                            + ". It has inlines " + lead.inlines() + " and crosslines " + lead.crosslines()
                            + "; give the nearest trace to ",
                    Remedy.of(Remedy.Kind.WELL_AT),
                    "."));
        }
        return found;
    }

    private double[] positions(Horizons horizons, TraceLocation place, Messages messages) {
        double[] depths = log.axis();
        if (log.domain() == Domain.TIME) {
            return depths;
        }
        if (tie.checkshots().isPresent()) {
            return TimeDepth.fromCheckshots(depths, tie.checkshots().get(), log.depthUnit(), messages);
        }
        double datumDepth =
                tie.datum().isEmpty() ? 0 : log.depthUnit().toMetres(tie.datum().get(0));
        double datum = tie.datum().isEmpty()
                ? horizons.seafloor().applyAsDouble(place)
                : tie.datum().get(1);
        if (horizons.domain() == Domain.DEPTH) {
            return Arrays.stream(depths)
                    .map(depth -> depth - datumDepth + datum)
                    .toArray();
        }
        double[] vp = values(VP)
                .orElseThrow(() -> new InputException(Message.of(
                        "the well has no sonic to turn its depths into times. Use ",
                        Remedy.of(Remedy.Kind.CHECKSHOT),
                        ".")));
        return TimeDepth.fromSonic(depths, vp, datumDepth, datum);
    }

    long trace() {
        return trace;
    }

    /** The well's own depths, which count from the sea floor if its log does. */
    TraceSource.Labelled depths() {
        return alongHorizon(new Trend(positions, log.axis()), "the well's depths", Map.of());
    }

    TraceSource.Labelled named(Port port, UserValue source, @Nullable String unit) {
        if (source.value().equals(RAW)) {
            return findCurve(port, unit, true)
                    .orElseThrow(() -> source.error("the well has no curve for " + port.name() + ". Its curves are "
                            + CurveNames.list(log.curves()) + "."));
        }
        Curve curve = finder.named(source.value(), port.name());
        return alongHorizon(
                port,
                finder.unit(port, curve, unit).apply(curve.values()),
                curve.name(),
                curve.tags(),
                port.name().equals(RAW));
    }

    Optional<TraceSource.Labelled> find(Port port, @Nullable String unit, boolean lastResort) {
        return lastResort ? Optional.empty() : findCurve(port, unit, port.name().equals(RAW));
    }

    private Optional<TraceSource.Labelled> findCurve(Port port, @Nullable String unit, boolean raw) {
        Optional<Curve> curve = finder.find(port, false).map(CurveFinder.Choice::curve);
        if (curve.isEmpty() && port.quantity().equals(Quantity.IMPEDANCE)) {
            return values(VP)
                    .flatMap(vp -> values(RHOB).map(rhob -> {
                        double[] impedance = IntStream.range(0, vp.length)
                                .mapToDouble(i -> vp[i] * rhob[i])
                                .toArray();
                        return alongHorizon(port, impedance, "Vp times density", Map.of(), raw);
                    }));
        }
        return curve.map(found -> alongHorizon(
                port, finder.unit(port, found, unit).apply(found.values()), found.name(), found.tags(), raw));
    }

    private Optional<double[]> values(Port port) {
        return finder.find(port, false)
                .map(choice -> finder.unit(port, choice.curve(), null)
                        .apply(choice.curve().values()));
    }

    private TraceSource.Labelled alongHorizon(
            Port port, double[] values, String name, Map<String, String> tags, boolean raw) {
        Bounds physical = port.quantity().physical();
        double[] sampled = Traces.withoutAliasing(
                positions,
                Arrays.stream(values)
                        .map(value -> physical.contains(value) ? value : Double.NaN)
                        .toArray(),
                axis);
        return raw
                ? alongHorizon(new Trend(axis, sampled), name + " of the well", tags)
                : alongHorizon(
                        Trend.of(axis, Traces.smooth(sampled, tie.smoothing() / interval)),
                        name + " of the well, smoothed",
                        tags);
    }

    private TraceSource.Labelled alongHorizon(Trend curve, String label, Map<String, String> tags) {
        TraceSource.Function slot =
                (place, samples, values) -> curve.fill(samples, surface.applyAsDouble(place) - surfaceAtWell, values);
        return new TraceSource.Labelled(slot, label, tags);
    }
}
