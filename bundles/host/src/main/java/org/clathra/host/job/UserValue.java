package org.clathra.host.job;

import java.io.File;
import java.io.Serializable;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Remedy;

/**
 * A piece of text that the user gave, and where.
 *
 * @param place such as "flow.yaml, line 7"; empty where the text itself is place enough
 * @param optional whether a run that has no use for it may skip it
 * @param folder what a relative file name in it starts from
 */
public record UserValue(String value, Message place, boolean optional, Path folder) implements Serializable {
    private static final Message NOWHERE = Message.of("");

    public static UserValue of(String value) {
        return new UserValue(value, NOWHERE, false, Path.of(""));
    }

    /** A value that the user gave through this control. */
    public static UserValue of(String value, Remedy.Kind control) {
        return new UserValue(value, Message.of(Remedy.of(control)), false, Path.of(""));
    }

    public UserValue withValue(String other) {
        return new UserValue(other, place, optional, folder);
    }

    /** The value as a file name. */
    public Path path() {
        try {
            return folder.resolve(value);
        } catch (InvalidPathException e) {
            throw error("'" + value + "' is not a file name.");
        }
    }

    /** A file, and the names after it that choose a part of it. */
    public record InFile(Path file, List<String> names) {}

    /** The value as FILE or FILE:NAME. Only the file is made into a path, since Windows allows no colon in one. */
    public InFile inFile() {
        int colon = colonAfterFile();
        return colon < 0
                ? new InFile(path(), List.of())
                : new InFile(
                        withValue(value.substring(0, colon)).path(),
                        List.of(value.substring(colon + 1).split(":", -1)));
    }

    /** The existing file that it names, perhaps with a part of it. */
    public Optional<Path> existingFile() {
        int colon = colonAfterFile();
        return Optional.of(colon < 0 ? this : withValue(value.substring(0, colon)))
                .filter(UserValue::isExistingFile)
                .map(UserValue::path);
    }

    /** -1 if there is none. That of a drive letter follows no file. */
    private int colonAfterFile() {
        return isExistingFile()
                ? -1
                : IntStream.range(1, value.length())
                        .filter(i -> value.charAt(i) == ':')
                        .filter(i -> withValue(value.substring(0, i)).isExistingFile()
                                || withValue(value.substring(0, i)).hasFileEnding())
                        .findFirst()
                        .orElse(-1);
    }

    /** The cause is made of the parts of a {@link Message}. */
    public InputException error(Object... cause) {
        return new InputException(Message.of(place, place.equals(NOWHERE) ? "" : ": ", Message.of(cause)));
    }

    /** Whether it has the form STEP.OUTPUT. A dotted name is a file only if it has a data file's ending. */
    public boolean namesOutput() {
        return value.matches("[A-Za-z][\\w-]*\\.[a-z][\\w-]*") && !hasFileEnding();
    }

    public boolean hasFileEnding() {
        return value.matches("(?i).*\\.(se?gy|seg|su|zgy|cbvs|vds|csv|txt|dat|las|tsv|xlsx|asc)");
    }

    /** Unlike {@link #path}, this takes any text, since a curve's name need not be a legal file name. */
    public boolean isExistingFile() {
        File file = new File(value);
        return (file.isAbsolute() ? file : new File(folder.toAbsolutePath().toFile(), value)).isFile();
    }
}
