package org.clathra.cli.opendtect;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.clathra.host.Shell;

/** The file that a user picks in OpendTect, which runs it with an empty environment and kills only its direct child. */
public final class Script {
    private Script() {}

    public static String text(List<String> arguments) {
        Path home = Path.of(System.getProperty("clathra.home", "")).toAbsolutePath();
        Path current = home.resolveSibling("current");
        // A checkout replaces its builds, and names the newest in that file.
        String launcher = Files.isRegularFile(current)
                ? Shell.quote(home.getParent() + "/") + "\"$(cat " + Shell.quote(current.toString()) + ")\"/bin/clathra"
                : Shell.quote(home.resolve("bin/clathra").toString());
        StringBuilder text =
                new StringBuilder("#!/bin/sh\n# Written by 'clathra opendtect', for OpendTect's External Attribute.\n");
        text.append("export JAVA_HOME=")
                .append(Shell.quote(System.getProperty("java.home")))
                .append('\n');
        for (String name : List.of("HOME", "CLATHRA_USER_DIR", "JAVA_OPTS")) {
            Optional.ofNullable(System.getenv(name))
                    .ifPresent(value -> text.append("export ")
                            .append(name)
                            .append('=')
                            .append(Shell.quote(value))
                            .append('\n'));
        }
        return text + "exec /bin/sh " + launcher + " "
                + arguments.stream().map(Shell::quote).collect(Collectors.joining(" ")) + " --serve -- \"$@\"\n";
    }
}
