package org.clathra.workbench.project;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clathra.host.Journal;
import org.clathra.host.Setting;
import org.clathra.host.Workflow;
import org.clathra.host.WorkflowFile;

/**
 * The workflow stacks-to-gas, as steps of the survey.
 *
 * @param choices by the names below, and by the parameters of the site
 */
public record GasChain(Map<String, String> choices) {
    public static final String NEAR = "near";
    public static final String FAR = "far";
    public static final String ANGLE = "angle";
    public static final String VELOCITY = "vp";
    public static final String SATURATION = "well_sh";
    public static final String HYDRATE = "hydrate";
    public static final String GAS = "gas";

    private static final List<String> OWN = List.of(NEAR, FAR, ANGLE, VELOCITY, SATURATION);
    private static final List<String> FOR_VS = List.of("far-log", "far-trend", FAR, "shear");

    /** As the survey's steps have them, with the site of this well if they have none. */
    public static GasChain of(Study survey, Optional<OpenWell> well) {
        Map<String, String> choices = new LinkedHashMap<>();
        survey.site()
                .or(() -> well.flatMap(open -> open.study().site()))
                .ifPresent(site -> site.settings().forEach((name, setting) -> choices.put(name, setting.value())));
        Stream.of(NEAR, FAR)
                .forEach(id -> survey.step(id)
                        .map(step -> step.inputs().get("stack"))
                        .ifPresent(stack -> choices.put(
                                id, stack.path().toAbsolutePath().normalize().toString())));
        survey.step("far-log")
                .map(step -> step.settings().get(ANGLE))
                .ifPresent(angle -> choices.put(ANGLE, angle.value()));
        Stream.of(VELOCITY, SATURATION)
                .forEach(port -> survey.step(HYDRATE)
                        .map(step -> step.inputs().get(port))
                        .ifPresent(source -> choices.put(
                                port,
                                source.namesFile(true)
                                        ? source.path()
                                                .toAbsolutePath()
                                                .normalize()
                                                .toString()
                                        : source.value())));
        return new GasChain(choices);
    }

    private String get(String name) {
        return choices.getOrDefault(name, "");
    }

    public List<String> outputs() {
        return Stream.of("hydrate.sh", "hydrate.p_hydrate", "shear.vs")
                .limit(get(FAR).isEmpty() ? 2 : 3)
                .toList();
    }

    /** The near stack comes first, as the first volume leads the run. */
    private static List<Workflow.Step> shipped() {
        return WorkflowFile.find("stacks-to-gas", Journal.silent()).steps().stream()
                .map(Study::adopted)
                .sorted(Comparator.comparing(step -> !step.id().equals(NEAR)))
                .toList();
    }

    public static List<String> ids() {
        return shipped().stream().map(Workflow.Step::id).toList();
    }

    /** The survey with these steps after its others. Those that it has already keep what the user set in them. */
    public Study in(Study survey) {
        Map<String, String> site = new LinkedHashMap<>(choices);
        site.keySet().removeAll(OWN);
        List<String> ids = ids();
        List<Workflow.Step> steps = new ArrayList<>(survey.steps().stream()
                .filter(step -> !ids.contains(step.id()) && !survey.site().equals(Optional.of(step)))
                .toList());
        for (Workflow.Step usual : shipped()) {
            Workflow.Step step = survey.step(usual.id())
                    .filter(own -> own.use().value().equals(usual.use().value()))
                    .orElse(usual);
            boolean wanted = FOR_VS.contains(step.id())
                    ? !get(FAR).isEmpty()
                    : !step.id().equals(Study.SITE) || site.values().stream().anyMatch(value -> !value.isEmpty());
            Map<String, String> inputs = switch (step.id()) {
                case NEAR, FAR -> Map.of("stack", get(step.id()));
                case HYDRATE -> Map.of(VELOCITY, get(VELOCITY), SATURATION, get(SATURATION));
                default -> Map.of();
            };
            Map<String, String> settings = step.id().equals(Study.SITE)
                    ? site
                    : step.settings().containsKey(ANGLE) && !get(ANGLE).isEmpty()
                            ? Map.of(ANGLE, get(ANGLE))
                            : Map.of();
            // None is optional any more, so that a site that is half filled in is refused, and not left out.
            if (wanted) {
                steps.add(new Workflow.Step(
                        step.id(),
                        Setting.of(step.use().value()),
                        with(step.inputs(), inputs),
                        step.units(),
                        with(step.settings(), settings)));
            }
        }
        return survey.withSteps(steps);
    }

    /** An empty value removes its setting. */
    static Map<String, Setting> with(Map<String, Setting> old, Map<String, String> changes) {
        Map<String, Setting> changed = new LinkedHashMap<>(old);
        changes.forEach(
                (name, value) -> changed.compute(name, (key, was) -> value.isEmpty() ? null : Setting.of(value)));
        return changed;
    }
}
