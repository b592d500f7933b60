package org.clathra.workbench.project;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.Description;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.host.Host;
import org.clathra.host.Workflow;

/** Which of a study's steps can read which. */
public record StepGraph(Host host, List<Workflow.Step> steps) {
    /** These steps and all that they may read, by name or as the usual way to get an input, in the study's order. */
    public List<Workflow.Step> needed(Collection<Workflow.Step> wanted) {
        return closure(wanted, (found, step) -> mayRead(found, step));
    }

    /** The other steps whose results may change with this one, in order. With {@code byName}, only those that could not run without it. */
    public List<Workflow.Step> readersOf(Workflow.Step source, boolean byName) {
        return closure(List.of(source), (found, later) -> byName ? names(later, found) : mayRead(later, found)).stream()
                .filter(step -> !step.equals(source))
                .toList();
    }

    private List<Workflow.Step> closure(
            Collection<Workflow.Step> start, BiPredicate<Workflow.Step, Workflow.Step> leadsTo) {
        Set<Workflow.Step> found = new HashSet<>(start);
        Deque<Workflow.Step> waiting = new ArrayDeque<>(start);
        while (!waiting.isEmpty()) {
            Workflow.Step from = waiting.pop();
            steps.stream()
                    .filter(step -> leadsTo.test(from, step) && found.add(step))
                    .forEach(waiting::add);
        }
        return steps.stream().filter(found::contains).toList();
    }

    private static boolean names(Workflow.Step later, Workflow.Step step) {
        return Stream.concat(later.inputs().values().stream(), later.settings().values().stream())
                .anyMatch(source -> source.value().startsWith(step.id() + "."));
    }

    private boolean mayRead(Workflow.Step later, Workflow.Step step) {
        if (Study.isEdit(step) || Study.isEdit(later)) {
            return Study.isEdit(step) && (!Study.isEdit(later) || steps.indexOf(step) < steps.indexOf(later));
        }
        return names(later, step)
                || host.find(step.use().value())
                        .filter(calculator -> gives(calculator, sought(later)))
                        .isPresent();
    }

    private static boolean gives(Description calculator, Set<Quantity> quantities) {
        return calculator.outputs().stream()
                .anyMatch(output -> output.usual() && quantities.contains(output.quantity()));
    }

    /** The quantities that the host may derive for a step, and those that their derivations need in turn. */
    private Set<Quantity> sought(Workflow.Step step) {
        Set<Quantity> sought = host.find(step.use().value()).stream()
                .flatMap(calculator -> calculator.ports().stream())
                .filter(port -> !step.inputs().containsKey(port.name()) && isDerived(port))
                .map(Port::quantity)
                .collect(Collectors.toCollection(HashSet::new));
        List<Description> all = host.calculators();
        boolean grew = true;
        while (grew) {
            grew = sought.addAll(all.stream()
                    .filter(calculator -> gives(calculator, sought))
                    .flatMap(calculator -> calculator.ports().stream())
                    .filter(StepGraph::isDerived)
                    .map(Port::quantity)
                    .toList());
        }
        return sought;
    }

    private static boolean isDerived(Port port) {
        return port.need() == Port.Need.REQUIRED || port.need() == Port.Need.OPTIONAL;
    }
}
