package org.clathra.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.formats.OutputFiles;
import org.clathra.formats.print.OptionWords;
import org.clathra.host.Host;
import org.clathra.host.Job;
import org.clathra.host.Journal;
import org.clathra.host.LogReader;
import org.clathra.host.Setting;
import org.clathra.host.TraceJob;
import org.clathra.host.WorkflowFile;
import org.clathra.opendtect.Dictionary;
import org.clathra.opendtect.Exchange;
import org.clathra.opendtect.Script;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes the script for OpendTect. The script calls this command again, with --serve and OpendTect's own arguments. */
@Command(
        description = "Write a script that runs a calculator or a workflow inside OpendTect.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = {"", "--in PORT=input makes a port an input; --in PORT=NUMBER fixes it."})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class OpendtectCommand implements Callable<Integer> {
    private final Host host;
    private final Console console;

    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "ID|WORKFLOW", description = "A calculator or a workflow.")
    private String id = "";

    @Parameters(index = "1..*", hidden = true)
    private List<String> fromHost = new ArrayList<>();

    @Mixin
    private JobOptions jobOptions = new JobOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "SCRIPT",
            required = true,
            order = 20,
            description = "The script to write.")
    private Path script;

    @Option(
            names = "--header",
            paramLabel = "BYTES",
            order = 21,
            description = "44 (default), or 40 for ExternalAttrib up to 7.0.6.")
    private int header = 44;

    @Option(names = "--domain", paramLabel = "KIND", order = 22, description = "The survey's: time (default) or depth.")
    private Domain domain = Domain.TIME;

    @Option(
            names = "--without",
            paramLabel = "PORT",
            split = ",",
            order = 19,
            description = "Optional ports for which you have no volume.")
    private List<String> without = new ArrayList<>();

    @Option(names = "--force", order = 23, description = "Replace an existing script.")
    private boolean force;

    @Option(names = "--serve", hidden = true)
    private boolean serve;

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
        Job job = jobOptions.job(WorkflowFile.find(id, journal), journal);
        check(job);
        LogReader tables = host.logReader(LogReader.withUsersFile(List.of()), journal);
        TraceJob described = host.openTraces(
                job, new TraceJob.Supply(domain, Set.copyOf(without), Optional.empty()), tables, journal);
        Dictionary dictionary = new Dictionary(described);
        if (!serve) {
            write(job, described, dictionary, journal);
        } else if (fromHost.equals(List.of("-g"))) {
            console.out().println(dictionary.describe());
        } else if (fromHost.size() == 2 && fromHost.get(0).equals("-c")) {
            if (header != 40 && !fromHost.get(1).contains("InputNames")) {
                journal.warn(
                        "This looks like an ExternalAttrib before 7.0.5. If the run hangs, write the script with --header 40.");
            }
            new Exchange(System.in, new FileOutputStream(FileDescriptor.out), journal)
                    .serve(
                            header,
                            described,
                            actual -> {
                                dictionary.apply(fromHost.get(1), job);
                                return host.openTraces(
                                        job,
                                        new TraceJob.Supply(
                                                actual, Set.copyOf(without), Optional.of(described.inputs())),
                                        tables,
                                        journal);
                            },
                            job.depthUnit().orElse(DepthUnit.METRE),
                            () -> Dictionary.zStep(fromHost.get(1)));
        } else {
            throw new InputException(
                    "this script is for OpendTect, which calls it with -g, or with -c and its settings.");
        }
        return 0;
    }

    private void check(Job job) {
        if (header != 40 && header != 44) {
            throw new InputException("--header takes 40 or 44, not " + header + ".");
        }
        if (job.workflow().steps().stream().anyMatch(step -> step.use().value().startsWith("edit-"))) {
            throw new InputException(
                    "an edit works on a well's logs, and OpendTect supplies traces. Edit the well with 'clathra run'.");
        }
        if ((!serve && !fromHost.isEmpty())
                || job.readsVolumes()
                || job.range().isPresent()
                || job.reference().isPresent()
                || !job.badHole().equals(Job.HoleLimits.NONE)) {
            throw new InputException(
                    "OpendTect supplies the data and their range. Name no log or volume, and give no --range, --compare or limit on the hole.");
        }
    }

    private void write(Job job, TraceJob described, Dictionary dictionary, Journal journal) {
        if (described.inputs().isEmpty()) {
            throw new InputException("OpendTect needs at least one input. Give --in PORT=input.");
        }
        try (OutputFiles files = new OutputFiles(
                Stream.of(
                                job.namedFiles(),
                                jobOptions.files(),
                                List.of(Setting.of(id).path()))
                        .flatMap(List::stream)
                        .toList(),
                force)) {
            files.write(script, out -> out.write(Script.text(ScriptArguments.arguments(command))));
            files.commit();
        }
        String path = script.toAbsolutePath().normalize().toString();
        if (!path.matches("[!-~]+")) {
            journal.warn(
                    "OpendTect cannot run a file whose path holds a space or a letter beyond ASCII. Move the script.");
        }
        described.stages().stream()
                .filter(TraceJob.Stage::fits)
                .forEach(
                        stage -> journal.warn(
                                stage.id()
                                        + " sees one trace at a time there, and fits each alone. Give it its constants, with --params from a run's --summary."));
        console.out()
                .printf(
                        """
                Wrote %s. In OpendTect, with the ExternalAttrib plugin installed:
                  1. In Analysis > Attributes, choose External Attribute.
                  2. Set Interpreter to /bin/sh, and External File to %s
                  3. Choose a volume for each input, in the unit shown: %s.
                  4. Choose an output: %s.
                """,
                        script,
                        path,
                        String.join(", ", dictionary.inputLabels()),
                        String.join(", ", described.outputNames()));
    }
}
