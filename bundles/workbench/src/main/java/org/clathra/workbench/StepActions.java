package org.clathra.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clathra.api.Description;
import org.clathra.host.Setting;
import org.clathra.host.Workflow;
import org.clathra.workbench.project.Jobs;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.project.Study;
import org.clathra.workbench.swing.Widgets;
import org.clathra.workbench.view.SeismicView;

/** Adds, edits and runs the steps of the current well or of the survey. */
record StepActions(Session session, SeismicView seismic) {
    void add(Description calculator) {
        if (session.onSurvey()
                ? session.survey.files().isEmpty()
                : session.well().orElseThrow().data().isEmpty()) {
            Widgets.tell(session.tasks, "Open a well or a volume first.");
        } else if (session.tasks.isFree()) {
            ask(calculator, new Offers(session).suggest(calculator));
        }
    }

    void edit(Workflow.Step step) {
        Optional<Description> calculator = session.host.calculators().stream()
                .filter(one -> one.id().equals(step.use().value()))
                .findFirst();
        if (calculator.isEmpty()) {
            Widgets.tell(
                    session.tasks, step.use().value() + " is not installed. Put its plugin back, or remove the step.");
        } else if (session.tasks.isFree()) {
            ask(calculator.get(), step);
        }
    }

    private void ask(Description calculator, Workflow.Step step) {
        new CalculatorDialog(
                        session,
                        calculator,
                        step,
                        new Previews(session, seismic),
                        (study, output) -> run(study, step.id(), step.id() + "." + output))
                .show();
    }

    /** Returns false if the user backed out. */
    private boolean run(Study study, String id, String output) {
        if (!session.onSurvey()) {
            session.rerun(session.well().orElseThrow(), study, well -> {
                if (!well.tracks().contains(output)) {
                    well.show(output, true);
                }
            });
            return true;
        }
        boolean isNew =
                session.survey.step(id).isEmpty() && session.survey.options().equals(study.options());
        Optional<Path> file = Optional.ofNullable(study.results().get(output))
                .or(() -> session.choices.save("Write the volume", output.replace('.', '-'), ".sgy", ".segy"));
        file.ifPresent(chosen -> {
            Study next = study.withResult(output, chosen);
            // A new step changes no other result.
            Study needed = new Jobs(session.host, next)
                    .upTo(next.step(id).orElseThrow())
                    .study();
            compute(
                    next,
                    isNew
                            ? new Study(
                                    needed.files(),
                                    needed.steps(),
                                    needed.options(),
                                    Map.of(output, chosen),
                                    needed.view())
                            : next,
                    output);
        });
        return file.isPresent();
    }

    private void compute(Study next, Study part, String toShow) {
        session.tasks.run(
                "Computing " + String.join(", ", part.results().keySet()),
                progress -> new Jobs(session.host, part).writeResults(session.journal(), progress),
                record -> {
                    session.survey = next;
                    session.view.put("overlay", toShow);
                    session.say(record.summaryText());
                    session.changed();
                });
    }

    void rerun() {
        Study study = session.study();
        if (!session.onSurvey()) {
            session.rerun(session.well().orElseThrow(), study, well -> {});
        } else if (study.results().isEmpty()) {
            edit(study.steps().get(study.steps().size() - 1));
        } else {
            compute(study, study, session.view.get("overlay"));
        }
    }

    void remove(Workflow.Step step) {
        replace(
                session.study().steps().stream()
                        .filter(other -> !other.equals(step))
                        .toList(),
                List.of());
    }

    /** Puts a stored workflow's steps in place of the current ones. */
    void apply(Workflow workflow) {
        if (session.study().steps().isEmpty()
                || Widgets.ask(
                                session.tasks,
                                "Replace the current steps by those of " + workflow.name() + "?",
                                "Replace",
                                "Cancel")
                        == 0) {
            replace(
                    workflow.steps(),
                    workflow.outputs().stream().limit(1).map(Setting::value).toList());
        }
    }

    private void replace(List<Workflow.Step> steps, List<String> toShow) {
        if (!session.onSurvey()) {
            session.rerun(
                    session.well().orElseThrow(),
                    session.study().withSteps(steps),
                    well -> toShow.forEach(name -> well.show(name, true)));
        } else if (session.tasks.isFree()) {
            session.survey = session.survey.withSteps(steps);
            session.changed();
        }
    }
}
