package org.clathra.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clathra.api.InputException;
import org.clathra.formats.LogFile;
import org.clathra.formats.OutputFiles;
import org.clathra.host.Host;
import org.clathra.host.Journal;
import org.clathra.host.Well;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Merges the files of a well and writes them as one. */
@Command(
        description = "Merge the logs of one well, and write them as LAS 2.0 or CSV.",
        abbreviateSynopsis = true,
        sortOptions = false)
final class ConvertCommand implements Runnable {
    private final Host host;
    private final Console console;

    @Parameters(paramLabel = "LOG", arity = "1..*", description = "The files of one well.")
    private List<Path> logs = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            order = 1,
            description = "A .las or .csv file, or - for CSV on stdout.")
    private Path output = Path.of("-");

    @Option(names = "--force", order = 2, description = "Replace an existing file.")
    private boolean force;

    @Option(
            names = "--depth-unit",
            paramLabel = "UNIT",
            order = 3,
            description = "m or ft for the output; default: the first file's.")
    private @Nullable String depthUnit;

    @Option(
            names = "--in",
            paramLabel = "depth=COLUMN",
            order = 4,
            description = "The depth column, where its name does not show it.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = "--unit",
            paramLabel = "depth=UNIT",
            order = 5,
            description = "Its unit, where the file lacks it or has it wrong.")
    private List<String> units = new ArrayList<>();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    ConvertCommand(Host host, Console console) {
        this.host = host;
        this.console = console;
    }

    @Override
    public void run() {
        LogTarget target = LogTarget.of(output, host);
        Journal journal = console.journal();
        try (OutputFiles files = new OutputFiles(logs, force)) {
            target.reserve(files);
            Well well = reading.reader(host, journal)
                    .depth(ofDepth("--in", inputs), ofDepth("--unit", units))
                    .read(logs, journal);
            LogFile log =
                    well.toLogFile(depthUnit == null ? well.depthUnit() : Arguments.depthUnit(depthUnit), journal);
            target.write(log, files, console);
            files.commit();
            if (!target.isStdout()) {
                console.say("Wrote " + output + ": " + log.rows() + " rows of "
                        + log.curves().size() + " curves.");
            }
        }
    }

    private static @Nullable String ofDepth(String option, List<String> assignments) {
        Map<String, String> values = new HashMap<>();
        Arguments.assignments(option, assignments, (name, value) -> {
            if (!name.equalsIgnoreCase("depth")) {
                throw new InputException("convert keeps each curve as it is, so " + option + " takes only depth=...");
            }
            values.put("depth", value);
        });
        return values.get("depth");
    }
}
