package org.clathra.host.volume;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.api.Unit;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Raster;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.formats.InputFiles;
import org.clathra.formats.Lines;
import org.clathra.formats.LogFiles;
import org.clathra.formats.SegyOptions;
import org.clathra.formats.TraceBatch;
import org.clathra.formats.Volume;
import org.clathra.formats.ZOptions;
import org.clathra.host.job.UserValue;
import org.clathra.host.names.Mnemonics;
import org.clathra.host.surface.HorizonReader;
import org.clathra.host.surface.TraceSurface;
import org.clathra.host.survey.TraceMap;
import org.clathra.host.well.LogReading;

/** Sections and slices of a stored volume, reading only the samples that they show. For one thread at a time. */
public final class StoredVolume implements AutoCloseable {
    private static final int MOST_TRACES = 1200;
    private static final int MOST_SAMPLES = 1500;
    private static final int MOST_LINES_IN_A_SLICE = 400;
    private static final int TRACES_FOR_A_SCALE = 500;
    private static final int SAMPLES_FOR_A_SCALE = 400;

    private final Volume volume;
    private final Messages messages;
    private final TraceBatch batch;
    private final double[] trace;
    private final Map<Path, TraceSurface> horizons = new HashMap<>();

    /** The ways to cut a volume. */
    public enum Cut {
        INLINE,
        CROSSLINE,
        SLICE
    }

    public StoredVolume(Path file, SegyOptions reading, ZOptions z, Messages messages) {
        this.messages = messages;
        volume = Volume.open(file, reading, z, false, messages);
        batch = new TraceBatch(volume, 1);
        trace = new double[volume.axis().count()];
    }

    public Domain domain() {
        return volume.domain().orElse(Domain.TIME);
    }

    public DepthUnit depthUnit() {
        return volume.depthUnit();
    }

    /** The line numbers, or for slices the sample numbers, at which it can be cut. */
    public Lines positions(Cut cut) {
        return cut == Cut.SLICE
                ? new Lines(0, trace.length - 1, 1)
                : cut == Cut.INLINE ? volume.inlines() : volume.crosslines();
    }

    /** "inline 120", "1200 ms". */
    public String describe(Cut cut, int position) {
        return cut == Cut.SLICE
                ? Numbers.rounded(volume.axis().at(position), 5) + " "
                        + (domain() == Domain.TIME
                                ? Unit.MILLISECOND
                                : depthUnit().unit())
                : volume.hasInlines()
                        ? Parameter.spell(cut) + " " + position
                        : cut == Cut.INLINE ? "the line" : "trace " + position;
    }

    /** The lines or samples that run across a cut, and those that run down it. */
    public List<Lines> extent(Cut cut) {
        return List.of(
                positions(cut == Cut.CROSSLINE ? Cut.INLINE : Cut.CROSSLINE),
                positions(cut == Cut.SLICE ? Cut.INLINE : Cut.SLICE));
    }

    /** A part of a cut through this volume, filled with the nearest samples of the source, which may be this one. */
    public Panel panel(Cut cut, int position, StoredVolume source, List<Path> horizonFiles, List<Lines> part) {
        if (source.domain() != domain()) {
            throw new InputException(source.volume.name() + " and " + volume.name()
                    + " cannot be shown together: one is in time and one in depth.");
        }
        Scale colours = Scale.linear(
                source.volume.name(), new Unit(source.volume.facts().getOrDefault("unit", "")));
        if (cut == Cut.SLICE) {
            return slice(position, source, colours, part);
        }
        boolean inline = cut == Cut.INLINE;
        Lines along = part.get(0).thinned(MOST_TRACES);
        double[] vertical = Arrays.stream(part.get(1).thinned(MOST_SAMPLES).values())
                .map(sample -> at((int) sample))
                .toArray();
        double[][] values = new double[along.count()][];
        Arrays.setAll(
                values, i -> source.read(inline ? position : along.at(i), inline ? along.at(i) : position, vertical));
        List<Series> picks = new ArrayList<>();
        for (Path file : horizonFiles) {
            TraceSurface horizon = horizons.computeIfAbsent(
                    file,
                    key -> HorizonReader.read(
                                    new UserValue.InFile(file, List.of()),
                                    LogReading.detecting(LogFiles.formats(), Mnemonics.of(List.of()))
                                            .horizon(file, messages),
                                    new TraceMap(volume),
                                    domain(),
                                    depthUnit(),
                                    messages)
                            .onTraces());
            double[] heights = new Sections.Line(inline, position).along(along.values(), horizon::at);
            picks.add(Series.line(
                    InputFiles.fileName(file),
                    picks.size() % 2 == 0 ? Series.Tone.ALTERNATIVE : Series.Tone.HYDRATE,
                    along.values(),
                    heights));
        }
        String label =
                !volume.hasInlines() ? "Trace" : (inline ? "Crossline, on " : "Inline, on ") + describe(cut, position);
        return new Panel(
                Scale.linear(label, Unit.NONE),
                Scale.DEPTH,
                picks,
                Optional.of(new Raster(along.values(), vertical, values, colours)));
    }

    private Panel slice(int position, StoredVolume source, Scale colours, List<Lines> part) {
        Lines inlines = part.get(1).thinned(MOST_LINES_IN_A_SLICE);
        Lines crosslines = part.get(0).thinned(MOST_LINES_IN_A_SLICE);
        double place = at(position) / source.scale();
        double[][] values = new double[crosslines.count()][];
        Arrays.setAll(
                values,
                x -> IntStream.range(0, inlines.count())
                        .mapToLong(i -> source.volume.find(inlines.at(i), crosslines.at(x)))
                        .mapToDouble(found -> found < 0 ? Double.NaN : source.volume.sampleNear(found, place))
                        .toArray());
        return Panel.image(
                Scale.linear("Crossline, at " + describe(Cut.SLICE, position), Unit.NONE),
                Scale.linear("Inline", Unit.NONE),
                new Raster(crosslines.values(), inlines.values(), values, colours));
    }

    private double[] read(int inline, int crossline, double[] vertical) {
        long found = volume.find(inline, crossline);
        if (found >= 0) {
            batch.read(new long[] {found}, 1);
            batch.decode(0, false, trace);
        }
        double[] values = new double[vertical.length];
        boolean blank = found < 0 || batch.isDead(0);
        double scale = scale();
        double start = volume.axis().start() + (blank ? 0 : batch.shift(0));
        for (int i = 0; i < values.length; i++) {
            long sample = blank
                    ? -1
                    : Math.round((vertical[i] / scale - start) / volume.axis().interval());
            values[i] = sample < 0 || sample >= trace.length ? Double.NaN : trace[(int) sample];
        }
        return values;
    }

    /** Samples from all over the volume: enough to set a colour scale that suits every line. */
    public double[] someSamples() {
        double[] vertical = Arrays.stream(
                        positions(Cut.SLICE).thinned(SAMPLES_FOR_A_SCALE).values())
                .map(sample -> at((int) sample))
                .toArray();
        return Arrays.stream(volume.spread(TRACES_FOR_A_SCALE))
                .mapToObj(number -> read(volume.inline(number), volume.crossline(number), vertical))
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .toArray();
    }

    public Volume volume() {
        return volume;
    }

    private double scale() {
        return domain().scale(depthUnit());
    }

    private double at(int sample) {
        return volume.axis().at(sample) * scale();
    }

    @Override
    public void close() {
        volume.close();
    }
}
