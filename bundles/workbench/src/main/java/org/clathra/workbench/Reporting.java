package org.clathra.workbench;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Table;
import org.clathra.charts.HtmlReport;
import org.clathra.charts.Report;
import org.clathra.charts.VerticalAxis;
import org.clathra.charts.draw.LogPicture;
import org.clathra.charts.html.HtmlPage;
import org.clathra.formats.OutputFiles;
import org.clathra.host.Journal;
import org.clathra.svg.FigureFile;
import org.clathra.svg.ReportFiles;
import org.clathra.workbench.project.Jobs;
import org.clathra.workbench.project.OpenWell;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.project.Study;
import org.clathra.workbench.swing.ControlWords;
import org.clathra.workbench.swing.Widgets;
import org.clathra.workbench.view.Tracks;

/** Writes reports, and their figures and tables as files. */
record Reporting(Session session) {
    /** In points: the size of the logs as they are set on screen, in a report. */
    private static final int WIDTH = 1040;

    private static final int HEIGHT = 900;
    private static final int PIXELS_PER_POINT = 2;

    /** The report of the current well, or that of the run which computed a step of the survey. */
    void open(String stepId) {
        if (session.onSurvey()) {
            Optional.ofNullable(session.survey.results().get(stepId + Study.REPORT))
                    .ifPresent(this::browse);
        } else {
            Path file = session.scratch.newFolder().resolve("report.html");
            computedWell().ifPresent(well -> session.write(file, page(well), () -> browse(file)));
        }
    }

    void write() {
        computedWell()
                .ifPresent(well -> session.choices
                        .save("Write the report", "report", ".html")
                        .ifPresent(file -> session.write(file, page(well), () -> {})));
    }

    /** For a well, all of its report and its logs as they are shown. For the survey, these tables; its pictures are exported from their views. */
    void export(List<Table> ofSurvey) {
        Optional<OpenWell> well = session.onSurvey() ? Optional.empty() : computedWell();
        Optional<Supplier<LogPicture>> logs = well.flatMap(Tracks::asOnScreen);
        session.choices
                .folder("Export into a folder", "figures")
                .ifPresent(folder -> session.writeFiles(
                        folder,
                        files -> {
                            ReportFiles.write(
                                    well.map(this::report)
                                            .orElseGet(() -> new Report(
                                                    "",
                                                    "",
                                                    List.of(),
                                                    List.of(new Report.Section("", List.of(), List.of(), ofSurvey)),
                                                    new VerticalAxis(Domain.TIME, DepthUnit.METRE))),
                                    folder,
                                    files);
                            logs.ifPresent(picture -> files.write(
                                    folder.resolve("logs-as-shown.svg"),
                                    new FigureFile(picture.get(), WIDTH, HEIGHT)::writeSvg));
                        },
                        () -> {}));
    }

    void browse(Path page) {
        try {
            java.awt.Desktop.getDesktop().browse(page.toUri());
        } catch (IOException | UnsupportedOperationException e) {
            Widgets.tell(session.tasks, "Nothing could be started to show it. Open " + page);
        }
    }

    private Report report(OpenWell well) {
        Jobs jobs = new Jobs(session.host, well.study(), Optional.empty());
        return session.host
                .run(jobs.job(well.outputs()).illustrated(true), well.located(Journal.silent()), ControlWords.journal())
                .record()
                .report();
    }

    /** The run's own report, with the logs as they are on screen before its first section. */
    private OutputFiles.Text page(OpenWell well) {
        Optional<Supplier<LogPicture>> logs = Tracks.asOnScreen(well);
        return out -> {
            StringWriter whole = new StringWriter();
            HtmlReport.write(report(well), whole);
            String text = whole.toString();
            int first = text.indexOf("<h2");
            out.write(text, 0, first);
            if (logs.isPresent()) {
                HtmlPage.within(out)
                        .figure(
                                "The logs",
                                Figure.tracks("The logs", "As they were set in the desktop.", List.of()),
                                Optional.of(logs.get().get().image(WIDTH, HEIGHT, PIXELS_PER_POINT)),
                                PIXELS_PER_POINT);
            }
            out.write(text, first, text.length() - first);
        };
    }

    Optional<OpenWell> computedWell() {
        Optional<OpenWell> well = session.well().filter(open -> open.result().isPresent());
        if (well.isEmpty()) {
            Widgets.tell(session.tasks, "Run a calculator from the Attributes menu on a well first.");
        }
        return well;
    }
}
