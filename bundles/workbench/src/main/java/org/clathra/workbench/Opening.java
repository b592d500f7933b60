package org.clathra.workbench;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import org.clathra.api.InputException;
import org.clathra.formats.InputFiles;
import org.clathra.formats.OutputFiles;
import org.clathra.formats.SegyOptions;
import org.clathra.formats.Volume;
import org.clathra.host.Demo;
import org.clathra.host.Journal;
import org.clathra.host.WorkflowFile;
import org.clathra.workbench.project.OpenWell;
import org.clathra.workbench.project.Project;
import org.clathra.workbench.project.ProjectFile;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.project.Study;
import org.clathra.workbench.swing.Latest;
import org.clathra.workbench.swing.Widgets;

/** Brings files into the session. */
record Opening(Session session, Saving saving) {
    private record Found(List<OpenWell> wells, List<Path> volumes, List<Path> workflows, List<String> problems) {}

    void choose() {
        open(session.choices.open("Open logs, volumes, workflows or a project", true));
    }

    void open(List<Path> given) {
        List<Path> files =
                given.stream().map(file -> file.toAbsolutePath().normalize()).toList();
        Optional<Path> project = files.stream()
                .filter(file -> file.toString().endsWith(ProjectFile.ENDING))
                .findFirst();
        if (project.isPresent()) {
            saving.afterAsking(() -> session.tasks.run(
                    "Reading the project",
                    progress -> new ProjectFile(project.get()).read(session.journal()),
                    read -> restore(read, project.get())));
        } else if (!files.isEmpty()) {
            session.tasks.run("Opening", progress -> sort(files), this::add);
        }
    }

    /** Logs are merged if they name the same well or, naming none, are called WELL_THIS and WELL_THAT. One bad file does not hold up the others. */
    private Found sort(List<Path> files) {
        Found found = new Found(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Consumer<Runnable> attempt = work -> {
            try {
                work.run();
            } catch (InputException | UncheckedIOException e) {
                found.problems().add(Latest.describe(e));
            }
        };
        Map<String, List<Path>> byWell = new LinkedHashMap<>();
        for (Path file : files) {
            attempt.accept(() -> {
                if (InputFiles.extension(file).matches("ya?ml")) {
                    WorkflowFile.read(file, session.journal());
                    found.workflows().add(file);
                } else if (Volume.isOne(file)) {
                    Volume.open(file, SegyOptions.DETECT, true, Journal.silent())
                            .close();
                    found.volumes().add(file);
                } else {
                    String name = files.size() == 1
                            ? ""
                            : OpenWell.reader(session.host, Journal.silent())
                                    .readFile(file, Journal.silent())
                                    .header()
                                    .wellName();
                    byWell.computeIfAbsent(
                                    name.isEmpty() ? file.toString().replaceFirst("_[^_/\\\\]*$", "") : name,
                                    key -> new ArrayList<>())
                            .add(file);
                }
            });
        }
        byWell.values()
                .forEach(logs -> attempt.accept(
                        () -> found.wells().add(OpenWell.read(Study.of(logs), session.host, session.journal()))));
        return found;
    }

    private void add(Found found) {
        session.survey =
                session.survey.withFiles(Stream.concat(session.survey.files().stream(), found.volumes().stream())
                        .distinct()
                        .toList());
        found.workflows().stream()
                .filter(file -> !session.workflows.contains(file))
                .forEach(session.workflows::add);
        if (!found.volumes().isEmpty()) {
            session.view.put("tab", Session.SEISMIC_TAB);
            session.view.put("volume", InputFiles.fileName(found.volumes().get(0)));
        }
        if (!found.wells().isEmpty()) {
            session.view.put("tab", "Logs");
            session.view.put("well", session.wells.size());
            session.wells.addAll(found.wells());
        }
        // Files that were only looked at are no work to lose.
        session.unsaved |= session.file.isPresent();
        session.refresh();
        if (!found.problems().isEmpty()) {
            Widgets.tell(session.tasks, String.join("\n\n", found.problems()));
        }
    }

    void merge() {
        session.well().ifPresent(well -> {
            List<Path> more = session.choices.open("Add logs to " + well.name(), true);
            Study study = well.study()
                    .withFiles(Stream.concat(well.study().files().stream(), more.stream())
                            .distinct()
                            .toList());
            if (!more.isEmpty()) {
                session.tasks.run(
                        "Merging", progress -> OpenWell.read(study, session.host, session.journal()), merged -> {
                            session.wells.replaceAll(open -> open.equals(well) ? merged : open);
                            session.changed();
                        });
            }
        });
    }

    void horizons() {
        session.choices.open("Open horizons", true).stream()
                .filter(file -> !session.horizons.contains(file))
                .forEach(session.horizons::add);
        session.view.put("tab", Session.SEISMIC_TAB);
        session.changed();
    }

    void demo() {
        Path folder = Demo.usualFolder().toAbsolutePath();
        session.tasks.run(
                "Making the synthetic data",
                progress -> {
                    try (OutputFiles files = new OutputFiles(List.of(), true)) {
                        Demo.write(folder, files);
                        files.commit();
                    }
                    return sort(Stream.of("well.las", "near.sgy", "far.sgy", "vp.sgy", "phi.sgy")
                            .map(name -> folder.resolve("synthetic-" + name))
                            .toList());
                },
                this::add);
    }

    private void restore(Project stored, Path file) {
        Map<Path, Path> moves = askForMoved(stored);
        Project project = stored.moved(old -> moves.getOrDefault(old, old));
        session.tasks.run(
                "Opening the project",
                progress -> project.wells().stream()
                        .map(well -> OpenWell.readOrKeep(well, session.host, session.journal()))
                        .toList(),
                wells -> {
                    Stream.of(session.wells, session.horizons, session.workflows)
                            .forEach(List::clear);
                    session.wells.addAll(wells);
                    session.horizons.addAll(project.horizons());
                    session.workflows.addAll(project.workflows());
                    session.survey = project.survey();
                    session.view = project.view();
                    session.file = Optional.of(file);
                    session.unsaved = !moves.isEmpty();
                    session.refresh();
                });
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
