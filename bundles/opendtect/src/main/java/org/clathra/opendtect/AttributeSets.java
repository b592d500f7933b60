package org.clathra.opendtect;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * OpendTect's default attribute sets, which are as near to a menu as it allows. It lists those of every folder named {@code *Attribs} in its shared
 * data, by that folder's file {@code index}.
 */
public final class AttributeSets {
    public static final String FOLDER = "ClathraAttribs";

    /** No survey has a cube of such a number, so OpendTect asks which cube each stands for. */
    private static final int FIRST_PLACEHOLDER = 900_001;

    private static final String ALL = "Clathra";

    /** One script. */
    public record Entry(String id, String title, Path script, Attribute attribute) {}

    private AttributeSets() {}

    /** By file name: a set of them all, a set of each alone, which asks for only its own cubes, and their index. */
    public static Map<String, String> files(List<Entry> entries, String interpreter) {
        Map<String, String> files = new LinkedHashMap<>();
        StringBuilder index = new StringBuilder(header("Parameters"));
        files.put(ALL + ".attr", set(entries, interpreter));
        index.append("3D.")
                .append(ALL)
                .append(" - all attributes: ")
                .append(ALL)
                .append(".attr\n");
        for (Entry entry : entries) {
            files.put(entry.id() + ".attr", set(List.of(entry), interpreter));
            index.append("3D.")
                    .append(ALL)
                    .append(" - ")
                    .append(plain(entry.title()))
                    .append(": ")
                    .append(entry.id())
                    .append(".attr\n");
        }
        files.put("index", index + "!\n");
        return files;
    }

    private static String header(String kind) {
        return "dTect V7.0\n" + kind + "\nWritten by clathra opendtect\n!\n";
    }

    /** A colon would end a key, and a new line a value. */
    private static String plain(String text) {
        return text.replaceAll("[^ -~]|[:`!#]", " ").replaceAll(" +", " ").strip();
    }

    private static String set(List<Entry> entries, String interpreter) {
        List<String> cubes = entries.stream()
                .flatMap(entry -> entry.attribute().dictionary().inputLabels().stream())
                .distinct()
                .toList();
        StringBuilder text = new StringBuilder(header("Attribute definitions")).append("Attribute Descriptions\n");
        for (int k = 0; k < cubes.size(); k++) {
            describe(text, k, "Storage id=100010." + (FIRST_PLACEHOLDER + k) + " output=0", cubes.get(k));
        }
        int key = cubes.size();
        for (Entry entry : entries) {
            int stepOut = entry.attribute().described().stepOut();
            describe(
                    text,
                    key,
                    "ExternalAttrib interpfile=" + interpreter + " exfile="
                            + entry.script().toString().replace('\\', '/')
                            + (stepOut > 0 ? " stepout=" + stepOut + "," + stepOut : "") + " output=0",
                    entry.title());
            List<String> inputs = entry.attribute().dictionary().inputLabels();
            for (int input = 0; input < inputs.size(); input++) {
                text.append(key)
                        .append(".Input.")
                        .append(input)
                        .append(": ")
                        .append(cubes.indexOf(inputs.get(input)))
                        .append('\n');
            }
            key++;
        }
        return text + "MaxNrKeys: " + (key - 1) + "\nType: 3D\n!\n";
    }

    private static void describe(StringBuilder text, int key, String definition, String name) {
        text.append(key).append(".Definition: ").append(definition).append('\n');
        text.append(key).append(".UserRef: ").append(plain(name)).append('\n');
        text.append(key).append(".Hidden: No\n");
        text.append(key).append(".DataType: Other\n");
    }
}
