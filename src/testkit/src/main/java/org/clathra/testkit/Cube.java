package org.clathra.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes and reads small SEG-Y files without the product's code. */
public final class Cube {
    public int samples = 20;
    public int microseconds = 4000;
    public int start;
    public int inlineByte = 189;
    public int crosslineByte = 193;
    public int format = 5;
    public ByteOrder order = ByteOrder.BIG_ENDIAN;
    public List<int[]> places = grid(3, 4);

    /** In m, from a trace's inline and crossline. */
    public ToDoubleFunction<int[]> easting = place -> 12.5 * place[1];

    public ToDoubleFunction<int[]> northing = place -> 25 * place[0];

    /** A sample's value from its inline, crossline and time. */
    public interface Values {
        double at(int inline, int crossline, double time);
    }

    public static List<int[]> grid(int inlines, int crosslines) {
        return IntStream.range(0, inlines * crosslines)
                .mapToObj(i -> new int[] {10 + i / crosslines, 100 + 2 * (i % crosslines)})
                .collect(Collectors.toList());
    }

    public Cube with(Consumer<Cube> change) {
        change.accept(this);
        return this;
    }

    /** The samples are IEEE floats, whatever format is declared. */
    public Path write(Path file, Values values) throws IOException {
        ByteBuffer bytes =
                ByteBuffer.allocate(3600 + places.size() * (240 + 4 * samples)).order(order);
        bytes.putShort(3216, (short) microseconds)
                .putShort(3220, (short) samples)
                .putShort(3224, (short) format)
                .position(3600);
        for (int[] place : places) {
            int at = bytes.position();
            bytes.putInt(at + inlineByte - 1, place[0]).putInt(at + crosslineByte - 1, place[1]);
            bytes.putInt(at + 180, (int) Math.round(10 * easting.applyAsDouble(place)))
                    .putInt(at + 184, (int) Math.round(10 * northing.applyAsDouble(place)))
                    .putShort(at + 70, (short) -10);
            bytes.putShort(at + 108, (short) start)
                    .putShort(at + 114, (short) samples)
                    .putShort(at + 116, (short) microseconds)
                    .position(at + 240);
            for (int i = 0; i < samples; i++) {
                bytes.putFloat((float) values.at(place[0], place[1], start + i * microseconds / 1000.0));
            }
        }
        return Files.write(file, bytes.array());
    }

    public record Trace(ByteBuffer header, double[] samples) {
        public int inline() {
            return header.getInt(188);
        }

        public int crossline() {
            return header.getInt(192);
        }
    }

    public static List<Trace> read(Path file) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
        assertThat(bytes.getShort(3224)).isEqualTo((short) 5);
        int samples = Short.toUnsignedInt(bytes.getShort(3220));
        return IntStream.iterate(3600, at -> at < bytes.limit(), at -> at + 240 + 4 * samples)
                .mapToObj(at -> new Trace(
                        bytes.slice(at, 240),
                        IntStream.range(0, samples)
                                .mapToDouble(i -> bytes.getFloat(at + 240 + 4 * i))
                                .toArray()))
                .toList();
    }
}
