package org.clathra.opendtect;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.clathra.api.DepthUnit;
import org.clathra.api.InputException;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.api.Unit;
import org.clathra.formats.print.JsonText;
import org.clathra.host.Job;
import org.clathra.host.Setting;
import org.clathra.host.TraceJob;
import org.jspecify.annotations.Nullable;

/** The JSON from which OpendTect builds its dialog, and which it sends back with the user's values. */
public final class Dictionary {
    static final float UNDEFINED = 1e30f;
    private static final String UNSET = "automatic";

    /** The field for the cube's own step. ExternalAttrib sends the survey's Z step, though the samples come at that of the input cube. */
    private static final String Z_STEP = "z-step";

    /** The field that tells feet from metres where the survey's own file cannot be read. */
    static final String DEPTH_UNIT = "depth-unit";

    /** These take so long a sample that starting a Java for each thread pays. For the others the pipe is the limit. */
    private static final Set<String> WORTH_THREADS = Set.of("hydrate-fracture");

    private final DepthUnit usualUnit;
    private final TraceJob job;
    private final Map<String, Field> fields = new LinkedHashMap<>();

    /** The key is STEP.NAME. The value is empty if the parameter is unset. */
    private record Field(String key, Parameter<?> parameter, String value) {
        boolean isNumber() {
            return parameter.kind() == Parameter.Kind.NUMBER || parameter.kind() == Parameter.Kind.INTEGER;
        }

        boolean isChoice() {
            return parameter.kind() == Parameter.Kind.CHOICE || parameter.kind() == Parameter.Kind.SWITCH;
        }

        String shown() {
            return isChoice() ? value.isEmpty() ? UNSET : value.toLowerCase(Locale.ROOT) : plain(value);
        }

        Object json() {
            if (isNumber()) {
                return JsonText.object(
                        "Type", "Number", "Value", Numbers.parse(value).orElse(1e30));
            }
            return isChoice()
                    ? JsonText.object(
                            "Type",
                            "Select",
                            "Options",
                            Stream.concat(parameter.options().stream(), Stream.of(shown()))
                                    .distinct()
                                    .toList(),
                            "Value",
                            shown())
                    : JsonText.object("Type", "Text", "Value", shown());
        }

        /** Empty if the user left it alone. OpendTect holds numbers as floats, so 0.1 returns as 0.10000000149. */
        Optional<String> change(String sent) {
            float number = (float) Numbers.parse(sent).orElse(UNDEFINED);
            if (isNumber() ? Math.abs(number) > UNDEFINED / 2 : sent.isEmpty()) {
                return value.isEmpty()
                        ? Optional.empty()
                        : Optional.of(
                                parameter
                                        .defaultValue()
                                        .orElseThrow(
                                                () -> new InputException(
                                                        parameter.name()
                                                                + " is blank, but the script sets it. Fill it in, or write the script without it.")));
            }
            if (isNumber()) {
                return number == (float) Numbers.parse(value).orElse(UNDEFINED)
                        ? Optional.empty()
                        : Optional.of(Float.toString(number));
            }
            return Optional.of(sent).filter(text -> !text.equals(shown()));
        }
    }

    /** Rarely changed constants get a field only if the script sets them. */
    Dictionary(TraceJob job, DepthUnit usualUnit) {
        this.usualUnit = usualUnit;
        this.job = job;
        for (TraceJob.Stage stage : job.stages()) {
            for (Parameter<?> parameter : stage.description().parameters()) {
                String key = stage.id() + "." + parameter.name();
                // Where a volume says what is stable, a BSR's depth is not read.
                boolean idle = parameter.name().equals("bsr")
                        && job.inputs().stream().anyMatch(input -> input.name().equals("stable"));
                if (!(parameter.isAdvanced() || idle) || stage.given().containsKey(parameter.name())) {
                    fields.put(
                            job.stages().size() > 1 ? key : parameter.name(),
                            new Field(
                                    key,
                                    parameter,
                                    stage.given()
                                            .getOrDefault(
                                                    parameter.name(),
                                                    parameter.defaultValue().orElse(""))));
                }
            }
        }
    }

    /** Quotes, backslashes and all beyond ASCII do not survive OpendTect's encoder. */
    private static String plain(String text) {
        return text.replaceAll("[^ -~]|[\"\\\\]", "_");
    }

    public List<String> inputLabels() {
        return job.inputs().stream()
                .map(input -> plain(input.unit().label(input.name())))
                .toList();
    }

    public String describe() {
        // With Parallel, OpendTect cuts each trace into pieces.
        boolean parallel = job.calculatorsOfWholeTraces().isEmpty()
                && job.stages().stream()
                        .anyMatch(stage ->
                                WORTH_THREADS.contains(stage.description().id()));
        Map<String, @Nullable Object> members =
                JsonText.object("Inputs", inputLabels(), "Output", job.outputNames(), "Parallel", parallel);
        if (job.stepOut() > 0) {
            List<Integer> reach = List.of(job.stepOut(), job.stepOut());
            members.put("StepOut", JsonText.object("Value", reach, "Minimum", reach));
        }
        fields.forEach((label, field) -> members.put(label, field.json()));
        members.put(
                DEPTH_UNIT,
                JsonText.object(
                        "Type",
                        "Select",
                        "Options",
                        List.of("m", "ft"),
                        "Value",
                        usualUnit.unit().symbol()));
        members.put(Z_STEP, JsonText.object("Type", "Number", "Value", 1e30));
        return JsonText.oneLine(members).replace("%", "%25");
    }

    /** The Z step that the user gave, in the survey's unit as OpendTect shows it. */
    static OptionalDouble zStep(HostSettings settings) {
        Optional<String> sent = settings.value(Z_STEP);
        float step =
                (float) sent.map(Numbers::parse).orElse(OptionalDouble.empty()).orElse(UNDEFINED);
        if (step < 0) {
            throw new InputException(Z_STEP + " cannot be negative. Leave it blank to take the survey's.");
        }
        return step > 0 && step < UNDEFINED / 2
                ? OptionalDouble.of(Double.parseDouble(Float.toString(step)))
                : OptionalDouble.empty();
    }

    /** The labels of the fields in metres that the user has changed. */
    List<String> lengthsTyped(HostSettings settings) {
        return fields.entrySet().stream()
                .filter(field -> field.getValue().parameter().unit().equals(Unit.METRE)
                        && settings.value(field.getKey())
                                .flatMap(field.getValue()::change)
                                .isPresent())
                .map(Map.Entry::getKey)
                .toList();
    }

    DepthUnit depthUnit(HostSettings settings) {
        return settings.value(DEPTH_UNIT)
                .map(symbol -> symbol.equals("ft") ? DepthUnit.FOOT : DepthUnit.METRE)
                .orElse(usualUnit);
    }

    /** A script keeps the dialog that it was written with, while its workflow or Clathra may have changed. */
    void checkSame(HostSettings settings, int inputs, int outputs) {
        if (inputs != job.inputs().size()
                || outputs != job.outputNames().size()
                || !settings.labels("Inputs").orElse(inputLabels()).equals(inputLabels())
                || !settings.labels("Output").orElse(job.outputNames()).equals(job.outputNames())) {
            throw new InputException("the dialog has other inputs or outputs than the job, which now reads "
                    + String.join(", ", inputLabels())
                    + ". Write the script again, and choose it again in the dialog.");
        }
    }

    /** Sets in a job the values that the user changed. */
    void apply(HostSettings settings, Job changed) {
        // A preset that the dialog overrides goes unused, which is then no mistake.
        new LinkedHashMap<>(changed.settings())
                .forEach((name, preset) ->
                        changed.set(name, new Setting(preset.value(), preset.place(), true, preset.folder())));
        fields.forEach((label, field) -> settings.value(label)
                .flatMap(field::change)
                .ifPresent(value -> changed.set(field.key(), new Setting(value, "the dialog", false))));
    }
}
