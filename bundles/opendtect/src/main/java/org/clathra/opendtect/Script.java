package org.clathra.opendtect;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clathra.formats.print.ShellWords;

/**
 * The file that a user picks in OpendTect, which runs it with an empty environment and kills only its direct child. It answers {@code -g} by itself,
 * as the host asks that for every dialog and every computation.
 *
 * @param arguments of the command that serves it
 * @param description the answer to {@code -g}
 */
public record Script(List<String> arguments, String description) {
    private static final Pattern BLANK = Pattern.compile("\"@(\\w+)@\"");

    /** Only a name that ends in .py gets Python, so that commands for a shell script keep working. */
    public static boolean isPython(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".py");
    }

    private static Path home() {
        return Path.of(System.getProperty("clathra.home", "")).toAbsolutePath();
    }

    /** A checkout replaces its builds, and names the newest in this file. */
    private static Optional<Path> newestBuild() {
        return Optional.of(home().resolveSibling("current")).filter(Files::isRegularFile);
    }

    private static Map<String, String> environment() {
        Map<String, String> kept = new LinkedHashMap<>(Map.of("JAVA_HOME", System.getProperty("java.home")));
        for (String name : List.of("HOME", "CLATHRA_USER_DIR", "JAVA_OPTS")) {
            Optional.ofNullable(System.getenv(name)).ifPresent(value -> kept.put(name, value));
        }
        return kept;
    }

    public String inShell() {
        String launcher = newestBuild()
                .map(current -> ShellWords.quote(home().getParent() + "/") + "\"$(cat "
                        + ShellWords.quote(current.toString()) + ")\"/bin/clathra")
                .orElse(ShellWords.quote(home().resolve("bin/clathra").toString()));
        StringBuilder text =
                new StringBuilder("#!/bin/sh\n# Written by 'clathra opendtect', for OpendTect's External Attribute.\n");
        text.append("if [ \"${1:-}\" = -g ]; then\n  printf '%s\\n' ")
                .append(ShellWords.quote(description))
                .append("\n  exit 0\nfi\n");
        environment()
                .forEach((name, value) -> text.append("export ")
                        .append(name)
                        .append('=')
                        .append(ShellWords.quote(value))
                        .append('\n'));
        return text + "exec /bin/sh " + launcher + " "
                + arguments.stream().map(ShellWords::quote).collect(Collectors.joining(" "))
                + " --serve -- \"$@\"\n";
    }

    public String inPython() {
        Map<String, String> values = Map.of(
                "DESCRIPTION", literal(description),
                "INSTALLED", literal(home().toString()),
                "NEWEST_BUILD", literal(newestBuild().map(Path::toString).orElse("")),
                "ARGUMENTS", arguments.stream().map(Script::literal).collect(Collectors.joining(", ", "[", "]")),
                "ENVIRONMENT",
                        environment().entrySet().stream()
                                .map(entry -> literal(entry.getKey()) + ": " + literal(entry.getValue()))
                                .collect(Collectors.joining(", ", "{", "}")));
        try (InputStream template = Objects.requireNonNull(Script.class.getResourceAsStream("attribute.py"))) {
            return BLANK.matcher(new String(template.readAllBytes(), StandardCharsets.UTF_8))
                    .replaceAll(blank -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(blank.group(1)))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A Python string in ASCII alone, so that no text of the user's can end it. */
    private static String literal(String text) {
        return text.codePoints()
                .mapToObj(c -> c >= ' ' && c <= '~' && c != '\'' && c != '\\'
                        ? Character.toString(c)
                        : String.format(Locale.ROOT, "\\U%08x", c))
                .collect(Collectors.joining("", "'", "'"));
    }
}
