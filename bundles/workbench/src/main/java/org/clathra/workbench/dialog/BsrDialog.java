package org.clathra.workbench.dialog;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clathra.api.Numbers;
import org.clathra.api.Quantity;
import org.clathra.workbench.project.BsrChain;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.project.Study;
import org.clathra.workbench.swing.ControlWords;
import org.clathra.workbench.view.Scene;
import org.clathra.workbench.view.SeismicView;
import org.clathra.workbench.view.SurveyCut;

/** Fills in the chain from a stack to the BSR and its heat flow. */
public final class BsrDialog {
    private final Session session;
    private final SeismicView seismic;
    private final PreviewDialog dialog;
    private final OptionFields fields;

    public BsrDialog(Session session, SeismicView seismic) {
        this.session = session;
        this.seismic = seismic;
        dialog = new PreviewDialog(session, ControlWords.PICK_BSR, "Pick");
        fields = new OptionFields(
                session,
                "Finds the bottom-simulating reflector, and the gradient and heat flow that it implies. Picks that you have made by hand guide it.",
                this::update);
        Offers offers = new Offers(session);
        fields.choice(BsrChain.STACK, "Stack", offers.volumesOf(Quantity.AMPLITUDE), false, "");
        fields.text(BsrChain.TEMPERATURE, "Sea-floor temperature", "degC", "", "");
        fields.choice(
                BsrChain.VELOCITY,
                "Interval velocity cube",
                OptionFields.orNone("None", offers.volumesOf(Quantity.P_VELOCITY)),
                false,
                "Without one, depths come from a tied well, or else from a trend for marine mud.");
        fields.choice(
                BsrChain.POLARITY,
                "A rise in impedance is",
                OptionFields.choices("As the sea floor shows", "", "A peak", "peak", "A trough", "trough"),
                false,
                "Choose only if the sea floor is muted.");
        fields.fill(BsrChain.choices(session.survey), BsrChain.choices(session.survey)::containsKey);
    }

    /** The survey with the chain's steps. */
    public Optional<Study> ask() {
        update();
        return dialog.show(fields.form.component())
                ? Optional.of(BsrChain.in(session.survey, fields.values()))
                : Optional.empty();
    }

    /** The picker needs the whole survey, so the preview shows only the sea floor that it will follow. */
    private void update() {
        if (fields.get(BsrChain.STACK).isEmpty()) {
            dialog.refuse("Open a seismic stack first.");
        } else if (Numbers.parse(fields.get(BsrChain.TEMPERATURE)).isEmpty()) {
            dialog.refuse("Give the temperature of the sea floor, in degC.");
        } else {
            Scene scene = Scene.of(session).plain(session.survey);
            scene.view().put("pick", true);
            dialog.compute(() -> new Previews.Preview(
                    SurveyCut.read(scene, seismic.volumes(), problem -> {
                        throw problem;
                    })::picture,
                    Map.of(),
                    List.of("Check that the sea floor follows its reflection. Seismic > " + ControlWords.SURFACES
                            + " takes a horizon instead.")));
        }
    }
}
