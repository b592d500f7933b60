package org.clathra.workbench.dialog;

import java.util.List;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import org.clathra.api.Description;
import org.clathra.api.Output;
import org.clathra.formats.data.Zones;
import org.clathra.host.Workflow;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.project.Study;
import org.clathra.workbench.swing.Widgets;
import org.clathra.workbench.view.SeismicView;

/** Fills in one step. */
public final class CalculatorDialog {
    private final Session session;
    private final Previews previews;
    private final PreviewDialog dialog;
    private final CalculatorForm form;
    private final JComboBox<String> output = Widgets.choice("output");

    /** The step, and the output that the user wants. */
    public record Answer(Workflow.Step step, String output) {}

    public CalculatorDialog(Session session, SeismicView seismic, Description calculator, Workflow.Step step) {
        this.session = session;
        previews = new Previews(session, seismic);
        dialog = new PreviewDialog(session, calculator.title(), "Run");
        form = new CalculatorForm(
                calculator,
                step,
                new CalculatorForm.Choices(
                        port -> new Offers(session).offeredTo(port, step.id()),
                        name -> List.of(),
                        session.study().zones().all().stream()
                                .map(Zones.Zone::name)
                                .toList()),
                this::update);
        String last = session.study().volumeResults().stream()
                .filter(name -> name.startsWith(step.id() + "."))
                .map(name -> name.substring(step.id().length() + 1))
                .findFirst()
                .orElse("");
        Widgets.fill(output, calculator.outputs().stream().map(Output::name).toList(), last);
        JLabel meaning = Widgets.plain(new JLabel());
        meaning.setForeground(Widgets.QUIET);
        Runnable explain = () -> meaning.setText(
                calculator.outputs().get(output.getSelectedIndex()).help());
        explain.run();
        output.addActionListener(event -> {
            explain.run();
            update();
        });
        dialog.besideButtons(Widgets.row(session.onSurvey() ? "Output" : "Show", output, meaning));
    }

    public Optional<Answer> ask() {
        update();
        return dialog.show(form.component())
                ? form.read().map(step -> new Answer(step, step.id() + "." + Widgets.chosen(output)))
                : Optional.empty();
    }

    private void update() {
        if (session.onSurvey()
                && form.read()
                        .filter(step -> step.use().value().equals(Study.SITE_CALCULATOR)
                                && !session.jobs(session.survey.with(step))
                                        .around(step)
                                        .readsVolumes())
                        .isPresent()) {
            dialog.refuse("");
            dialog.say(List.of("No step on the volumes uses the site yet. It is kept for those that will."));
            dialog.allow(true);
            return;
        }
        form.read()
                .ifPresentOrElse(
                        step -> dialog.compute(
                                previews.of(session.study().with(step), step, Widgets.chosen(output)),
                                result -> {
                                    dialog.preview.show(result.figure());
                                    form.showMatches(result.inputs());
                                    dialog.say(result.remarks());
                                },
                                problem -> {
                                    form.showProblem(problem);
                                    // A step that waits for another step's values may be stored, so that a workflow can
                                    // be filled in piece by piece.
                                    dialog.allow(session.study().step(step.id()).isPresent() && !session.onSurvey());
                                }),
                        () -> dialog.refuse("Correct the field that is marked."));
    }
}
