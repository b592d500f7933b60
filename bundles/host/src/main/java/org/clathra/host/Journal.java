package org.clathra.host;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Remedy;
import org.clathra.host.plan.Context;

/** Passes each note and warning on once, and keeps them for the report. A run's record leaves out those of other runs. */
public final class Journal implements Messages {
    private final Consumer<Entry> listener;
    private final Function<Remedy, String> wording;
    private final Set<Entry> entries = new LinkedHashSet<>();
    private final Map<Entry, Binding> bindings = new LinkedHashMap<>();

    /** Those that belong to no run, such as the warnings of reading a well. They go into the record of every run. */
    private final Set<Entry> general = new HashSet<>();

    /** A note or a warning. */
    public record Entry(boolean warning, String text) {}

    /**
     * The source that a port was given.
     *
     * @param source the name of the curve, the file or the output; or the number
     * @param description that name, with its unit and whatever was done to the data
     */
    public record Binding(String step, String port, String source, String description) {}

    /** Remedies are worded for Java. */
    public Journal(Consumer<Entry> listener) {
        this(listener, Remedy::toString);
    }

    /** The wording puts each remedy in the terms of the program that shows it. */
    public Journal(Consumer<Entry> listener, Function<Remedy, String> wording) {
        this.listener = listener;
        this.wording = wording;
    }

    public static Journal silent() {
        return new Journal(entry -> {});
    }

    @Override
    public void note(String text) {
        addGeneral(new Entry(false, text));
    }

    @Override
    public void warn(String text) {
        addGeneral(new Entry(true, text));
    }

    @Override
    public void note(Message message) {
        note(message.text(wording));
    }

    @Override
    public void warn(Message message) {
        warn(message.text(wording));
    }

    private synchronized void addGeneral(Entry entry) {
        general.add(entry);
        add(entry);
    }

    private synchronized void add(Entry entry) {
        if (entries.add(entry)) {
            listener.accept(entry);
        }
    }

    private synchronized void bound(Context.Binding made) {
        Entry note = new Entry(false, made.note());
        bindings.put(
                note,
                new Binding(
                        made.step(),
                        made.port(),
                        made.source().name(),
                        made.source().description()));
        add(note);
    }

    public synchronized List<Entry> entries() {
        return List.copyOf(entries);
    }

    /** What the host chose for each port. Each is also among the entries, as a note. */
    public synchronized List<Binding> bindings() {
        return List.copyOf(bindings.values());
    }

    /** Whether an entry only tells which source a port was given. */
    public synchronized boolean isBinding(Entry entry) {
        return bindings.containsKey(entry);
    }

    /** One run's share of the journal. */
    final class Run implements Messages {
        private final Set<Entry> own = ConcurrentHashMap.newKeySet();

        @Override
        public void note(String text) {
            keep(new Entry(false, text));
        }

        @Override
        public void warn(String text) {
            keep(new Entry(true, text));
        }

        @Override
        public void note(Message message) {
            note(message.text(wording));
        }

        @Override
        public void warn(Message message) {
            warn(message.text(wording));
        }

        String words(Message message) {
            return message.text(wording);
        }

        private void keep(Entry entry) {
            own.add(entry);
            add(entry);
        }

        void bound(Context.Binding made) {
            Journal.this.bound(made);
        }

        /** Less the notes of bindings, which a run's record holds as the inputs of its steps. */
        List<Entry> remarks() {
            synchronized (Journal.this) {
                return entries.stream()
                        .filter(entry -> own.contains(entry) || general.contains(entry))
                        .toList();
            }
        }
    }
}
