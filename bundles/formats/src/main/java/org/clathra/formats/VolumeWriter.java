package org.clathra.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clathra.api.Numbers;
import org.clathra.formats.segy.SegyOutput;
import org.jspecify.annotations.Nullable;

/** Writes a volume as IEEE SEG-Y, from any number of threads, each with its own {@link Batch}. */
public final class VolumeWriter implements AutoCloseable {
    private final Path target;
    private final SampleAxis axis;
    private final double missing;
    private final SegyOutput output;

    /**
     * Opens a draft from {@link OutputFiles#reserve}.
     *
     * @param target its name in messages
     */
    public VolumeWriter(Path draft, Path target, SampleAxis axis, double missing) {
        this.target = target;
        this.axis = axis;
        this.missing = missing;
        try {
            output = new SegyOutput(draft, axis.start(), axis.interval(), axis.count(), missing);
        } catch (IOException e) {
            throw OutputFiles.failure(target, e);
        }
    }

    /**
     * Writes the file header, without which the file is not SEG-Y.
     *
     * @param source the volume whose trace headers were copied, if any
     * @param facts what {@link Volume#facts} will give
     */
    public void finish(@Nullable Volume source, Map<String, String> facts, List<String> remarks) {
        Map<String, String> all = new HashMap<>(facts);
        all.put("null", Numbers.exact(missing));
        List<String> lines = new ArrayList<>(remarks);
        if (source != null && source.hasInlines()) {
            lines.add(Math.min(1, lines.size()), "Inline at byte 189, crossline at byte 193");
        }
        try {
            output.finish(source == null ? null : source.file(), all, lines);
        } catch (IOException e) {
            throw OutputFiles.failure(target, e);
        }
    }

    public Batch batch(int capacity) {
        return new Batch(capacity);
    }

    @Override
    public void close() {
        try {
            output.close();
        } catch (IOException e) {
            throw OutputFiles.failure(target, e);
        }
    }

    /** Traces that are gathered, and then written together. */
    public final class Batch {
        private final ByteBuffer bytes;
        private final IntBuffer nativeWords;
        private final int[] words = new int[axis.count()];
        private int count;

        private Batch(int capacity) {
            bytes = ByteBuffer.allocateDirect(capacity * output.traceBytes());
            nativeWords = bytes.order(ByteOrder.nativeOrder()).asIntBuffer();
            bytes.order(ByteOrder.BIG_ENDIAN);
        }

        /** Adds a trace with the header of one that was read; {@code movesStart} if the first sample is another. */
        public void add(TraceBatch source, int slot, boolean movesStart, double[] samples) {
            putHeader(source, slot, movesStart);
            output.putSamples(samples, words, nativeWords, count++ * output.traceBytes());
        }

        /** Likewise for floats. */
        public void add(TraceBatch source, int slot, boolean movesStart, float[] samples) {
            putHeader(source, slot, movesStart);
            output.putSamples(samples, 0, words, nativeWords, count++ * output.traceBytes());
        }

        /** Likewise for a trace on the source's own axis, which starts at an index of some floats. */
        public void add(TraceBatch source, int slot, float[] samples, int at) {
            putHeader(source, slot, false);
            output.putSamples(samples, at, words, nativeWords, count++ * output.traceBytes());
        }

        private void putHeader(TraceBatch source, int slot, boolean movesStart) {
            output.putHeader(source.bytes(), source.offset(slot), movesStart, bytes, count * output.traceBytes());
            output.putLines(
                    source.volume().lineBytes(),
                    source.volume().coordinateBytes(),
                    source.bytes(),
                    source.offset(slot),
                    bytes,
                    count * output.traceBytes());
        }

        /** Adds a trace with a new header. Coordinates are in metres. */
        public void add(int inline, int crossline, double x, double y, double[] samples) {
            output.putNewHeader(inline, crossline, x, y, bytes, count * output.traceBytes());
            output.putSamples(samples, words, nativeWords, count++ * output.traceBytes());
        }

        /** Writes the traces so that the first has this number, and empties the batch. */
        public void write(long firstTrace) {
            try {
                output.write(firstTrace, bytes.limit(count * output.traceBytes()));
            } catch (IOException e) {
                throw OutputFiles.failure(target, e);
            }
            bytes.clear();
            count = 0;
        }
    }
}
