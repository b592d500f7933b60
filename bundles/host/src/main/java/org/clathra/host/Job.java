package org.clathra.host;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.clathra.api.DepthUnit;
import org.clathra.api.InputException;
import org.clathra.api.Interval;
import org.clathra.formats.SegyOptions;
import org.clathra.host.job.Request;
import org.clathra.host.job.UserValue;
import org.clathra.host.tie.WellTable;
import org.jspecify.annotations.Nullable;

/** What to run and how, apart from the data. Fill it in, then hand it to {@link Host}; it is not thread-safe. */
public final class Job {
    private final Workflow workflow;
    private final Map<String, Setting> inputs = new LinkedHashMap<>();
    private final Map<String, Setting> units = new LinkedHashMap<>();
    private final Map<String, Setting> settings = new LinkedHashMap<>();
    private final Map<String, SegyOptions> readings = new HashMap<>();
    private List<String> outputs = List.of();
    private @Nullable Interval range;
    private @Nullable DepthUnit depthUnit;
    private @Nullable DepthUnit zUnit;
    private @Nullable String reference;
    private @Nullable String zones;
    private @Nullable Path wells;
    private OptionalDouble fill = OptionalDouble.empty();
    private HoleLimits badHole = HoleLimits.NONE;
    private int threads = Runtime.getRuntime().availableProcessors();
    private boolean illustrated;

    /**
     * Beyond these a depth is masked; NaN for no limit.
     *
     * @param caliper in inches
     * @param densityCorrection in g/cm3, of either sign
     */
    public record HoleLimits(double caliper, double densityCorrection) {
        public static final HoleLimits NONE = new HoleLimits(Double.NaN, Double.NaN);
    }

    public Job(Workflow workflow) {
        this.workflow = workflow;
    }

    public static Job of(String calculator) {
        return new Job(Workflow.of(calculator));
    }

    /** Binds PORT or STEP.PORT to a curve, a file, a number or STEP.OUTPUT. */
    public Job bind(String port, String source) {
        return bind(port, new Setting(source, "Job.bind", false));
    }

    /** Binds a port to one number, in the port's unit unless {@link #unit} says otherwise. */
    public Job bind(String port, double constant) {
        return bind(port, SettingText.of(constant));
    }

    /** As {@link #bind(String, String)}, with the place that errors should name. */
    public Job bind(String port, Setting source) {
        inputs.put(key(port), source);
        return this;
    }

    /** States the unit of a port's source. */
    public Job unit(String port, String unit) {
        return unit(port, new Setting(unit, "Job.unit", false));
    }

    /** As {@link #unit(String, String)}, with the place that errors should name. */
    public Job unit(String port, Setting unit) {
        units.put(key(port), unit);
        return this;
    }

    /** Sets NAME in every step that has it, or STEP.NAME in one. With @ZONE after it, it holds in one of the {@link #zones(String) zones}. */
    public Job set(String parameter, String value) {
        return set(parameter, new Setting(value, "Job.set", false));
    }

    /** A number, in the parameter's unit. */
    public Job set(String parameter, double value) {
        return set(parameter, SettingText.of(value));
    }

    public Job set(String parameter, boolean value) {
        return set(parameter, SettingText.of(value));
    }

    /** Depths in m, or times in ms. */
    public Job set(String parameter, List<Interval> intervals) {
        return set(parameter, SettingText.of(intervals));
    }

    /** Sets several. Each value is a Number, a Boolean, a String, an enum's constant, a Path, an Interval or a list of Intervals. */
    public Job set(Map<String, ?> values) {
        values.forEach((name, value) -> set(name, SettingText.of(name, value)));
        return this;
    }

    /** A later value replaces an earlier one; a bare name also replaces what was set for single steps. */
    public Job set(String parameter, Setting value) {
        String key = key(parameter);
        settings.entrySet()
                .removeIf(earlier -> earlier.getKey().endsWith("." + key)
                        && !earlier.getValue().place().equals(value.place()));
        settings.put(key, value);
        return this;
    }

    /** Ports and parameters are in lower case, however the user types them; step ids are the user's own. */
    private static String key(String typed) {
        int dot = typed.split("@", 2)[0].indexOf('.') + 1;
        return (typed.substring(0, dot) + typed.substring(dot).toLowerCase(Locale.ROOT)).strip();
    }

    public Job outputs(List<String> names) {
        outputs = List.copyOf(names);
        return this;
    }

    /** Keeps only these depths, in the job's depth unit, or these times. */
    public Job range(Interval interval) {
        range = interval;
        return this;
    }

    public Job depthUnit(DepthUnit unit) {
        depthUnit = unit;
        return this;
    }

    /** Says that the volumes are in depth, and in this unit, whatever their headers say. */
    public Job zUnit(DepthUnit unit) {
        zUnit = unit;
        return this;
    }

    /** Scores the main output against a curve of the well, or a file. */
    public Job compareWith(String curveOrFile) {
        reference = curveOrFile;
        return this;
    }

    /**
     * Gives a well's results by zone too, and lets a parameter be set as NAME@ZONE.
     *
     * @param tops a table as FILE or FILE:WELL, or a list as NAME=TOP;NAME=TOP:BASE in the job's depth unit
     */
    public Job zones(String tops) {
        zones = tops;
        return this;
    }

    /**
     * Guides a run on volumes by the wells of a table. It has the columns well (a file or a folder, from the table's own), inline and
     * crossline or x and y, and perhaps checkshot, deviation, datum, shift and the parameters of each site.
     */
    public Job wells(Path table) {
        wells = table;
        return this;
    }

    /** On volumes, fills a horizon between picks that are at most so many m apart: 1000 unless given, and 0 for none. */
    public Job fill(double metres) {
        if (!(metres >= 0)) {
            throw new InputException("a horizon is filled over 0 m or more, not " + metres + ".");
        }
        fill = OptionalDouble.of(metres);
        return this;
    }

    /** Reads one volume in its own way, in place of that of {@link VolumeOptions}. */
    public Job reading(Path volume, SegyOptions options) {
        readings.put(volume.toAbsolutePath().normalize().toString(), options);
        return this;
    }

    Map<String, SegyOptions> readings() {
        return Map.copyOf(readings);
    }

    public Job badHole(HoleLimits limits) {
        badHole = limits;
        return this;
    }

    /** At least 1; one for each core unless given. */
    public Job threads(int count) {
        if (count < 1) {
            throw new InputException("a job needs at least one thread, not " + count + ".");
        }
        threads = count;
        return this;
    }

    /** Asks for the figures and tables of a report, which take time. */
    public Job illustrated(boolean wanted) {
        illustrated = wanted;
        return this;
    }

    /** Whether a port is bound to a SEG-Y file. */
    public boolean readsVolumes() {
        return !volumes().isEmpty();
    }

    /** The SEG-Y files that ports are bound to, less those of the workflow that the job's own bindings replace. */
    public List<Path> volumes() {
        return request().volumes();
    }

    /** Every existing file that one of its values names. No output may replace these. */
    public List<Path> namedFiles() {
        return Stream.concat(
                        request().namedFiles().stream(),
                        wells().stream().flatMap(table -> WellTable.files(table, Journal.silent()).stream()))
                .toList();
    }

    /** A copy for the engine, which later changes to this job do not reach. */
    Request request() {
        return new Request(
                workflow.name(),
                workflow.steps().stream()
                        .map(step -> new Request.Step(
                                step.id(),
                                step.use().inside(),
                                inside(step.inputs()),
                                inside(step.units()),
                                inside(step.settings())))
                        .toList(),
                workflow.outputs().stream().map(Setting::inside).toList(),
                inside(inputs),
                inside(units),
                inside(settings),
                outputs,
                range(),
                depthUnit(),
                Optional.ofNullable(zUnit),
                reference().map(UserValue::of),
                zones().map(UserValue::of),
                badHole.caliper(),
                badHole.densityCorrection(),
                threads,
                illustrated);
    }

    private static Map<String, UserValue> inside(Map<String, Setting> values) {
        Map<String, UserValue> copy = new LinkedHashMap<>();
        values.forEach((name, value) -> copy.put(name, value.inside()));
        return copy;
    }

    public Workflow workflow() {
        return workflow;
    }

    public Map<String, Setting> inputs() {
        return Collections.unmodifiableMap(inputs);
    }

    public Map<String, Setting> units() {
        return Collections.unmodifiableMap(units);
    }

    public Map<String, Setting> settings() {
        return Collections.unmodifiableMap(settings);
    }

    public List<String> outputs() {
        return outputs;
    }

    public Optional<Interval> range() {
        return Optional.ofNullable(range);
    }

    public Optional<DepthUnit> depthUnit() {
        return Optional.ofNullable(depthUnit);
    }

    public Optional<String> reference() {
        return Optional.ofNullable(reference);
    }

    public Optional<String> zones() {
        return Optional.ofNullable(zones);
    }

    public Optional<Path> wells() {
        return Optional.ofNullable(wells);
    }

    public OptionalDouble fill() {
        return fill;
    }

    public HoleLimits badHole() {
        return badHole;
    }

    public int threads() {
        return threads;
    }

    public boolean illustrated() {
        return illustrated;
    }
}
