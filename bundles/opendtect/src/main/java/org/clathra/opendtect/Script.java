package org.clathra.opendtect;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.clathra.formats.print.ShellWords;

/** The file that a user picks in OpendTect, which runs it with an empty environment and kills only its direct child. */
public final class Script {
    private Script() {}

    public static String text(List<String> arguments) {
        Path home = Path.of(System.getProperty("clathra.home", "")).toAbsolutePath();
        Path current = home.resolveSibling("current");
        // A checkout replaces its builds, and names the newest in that file.
        String launcher = Files.isRegularFile(current)
                ? ShellWords.quote(home.getParent() + "/") + "\"$(cat " + ShellWords.quote(current.toString())
                        + ")\"/bin/clathra"
                : ShellWords.quote(home.resolve("bin/clathra").toString());
        StringBuilder text =
                new StringBuilder("#!/bin/sh\n# Written by 'clathra opendtect', for OpendTect's External Attribute.\n");
        text.append("export JAVA_HOME=")
                .append(ShellWords.quote(System.getProperty("java.home")))
                .append('\n');
        for (String name : List.of("HOME", "CLATHRA_USER_DIR", "JAVA_OPTS")) {
            Optional.ofNullable(System.getenv(name))
                    .ifPresent(value -> text.append("export ")
                            .append(name)
                            .append('=')
                            .append(ShellWords.quote(value))
                            .append('\n'));
        }
        return text + "exec /bin/sh " + launcher + " "
                + arguments.stream().map(ShellWords::quote).collect(Collectors.joining(" ")) + " --serve -- \"$@\"\n";
    }
}
