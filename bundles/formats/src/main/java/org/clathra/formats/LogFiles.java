package org.clathra.formats;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.clathra.api.Messages;
import org.clathra.formats.las.LasReader;
import org.clathra.formats.las.LasWriter;
import org.clathra.formats.table.CsvOutput;
import org.clathra.formats.table.DelimitedText;
import org.clathra.formats.table.Spreadsheet;
import org.clathra.formats.table.TableReader;
import org.clathra.formats.text.Origin;
import org.clathra.formats.text.TextLines;

/** Reads and writes well logs. A file's format is told from its contents, not from its name. */
public final class LogFiles {
    private LogFiles() {}

    /**
     * Reads LAS 1.2, 2.0 or 3.0, a table of text, or .xlsx.
     *
     * @throws InputException if it cannot be read without guessing
     */
    public static LogFile read(Path path, ReadOptions options, Messages messages) {
        return read(path.toString(), InputFiles.readAll(path), options, messages);
    }

    /** Reads a log that is already in memory; {@code name} is for messages. */
    public static LogFile read(String name, byte[] bytes, ReadOptions options, Messages messages) {
        Origin origin = new Origin(name, messages);
        if (Spreadsheet.recognises(bytes)) {
            return TableReader.read(Spreadsheet.open(bytes, options.table(), origin), options, origin);
        }
        TextLines lines = TextLines.decode(bytes, options.encoding(), origin);
        return LasReader.recognises(lines)
                ? LasReader.read(lines, options, origin)
                : TableReader.read(DelimitedText.open(lines, origin), options, origin);
    }

    /** Writes LAS 2.0. The first curve is the index. */
    public static void writeLas(LogFile log, Writer out) throws IOException {
        LasWriter.write(log, out);
    }

    /** Writes one header row of "NAME (unit)", then the rows, with an empty cell for a missing value. */
    public static void writeCsv(LogFile log, Writer out) throws IOException {
        CsvOutput.write(log, out);
    }
}
