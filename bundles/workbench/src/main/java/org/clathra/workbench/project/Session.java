package org.clathra.workbench.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.clathra.formats.OutputFiles;
import org.clathra.host.Host;
import org.clathra.host.Journal;
import org.clathra.workbench.swing.ControlWords;
import org.clathra.workbench.swing.FileChoices;
import org.clathra.workbench.swing.Tasks;

/** What is open. For the event thread only; each change is followed by {@link #changed} or {@link #refresh}. */
public final class Session {
    public static final String SEISMIC_TAB = "Seismic";

    public final Host host;
    public final Tasks tasks = new Tasks();
    public final FileChoices choices;
    public final List<OpenWell> wells = new ArrayList<>();
    public final List<Path> horizons = new ArrayList<>();
    public final List<Path> workflows = new ArrayList<>();
    /** The result files that the user has chosen, or agreed to replace, since the desktop opened. */
    public final Set<Path> replaceable = new HashSet<>();

    public Study survey = Study.of(List.of());
    public ViewState view = new ViewState();
    public Optional<Path> file = Optional.empty();
    public boolean unsaved;

    private final List<Runnable> listeners = new ArrayList<>();
    private final Consumer<String> messages;

    /** The messages are delivered on the event thread. */
    public Session(Host host, JComponent window, Consumer<String> messages) {
        this.host = host;
        this.messages = messages;
        choices = new FileChoices(window);
    }

    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    /** After a change of view alone. */
    public void refresh() {
        listeners.forEach(Runnable::run);
    }

    public void changed() {
        unsaved = true;
        refresh();
    }

    public Project project() {
        return new Project(
                wells.stream().map(OpenWell::study).toList(),
                survey,
                List.copyOf(horizons),
                List.copyOf(workflows),
                view);
    }

    public Optional<OpenWell> well() {
        return wells.isEmpty()
                ? Optional.empty()
                : Optional.of(wells.get((int) Math.max(0, Math.min(wells.size() - 1, view.number("well", 0)))));
    }

    /** Whether the menus now act on volumes. */
    public boolean onSurvey() {
        return view.get("tab").equals(SEISMIC_TAB) || wells.isEmpty();
    }

    public Study study() {
        return onSurvey() ? survey : well().orElseThrow().study();
    }

    /** From any thread. */
    public void say(String text) {
        SwingUtilities.invokeLater(() -> messages.accept(text));
    }

    public Journal journal() {
        return ControlWords.journal(entry -> say((entry.warning() ? "Warning: " : "") + entry.text()));
    }

    /** Runs a well's steps, as changed, in the background. */
    public void rerun(OpenWell well, Study next, Consumer<OpenWell> then) {
        tasks.run("Computing " + well.name(), progress -> well.rerunOrExplain(next, host, journal()), done -> {
            wells.replaceAll(open -> open.equals(well) ? done : open);
            done.result().ifPresent(result -> say(result.record().summaryText()));
            then.accept(done);
            changed();
        });
    }

    /** Writes a text file whole or not at all, and never over a well's or the survey's own files. */
    public void write(Path target, OutputFiles.Text text, Runnable then) {
        List<Path> inputs = Stream.concat(wells.stream().map(OpenWell::study), Stream.of(survey))
                .flatMap(study -> study.files().stream())
                .toList();
        tasks.run(
                "Writing " + target.getFileName(),
                progress -> {
                    try (OutputFiles files = new OutputFiles(inputs, true)) {
                        files.write(target, text);
                        files.commit();
                    }
                    return target;
                },
                written -> {
                    say("Wrote " + written);
                    then.run();
                });
    }
}
