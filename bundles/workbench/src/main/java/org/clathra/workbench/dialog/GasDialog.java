package org.clathra.workbench.dialog;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.clathra.api.Quantity;
import org.clathra.workbench.project.GasChain;
import org.clathra.workbench.project.OpenWell;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.project.Study;
import org.clathra.workbench.swing.ControlWords;
import org.clathra.workbench.view.SeismicView;

/** Fills in the chain from stacks to gas, and shows the saturation on the current line. */
public final class GasDialog {
    private final Session session;
    private final Previews previews;
    private final PreviewDialog dialog;
    private final OptionFields fields;
    private final GasChain before;

    public GasDialog(Session session, SeismicView seismic) {
        this.session = session;
        previews = new Previews(session, seismic);
        OpenWell well = session.tied().orElseThrow();
        before = GasChain.of(session.survey, session.tied());
        dialog = new PreviewDialog(session, "Stacks to gas", "Run");
        fields = new OptionFields(
                session,
                "Finds rich beds of hydrate in a stack, adds the lean hydrate of " + well.name()
                        + ", and sums their gas. The parts become steps, which can be edited one by one.",
                this::update);
        Offers offers = new Offers(session);
        Map<String, String> stacks = offers.volumesOf(Quantity.AMPLITUDE);
        fields.choice(GasChain.NEAR, "Near or full stack", stacks, false, "");
        fields.choice(
                GasChain.FAR,
                "Far stack",
                OptionFields.orNone("None", stacks),
                false,
                "It gives Vs, if the well has a shear log. The gas does not depend on it.");
        fields.text(GasChain.ANGLE, "Its angle", "degrees", "25", "");
        fields.choice(
                GasChain.VELOCITY,
                "Interval velocity cube",
                OptionFields.orNone("None", offers.volumesOf(Quantity.P_VELOCITY)),
                false,
                "It shows how the lean hydrate varies.");
        Map<String, String> curves = new LinkedHashMap<>();
        well.curves().stream()
                .filter(curve -> !curve.computed() && curve.quantity().equals(Optional.of(Quantity.HYDRATE_SATURATION)))
                .forEach(curve -> curves.put(curve.name(), curve.name()));
        well.saturations().forEach((name, curve) -> curves.put(curve.name(), name));
        fields.choice(
                GasChain.SATURATION, "Saturation at the well", OptionFields.orNone("From its logs", curves), false, "");
        fields.form.heading("The site at the well");
        String unset = session.survey.run().get("bsr").isPresent() ? "not needed with a BSR" : "";
        fields.text("water-depth", "Water depth", "m", unset, "water-depth");
        fields.text("seafloor-temperature", "Sea-floor temperature", "degC", unset, "seafloor-temperature");
        fields.text("gradient", "Geothermal gradient", "degC/km", unset, "gradient");
        fields.text("bsr", "Or the depth of the BSR", "m", unset, "bsr  ·  as the well's log counts");
        Map<String, String> start = new HashMap<>(before.choices());
        session.stack().ifPresent(stack -> start.putIfAbsent(GasChain.NEAR, stack.toString()));
        fields.fill(start, name -> true);
    }

    private GasChain chain() {
        Map<String, String> choices = new LinkedHashMap<>(before.choices());
        choices.putAll(fields.values());
        return new GasChain(choices);
    }

    public Optional<GasChain> ask() {
        update();
        return dialog.show(fields.form.component()) ? Optional.of(chain()) : Optional.empty();
    }

    private void update() {
        Study survey = chain().in(session.survey);
        if (survey.site().isEmpty() && survey.run().get("bsr").isEmpty()) {
            dialog.refuse("Give the site, or a BSR in Seismic > " + ControlWords.SURFACES + ".");
        } else if (fields.get(GasChain.NEAR).equals(fields.get(GasChain.FAR))) {
            dialog.refuse(
                    fields.get(GasChain.NEAR).isEmpty()
                            ? "Open a seismic stack first."
                            : "The near and the far stack must be two volumes.");
        } else {
            dialog.compute(previews.of(survey, survey.step(GasChain.HYDRATE).orElseThrow(), "sh"));
        }
    }
}
