package org.clathra.workbench.project;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Interval;
import org.clathra.api.Parameter;
import org.clathra.formats.InputFiles;
import org.clathra.formats.data.Zones;
import org.clathra.host.Journal;
import org.clathra.host.Setting;
import org.clathra.host.Workflow;

/**
 * One well, or the survey, and what was done to it.
 *
 * @param readings for the files that are not read as they are found
 * @param options see {@link Options}
 * @param results for the survey, the file of each STEP.OUTPUT that was computed, and of each step's findings, report and map
 */
public record Study(
        List<Path> files,
        Map<Path, Reading> readings,
        List<Workflow.Step> steps,
        Map<String, String> options,
        Map<String, Path> results,
        ViewState view) {
    public static final String FINDINGS = ".findings.yaml";
    public static final String REPORT = ".report.html";
    public static final String MAP = ".map.txt";

    /** The id of the step that holds the site. */
    public static final String SITE = "site";

    public static final String SITE_CALCULATOR = "stability-zone";

    /** A workflow's step as a project's own, so that an error names the step, and not the line of the file that it came from. */
    public static Workflow.Step adopted(Workflow.Step step) {
        UnaryOperator<Setting> own = setting -> new Setting(setting.value(), "", setting.optional(), setting.folder());
        UnaryOperator<Map<String, Setting>> all = settings -> {
            Map<String, Setting> copy = new LinkedHashMap<>(settings);
            copy.replaceAll((name, setting) -> own.apply(setting));
            return copy;
        };
        return new Workflow.Step(
                step.id(),
                own.apply(step.use()),
                all.apply(step.inputs()),
                all.apply(step.units()),
                all.apply(step.settings()));
    }

    public static boolean isVolume(String result) {
        return result.indexOf('.') == result.lastIndexOf('.');
    }

    public List<String> volumeResults() {
        return results.keySet().stream().filter(Study::isVolume).toList();
    }

    public Optional<Workflow.Step> site() {
        return steps.stream()
                .filter(step -> step.use().value().equals(SITE_CALCULATOR))
                .findFirst();
    }

    public Study withResults(Map<String, Path> others) {
        return new Study(files, readings, steps, options, others, view);
    }

    /** With the steps kept, but not what they gave. */
    public Study withoutResultsOf(Collection<String> ids) {
        Map<String, Path> kept = new LinkedHashMap<>(results);
        kept.keySet().removeIf(name -> ids.contains(name.split("\\.", 2)[0]));
        return withResults(kept);
    }

    public static Study of(List<Path> files) {
        return new Study(files, Map.of(), List.of(), Map.of(), Map.of(), new ViewState());
    }

    public Study withFiles(List<Path> others) {
        return new Study(others, readings, steps, options, results, view);
    }

    public Study withReading(Path file, Reading reading) {
        Map<Path, Reading> all = new HashMap<>(readings);
        all.compute(file, (key, old) -> reading.equals(Reading.AS_FOUND) ? null : reading);
        return new Study(files, all, steps, options, results, view);
    }

    public Reading reading(Path file) {
        return readings.getOrDefault(file, Reading.AS_FOUND);
    }

    /** Of the survey: the options with which one volume is read. A project of version 2 has one set for all, which a file's own replace. */
    public Options readingOf(Path volume) {
        return withOptions(reading(volume).choices()).run();
    }

    /** The files that its steps read, in their order. */
    public List<Path> volumesInUse() {
        return steps.stream()
                .flatMap(step -> step.inputs().values().stream())
                .filter(source -> source.namesFile(true))
                .map(source -> source.path().toAbsolutePath().normalize())
                .distinct()
                .toList();
    }

    /** Of the survey: less the readings of the volumes that no step reads, which change no result. */
    Study withReadingsInUse() {
        Map<Path, Reading> used = new HashMap<>(readings);
        used.keySet().retainAll(volumesInUse());
        return new Study(files, used, steps, options, results, view);
    }

    public static boolean isEdit(Workflow.Step step) {
        return isEdit(step.use().value());
    }

    public static boolean isEdit(String calculator) {
        return calculator.startsWith("edit-");
    }

    /** The steps that edit the logs. They run before all others. */
    public List<Workflow.Step> edits() {
        return steps.stream().filter(Study::isEdit).toList();
    }

    /** In the well's unit. */
    public Zones zones() {
        return Zones.parse(options.getOrDefault(Options.ZONES, ""), Journal.silent());
    }

    public Study withZones(Zones zones) {
        return withOptions(Map.of(Options.ZONES, zones.text()));
    }

    /** Of a well: all that a survey which is tied to it depends on. Its calculators count only if the survey reads one of their results. */
    Study asSeenBy(Study survey) {
        boolean readsResult = OpenWell.isResultReadBy(survey);
        return new Study(
                files, readings, readsResult ? steps : edits(), readsResult ? options : run().ofTie(), Map.of(), view);
    }

    public Options run() {
        return new Options(options);
    }

    /** An empty value removes its option. */
    public Study withOptions(Map<String, String> changes) {
        Map<String, String> changed = new TreeMap<>(options);
        changes.forEach((name, value) -> changed.compute(name, (key, old) -> value.isEmpty() ? null : value));
        return new Study(files, readings, steps, changed, results, view);
    }

    /** The results of steps that are gone are forgotten. */
    public Study withSteps(List<Workflow.Step> others) {
        Map<String, Path> kept = new LinkedHashMap<>(results);
        kept.keySet().removeIf(name -> others.stream().noneMatch(step -> name.startsWith(step.id() + ".")));
        return new Study(files, readings, others, options, kept, view);
    }

    /** In place of the step of that id, or else at the end. The site and the edits come first, as every step may use them. */
    public Study with(Workflow.Step step) {
        if (step(step.id()).isEmpty() && step.id().equals(SITE)) {
            return withSteps(Stream.concat(Stream.of(step), steps.stream()).toList());
        }
        if (step(step.id()).isEmpty() && isEdit(step)) {
            return withSteps(
                    Stream.of(edits().stream(), Stream.of(step), steps.stream().filter(other -> !isEdit(other)))
                            .flatMap(some -> some)
                            .toList());
        }
        return withSteps(
                step(step.id()).isPresent()
                        ? steps.stream()
                                .map(old -> old.id().equals(step.id()) ? step : old)
                                .toList()
                        : Stream.concat(steps.stream(), Stream.of(step)).toList());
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

    /** Whether a step of the survey has been run. */
    public boolean hasResultsOf(Workflow.Step step) {
        return results.keySet().stream().anyMatch(name -> name.startsWith(step.id() + "."));
    }

    /** The depths that the steps run on, in the well's unit. */
    public Optional<Interval> range() {
        return interval(options.getOrDefault("range", ""));
    }

    /** The depths that are marked on the logs. They change no step. */
    public Optional<Interval> selection() {
        return interval(view.get("selection"));
    }

    private static Optional<Interval> interval(String text) {
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(Parameter.intervals("range", "").parse(text).get(0));
    }

    /** Its own files, then its results, each under a name that is short where that is enough. */
    public Map<String, Path> volumes() {
        Map<String, Path> named = new LinkedHashMap<>();
        files.forEach(file -> named.put(
                named.containsKey(InputFiles.fileName(file)) ? file.toString() : InputFiles.fileName(file), file));
        results.forEach((name, file) -> {
            if (isVolume(name)) {
                named.put(name, file);
            }
        });
        return named;
    }

    /** With the settings of another's site, if that has one, in its own site's step. */
    public Study withSiteOf(Study other) {
        return other.site()
                .map(theirs -> with(site().map(own ->
                                new Workflow.Step(own.id(), own.use(), own.inputs(), own.units(), theirs.settings()))
                        .orElse(new Workflow.Step(
                                freeId(SITE), Setting.of(SITE_CALCULATOR), Map.of(), Map.of(), theirs.settings()))))
                .orElse(this);
    }

    public boolean hasSiteOf(Study other) {
        Function<Study, Optional<Map<String, String>>> values = study -> study.site()
                .map(site -> site.settings().entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, setting -> setting.getValue().value())));
        return values.apply(this).equals(values.apply(other));
    }
}
