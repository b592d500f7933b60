package org.clathra.workbench;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import org.clathra.api.InputException;
import org.clathra.workbench.project.Jobs;
import org.clathra.workbench.project.OpenWell;
import org.clathra.workbench.project.Project;
import org.clathra.workbench.project.ProjectFile;
import org.clathra.workbench.project.Scratch;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.project.Stamps;
import org.clathra.workbench.project.Study;
import org.clathra.workbench.project.ViewState;
import org.clathra.workbench.swing.Widgets;

/** Opens files and projects, and begins new ones. */
record Opening(Session session, Saving saving) {
    /** With {@code ask}, it asks how each file is to be read. */
    void choose(boolean ask) {
        open(session.choices.open("Open logs, volumes, workflows or a project", true), ask);
    }

    /** Empties the desktop. */
    void clear() {
        if (session.tasks.isFree()) {
            saving.afterAsking(() -> {
                saving.leaveProject(Optional.empty(), Study.of(List.of()));
                session.start(Session.State.empty(), new ViewState(), Optional.empty(), false);
            });
        }
    }

    /** Opens the work that a crash left, if the user wants it, or else these files. */
    void recoverOr(List<Path> files) {
        Optional<Scratch> left = Scratch.abandoned();
        int answer = left.isEmpty()
                ? -1
                : Widgets.ask(
                        session.tasks,
                        "Clathra ended with work that was not saved. It was last changed on "
                                + java.time.Instant.ofEpochMilli(
                                                left.get().project().toFile().lastModified())
                                        .atZone(java.time.ZoneId.systemDefault())
                                        .format(java.time.format.DateTimeFormatter.ofPattern(
                                                "d MMMM 'at' HH:mm", Locale.UK))
                                + ".",
                        "Recover it",
                        "Delete it",
                        "Ask me next time");
        if (answer == 0) {
            session.scratch.delete();
            session.scratch = left.orElseThrow();
            Path project = session.scratch.project();
            session.tasks.run(
                    "Reading the project",
                    progress -> new ProjectFile(project).read(session.journal()),
                    read -> restore(
                            read,
                            Optional.of(read.view().get(Session.SAVED_AS))
                                    .filter(name -> !name.isEmpty())
                                    .map(Path::of),
                            true));
            return;
        }
        left.ifPresent(answer == 1 ? Scratch::delete : Scratch::release);
        open(files);
    }

    void open(List<Path> given) {
        open(given, false);
    }

    private void open(List<Path> given, boolean ask) {
        List<Path> files =
                given.stream().map(file -> file.toAbsolutePath().normalize()).toList();
        files.stream().filter(Files::exists).forEach(RecentFiles::add);
        Optional<Path> project = files.stream()
                .filter(file -> file.toString().endsWith(ProjectFile.ENDING))
                .findFirst();
        if (project.isPresent()) {
            saving.afterAsking(() -> session.tasks.run(
                    "Reading the project",
                    progress -> new ProjectFile(project.get()).read(session.journal()),
                    read -> restore(read, project, false)));
        } else if (!files.isEmpty()) {
            new Importing(session).open(files, ask);
        }
    }

    void demo() {
        if (session.tasks.isFree()) {
            saving.afterAsking(() -> {
                Path results = session.scratch.newFolder();
                session.tasks.run(
                        "Making the synthetic study", progress -> DemoStudy.make(session, results, progress), state -> {
                            saving.leaveProject(Optional.empty(), state.survey());
                            session.start(state, DemoStudy.view(), Optional.empty(), false);
                        });
            });
        }
    }

    private record Restored(Session.State state, List<String> stale) {}

    private void restore(Project stored, Optional<Path> file, boolean recovered) {
        stored.view().remove(Session.SAVED_AS);
        Map<Path, Path> moves = askForMoved(stored);
        Project project = stored.moved(old -> moves.getOrDefault(old, old));
        session.tasks.run(
                "Opening the project",
                progress -> {
                    List<OpenWell> wells = project.wells().stream()
                            .map(well -> OpenWell.readOrKeep(well, session.host, session.journal()))
                            .toList();
                    project.survey().files().forEach(volume -> sampleIfReadable(volume, project.survey()));
                    if (!project.survey().volumeResults().isEmpty()) {
                        project.survey().view().put("outputs", project.survey().volumeResults());
                    }
                    List<String> stale = Stamps.stale(new Jobs(
                            session.host,
                            project.survey(),
                            new Session.State(wells, project.survey(), List.of(), List.of()).tied()));
                    Study survey = project.survey().withoutResultsOf(stale);
                    return new Restored(
                            new Session.State(wells, survey, project.horizons(), project.workflows()), stale);
                },
                restored -> {
                    saving.leaveProject(file, restored.state().survey());
                    session.start(
                            restored.state(),
                            project.view(),
                            file,
                            recovered || !moves.isEmpty() || !restored.stale().isEmpty());
                    if (!restored.stale().isEmpty()) {
                        Widgets.tell(
                                session.tasks,
                                "The stored results of these steps no longer match their settings or their files, and are not shown: "
                                        + String.join(", ", restored.stale()) + ". Rerun computes them again.");
                    }
                });
    }

    private void sampleIfReadable(Path volume, Study survey) {
        try {
            session.sample(volume, survey);
        } catch (InputException | UncheckedIOException e) {
            // It stays in the project, and its view says what is wrong.
        }
    }

    private Map<Path, Path> askForMoved(Project project) {
        Map<Path, Path> moves = new HashMap<>();
        for (Path file : project.files()) {
            if (!Files.exists(file)) {
                // Files that were together have probably moved together.
                moves.entrySet().stream()
                        .filter(move -> Objects.equals(move.getKey().getParent(), file.getParent()))
                        .map(move -> move.getValue().resolveSibling(file.getFileName()))
                        .filter(Files::exists)
                        .findFirst()
                        .or(() -> Widgets.ask(
                                                session.tasks,
                                                file + " is not there any more.",
                                                "Find it…",
                                                "Keep it as missing")
                                        == 0
                                ? session.choices.open("Find " + file.getFileName(), false).stream()
                                        .findFirst()
                                : Optional.empty())
                        .ifPresent(found -> moves.put(file, found));
            }
        }
        return moves;
    }

    TransferHandler dropHandler() {
        return new TransferHandler() {
            @Override
            public boolean canImport(TransferHandler.TransferSupport drop) {
                return drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
            }

            @Override
            public boolean importData(TransferHandler.TransferSupport drop) {
                try {
                    List<Path> files = ((List<?>) drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor))
                            .stream().map(file -> ((File) file).toPath()).toList();
                    SwingUtilities.invokeLater(() -> open(files));
                    return true;
                } catch (UnsupportedFlavorException | IOException e) {
                    return false;
                }
            }
        };
    }
}
