package org.clathra.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.clathra.formats.OutputFiles;

/** The folder of a batch. From before its first well until its index is whole, it has no index, and holds a file that says so. */
record BatchFolder(Path path) {
    private static final String WARNING = """
        This batch is still running, or was interrupted. Its wells may be from different runs.
        To finish it, give the same command with --resume. This file then goes.
        """;

    Path table() {
        return path.resolve("wells.csv");
    }

    Path page() {
        return path.resolve("index.html");
    }

    Path marker() {
        return path.resolve("UNFINISHED.txt");
    }

    boolean isUnfinished() {
        return Files.exists(marker());
    }

    boolean holdsBatch() {
        return isUnfinished() || (Files.exists(table()) && Files.exists(page()));
    }

    /** Call it only with the right to write the index. */
    void begin() {
        try {
            Files.writeString(marker(), WARNING);
        } catch (IOException e) {
            throw OutputFiles.failure(marker(), e);
        }
        remove(page(), table());
    }

    void end() {
        remove(marker());
    }

    static void remove(Path... files) {
        for (Path file : files) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException e) {
                throw OutputFiles.failure(file, e);
            }
        }
    }
}
