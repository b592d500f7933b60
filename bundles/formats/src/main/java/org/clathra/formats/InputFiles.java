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
