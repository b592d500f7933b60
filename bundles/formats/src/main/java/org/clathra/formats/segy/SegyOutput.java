package org.clathra.formats.segy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Numbers;
import org.clathra.api.Remedy;
import org.jspecify.annotations.Nullable;

/** Writes big-endian IEEE SEG-Y. The file header comes last, so an unfinished file cannot be opened as SEG-Y. */
public final class SegyOutput implements AutoCloseable {
    /** Where the fields of a trace header change between four bytes and two; it starts with four. */
    private static final int[] TRACE_FIELD_CHANGES = {0, 28, 36, 68, 72, 88, 180, 200, 204, 208, 218, 222, 224, 228, 232
    };

    private static final int[] FILE_FIELD_CHANGES = {3200, 3212, 3260};
    private static final int LARGEST_UNSIGNED = 0xffff;

    private final FileChannel channel;
    private final double interval;
    private final int samples;
    private final float missing;
    private final short delay;
    private final short timeScalar;

    /** Opens an existing file, of which several writers may each fill a part. */
    public SegyOutput(Path file, double start, double interval, int samples, double missing) throws IOException {
        this.interval = interval;
        this.samples = samples;
        this.missing = (float) missing;
        int scalar = IntStream.of(1, -10, -100, -1000, 10)
                .filter(candidate -> Math.abs(stored(start, candidate)) <= Short.MAX_VALUE
                        && Math.abs(stored(start, candidate) - Math.rint(stored(start, candidate))) < 1e-6)
                .findFirst()
                .orElseThrow(() -> new InputException(Message.of(
                        "SEG-Y cannot store a first sample at " + Numbers.rounded(start, 8) + ". Start ",
                        Remedy.of(Remedy.Kind.RANGE),
                        " at a rounder one.")));
        delay = (short) Math.rint(stored(start, scalar));
        timeScalar = (short) scalar;
        channel = FileChannel.open(file, StandardOpenOption.WRITE);
    }

    private static double stored(double start, int scalar) {
        return scalar < 0 ? start * -scalar : start / scalar;
    }

    public int traceBytes() {
        return Fields.TRACE_HEADER_BYTES + Float.BYTES * samples;
    }

    /**
     * Copies a trace header into a big-endian buffer, and makes it describe the new samples.
     *
     * @param movesStart whether the first sample is another than the source's
     */
    public void putHeader(ByteBuffer source, int from, boolean movesStart, ByteBuffer target, int to) {
        target.put(to, source, from, Fields.TRACE_HEADER_BYTES);
        if (source.order().equals(ByteOrder.LITTLE_ENDIAN)) {
            copyFields(source, from, TRACE_FIELD_CHANGES, target, to);
        }
        target.putShort(to + Fields.TRACE_SAMPLES, shortOrZero(samples));
        target.putShort(to + Fields.TRACE_INTERVAL, shortOrZero(1000 * interval));
        // The samples are already weighted.
        target.putShort(to + Fields.WEIGHTING, (short) 0);
        short start = movesStart ? delay : Fields.delay(source, from);
        // Some programs read the start from the delay, and others from the lag, which has the other sign.
        target.putShort(to + Fields.DELAY, start).putShort(to + Fields.LAG, (short) -start);
        if (movesStart) {
            target.putShort(to + Fields.TIME_SCALAR, timeScalar);
        }
    }

    /** Repeats a trace's line numbers where the standard has them, as most programs look nowhere else. */
    public void putLines(
            LineBytes lines, CoordinateBytes coordinates, ByteBuffer source, int from, ByteBuffer target, int to) {
        if (lines.inline() != LineBytes.ABSENT) {
            coordinates.rescue(source, from, target, to);
            target.putInt(to + Fields.INLINE, lines.inlineOf(source, from))
                    .putInt(to + Fields.CROSSLINE, lines.crosslineOf(source, from, 0));
        }
    }

    /** A header for a trace that no file gave. Coordinates are in metres. */
    public void putNewHeader(int inline, int crossline, double x, double y, ByteBuffer target, int to) {
        ByteBuffer header = ByteBuffer.allocate(Fields.TRACE_HEADER_BYTES)
                .putShort(Fields.TRACE_KIND, (short) 1)
                .putShort(Fields.COORDINATE_SCALAR, (short) -100)
                .putShort(Fields.COORDINATE_UNITS, (short) 1)
                .putInt(Fields.CDP_X, (int) Math.round(100 * x))
                .putInt(Fields.CDP_X + 4, (int) Math.round(100 * y))
                .putInt(Fields.INLINE, inline)
                .putInt(Fields.CROSSLINE, crossline);
        putHeader(header, 0, true, target, to);
    }

    /** The words are scratch, as long as a trace. */
    public void putSamples(double[] values, int[] words, IntBuffer nativeView, int traceStart) {
        FloatWords.encode(values, missing, words);
        putWords(words, nativeView, traceStart);
    }

    /** Likewise for the trace that starts at an index of some floats. */
    public void putSamples(float[] values, int at, int[] words, IntBuffer nativeView, int traceStart) {
        FloatWords.encode(values, at, missing, words);
        putWords(words, nativeView, traceStart);
    }

    private static void putWords(int[] words, IntBuffer nativeView, int traceStart) {
        if (ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN)) {
            FloatWords.swap(words, words.length);
        }
        nativeView.put((traceStart + Fields.TRACE_HEADER_BYTES) / Integer.BYTES, words);
    }

    private static void copyFields(ByteBuffer source, int from, int[] changes, ByteBuffer target, int to) {
        for (int part = 0; part + 1 < changes.length; part++) {
            for (int at = changes[part]; at < changes[part + 1]; at += part % 2 == 0 ? 4 : 2) {
                if (part % 2 == 0) {
                    target.putInt(to + at, source.getInt(from + at));
                } else {
                    target.putShort(to + at, source.getShort(from + at));
                }
            }
        }
    }

    private static short shortOrZero(double value) {
        return (short) (value > LARGEST_UNSIGNED ? 0 : Math.round(value));
    }

    /** Writes what remains of a buffer of whole traces. */
    public void write(long firstTrace, ByteBuffer traces) throws IOException {
        writeAt(Fields.FILE_HEADER_BYTES + firstTrace * traceBytes(), traces);
    }

    /** Writes the file header, keeping what it can of a source's. */
    public void finish(@Nullable SegyFile source, Map<String, String> facts, List<String> remarks) throws IOException {
        ByteBuffer header = ByteBuffer.allocate(Fields.FILE_HEADER_BYTES);
        header.put(
                0,
                SegyText.encode(
                        facts,
                        remarks,
                        source == null ? List.of() : source.text().foreignLines()));
        header.putShort(Fields.MEASUREMENT_SYSTEM, (short) 1);
        if (source != null) {
            copyFields(source.fileHeader(), 0, FILE_FIELD_CHANGES, header, 0);
            if (source.isInFeet() != source.declaresFeet()) {
                header.putShort(Fields.MEASUREMENT_SYSTEM, (short) (source.isInFeet() ? 2 : 1));
            }
        }
        double microseconds = 1000 * interval;
        boolean extended = Math.max(samples, microseconds) > LARGEST_UNSIGNED
                || Math.abs(microseconds - Math.rint(microseconds)) > 1e-6;
        header.putShort(Fields.INTERVAL, shortOrZero(microseconds))
                .putShort(Fields.SAMPLES, shortOrZero(samples))
                .putShort(Fields.FORMAT, (short) SampleFormat.IEEE.code())
                .put(Fields.REVISION, (byte) (extended ? 2 : 1))
                .putShort(Fields.FIXED_LENGTH, (short) 1);
        if (extended) {
            header.putInt(Fields.LONG_SAMPLES, samples)
                    .putDouble(Fields.LONG_INTERVAL, microseconds)
                    .putInt(Fields.BYTE_ORDER, 0x01020304);
        }
        writeAt(0, header);
    }

    private void writeAt(long position, ByteBuffer bytes) throws IOException {
        long at = position;
        while (bytes.hasRemaining()) {
            at += channel.write(bytes, at);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
