package org.clathra.formats.text;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.jspecify.annotations.Nullable;

/** The file being read, for messages that name the place. Line numbers start at 1. */
public record Origin(String name, Messages messages) {
    private static final int QUOTED_CHARACTERS = 40;

    public InputException error(String cause) {
        return new InputException(name + ": " + cause);
    }

    public InputException error(int line, String cause) {
        return new InputException(name + ", line " + line + ": " + cause);
    }

    public void note(String text) {
        messages.note(name + ": " + text);
    }

    public void warn(String text) {
        messages.warn(name + ": " + text);
    }

    public void warn(int line, String text) {
        messages.warn(name + ", line " + line + ": " + text);
    }

    /** A piece of the file, short enough for a message. */
    public static String quote(String text) {
        return "'" + (text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text) + "'";
    }

    /**
     * Picks one of a file's tables.
     *
     * @param choice the user's: a number from 1, or a name
     * @param usual the index to take without one
     */
    public int chooseTable(List<String> names, @Nullable String choice, int usual) {
        String all = IntStream.range(0, names.size())
                .limit(20)
                .mapToObj(i -> (i + 1) + " " + quote(names.get(i)))
                .collect(Collectors.joining(", "));
        if (names.size() == 1) {
            return 0;
        }
        if (choice == null) {
            note("it holds several tables (" + all + "). Reading number " + (usual + 1) + "; --table picks another.");
            return usual;
        }
        IntPredicate byName = i -> names.get(i).equalsIgnoreCase(choice);
        return IntStream.concat(
                        IntStream.range(0, names.size()).filter(byName),
                        IntStream.range(0, names.size()).filter(i -> choice.equals(String.valueOf(i + 1))))
                .findFirst()
                .orElseThrow(() -> error("it has no table " + quote(choice) + ". Its tables are " + all + "."));
    }
}
