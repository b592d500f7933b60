package org.clathra.formats;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.formats.print.Suggestions;
import org.clathra.formats.text.Limits;
import org.clathra.formats.text.Origin;
import org.clathra.formats.text.TextLines;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * A part of a YAML or JSON document that knows its line. Every scalar stays text and no object is ever built from a tag,
 * so "no" is not false, 897:1109 is not a number, and a file cannot run code.
 */
public final class Node {
    private static final int MAX_BRACKET_DEPTH = 50;

    private final String file;
    private final org.snakeyaml.engine.v2.nodes.Node yaml;

    private Node(String file, org.snakeyaml.engine.v2.nodes.Node yaml) {
        this.file = file;
        this.yaml = yaml;
    }

    /** A text file in any common encoding, with its line ends made LF. */
    public static String readText(Path path, Messages messages) {
        if (path.toFile().length() > Limits.SETTINGS_BYTES) {
            throw new InputException(path + " is larger than " + (Limits.SETTINGS_BYTES >> 20)
                    + " MB, the limit for a workflow or a file of settings. Check that it is one.");
        }
        TextLines lines = TextLines.decode(InputFiles.readAll(path), null, new Origin(path.toString(), messages));
        return IntStream.range(0, lines.count())
                // Text that is copied from a web page may still stand between its fences.
                .mapToObj(i -> lines.get(i).matches("```\\w*\\s*") ? "" : lines.get(i))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    /** Parses one document; {@code file} is for messages. */
    public static Node parse(String file, String text) {
        checkDepth(file, text);
        // JSON may be indented with tabs, and text copied from a web page with no-break spaces. YAML allows neither.
        String plain = (text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : text).replace('\u00a0', ' ');
        LoadSettings settings = LoadSettings.builder().build();
        try {
            // The library's shorter way, Compose, is not exported on the module path.
            return new Node(
                    file,
                    new Composer(
                                    settings,
                                    new ParserImpl(
                                            settings, new StreamReader(settings, plain.replaceAll("(?m)[ \\t]+$", ""))))
                            .getSingleNode()
                            .orElseThrow(() -> new InputException(file + " is empty.")));
        } catch (MarkedYamlEngineException e) {
            String line = e.getProblemMark()
                    .map(mark -> ", line " + (mark.getLine() + 1))
                    .orElse("");
            String fix = String.valueOf(e.getProblem()).contains("TAB")
                    ? "Indent with spaces, not tabs."
                    : "Check the indentation, brackets and quotes.";
            throw new InputException(file + line + ": not valid YAML or JSON (" + e.getProblem() + "). " + fix, e);
        } catch (YamlEngineException | StackOverflowError e) {
            throw new InputException(file + " is not valid YAML or JSON: " + e.getMessage(), e);
        }
    }

    private static void checkDepth(String file, String text) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
            if (depth > MAX_BRACKET_DEPTH) {
                throw new InputException(file + " nests brackets more than " + MAX_BRACKET_DEPTH + " deep.");
            }
        }
    }

    /** "file, line 7". */
    public String place() {
        return file
                + yaml.getStartMark()
                        .map(mark -> ", line " + (mark.getLine() + 1))
                        .orElse("");
    }

    public InputException error(String cause) {
        return new InputException(place() + ": " + cause);
    }

    public boolean isMap() {
        return yaml instanceof MappingNode;
    }

    public boolean isList() {
        return yaml instanceof SequenceNode;
    }

    /**
     * The text of a scalar.
     *
     * @param what names this part in an error, here and in the methods below
     */
    public String text(String what) {
        if (yaml instanceof ScalarNode scalar) {
            return scalar.getValue().strip();
        }
        throw error(what + " must be a single value, not a list or a map.");
    }

    /** The items of a list; a lone scalar counts as a list of one. */
    public List<Node> items(String what) {
        if (yaml instanceof SequenceNode list) {
            return list.getValue().stream().map(item -> new Node(file, item)).toList();
        }
        if (isMap()) {
            throw error(what + " must be a list, with a dash before each item.");
        }
        return text(what).isEmpty() ? List.of() : List.of(this);
    }

    /** The members of a map, in order. A repeated key is an error, not a silent override. */
    public Map<String, Node> members(String what) {
        Map<String, Node> members = new LinkedHashMap<>();
        if (yaml instanceof MappingNode map) {
            for (NodeTuple member : map.getValue()) {
                Node key = new Node(file, member.getKeyNode());
                if (members.put(key.text("a key"), new Node(file, member.getValueNode())) != null) {
                    throw key.error("'" + key.text("a key") + "' appears twice in " + what + ". Remove one.");
                }
            }
        } else if (isList() || !text(what).isEmpty()) {
            throw error(what + " must be made of 'name: value' pairs, with a space after the colon.");
        }
        return members;
    }

    /** As {@link #members(String)}, and refuses any other key than the known ones. */
    public Map<String, Node> members(String what, List<String> known) {
        Map<String, Node> members = members(what);
        if (yaml instanceof MappingNode map) {
            for (NodeTuple member : map.getValue()) {
                Node key = new Node(file, member.getKeyNode());
                String name = key.text("a key");
                if (!known.contains(name)) {
                    throw key.error("unknown key '" + name + "' in " + what + "." + Suggestions.suggest(name, known)
                            + " The keys are " + String.join(", ", known) + ".");
                }
            }
        }
        return members;
    }

    /** Refuses a stored format's version if a later Clathra wrote it. */
    public void checkVersion(int newest) {
        try {
            checkVersion(text("version"), newest);
        } catch (InputException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    public static void checkVersion(String text, int newest) {
        double version = Numbers.parse(text).orElse(Double.NaN);
        if (!(version >= 1 && version <= newest && version == Math.rint(version))) {
            throw new InputException("this Clathra reads version " + newest + " of the format, not '" + text
                    + "'. Correct the version, or use a newer Clathra.");
        }
    }

    /** Writes maps, lists, text and numbers as YAML. */
    public static String write(Object tree) {
        return new Dump(DumpSettings.builder()
                        .setDefaultFlowStyle(FlowStyle.BLOCK)
                        .setIndicatorIndent(2)
                        .setIndentWithIndicator(true)
                        .setSplitLines(false)
                        .setDereferenceAliases(true)
                        .build())
                .dumpToString(tree);
    }
}
