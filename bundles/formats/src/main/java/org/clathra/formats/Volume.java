package org.clathra.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Remedy;
import org.clathra.formats.segy.CoordinateBytes;
import org.clathra.formats.segy.Fields;
import org.clathra.formats.segy.LineBytes;
import org.clathra.formats.segy.OtherVolumes;
import org.clathra.formats.segy.SampleFormat;
import org.clathra.formats.segy.SegyFile;
import org.clathra.formats.segy.TraceIndex;
import org.clathra.formats.text.Origin;

/** A post-stack SEG-Y file, 2D or 3D, open for reading by any number of threads. */
public final class Volume implements AutoCloseable {
    /** Up to this many traces every header is read at once; beyond it the index may leap. */
    private static final int FEW_TRACES = 5000;

    private static final int TRACES_THAT_ARE_SAMPLED = 24;
    private static final int SAMPLES_FROM_EACH = 100;

    /** In m or ft. In a survey further out than this, the coordinates 0, 0 are no place at all. */
    private static final double NEAR_ORIGIN = 20_000;

    /** In any unit of a map: such coordinates are junk. */
    private static final double BEYOND_EARTH = 1e9;

    private final Path path;
    private final DepthUnit lengthUnit;
    private final SegyFile file;
    private final SegyOptions options;
    private final LineBytes lineBytes;
    private final CoordinateBytes coordinateBytes;
    private final TraceIndex index;
    private final Lines inlines;
    private final Lines crosslines;
    private final VerticalScale scale;
    private final SampleAxis axis;

    /** Whether Clathra wrote it. The first release left a source's weighting factor and lag in the headers, unapplied. */
    private final boolean own;

    private final boolean farFromOrigin;

    /** A trace was not where a quick index expected it. Open the volume again, thoroughly. */
    public static final class Irregular extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Irregular(String file) {
            super(file + " changed while it was being read");
        }
    }

    private Volume(Path path, SegyFile file, SegyOptions options, ZOptions z, boolean quick) {
        this.path = path;
        this.file = file;
        this.options = options;
        own = !file.text().facts().isEmpty();
        scale = VerticalScale.of(file, z, options.interval());
        lengthUnit = file.isInFeet() ? DepthUnit.FOOT : DepthUnit.METRE;
        if (file.statesMeasurementSystem() && file.isInFeet() != file.declaresFeet()) {
            file.origin()
                    .warn("its text header gives X and Y in " + lengthUnit.unit()
                            + ", which is used, but bytes 3255-3256 do not. Check the area.");
        }
        double interval = scale.interval();
        if (Double.isNaN(interval)) {
            throw file.origin()
                    .error(
                            "its headers give no sample interval. Give it with ",
                            Remedy.of(Remedy.Kind.INTERVAL),
                            ", in ms or m.");
        }
        lineBytes = options.lineBytes().isEmpty()
                ? LineBytes.detect(file)
                : LineBytes.at(options.lineBytes().get(0), options.lineBytes().get(1));
        coordinateBytes = CoordinateBytes.detect(file, lineBytes);
        index = new TraceIndex(file, lineBytes, quick && file.traces() > FEW_TRACES);
        inlines = Lines.of(index.inlines());
        crosslines = Lines.of(index.crosslines());
        farFromOrigin = Arrays.stream(spread(TRACES_THAT_ARE_SAMPLED))
                        .mapToObj(this::coordinates)
                        .mapToDouble(at -> Math.hypot(at[0], at[1]))
                        .filter(distance -> distance > 0 && distance < BEYOND_EARTH)
                        .min()
                        .orElse(0)
                > NEAR_ORIGIN;
        ByteBuffer live = file.traceHeader(LongStream.range(0, Math.min(file.traces(), FEW_TRACES))
                .filter(trace -> !isPadding(file.traceHeader(trace), 0, trace))
                .findFirst()
                .orElse(0));
        axis = new SampleAxis(Fields.start(live, 0), interval, file.samples());
        if (Fields.startsByLag(live, 0)) {
            file.origin()
                    .warn("bytes 109-110 give no start, so it is taken from bytes 105-106: "
                            + Numbers.exact(axis.start()) + ". Check that this is right.");
        }
        if (weighting(live, 0) != 1) {
            file.origin().note("its samples are scaled by the trace weighting factor in bytes 169-170.");
        }
        checkFormat();
    }

    /**
     * Opens a file and reads all its trace headers.
     *
     * @throws InputException if it is pre-stack, cut short, or not SEG-Y
     */
    public static Volume open(Path path, SegyOptions options, Messages messages) {
        return open(path, options, false, messages);
    }

    /** With {@code quick} it reads only a few headers a line, and reading a trace may then throw {@link Irregular}. */
    public static Volume open(Path path, SegyOptions options, boolean quick, Messages messages) {
        return open(path, options, ZOptions.DETECT, quick, messages);
    }

    /** Likewise, with the user's word on its vertical axis. */
    public static Volume open(Path path, SegyOptions options, ZOptions z, boolean quick, Messages messages) {
        InputFiles.checkReadable(path);
        SegyFile file = SegyFile.open(path, options.asIeee(), new Origin(path.toString(), messages));
        try {
            return new Volume(path, file, options, z, quick);
        } catch (RuntimeException e) {
            file.close();
            if (quick && e instanceof InputException) {
                return open(path, options, z, false, messages);
            }
            throw e;
        }
    }

    public static boolean isNamedAsOne(String name) {
        return name.matches("(?i).*\\.(se?gy|seg)");
    }

    /** By its name or, failing that, by its first bytes. A volume in a format that is not read counts, so that opening it can say so. */
    public static boolean isOne(Path path) {
        return isNamedAsOne(path.toString())
                || (Files.isRegularFile(path)
                        && (SegyFile.looksLikeOne(path)
                                || OtherVolumes.describe(path).isPresent()));
    }

    /** A true IBM float starts its fraction with a hexadecimal digit other than 0. IEEE floats, read so, often do not. */
    private void checkFormat() {
        SampleFormat format = file.format();
        if (format != SampleFormat.IBM && format != SampleFormat.FIXED_WITH_GAIN) {
            return;
        }
        int[] words = Arrays.stream(scattered(ByteBuffer::getInt))
                .mapToInt(word -> (int) word)
                .filter(word -> word << 1 != 0)
                .toArray();
        long odd = Arrays.stream(words)
                .filter(word -> format == SampleFormat.IBM ? (word & 0xf00000) == 0 : word >>> 24 != 0)
                .count();
        if (odd > 0.02 * words.length) {
            file.origin()
                    .warn(
                            "its samples are declared as " + format.words()
                                    + " but look like IEEE floats. If they are, use ",
                            Remedy.of(Remedy.Kind.IEEE),
                            ".");
        }
    }

    /** A few thousand samples from all over the file: enough to tell their unit. */
    public double[] someSamples() {
        float missing = missing();
        return Arrays.stream(scattered((trace, at) -> {
                    double value = file.format().read(trace, at);
                    return (float) value == missing ? Double.NaN : value * weighting(trace, 0);
                }))
                .filter(value -> !Double.isNaN(value))
                .toArray();
    }

    private double[] scattered(ToDoubleBiFunction<ByteBuffer, Integer> sampleAt) {
        ByteBuffer trace = ByteBuffer.allocate(file.traceBytes()).order(file.order());
        DoubleStream.Builder values = DoubleStream.builder();
        for (long number : spread(TRACES_THAT_ARE_SAMPLED)) {
            file.read(number, trace.clear());
            for (int i = 0; i < file.samples(); i += 1 + file.samples() / SAMPLES_FROM_EACH) {
                values.add(sampleAt.applyAsDouble(
                        trace, file.headerBytes() + i * file.format().bytes()));
            }
        }
        return values.build().toArray();
    }

    /** Some samples as they would be if the floats were IEEE; none unless they are declared IBM. */
    public double[] samplesIfIeee() {
        return file.format() == SampleFormat.IBM ? scattered(ByteBuffer::getFloat) : new double[0];
    }

    /** Up to so many trace numbers, in order, from all over the file. */
    public long[] spread(int most) {
        long traces = traces();
        return LongStream.range(0, Math.min(most, traces))
                .map(i -> traces <= most ? i : (long) ((i + i * 0.6180339887 % 1) * traces / most))
                .toArray();
    }

    public Path path() {
        return path;
    }

    public String name() {
        return InputFiles.fileName(path);
    }

    public long traces() {
        return file.traces();
    }

    public SampleAxis axis() {
        return axis;
    }

    /** Whether its traces have inline numbers. If not, all are on inline 0, with their CDP or their count as crossline. */
    public boolean hasInlines() {
        return lineBytes.inline() != LineBytes.ABSENT;
    }

    /** Whether its traces carry any number by which another file's can be matched to them. */
    public boolean isNumbered() {
        return lineBytes.crossline() != LineBytes.ABSENT;
    }

    public Lines inlines() {
        return inlines;
    }

    public Lines crosslines() {
        return crosslines;
    }

    /** The number, from 0, of the trace there; -1 if there is none. */
    public long find(int inline, int crossline) {
        return index.find(inline, crossline);
    }

    public int inline(long trace) {
        return index.inline(trace);
    }

    public int crossline(long trace) {
        return index.crossline(trace);
    }

    public boolean hasSameTracesAs(Volume other) {
        return index.sameAs(other.index);
    }

    /** A trace's easting and northing in the file's own unit; NaN if they are angles. */
    public double[] coordinates(long trace) {
        ByteBuffer header = file.traceHeader(trace);
        return new double[] {coordinateBytes.of(header, 0, 0), coordinateBytes.of(header, 0, 1)};
    }

    /** Whether a trace is flagged dead, or has neither line numbers nor coordinates where the others have. */
    public boolean isPadding(long trace) {
        return isPadding(file.traceHeader(trace), 0, trace);
    }

    private boolean isPadding(ByteBuffer header, int at, long trace) {
        return isBlank(header, at, trace) || isNowhere(header, at);
    }

    boolean isBlank(ByteBuffer header, int at, long trace) {
        return Fields.isDead(header, at)
                || (index.hasUnplaced()
                        && lineBytes.inlineOf(header, at) == 0
                        && lineBytes.crosslineOf(header, at, trace) == 0);
    }

    boolean isNowhere(ByteBuffer header, int at) {
        return farFromOrigin && coordinateBytes.areAbsent(header, at);
    }

    double weighting(ByteBuffer header, int at) {
        return own ? 1 : Fields.weighting(header, at);
    }

    /** In depth, the unit of its {@link #axis}. */
    public DepthUnit depthUnit() {
        return scale.unit();
    }

    /** Whether its text header gives velocities in ft/s. */
    public boolean statesFeetPerSecond() {
        return file.text().isOfFeetPerSecond();
    }

    /** Whether its text header says that it holds RMS, stacking or average velocities. */
    public boolean holdsRmsVelocity() {
        return file.text().isOfRmsVelocity();
    }

    /** The unit of its coordinates; see {@link #depthUnit} for that of its samples. */
    public DepthUnit lengthUnit() {
        return lengthUnit;
    }

    /** What its text header says; SEG-Y has no field for it. */
    public Optional<Domain> domain() {
        return scale.domain();
    }

    /** What Clathra stored when it wrote the file: the unit, the missing value, and a calculator's tags. */
    public Map<String, String> facts() {
        return file.text().facts();
    }

    /** "IBM float, big-endian". */
    public String encoding() {
        return file.format().words() + (file.order().equals(ByteOrder.BIG_ENDIAN) ? ", big-endian" : ", little-endian");
    }

    /** One sample of one trace, reading no more; NaN if missing. */
    public double sample(long trace, int sample) {
        ByteBuffer bytes = ByteBuffer.allocate(file.format().bytes()).order(file.order());
        file.read(trace, file.headerBytes() + sample * bytes.capacity(), bytes);
        double value = file.format().read(bytes, 0);
        return (float) value == missing() ? Double.NaN : value * weighting(file.traceHeader(trace), 0);
    }

    /** The sample nearest a time or depth, by the trace's own start; NaN outside the trace, or if it is dead. */
    public double sampleNear(long trace, double position) {
        ByteBuffer header = file.traceHeader(trace);
        long sample = Math.round((position - Fields.start(header, 0)) / axis.interval());
        return isBlank(header, 0, trace) || sample < 0 || sample >= axis.count()
                ? Double.NaN
                : sample(trace, (int) sample);
    }

    float missing() {
        return (float) Numbers.parse(facts().getOrDefault("null", "")).orElse(options.missing());
    }

    SegyFile file() {
        return file;
    }

    CoordinateBytes coordinateBytes() {
        return coordinateBytes;
    }

    LineBytes lineBytes() {
        return lineBytes;
    }

    @Override
    public void close() {
        file.close();
    }
}
