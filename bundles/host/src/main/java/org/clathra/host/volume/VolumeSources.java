package org.clathra.host.volume;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Unit;
import org.clathra.formats.Curve;
import org.clathra.formats.ReadOptions;
import org.clathra.formats.Volume;
import org.clathra.host.Job;
import org.clathra.host.Setting;
import org.clathra.host.VolumeOptions;
import org.clathra.host.names.Conversion;
import org.clathra.host.names.UnitJudge;
import org.clathra.host.names.Vocabulary;
import org.clathra.host.plan.Source;
import org.clathra.host.plan.Sources;
import org.clathra.host.well.IndexedLog;
import org.jspecify.annotations.Nullable;

/** Offers SEG-Y files and tables to ports. Only a tied well's curves are found unasked: a volume has no names to go by. */
public final class VolumeSources implements Sources, AutoCloseable {

    private final VolumeOptions options;
    private final Surfaces surfaces;
    private final Optional<HungWell> hung;
    private final Vocabulary vocabulary;
    private final UnitJudge judge;
    private final TrendTable tables;
    private final Map<Path, Volume> volumes = new LinkedHashMap<>();
    private final List<Slot> slots = new ArrayList<>();
    private final Map<List<Object>, Source> made = new HashMap<>();
    private final Domain domain;
    private final DepthUnit depthUnit;

    /** Opens every volume that the job names. */
    public VolumeSources(
            VolumeOptions options,
            Optional<IndexedLog> well,
            boolean quick,
            Vocabulary vocabulary,
            ReadOptions reading,
            Job job,
            Messages messages) {
        this.options = options;

        this.vocabulary = vocabulary;
        judge = new UnitJudge(vocabulary, messages);
        tables = new TrendTable(vocabulary, reading, messages);
        try {
            job.volumes()
                    .forEach(path -> volumes.computeIfAbsent(
                            path, key -> Volume.open(path, options.reading(), quick, messages)));
            domain = options.domain().orElseGet(this::statedDomain);
            Volume lead = volumes.values().iterator().next();
            depthUnit = job.depthUnit().orElse(lead.lengthUnit());
            surfaces = new Surfaces(options.guides(), lead, domain, depthUnit, messages);
            hung = well.map(log -> new HungWell(log, options.guides().tie(), surfaces, vocabulary, messages));
            job.reference()
                    .map(Path::of)
                    .ifPresent(path -> volumes.computeIfAbsent(
                            path, key -> Volume.open(path, options.reading(), quick, messages)));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private Domain statedDomain() {
        Map<Domain, String> stated = new EnumMap<>(Domain.class);
        volumes.values().forEach(volume -> volume.domain().ifPresent(its -> stated.putIfAbsent(its, volume.name())));
        if (stated.size() > 1) {
            throw new InputException(stated.get(Domain.DEPTH) + " is in depth but " + stated.get(Domain.TIME)
                    + " is in time. Convert one or, if a header is wrong, give --domain.");
        }
        return stated.keySet().stream().findFirst().orElse(Domain.TIME);
    }

    List<Slot> slots() {
        return slots;
    }

    /** The volumes that ports read, in the order in which the user named them. The first leads. */
    List<Volume> bound() {
        return volumes.values().stream()
                .filter(volume -> slots.stream()
                        .anyMatch(slot -> slot instanceof Slot.Samples samples
                                && samples.volume().equals(volume)))
                .toList();
    }

    Surfaces surfaces() {
        return surfaces;
    }

    /** The number of the lead's trace at the well. */
    Optional<Long> wellTrace() {
        return hung.map(HungWell::trace);
    }

    double missingValue() {
        return options.reading().missing();
    }

    Vocabulary vocabulary() {
        return vocabulary;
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
    public Source named(Port port, Setting source, @Nullable String unit) {
        return made.computeIfAbsent(
                List.of(source.path(), port.quantity(), port.name().equals(HungWell.RAW), String.valueOf(unit)),
                key -> {
                    Volume volume = volumes.get(source.path());
                    if (volume != null) {
                        return samples(port, volume, unit);
                    }
                    if (!source.value().contains(".")) {
                        HungWell well = hung.orElseThrow(
                                () -> source.error(
                                        "'" + source.value()
                                                + "' is not a .sgy file, a table or a number. To use a well's curve, name the well's log and give --well-at."));
                        return add(well.named(port, source, unit));
                    }
                    return trend(port, source, unit);
                });
    }

    private Source add(Slot.Labelled labelled) {
        return add(labelled.slot(), labelled.label(), labelled.tags());
    }

    private Source add(Slot slot, String label, Map<String, String> tags) {
        slots.add(slot);
        return new Source.Data(slots.size() - 1, label, tags);
    }

    private Source samples(Port port, Volume volume, @Nullable String chosen) {
        Conversion unit = unit(port, volume, chosen);
        String label = new Unit(unit.symbol()).label(volume.name())
                + (unit.isIdentity() ? "" : ", converted to " + port.quantity().unit());
        Map<String, String> tags = new HashMap<>(volume.facts());
        tags.keySet().removeAll(List.of("unit", "domain", "null"));
        return add(new Slot.Samples(volume, unit, !port.quantity().physical().contains(0)), label, tags);
    }

    /** SEG-Y has no field for the unit. The port's own is taken if the values allow it. */
    private Conversion unit(Port port, Volume volume, @Nullable String chosen) {
        if (vocabulary.units(port.quantity().id()).isEmpty() && chosen == null) {
            return Conversion.identity(port.quantity().unit().symbol());
        }
        double median = UnitJudge.Evidence.medianOf(volume.someSamples());
        String stored = volume.facts().getOrDefault("unit", "");
        UnitJudge.Evidence evidence = new UnitJudge.Evidence(volume.name(), stored, median, false);
        if (chosen != null) {
            return judge.chosen(port, chosen, evidence);
        }
        if (vocabulary.hasForeignUnit(port.quantity().id(), Curve.of("", stored, "", new double[0]))) {
            throw new InputException(volume.name() + " is in " + stored + ", which is no unit of " + port.name()
                    + ". Bind another volume.");
        }
        String own = port.quantity().unit().symbol();
        String usual = volume.lengthUnit() == DepthUnit.FOOT && judge.fits(port, "ft/s", median) ? "ft/s" : own;
        if (stored.isEmpty() && judge.fits(port, usual, median)) {
            return judge.chosen(port, usual, evidence);
        }
        double asIeee = UnitJudge.Evidence.medianOf(volume.samplesIfIeee());
        if (!Double.isNaN(asIeee)
                && judge.fits(port, own, asIeee)
                && judge.certain(port, evidence).isEmpty()) {
            throw new InputException(volume.name() + " is declared as IBM floats, which gives " + port.name()
                    + " around " + Numbers.rounded(median, 3) + "; as IEEE it is " + Numbers.rounded(asIeee, 3)
                    + ". Give --ieee, or --unit " + port.name() + "=UNIT.");
        }
        return judge.judge(port, evidence, Optional::empty);
    }

    private Source trend(Port port, Setting source, @Nullable String unit) {
        TrendTable.Found found = tables.read(port, source, unit);
        if (found.domain().filter(its -> its != domain).isPresent()) {
            throw source.error(found.label() + " is against "
                    + Parameter.spell(found.domain().get()) + ", but the volumes are taken to be in "
                    + Parameter.spell(domain) + ". If they are not, give --domain "
                    + Parameter.spell(found.domain().get()) + ".");
        }
        double[] ends = found.trend().positions();
        Slot.Function slot = (place, axis, values) -> found.trend().fill(axis, 0, values);
        return add(
                slot,
                found.label() + ", from " + Numbers.rounded(ends[0], 5) + " to "
                        + Numbers.rounded(ends[ends.length - 1], 5) + (domain == Domain.TIME ? " ms" : " m"),
                found.tags());
    }

    @Override
    public Optional<Source> find(Port port, @Nullable String unit, boolean lastResort) {
        Optional<Slot.Labelled> found = port.quantity().equals(Quantity.DEPTH)
                ? hung.map(HungWell::depths).or(surfaces::depths)
                : hung.flatMap(well -> well.find(port, unit, lastResort));
        return found.map(this::add);
    }

    @Override
    public List<String> passedOver(Port port) {
        return List.of();
    }

    @Override
    public String advice(Port port) {
        return "Bind it with --in " + port.name() + "=SOURCE: a .sgy file, a number, or a table against "
                + Parameter.spell(domain) + "."
                + (domain == Domain.TIME
                        ? " For depth, give --seafloor auto or a horizon, or --domain depth if the volumes are in depth."
                        : "");
    }

    @Override
    public void close() {
        volumes.values().forEach(Volume::close);
    }
}
