package org.clathra.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.clathra.host.TextTable;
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
        List<List<String>> rows = new ArrayList<>();
        for (Object row : (List<?>) services.named(Supplier.class, "plugins").get()) {
            List<String> cells = ((List<?>) row).stream().map(String::valueOf).toList();
            if (all || !cells.get(1).equals("built in")) {
                rows.add(List.of(cells.get(1), cells.get(0), cells.get(2)));
            }
        }
        console.out().print(TextTable.format("", rows));
    }
}
