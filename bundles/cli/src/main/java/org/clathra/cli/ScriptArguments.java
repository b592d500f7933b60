package org.clathra.cli;

import java.io.File;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.host.Setting;
import picocli.CommandLine.Model.CommandSpec;

/** A command's own arguments for the script that OpendTect runs, which starts in another folder. */
final class ScriptArguments {
    /** A value is a file's name, perhaps after NAME= and before :CURVE or a horizon's offset. */
    private static final List<Pattern> SPELLINGS = Stream.of(
                    "()(.+)()", "([^=]*=(?:[\\w.-]+=)?)(.+)()", "([^=]*=(?:[\\w.-]+=)?|)(.+?)(:[^:]+|[-+][\\d.]+)")
            .map(Pattern::compile)
            .toList();

    private static final List<String> TAKE_FILES = List.of("--plugins", "--params");

    private ScriptArguments() {}

    static List<String> arguments(CommandSpec command) {
        List<String> given = command.root().commandLine().getParseResult().originalArgs();
        return IntStream.range(0, given.size())
                .filter(i -> !given.get(i).equals("--"))
                .mapToObj(i -> absolute(given.get(i), i > 0 ? given.get(i - 1) : ""))
                .toList();
    }

    private static String absolute(String word, String before) {
        String option = word.startsWith("--") ? word.split("=", 2)[0] : before;
        for (Pattern spelling : SPELLINGS) {
            Matcher parts = spelling.matcher(word);
            if (parts.matches()) {
                File file = new File(parts.group(2));
                boolean named = TAKE_FILES.contains(option);
                if (named
                        ? file.exists()
                        : Setting.of(parts.group(2)).namesFile(option.matches("--(in|out)")) && file.isFile()) {
                    return parts.group(1) + file.getAbsolutePath() + parts.group(3);
                }
            }
        }
        return word;
    }
}
