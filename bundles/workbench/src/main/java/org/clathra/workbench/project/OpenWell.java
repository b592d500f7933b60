package org.clathra.workbench.project;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Quantity;
import org.clathra.charts.VerticalAxis;
import org.clathra.formats.Curve;
import org.clathra.formats.InputFiles;
import org.clathra.formats.data.T2Bins;
import org.clathra.host.Host;
import org.clathra.host.Job;
import org.clathra.host.Journal;
import org.clathra.host.LogReader;
import org.clathra.host.LogResult;
import org.clathra.host.RunRecord;
import org.clathra.host.Well;
import org.clathra.host.Workflow;
import org.clathra.workbench.swing.ControlWords;
import org.clathra.workbench.swing.Latest;

/**
 * A study of a well, with its data and its results. Making one reads and computes, so not on the event thread.
 *
 * @param asRead empty if its files could not be read
 * @param edited the same after the study's edits
 * @param results the curves that its other steps gave
 * @param problem why its files could not be read, or its steps not run; else empty
 */
public record OpenWell(
        Study study,
        String name,
        Optional<WellCurves> asRead,
        Optional<WellCurves> edited,
        List<LogCurve> results,
        Optional<LogResult> result,
        String problem,
        Origin origin) {
    /** Before the name under which the survey finds a saturation that was computed at the well. */
    private static final String RESULT = "RESULT_";

    /** The sizes and times of its files when they were read, and the reader's warnings. */
    public record Origin(List<Long> stamps, List<String> warnings) {
        private static List<Long> stampsOf(Study study) {
            return study.files().stream()
                    .map(Path::toFile)
                    .flatMap(file -> Stream.of(file.length(), file.lastModified()))
                    .toList();
        }
    }

    public static LogReader reader(Host host, Messages messages) {
        return host.logReader(LogReader.withUsersFile(List.of()), messages);
    }

    public static OpenWell read(Study study, Host host, Journal journal) {
        List<Long> stamps = Origin.stampsOf(study);
        int saidBefore = journal.entries().size();
        LogReader reader = reader(host, journal);
        Well well = study.readings().isEmpty()
                ? reader.read(study.files(), journal)
                : reader.of(
                        study.files().stream()
                                .map(file -> study.reading(file)
                                        .settled(study.reading(file).raw(file, host, journal)))
                                .toList(),
                        journal);
        Optional<WellCurves> curves = Optional.of(WellCurves.of(well, List.of()));
        if (curves.get().curves().isEmpty()) {
            throw new InputException(study.files().get(0) + " has depths, but no curve of numbers.");
        }
        String name =
                well.toLogFile(well.depthUnit(), Journal.silent()).header().wellName();
        return new OpenWell(
                        study,
                        name.isEmpty() ? InputFiles.fileName(study.files().get(0)) : name,
                        curves,
                        curves,
                        List.of(),
                        Optional.empty(),
                        "",
                        new Origin(
                                stamps,
                                journal.entries().stream()
                                        .skip(saidBefore)
                                        .filter(Journal.Entry::warning)
                                        .map(Journal.Entry::text)
                                        .toList()))
                .rerunOrExplain(study, host, journal);
    }

    /** A well of a project whose files fail stays in it, so that saving loses nothing. */
    public static OpenWell readOrKeep(Study study, Host host, Journal journal) {
        try {
            return read(study, host, journal);
        } catch (InputException | UncheckedIOException e) {
            return new OpenWell(
                    study,
                    InputFiles.fileName(study.files().get(0)) + " (not open)",
                    Optional.empty(),
                    Optional.empty(),
                    List.of(),
                    Optional.empty(),
                    Latest.describe(e),
                    new Origin(List.of(), List.of()));
        }
    }

    /** Read again if its files have changed since, so that no result comes from data that are no longer there. */
    public OpenWell current(Host host, Journal journal) {
        if (origin.stamps().equals(Origin.stampsOf(study))) {
            return this;
        }
        journal.warn("The files of " + name + " have changed, and are read again.");
        return readOrKeep(study, host, journal);
    }

    /** After its edits. */
    public Optional<Well> data() {
        return edited.map(WellCurves::well);
    }

    /** The measured curves as they are edited, and then the results. */
    public List<LogCurve> curves() {
        return Stream.concat(edited.stream().flatMap(logs -> logs.curves().stream()), results.stream())
                .toList();
    }

    /** The curves to show first. */
    public List<String> usual() {
        return asRead.map(WellCurves::usual).orElse(List.of());
    }

    public Optional<T2Bins> t2() {
        return edited.flatMap(WellCurves::t2);
    }

    /** What a measured curve was before the edits; empty if none has touched it. */
    public Optional<LogCurve> beforeEdits(LogCurve curve) {
        return asRead.flatMap(logs -> logs.curve(curve.name()))
                .filter(old -> !curve.computed()
                        && old.unit().equals(curve.unit())
                        && !Arrays.equals(old.values(), curve.values()));
    }

    /** As it was read, with its deviation survey if it has one. A job of its steps makes the edits. */
    public Well located(Messages messages) {
        return withPath(asRead.orElseThrow(() -> new InputException(problem)).well(), messages);
    }

    /** As a survey sees it: edited, and with its computed saturations. */
    Well forSurvey(Messages messages) {
        return withPath(withSaturations(), messages);
    }

    private Well withPath(Well well, Messages messages) {
        return study.run()
                .get("deviation")
                .map(survey -> well.withDeviation(survey, messages))
                .orElse(well);
    }

    /** Its computed saturations, by the names under which a survey's steps read them. */
    public Map<String, LogCurve> saturations() {
        Map<String, LogCurve> named = new LinkedHashMap<>();
        results.stream()
                .filter(curve -> curve.name().endsWith(".sh"))
                .forEach(curve ->
                        named.put(RESULT + curve.name().toUpperCase(Locale.ROOT).replaceAll("\\W", "_"), curve));
        return named;
    }

    public Well withSaturations() {
        WellCurves logs = edited.orElseThrow(() -> new InputException(problem));
        Well well = logs.well();
        for (Map.Entry<String, LogCurve> named : saturations().entrySet()) {
            LogCurve curve = named.getValue();
            well = well.withCurve(Curve.of(
                    named.getKey(),
                    curve.unit().symbol(),
                    Arrays.stream(logs.depths())
                            .map(depth -> curve.at(depth, curve.values()))
                            .toArray()));
        }
        return well;
    }

    public static boolean isResultReadBy(Study survey) {
        return survey.steps().stream()
                .flatMap(step -> step.inputs().values().stream())
                .anyMatch(source -> source.value().startsWith(RESULT));
    }

    public boolean hasWarnings(String stepId) {
        return result.stream()
                .flatMap(run -> run.record().steps().stream())
                .anyMatch(step ->
                        step.id().equals(stepId) && !step.shown().warnings().isEmpty());
    }

    /** With another study, whose steps are not run. */
    public OpenWell with(Study other) {
        return withoutResults(other, asRead.isEmpty() ? problem : "");
    }

    /** With another place in the survey, which changes none of its own results. */
    public OpenWell placed(Map<String, String> options) {
        return new OpenWell(study.withOptions(options), name, asRead, edited, results, result, problem, origin);
    }

    /** What tells it from the other wells of a project. */
    public String key() {
        return study.files().get(0).toString();
    }

    /** The well with the results of other steps. */
    public OpenWell rerun(Study next, Host host, Journal journal) {
        if (next.steps().isEmpty() || asRead.isEmpty()) {
            return new OpenWell(
                    next, name, asRead, asRead, List.of(), Optional.empty(), asRead.isEmpty() ? problem : "", origin);
        }
        Jobs jobs = new Jobs(host, next, Optional.empty());
        Well located = with(next).located(journal);
        List<String> names = jobs.allOutputs();
        if (next.steps().stream().anyMatch(step -> step.use().optional())) {
            // Asking for a step's output makes it required, so a first run finds which of them have their inputs.
            List<String> ran = host.run(jobs.job(List.of()), located, Journal.silent()).record().steps().stream()
                    .map(RunRecord.StepRecord::id)
                    .toList();
            names = names.stream()
                    .filter(output -> ran.contains(output.split("\\.", 2)[0]))
                    .toList();
        }
        LogResult computed = host.run(jobs.job(names), located, journal);
        double[] depths = WellCurves.depths(computed.index(), located);
        List<LogCurve> all = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Quantity quantity = computed.record().outputs().get(i).output().quantity();
            double[] values = computed.outputs().get(i).values();
            all.add(new LogCurve(names.get(i), quantity.unit(), depths, values, Optional.of(quantity), values, true));
        }
        return new OpenWell(
                next, name, asRead, Optional.of(after(next.edits(), host)), all, Optional.of(computed), "", origin);
    }

    /** Its logs after these edits. Not for the event thread. */
    public WellCurves after(List<Workflow.Step> edits, Host host) {
        return Stream.of(asRead, edited)
                .flatMap(Optional::stream)
                .filter(logs -> logs.edits().equals(edits))
                .findFirst()
                .orElseGet(() -> WellCurves.of(
                        host.edit(
                                new Job(new Workflow("", "", edits, List.of())),
                                asRead.orElseThrow().well(),
                                Journal.silent()),
                        edits));
    }

    /** Steps that fail are kept, to be mended, and the others keep their results. */
    public OpenWell rerunOrExplain(Study next, Host host, Journal journal) {
        try {
            return rerun(next, host, journal);
        } catch (RuntimeException | LinkageError e) {
            OpenWell best = rerun(next.withSteps(List.of()), host, journal);
            for (Workflow.Step step : next.steps()) {
                best = best.withStepIfItRuns(step, host);
            }
            return new OpenWell(
                    next, name, asRead, best.edited(), best.results(), best.result(), Latest.describe(e), origin);
        }
    }

    private OpenWell withStepIfItRuns(Workflow.Step step, Host host) {
        try {
            return rerun(
                    study.withSteps(Stream.concat(study.steps().stream(), Stream.of(step))
                            .toList()),
                    host,
                    ControlWords.journal(entry -> {}));
        } catch (RuntimeException | LinkageError e) {
            return this;
        }
    }

    private OpenWell withoutResults(Study next, String why) {
        return new OpenWell(next, name, asRead, edited, List.of(), Optional.empty(), why, origin);
    }

    /** The outputs that were computed, the newest step's first. */
    public List<String> outputs() {
        return results.stream().map(LogCurve::name).toList();
    }

    public Optional<LogCurve> curve(String wanted) {
        return curves().stream().filter(curve -> curve.name().equals(wanted)).findFirst();
    }

    public List<String> tracks() {
        return study.view().list("tracks").orElse(usual());
    }

    public void show(String curve, boolean shown) {
        List<String> names = new ArrayList<>(tracks());
        names.remove(curve);
        if (shown) {
            names.add(curve);
        }
        study.view().put("tracks", names);
    }

    public VerticalAxis axis() {
        return data().map(well -> new VerticalAxis(well.domain(), well.depthUnit()))
                .orElse(new VerticalAxis(Domain.DEPTH, DepthUnit.METRE));
    }

    /** In m on its logs. Empty unless a site under water has been given. */
    public OptionalDouble seafloor() {
        return result.stream()
                .flatMap(done -> done.record().steps().stream())
                .map(RunRecord.StepRecord::parameters)
                .filter(given ->
                        Numbers.parse(given.getOrDefault("water-depth", "")).orElse(0) > 0
                                || Numbers.parse(given.getOrDefault("seafloor-depth", ""))
                                                .orElse(0)
                                        != 0)
                .mapToDouble(given ->
                        Numbers.parse(given.getOrDefault("seafloor-depth", "")).orElse(0))
                .findFirst();
    }
}
