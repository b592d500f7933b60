package org.clathra.formats;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import org.clathra.api.InputException;
import org.clathra.api.Messages;

/** Reads and writes well logs. A file's format is told from its contents, not from its name. */
public final class LogFiles {
    /** What this class's own loader can see: in OSGi the built-in formats, and elsewhere those of plugins as well. */
    private static final List<LogFormat> VISIBLE =
            ServiceLoader.load(LogFormat.class, LogFormat.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private LogFiles() {}

    /** The formats that are used where none are given: LAS 1.2, 2.0 and 3.0, tables of text, and .xlsx. */
    public static List<LogFormat> formats() {
        return VISIBLE;
    }

    /**
     * Reads a log in one of the {@link #formats}.
     *
     * @throws InputException if it cannot be read without guessing
     */
    public static LogFile read(Path path, ReadOptions options, Messages messages) {
        return read(path, VISIBLE, options, messages);
    }

    /** Reads a log in one of these formats. */
    public static LogFile read(Path path, List<LogFormat> formats, ReadOptions options, Messages messages) {
        return read(path.toString(), InputFiles.readAll(path), formats, options, messages);
    }

    /** Reads a log that is already in memory; {@code name} is for messages. */
    public static LogFile read(String name, byte[] bytes, ReadOptions options, Messages messages) {
        return read(name, bytes, VISIBLE, options, messages);
    }

    private static LogFile read(
            String name, byte[] bytes, List<LogFormat> formats, ReadOptions options, Messages messages) {
        return readAs(formatOf(name, bytes, formats, options, messages), name, bytes, options, messages);
    }

    /**
     * The one of these formats that reads a file.
     *
     * @throws InputException if none recognises it
     */
    public static LogFormat formatOf(
            String name, byte[] bytes, List<LogFormat> formats, ReadOptions options, Messages messages) {
        for (LogFormat format : formats.stream()
                .sorted(Comparator.comparingInt(LogFormat::priority).reversed())
                .toList()) {
            if (recognises(format, name, bytes, options, messages)) {
                return format;
            }
        }
        throw new InputException(name + " is in none of the installed formats. Export it as LAS or CSV.");
    }

    /** Every format is asked about every file, so a faulty plugin must not keep the others from reading. */
    private static boolean recognises(
            LogFormat format, String name, byte[] bytes, ReadOptions options, Messages messages) {
        try {
            return format.recognises(name, bytes, options);
        } catch (RuntimeException | LinkageError e) {
            messages.warn("The format " + format.id() + " failed on " + name + ", and is passed over: " + e);
            return false;
        }
    }

    private static LogFormat builtIn(String id) {
        return VISIBLE.stream()
                .filter(format -> format.id().equals(id) && format.priority() < 0)
                .findFirst()
                .orElseThrow();
    }

    /** Writes LAS 2.0. The first curve is the index. */
    public static void writeLas(LogFile log, Writer out) throws IOException {
        builtIn("las").write(log, out);
    }

    /** Writes one header row of "NAME (unit)", then the rows, with an empty cell for a missing value. */
    public static void writeCsv(LogFile log, Writer out) throws IOException {
        builtIn("table").write(log, out);
    }

    /** Reads a log in this format. A plugin's is held to the same rules for missing values as any other. */
    public static LogFile readAs(LogFormat format, String name, byte[] bytes, ReadOptions options, Messages messages) {
        if (format.priority() < 0) {
            return format.read(name, bytes, options, messages);
        }
        messages.note(name + " is read in the format " + format.id() + ".");
        LogFile log = format.read(name, bytes, options, messages);
        if (log == null) {
            throw new InputException(name + ": the format " + format.id() + " gave no log. Tell the plugin's author.");
        }
        return log.withoutNullValues(options, messages);
    }
}
