package org.clathra.workbench;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clathra.api.Description;
import org.clathra.api.Output;
import org.clathra.api.Port;
import org.clathra.formats.InputFiles;
import org.clathra.host.Setting;
import org.clathra.host.Workflow;
import org.clathra.workbench.project.Session;

/** What the current well or survey offers to a calculator's ports. */
record Offers(Session session) {
    /** By what a list shows, what a workflow stores. A step can read the outputs of the steps before it. */
    Map<String, String> offeredTo(Port port, String stepId) {
        Map<String, String> offered = new LinkedHashMap<>();
        for (Workflow.Step step : session.study().steps().stream()
                .takeWhile(step -> !step.id().equals(stepId))
                .toList()) {
            outputs(step)
                    .filter(output -> port.quantity().accepts(output.quantity()))
                    .map(output -> step.id() + "." + output.name())
                    .forEach(name -> offered.put(name, name));
        }
        if (session.onSurvey()) {
            session.survey.volumes().forEach((name, file) -> {
                if (session.survey.files().contains(file)) {
                    offered.put(name, file.toString());
                }
            });
        } else {
            session.well().orElseThrow().curves().stream()
                    .filter(curve -> !curve.computed())
                    .forEach(curve -> offered.put(curve.name(), curve.name()));
        }
        return offered;
    }

    private Stream<Output> outputs(Workflow.Step step) {
        return session.host.find(step.use().value()).stream().flatMap(calculator -> calculator.outputs().stream());
    }

    /** A new step. The host finds a well's curves; this adds earlier steps' main results, and volumes named like a port. */
    Workflow.Step suggest(Description calculator) {
        Map<String, Setting> inputs = new LinkedHashMap<>();
        for (Port port : calculator.ports()) {
            Predicate<String> named = Pattern.compile("(?i)(^|[^a-z])" + Pattern.quote(port.name()) + "[^a-z]")
                    .asPredicate();
            if (session.onSurvey()) {
                session.survey.files().stream()
                        .filter(file -> named.test(InputFiles.fileName(file)))
                        .findFirst()
                        .ifPresent(file -> inputs.put(port.name(), Setting.of(file.toString())));
            }
            for (Workflow.Step step : session.study().steps()) {
                outputs(step)
                        .limit(1)
                        .filter(output -> output.name().equals(port.name())
                                && port.quantity().accepts(output.quantity())
                                && !step.use().value().equals(calculator.id()))
                        .forEach(output -> inputs.put(port.name(), Setting.of(step.id() + "." + output.name())));
            }
        }
        if (session.onSurvey() && inputs.isEmpty() && !calculator.ports().isEmpty()) {
            Port first = calculator.ports().get(0);
            Optional.ofNullable(offeredTo(first, "").get(session.view.get("volume")))
                    .ifPresent(shown -> inputs.put(first.name(), Setting.of(shown)));
        }
        return new Workflow.Step(
                session.study().freeId(calculator.id()), Setting.of(calculator.id()), inputs, Map.of(), Map.of());
    }
}
