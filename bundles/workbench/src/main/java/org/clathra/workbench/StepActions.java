package org.clathra.workbench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.Description;
import org.clathra.host.Journal;
import org.clathra.host.Setting;
import org.clathra.host.Workflow;
import org.clathra.workbench.dialog.CalculatorDialog;
import org.clathra.workbench.dialog.EditDialog;
import org.clathra.workbench.dialog.HoleDialog;
import org.clathra.workbench.dialog.Offers;
import org.clathra.workbench.dialog.ZonesDialog;
import org.clathra.workbench.project.Jobs;
import org.clathra.workbench.project.OpenWell;
import org.clathra.workbench.project.Scratch;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.project.Stamps;
import org.clathra.workbench.project.StepGraph;
import org.clathra.workbench.project.Study;
import org.clathra.workbench.project.SurveyRun;
import org.clathra.workbench.swing.ControlWords;
import org.clathra.workbench.swing.Widgets;
import org.clathra.workbench.view.SeismicView;

/** Adds, edits, runs and removes the steps of the current well or of the survey. */
record StepActions(Session session, SeismicView seismic) {
    /** An edit of many curves adds no more than so many to the picture. */
    private static final int MOST_SHOWN = 2;

    void add(Description calculator) {
        if (calculator.id().equals(Study.SITE_CALCULATOR)) {
            site();
        } else if (hasData()) {
            ask(calculator, new Offers(session).suggest(calculator));
            session.carried.clear();
        }
    }

    private boolean hasData() {
        if (session.onSurvey()
                ? session.survey.files().isEmpty()
                : session.well().orElseThrow().data().isEmpty()) {
            Widgets.tell(session.tasks, "Open a well or a volume first.");
            return false;
        }
        return session.tasks.isFree();
    }

    /** The site is one step, from which every other takes its stability, temperature and pressures. */
    void site() {
        if (hasData()) {
            Optional<Study> other = session.onSurvey()
                    ? session.tied().map(OpenWell::study)
                    : session.tied()
                            .filter(well -> session.well().equals(Optional.of(well)))
                            .map(well -> session.survey);
            edit(session.study()
                    .site()
                    .orElseGet(() -> new Workflow.Step(
                            session.study().freeId(Study.SITE),
                            Setting.of(Study.SITE_CALCULATOR),
                            Map.of(),
                            Map.of(),
                            other.flatMap(Study::site)
                                    .map(Workflow.Step::settings)
                                    .orElse(Map.of()))));
        }
    }

    void hole() {
        session.well()
                .filter(well -> well.data().isPresent() && session.tasks.isFree())
                .ifPresent(well ->
                        new HoleDialog(session, well).ask().ifPresent(study -> session.rerun(well, study, done -> {})));
    }

    /** Begins an edit of the current well, with some settings filled in. Depths that are selected on the logs are its depths. */
    void editLogs(String calculator, Map<String, String> given) {
        session.view.put("tab", "Logs");
        session.refresh();
        openWell().ifPresent(well -> {
            Map<String, Setting> settings = new LinkedHashMap<>();
            well.study()
                    .selection()
                    .ifPresent(picked -> settings.put(
                            "depths", Setting.of(well.study().view().get("selection"))));
            given.forEach((name, value) -> settings.put(name, Setting.of(value)));
            edit(new Workflow.Step(
                    well.study().freeId(calculator), Setting.of(calculator), Map.of(), Map.of(), settings));
        });
    }

    void zones() {
        openWell()
                .ifPresent(well -> new ZonesDialog(session, well)
                        .ask()
                        .ifPresent(zones -> session.rerun(well, well.study().withZones(zones), done -> {})));
    }

    private Optional<OpenWell> openWell() {
        Optional<OpenWell> well = session.well().filter(open -> open.data().isPresent());
        if (well.isEmpty()) {
            Widgets.tell(session.tasks, "Open a well first.");
        }
        return well.filter(open -> session.tasks.isFree());
    }

    private void askEdit(Description calculator, Workflow.Step step) {
        OpenWell well = session.well().orElseThrow();
        new EditDialog(session, well, calculator, step).ask().ifPresent(answer -> {
            session.view.put("step", step.id());
            session.rerun(well, well.study().with(answer.step()), done -> {
                done.study().view().put("selection", "");
                // An edit of many curves is seen on those that are shown already.
                boolean seen = answer.curves().size() > MOST_SHOWN
                        && answer.curves().stream().anyMatch(done.tracks()::contains);
                answer.curves().stream()
                        .filter(name -> !seen && !done.tracks().contains(name))
                        .limit(MOST_SHOWN)
                        .forEach(name -> done.show(name, true));
            });
        });
    }

    void edit(Workflow.Step step) {
        Optional<Description> calculator = session.host.find(step.use().value());
        if (calculator.isEmpty()) {
            Widgets.tell(
                    session.tasks, step.use().value() + " is not installed. Put its plugin back, or remove the step.");
        } else if (Study.isEdit(step) && !session.onSurvey() && session.tasks.isFree()) {
            askEdit(calculator.get(), step);
        } else if (session.tasks.isFree()) {
            ask(calculator.get(), step);
        }
    }

    private void ask(Description calculator, Workflow.Step step) {
        new CalculatorDialog(session, seismic, calculator, step)
                .ask()
                .ifPresent(answer -> run(answer.step(), answer.output()));
    }

    private void run(Workflow.Step step, String output) {
        Study study = session.study().with(step);
        boolean isSite = study.site().equals(Optional.of(step));
        List<String> changing = session.jobs(study).graph().readersOf(step, false).stream()
                .map(Workflow.Step::id)
                .toList();
        boolean isNew = session.study().step(step.id()).isEmpty();
        if (isNew
                && !isSite
                && !changing.isEmpty()
                && Widgets.ask(
                                session.tasks,
                                "These earlier steps may take their inputs from " + step.id()
                                        + ", and are then computed again: " + String.join(", ", changing) + ".",
                                "Add it",
                                "Cancel")
                        != 0) {
            return;
        }
        session.view.put("step", step.id());
        if (!session.onSurvey()) {
            session.rerun(session.well().orElseThrow(), study, well -> {
                if (isSite) {
                    shareSite(well);
                } else if (!well.tracks().contains(output)) {
                    well.show(output, true);
                }
            });
            return;
        }
        List<String> ids = Stream.concat(
                        Stream.of(step),
                        session.jobs(study).graph().readersOf(step, false).stream()
                                .filter(study::hasResultsOf))
                .map(Workflow.Step::id)
                .toList();
        List<String> again = study.volumeResults().stream()
                .filter(name -> ids.contains(name.split("\\.", 2)[0]))
                .toList();
        // A step that only feeds those that are shown needs no volume of its own.
        boolean feeds = !again.isEmpty()
                && (study.hasResultsOf(step) || isSite)
                && again.stream().noneMatch(name -> name.startsWith(step.id() + "."));
        if (isSite
                && again.isEmpty()
                && !session.jobs(study).upTo(List.of(step)).readsVolumes()) {
            compute(study, List.of(), List.of(), session.view.get("overlay"));
            return;
        }
        compute(
                study,
                ids,
                feeds
                        ? again
                        : Stream.concat(Stream.of(output), again.stream())
                                .distinct()
                                .toList(),
                feeds ? session.view.get("overlay") : output);
    }

    /** The survey and the well that is tied to it have one site. */
    private void shareSite(OpenWell well) {
        Study survey = session.survey;
        if (session.tied().equals(Optional.of(well)) && survey.site().isPresent() && !survey.hasSiteOf(well.study())) {
            session.survey = survey.withSiteOf(well.study()).withResults(Map.of());
            session.say(
                    "The volumes take this site too. Press Rerun on the Seismic tab to compute their results again.");
        }
    }

    private record Computed(Study survey, Optional<OpenWell> tied) {}

    /** With no outputs the steps are only stored. */
    void compute(Study next, List<String> ids, List<String> outputs, String toShow) {
        Optional<OpenWell> before = session.tied();
        Scratch scratch = session.scratch;
        session.tasks.run(
                "Computing " + String.join(", ", outputs),
                progress -> {
                    Journal journal = session.journal();
                    Optional<OpenWell> tied = before.map(well -> well.current(session.host, journal))
                            .map(well -> next.site().isEmpty() || next.hasSiteOf(well.study())
                                    ? well
                                    : well.rerunOrExplain(
                                            well.study().withSiteOf(next), session.host, ControlWords.journal()));
                    // Results that are not made anew must not outlive a file that has changed.
                    Study kept = next.withoutResultsOf(Stamps.stale(new Jobs(session.host, next, tied)));
                    return new Computed(
                            outputs.isEmpty()
                                    ? kept
                                    : new SurveyRun(new Jobs(session.host, kept, tied), ids, outputs)
                                            .into(scratch.newFolder(), journal, progress),
                            tied);
                },
                done -> {
                    session.survey = done.survey();
                    session.wells.replaceAll(well ->
                            before.equals(Optional.of(well)) ? done.tied().orElseThrow() : well);
                    if (toShow.isEmpty()) {
                        session.view.put("overlay", "");
                    } else if (new Jobs(session.host, done.survey(), done.tied()).isSurface(toShow)) {
                        session.view.put("tab", Session.MAP_TAB);
                    } else {
                        session.view.put("overlay", toShow);
                    }
                    if (!outputs.isEmpty()) {
                        next.view().put("outputs", done.survey().volumeResults());
                    }
                    session.computed();
                });
    }

    void rerun() {
        Study study = session.study();
        List<String> outputs = Stream.concat(
                        study.volumeResults().stream(), study.view().list("outputs").orElse(List.of()).stream())
                .distinct()
                .filter(name -> study.step(name.split("\\.", 2)[0]).isPresent())
                .toList();
        if (!session.onSurvey()) {
            session.rerun(session.well().orElseThrow(), study, well -> {});
        } else if (outputs.isEmpty()) {
            edit(study.steps().get(study.steps().size() - 1));
        } else {
            compute(
                    study,
                    study.steps().stream().map(Workflow.Step::id).toList(),
                    outputs,
                    session.view.get("overlay"));
        }
    }

    /** The steps that name its outputs go with it. Those that only found them are computed again. */
    void remove(Workflow.Step step) {
        Study study = session.study();
        StepGraph graph = session.jobs(study).graph();
        List<Workflow.Step> going = graph.readersOf(step, true);
        List<String> changing = graph.readersOf(step, false).stream()
                .filter(other -> !going.contains(other))
                .map(Workflow.Step::id)
                .toList();
        String effects = (going.isEmpty()
                        ? ""
                        : "These steps read its results, and are removed with it: "
                                + going.stream().map(Workflow.Step::id).collect(Collectors.joining(", ")) + ". ")
                + (changing.isEmpty()
                        ? ""
                        : "These may use its results, and "
                                + (session.onSurvey() ? "must be run again: " : "are computed again without it: ")
                                + String.join(", ", changing) + ".");
        if (effects.isEmpty()
                || Widgets.ask(session.tasks, "Remove " + step.id() + "? " + effects.strip(), "Remove it", "Cancel")
                        == 0) {
            replace(
                    study.withoutResultsOf(changing)
                            .withSteps(study.steps().stream()
                                    .filter(other -> !other.equals(step) && !going.contains(other))
                                    .toList()),
                    List.of());
        }
    }

    /** Puts a stored workflow's steps in place of the current ones. The site stays, and so do the edits unless it has its own. */
    void apply(Workflow workflow) {
        Study study = session.study();
        Optional<Workflow.Step> site = study.site();
        if (study.steps().size() > site.stream().count() + study.edits().size()
                && Widgets.ask(
                                session.tasks,
                                "Replace the current steps by those of " + workflow.name() + "?",
                                "Replace",
                                "Cancel")
                        != 0) {
            return;
        }
        List<Workflow.Step> steps = new ArrayList<>(workflow.steps().stream()
                .map(Study::adopted)
                .map(step -> withSite(step, site))
                .toList());
        site.filter(own -> steps.stream()
                        .noneMatch(step -> step.use().value().equals(Study.SITE_CALCULATOR)
                                || step.id().equals(own.id())))
                .ifPresent(own -> steps.add(0, own));
        if (steps.stream().noneMatch(Study::isEdit)) {
            steps.addAll(0, study.edits());
        }
        List<String> outputs =
                workflow.outputs().stream().limit(1).map(Setting::value).toList();
        study.view().put("outputs", outputs);
        replace(study.withResults(Map.of()).withSteps(steps), outputs);
    }

    private static Workflow.Step withSite(Workflow.Step step, Optional<Workflow.Step> site) {
        Map<String, Setting> settings = new LinkedHashMap<>(step.settings());
        site.filter(known -> step.use().value().equals(Study.SITE_CALCULATOR))
                .ifPresent(known -> settings.putAll(known.settings()));
        return new Workflow.Step(step.id(), step.use(), step.inputs(), step.units(), settings);
    }

    private void replace(Study next, List<String> toShow) {
        if (!session.onSurvey()) {
            session.rerun(session.well().orElseThrow(), next, well -> toShow.forEach(name -> well.show(name, true)));
        } else if (session.tasks.isFree()) {
            session.survey = next;
            session.changed();
        }
    }
}
