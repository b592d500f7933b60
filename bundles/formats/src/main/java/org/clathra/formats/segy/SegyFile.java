package org.clathra.formats.segy;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.DepthUnit;
import org.clathra.api.Remedy;
import org.clathra.formats.text.Origin;
import org.jspecify.annotations.Nullable;

/** An open file, and where its traces lie in it. Any number of threads may read at once. */
public final class SegyFile implements AutoCloseable {
    /** Far beyond any real trace, and small enough to hold in memory. */
    private static final int MOST_SAMPLES = 4_000_000;

    private static final int MOST_TEXT_EXTENSIONS = 2000;
    private static final int FEET = 2;

    private final FileChannel channel;
    private final Origin origin;
    private final ByteBuffer header;
    private final SegyText text;
    /** The declared one, until the size of the file has been checked against it. */
    private SampleFormat format;

    private final long firstTrace;
    private final int headerBytes;
    private final int samples;
    private final long traces;

    private SegyFile(FileChannel channel, boolean asIeee, Origin origin) throws IOException {
        this.channel = channel;
        this.origin = origin;
        if (channel.size() < Fields.FILE_HEADER_BYTES) {
            throw origin.error("it has " + channel.size()
                    + " bytes, too few for SEG-Y's 3600-byte header. Check that it is whole.");
        }
        header = ByteBuffer.allocate(Fields.FILE_HEADER_BYTES);
        fill(header, 0);
        header.order(
                SampleFormat.of(header.getShort(Fields.FORMAT)).isPresent()
                        ? ByteOrder.BIG_ENDIAN
                        : ByteOrder.LITTLE_ENDIAN);
        SampleFormat declared = SampleFormat.of(header.getShort(Fields.FORMAT))
                .orElseThrow(
                        () -> origin.error(
                                "bytes 3225-3226 hold no sample format of the standard in either byte order, so it is not SEG-Y, or has a vendor's own samples. Export it again, as IBM or IEEE floats."));
        format = asIeee && (declared == SampleFormat.IBM || declared == SampleFormat.FIXED_WITH_GAIN)
                ? SampleFormat.IEEE
                : declared;
        text = SegyText.decode(header);
        headerBytes = Fields.TRACE_HEADER_BYTES * (1 + traceExtensions());
        firstTrace = findFirstTrace();
        long dataBytes = channel.size()
                - firstTrace
                - (isRevision2() ? (long) Fields.TEXT_BYTES * Math.max(0, header.getInt(Fields.TRAILERS)) : 0);
        if (dataBytes < headerBytes) {
            throw origin.error("it has headers but no traces. Check that it is whole.");
        }
        format = byLengthOfTraces(dataBytes);
        samples = findSamples(dataBytes);
        traces = dataBytes / traceBytes();
        if (dataBytes % traceBytes() != 0) {
            throw origin.error("it is cut short, or its traces differ in length: " + traces + " traces of " + samples
                    + " samples leave " + dataBytes % traceBytes()
                    + " bytes over. Copy or export it again, with a fixed trace length.");
        }
    }

    public static SegyFile open(Path path, boolean asIeee, Origin origin) {

        Optional<String> other = looksLikeOne(path) ? Optional.empty() : OtherVolumes.describe(path);
        if (other.isPresent()) {
            throw origin.error("it is " + other.get());
        }
        FileChannel channel = null;
        try {
            channel = FileChannel.open(path);
            SegyFile file = new SegyFile(channel, asIeee, origin);
            channel = null;
            return file;
        } catch (IOException e) {
            throw origin.error("it cannot be read: " + e.getMessage());
        } finally {
            close(channel);
        }
    }

    /** Whether a file's first bytes are those of SEG-Y: text, and then a known sample format. */
    public static boolean looksLikeOne(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            ByteBuffer start = ByteBuffer.wrap(in.readNBytes(Fields.FILE_HEADER_BYTES));
            return start.limit() == Fields.FILE_HEADER_BYTES
                    && start.getLong(Fields.FILE_HEADER_BYTES - 8) == 0
                    && Stream.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)
                            .anyMatch(
                                    order -> SampleFormat.of(start.order(order).getShort(Fields.FORMAT))
                                            .isPresent());
        } catch (IOException e) {
            return false;
        }
    }

    /** Writers disagree on which of the two bytes holds the major number. */
    private boolean isRevision2() {
        return header.get(Fields.REVISION) == 2
                || (header.get(Fields.REVISION + 1) == 2 && header.get(Fields.REVISION) <= 1);
    }

    /** Revision 2.0 gave this count four bytes, and 2.1 the first two of them. */
    private int traceExtensions() {
        int count = header.getShort(Fields.TRACE_EXTENSIONS) != 0
                ? header.getShort(Fields.TRACE_EXTENSIONS)
                : header.getInt(Fields.TRACE_EXTENSIONS);
        return isRevision2() && count > 0 && count <= Short.MAX_VALUE ? count : 0;
    }

    private long findFirstTrace() throws IOException {
        if (isRevision2() && header.getLong(Fields.FIRST_TRACE) >= Fields.FILE_HEADER_BYTES) {
            return header.getLong(Fields.FIRST_TRACE);
        }
        int count = header.getShort(Fields.TEXT_EXTENSIONS);
        long at = Fields.FILE_HEADER_BYTES;
        if (count != -1) {
            // Revision 0 left this field free. If only ignoring it makes the traces fit, it holds something else.
            long length = headerBytes + (long) format.bytes() * Short.toUnsignedInt(header.getShort(Fields.SAMPLES));
            long after = at + (long) Fields.TEXT_BYTES * Math.max(0, count);
            boolean stray = header.getShort(Fields.REVISION) == 0
                    && (after > channel.size() || (channel.size() - after) % length != 0)
                    && (channel.size() - at) % length == 0;
            return stray ? at : after;
        }
        ByteBuffer block = ByteBuffer.allocate(Fields.TEXT_BYTES);
        for (int i = 0; i < MOST_TEXT_EXTENSIONS && at + Fields.TEXT_BYTES <= channel.size(); i++) {
            fill(block.clear(), at);
            at += Fields.TEXT_BYTES;
            if (SegyText.decode(block).endsExtensions()) {
                return at;
            }
        }
        throw origin.error("its extended text headers have no end (bytes 3505-3506 are -1). Export it again.");
    }

    /** Before the standard gave code 6 to doubles, vendors used it for single bytes. Any other code that the size contradicts is refused. */
    private SampleFormat byLengthOfTraces(long dataBytes) {
        int count = Short.toUnsignedInt(header.getShort(Fields.SAMPLES));
        IntPredicate fits = bytes -> {
            long length = headerBytes + (long) count * bytes;
            if (count == 0 || dataBytes % length != 0 || dataBytes == length) {
                return false;
            }
            ByteBuffer second = ByteBuffer.allocate(Fields.TRACE_HEADER_BYTES).order(order());
            read(0, (int) length, second);
            return Short.toUnsignedInt(second.getShort(Fields.TRACE_SAMPLES)) == count;
        };
        OptionalInt other = dataBytes % (headerBytes + (long) count * format.bytes()) == 0
                        && (format != SampleFormat.DOUBLE || fits.test(format.bytes()))
                ? OptionalInt.empty()
                : IntStream.of(1, 2, 4, 8)
                        .filter(bytes -> bytes != format.bytes())
                        .filter(fits)
                        .findFirst();
        if (other.isEmpty()) {
            return format;
        }
        String clash = "its format code " + format.code() + " stands for " + format.words() + ", but its traces have "
                + other.getAsInt() + " byte(s) a sample.";
        if (format != SampleFormat.DOUBLE || other.getAsInt() != 1) {
            throw origin.error(clash + " Export it again, as IBM or IEEE floats.");
        }
        origin.warn(clash
                + " They are read as signed 8-bit integers, as some vendors mean by that code; check their range.");
        return SampleFormat.INT8;
    }

    /** The file header's count, unless only the first trace's fits the file's size. */
    private int findSamples(long dataBytes) {
        int extended = isRevision2() ? header.getInt(Fields.LONG_SAMPLES) : 0;
        int declared = extended > 0 ? extended : Short.toUnsignedInt(header.getShort(Fields.SAMPLES));
        int ofTrace = Short.toUnsignedInt(traceHeader(0).getShort(Fields.TRACE_SAMPLES));
        IntPredicate fits = count -> count > 0 && dataBytes % (headerBytes + (long) count * format.bytes()) == 0;
        int count = declared == 0 || (!fits.test(declared) && fits.test(ofTrace)) ? ofTrace : declared;
        if (count <= 0 || count > MOST_SAMPLES) {
            throw origin.error("its headers give " + count + " samples a trace (bytes 3221-3222), and 1 to "
                    + MOST_SAMPLES + " can be read.");
        }
        if (count != declared && declared != 0) {
            origin.warn("the file header says " + declared + " samples a trace, but its size and the trace header show "
                    + count + ".");
        }
        return count;
    }

    /** In ms, or in the depth unit. NaN if the file does not say. */
    public double interval() {
        double extended = isRevision2() ? header.getDouble(Fields.LONG_INTERVAL) : 0;
        if (extended > 1e-3 && extended < 1e9) {
            return extended / 1000;
        }
        int ofFile = header.getShort(Fields.INTERVAL);
        int ofTrace = traceHeader(0).getShort(Fields.TRACE_INTERVAL);
        if (ofFile > 0 && ofTrace > 0 && ofFile != ofTrace) {
            origin.warn(
                    "the file header gives a sample interval of " + ofFile + " and the first trace " + ofTrace
                            + ". The former is used; ",
                    Remedy.of(Remedy.Kind.INTERVAL),
                    " overrides it.");
        }
        // Steps of 50 m pass 32,767, and are believed if both headers agree.
        int interval = ofFile > 0 ? ofFile : ofTrace > 0 ? ofTrace : ofFile == ofTrace ? ofFile & 0xffff : 0;
        return interval == 0 ? Double.NaN : interval / 1000.0;
    }

    /** The first 240 bytes of a trace, in a fresh buffer. */
    public ByteBuffer traceHeader(long trace) {
        ByteBuffer buffer = ByteBuffer.allocate(Fields.TRACE_HEADER_BYTES).order(order());
        read(trace, buffer);
        return buffer;
    }

    /** Fills what remains of the buffer, from the start of a trace on. */
    public void read(long trace, ByteBuffer buffer) {
        read(trace, 0, buffer);
    }

    /** Likewise, from so many bytes into the trace. */
    public void read(long trace, int offset, ByteBuffer buffer) {
        try {
            fill(buffer, firstTrace + trace * traceBytes() + offset);
        } catch (ClosedChannelException e) {
            throw new CancellationException("reading " + origin.name() + " was interrupted");
        } catch (IOException e) {
            throw new UncheckedIOException(origin.name() + " cannot be read: " + e.getMessage(), e);
        }
    }

    private void fill(ByteBuffer buffer, long position) throws IOException {
        long at = position;
        while (buffer.hasRemaining()) {
            int read = channel.read(buffer, at);
            if (read < 0) {
                throw new EOFException("it became shorter while it was open");
            }
            at += read;
        }
    }

    public Origin origin() {
        return origin;
    }

    public SegyText text() {
        return text;
    }

    ByteBuffer fileHeader() {
        return header;
    }

    /** Of X and Y: as the text header says, and else the binary one. */
    public boolean isInFeet() {
        return text().evidence(0).mapUnit().map(unit -> unit == DepthUnit.FOOT).orElseGet(this::declaresFeet);
    }

    public boolean declaresFeet() {
        return header.getShort(Fields.MEASUREMENT_SYSTEM) == FEET;
    }

    public boolean statesMeasurementSystem() {
        return declaresFeet() || header.getShort(Fields.MEASUREMENT_SYSTEM) == 1;
    }

    public ByteOrder order() {
        return header.order();
    }

    public SampleFormat format() {
        return format;
    }

    public int samples() {
        return samples;
    }

    public long traces() {
        return traces;
    }

    /** Of one trace, its extensions included. */
    public int headerBytes() {
        return headerBytes;
    }

    public int traceBytes() {
        return headerBytes + samples * format.bytes();
    }

    @Override
    public void close() {
        close(channel);
    }

    private static void close(@Nullable FileChannel channel) {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
