package org.clathra.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.clathra.api.InputException;
import org.clathra.formats.InputFiles;
import org.clathra.formats.LogFile;
import org.clathra.formats.LogFormat;
import org.clathra.formats.OutputFiles;
import org.clathra.host.Host;

/** Where a log goes: a file in the format that its ending names, or CSV on stdout. */
record LogTarget(Path path, LogFormat format) {
    private static final Path STDOUT = Path.of("-");

    static LogTarget of(Path path, Host host) {
        String ending = path.equals(STDOUT) ? "csv" : InputFiles.extension(path);
        // Sorted so that no plugin takes over .las or .csv.
        List<LogFormat> formats = host.logFormats().stream()
                .sorted(Comparator.comparingInt(LogFormat::priority))
                .toList();
        return new LogTarget(
                path,
                formats.stream()
                        .filter(format -> format.writtenExtension().equals(Optional.of(ending)))
                        .findFirst()
                        .orElseThrow(() -> new InputException("-o " + path + ": a log is written as "
                                + formats.stream()
                                        .flatMap(format -> format.writtenExtension().stream())
                                        .sorted(Comparator.reverseOrder())
                                        .map(known -> "." + known)
                                        .collect(Collectors.joining(" or "))
                                + ", or as - for CSV on stdout.")));
    }

    boolean isStdout() {
        return path.equals(STDOUT);
    }

    void reserve(OutputFiles files) {
        if (!isStdout()) {
            files.reserve(path);
        }
    }

    void write(LogFile log, OutputFiles files, Console console) {
        if (!isStdout()) {
            files.write(path, out -> format.write(log, out));
            return;
        }
        try {
            format.write(log, console.out());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
