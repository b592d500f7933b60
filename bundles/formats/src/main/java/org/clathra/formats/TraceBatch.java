package org.clathra.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.stream.IntStream;
import org.clathra.formats.missing.FloatRange;
import org.clathra.formats.segy.Fields;
import org.clathra.formats.segy.FloatWords;
import org.clathra.formats.segy.LineBytes;
import org.clathra.formats.segy.SampleFormat;
import org.clathra.formats.segy.SegyFile;

/** Some traces of a volume in memory. Each thread needs its own; it allocates nothing once made. */
public final class TraceBatch {
    private final Volume volume;
    private final SegyFile file;
    private final ByteBuffer bytes;
    private final IntBuffer nativeWords;
    private final int[] words;
    private final float missing;
    private final boolean floats;
    private final boolean[] dead;
    private final FloatRange range = new FloatRange();

    public TraceBatch(Volume volume, int capacity) {
        this.volume = volume;
        file = volume.file();
        bytes = ByteBuffer.allocateDirect(capacity * file.traceBytes());
        nativeWords = bytes.order(ByteOrder.nativeOrder()).asIntBuffer();
        bytes.order(file.order());
        floats = file.format() == SampleFormat.IBM || file.format() == SampleFormat.IEEE;
        words = new int[floats ? file.samples() : 0];
        missing = volume.missing();
        dead = new boolean[capacity];
    }

    /** How many traces make a batch that is read efficiently, and still fits a processor's cache. */
    public static int usualCapacity(Volume volume) {
        return Math.max(
                1,
                (256 << 10)
                        / (Fields.TRACE_HEADER_BYTES
                                + Float.BYTES * volume.axis().count()));
    }

    /** Reads these traces into slots from 0 on, with one call for each stretch of neighbours. */
    public void read(long[] traces, int count) {
        for (int from = 0, to = 0; from < count; from = to) {
            while (to < count && traces[to] - traces[from] == to - from) {
                to++;
            }
            file.read(traces[from], bytes.limit(to * file.traceBytes()).position(from * file.traceBytes()));
        }
        LineBytes lines = volume.lineBytes();
        for (int slot = 0; slot < count; slot++) {
            int at = offset(slot);
            dead[slot] = volume.isBlank(bytes, at, traces[slot]) || (volume.isNowhere(bytes, at) && isAllZero(at));
            if (!dead[slot]
                    && volume.find(lines.inlineOf(bytes, at), lines.crosslineOf(bytes, at, traces[slot]))
                            != traces[slot]) {
                throw new Volume.Irregular(volume.name());
            }
        }
    }

    private boolean isAllZero(int at) {
        return IntStream.range(at + file.headerBytes(), at + file.traceBytes()).allMatch(i -> bytes.get(i) == 0);
    }

    /** How much later than the volume's first trace this one starts. */
    public double shift(int slot) {
        return Fields.start(bytes, offset(slot)) - volume.axis().start();
    }

    /** Whether a trace is flagged dead, or is padding: no place, and only zeros. */
    public boolean isDead(int slot) {
        return dead[slot];
    }

    /** Fills an array with a trace's samples, with NaN for the missing value, and for zero if asked. */
    public void decode(int slot, boolean zeroIsMissing, double[] samples) {
        decodeUnweighted(slot, zeroIsMissing, samples);
        double weighting = volume.weighting(bytes, offset(slot));
        for (int i = 0; weighting != 1 && i < samples.length; i++) {
            samples[i] *= weighting;
        }
    }

    private void decodeUnweighted(int slot, boolean zeroIsMissing, double[] samples) {
        int at = offset(slot) + file.headerBytes();
        float alsoMissing = zeroIsMissing ? 0 : missing;
        if (floats) {
            FloatWords.decode(wordsOf(slot), file.format() == SampleFormat.IBM, missing, alsoMissing, samples);
            return;
        }
        for (int i = 0; i < samples.length; i++) {
            double value = file.format().read(bytes, at + i * file.format().bytes());
            samples[i] = (float) value == missing || value == alsoMissing ? Double.NaN : value;
        }
    }

    /**
     * Puts a trace's samples into floats from an index on, and checks them on the way.
     *
     * @return true if all lie within the limits; else some may be NaN, which stands for the missing value
     */
    public boolean decode(int slot, float lowest, float highest, float[] samples, int at) {
        double weighting = volume.weighting(bytes, offset(slot));
        if (floats) {
            FloatWords.decode(wordsOf(slot), file.format() == SampleFormat.IBM, samples, at);
            // For most quantities the missing value lies outside the limits, so one test finds both.
            if (weighting == 1
                    && range.holds(samples, at, at + words.length, lowest, highest)
                    && (!(missing >= lowest && missing <= highest)
                            || range.lacks(samples, at, at + words.length, missing))) {
                return true;
            }
        }
        int start = offset(slot) + file.headerBytes();
        for (int i = 0; i < file.samples(); i++) {
            float value = floats
                    ? samples[at + i]
                    : (float)
                            file.format().read(bytes, start + i * file.format().bytes());
            samples[at + i] = value == missing ? Float.NaN : (float) (value * weighting);
        }
        return false;
    }

    /** In this machine's order of bytes. */
    private int[] wordsOf(int slot) {
        nativeWords.get((offset(slot) + file.headerBytes()) / Integer.BYTES, words);
        if (!file.order().equals(ByteOrder.nativeOrder())) {
            FloatWords.swap(words, words.length);
        }
        return words;
    }

    ByteBuffer bytes() {
        return bytes;
    }

    Volume volume() {
        return volume;
    }

    int offset(int slot) {
        return slot * file.traceBytes();
    }
}
