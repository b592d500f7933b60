package org.clathra.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.clathra.formats.user.UserFiles;

/** The files that were last opened or saved, one a line in the user's folder. */
final class RecentFiles {
    private static final int MOST = 10;
    private static final String HEADING = "version 1";

    private RecentFiles() {}

    private static Path file() {
        return UserFiles.folder().resolve("recent.txt");
    }

    /** Newest first, less those that are gone. */
    static List<Path> list() {
        try {
            return Files.readAllLines(file()).stream()
                    .skip(1)
                    .map(Path::of)
                    .filter(Files::exists)
                    .toList();
        } catch (IOException | IllegalArgumentException e) {
            return List.of();
        }
    }

    static void add(Path opened) {
        try {
            Files.write(
                    file(),
                    Stream.concat(
                                    Stream.of(HEADING),
                                    Stream.concat(Stream.of(opened.toAbsolutePath()), list().stream())
                                            .distinct()
                                            .limit(MOST)
                                            .map(Path::toString))
                            .toList());
        } catch (IOException e) {
            // The list is a convenience, and no reason to disturb the user.
        }
    }
}
