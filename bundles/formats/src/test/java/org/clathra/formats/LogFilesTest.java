package org.clathra.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Remedy;
import org.clathra.formats.text.Origin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogFilesTest {
    private static final ReadOptions DETECT = ReadOptions.detecting(Set.of("m", "m/s")::contains);
    private static final Messages QUIET = Origin.SILENT.messages();

    private static LogFile read(String text) {
        return LogFiles.read("w", text.getBytes(StandardCharsets.UTF_8), DETECT, QUIET);
    }

    @Test
    void whatIsWrittenReadsBackExactly() throws IOException {
        Random random = new Random(4);
        for (int trial = 0; trial < 20; trial++) {
            double[] values = random.doubles(30)
                    .map(x -> x < 0.1 ? Double.NaN : Math.pow(10, 12 * x - 8) * random.nextGaussian())
                    .toArray();
            LogFile log = new LogFile(
                    "w",
                    LogHeader.named("W-1"),
                    List.of(
                            Curve.of(
                                    "DEPT",
                                    "m",
                                    IntStream.range(0, 30)
                                            .mapToDouble(i -> 900 + 0.1524 * i)
                                            .toArray()),
                            Curve.of("VP", "m/s", values),
                            Curve.of("ONE", "", new double[30])),
                    true);
            StringWriter las = new StringWriter();
            StringWriter csv = new StringWriter();
            LogFiles.writeLas(log, las);
            LogFiles.writeCsv(log, csv);
            for (StringWriter text : List.of(las, csv)) {
                Curve back = read(text.toString()).curves().get(1);
                assertThat(back.unit()).isEqualTo("m/s");
                assertThat(back.values()).isEqualTo(values);
            }
        }
    }

    @Test
    void curvesOfUnequalLengthAreRefusedByName() {
        assertThatThrownBy(() -> new LogFile(
                        "w",
                        LogHeader.EMPTY,
                        List.of(Curve.of("DEPT", "m", new double[3]), Curve.of("VP", "m/s", new double[2])),
                        true))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("VP has 2 values, but DEPT has 3");
    }

    @Test
    void aDoubtfulCommaCarriesTheOptionThatSettlesIt() {
        InputException error =
                catchThrowableOfType(InputException.class, () -> read("DEPT (m);VP (m/s)\n1;2,200\n2;2,300\n"));
        assertThat(error).hasMessageStartingWith("w, line 2:").hasMessageContaining("LogReader.settle");
        assertThat(error.remedies())
                .containsExactly(Remedy.of(Remedy.Kind.DECIMAL, "point"), Remedy.of(Remedy.Kind.DECIMAL, "comma"));
    }

    @Test
    void aVolumeReadsBackWithItsLinesAndFacts(@TempDir Path folder) throws IOException {
        Path file = Files.createFile(folder.resolve("v.sgy"));
        try (VolumeWriter writer = new VolumeWriter(file, file, new SampleAxis(100, 2, 3), -999.25)) {
            VolumeWriter.Batch batch = writer.batch(6);
            IntStream.range(0, 6)
                    .forEach(i -> batch.add(10 + i / 3, 100 + 2 * (i % 3), 0, 0, new double[] {i, Double.NaN, 0.5}));
            batch.write(0);
            writer.finish(null, Map.of("unit", "v/v"), List.of("Synthetic"));
        }
        try (Volume volume = Volume.open(file, SegyOptions.DETECT, QUIET)) {
            assertThat(volume.crosslines()).isEqualTo(new Lines(100, 104, 2));
            assertThat(volume.axis()).isEqualTo(new SampleAxis(100, 2, 3));
            assertThat(volume.facts()).containsEntry("unit", "v/v");
            assertThat(volume.sample(volume.find(11, 102), 0)).isEqualTo(4);
            assertThat(volume.sample(0, 1)).isNaN();
        }
    }
}
