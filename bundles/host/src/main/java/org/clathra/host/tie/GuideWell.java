package org.clathra.host.tie;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Remedy;
import org.clathra.formats.Curve;
import org.clathra.host.job.UserValue;
import org.clathra.host.surface.Guide;
import org.clathra.host.surface.Surfaces;
import org.clathra.host.survey.TraceGrid;
import org.clathra.host.well.CurveFinder;
import org.clathra.host.well.Datum;
import org.clathra.host.well.IndexedLog;
import org.clathra.host.well.LogReading;
import org.clathra.host.well.Trajectory;
import org.clathra.host.well.ZAxis;
import org.clathra.physics.geometry.WellPath;
import org.clathra.physics.signal.Curves;
import org.jspecify.annotations.Nullable;

/**
 * One well of a run on volumes. Its curves are known at once, so that a run can be planned. Its place on the traces follows
 * only when the surfaces that it hangs from are made.
 */
public final class GuideWell {
    private static final Port VP = Port.required("vp", Quantity.P_VELOCITY, "");
    private static final Port RHOB = Port.required("rhob", Quantity.DENSITY, "");
    private static final Port DEPTH = Port.required("depth", Quantity.DEPTH, "");

    /** A well outside the survey is hung at the typical one of so many traces. */
    private static final int TRACES_TO_CHOOSE_FROM = 101;

    private final WellSetup setup;
    private final IndexedLog log;
    private final Surfaces surfaces;
    private final WellMessages messages;
    private final CurveFinder finder;
    private final OptionalLong head;
    private final Optional<Trajectory> trajectory;
    private final Optional<TimeDepth> timeDepth;
    private final Optional<UserValue> checkshots;
    private final Guide horizon;

    /** Empty if the well is placed without it. */
    private final Optional<Guide> seafloor;

    private @Nullable PlacedWell placed;

    /** A log in the unit of the port that asked for it. */
    public record Logged(double[] values, String name, Map<String, String> tags) {}

    public GuideWell(WellSetup setup, Surfaces surfaces, LogReading reading, Messages ofRun) {
        this.setup = setup;
        this.surfaces = surfaces;
        log = setup.log();
        messages = new WellMessages(setup.name(), ofRun);
        finder = new CurveFinder(log.curves(), reading.mnemonics(), messages);
        head = setup.inSurvey()
                ? OptionalLong.of(WellTraces.head(setup.place(), log, surfaces.map(), messages))
                : OptionalLong.empty();
        trajectory = log.domain() == Domain.DEPTH
                ? Optional.of(Trajectory.of(log, reading.mnemonics(), messages))
                : Optional.empty();
        timeDepth = trajectory.map(known -> new TimeDepth(log, known, reading, messages));
        checkshots = setup.checkshots().filter(file -> setup.inSurvey());
        checkWayToAxis();
        horizon = surfaces.named(setup.hangFrom());
        boolean anchored = setup.datum().isEmpty()
                && timeDepth
                        .filter(way -> way.needsAnchor(surfaces.domain(), checkshots))
                        .isPresent();
        seafloor = anchored || !setup.inSurvey() ? Optional.of(surfaces.seafloor()) : Optional.empty();
    }

    private void checkWayToAxis() {
        if (!setup.inSurvey()) {
            checkOutsideSurvey();
        }
        if (trajectory.isEmpty() && surfaces.domain() == Domain.DEPTH) {
            throw new InputException(Message.of(
                    log.name()
                            + " is in two-way time, but the volumes are in depth. Give the log in depth or, if the volumes are in time, use ",
                    Remedy.of(Remedy.Kind.DOMAIN, "time"),
                    "."));
        }
        if (trajectory.isEmpty() && (checkshots.isPresent() || !setup.datum().isEmpty())) {
            throw new InputException(Message.of(
                    log.name() + " is in two-way time already. Remove ",
                    Remedy.of(setup.datum().isEmpty() ? Remedy.Kind.CHECKSHOT : Remedy.Kind.DATUM),
                    "; ",
                    Remedy.of(Remedy.Kind.WELL_SHIFT),
                    " moves it."));
        }
        if (surfaces.domain() == Domain.DEPTH && checkshots.isPresent()) {
            throw new InputException(Message.of(
                    "checkshots give times, but the volumes are in depth. Remove ",
                    Remedy.of(Remedy.Kind.CHECKSHOT),
                    "; to place the well, give one of its depths and the volumes' depth there with ",
                    Remedy.of(Remedy.Kind.DATUM),
                    "."));
        }
    }

    /** Its own times, and the depth of its own sea floor, say nothing of where its beds would lie in the survey. */
    private void checkOutsideSurvey() {
        String rule = "a well outside the survey is hung from the sea floor";
        if (trajectory.isEmpty() || log.z().datum().contradicts(Datum.SEA_FLOOR)) {
            throw new InputException(rule + ", but " + log.name()
                    + (trajectory.isEmpty()
                            ? " is in two-way time"
                            : " counts depth from " + log.z().datum().words())
                    + ". Give its logs in depth below the sea floor.");
        }
        if (!setup.datum().isEmpty() || !setup.hangFrom().value().equalsIgnoreCase("seafloor")) {
            throw new InputException(Message.of(
                    rule + ". Remove ",
                    Remedy.of(setup.datum().isEmpty() ? Remedy.Kind.HANG_FROM : Remedy.Kind.DATUM),
                    "."));
        }
        if (setup.checkshots().isPresent()) {
            messages.warn(
                    "The checkshots are not used, as the well lies outside the survey: its sonic gives the time below the sea floor.");
        }
    }

    public WellSetup setup() {
        return setup;
    }

    public WellMessages messages() {
        return messages;
    }

    /** The ids of the steps whose surfaces must be made before it can be placed. */
    public Set<String> steps() {
        return Stream.concat(Stream.of(horizon), seafloor.stream())
                .flatMap(guide -> guide.steps().stream())
                .collect(Collectors.toSet());
    }

    /** Places it, if that is not yet done. */
    public synchronized PlacedWell placed() {
        if (placed == null) {
            long trace = head.orElseGet(this::typicalTrace);
            double[] positions = onAxisOfVolumes(trace).values();
            List<WellPath.Offset> offsets = trajectory
                    .filter(known -> setup.inSurvey())
                    .map(Trajectory::offsets)
                    .orElse(List.of());
            placed = new PlacedWell(
                    setup,
                    trace,
                    positions,
                    WellTraces.along(trace, positions.length, offsets, surfaces.map(), messages),
                    horizon,
                    surfaces);
            long end = placed.traceAt(Double.POSITIVE_INFINITY);
            messages.note(
                    setup.inSurvey()
                            ? "The well runs from " + placed.span(surfaces.domain()) + " at " + describe(trace)
                                    + (end == trace ? "." : ", and ends at " + describe(end) + ".")
                            : "The well lies outside the survey. Its logs are hung from the sea floor, and are not tied to any trace.");
        }
        return placed;
    }

    private String describe(long trace) {
        return TraceGrid.describe(
                surfaces.lead(), surfaces.lead().inline(trace), surfaces.lead().crossline(trace));
    }

    private double seafloorAt(long trace) {
        return seafloor.orElseThrow()
                .at(surfaces.lead().inline(trace), surfaces.lead().crossline(trace));
    }

    /** The one with the median sea floor, among those on which all the run's horizons are known. */
    private long typicalTrace() {
        List<Long> known = Arrays.stream(surfaces.lead().spread(TRACES_TO_CHOOSE_FROM))
                .filter(trace -> !Double.isNaN(seafloorAt(trace)) && surfaces.areAllKnownAt(trace))
                .boxed()
                .sorted(Comparator.comparingDouble(this::seafloorAt))
                .toList();
        if (known.isEmpty()) {
            throw new InputException(Message.of(
                    "too few traces have both a sea floor and every horizon to hang the well from. Check the horizons, and ",
                    Remedy.of(Remedy.Kind.SEAFLOOR),
                    "."));
        }
        return known.get(known.size() / 2);
    }

    private ZAxis onAxisOfVolumes(long trace) {
        if (timeDepth.isEmpty()) {
            return log.z();
        }
        TimeDepth convert = timeDepth.get();
        TimeDepth.Anchor anchor = setup.datum().isEmpty()
                ? new TimeDepth.Anchor(0, () -> seafloorAt(trace), false)
                : new TimeDepth.Anchor(
                        log.depthUnit().toMetres(setup.datum().get(0)),
                        () -> setup.datum().get(1) * surfaces.scale(),
                        true);
        if (surfaces.domain() == Domain.DEPTH) {
            return convert.toDepth(anchor);
        }
        return checkshots
                .map(file -> convert.byCheckshots(file, sonicIfPlain(), anchor))
                .orElseGet(() -> convert.bySonic(
                        values(VP)
                                .orElseThrow(
                                        () -> new InputException(
                                                setup.inSurvey()
                                                        ? Message.of(
                                                                "the well has no sonic to turn its depths into times. Use ",
                                                                Remedy.of(Remedy.Kind.CHECKSHOT),
                                                                ".")
                                                        : Message.of(
                                                                "the well has no sonic to turn its depths into times. Make one with the calculator synthetic-sonic."))),
                        anchor));
    }

    /** The checkshots can do without the sonic, so a doubt about its unit need not stop the run. */
    private Optional<double[]> sonicIfPlain() {
        try {
            return values(VP);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** Its place, its span on the traces and what put it there, as cells of a table. */
    public List<String> describe() {
        String way = trajectory.isEmpty()
                ? "its own times"
                : checkshots.isPresent()
                        ? "checkshots"
                        : surfaces.domain() == Domain.DEPTH ? "its own depths" : "the sonic";
        return setup.inSurvey()
                ? List.of(describe(placed().head()), placed().span(surfaces.domain()), way)
                : List.of("outside the survey", "-", way);
    }

    /** The vertical depths, which count from the sea floor if its log does. A log in time may have none. */
    public Optional<double[]> depths() {
        return trajectory
                .map(known -> known.vertical().values())
                .or(() -> finder.depthCurve()
                        .map(curve -> finder.unit(DEPTH, curve, null).apply(curve.values())));
    }

    /** The curve of this name. */
    public Logged named(Port port, String name, @Nullable String unit) {
        return logged(port, finder.named(name, port.name()), unit);
    }

    /** The curve that suits a port. An impedance may be the product of two. */
    public Optional<Logged> find(Port port, @Nullable String unit) {
        Optional<Curve> curve = finder.find(port, false).map(CurveFinder.Choice::curve);
        if (curve.isEmpty() && port.quantity().equals(Quantity.IMPEDANCE)) {
            return values(VP)
                    .flatMap(vp -> values(RHOB)
                            .map(rhob -> new Logged(
                                    Curves.of(vp.length, i -> vp[i] * rhob[i]), "Vp times density", Map.of())));
        }
        return curve.map(found -> logged(port, found, unit));
    }

    private Logged logged(Port port, Curve curve, @Nullable String unit) {
        return new Logged(finder.unit(port, curve, unit).apply(curve.values()), curve.name(), curve.tags());
    }

    private Optional<double[]> values(Port port) {
        return find(port, null).map(Logged::values);
    }
}
