package org.clathra.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.formats.OutputFiles;
import org.clathra.formats.print.OptionWords;
import org.clathra.formats.print.TerminalText;
import org.clathra.host.TraceJob;
import org.clathra.opendtect.Attribute;
import org.clathra.opendtect.AttributeSets;
import org.clathra.opendtect.Script;

/**
 * Writes the scripts for OpendTect, and tells how to use them.
 *
 * @param arguments this command's own, which each script repeats
 * @param inputs files that must not be replaced
 */
record OpendtectScripts(List<String> arguments, List<Path> inputs, boolean force, Console console, Messages messages) {
    private static final String ALL = "--all";

    /** One script. */
    void write(Attribute attribute, Path file) {
        Script script = new Script(arguments, attribute.dictionary().describe());
        try (OutputFiles files = new OutputFiles(inputs, force)) {
            files.write(file, out -> out.write(Script.isPython(file) ? script.inPython() : script.inShell()));
            files.commit();
        }
        String path = checked(file);
        if (!attribute.dropped().isEmpty()) {
            messages.warn("OpendTect gives at most six inputs, so the script does without "
                    + String.join(", ", attribute.dropped()) + ". Choose others to leave out with --without.");
        }
        fitting(attribute)
                .forEach(
                        id -> messages.warn(
                                id
                                        + " sees one trace at a time there, and fits each alone. Give it its constants, with --params from a run's --summary."));
        console.out()
                .printf(
                        """
                Wrote %s. In OpendTect, with the ExternalAttrib plugin installed:
                  1. In Analysis > Attributes, choose External Attribute.
                  2. %s, and set External File to %s
                  3. Choose a volume for each input, in the unit shown: %s.
                  4. Choose an output: %s.
                """,
                        file,
                        Script.isPython(file)
                                ? "Leave Interpreter at OpendTect's Python"
                                : "Set Interpreter to /bin/sh",
                        path,
                        String.join(", ", attribute.dictionary().inputLabels()),
                        String.join(", ", attribute.described().outputNames()));
    }

    private static Stream<String> fitting(Attribute attribute) {
        return attribute.described().stages().stream()
                .filter(TraceJob.Stage::fits)
                .map(TraceJob.Stage::id);
    }

    private String checked(Path file) {
        String path = file.toAbsolutePath().normalize().toString();
        if (!path.matches("[!-~]+")) {
            messages.warn(
                    "On Linux and macOS, OpendTect cannot start a file whose path holds a space or a letter beyond ASCII. Write it elsewhere.");
        }
        return path;
    }

    /**
     * A script for each that can run there, and the attribute sets that list them.
     *
     * @param titles by the id of each calculator and workflow
     * @param planner throws the reason why one cannot run there
     * @param python the interpreter that the sets name
     */
    void writeAll(Map<String, String> titles, Function<String, Attribute> planner, Path folder, String python) {
        List<AttributeSets.Entry> entries = new ArrayList<>();
        Map<String, List<String>> refused = new LinkedHashMap<>();
        titles.forEach((id, title) -> {
            try {
                entries.add(new AttributeSets.Entry(
                        id, title, folder.toAbsolutePath().normalize().resolve(id + ".py"), planner.apply(id)));
            } catch (InputException e) {
                refused.computeIfAbsent(
                                e.message().text(OptionWords::of).replaceFirst("^" + Pattern.quote(id + ": "), ""),
                                reason -> new ArrayList<>())
                        .add(id);
            }
        });
        Path sets = folder.resolve(AttributeSets.FOLDER);
        try (OutputFiles files = new OutputFiles(inputs, force)) {
            files.createFolder(sets);
            for (AttributeSets.Entry entry : entries) {
                Script script = new Script(
                        Stream.concat(arguments.stream().filter(word -> !word.equals(ALL)), Stream.of(entry.id()))
                                .toList(),
                        entry.attribute().dictionary().describe());
                files.write(folder.resolve(entry.id() + ".py"), out -> out.write(script.inPython()));
            }
            AttributeSets.files(entries, python)
                    .forEach((name, text) -> files.write(sets.resolve(name), out -> out.write(text)));
            files.commit();
        }
        checked(folder);
        report(entries, refused);
        console.out().printf("""

                To install them, with the ExternalAttrib plugin of WMPlugins:
                  1. Copy the folder %s into OpendTect's folder share, which is data up to version 7.0. Leave the scripts where they are.
                  2. In Analysis > Attributes, open a default attribute set whose name begins with Clathra, and choose a volume for each input.
                  3. Check that Interpreter is a Python 3. The sets name %s; --python names another.
                Without the sets, choose External Attribute there, and set External File to one of the scripts.
                """, sets, python);
    }

    private void report(List<AttributeSets.Entry> entries, Map<String, List<String>> refused) {
        console.out().println("Wrote " + entries.size() + " scripts. They read:");
        console.out()
                .print(TerminalText.format(
                        "  ",
                        entries.stream()
                                .map(entry -> List.of(
                                        entry.id() + ".py",
                                        String.join(
                                                        ", ",
                                                        entry.attribute().described().inputs().stream()
                                                                .map(TraceJob.Input::name)
                                                                .toList())
                                                + (fitting(entry.attribute())
                                                                .findAny()
                                                                .isPresent()
                                                        ? "; it fits each trace alone"
                                                        : "")
                                                + (entry.attribute().dropped().isEmpty()
                                                        ? ""
                                                        : "; no room for "
                                                                + String.join(
                                                                        ", ",
                                                                        entry.attribute()
                                                                                .dropped()))))
                                .toList()));
        console.out()
                .println(
                        "OpendTect needs a volume for each. --without, as in --without vs,gr,chloride, leaves optional ones out.");
        console.out().println("\nThese cannot run there:");
        refused.forEach((reason, ids) -> console.out().println("  " + String.join(", ", ids) + ": " + reason));
    }
}
