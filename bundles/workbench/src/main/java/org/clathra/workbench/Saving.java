package org.clathra.workbench;

import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clathra.formats.InputFiles;
import org.clathra.formats.LogFile;
import org.clathra.formats.LogFiles;
import org.clathra.formats.Node;
import org.clathra.formats.OutputFiles;
import org.clathra.host.Journal;
import org.clathra.host.Well;
import org.clathra.host.WorkflowFile;
import org.clathra.workbench.project.Jobs;
import org.clathra.workbench.project.OpenWell;
import org.clathra.workbench.project.Project;
import org.clathra.workbench.project.ProjectFile;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.project.StoredResults;
import org.clathra.workbench.project.Study;
import org.clathra.workbench.swing.Widgets;

/** Writes the session's project, workflows and results. */
final class Saving {
    private final Session session;

    /** The results that an earlier saving of the project named, and the last does not. Undo may still need them. */
    private final Set<Path> superseded = new HashSet<>();

    /** The results that the project on disk names, in its own folder. */
    private Set<Path> stored = Set.of();

    Saving(Session session) {
        this.session = session;
    }

    /** When a project is left, and with it all that could be undone. The next one is on disk as it now stands, if it has a file. */
    void leaveProject(Optional<Path> next, Study survey) {
        superseded.removeAll(survey.results().values());
        superseded.stream().map(Path::toFile).forEach(File::delete);
        superseded.clear();
        stored = next.map(file -> own(file, survey)).orElse(Set.of());
    }

    private static Set<Path> own(Path project, Study survey) {
        return survey.results().values().stream()
                .filter(new StoredResults(project)::owns)
                .collect(Collectors.toSet());
    }

    /** Goes on unless there is unsaved work that the user wants to keep and does not save. */
    void afterAsking(Runnable then) {
        int answer = session.unsaved
                ? Widgets.ask(session.tasks, "The project has changes that are not saved.", "Save", "Discard", "Cancel")
                : 1;
        if (answer == 0) {
            project(false, then);
        } else if (answer == 1) {
            then.run();
        }
    }

    void project(boolean askForName, Runnable then) {
        session.file
                .filter(known -> !askForName)
                .or(() -> session.choices.save("Save the project", "project", ProjectFile.ENDING))
                .ifPresent(file -> {
                    StoredResults results = new StoredResults(file);
                    Map<Path, Path> places = results.places(session.survey);

                    Project project = session.project().moved(old -> places.getOrDefault(old, old));
                    String text = new ProjectFile(file).text(project);
                    session.writeFiles(
                            file,
                            files -> {
                                results.copy(places, files);
                                files.write(file, out -> out.write(text));
                            },
                            () -> {
                                stored.stream().filter(results::owns).forEach(superseded::add);
                                stored = own(file, project.survey());
                                superseded.removeAll(stored);
                                session.survey = session.survey.withResults(
                                        project.survey().results());
                                session.file = Optional.of(file);
                                RecentFiles.add(file);
                                session.setUnsaved(false);
                                then.run();
                            });
                });
    }

    /** Copies a result of the survey to a file of the user's. */
    void export(String name, Path result, String... endings) {
        session.choices
                .save("Export " + name, name.replace('.', '-'), endings)
                .ifPresent(file -> session.writeFiles(
                        file,
                        files -> {
                            try {
                                Files.copy(result, files.reserve(file), StandardCopyOption.REPLACE_EXISTING);
                            } catch (IOException e) {
                                throw OutputFiles.failure(file, e);
                            }
                        },
                        () -> {}));
    }

    /** The command names the saved workflow, so copying it saves first. */
    void workflow(boolean copyCommand) {
        Jobs jobs = session.jobs(session.study());
        boolean onVolumes = session.onSurvey();
        Optional<OpenWell> well = onVolumes ? jobs.tied() : session.well();
        List<String> outputs =
                onVolumes ? jobs.study().volumeResults() : well.orElseThrow().outputs();
        // The command line has no words for what the import dialog settles, nor for a tied well's own steps. So it gets
        // the well as a file.
        Optional<Well> settled = well.filter(open -> copyCommand && open.data().isPresent())
                .filter(open -> !open.study().readings().isEmpty()
                        || (onVolumes && (!open.study().edits().isEmpty() || OpenWell.isResultReadBy(jobs.study()))))
                .map(open -> onVolumes
                        ? open.withSaturations()
                        : open.asRead().orElseThrow().well());
        session.choices.save("Save the workflow", "workflow", ".yaml", ".yml").ifPresent(file -> {
            Path copy = IntStream.iterate(1, n -> n + 1)
                    .mapToObj(n -> file.resolveSibling(InputFiles.fileName(file).replaceFirst("\\.[^.]*$", "") + "-well"
                            + (n == 1 ? "" : n) + ".las"))
                    .filter(Files::notExists)
                    .findFirst()
                    .orElseThrow();
            session.writeFiles(
                    file,
                    files -> {
                        files.write(
                                file,
                                out -> out.write(Node.write(WorkflowFile.tree(jobs.workflow("", outputs), file))));
                        settled.ifPresent(data -> files.write(
                                copy,
                                out -> LogFiles.writeLas(data.toLogFile(data.depthUnit(), Journal.silent()), out)));
                    },
                    () -> {
                        if (copyCommand) {
                            String command = jobs.commandLine(
                                    file,
                                    onVolumes,
                                    settled.isPresent()
                                            ? List.of(copy)
                                            : well.map(open -> open.study().files())
                                                    .orElse(List.of()));
                            Toolkit.getDefaultToolkit()
                                    .getSystemClipboard()
                                    .setContents(new StringSelection(command), null);
                            session.say("The command that runs it is on the clipboard.");
                        }
                    });
        });
    }

    void log() {
        new Reporting(session)
                .computedWell()
                .ifPresent(well -> session.choices
                        .save("Export as LAS or CSV", "results", ".las", ".csv")
                        .ifPresent(file -> session.write(
                                file,
                                out -> {
                                    LogFile log = well.result().orElseThrow().toLogFile(true, session.journal());
                                    if (InputFiles.extension(file).equals("csv")) {
                                        LogFiles.writeCsv(log, out);
                                    } else {
                                        LogFiles.writeLas(log, out);
                                    }
                                },
                                () -> {})));
    }
}
