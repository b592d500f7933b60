package org.clathra.host.volume;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.Interval;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Remedy;
import org.clathra.api.Unit;
import org.clathra.api.survey.Surface;
import org.clathra.formats.Volume;
import org.clathra.host.job.Request;
import org.clathra.host.job.UserValue;
import org.clathra.host.names.Conversion;
import org.clathra.host.plan.Context;
import org.clathra.host.plan.Source;
import org.clathra.host.plan.Sources;
import org.clathra.host.surface.Surfaces;
import org.jspecify.annotations.Nullable;

/** Offers SEG-Y files, tables, surfaces and wells to ports. Only a well's curves are found unasked: a volume has no names to go by. */
public final class VolumeSources implements Sources, AutoCloseable {
    private static final Pattern ABOVE = Pattern.compile("above\\((.+)\\)");

    private final OpenVolumes volumes;
    private final Surfaces surfaces;
    private final Limits limits;
    private final SurfaceSources ofSurfaces;
    private final WellSources wells;
    private final VolumeUnits units;
    private final TrendTable tables;
    private final Messages messages;
    private final List<TraceSource.Labelled> slots = new ArrayList<>();
    private final Map<List<Object>, Source> made = new HashMap<>();
    private final Domain domain;
    private final DepthUnit depthUnit;

    /** Opens every volume that the job names. */
    public static VolumeSources open(Context context, VolumeSetup options, boolean quick) {
        OpenVolumes volumes = new OpenVolumes(context.job(), options, quick, context.messages());
        try {
            return new VolumeSources(context, options, volumes);
        } catch (RuntimeException e) {
            volumes.close();
            throw e;
        }
    }

    /** Of a volume that is being viewed. Its owner closes it. */
    public static VolumeSources of(StoredVolume viewed, Context context, VolumeSetup options) {
        return new VolumeSources(context, options, new OpenVolumes(viewed.volume(), viewed.domain()));
    }

    private VolumeSources(Context context, VolumeSetup options, OpenVolumes volumes) {
        this.volumes = volumes;
        messages = context.messages();
        units = new VolumeUnits(context.mnemonics(), messages);
        tables = new TrendTable(context.reading(), messages);

        domain = volumes.domain();
        Volume lead = volumes.all().get(0);
        depthUnit = context.job().depthUnit().orElse(lead.depthUnit());
        surfaces = new Surfaces(context, lead, domain, depthUnit, options.seafloor(), options.widestGap());
        limits = new Limits(options.top().map(surfaces::named), options.base().map(surfaces::named));
        ofSurfaces = new SurfaceSources(surfaces, options.sedimentVelocity(), messages);
        wells = new WellSources(options.wells(), surfaces, context);
    }

    List<TraceSource.Labelled> slots() {
        return slots;
    }

    /** The volumes that these slots read, in the order in which the user named them. The first leads. */
    public List<Volume> volumesOf(Set<Integer> used) {
        return volumes.all().stream()
                .filter(volume -> used.stream()
                        .anyMatch(slot -> slots.get(slot).source() instanceof TraceSource.Samples samples
                                && samples.volume().equals(volume)))
                .toList();
    }

    public Surfaces surfaces() {
        return surfaces;
    }

    public Limits limits() {
        return limits;
    }

    public WellSources wells() {
        return wells;
    }

    @Override
    public Optional<Interval> extent() {
        Volume lead = surfaces.lead();
        double scale = domain.scale(lead.depthUnit());
        return Optional.of(
                new Interval(scale * lead.axis().start(), scale * lead.axis().end()));
    }

    @Override
    public Domain domain() {
        return domain;
    }

    @Override
    public DepthUnit depthUnit() {
        return depthUnit;
    }

    @Override
    public boolean isSurvey() {
        return true;
    }

    @Override
    public Optional<UserValue> ofSite(String parameter) {
        return wells.all().stream()
                .findFirst()
                .map(guide -> guide.setup().site().get(parameter));
    }

    @Override
    public Source surface(String step, Output output) {
        return add(SurfaceSources.of(surfaces.madeBy(step, output), step + "." + output.name()));
    }

    @Override
    public List<Request.Step> stepsToAdd() {
        return surfaces.stepsToAdd();
    }

    @Override
    public Source named(Port port, UserValue source, @Nullable String unit) {
        Optional<Volume> volume = source.isExistingFile() ? volumes.at(source.path()) : Optional.empty();
        return made.computeIfAbsent(
                List.of(
                        volume.<Object>map(Volume::path).orElse(List.of(source.folder(), source.value())),
                        port.quantity(),
                        WellSources.wantsRaw(port),
                        String.valueOf(unit)),
                key -> volume.map(found -> samples(port, found, unit))
                        .orElseGet(() -> otherThanVolume(port, source, unit)));
    }

    private Source otherThanVolume(Port port, UserValue source, @Nullable String unit) {
        if (Surface.isSurface(port.quantity())) {
            return add(ofSurfaces.named(port, source));
        }
        Matcher above = ABOVE.matcher(source.value());
        if (above.matches()) {
            return add(ofSurfaces.above(source.withValue(above.group(1)), port));
        }
        if (source.value().contains(".") || source.existingFile().isPresent()) {
            return trend(port, source, unit);
        }
        if (wells.isEmpty()) {
            throw source.error(
                    "'" + source.value()
                            + "' is not a .sgy file, a table or a number. To use a well's curve, name the well's log and use ",
                    Remedy.of(Remedy.Kind.WELL_AT),
                    ".");
        }
        return add(wells.named(port, source, unit));
    }

    private Source add(TraceSource.Labelled slot) {
        return add(slot, slot.label());
    }

    private Source add(TraceSource.Labelled slot, String name) {
        slots.add(slot);
        return new Source.Data(slots.size() - 1, name, slot.label(), List.of(), slot.tags());
    }

    private Source samples(Port port, Volume volume, @Nullable String chosen) {
        Conversion unit = units.of(port, volume, chosen);
        if (volume.holdsRmsVelocity()
                && !port.name().contains("rms")
                && (port.quantity().equals(Quantity.P_VELOCITY)
                        || port.quantity().equals(Quantity.S_VELOCITY))) {
            messages.warn(volume.name() + " says that it holds RMS, stacking or average velocity, but " + port.name()
                    + " must be an interval velocity. Convert it first, with the calculator interval-velocity.");
        }
        String label = new Unit(unit.symbol()).label(volume.name())
                + (unit.isIdentity() ? "" : ", converted to " + port.quantity().unit());
        Map<String, String> tags = new HashMap<>(volume.facts());
        tags.keySet().removeAll(List.of("unit", "domain", "null", "z-unit"));
        return add(
                new TraceSource.Labelled(
                        new TraceSource.Samples(
                                volume, unit, !port.quantity().physical().contains(0)),
                        label,
                        tags,
                        Set.of()),
                volume.name());
    }

    private Source trend(Port port, UserValue source, @Nullable String unit) {
        TrendTable.Found found = tables.read(port, source, unit, domain);
        if (found.domain().filter(its -> its != domain).isPresent()) {
            throw source.error(
                    found.label() + " is against "
                            + Parameter.spell(found.domain().get()) + ", but the volumes are taken to be in "
                            + Parameter.spell(domain) + ". If they are not, use ",
                    Remedy.of(Remedy.Kind.DOMAIN, Parameter.spell(found.domain().get())),
                    ".");
        }
        double[] ends = found.trend().positions();
        TraceSource.Function slot = (place, axis, values) -> found.trend().fill(axis, 0, values);
        String label = found.label() + ", from " + Numbers.rounded(ends[0], 5) + " to "
                + Numbers.rounded(ends[ends.length - 1], 5) + (domain == Domain.TIME ? " ms" : " m");
        return add(new TraceSource.Labelled(slot, label, found.tags(), Set.of()), found.label());
    }

    @Override
    public Optional<Source> find(Port port, @Nullable String unit, boolean lastResort) {
        Optional<TraceSource.Labelled> found;
        if (Surface.isSurface(port.quantity())) {
            found = ofSurfaces.find(port);
        } else if (port.quantity().equals(Quantity.BELOW_SEAFLOOR)) {
            found = ofSurfaces.timeBelowSeafloor();
        } else if (port.quantity().equals(Quantity.DEPTH)) {
            found = wells.depths().or(ofSurfaces::depths);
        } else {
            found = lastResort ? Optional.empty() : wells.find(port, unit);
        }
        return found.map(slot ->
                made.computeIfAbsent(List.of(slot.label(), port.quantity(), String.valueOf(unit)), key -> add(slot)));
    }

    @Override
    public List<String> passedOver(Port port) {
        return List.of();
    }

    @Override
    public Message advice(Port port) {
        return Message.of(
                "Bind it with ",
                Remedy.port(port.name()),
                ": a .sgy file, a number, or a table against " + Parameter.spell(domain) + ".",
                domain == Domain.TIME
                        ? Message.of(
                                " For depth, use ",
                                Remedy.of(Remedy.Kind.SEAFLOOR, "auto"),
                                " or a horizon, or ",
                                Remedy.of(Remedy.Kind.DOMAIN, "depth"),
                                " if the volumes are in depth.")
                        : "");
    }

    @Override
    public void close() {
        volumes.close();
    }
}
