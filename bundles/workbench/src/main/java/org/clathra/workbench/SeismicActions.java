package org.clathra.workbench;

import java.util.Optional;
import org.clathra.workbench.dialog.BsrDialog;
import org.clathra.workbench.dialog.GasDialog;
import org.clathra.workbench.dialog.SurfacesDialog;
import org.clathra.workbench.dialog.TieDialog;
import org.clathra.workbench.project.BsrChain;
import org.clathra.workbench.project.GasChain;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.project.Study;
import org.clathra.workbench.swing.Widgets;
import org.clathra.workbench.view.SeismicView;

/** The Seismic menu: from stacks and a well to a map of gas. */
record SeismicActions(Session session, SeismicView seismic, StepActions steps) {
    private boolean isReady(boolean needsWell) {
        if (session.survey.files().isEmpty() || (needsWell && session.wells.isEmpty())) {
            Widgets.tell(session.tasks, needsWell ? "Open a stack and a well first." : "Open a stack first.");
            return false;
        }
        session.view.put("tab", session.onSurvey() ? session.view.get("tab") : Session.SEISMIC_TAB);
        session.refresh();
        return session.tasks.isFree();
    }

    void surfaces() {
        if (isReady(false)) {
            new SurfacesDialog(session, seismic).ask().ifPresent(survey -> {
                session.survey = survey;
                session.changed();
            });
        }
    }

    void tie() {
        if (isReady(true)) {
            new TieDialog(session, seismic).ask().ifPresent(answer -> {
                session.survey = answer.survey();
                session.survey.volumes().forEach((name, file) -> {
                    if (file.equals(answer.stack())) {
                        session.view.put("stack", name);
                    }
                });
                session.wells.replaceAll(
                        well -> answer.well().equals(Optional.of(well)) ? well.placed(answer.placing()) : well);
                session.changed();
            });
        }
    }

    void gas() {
        if (!isReady(true)) {
            return;
        }
        if (session.tied().isEmpty()) {
            tie();
        }
        if (session.tied().isPresent()) {
            new GasDialog(session, seismic).ask().ifPresent(chain -> {
                session.view.put("step", GasChain.GAS);
                steps.compute(
                        chain.in(session.survey),
                        GasChain.ids(),
                        chain.outputs(),
                        chain.outputs().get(0));
            });
        }
    }

    void pickBsr() {
        if (isReady(false)) {
            new BsrDialog(session, seismic).ask().ifPresent(this::pickBsr);
        }
    }

    /** After picks by hand. It asks first if the picker has never run. */
    void pickBsrAgain() {
        if (!BsrChain.choices(session.survey).containsKey(BsrChain.TEMPERATURE)
                || BsrChain.picker(session.survey).isEmpty()) {
            pickBsr();
        } else if (isReady(false)) {
            pickBsr(BsrChain.in(session.survey, BsrChain.choices(session.survey)));
        }
    }

    private void pickBsr(Study next) {
        session.view.put("step", BsrChain.PICK);
        session.view.put("tab", Session.SEISMIC_TAB);
        steps.compute(next, BsrChain.ids(), BsrChain.OUTPUTS, "");
    }
}
