package org.clathra.host.volume;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Remedy;
import org.clathra.api.survey.Surface;
import org.clathra.host.job.UserValue;
import org.clathra.host.surface.BsrPick;
import org.clathra.host.surface.Guide;
import org.clathra.host.surface.Surfaces;
import org.clathra.physics.StabilityZone;

/** What ports can read of a run's surfaces: a surface itself, the depth or time below the sea floor, and the zone above a horizon. */
final class SurfaceSources {
    /** In ms or m. */
    private static final double PICK_ERROR = 8;

    private final Surfaces surfaces;
    private final double sedimentVelocity;
    private final Messages messages;

    SurfaceSources(Surfaces surfaces, double sedimentVelocity, Messages messages) {
        this.surfaces = surfaces;
        this.sedimentVelocity = sedimentVelocity;
        this.messages = messages;
    }

    static TraceSource.Labelled of(Guide surface, String label) {
        return new TraceSource.Labelled(new TraceSource.OfSurface(surface), label, Map.of(), surface.steps());
    }

    /** A horizon that the user named for a port that takes a surface. */
    TraceSource.Labelled named(Port port, UserValue source) {
        if (!port.quantity().equals(Surface.horizon(surfaces.domain()))) {
            throw source.error(port.name() + " takes a number or a step's surface, as it is no horizon in "
                    + Parameter.spell(surfaces.domain()) + ".");
        }
        return of(
                port.name().endsWith(BsrPick.AS_PICKED) ? surfaces.asPicked(source) : surfaces.named(source),
                source.value());
    }

    /** A port named after the sea floor finds it unasked. */
    Optional<TraceSource.Labelled> find(Port port) {
        if (port.need() == Port.Need.REQUIRED
                && port.quantity().equals(Surface.TIME)
                && surfaces.domain() == Domain.DEPTH) {
            throw new InputException(Message.of(
                    "this needs a stack in two-way time, but " + surfaces.lead().name()
                            + " is taken to be in depth. Use the stack from before its conversion or, if it is in time, use ",
                    Remedy.of(Remedy.Kind.DOMAIN, "time"),
                    "."));
        }
        return port.name().startsWith("seafloor") && port.quantity().equals(Surface.horizon(surfaces.domain()))
                ? Optional.of(of(surfaces.seafloor(), "the sea floor"))
                : Optional.empty();
    }

    /** Depth below the sea floor if the run has one; else a depth volume's own depths. */
    Optional<TraceSource.Labelled> depths() {
        if (surfaces.domain() == Domain.DEPTH) {
            TraceSource.Function own = (place, axis, values) -> System.arraycopy(axis, 0, values, 0, axis.length);
            return Optional.of(
                    surfaces.hasSeafloor()
                            ? belowSeafloor(1, "depth below the sea floor")
                            : new TraceSource.Labelled(own, "the volume's depths", Map.of(), Set.of()));
        }
        if (!surfaces.hasSeafloor()) {
            return Optional.empty();
        }
        String speed = ", at " + Numbers.exact(sedimentVelocity) + " m/s";
        TraceSource.Labelled depths = belowSeafloor(sedimentVelocity / 2000, "depth below the sea floor" + speed);
        messages.note(Message.of(
                "Time below the sea floor is turned into depth" + speed + "; ",
                Remedy.of(Remedy.Kind.SEDIMENT_VELOCITY),
                " changes that."));
        return Optional.of(depths);
    }

    /** Empty unless the run has a sea floor already, and is in time. */
    Optional<TraceSource.Labelled> timeBelowSeafloor() {
        return surfaces.domain() == Domain.TIME && surfaces.hasSeafloor()
                ? Optional.of(belowSeafloor(1, "time below the sea floor"))
                : Optional.empty();
    }

    private TraceSource.Labelled belowSeafloor(double factor, String label) {
        Guide seafloor = surfaces.seafloor();
        TraceSource.Function below = (place, axis, values) -> {
            double zero = place.on(seafloor);
            Arrays.setAll(values, i -> (axis[i] - zero) * factor);
        };
        return new TraceSource.Labelled(below, label, Map.of(), seafloor.steps());
    }

    /** 1 above a surface and 0 below it. A probability falls gradually, as a pick may be a quarter of a cycle off. It is tagged
     * as ending at a BSR, which is a sign of methane. */
    TraceSource.Labelled above(UserValue horizon, Port port) {
        Guide surface = surfaces.baseOfStability(horizon);
        boolean soft = port.quantity().equals(Quantity.STABILITY_PROBABILITY);
        TraceSource.Function above = (place, axis, values) -> {
            double edge = place.on(surface);
            Arrays.setAll(
                    values,
                    i -> Double.isNaN(edge)
                            ? Double.NaN
                            : soft ? StabilityZone.chanceAbove(axis[i], edge, PICK_ERROR) : axis[i] < edge ? 1 : 0);
        };
        return new TraceSource.Labelled(
                above, "above " + horizon.value(), soft ? Map.of("base", "bsr") : Map.of(), surface.steps());
    }
}
