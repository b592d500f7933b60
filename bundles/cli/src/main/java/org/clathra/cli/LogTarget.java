package org.clathra.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Set;
import org.clathra.api.InputException;
import org.clathra.formats.InputFiles;
import org.clathra.formats.LogFile;
import org.clathra.formats.LogFiles;
import org.clathra.formats.OutputFiles;

/** Where a log goes: a LAS file, a CSV file, or CSV on stdout. */
record LogTarget(Path path) {
    LogTarget {
        if (!isStdout(path) && !Set.of("las", "csv").contains(InputFiles.extension(path))) {
            throw new InputException("-o " + path + ": a log is written as .las or .csv, or as - for CSV on stdout.");
        }
    }

    private static boolean isStdout(Path path) {
        return path.toString().equals("-");
    }

    boolean isStdout() {
        return isStdout(path);
    }

    void reserve(OutputFiles files) {
        if (!isStdout()) {
            files.reserve(path);
        }
    }

    void write(LogFile log, OutputFiles files, Console console) {
        if (isStdout()) {
            try {
                LogFiles.writeCsv(log, console.out());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        } else if (InputFiles.extension(path).equals("las")) {
            files.write(path, out -> LogFiles.writeLas(log, out));
        } else {
            files.write(path, out -> LogFiles.writeCsv(log, out));
        }
    }
}
