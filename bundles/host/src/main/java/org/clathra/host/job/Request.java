package org.clathra.host.job;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clathra.api.DepthUnit;
import org.clathra.api.Interval;
import org.clathra.api.Numbers;
import org.clathra.formats.Volume;

/**
 * An immutable copy of a job: what to run and how, apart from the data.
 *
 * @param declaredOutputs the workflow's, each STEP.OUTPUT
 * @param inputs by PORT or STEP.PORT, over those of the steps; likewise the units and the settings
 * @param outputs those that the user chose; none for the usual ones
 * @param zUnit the user's word on the unit of depth volumes
 * @param zones a file of tops, or a list of them
 * @param maxCaliper in inches, and {@code maxDrho} in g/cm3; NaN for no limit
 */
public record Request(
        String name,
        List<Request.Step> steps,
        List<UserValue> declaredOutputs,
        Map<String, UserValue> inputs,
        Map<String, UserValue> units,
        Map<String, UserValue> settings,
        List<String> outputs,
        Optional<Interval> range,
        Optional<DepthUnit> depthUnit,
        Optional<DepthUnit> zUnit,
        Optional<UserValue> reference,
        Optional<UserValue> zones,
        double maxCaliper,
        double maxDrho,
        int threads,
        boolean illustrated)
        implements Serializable {

    /** One use of a calculator. If {@code use} is optional, the step is left out where it lacks an input. */
    public record Step(
            String id,
            UserValue use,
            Map<String, UserValue> inputs,
            Map<String, UserValue> units,
            Map<String, UserValue> settings)
            implements Serializable {
        public static Step of(String calculator) {
            return new Step(calculator, UserValue.of(calculator), Map.of(), Map.of(), Map.of());
        }
    }

    /** The SEG-Y files that ports are bound to, less those of the workflow that the job's own bindings replace. */
    public List<Path> volumes() {
        Stream<UserValue> ofSteps = steps.stream()
                .flatMap(step -> step.inputs().entrySet().stream()
                        .filter(input -> !inputs.containsKey(input.getKey())
                                && !inputs.containsKey(step.id() + "." + input.getKey()))
                        .map(Map.Entry::getValue));
        return Stream.concat(inputs.values().stream(), ofSteps)
                .filter(source -> source.hasFileEnding() || source.isExistingFile())
                .filter(source -> Numbers.parse(source.value()).isEmpty())
                .map(UserValue::inFile)
                .filter(named -> named.names().isEmpty())
                .map(UserValue.InFile::file)
                .filter(Volume::isOne)
                .distinct()
                .toList();
    }

    /** Every existing file that one of its values names. */
    public List<Path> namedFiles() {
        Stream<UserValue> ofSteps = steps.stream()
                .flatMap(step -> Stream.concat(step.inputs().values().stream(), step.settings().values().stream()));
        return Stream.of(
                        ofSteps,
                        inputs.values().stream(),
                        settings.values().stream(),
                        reference.stream(),
                        zones.stream())
                .flatMap(values -> values)
                .flatMap(value -> value.existingFile().stream())
                .toList();
    }

    public boolean masksBadHole() {
        return !Double.isNaN(maxCaliper) || !Double.isNaN(maxDrho);
    }

    public Request withSteps(List<Step> others) {
        return new Request(
                name,
                others,
                declaredOutputs,
                inputs,
                units,
                settings,
                outputs,
                range,
                depthUnit,
                zUnit,
                reference,
                zones,
                maxCaliper,
                maxDrho,
                threads,
                illustrated);
    }

    public Request withSettings(Map<String, UserValue> others) {
        return new Request(
                name,
                steps,
                declaredOutputs,
                inputs,
                units,
                others,
                outputs,
                range,
                depthUnit,
                zUnit,
                reference,
                zones,
                maxCaliper,
                maxDrho,
                threads,
                illustrated);
    }

    /** A job of one step on the whole well, with nothing of this one but its unit of depth, its threads and whether it draws. */
    public Request alone(Step step, Map<String, UserValue> itsSettings) {
        return new Request(
                name,
                List.of(step),
                List.of(),
                Map.of(),
                Map.of(),
                itsSettings,
                List.of(),
                Optional.empty(),
                depthUnit,
                zUnit,
                Optional.empty(),
                Optional.empty(),
                Double.NaN,
                Double.NaN,
                threads,
                illustrated);
    }

    public Request withThreads(int count) {
        return new Request(
                name,
                steps,
                declaredOutputs,
                inputs,
                units,
                settings,
                outputs,
                range,
                depthUnit,
                zUnit,
                reference,
                zones,
                maxCaliper,
                maxDrho,
                count,
                illustrated);
    }

    /** The job once its port "depth" has become the axis, which was given in this unit. */
    public Request onDepths(DepthUnit unit) {
        return new Request(
                name,
                steps,
                declaredOutputs,
                withoutDepth(inputs),
                withoutDepth(units),
                settings,
                outputs,
                range,
                depthUnit.or(() -> Optional.of(unit)),
                zUnit,
                reference,
                zones,
                maxCaliper,
                maxDrho,
                threads,
                illustrated);
    }

    private static Map<String, UserValue> withoutDepth(Map<String, UserValue> values) {
        Map<String, UserValue> others = new LinkedHashMap<>(values);
        others.remove("depth");
        return others;
    }
}
