package org.clathra.workbench;

import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.util.List;
import java.util.Optional;
import org.clathra.formats.InputFiles;
import org.clathra.formats.LogFile;
import org.clathra.formats.LogFiles;
import org.clathra.formats.Node;
import org.clathra.host.WorkflowFile;
import org.clathra.workbench.project.Jobs;
import org.clathra.workbench.project.OpenWell;
import org.clathra.workbench.project.ProjectFile;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.swing.ControlWords;
import org.clathra.workbench.swing.Widgets;

/** Writes the session's project, workflows and results. */
record Saving(Session session) {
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
                    String text = new ProjectFile(file).text(session.project());
                    session.write(file, out -> out.write(text), () -> {
                        if (session.file.filter(old -> !old.equals(file)).isPresent()) {
                            // The old project still names these results.
                            session.replaceable.clear();
                        }
                        session.file = Optional.of(file);
                        session.unsaved = false;
                        session.refresh();
                        then.run();
                    });
                });
    }

    /** The command names the saved workflow, so copying it saves first. */
    void workflow(boolean copyCommand) {
        Jobs jobs = new Jobs(session.host, session.study());
        boolean onVolumes = session.onSurvey();
        session.choices
                .save("Save the workflow", "workflow", ".yaml", ".yml")
                .ifPresent(file -> session.write(
                        file,
                        out -> out.write(Node.write(WorkflowFile.tree(
                                jobs.workflow(
                                        "",
                                        onVolumes
                                                ? List.copyOf(
                                                        jobs.study().results().keySet())
                                                : jobs.allOutputs()),
                                file))),
                        () -> {
                            String command = jobs.commandLine(file, onVolumes);
                            session.say(command);
                            if (copyCommand) {
                                Toolkit.getDefaultToolkit()
                                        .getSystemClipboard()
                                        .setContents(new StringSelection(command), null);
                            }
                        }));
    }

    void log() {
        computedWell()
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

    void report() {
        computedWell()
                .ifPresent(well -> session.choices
                        .save("Write the report", "report", ".html")
                        .ifPresent(file -> session.write(
                                file,
                                out -> {
                                    Jobs jobs = new Jobs(session.host, well.study());
                                    session.host
                                            .run(
                                                    jobs.job(jobs.allOutputs()).illustrated(true),
                                                    well.data().orElseThrow(),
                                                    ControlWords.journal(entry -> {}))
                                            .record()
                                            .writeReport(out);
                                },
                                () -> {})));
    }

    private Optional<OpenWell> computedWell() {
        Optional<OpenWell> well = session.well().filter(open -> open.result().isPresent());
        if (well.isEmpty()) {
            Widgets.tell(session.tasks, "Run a calculator from the Attributes menu on a well first.");
        }
        return well;
    }
}
