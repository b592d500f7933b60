package org.clathra.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.clathra.formats.print.TerminalText;
import org.clathra.launcher.spi.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Shows what the launcher made of each jar in the plugin folders. */
@Command(description = "Show the plugin folders, each plugin's state, and why one did not start.")
final class PluginsCommand implements Runnable {
    private final Services services;
    private final Console console;

    @Option(names = "--all", description = "Also show the bundles of Clathra itself.")
    private boolean all;

    @Option(names = "--api", description = "Print the path of the jar to compile a plugin against.")
    private boolean api;

    PluginsCommand(Services services, Console console) {
        this.services = services;
        this.console = console;
    }

    @Override
    public void run() {
        if (api) {
            console.out().println(Path.of(System.getProperty("clathra.home", ""), "bundles", "clathra-api.jar"));
            return;
        }
        services.requireLauncher("plugins");
        List<List<String>> rows = new ArrayList<>();
        for (Plugins.Entry entry : services.find(Plugins.class, "plugins").scan()) {
            if (all || entry.state() != Plugins.State.BUILT_IN) {
                rows.add(List.of(entry.state().words(), entry.name(), entry.remark()));
            }
        }
        console.out().print(TerminalText.format("", rows));
    }
}
