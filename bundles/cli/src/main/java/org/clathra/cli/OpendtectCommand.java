package org.clathra.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.clathra.api.Description;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Port;
import org.clathra.formats.print.OptionWords;
import org.clathra.host.Host;
import org.clathra.host.Job;
import org.clathra.host.Journal;
import org.clathra.host.LogReader;
import org.clathra.host.Setting;
import org.clathra.host.WorkflowFile;
import org.clathra.opendtect.Attribute;
import org.clathra.opendtect.Exchange;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes scripts for OpendTect. A script calls this command again, with --serve and OpendTect's own arguments. */
@Command(
        description = "Write scripts that run calculators and workflows inside OpendTect.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = {"", "--in PORT=input makes a port an input; --in PORT=NUMBER fixes it."})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class OpendtectCommand implements Callable<Integer> {
    /** These suit every calculator, so they are all that goes with --all. */
    private static final Set<String> WITH_ALL = Set.of(
            "--all",
            "--output",
            "--header",
            "--domain",
            "--depth-unit",
            "--without",
            "--python",
            "--force",
            "--plugins");

    private final Host host;
    private final Console console;

    @Spec
    private CommandSpec command;

    @Parameters(index = "0", arity = "0..1", paramLabel = "ID|WORKFLOW", description = "A calculator or a workflow.")
    private String id = "";

    @Parameters(index = "1..*", hidden = true)
    private List<String> fromHost = new ArrayList<>();

    @Mixin
    private JobOptions jobOptions = new JobOptions();

    @Option(
            names = "--all",
            order = 0,
            description =
                    "Every calculator and built-in workflow that can run there, with attribute sets that list them.")
    private boolean all;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "SCRIPT|DIR",
            required = true,
            order = 20,
            description = "The script to write: NAME.py, or NAME.sh for /bin/sh. With --all, a folder.")
    private Path script;

    @Option(
            names = "--header",
            paramLabel = "BYTES",
            order = 21,
            description = "40 for ExternalAttrib up to 7.0.6, or 44; default: found from the stream.")
    private @Nullable Integer header;

    @Option(
            names = "--domain",
            paramLabel = "KIND",
            order = 22,
            description = "time (default) or depth: a script runs in both, but needs fewer inputs in depth.")
    private Domain domain = Domain.TIME;

    @Option(
            names = "--without",
            paramLabel = "PORT",
            split = ",",
            order = 19,
            description = "Optional ports for which you have no volume.")
    private List<String> without = new ArrayList<>();

    @Option(
            names = "--python",
            paramLabel = "FILE",
            order = 22,
            description = "The interpreter that the attribute sets name; default: the system's.")
    private @Nullable String python;

    @Option(names = "--force", order = 23, description = "Replace existing scripts.")
    private boolean force;

    @Option(names = "--serve", hidden = true)
    private boolean serve;

    /** Where a script cannot become Java, it starts Java and gives its own process number. */
    @Option(names = "--parent", hidden = true)
    private @Nullable Long parent;

    OpendtectCommand(Host host, Console console) {
        this.host = host;
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        // OpendTect logs every line of stderr as an error.
        Journal journal = new Journal(
                entry -> {
                    if (entry.warning()) {
                        console.say("warning: " + entry.text());
                    }
                },
                OptionWords::of);
        checkOptions();
        if (serve) {
            serve(journal);
        } else if (all) {
            Map<String, String> titles = new LinkedHashMap<>();
            Descriptions.inMenuOrder(host.calculators())
                    .forEach(calculator -> titles.put(calculator.id(), calculator.title()));
            WorkflowFile.shipped(journal).forEach(workflow -> titles.put(workflow.name(), workflow.title()));
            scripts(List.of(), journal)
                    .writeAll(titles, this::forAll, script, python != null ? python : pythonOnPath());
        } else {
            Job job = job(id, journal);
            scripts(
                            Stream.of(
                                            job.namedFiles(),
                                            jobOptions.files(),
                                            List.of(Setting.of(id).path()))
                                    .flatMap(List::stream)
                                    .toList(),
                            journal)
                    .write(attribute(job, journal), script);
        }
        return 0;
    }

    private OpendtectScripts scripts(List<Path> inputs, Journal journal) {
        return new OpendtectScripts(ScriptArguments.arguments(command), inputs, force, console, journal);
    }

    private void checkOptions() {
        if (header != null && header != 40 && header != 44) {
            throw new InputException("--header takes 40 or 44, not " + header + ".");
        }
        if (all != id.isEmpty()) {
            throw new InputException("name one calculator or workflow, or give --all.");
        }
        command.commandLine().getParseResult().matchedOptions().stream()
                .map(OptionSpec::longestName)
                .filter(option -> all && !WITH_ALL.contains(option))
                .findFirst()
                .ifPresent(option -> {
                    throw new InputException(
                            option + " suits only one calculator. Write that one's script by itself, without --all.");
                });
    }

    private void serve(Journal journal) throws IOException {
        if (parent != null) {
            ProcessHandle.of(parent).ifPresent(OpendtectCommand::endWith);
        }
        if (fromHost.equals(List.of("-g"))) {
            // Scripts of earlier releases ask, and some hosts refuse one that writes to stderr.
            console.out()
                    .println(attribute(job(id, Journal.silent()), Journal.silent())
                            .dictionary()
                            .describe());
        } else if (fromHost.size() == 2 && fromHost.get(0).equals("-c")) {
            new Exchange(System.in, new FileOutputStream(FileDescriptor.out), journal)
                    .serve(
                            header == null ? OptionalInt.empty() : OptionalInt.of(header),
                            () -> attribute(job(id, journal), journal),
                            fromHost.get(1));
        } else {
            throw new InputException(
                    "this script is for OpendTect, which calls it with -g, or with -c and its settings.");
        }
    }

    private static void endWith(ProcessHandle script) {
        Thread watcher = new Thread(() -> {
            script.onExit().join();
            Runtime.getRuntime().halt(1);
        });
        watcher.setDaemon(true);
        watcher.start();
    }

    private Job job(String name, Journal journal) {
        Job job = jobOptions.job(WorkflowFile.find(name, journal), journal);
        if (calculators(job).anyMatch(calculator -> calculator.id().startsWith("edit-"))) {
            throw new InputException(
                    "an edit works on a well's logs, and OpendTect supplies traces. Edit the well with 'clathra run'.");
        }
        if (calculators(job).anyMatch(calculator -> calculator.menu().equals(List.of("Surfaces")))) {
            throw new InputException(
                    "it makes a surface, and an attribute is a volume. Write the surface with 'clathra run' and --map FILE, which OpendTect imports as a horizon.");
        }
        if ((!serve && !fromHost.isEmpty())
                || job.readsVolumes()
                || job.range().isPresent()
                || job.reference().isPresent()
                || !job.badHole().equals(Job.HoleLimits.NONE)) {
            throw new InputException(
                    "OpendTect supplies the data and their range. Name no log or volume, and give no --range, --compare or limit on the hole.");
        }
        return job;
    }

    private Stream<Description> calculators(Job job) {
        return job.workflow().steps().stream()
                .flatMap(step -> host.find(step.use().value()).stream());
    }

    private Attribute attribute(Job job, Journal journal) {
        LogReader tables = host.logReader(LogReader.withUsersFile(List.of()), journal);
        // What is doubtful in a plan that only chooses the inputs is said again when it is computed.
        return new Attribute(
                job,
                domain,
                Set.copyOf(without),
                supply -> host.openTraces(
                        job, supply, tables, serve && supply.inputs().isEmpty() ? Journal.silent() : journal));
    }

    /** A user may offer a well's logs as volumes to one script, but no script asks for that unbidden. */
    private Attribute forAll(String name) {
        Job job = job(name, Journal.silent());
        if (calculators(job)
                .flatMap(calculator -> calculator.ports().stream())
                .anyMatch(port -> port.name().startsWith("well_") && port.need() == Port.Need.REQUIRED)) {
            throw new InputException(
                    "it must be tied to a well, and OpendTect sends none. Use 'clathra run', and import its volumes.");
        }
        return attribute(job, Journal.silent());
    }

    /** The system's own comes first, as others often need an environment that OpendTect does not pass on. Failing all, a variable that ExternalAttrib looks up. */
    private static String pythonOnPath() {
        String folders = "/usr/bin" + File.pathSeparator + System.getenv().getOrDefault("PATH", "");
        return Stream.of("python3", "python.exe")
                .flatMap(
                        name -> Stream.of(folders.split(File.pathSeparator, -1)).map(folder -> new File(folder, name)))
                .filter(file -> file.isAbsolute()
                        && file.canExecute()
                        && !file.getPath().contains(" "))
                .map(File::getPath)
                .findFirst()
                .orElse("%EX_PYTHON%");
    }
}
