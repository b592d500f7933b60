package org.clathra.cli;

import java.nio.file.Path;
import java.util.List;
import org.clathra.api.InputException;
import org.clathra.host.Host;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The options that every command takes. */
@Command(
        name = "clathra",
        description = "Gas hydrate saturation, and how sure it is, from well logs and seismic volumes.",
        synopsisSubcommandLabel = "COMMAND",
        abbreviateSynopsis = true,
        versionProvider = MainCommand.class,
        footer = {"", "Start with 'clathra demo'. 'clathra COMMAND --help' describes a command."})
@SuppressWarnings({"NullAway.Init", "UnusedVariable"}) // picocli sets and reads the fields
final class MainCommand implements Runnable, CommandLine.IVersionProvider {
    @Spec
    private CommandLine.Model.CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    private boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    private boolean version;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of an error.")
    private boolean debug;

    /** The launcher acts on this before any command runs. It is declared here for the help and the parser. */
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "A folder of more bundles to install.")
    private List<Path> plugins;

    @Override
    public void run() {
        spec.commandLine().usage(spec.commandLine().getErr());
        throw new InputException("name a command.");
    }

    @Override
    public String[] getVersion() {
        return new String[] {"clathra " + Host.version()};
    }
}
