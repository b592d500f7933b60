package org.clathra.cli;

import java.io.File;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.host.Setting;
import picocli.CommandLine.Model.CommandSpec;

/** A command's own arguments, for another process that has another working folder. */
final class Replay {
    /** A value is a file's name, perhaps after NAME= and before :CURVE or a horizon's offset. */
    private static final List<Pattern> SPELLINGS = Stream.of(
                    "()(.+)()", "([^=]*=(?:[\\w.-]+=)?)(.+)()", "([^=]*=(?:[\\w.-]+=)?|)(.+?)(:[^:]+|[-+][\\d.]+)")
            .map(Pattern::compile)
            .toList();

    private static final List<String> TAKE_FILES = List.of("--plugins", "--params", "--names", "--checkshot");

    private Replay() {}

    static List<String> arguments(CommandSpec command) {
        List<String> given = command.root().commandLine().getParseResult().originalArgs();
        return IntStream.range(0, given.size())
                .filter(i -> !given.get(i).equals("--"))
                .mapToObj(i -> absolute(given.get(i), i > 0 && TAKE_FILES.contains(given.get(i - 1))))
                .toList();
    }

    private static String absolute(String word, boolean surelyAFile) {
        for (Pattern spelling : SPELLINGS) {
            Matcher parts = spelling.matcher(word);
            if (parts.matches()) {
                File file = new File(parts.group(2));
                boolean named =
                        surelyAFile || TAKE_FILES.contains(parts.group(1).replace("=", ""));
                if (named ? file.exists() : Setting.of(parts.group(2)).namesFile() && file.isFile()) {
                    return parts.group(1) + file.getAbsolutePath() + parts.group(3);
                }
            }
        }
        return word;
    }
}
