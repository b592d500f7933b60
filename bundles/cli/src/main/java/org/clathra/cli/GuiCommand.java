package org.clathra.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.spi.ToolProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Opens the desktop, and returns when it is closed. */
@Command(description = "Open the desktop.")
final class GuiCommand implements Callable<Integer> {
    private final Services services;
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "Logs, volumes, workflows or a project.")
    private List<String> files = new ArrayList<>();

    GuiCommand(Services services, Console console) {
        this.services = services;
        this.console = console;
    }

    @Override
    public Integer call() {
        return services.named(ToolProvider.class, "gui")
                .run(console.out(), console.err(), files.toArray(String[]::new));
    }
}
