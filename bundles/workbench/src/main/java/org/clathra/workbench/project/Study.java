package org.clathra.workbench.project;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Interval;
import org.clathra.api.Parameter;
import org.clathra.formats.InputFiles;
import org.clathra.host.Workflow;

/**
 * One well, or the survey, and what was done to it.
 *
 * @param options those of the command "run", without their dashes: range, top, base
 * @param results for the survey, the file of each STEP.OUTPUT that was computed
 */
public record Study(
        List<Path> files,
        List<Workflow.Step> steps,
        Map<String, String> options,
        Map<String, Path> results,
        ViewState view) {
    public static Study of(List<Path> files) {
        return new Study(files, List.of(), Map.of(), Map.of(), new ViewState());
    }

    public Study withFiles(List<Path> others) {
        return new Study(others, steps, options, results, view);
    }

    /** With other steps, and without the results from the first step that differs onward. Their files stay. */
    public Study withStepsNotYetRun(List<Workflow.Step> others) {
        long same = IntStream.range(0, Math.min(steps.size(), others.size()))
                .takeWhile(i -> steps.get(i).equals(others.get(i)))
                .count();
        return withSteps(others.subList(0, (int) same)).withSteps(others);
    }

    /** The results of steps that are gone are forgotten. */
    public Study withSteps(List<Workflow.Step> others) {
        Map<String, Path> kept = new LinkedHashMap<>(results);
        kept.keySet().removeIf(name -> others.stream().noneMatch(step -> name.startsWith(step.id() + ".")));
        return new Study(files, others, options, kept, view);
    }

    /** In place of the step of that id, or else at the end. */
    public Study with(Workflow.Step step) {
        return withSteps(
                step(step.id()).isPresent()
                        ? steps.stream()
                                .map(old -> old.id().equals(step.id()) ? step : old)
                                .toList()
                        : Stream.concat(steps.stream(), Stream.of(step)).toList());
    }

    /** An empty value removes the option. */
    public Study withOption(String name, String value) {
        Map<String, String> changed = new TreeMap<>(options);
        changed.compute(name, (key, old) -> value.isEmpty() ? null : value);
        return new Study(files, steps, changed, results, view);
    }

    public Study withResult(String name, Path file) {
        Map<String, Path> changed = new LinkedHashMap<>(results);
        changed.values().remove(file);
        changed.put(name, file);
        return new Study(files, steps, options, changed, view);
    }

    public Optional<Workflow.Step> step(String id) {
        return steps.stream().filter(step -> step.id().equals(id)).findFirst();
    }

    public String freeId(String calculator) {
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? calculator : calculator + "-" + n)
                .filter(id -> step(id).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    public Optional<Interval> range() {
        return Optional.ofNullable(options.get("range"))
                .map(text -> Parameter.intervals("range", "").parse(text).get(0));
    }

    /** Its own files, then its results, each under a name that is short where that is enough. */
    public Map<String, Path> volumes() {
        Map<String, Path> named = new LinkedHashMap<>();
        files.forEach(file -> named.put(
                named.containsKey(InputFiles.fileName(file)) ? file.toString() : InputFiles.fileName(file), file));
        named.putAll(results);
        return named;
    }
}
