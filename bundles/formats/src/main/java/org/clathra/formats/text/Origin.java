package org.clathra.formats.text;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Remedy;
import org.jspecify.annotations.Nullable;

/** The file being read, for messages that name the place. Line numbers start at 1. */
public record Origin(String name, Messages messages) {
    private static final int QUOTED_CHARACTERS = 40;

    /** For a look at a file that will be read in earnest later. */
    public static final Origin SILENT = new Origin("", new Messages() {
        @Override
        public void note(String text) {}

        @Override
        public void warn(String text) {}
    });

    /** The parts, here and below, are those of a {@link Message}. */
    public InputException error(Object... cause) {
        return new InputException(Message.of(name, ": ", Message.of(cause)));
    }

    /** The same file, with a line named in each message. */
    public Origin at(int line) {
        return new Origin(name + ", line " + line, messages);
    }

    public void note(Object... text) {
        messages.note(Message.of(name, ": ", Message.of(text)));
    }

    public void warn(Object... text) {
        messages.warn(Message.of(name, ": ", Message.of(text)));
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
            note(
                    "it holds several tables (" + all + "). Reading number " + (usual + 1) + "; ",
                    Remedy.of(Remedy.Kind.TABLE),
                    " picks another.");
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
