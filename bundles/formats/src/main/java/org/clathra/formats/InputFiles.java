package org.clathra.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.formats.print.Suggestions;
import org.clathra.formats.text.Limits;

/** Opens users' files, and says in their words why one cannot be opened. */
public final class InputFiles {
    private static final int TIMES_HELD = 6;

    private InputFiles() {}

    public static void checkReadable(Path path) {
        if (Files.isDirectory(path)) {
            throw new InputException(path + " is a folder. Name the files in it, as in " + path.resolve("*") + ".");
        }
        if (!Files.exists(path)) {
            throw new InputException(path + ": no such file." + Suggestions.suggest(fileName(path), siblings(path)));
        }
        if (!Files.isReadable(path)) {
            throw new InputException(path + ": you have no permission to read it.");
        }
    }

    /** The name without its folder. */
    public static String fileName(Path path) {
        return Objects.toString(path.getFileName(), path.toString());
    }

    /** In lower case and without the dot; empty if there is none. */
    public static String extension(Path path) {
        String name = fileName(path);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** All of a file that is small enough to be text. */
    public static byte[] readAll(Path path) {
        checkReadable(path);
        try (InputStream in = Files.newInputStream(path)) {
            checkFitsMemory(path);
            // A pipe has no size until it is read.
            byte[] bytes = Files.size(path) > Limits.FILE_BYTES ? null : in.readNBytes(Limits.FILE_BYTES + 1);
            if (bytes == null || bytes.length > Limits.FILE_BYTES) {
                throw new InputException(path + " is larger than " + (Limits.FILE_BYTES >> 20)
                        + " MB, the limit for a text file. Export fewer curves or a shorter interval.");
            }
            return bytes;
        } catch (IOException e) {
            throw new InputException(path + " cannot be read: " + e.getMessage(), e);
        }
    }

    /** A file is held twice over while it is decoded. One that is too large for that is first looked through, as it may be no log at all. */
    private static void checkFitsMemory(Path path) throws IOException {
        long size = Files.size(path);
        long heap = Runtime.getRuntime().maxMemory();
        if (size <= heap / TIMES_HELD || size > Limits.FILE_BYTES) {
            return;
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] buffer = new byte[1 << 16];
            long length = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    length = buffer[i] == '\n' || buffer[i] == '\r' ? 0 : length + 1;
                }
                if (length > 4L * Limits.LINE_CHARACTERS) {
                    throw new InputException(path + " has a line of over " + Limits.LINE_CHARACTERS
                            + " characters, the limit. A log has one row a line; check that the file is one.");
                }
            }
        }
        if (size > heap / 2) {
            throw new InputException(path + " has " + (size >> 20) + " MB, too much for Java's " + (heap >> 20)
                    + " MB of memory. Give Java more with -Xmx, or export fewer curves.");
        }
    }

    private static List<String> siblings(Path path) {
        Path folder = path.toAbsolutePath().getParent();
        if (folder == null) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.limit(1000).map(InputFiles::fileName).toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
