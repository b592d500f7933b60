package org.clathra.host;

import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clathra.api.DepthUnit;
import org.clathra.api.Interval;
import org.clathra.api.Numbers;
import org.clathra.formats.Volume;
import org.jspecify.annotations.Nullable;

/** What to run and how, apart from the data. Fill it in, then hand it to {@link Host}; it is not thread-safe. */
public final class Job {
    private final Workflow workflow;
    private final Map<String, Setting> inputs = new LinkedHashMap<>();
    private final Map<String, Setting> units = new LinkedHashMap<>();
    private final Map<String, Setting> settings = new LinkedHashMap<>();
    private List<String> outputs = List.of();
    private @Nullable Interval range;
    private @Nullable DepthUnit depthUnit;
    private @Nullable String reference;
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
        inputs.put(key(port), new Setting(source, "--in", false));
        return this;
    }

    /** States the unit of a port's source. */
    public Job unit(String port, String unit) {
        units.put(key(port), new Setting(unit, "--unit", false));
        return this;
    }

    /** Sets NAME in every step that has it, or STEP.NAME in one. */
    public Job set(String parameter, String value) {
        return set(parameter, new Setting(value, "--set", false));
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
        int dot = typed.indexOf('.') + 1;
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

    /** Scores the main output against a curve of the well, or a file. */
    public Job compareWith(String curveOrFile) {
        reference = curveOrFile;
        return this;
    }

    public Job badHole(HoleLimits limits) {
        badHole = limits;
        return this;
    }

    public Job threads(int count) {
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
        Stream<Setting> ofSteps = workflow.steps().stream()
                .flatMap(step -> step.inputs().entrySet().stream()
                        .filter(input -> !inputs.containsKey(input.getKey())
                                && !inputs.containsKey(step.id() + "." + input.getKey()))
                        .map(Map.Entry::getValue));
        return Stream.concat(inputs.values().stream(), ofSteps)
                .filter(source -> Numbers.parse(source.value()).isEmpty())
                .map(Setting::path)
                .filter(Volume::isOne)
                .distinct()
                .toList();
    }

    /** Every existing file that one of its values names. No output may replace these. */
    public List<Path> namedFiles() {
        Stream<Setting> ofSteps = workflow.steps().stream()
                .flatMap(step -> Stream.concat(step.inputs().values().stream(), step.settings().values().stream()));
        return Stream.of(
                        ofSteps,
                        inputs.values().stream(),
                        settings.values().stream(),
                        reference().map(Setting::of).stream())
                .flatMap(values -> values)
                .filter(value -> new File(value.folder().toAbsolutePath().toFile(), value.value()).isFile()
                        || new File(value.value()).isFile())
                .map(Setting::path)
                .toList();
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
