package org.clathra.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clathra.formats.text.Origin;
import org.clathra.testkit.Cube;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Line numbers and coordinates where, and as, other programs write them. The traces are 25 m apart, from 512000 east and 7104000 north. */
class TraceHeadersTest {
    @TempDir
    Path folder;

    private interface Header {
        void write(ByteBuffer header, int inline, int crossline, int x, int y);
    }

    static Stream<Arguments> layouts() {
        return Stream.of(
                Arguments.of("", (Header) (header, inline, crossline, x, y) -> header.putInt(180, inline)
                        .putInt(184, crossline)
                        .putInt(188, x)
                        .putInt(192, y)),
                Arguments.of("", (Header) (header, inline, crossline, x, y) -> header.putInt(180, inline)
                        .putInt(184, crossline)
                        .putInt(188, inline)
                        .putInt(192, crossline)
                        .putInt(72, x)
                        .putInt(76, y)),
                Arguments.of("", (Header) (header, inline, crossline, x, y) -> header.putInt(188, inline)
                        .putInt(192, crossline)
                        .putFloat(72, x)
                        .putFloat(76, y)),
                Arguments.of("", (Header) (header, inline, crossline, x, y) -> header.putInt(188, inline)
                        .putInt(192, crossline)
                        .putInt(180, 100 * x)
                        .putInt(184, 100 * y)),
                Arguments.of("BYTE 189 XLINE, BYTE 193 INLINE", (Header)
                        (header, inline, crossline, x, y) -> header.putInt(192, inline)
                                .putInt(188, crossline)
                                .putInt(180, x)
                                .putInt(184, y)),
                Arguments.of("%-76s%s".formatted("17-20 IN-LINE", "C 2 13-16 X-LINE"), (Header)
                        (header, inline, crossline, x, y) -> header.putInt(16, inline)
                                .putInt(12, crossline)
                                .putInt(188, 7 * inline)
                                .putInt(192, 7 * crossline)
                                .putInt(180, x)
                                .putInt(184, y)),
                Arguments.of("INLINE BYTE 9, CROSSLINE BYTE 21", (Header)
                        (header, inline, crossline, x, y) -> header.putInt(188, inline)
                                .putInt(192, crossline)
                                .putInt(180, x)
                                .putInt(184, y)));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void areFoundAndSurviveBeingWritten(String text, Header layout) throws IOException {
        Path file = new Cube().write(folder.resolve("in.sgy"), (inline, crossline, time) -> 1);
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file))
                .put("%-3200s".formatted("C 1 " + text).getBytes(StandardCharsets.US_ASCII));
        for (int trace = 0; trace < 12; trace++) {
            layout.write(
                    bytes.slice(3600 + 320 * trace, 240).put(180, new byte[16]).putShort(70, (short) 0),
                    10 + trace / 4,
                    100 + trace % 4,
                    512_000 + 25 * (trace % 4),
                    7_104_000 + 25 * (trace / 4));
        }
        Path copy = Files.createFile(folder.resolve("out.sgy"));
        try (Volume volume = open(Files.write(file, bytes.array()));
                VolumeWriter writer = new VolumeWriter(copy, copy, volume.axis(), -999.25)) {
            assertPlaced(volume);
            TraceBatch read = new TraceBatch(volume, 12);
            read.read(LongStream.range(0, 12).toArray(), 12);
            VolumeWriter.Batch written = writer.batch(12);
            IntStream.range(0, 12).forEach(trace -> written.add(read, trace, false, new double[20]));
            written.write(0);
            writer.finish(volume, Map.of(), List.of("A copy"));
        }
        try (Volume volume = open(copy)) {
            assertPlaced(volume);
        }
    }

    private static Volume open(Path file) {
        return Volume.open(file, SegyOptions.DETECT, Origin.SILENT.messages());
    }

    private static void assertPlaced(Volume volume) {
        assertThat(volume.find(11, 103)).isEqualTo(7);
        assertThat(volume.coordinates(7)).containsExactly(512_075, 7_104_025);
    }

    @Test
    void aFormatCodeThatTheSizeContradictsIsNamed() throws IOException {
        Path file = new Cube()
                .with(cube -> cube.format = 3)
                .write(folder.resolve("in.sgy"), (inline, crossline, time) -> 1);
        assertThatThrownBy(() -> open(file))
                .hasMessageContaining("format code 3 stands for 16-bit integer, but its traces have 4 byte(s)");
    }
}
