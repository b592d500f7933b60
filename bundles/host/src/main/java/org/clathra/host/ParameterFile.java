package org.clathra.host;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clathra.api.Messages;
import org.clathra.formats.Node;

/** Reads a file of parameters: a run's JSON summary, a YAML or JSON map, or lines of NAME=VALUE. */
public final class ParameterFile {
    private static final Pattern ASSIGNMENT =
            Pattern.compile("(?m)^[ \\t]*([\\w.-]+(?:@[^=:\\n]*[^=:\\s])?)[ \\t]*=[ \\t]*");
    private static final int VERSION = 1;

    private ParameterFile() {}

    /** Sets in the job every value that the file holds. */
    public static void apply(Path file, Job job, Messages messages) {
        String text = ASSIGNMENT.matcher(Node.readText(file, messages)).replaceAll("$1: ");
        Map<String, Node> members = Node.parse(file.toString(), text).members("a parameter file");
        Node version = members.remove("version");
        boolean summary = members.containsKey("clathra") && members.containsKey("fitted");
        if (version != null) {
            version.checkVersion(summary ? Summaries.JSON_VERSION : VERSION);
        }
        Map<String, Node> values =
                summary ? requireNonNull(members.get("fitted")).members("fitted") : members;
        if (values.isEmpty()) {
            messages.warn(file + " holds no " + (summary ? "fitted " : "") + "values, so it changes nothing.");
        }
        values.forEach((name, value) -> {
            if (value.isMap()) {
                value.members(name)
                        .forEach((inner, nested) -> job.set(name + "." + inner, setting(file, inner, nested, false)));
            } else {
                job.set(name, setting(file, name, value, summary));
            }
        });
    }

    /** A list stands for its items with commas between, as in a list of depth intervals. */
    static Setting setting(Path file, String name, Node value, boolean optional) {
        String text = value.items(name).stream().map(item -> item.text(name)).collect(Collectors.joining(","));
        return new Setting(text, value.place(), optional, Objects.requireNonNullElse(file.getParent(), Path.of("")));
    }
}
