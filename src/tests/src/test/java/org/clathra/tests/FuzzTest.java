package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.clathra.api.DepthUnit;
import org.clathra.api.InputException;
import org.clathra.formats.LogFile;
import org.clathra.formats.LogFiles;
import org.clathra.formats.ReadOptions;
import org.clathra.host.Journal;
import org.clathra.host.LogReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Seeded damage to good files. Whatever comes of it must be a log or a clear refusal. */
class FuzzTest {
    private static final List<String> PIECES = List.of(
            "~",
            "~A",
            "~C\n",
            "\n",
            "\r",
            " ",
            "\t",
            ",",
            ";",
            ".",
            "..",
            ":",
            "#",
            "\"",
            "'",
            "-",
            "|",
            "%",
            "(",
            ")",
            "[",
            "1e999",
            "-999.25",
            "NaN",
            "\0",
            "\u001a",
            "~Log_Data | X\n",
            "WRAP. YES\n",
            "9".repeat(500),
            " ".repeat(3000),
            "a ".repeat(3000));

    @Test
    @Timeout(300)
    void damagedLogsAreReadOrRefused() throws IOException {
        Random random = new Random(20_26);
        Journal silent = Journal.silent();
        LogReader reader = new LogReader(List.of(), silent);
        ReadOptions options = ReadOptions.detecting(unit -> unit.length() <= 3);
        int read = 0;
        int refused = 0;
        for (Path file : ReadingTest.cases().toList()) {
            byte[] good = Files.readAllBytes(file);
            LogFile whole = LogFiles.read("whole", good, options, silent);
            for (int trial = 0; trial < Integer.getInteger("fuzz", 400); trial++) {
                byte[] bytes = damage(good, random);
                try {
                    LogFile log = LogFiles.read("damaged", bytes, options, silent);
                    assertThat(log.curves()).allMatch(curve -> curve.values().length == log.rows());
                    LogFiles.writeLas(
                            reader.of(List.of(log, whole), silent).toLogFile(DepthUnit.METRE, silent),
                            new StringWriter());
                    read++;
                } catch (InputException e) {
                    assertThat(e.getMessage()).doesNotContain("Exception");
                    refused++;
                } catch (RuntimeException | StackOverflowError e) {
                    throw new AssertionError(new String(bytes, StandardCharsets.ISO_8859_1), e);
                }
            }
        }
        assertThat(read).isGreaterThan(1000);
        assertThat(refused).isGreaterThan(1000);
    }

    static byte[] damage(byte[] good, Random random) {
        StringBuilder text = new StringBuilder(new String(good, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(5); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + random.nextInt(40));
            switch (random.nextInt(9)) {
                case 0 -> text.setLength(at);
                case 1, 2 -> text.delete(at, end);
                case 3 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 4, 5 -> text.setCharAt(at, (char) random.nextInt(256));
                default -> text.insert(at, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
