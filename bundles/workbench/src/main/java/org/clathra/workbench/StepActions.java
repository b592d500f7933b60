package org.clathra.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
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
        Optional<Description> calculator = session.host.find(step.use().value());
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
        Optional<Path> known = Optional.ofNullable(study.results().get(output));
        Optional<Path> file =
                known.or(() -> session.choices.save("Write the volume", output.replace('.', '-'), ".sgy", ".segy"));
        if (file.isEmpty()) {
            return false;
        }
        if (known.isEmpty()) {
            session.replaceable.add(file.get());
        }
        Study next = study.withResult(output, file.get());
        // A step changes no result of the steps before it, unless it changes their window.
        List<Workflow.Step> earlier = session.survey.options().equals(study.options())
                ? next.steps().stream().takeWhile(step -> !step.id().equals(id)).toList()
                : List.of();
        Map<String, Path> due = new LinkedHashMap<>(next.results());
        due.keySet().removeAll(next.withSteps(earlier).results().keySet());
        return compute(next, due, output);
    }

    private boolean compute(Study next, Map<String, Path> due, String toShow) {
        List<String> inTheWay = due.values().stream()
                .filter(file -> Files.exists(file) && !session.replaceable.contains(file))
                .map(Path::toString)
                .toList();
        if (!inTheWay.isEmpty()
                && Widgets.ask(session.tasks, "This replaces " + String.join(", ", inTheWay) + ".", "Replace", "Cancel")
                        != 0) {
            return false;
        }
        session.replaceable.addAll(due.values());
        // Other steps may not be filled in yet.
        Set<Workflow.Step> needed = next.steps().stream()
                .filter(step -> due.keySet().stream().anyMatch(name -> name.startsWith(step.id() + ".")))
                .flatMap(step -> new Jobs(session.host, next).upTo(step).study().steps().stream())
                .collect(Collectors.toSet());
        Study part = new Study(
                next.files(),
                next.steps().stream().filter(needed::contains).toList(),
                next.options(),
                due,
                next.view());
        session.tasks.run(
                "Computing " + String.join(", ", due.keySet()),
                progress -> new Jobs(session.host, part).writeResults(session.journal(), progress),
                record -> {
                    session.survey = next;
                    session.view.put("overlay", toShow);
                    session.say(record.summaryText());
                    session.changed();
                });
        return true;
    }

    void rerun() {
        Study study = session.study();
        if (!session.onSurvey()) {
            session.rerun(session.well().orElseThrow(), study, well -> {});
        } else if (study.results().isEmpty()) {
            edit(study.steps().get(study.steps().size() - 1));
        } else {
            compute(study, study.results(), session.view.get("overlay"));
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
            session.survey = session.survey.withStepsNotYetRun(steps);
            session.changed();
        }
    }
}
