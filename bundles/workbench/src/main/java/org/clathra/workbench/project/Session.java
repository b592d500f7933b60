package org.clathra.workbench.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.clathra.formats.OutputFiles;
import org.clathra.formats.Volume;
import org.clathra.host.Host;
import org.clathra.host.Journal;
import org.clathra.host.Workflow;
import org.clathra.physics.Statistics;
import org.clathra.workbench.swing.ControlWords;
import org.clathra.workbench.swing.FileChoices;
import org.clathra.workbench.swing.Latest;
import org.clathra.workbench.swing.Tasks;

/** What is open. For the event thread only; each change is followed by {@link #changed} or {@link #refresh}. */
public final class Session {
    public static final String SEISMIC_TAB = "Seismic";
    public static final String MAP_TAB = "Map";
    /** In the view of unsaved work: the project's own file, if it has one. */
    public static final String SAVED_AS = "saved as";

    public final Host host;
    public final Tasks tasks = new Tasks();
    public final FileChoices choices;
    public final List<OpenWell> wells = new ArrayList<>();
    public final List<Path> horizons = new ArrayList<>();
    public final List<Path> workflows = new ArrayList<>();
    /** The fitted constants that the user has asked to use in the next step. */
    public final CarriedConstants carried = new CarriedConstants();

    /** Of a few samples of each volume that is open. From any thread. */
    public final Map<Path, Statistics> amplitudes = new ConcurrentHashMap<>();

    public Scratch scratch = Scratch.create();

    public Study survey = Study.of(List.of());
    public ViewState view = new ViewState();
    public Optional<Path> file = Optional.empty();
    public boolean unsaved;
    /** How many projects have been begun. */
    public int starts;

    public History<State> history = new History<>(state());

    private final Latest keeping = new Latest();
    private final List<Runnable> listeners = new ArrayList<>();
    private final Consumer<String> messages;

    /** All that Undo restores. Results on volumes are never replaced, so the files that an earlier state names are still there. */
    public record State(List<OpenWell> wells, Study survey, List<Path> horizons, List<Path> workflows) {
        public static State empty() {
            return new State(List.of(), Study.of(List.of()), List.of(), List.of());
        }

        public Optional<OpenWell> tied() {
            return wells.stream()
                    .filter(well -> well.key().equals(survey.options().get(Options.WELL)))
                    .findFirst();
        }

        /** All beside their own steps that the results on volumes depend on. */
        private List<Object> guidance() {
            return List.of(
                    survey.options(),
                    tied().map(well -> {
                        Study seen = well.study().asSeenBy(survey);
                        return List.of(
                                seen.files(),
                                seen.readings(),
                                seen.steps(),
                                seen.options(),
                                well.origin().stamps());
                    }),
                    survey.withReadingsInUse().readings());
        }
    }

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
        changed(true);
    }

    /** Files that were only opened are no work to lose, but can be undone too. */
    public void changed(boolean isWork) {
        changed(isWork, true);
    }

    /** After a run on the survey, whose results are those of all that it now depends on. */
    public void computed() {
        changed(true, false);
    }

    private void changed(boolean isWork, boolean mayOutdate) {
        if (tied().isEmpty()) {
            survey = survey.withOptions(Map.of(Options.WELL, ""));
        }
        if (mayOutdate
                && !survey.results().isEmpty()
                && !state().guidance().equals(history.present().guidance())) {
            survey = survey.withResults(Map.of());
            say(
                    "The results on the volumes depended on this, and are cleared. Rerun computes them again, and Undo brings them back.");
        }
        history.record(state());
        setUnsaved(unsaved || isWork);
    }

    public void setUnsaved(boolean isUnsaved) {
        unsaved = isUnsaved;
        Scratch folder = scratch;
        Project copy =
                new Project(project().wells(), survey, List.copyOf(horizons), List.copyOf(workflows), view.copy());
        copy.view().put(SAVED_AS, file.map(Path::toString).orElse(""));
        String text = unsaved ? new ProjectFile(folder.project()).text(copy) : "";
        keeping.submit(
                () -> {
                    folder.keep(text);
                    return text;
                },
                kept -> {},
                problem ->
                        say("Warning: unsaved work could not be kept safe from a crash. " + Latest.describe(problem)));
        refresh();
    }

    private State state() {
        return new State(List.copyOf(wells), survey, List.copyOf(horizons), List.copyOf(workflows));
    }

    private void restore(State state) {
        Stream.of(wells, horizons, workflows).forEach(List::clear);
        wells.addAll(state.wells());
        horizons.addAll(state.horizons());
        workflows.addAll(state.workflows());
        survey = state.survey();
    }

    /** Undoes, or redoes. */
    public void go(boolean back) {
        if (history.canGo(back) && tasks.isFree()) {
            restore(history.go(back));
            setUnsaved(true);
        }
    }

    /** Begins with another project, which cannot be undone. */
    public void start(State state, ViewState itsView, Optional<Path> itsFile, boolean isUnsaved) {
        restore(state);
        history = new History<>(state);
        carried.clear();
        starts++;
        view = itsView;
        file = itsFile;
        setUnsaved(isUnsaved);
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
        return List.of(SEISMIC_TAB, MAP_TAB).contains(view.get("tab")) || wells.isEmpty();
    }

    /** The well that is tied to the volumes. */
    public Optional<OpenWell> tied() {
        return state().tied();
    }

    /** Of the survey, or of the current well, as it is or would be. */
    public Jobs jobs(Study study) {
        return new Jobs(host, study, onSurvey() ? tied() : Optional.empty());
    }

    /** The volume on which surfaces are picked and wells placed: that last used as the stack, or else the first that looks like one. */
    public Optional<Path> stack() {
        return Optional.ofNullable(survey.volumes().get(view.get("stack")))
                .or(() -> survey.files().stream().filter(this::isStack).findFirst())
                .or(() -> survey.files().stream().findFirst());
    }

    public void showVolume(Path file) {
        survey.volumes().forEach((name, volume) -> {
            if (volume.equals(file)) {
                view.put("volume", name);
            }
        });
    }

    /** Whether a volume's samples swing about zero. */
    public boolean isStack(Path volume) {
        return Optional.ofNullable(amplitudes.get(volume))
                .filter(values -> values.min() < -0.2 * values.max())
                .isPresent();
    }

    /** Notes the values of a volume, which must be readable. From any thread. */
    public void sample(Path file, Study of) {
        Options options = of.readingOf(file);
        try (Volume volume = Volume.open(file, options.segy(), options.z(), true, Journal.silent())) {
            amplitudes.put(file, Statistics.of(volume.someSamples()));
        }
    }

    public Study study() {
        return onSurvey() ? survey : well().orElseThrow().study();
    }

    /** From any thread. */
    public void say(String text) {
        SwingUtilities.invokeLater(() -> messages.accept(ControlWords.tidy(text)));
    }

    /** It leaves out which source each input has, as a step's results show that. */
    public Journal journal() {
        return ControlWords.journal(entry -> {
            if (!entry.text().matches("([\\w-]+: )?[\\w-]+ = .*")) {
                say((entry.warning() ? "Warning: " : "") + entry.text());
            }
        });
    }

    /** Runs a well's steps, as changed, in the background. */
    public void rerun(OpenWell well, Study next, Consumer<OpenWell> then) {
        tasks.run(
                "Computing " + well.name(),
                progress -> well.current(host, journal()).rerunOrExplain(next, host, journal()),
                done -> {
                    wells.replaceAll(open -> open.equals(well) ? done : open);

                    then.accept(done);
                    changed();
                });
    }

    public void write(Path target, OutputFiles.Text text, Runnable then) {
        writeFiles(target, files -> files.write(target, text), then);
    }

    /** Writes files whole or not at all, and never over a well's or the survey's own files or results. */
    public void writeFiles(Path target, Consumer<OutputFiles> writing, Runnable then) {
        List<Path> inputs = Stream.concat(wells.stream().map(OpenWell::study), Stream.of(survey))
                .flatMap(study -> Stream.of(
                                study.files(),
                                study.results().values(),
                                study.run().files(),
                                horizons)
                        .flatMap(Collection::stream))
                .toList();
        tasks.run(
                "Writing " + target.getFileName(),
                progress -> {
                    try (OutputFiles files = new OutputFiles(inputs, true)) {
                        writing.accept(files);
                        files.commit();
                    }
                    return target;
                },
                written -> {
                    say("Wrote " + written);
                    then.run();
                });
    }

    /** The step that is chosen in the list, or else the last. */
    public Optional<Workflow.Step> step() {
        return study().step(view.get("step")).or(() -> study().steps().stream().reduce((one, next) -> next));
    }
}
