package org.clathra.formats.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.formats.InputFiles;

/** The files of a well that is named by one file, or by a folder. */
public final class WellFiles {
    /** What lies beside logs in a folder, and is none. */
    private static final Pattern NO_LOG = Pattern.compile(
            "(?i)[.~].*|readme.*|thumbs\\.db|desktop\\.ini|.*\\.(pdf|png|jpe?g|tiff?|html?|md|docx?|json|ya?ml|zip|se?gy)");

    private WellFiles() {}

    /** What to call the well: the folder's name, or the file's without its ending. */
    public static String stem(Path source) {
        String name = InputFiles.fileName(source.toAbsolutePath().normalize());
        return (Files.isDirectory(source) ? name : name.replaceFirst("(?<=.)\\.\\w+$", ""))
                .replaceAll("[\\p{Cc}/\\\\]", "_");
    }

    /** The file itself, or all that is in the folder. */
    public static List<Path> all(Path source) {
        if (!Files.isDirectory(source)) {
            return List.of(source);
        }
        try (Stream<Path> listed = Files.list(source)) {
            return listed.sorted().toList();
        } catch (IOException e) {
            throw new InputException("cannot list the folder " + source + ". Check its permissions.", e);
        }
    }

    /** The file itself, or those in the folder that may be logs. */
    public static List<Path> of(Path source, Messages messages) {
        if (!Files.isDirectory(source)) {
            return List.of(source);
        }
        Map<Boolean, List<Path>> areLogs = all(source).stream()
                .collect(Collectors.partitioningBy(file -> Files.isRegularFile(file)
                        && !NO_LOG.matcher(InputFiles.fileName(file)).matches()));
        List<Path> logs = areLogs.getOrDefault(true, List.of());
        List<Path> others = areLogs.getOrDefault(false, List.of());
        if (logs.isEmpty()) {
            throw new InputException(source + " holds no log. A folder stands for the files of one well.");
        }
        if (!others.isEmpty()) {
            messages.note("Passed over in " + source + ": "
                    + others.stream().map(InputFiles::fileName).collect(Collectors.joining(", ")) + ".");
        }
        return logs;
    }
}
