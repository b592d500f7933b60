package org.clathra.host;

import java.nio.file.Path;
import java.util.Optional;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Numbers;
import org.clathra.host.job.UserValue;

/**
 * A piece of text that the user gave, and where.
 *
 * @param place such as "flow.yaml, line 7"; empty where the text itself is place enough
 * @param optional whether a run that has no use for it may skip it, as with fitted values from another calculator
 * @param folder what a relative file name in it starts from
 */
public record Setting(String value, String place, boolean optional, Path folder) {
    public Setting(String value, String place, boolean optional) {
        this(value, place, optional, Path.of(""));
    }

    public static Setting of(String value) {
        return new Setting(value, "", false);
    }

    public Setting withValue(String other) {
        return new Setting(other, place, optional, folder);
    }

    /** The value as a file name. */
    public Path path() {
        return inside().path();
    }

    public InputException error(String cause) {
        return inside().error(cause);
    }

    /** Whether it has a data file's ending, or names a file that exists. For a port, STEP.OUTPUT is never a file. */
    public boolean namesFile(boolean forPort) {
        UserValue text = inside();
        return !(forPort && text.namesOutput())
                && (text.hasFileEnding()
                        || (value.contains(".") && Numbers.parse(value).isEmpty() && text.isExistingFile()));
    }

    UserValue inside() {
        return new UserValue(value, Message.of(place), optional, folder);
    }

    /** The existing file that it names as FILE or FILE:NAME. Unlike {@link #path}, this takes any text. */
    public Optional<Path> existingFile() {
        return inside().existingFile();
    }
}
