package org.clathra.workbench.project;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.survey.HandPicks;
import org.clathra.host.Journal;
import org.clathra.host.Setting;
import org.clathra.host.Workflow;
import org.clathra.host.WorkflowFile;

/** The workflow bsr-survey, as steps of the survey. The user's own picks are a setting of its first step, so they are saved and undone with it. */
public final class BsrChain {
    public static final String PICK = "pick";
    public static final String STACK = "stack";
    public static final String TEMPERATURE = "seafloor-temperature";
    public static final String POLARITY = "polarity";
    public static final String VELOCITY = "vp";

    /** As the value of the survey's option "bsr": the other steps take the picked BSR for the base of stability. */
    public static final String AUTO = "auto";

    public static final List<String> OUTPUTS = List.of("pick.bsr", "heat.gradient");

    private static final String HEAT = "heat";
    private static final String PICKS = "picks";
    private static final String PICKER = "bsr-pick";

    private BsrChain() {}

    public static List<String> ids() {
        return List.of(PICK, HEAT);
    }

    public static Optional<Workflow.Step> picker(Study survey) {
        return survey.step(PICK).filter(step -> step.use().value().equals(PICKER));
    }

    /** What the dialog asks, as the survey's steps or its site have it. */
    public static Map<String, String> choices(Study survey) {
        Map<String, String> choices = new LinkedHashMap<>();
        Stream.concat(survey.site().stream(), ids().stream().flatMap(id -> survey.step(id).stream()))
                .forEach(step -> {
                    Stream.of(TEMPERATURE, POLARITY)
                            .filter(step.settings()::containsKey)
                            .forEach(name -> choices.put(
                                    name,
                                    Objects.requireNonNull(step.settings().get(name))
                                            .value()));
                    step.inputs().forEach((port, source) -> {
                        if (List.of(STACK, VELOCITY).contains(port) && source.namesFile(true)) {
                            choices.put(
                                    port,
                                    source.path().toAbsolutePath().normalize().toString());
                        }
                    });
                });
        return choices;
    }

    /** The survey with these steps. Those that it has already keep what else the user set in them. */
    public static Study in(Study survey, Map<String, String> choices) {
        Study next = survey;
        for (Workflow.Step usual :
                WorkflowFile.find("bsr-survey", Journal.silent()).steps()) {
            Workflow.Step step = survey.step(usual.id())
                    .filter(own -> own.use().value().equals(usual.use().value()))
                    .orElse(Study.adopted(usual));
            boolean picks = step.id().equals(PICK);
            next = next.with(changed(
                    step,
                    only(choices, picks ? List.of(STACK) : List.of(STACK, VELOCITY)),
                    only(choices, picks ? List.of(TEMPERATURE, POLARITY) : List.of(TEMPERATURE))));
        }
        return next;
    }

    private static Map<String, String> only(Map<String, String> choices, List<String> names) {
        return names.stream().collect(Collectors.toMap(name -> name, name -> choices.getOrDefault(name, "")));
    }

    private static Workflow.Step changed(Workflow.Step step, Map<String, String> inputs, Map<String, String> settings) {
        return new Workflow.Step(
                step.id(),
                step.use(),
                GasChain.with(step.inputs(), inputs),
                step.units(),
                GasChain.with(step.settings(), settings));
    }

    public static HandPicks handPicks(Study survey) {
        return picker(survey)
                .map(step -> step.settings().get(PICKS))
                .map(text -> HandPicks.parse(text.value()))
                .orElse(HandPicks.NONE);
    }

    /** A survey that has no picker yet gets one on this stack. */
    public static Study withHandPicks(Study survey, Path stack, HandPicks picks) {
        Workflow.Step step = picker(survey)
                .orElseGet(() -> new Workflow.Step(
                        PICK, Setting.of(PICKER), Map.of(STACK, Setting.of(stack.toString())), Map.of(), Map.of()));
        return survey.with(changed(step, Map.of(), Map.of(PICKS, picks.text())));
    }

    /** The picker as other steps need it, with a base of stability on every trace. */
    static Workflow.Step forOtherSteps(Workflow.Step picker) {
        return changed(picker, Map.of(), Map.of("everywhere", "true"));
    }
}
