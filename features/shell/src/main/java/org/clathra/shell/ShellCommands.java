package org.clathra.shell;

import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command line's commands in Karaf's console, which finds a service's methods by these properties. */
@Component(
        service = ShellCommands.class,
        property = {
            "osgi.command.scope=clathra",
            "osgi.command.function=list",
            "osgi.command.function=describe",
            "osgi.command.function=run"
        })
public final class ShellCommands {
    private final ToolProvider clathra;

    @Activate
    public ShellCommands(@Reference(target = "(name=clathra)") ToolProvider clathra) {
        this.clathra = clathra;
    }

    public void list(String... arguments) {
        call("list", arguments);
    }

    public void describe(String... arguments) {
        call("describe", arguments);
    }

    public void run(String... arguments) {
        call("run", arguments);
    }

    /** The console gives each session its own System.out, and knows of a failure only by an exception. */
    private void call(String command, String... arguments) {
        int status = clathra.run(
                System.out,
                System.err,
                Stream.concat(Stream.of(command), Stream.of(arguments)).toArray(String[]::new));
        if (status != 0) {
            throw new IllegalArgumentException("clathra:" + command + " ended with status " + status);
        }
    }
}
