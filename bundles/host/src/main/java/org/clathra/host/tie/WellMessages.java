package org.clathra.host.tie;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Remedy;

/** Words what is said of a well from a table of wells: it names the well, and each remedy becomes a column of that table. */
public record WellMessages(String well, Messages messages) implements Messages {
    private static final Map<Remedy.Kind, String> COLUMNS = Map.of(
            Remedy.Kind.WELL_AT, "the columns inline and crossline, or x and y",
            Remedy.Kind.CHECKSHOT, "the column checkshot",
            Remedy.Kind.DEVIATION, "the column deviation",
            Remedy.Kind.DATUM, "the column datum",
            Remedy.Kind.WELL_SHIFT, "the column shift");

    /** Stands for a remedy while a message is taken apart. No text holds it. */
    private static final String MARK = "\0";

    /** A well with no name was given by itself, and its messages stay as they are. */
    public Message worded(Message message) {
        if (well.isEmpty()) {
            return message;
        }
        List<Remedy> remedies = new ArrayList<>();
        String[] words = message.text(remedy -> {
                    remedies.add(remedy);
                    return MARK;
                })
                .split(MARK, -1);
        List<Object> parts = new ArrayList<>(List.of(words[0]));
        for (int i = 0; i < remedies.size(); i++) {
            String column = COLUMNS.get(remedies.get(i).kind());
            parts.add(column == null ? remedies.get(i) : column);
            parts.add(words[i + 1]);
        }
        return Message.of(parts.toArray());
    }

    private Message named(Message message) {
        return Message.of(well.isEmpty() ? "" : well + ": ", worded(message));
    }

    /** Tells the user that the run goes on without the well. */
    public void leftOut(InputException reason) {
        messages.warn(Message.of("The well " + well + " is left out: ", worded(reason.message())));
    }

    /** The error for a run that has no other well. */
    public InputException refusal(InputException reason) {
        return well.isEmpty() ? reason : new InputException(named(reason.message()), reason);
    }

    @Override
    public void note(String text) {
        note(Message.of(text));
    }

    @Override
    public void warn(String text) {
        warn(Message.of(text));
    }

    @Override
    public void note(Message message) {
        messages.note(named(message));
    }

    @Override
    public void warn(Message message) {
        messages.warn(named(message));
    }
}
