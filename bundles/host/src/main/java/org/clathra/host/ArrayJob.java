package org.clathra.host;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Remedy;
import org.clathra.api.Unit;
import org.clathra.host.job.UserValue;
import org.clathra.host.names.Conversion;
import org.clathra.host.plan.Context;
import org.clathra.host.trace.NamedInputs;
import org.clathra.host.trace.SuppliedInputs;
import org.clathra.host.trace.SuppliedRun;

/** {@link Host#compute}: a run on one supplied trace, with remedies in the terms of its two maps. */
final class ArrayJob {

    private ArrayJob() {}

    static ArrayResult compute(Host host, String id, Map<String, double[]> arrays, Map<String, ?> settings) {
        Job job = Job.of(id);
        settings.forEach(
                (name, value) -> job.set(name, new Setting(SettingText.of(name, value), "the settings", false)));
        Journal journal = new Journal(
                entry -> System.getLogger("org.clathra")
                        .log(entry.warning() ? System.Logger.Level.WARNING : System.Logger.Level.DEBUG, entry.text()),
                ArrayJob::word);
        try {
            return host.compute(job, arrays, journal);
        } catch (InputException e) {
            InputException reworded = new InputException(e.message().text(ArrayJob::word), e);
            List<Remedy> remedies = e.remedies();
            for (int i = remedies.size() - 1; i >= 0; i--) {
                reworded = reworded.remediedBy(remedies.get(i));
            }
            throw reworded;
        }
    }

    private static String word(Remedy remedy) {
        return switch (remedy.kind()) {
            case PORT -> remedy.name().isEmpty() ? "an array" : "an array named \"" + remedy.name() + '"';
            case PARAMETER -> "a setting named \"" + remedy.name() + '"';
            default -> remedy.toString();
        };
    }

    static ArrayResult compute(Context given, Map<String, double[]> arrays, Journal.Run journal) {
        if (arrays.isEmpty()) {
            throw new InputException("there are no arrays. Give one for each port of "
                    + given.job().name() + ".");
        }
        Map<String, double[]> inputs = new TreeMap<>(arrays);
        UserValue bound = given.job().inputs().get("depth");
        String depths = bound != null && arrays.containsKey(bound.value()) ? bound.value() : "depth";
        // Beside times, depths are an input like any other.
        Optional<String> axis =
                Stream.of("time", depths).filter(arrays::containsKey).findFirst();
        double[] positions = axis.map(inputs::remove).orElse(new double[0]);
        Context context = given;
        if (axis.equals(Optional.of(depths))) {
            Conversion unit = unitOfDepths(given);
            positions = unit.apply(positions);
            context = given.with(given.job().onDepths(unit.depthUnit()));
        }
        SuppliedRun run = new SuppliedRun(
                context,
                new NamedInputs(
                        context,
                        axis.map(name -> name.equals("time") ? Domain.TIME : Domain.DEPTH),
                        inputs.keySet().stream()
                                .map(name -> new SuppliedInputs.Input(name, Unit.NONE))
                                .toList()));
        List<double[]> results = run.computeAlone(positions, List.copyOf(inputs.values()));
        Map<String, double[]> outputs = new LinkedHashMap<>();
        IntStream.range(0, results.size())
                .forEach(i -> outputs.put(run.plan().outputs().get(i).name(), results.get(i)));
        return new ArrayResult(outputs, Records.of(context.job().name(), run.result(), journal));
    }

    private static Conversion unitOfDepths(Context context) {
        UserValue unit = context.job().units().get("depth");
        return unit == null
                ? Conversion.identity("m")
                : context.mnemonics()
                        .unit("depth", unit.value())
                        .orElseThrow(() -> unit.error("'" + unit.value() + "' is not a unit of depth. Use m or ft."));
    }
}
