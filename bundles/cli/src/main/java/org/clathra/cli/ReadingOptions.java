package org.clathra.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.clathra.api.Bounds;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.formats.ReadOptions;
import org.clathra.host.Host;
import org.clathra.host.LogReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a log file leaves open. */
final class ReadingOptions {
    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            order = 50,
            description = "point or comma, where a table's 2,200 could be either.")
    private @Nullable String decimal;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 51,
            description = "The code page of text that is not Unicode, such as windows-1251.")
    private @Nullable String encoding;

    @Option(
            names = "--table",
            paramLabel = "N",
            order = 52,
            description = "The sheet or LAS data section to read, by number or name.")
    private @Nullable String table;

    @Option(
            names = "--null",
            paramLabel = "VALUE",
            order = 53,
            description = "A number that means 'missing' in the inputs, and in SEG-Y output (default -999.25).")
    private @Nullable String missing;

    @Option(
            names = "--names",
            paramLabel = "FILE",
            order = 54,
            description = "More curve names and units; see docs/logs.md.")
    private List<Path> names = new ArrayList<>();

    LogReader reader(Host host, Messages messages) {
        return host.logReader(LogReader.withUsersFile(names), messages)
                .settle(charset(), decimalMark(), table, missingValue());
    }

    /** For a table that is no log, to which the choice of a sheet does not apply. */
    ReadOptions ofSideTable() {
        return new ReadOptions(charset(), decimalMark(), null, missingValue(), unit -> false);
    }

    /** What the user has settled, as text. */
    String settled() {
        return Arrays.asList(decimal, encoding, table, missing).toString();
    }

    List<Path> files() {
        return names;
    }

    /** NaN if none was given. */
    double missingValue() {
        return missing == null ? Double.NaN : Arguments.number("--null", missing, Bounds.ANY);
    }

    private @Nullable Character decimalMark() {
        if (decimal == null) {
            return null;
        }
        return switch (decimal.toLowerCase(Locale.ROOT)) {
            case "point", "dot", "." -> '.';
            case "comma", "," -> ',';
            default -> throw new InputException("--decimal takes point or comma, not '" + decimal + "'.");
        };
    }

    private @Nullable Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "--encoding: '" + encoding + "' is unknown. Try windows-1251, cp437 or shift_jis.", e);
        }
    }
}
