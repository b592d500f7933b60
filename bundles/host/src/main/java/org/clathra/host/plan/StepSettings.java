package org.clathra.host.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clathra.api.Description;
import org.clathra.api.Message;
import org.clathra.api.Parameter;
import org.clathra.api.Remedy;
import org.clathra.host.job.Request;
import org.clathra.host.job.UserValue;

/** The parameter values of one step: the job's, else the workflow's, else the defaults. */
final class StepSettings {
    private final Planner planner;
    private final Request.Step step;
    private final Description description;
    private final Map<String, String> given = new LinkedHashMap<>();

    /** Reads and checks every value that the user gave. */
    StepSettings(Planner planner, Request.Step step, Description description) {
        this.planner = planner;
        this.step = step;
        this.description = description;
        for (Parameter<?> parameter : description.parameters()) {
            setting(parameter.name()).ifPresent(setting -> given.put(parameter.name(), checked(parameter, setting)));
        }
    }

    /** The values that the user gave, as text. */
    Map<String, String> given() {
        return given;
    }

    /** By name, so that calculators can share a reader of constants and still declare their own defaults. */
    <T> Optional<T> find(Parameter<T> parameter) {
        Parameter<?> declared = description
                .parameter(parameter.name())
                .orElseThrow(() -> new IllegalArgumentException(description.id() + " does not declare " + parameter));
        return Optional.ofNullable(given.get(parameter.name()))
                .or(declared::defaultValue)
                .map(parameter::parse);
    }

    <T> T get(Parameter<T> parameter) {
        return find(parameter)
                .or(() -> planner.data.standIn(parameter).map(parameter::parse))
                .orElseThrow(() -> missing(parameter));
    }

    /** The job's STEP.NAME, then its NAME, then the workflow's, then that of the well's site. */
    Optional<UserValue> setting(String name) {
        return planner.settings
                .forStep(step.id(), name)
                .or(() -> planner.settings
                        .forAll(name)
                        .filter(value -> offers(description, name, value)
                                || planner.calculators()
                                        .noneMatch(other -> offers(other, name, value)
                                                && other.parameter(name).isPresent())))
                .or(() -> Optional.ofNullable(step.settings().get(name)))
                .or(() -> planner.data.ofSite(name));
    }

    /** Two calculators may each have a choice of one name, such as model. A bare value is then meant for the one that offers it. */
    private static boolean offers(Description description, String name, UserValue value) {
        String typed = value.value().strip().toLowerCase(Locale.ROOT);
        return description
                .parameter(name)
                .filter(parameter -> parameter.kind() == Parameter.Kind.CHOICE)
                .map(choice ->
                        choice.options().contains(typed) || choice.options().contains(typed.replace('_', '-')))
                .orElse(true);
    }

    private String checked(Parameter<?> parameter, UserValue setting) {
        String value = setting.value().strip();
        if (parameter.kind() == Parameter.Kind.TABLE && !TableParameter.isInline(value)) {
            value = TableParameter.read(setting.path(), planner.reading, planner.messages);
        } else if (DepthSetting.appliesTo(parameter)) {
            DepthSetting depths = new DepthSetting(parameter, setting, planner.data);
            String text = depths.text();
            JobCheck.checkValue(parameter, setting.withValue(text));
            // At once, as it may explain the error with which the calculator refuses the job.
            depths.remarkOn(text, planner.messages);
            return text;
        }
        JobCheck.checkValue(parameter, setting.withValue(value));
        return value;
    }

    /** It names every parameter that lacks a value, so that the user need not come back for each. */
    private MissingInput missing(Parameter<?> parameter) {
        List<Remedy> all = Stream.concat(
                        Stream.of(parameter),
                        description.parameters().stream()
                                .filter(other -> !other.equals(parameter)
                                        && find(other).isEmpty()
                                        && other.whenUnset().isEmpty()))
                .map(lacking -> Remedy.parameter(lacking.name()))
                .toList();
        return new MissingInput(
                Message.of(
                        step.id() + " needs a value for " + parameter.unit().label(parameter.name()) + ": "
                                + parameter.help() + ". Use ",
                        Message.join(" and ", all),
                        "."),
                Message.join(" and ", all));
    }
}
