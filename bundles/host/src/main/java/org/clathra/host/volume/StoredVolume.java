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
import org.clathra.host.job.UserValue;
import org.clathra.host.names.Mnemonics;
import org.clathra.host.survey.Horizon;
import org.clathra.host.survey.TraceMap;
import org.clathra.host.well.LogReading;

/** Sections and slices of a stored volume, reading only the samples that they show. For one thread at a time. */
public final class StoredVolume implements AutoCloseable {
    private static final int MOST_TRACES = 1200;
    private static final int MOST_SAMPLES = 1500;
    private static final int MOST_LINES_IN_A_SLICE = 400;

    private final Volume volume;
    private final Messages messages;
    private final TraceBatch batch;
    private final double[] trace;
    private final Map<Path, Horizon> horizons = new HashMap<>();

    /** The ways to cut a volume. */
    public enum Cut {
        INLINE,
        CROSSLINE,
        SLICE
    }

    public StoredVolume(Path file, Messages messages) {
        this.messages = messages;
        volume = Volume.open(file, SegyOptions.DETECT, messages);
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
                : Parameter.spell(cut) + " " + position;
    }

    /** A cut through this volume, filled with the nearest samples of the source, which may be this one. */
    public Panel panel(Cut cut, int position, StoredVolume source, List<Path> horizonFiles) {
        if (source.domain() != domain()) {
            throw new InputException(source.volume.name() + " and " + volume.name()
                    + " cannot be shown together: one is in time and one in depth.");
        }
        Scale colours = Scale.linear(
                source.volume.name(), new Unit(source.volume.facts().getOrDefault("unit", "")));
        if (cut == Cut.SLICE) {
            return slice(position, source, colours);
        }
        boolean inline = cut == Cut.INLINE;
        Lines along = (inline ? volume.crosslines() : volume.inlines()).thinned(MOST_TRACES);
        double[] vertical = Arrays.stream(
                        positions(Cut.SLICE).thinned(MOST_SAMPLES).values())
                .map(sample -> at((int) sample))
                .toArray();
        double[][] values = new double[along.count()][];
        Arrays.setAll(
                values, i -> source.read(inline ? position : along.at(i), inline ? along.at(i) : position, vertical));
        List<Series> picks = new ArrayList<>();
        for (Path file : horizonFiles) {
            Horizon horizon = horizons.computeIfAbsent(
                    file,
                    key -> new Horizon(
                            new UserValue.InFile(file, List.of()),
                            LogReading.detecting(LogFiles.formats(), Mnemonics.of(List.of()))
                                    .horizon(file, messages),
                            new TraceMap(volume),
                            domain(),
                            depthUnit(),
                            messages));
            double[] heights = Arrays.stream(along.values())
                    .map(line -> inline ? horizon.at(position, (int) line) : horizon.at((int) line, position))
                    .toArray();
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

    private Panel slice(int position, StoredVolume source, Scale colours) {
        Lines inlines = volume.inlines().thinned(MOST_LINES_IN_A_SLICE);
        Lines crosslines = volume.crosslines().thinned(MOST_LINES_IN_A_SLICE);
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
        return Arrays.stream(vertical)
                .mapToInt(place -> found < 0 || batch.isDead(0) ? -1 : nearest(place - batch.shift(0) * scale()))
                .mapToDouble(sample -> sample < 0 ? Double.NaN : trace[sample])
                .toArray();
    }

    private double scale() {
        return domain().scale(depthUnit());
    }

    private double at(int sample) {
        return volume.axis().at(sample) * scale();
    }

    /** -1 outside the trace. */
    private int nearest(double place) {
        long sample = Math.round(
                (place / scale() - volume.axis().start()) / volume.axis().interval());
        return sample < 0 || sample >= trace.length ? -1 : (int) sample;
    }

    @Override
    public void close() {
        volume.close();
    }
}
