package org.clathra.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.clathra.api.Messages;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A format of well logs: a service that a plugin registers, as it does a calculator. It holds no state. It gives the curves
 * as the file has them; the host finds the depth, sorts the rows and converts the units.
 */
@ConsumerType
public interface LogFormat {
    /** A short name in lower case, such as "las". */
    String id();

    /** Of the formats that recognise a file, the highest reads it. Those that come with Clathra are below 0. */
    default int priority() {
        return 0;
    }

    /** Whether a file is in this format. Go by its bytes, as names mislead, and do not change them. */
    boolean recognises(String name, byte[] bytes, ReadOptions options);

    /**
     * Reads a file that was recognised.
     *
     * @throws InputException with the place, the cause and the fix, if it cannot be read without guessing
     */
    LogFile read(String name, byte[] bytes, ReadOptions options, Messages messages);

    /** The ending, in lower case and without the dot, of the files that it writes; empty if it only reads. */
    default Optional<String> writtenExtension() {
        return Optional.empty();
    }

    /** Writes a log whose first curve is the index. Called only if there is a {@link #writtenExtension}. */
    default void write(LogFile log, Writer out) throws IOException {
        throw new UnsupportedOperationException(id() + " is only read");
    }
}
