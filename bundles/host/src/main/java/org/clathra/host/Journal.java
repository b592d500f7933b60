package org.clathra.host;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.clathra.api.Messages;

/** Passes each note and warning on once, and keeps them for the report. */
public final class Journal implements Messages {
    private final Consumer<Entry> listener;
    private final Set<Entry> entries = new LinkedHashSet<>();

    /** A note or a warning. */
    public record Entry(boolean warning, String text) {}

    public Journal(Consumer<Entry> listener) {
        this.listener = listener;
    }

    public static Journal silent() {
        return new Journal(entry -> {});
    }

    @Override
    public void note(String text) {
        add(new Entry(false, text));
    }

    @Override
    public void warn(String text) {
        add(new Entry(true, text));
    }

    private synchronized void add(Entry entry) {
        if (entries.add(entry)) {
            listener.accept(entry);
        }
    }

    public synchronized List<Entry> entries() {
        return List.copyOf(entries);
    }
}
