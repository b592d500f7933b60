package org.clathra.host.volume;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Remedy;
import org.clathra.formats.TraceBatch;
import org.clathra.formats.Volume;
import org.clathra.formats.data.HorizonFile;
import org.clathra.host.job.UserValue;
import org.clathra.host.survey.Horizon;
import org.clathra.host.survey.TraceMap;
import org.clathra.host.well.LogReading;
import org.clathra.physics.StabilityZone;
import org.clathra.physics.signal.Envelope;
import org.jspecify.annotations.Nullable;

/** A run's horizons: the sea floor, and the top and base of what is computed. Positions are in ms or m. */
final class Horizons {
    private static final String SEAFLOOR = "seafloor";
    private static final Pattern OFFSET = Pattern.compile("(.+?)([-+]\\d+(?:\\.\\d+)?)");
    /** The sea floor is the first reflection that reaches this share of the trace's strongest. */
    private static final double STRONG = 0.3;

    /** In ms or m: a sample this near a horizon is on it. */
    private static final double SLACK = 1e-3;

    /** In ms or m. */
    private static final double PICK_ERROR = 8;

    private final VolumeSetup guides;
    private final Volume lead;
    private final Domain domain;
    private final DepthUnit depthUnit;
    private final double scale;
    private final LogReading reading;
    private final Map<Path, HorizonFile> files = new HashMap<>();
    private @Nullable TraceMap map;
    private final Messages messages;
    private final Map<String, ToDoubleFunction<TraceLocation>> read = new HashMap<>();
    private final @Nullable ToDoubleFunction<TraceLocation> top;
    private final @Nullable ToDoubleFunction<TraceLocation> base;
    private boolean picks;

    /** Stands in for picks that jump about. */
    private Optional<ToDoubleFunction<TraceLocation>> plane = Optional.empty();

    Horizons(
            VolumeSetup guides,
            Volume lead,
            Domain domain,
            DepthUnit depthUnit,
            LogReading reading,
            Messages messages) {
        this.depthUnit = depthUnit;
        this.reading = reading;
        this.guides = guides;
        this.lead = lead;
        this.domain = domain;
        this.scale = domain.scale(depthUnit);
        this.messages = messages;
        top = guides.top().map(this::named).orElse(null);
        base = guides.base().map(this::named).orElse(null);
    }

    ToDoubleFunction<TraceLocation> named(UserValue horizon) {
        String text = horizon.value();
        OptionalDouble level = Numbers.parse(text);
        if (level.isPresent()) {
            return place -> scale * level.getAsDouble();
        }
        Matcher offset = OFFSET.matcher(text);
        if (offset.matches() && !isWhole(horizon)) {
            ToDoubleFunction<TraceLocation> surface = named(horizon.withValue(offset.group(1)));
            double shift = scale * Double.parseDouble(offset.group(2));
            return place -> surface.applyAsDouble(place) + shift;
        }
        if (!text.equalsIgnoreCase(SEAFLOOR)) {
            return read.computeIfAbsent(text, key -> {
                UserValue.InFile source = horizon.inFile();
                Horizon surface = new Horizon(source, file(source.file()), map(), domain, depthUnit, messages);
                return place -> surface.at(place.inline, place.crossline);
            });
        }
        Optional<UserValue> given =
                guides.seafloor().filter(source -> !source.value().matches("(?i)auto|seafloor.*"));
        if (given.isPresent()) {
            return named(given.get());
        }
        if (!picks) {
            plane = SeafloorCheck.substitute(
                    lead, lead.axis().interval() * domain.scale(lead.depthUnit()), this::placeOf, messages);
        }
        picks = true;
        messages.note(Message.of(
                "The sea floor is picked on " + lead.name() + ". ",
                Remedy.of(Remedy.Kind.SEAFLOOR),
                " takes a horizon instead."));
        return plane.orElse(place -> place.seafloor);
    }

    /** Whether the ending of bsr-2 or of picks.txt:TB-01 belongs to its name, and is no offset. */
    private boolean isWhole(UserValue horizon) {
        if (horizon.existingFile().isEmpty()) {
            return false;
        }
        UserValue.InFile source = horizon.inFile();
        return source.names().stream().allMatch(name -> Horizon.isIn(file(source.file()), name));
    }

    private HorizonFile file(Path path) {
        return files.computeIfAbsent(path, key -> reading.horizon(path, messages));
    }

    /** Frees the tables, which can be large, once every surface is on the traces. */
    void forgetFiles() {
        files.clear();
    }

    TraceMap map() {
        if (map == null) {
            map = new TraceMap(lead);
        }
        return map;
    }

    /** What turns the user's times or depths into ms or m. */
    double scale() {
        return scale;
    }

    ToDoubleFunction<TraceLocation> seafloor() {
        return named(UserValue.of(SEAFLOOR));
    }

    /** Whether each trace's sea floor must be picked. */
    boolean picks() {
        return picks;
    }

    void checkLead(Volume firstRead) {
        if (picks && !firstRead.equals(lead)) {
            throw new InputException(Message.of(
                    "the sea floor is picked on " + lead.name()
                            + ", which these settings do not read. Remove it, or use ",
                    Remedy.of(Remedy.Kind.SEAFLOOR),
                    "."));
        }
    }

    /** On a stack, the middle of the first strong reflection. On a property, where the water's zeros or one value end. NaN if neither. */
    double pick(double[] trace) {
        double strongest = 0;
        boolean signed = false;
        for (double sample : trace) {
            strongest = Double.isNaN(sample) ? strongest : Math.max(strongest, Math.abs(sample));
            signed |= sample < 0;
        }
        double water = Double.isNaN(trace[0]) ? 0 : trace[0];
        for (int i = 0; i < trace.length; i++) {
            if (signed ? Math.abs(trace[i]) > STRONG * strongest : Math.abs(trace[i] - water) > 0.01 * water) {
                double sample = signed ? new Envelope(trace).middleOfEvent(i) : i - 0.5;
                return (lead.axis().start() + sample * lead.axis().interval()) * domain.scale(lead.depthUnit());
            }
        }
        return Double.NaN;
    }

    /** A trace's place, with its sea floor picked if that is needed. */
    TraceLocation placeOf(long trace) {
        TraceLocation place = new TraceLocation();
        place.inline = lead.inline(trace);
        place.crossline = lead.crossline(trace);
        TraceBatch batch = new TraceBatch(lead, 1);
        double[] samples = new double[lead.axis().count()];
        batch.read(new long[] {trace}, 1);
        batch.decode(0, false, samples);
        place.seafloor = pick(samples) + batch.shift(0) * domain.scale(lead.depthUnit());
        return place;
    }

    /** Whether a top or a base limits the run. */
    boolean limit() {
        return top != null || base != null;
    }

    /** Looks at some of the lead's traces for a top that lies below the base. */
    void checkOrder(long[] traces) {
        long crossed = top == null || base == null
                ? 0
                : Arrays.stream(traces)
                        .mapToObj(this::placeOf)
                        .filter(this::cross)
                        .count();
        if (crossed == traces.length) {
            throw new InputException(Message.of(
                    "the top lies below the base. Swap ",
                    Remedy.of(Remedy.Kind.TOP),
                    " and ",
                    Remedy.of(Remedy.Kind.BASE),
                    "."));
        }
        if (crossed > 0) {
            messages.warn("The top lies below the base on " + crossed + " of the " + traces.length
                    + " traces that were checked. There the thickness counts as zero.");
        }
    }

    private boolean cross(TraceLocation place) {
        return top != null && base != null && top.applyAsDouble(place) > base.applyAsDouble(place);
    }

    /** Whether the top and the base cross, or lie between two neighbouring samples. */
    boolean pinchOut(TraceLocation place, double[] axis) {
        if (top == null || base == null) {
            return false;
        }
        double from = top.applyAsDouble(place);
        int below = -1 - Arrays.binarySearch(axis, from - SLACK);
        return cross(place) || (below > 0 && below < axis.length && base.applyAsDouble(place) + SLACK < axis[below]);
    }

    void blankOutside(TraceLocation place, double[] axis, double[] values) {
        if (!limit()) {
            return;
        }
        double from = top == null ? Double.NEGATIVE_INFINITY : top.applyAsDouble(place);
        double to = base == null ? Double.POSITIVE_INFINITY : base.applyAsDouble(place);
        for (int i = 0; i < axis.length; i++) {
            values[i] = axis[i] >= from - SLACK && axis[i] <= to + SLACK ? values[i] : Double.NaN;
        }
    }

    /** Depth below the sea floor if the user named one; else a depth volume's own depths. */
    Optional<TraceSource.Labelled> depths() {
        if (guides.seafloor().isEmpty() && !picks) {
            TraceSource.Function own = (place, axis, values) -> System.arraycopy(axis, 0, values, 0, axis.length);
            return Optional.of(new TraceSource.Labelled(own, "the volume's depths", Map.of()))
                    .filter(slot -> domain == Domain.DEPTH);
        }
        ToDoubleFunction<TraceLocation> floor = seafloor();
        double metresPerUnit = domain == Domain.DEPTH ? 1 : guides.sedimentVelocity() / 2000;
        TraceSource.Function below = (place, axis, values) -> {
            double zero = floor.applyAsDouble(place);
            Arrays.setAll(values, i -> (axis[i] - zero) * metresPerUnit);
        };
        String speed = domain == Domain.DEPTH ? "" : ", at " + Numbers.exact(guides.sedimentVelocity()) + " m/s";
        if (domain == Domain.TIME) {
            messages.note(Message.of(
                    "Time below the sea floor is turned into depth" + speed + "; ",
                    Remedy.of(Remedy.Kind.SEDIMENT_VELOCITY),
                    " changes that."));
        }
        return Optional.of(new TraceSource.Labelled(below, "depth below the sea floor" + speed, Map.of()));
    }

    /** Empty unless the run has a sea floor already, and is in time. */
    Optional<TraceSource.Labelled> belowSeafloor() {
        if (domain != Domain.TIME || (guides.seafloor().isEmpty() && !picks)) {
            return Optional.empty();
        }
        ToDoubleFunction<TraceLocation> floor = seafloor();
        TraceSource.Function below = (place, axis, values) -> {
            double zero = floor.applyAsDouble(place);
            Arrays.setAll(values, i -> axis[i] - zero);
        };
        return Optional.of(new TraceSource.Labelled(below, "time below the sea floor", Map.of()));
    }

    /** 1 above a surface and 0 below it. A probability falls gradually, as a pick may be a quarter of a cycle off. */
    TraceSource.Labelled above(UserValue horizon, Port port) {
        ToDoubleFunction<TraceLocation> surface = named(horizon);
        boolean soft = port.quantity().equals(Quantity.STABILITY_PROBABILITY);
        TraceSource.Function above = (place, axis, values) -> {
            double edge = surface.applyAsDouble(place);
            Arrays.setAll(
                    values,
                    i -> Double.isNaN(edge)
                            ? Double.NaN
                            : soft ? StabilityZone.chanceAbove(axis[i], edge, PICK_ERROR) : axis[i] < edge ? 1 : 0);
        };
        return new TraceSource.Labelled(above, "above " + horizon.value(), Map.of());
    }

    Volume lead() {
        return lead;
    }

    Domain domain() {
        return domain;
    }
}
