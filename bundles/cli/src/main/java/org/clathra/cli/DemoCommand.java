package org.clathra.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.clathra.formats.LogFiles;
import org.clathra.formats.OutputFiles;
import org.clathra.host.Demo;
import org.clathra.host.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Makes synthetic data and runs the ordinary commands on them, showing each. */
@Command(description = "Generate synthetic data, run the calculators on them, and write reports.")
final class DemoCommand implements Callable<Integer> {
    /** Marks a folder as the demo's own, so that running it again may replace what is there. */
    private static final String README = "README-synthetic.txt";

    private final Host host;
    private final Console console;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder to write to (default: ${DEFAULT-VALUE}).")
    private Path folder = Path.of("clathra-demo");

    @Option(names = "--force", description = "Replace files of the same names in a folder that the demo did not make.")
    private boolean force;

    DemoCommand(Host host, Console console) {
        this.host = host;
        this.console = console;
    }

    @Override
    public Integer call() {
        boolean replace = force || Files.exists(folder.resolve(README));
        Path well = folder.resolve("synthetic-well.las");
        try (OutputFiles files = new OutputFiles(List.of(), replace)) {
            files.createFolder(folder);
            files.write(well, out -> LogFiles.writeLas(Demo.well(), out));
            files.write(
                    folder.resolve(README),
                    out -> out.write("'clathra demo' made this folder, and replaces its files when run again.\n"
                            + "All of the data are synthetic: no real well or survey was measured.\n"));
            files.commit();
        }
        console.out().println("Made a synthetic well: " + well);
        Path report = folder.resolve("well-report.html");
        int status = run(
                replace,
                "run",
                "hydrate-joint",
                well.toString(),
                "--compare",
                Demo.TRUE_SATURATION,
                "-o",
                folder.resolve("well-saturation.las").toString(),
                "--report",
                report.toString());
        if (status == 0) {
            console.out().println("\nOpen " + report + " in a browser.");
        }
        return status;
    }

    private int run(boolean replace, String... arguments) {
        console.out().println("\n$ clathra " + String.join(" ", arguments));
        console.out().flush();
        String[] all = Stream.concat(Stream.of(arguments), replace ? Stream.of("--force") : Stream.empty())
                .toArray(String[]::new);
        return new ClathraTool(host).run(console.out(), console.err(), all);
    }
}
