package org.clathra.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clathra.formats.OutputFiles;
import org.clathra.host.Demo;
import org.clathra.host.Journal;
import org.clathra.host.Workflow;
import org.clathra.workbench.project.GasChain;
import org.clathra.workbench.project.Jobs;
import org.clathra.workbench.project.OpenWell;
import org.clathra.workbench.project.Options;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.project.Study;
import org.clathra.workbench.project.SurveyRun;
import org.clathra.workbench.project.ViewState;
import org.clathra.workbench.swing.ControlWords;

/** A finished study of the synthetic data: a well with its saturation, and a survey with its gas. */
final class DemoStudy {
    private static final String HINT =
            "All of this is synthetic. Try next: click a hydrate interval to zoom to it; look at the Seismic and Map tabs; or double-click a step and change a field. Undo takes any change back.";

    private DemoStudy() {}

    /** Not for the event thread. */
    static Session.State make(Session session, Path results, DoubleConsumer progress) {
        Path folder = Demo.usualFolder().toAbsolutePath();
        try (OutputFiles files = new OutputFiles(List.of(), true)) {
            Demo.write(folder, files);
            files.commit();
        }
        Function<String, Path> file = name -> folder.resolve("synthetic-" + name);
        Journal journal = ControlWords.journal();
        OpenWell well = OpenWell.read(
                Study.of(List.of(file.apply("well.las"))).with(Workflow.Step.of("hydrate-auto")),
                session.host,
                journal);
        well.show("hydrate-auto.sh", true);
        well.show(Demo.TRUE_SATURATION, true);
        OpenWell tied = OpenWell.read(
                Study.of(List.of(file.apply("survey-well.las"))).withOptions(Map.of("well-at", Demo.WELL_AT)),
                session.host,
                journal);
        Study survey = Study.of(Stream.of("near.sgy", "far.sgy", "vp.sgy", "phi.sgy")
                        .map(file)
                        .toList())
                .withOptions(Map.of(Options.WELL, tied.key(), "top", Options.SEAFLOOR, "top" + Options.OFFSET, "40"));
        survey.files().forEach(volume -> session.sample(volume, survey));
        GasChain chain = new GasChain(Map.of(
                GasChain.NEAR,
                file.apply("near.sgy").toString(),
                "water-depth",
                "1970",
                "seafloor-temperature",
                "4",
                "gradient",
                "48"));
        survey.view().put("outputs", chain.outputs());
        return new Session.State(
                List.of(well, tied),
                new SurveyRun(
                                new Jobs(session.host, chain.in(survey), Optional.of(tied)),
                                GasChain.ids(),
                                chain.outputs())
                        .into(results, ControlWords.journal(), progress),
                List.of(),
                List.of());
    }

    static ViewState view() {
        ViewState view = new ViewState();
        view.put("overlay", "hydrate.sh");
        view.put("hint", HINT);
        return view;
    }
}
