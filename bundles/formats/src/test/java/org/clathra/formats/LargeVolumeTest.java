package org.clathra.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import org.clathra.formats.text.Origin;
import org.clathra.testkit.Cube;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeVolumeTest {
    @TempDir
    Path folder;

    /** The file is sparse, so it takes no room. */
    @Test
    void readsBeyondFourGigabytes() throws IOException {
        Path file = new Cube()
                .with(cube -> cube.samples = 60_000)
                .with(cube -> cube.places = List.of(new int[2]))
                .write(folder.resolve("large.sgy"), (inline, crossline, time) -> 0);
        try (RandomAccessFile large = new RandomAccessFile(file.toFile(), "rw")) {
            large.seek(3600 + 18_000L * 240_240 - 4);
            large.writeFloat(7);
        }
        try (Volume volume = Volume.open(file, SegyOptions.DETECT, Origin.SILENT.messages())) {
            assertThat(volume.sample(17_999, 59_999)).isEqualTo(7);
        }
    }
}
