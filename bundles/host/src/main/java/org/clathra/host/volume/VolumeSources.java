package org.clathra.host.volume;

import java.util.ArrayList;
import org.clathra.host.names.Conversion;
import org.clathra.formats.Curve;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import java.util.stream.DoubleStream;
import java.util.EnumMap;
import java.util.HashMap;
import org.clathra.api.InputException;
import org.clathra.host.Job;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clathra.api.Messages;
import org.jspecify.annotations.Nullable;
import org.clathra.api.Numbers;
import java.util.Optional;
import org.clathra.api.Parameter;
import java.nio.file.Path;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.formats.ReadOptions;
import org.clathra.host.Setting;
import org.clathra.host.plan.Source;
import org.clathra.host.plan.Sources;
import java.util.stream.Stream;
import org.clathra.formats.TraceBatch;
import org.clathra.api.Unit;
import org.clathra.host.names.UnitJudge;
import org.clathra.host.names.Vocabulary;
import org.clathra.formats.Volume;
import org.clathra.host.VolumeOptions;

/** Offers SEG-Y files and tables to ports. Nothing is found unasked: a volume has no names to go by. */
public final class VolumeSources implements Sources, AutoCloseable {
    private static final int TRACES_THAT_SHOW_THE_UNIT = 12;

    private final VolumeOptions options;
    private final Messages messages;
    private final Vocabulary vocabulary;
    private final UnitJudge judge;
    private final TrendTable tables;
    private final Map<Path, Volume> volumes = new LinkedHashMap<>();
    private final List<Slot> slots = new ArrayList<>();
    private final Map<List<Object>, Source> made = new HashMap<>();
    private final Domain domain;
    private final DepthUnit depthUnit;

    /** Opens every volume that the job names. */
    public VolumeSources(VolumeOptions options, boolean quick, Vocabulary vocabulary, ReadOptions reading, Job job, Messages messages) {
        this.options = options;
        this.messages = messages;
        this.vocabulary = vocabulary;
        judge = new UnitJudge(vocabulary, messages);
        tables = new TrendTable(vocabulary, reading, messages);
        try {
            job.volumes().forEach(path -> volumes.computeIfAbsent(path, key -> Volume.open(path, options.reading(), quick, messages)));
            domain = options.domain().orElseGet(this::statedDomain);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        depthUnit = job.depthUnit().orElse(volumes.values().iterator().next().lengthUnit());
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

    /** The volumes that ports read, in the order in which they were bound. The first leads. */
    List<Volume> bound() {
        return slots.stream().flatMap(slot -> slot instanceof Slot.Samples samples ? Stream.of(samples.volume()) : Stream.empty()).distinct().toList();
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
        return made.computeIfAbsent(List.of(source.path(), port.quantity(), String.valueOf(unit)), key -> {
            Volume volume = volumes.get(source.path());
            if (volume != null) {
                return samples(port, volume, unit);
            }
            if (!source.value().contains(".")) {
                throw source.error("'" + source.value() + "' is not a .sgy file, a table or a number. On volumes a port cannot take a curve's name.");
            }
            return trend(port, source, unit);
        });
    }

    private Source add(Slot slot, String label, Map<String, String> tags) {
        slots.add(slot);
        return new Source.Data(slots.size() - 1, label, tags);
    }

    private Source samples(Port port, Volume volume, @Nullable String chosen) {
        Conversion unit = unit(port, volume, chosen);
        String label = new Unit(unit.symbol()).label(volume.name()) + (unit.isIdentity() ? "" : ", converted to " + port.quantity().unit());
        Map<String, String> tags = new HashMap<>(volume.facts());
        tags.keySet().removeAll(List.of("unit", "domain", "null"));
        return add(new Slot.Samples(volume, unit, !port.quantity().physical().contains(0)), label, tags);
    }

    /** SEG-Y has no field for the unit. The port's own is taken if the values allow it. */
    private Conversion unit(Port port, Volume volume, @Nullable String chosen) {
        double median = UnitJudge.Evidence.medianOf(someSamples(volume));
        String stored = volume.facts().getOrDefault("unit", "");
        UnitJudge.Evidence evidence = new UnitJudge.Evidence(volume.name(), stored, median, false);
        if (chosen != null) {
            return judge.chosen(port, chosen, evidence);
        }
        if (vocabulary.hasForeignUnit(port.quantity().id(), Curve.of("", stored, "", new double[0]))) {
            throw new InputException(volume.name() + " is in " + stored + ", which is no unit of " + port.name() + ". Bind another volume.");
        }
        String own = port.quantity().unit().symbol();
        String usual = volume.lengthUnit() == DepthUnit.FOOT && judge.fits(port, "ft/s", median) ? "ft/s" : own;
        if (stored.isEmpty() && judge.fits(port, usual, median)) {
            return judge.chosen(port, usual, evidence);
        }
        double asIeee = UnitJudge.Evidence.medianOf(volume.samplesIfIeee());
        if (!Double.isNaN(asIeee) && judge.fits(port, own, asIeee) && judge.certain(port, evidence).isEmpty()) {
            throw new InputException(volume.name() + " is declared as IBM floats, which gives " + port.name() + " around " + Numbers.rounded(median, 3)
                    + "; as IEEE it is " + Numbers.rounded(asIeee, 3) + ". Give --ieee, or --unit " + port.name() + "=UNIT.");
        }
        return judge.judge(port, evidence, Optional::empty);
    }

    private static double[] someSamples(Volume volume) {
        TraceBatch batch = new TraceBatch(volume, 1);
        DoubleStream.Builder values = DoubleStream.builder();
        double[] samples = new double[volume.axis().count()];
        for (long trace : volume.spread(TRACES_THAT_SHOW_THE_UNIT)) {
            batch.read(new long[] {trace}, 1);
            batch.decode(0, true, samples);
            for (int i = 0; i < samples.length; i += 1 + samples.length / 200) {
                values.add(samples[i]);
            }
        }
        return values.build().toArray();
    }

    private Source trend(Port port, Setting source, @Nullable String unit) {
        TrendTable.Found found = tables.read(port, source, unit);
        if (found.domain().filter(its -> its != domain).isPresent()) {
            throw source.error(found.label() + " is against " + Parameter.spell(found.domain().get()) + ", but the volumes are taken to be in "
                    + Parameter.spell(domain) + ". If they are not, give --domain " + Parameter.spell(found.domain().get()) + ".");
        }
        double[] ends = found.trend().positions();
        Slot.Function slot = (place, axis, values) -> found.trend().fill(axis, 0, values);
        return add(slot, found.label() + ", from " + Numbers.rounded(ends[0], 5) + " to " + Numbers.rounded(ends[ends.length - 1], 5)
                + (domain == Domain.TIME ? " ms" : " m"), found.tags());
    }

    @Override
    public Optional<Source> find(Port port, @Nullable String unit, boolean lastResort) {
        if (port.quantity().equals(Quantity.DEPTH) && domain == Domain.DEPTH) {
            Slot.Function slot = (place, axis, values) -> System.arraycopy(axis, 0, values, 0, axis.length);
            return Optional.of(add(slot, "the volume's depths", Map.of()));
        }
        return Optional.empty();
    }

    @Override
    public List<String> passedOver(Port port) {
        return List.of();
    }

    @Override
    public String advice(Port port) {
        return "Bind it with --in " + port.name() + "=SOURCE: a .sgy file, a number, or a table against " + Parameter.spell(domain) + "."
                + (domain == Domain.TIME ? " If the volumes are in depth, give --domain depth." : "");
    }

    @Override
    public void close() {
        volumes.values().forEach(Volume::close);
    }
}
