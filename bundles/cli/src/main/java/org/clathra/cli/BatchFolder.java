package org.clathra.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.Messages;
import org.clathra.formats.InputFiles;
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

    /** Names the wells that an earlier batch left here and this one does not replace, as its index will not list them. */
    void warnOfOthers(List<BatchWell> wells, Messages messages) {
        Set<String> own = wells.stream().map(well -> well.name() + ".las").collect(Collectors.toSet());
        try (Stream<Path> files = Files.list(path)) {
            List<String> others = files.map(InputFiles::fileName)
                    .filter(name -> name.endsWith(".las")
                            && !own.contains(name)
                            && Files.exists(path.resolve(name.replaceFirst("las$", "html"))))
                    .sorted()
                    .toList();
            if (!others.isEmpty()) {
                messages.warn(path + " also holds " + others.size() + " well(s) from an earlier batch, such as "
                        + others.get(0) + ". They are kept, but are not in this index.");
            }
        } catch (IOException e) {
            throw OutputFiles.failure(path, e);
        }
    }
}
