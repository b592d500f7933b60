package org.clathra.host.chain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.clathra.api.DepthUnit;
import org.clathra.api.Findings;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.report.Value;
import org.clathra.physics.Statistics;

/** What the steps found on one log or trace. It is held back until it can be set beside that of other traces. */
public final class TraceSummary {
    /** So many traces of a survey are checked. */
    public static final int TRACES = 24;

    private final String place;
    private final List<Remarks> remarks = new ArrayList<>();
    private final List<StepFindings> findings = new ArrayList<>();

    private record Remarks(Set<Message> notes, Set<Message> warnings, Map<String, String> unusual) implements Messages {
        @Override
        public void note(String text) {
            note(Message.of(text));
        }

        @Override
        public void warn(String text) {
            warn(Message.of(text));
        }

        @Override
        public void note(Message message) {
            notes.add(message);
        }

        @Override
        public void warn(Message message) {
            warnings.add(message);
        }
    }

    TraceSummary(String place, int steps, DepthUnit depthUnit) {
        this.place = place;
        for (int step = 0; step < steps; step++) {
            remarks.add(new Remarks(new LinkedHashSet<>(), new LinkedHashSet<>(), new TreeMap<>()));
            findings.add(new StepFindings(depthUnit, remarks.get(step)));
        }
    }

    Findings findings(int step) {
        return findings.get(step);
    }

    void addUnusual(int step, Map<String, String> medians) {
        remarks.get(step).unusual().putAll(medians);
    }

    /** For a run that may never be concluded. */
    public void passOnWarnings(Messages messages) {
        remarks.forEach(ofStep -> ofStep.warnings().forEach(messages::warn));
    }

    /**
     * Reports as a log would whatever all the traces agree on. A value that differs is averaged, and a warning that differs
     * is given by example; notes, tables and figures that differ describe one trace only, and are left out.
     */
    static void merge(List<TraceSummary> traces, int step, Findings into) {
        if (traces.isEmpty()) {
            return;
        }
        List<StepFindings> found =
                traces.stream().map(trace -> trace.findings.get(step)).toList();
        mergeValues(found, into);
        mergeUnusual(traces, step, into);
        common(found, StepFindings::briefTables).forEach(into::add);
        common(found, StepFindings::figures).forEach(into::add);
        common(found, one -> one.fittedValues().entrySet())
                .forEach(entry -> into.fitted(entry.getKey(), entry.getValue()));
        common(traces, trace -> trace.remarks.get(step).notes()).forEach(into::note);
        List<Message> everywhere =
                common(traces, trace -> trace.remarks.get(step).warnings());
        everywhere.forEach(into::warn);
        Function<TraceSummary, List<Message>> local = trace -> trace.remarks.get(step).warnings().stream()
                .filter(warning -> !everywhere.contains(warning))
                .toList();
        List<TraceSummary> doubted =
                traces.stream().filter(trace -> !local.apply(trace).isEmpty()).toList();
        doubted.stream()
                .max(Comparator.comparingInt(trace -> local.apply(trace).size()))
                .ifPresent(worst -> local.apply(worst)
                        .forEach(warning -> into.warn(Message.of(
                                "There are doubts on " + doubted.size() + " of the " + traces.size()
                                        + " traces that were checked, as at " + worst.place + ": ",
                                warning))));
    }

    /** An input that is unusual on every trace has had its warning when its unit was settled. */
    private static void mergeUnusual(List<TraceSummary> traces, int step, Findings into) {
        Map<String, List<TraceSummary>> byPort = new TreeMap<>();
        traces.forEach(trace -> trace.remarks
                .get(step)
                .unusual()
                .keySet()
                .forEach(port ->
                        byPort.computeIfAbsent(port, key -> new ArrayList<>()).add(trace)));
        byPort.forEach((port, odd) -> {
            if (odd.size() < traces.size()) {
                into.warn("On " + odd.size() + " of the " + traces.size() + " traces that were checked " + port
                        + " is unusual for a sediment, as at " + odd.get(0).place + ", where it is around "
                        + odd.get(0).remarks.get(step).unusual().get(port)
                        + ". Check that all traces are in one unit.");
            }
        });
    }

    private static <S, T> List<T> common(List<S> all, Function<S, Collection<T>> items) {
        return items.apply(all.get(0)).stream()
                .filter(item ->
                        all.stream().allMatch(other -> items.apply(other).contains(item)))
                .toList();
    }

    private static void mergeValues(List<StepFindings> found, Findings into) {
        List<Value> agreed = common(found, StepFindings::values);
        agreed.forEach(into::add);
        Map<String, List<Value>> differing = found.stream()
                .flatMap(one -> one.values().stream())
                .filter(value -> !agreed.contains(value))
                .collect(Collectors.groupingBy(Value::name, LinkedHashMap::new, Collectors.toList()));
        differing.forEach((name, values) -> {
            Statistics numbers =
                    Statistics.of(values.stream().mapToDouble(Value::number).toArray());
            Value first = values.get(0);
            into.add(new Value(
                    name, numbers.mean(), first.unit(), first.label() + ", mean of " + numbers.count() + " traces"));
        });
    }
}
