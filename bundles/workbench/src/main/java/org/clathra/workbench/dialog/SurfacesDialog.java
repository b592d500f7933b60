package org.clathra.workbench.dialog;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clathra.api.Domain;
import org.clathra.api.Numbers;
import org.clathra.host.Guides;
import org.clathra.host.Journal;
import org.clathra.workbench.project.Options;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.project.Study;
import org.clathra.workbench.swing.ControlWords;
import org.clathra.workbench.view.Scene;
import org.clathra.workbench.view.SeismicView;
import org.clathra.workbench.view.SurveyCut;

/** Chooses the sea floor, the BSR and the window of the survey's steps, and shows them on the stack. */
public final class SurfacesDialog {
    private final Session session;
    private final SeismicView seismic;
    private final PreviewDialog dialog;
    private final OptionFields fields;

    public SurfacesDialog(Session session, SeismicView seismic) {
        this.session = session;
        this.seismic = seismic;
        dialog = new PreviewDialog(session, ControlWords.SURFACES, "Apply");
        fields = new OptionFields(
                session,
                "Every step on the volumes uses these surfaces. Choose a horizon from File > Open horizons, or type a constant; the second box moves it down.",
                this::update);
        String unit = seismic.axis().domain() == Domain.TIME
                ? "ms"
                : seismic.axis().depthUnit().unit().symbol();
        fields.surface(
                Options.SEAFLOOR, "Picked on the stack", unit, "Depths count from it. Onshore, give the ground.");
        fields.surface(
                "bsr", "From the site", unit, "The base of stability as picked. Traces with no pick get no result.");
        fields.text("fill", "m", "1000", "A horizon is filled in straight lines between picks this far apart.");
        fields.form.heading("The window");
        fields.surface(
                "top", "The first sample", unit, "40 ms under the sea floor keeps its strong reflection out of a tie.");
        fields.surface("base", "The last sample", unit, "");
        fields.text(
                "sediment-velocity",
                "m/s",
                Numbers.exact(Guides.NONE.sedimentVelocity()),
                "Turns time below the sea floor into depth where no well is tied.");
        fields.fill(session.survey.options(), name -> true);
    }

    /** The survey with its new surfaces. */
    public Optional<Study> ask() {
        update();
        return dialog.show(fields.form.component())
                ? Optional.of(session.survey.withOptions(fields.values()))
                : Optional.empty();
    }

    private void update() {
        Study survey = session.survey.withOptions(fields.values());
        Scene scene = Scene.of(session).plain(survey);
        scene.view().put("pick", true);
        dialog.compute(() -> {
            Journal journal = ControlWords.journal();
            survey.run().guides(Optional.empty(), journal);
            SurveyCut section = SurveyCut.read(scene, seismic.volumes(), problem -> {
                throw problem;
            });
            return new Previews.Preview(
                    section::picture,
                    Map.of(),
                    List.of(
                            "Check that the sea floor follows its reflection. The line shown is that of the Seismic tab."));
        });
    }
}
