package org.clathra.host.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Calculator;
import org.clathra.api.DepthUnit;
import org.clathra.api.Description;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Remedy;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.api.report.Value;
import org.clathra.formats.Curve;
import org.clathra.host.chain.RunResult;
import org.clathra.host.chain.RunStatistics;
import org.clathra.host.chain.StepChain;
import org.clathra.host.chain.StepFindings;
import org.clathra.host.job.Request;
import org.clathra.host.job.UserValue;
import org.clathra.host.log.LogRun;
import org.clathra.host.log.LogSources;
import org.clathra.host.plan.Context;
import org.clathra.host.plan.JobCheck;
import org.clathra.host.plan.Plan;
import org.clathra.host.plan.Planner;
import org.clathra.host.plan.Step;
import org.clathra.host.well.CurveNames;
import org.clathra.host.well.IndexedLog;
import org.clathra.physics.signal.Curves;

/**
 * A well after the edits of a job. They are made in their order, and before every other step.
 *
 * @param results one for each edit
 * @param changed the names of the curves that were made or changed, and of their marks
 * @param rest the job without its edits; it may have no step
 */
public record LogEdits(IndexedLog well, List<RunResult> results, List<String> changed, Request rest) {
    private static final int MOST_TRACKS = 6;

    public static boolean isEdit(Description calculator) {
        return calculator.menu().equals(List.of(EditScope.MENU))
                && calculator.id().startsWith("edit-");
    }

    private static Optional<Description> editOf(Request.Step step, Context context) {
        return context.registry()
                .find(step.use().value())
                .map(Calculator::description)
                .filter(LogEdits::isEdit);
    }

    public static boolean areIn(Context context) {
        return context.job().steps().stream()
                .anyMatch(step -> editOf(step, context).isPresent());
    }

    public static LogEdits apply(Context context, IndexedLog well) {
        JobCheck.check(context.job(), context.registry());
        Map<String, UserValue> others = new LinkedHashMap<>(context.job().settings());
        List<Request.Step> calculators = context.job().steps().stream()
                .filter(step -> editOf(step, context).isEmpty())
                .toList();
        IndexedLog now = well;
        List<RunResult> results = new ArrayList<>();
        Set<String> changed = new LinkedHashSet<>();
        for (Request.Step step : context.job().steps()) {
            Optional<Description> edit = editOf(step, context);
            if (edit.isPresent()) {
                refuseZones(step, edit.get(), context, calculators);
                Map<String, UserValue> own = new LinkedHashMap<>(context.job().settings());
                own.keySet()
                        .removeIf(key -> edit.get()
                                .parameter(key.replaceFirst("^" + Pattern.quote(step.id() + "."), ""))
                                .isEmpty());
                others.keySet().removeIf(key -> own.containsKey(key) && !isRead(key, calculators, context));
                now = applyOne(context.with(context.job().alone(step, own)), now, results, changed);
            }
        }
        return new LogEdits(
                now,
                results,
                List.copyOf(changed),
                context.job().withSteps(calculators).withSettings(others));
    }

    private static boolean isRead(String parameter, List<Request.Step> steps, Context context) {
        return steps.stream()
                .anyMatch(step -> context.registry()
                        .get(step.use().value())
                        .description()
                        .parameter(parameter)
                        .isPresent());
    }

    private static IndexedLog applyOne(Context context, IndexedLog well, List<RunResult> results, Set<String> changed) {
        DepthUnit unit = context.job().depthUnit().orElse(well.depthUnit());
        Plan plan = Planner.plan(
                context, new LogSources(well, Optional.empty(), unit, context.mnemonics(), context.messages()), true);
        Step step = plan.steps().get(0);
        StepFindings findings = new StepChain(plan, unit, context).ofFit(0);
        EditedLog log = new EditedLog(well, unit, context.mnemonics(), findings);
        List<Curve> curves = new ArrayList<>(well.curves());
        List<Change> changes;
        try {
            changes = ((LogEdit.Planned) step.computation())
                    .edit().apply(log, findings).stream()
                            .map(curve -> Change.of(curve, well))
                            .toList();
        } catch (InputException e) {
            throw context.job().steps().get(0).use().error(step.id() + ": ", e.message());
        }
        changes.forEach(change -> change.putInto(curves).forEach(curve -> changed.add(curve.name())));
        long samples = changes.stream().mapToLong(Change::samples).sum();
        findings.values().add(0, new Value("changed_samples", (double) samples, Unit.NONE, "Samples changed"));
        if (samples == 0) {
            findings.warn(step.id() + " changes no sample.");
        }
        if (context.job().illustrated()) {
            findings.add(Figure.tracks(
                    "Before and after",
                    "",
                    changes.stream()
                            .limit(MOST_TRACKS)
                            .map(change -> change.track(log))
                            .toList()));
        }
        results.add(new RunResult(
                plan, LogRun.coverage(well, well.axis(), unit), List.of(findings), new RunStatistics(plan)));
        return well.withCurves(curves);
    }

    /** A curve, and the one of that name that it replaces. */
    private record Change(Optional<Curve> before, Curve after) {
        static Change of(Curve after, IndexedLog well) {
            Optional<Curve> before = well.curves().stream()
                    .filter(curve -> curve.name().equalsIgnoreCase(after.name()))
                    .findFirst();
            return new Change(before, after.withName(before.orElse(after).name()));
        }

        boolean isChanged(int sample) {
            double was = before.isPresent() ? before.get().values()[sample] : Double.NaN;
            return was != after.values()[sample] && !(Double.isNaN(was) && Double.isNaN(after.values()[sample]));
        }

        long samples() {
            return IntStream.range(0, after.values().length)
                    .filter(this::isChanged)
                    .count();
        }

        /** Returns the curves that it has put there. */
        List<Curve> putInto(List<Curve> curves) {
            if (before.isEmpty()) {
                curves.add(after);
                return List.of(after);
            }
            curves.set(curves.indexOf(before.get()), after);
            String name = CurveNames.EDITED + after.name();
            Optional<Curve> earlier = CurveNames.find(curves, name);
            Curve mark = Curve.of(
                    name,
                    "",
                    "1 where it was edited",
                    Curves.of(
                            after.values().length,
                            i -> isChanged(i)
                                            || (earlier.isPresent()
                                                    && earlier.get().values()[i] == 1)
                                    ? 1
                                    : 0));
            earlier.ifPresent(curves::remove);
            curves.add(mark);
            return List.of(after, mark);
        }

        Panel track(EditedLog log) {
            Unit unit = new Unit(after.unit());
            return new Panel(
                    before.filter(log::isResistivity).isPresent()
                            ? Scale.logarithmic(after.name(), unit)
                            : Scale.linear(after.name(), unit),
                    Scale.DEPTH,
                    Stream.concat(
                                    before.stream()
                                            .map(old -> Series.line(
                                                    "Before", Series.Tone.ALTERNATIVE, old.values(), log.axis())),
                                    Stream.of(Series.line("After", Series.Tone.OBSERVED, after.values(), log.axis())))
                            .toList());
        }
    }

    private static void refuseZones(
            Request.Step step, Description edit, Context context, List<Request.Step> calculators) {
        Stream.of(step.settings(), context.job().settings())
                .forEach(settings -> settings.forEach((key, value) -> {
                    String name = key.split("@", 2)[0];
                    boolean meant = step.settings().containsKey(key)
                            || name.startsWith(step.id() + ".")
                            || (edit.parameter(name).isPresent() && !isRead(name, calculators, context));
                    if (key.contains("@") && meant) {
                        throw value.error(
                                step.id() + ": ",
                                Message.of(
                                        "an edit is not set by zone. Make one edit for each interval, and give its ",
                                        Remedy.parameter(EditScope.DEPTHS.name()),
                                        "."));
                    }
                }));
    }
}
