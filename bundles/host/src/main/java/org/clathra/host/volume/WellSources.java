package org.clathra.host.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Port;
import org.clathra.api.survey.SurveyWell;
import org.clathra.host.job.UserValue;
import org.clathra.host.plan.Context;
import org.clathra.host.plan.MissingInput;
import org.clathra.host.surface.Surfaces;
import org.clathra.host.tie.GuideWell;
import org.clathra.host.tie.PlacedWell;
import org.clathra.host.tie.WellSetup;
import org.clathra.host.well.CurveNames;
import org.clathra.host.well.Trend;
import org.jspecify.annotations.Nullable;

/**
 * What ports can read of a run's wells. The first is the guide: its logs, smoothed and carried along a horizon, are the low-frequency
 * model of every trace. In a fit, the traces at each other well get that well's logs instead.
 */
public final class WellSources {
    /** As a port's name, the start of its name or its source, this word asks for the log as measured. All else gets its smooth trend. */
    private static final String RAW = "well";

    private final List<GuideWell> wells = new ArrayList<>();

    /** By the source that carries it, how each log is found in a well. */
    private final Map<TraceSource, Function<GuideWell, Optional<GuideWell.Logged>>> offered = new HashMap<>();

    /** Opens each well, and throws {@link SurveyWell.Unusable} for the first that is at fault. */
    WellSources(List<WellSetup> setups, Surfaces surfaces, Context context) {
        setups.forEach(setup ->
                wells.add(blaming(setup, () -> new GuideWell(setup, surfaces, context.reading(), context.messages()))));
    }

    /** Lays any fault in the work at the door of a well. */
    public static <T> T blaming(WellSetup well, Supplier<T> work) {
        try {
            return work.get();
        } catch (SurveyWell.Unusable e) {
            throw e;
        } catch (InputException e) {
            throw new SurveyWell.Unusable(well.title(), e);
        }
    }

    public List<GuideWell> all() {
        return wells;
    }

    boolean offers(TraceSource source) {
        return offered.containsKey(source);
    }

    /** The log behind a source, at the well's own samples. Empty if the source is no log, or this well has none. */
    Optional<double[]> asLogged(TraceSource source, GuideWell well) {
        return Optional.ofNullable(offered.get(source))
                .flatMap(log -> blaming(well.setup(), () -> log.apply(well)))
                .map(found -> well.placed().atRows(found.values()));
    }

    boolean isEmpty() {
        return wells.isEmpty();
    }

    /** The ids of the steps whose surfaces the wells hang from. */
    public Set<String> steps() {
        return wells.stream().flatMap(well -> well.steps().stream()).collect(Collectors.toSet());
    }

    /** Puts them all on the traces, once those surfaces are made. */
    public void place() {
        wells.forEach(well -> blaming(well.setup(), well::placed));
    }

    static boolean wantsRaw(Port port) {
        return port.name().equals(RAW) || port.name().startsWith(RAW + "_");
    }

    Optional<TraceSource.Labelled> depths() {
        return carried(
                well -> well.depths().map(depths -> new GuideWell.Logged(depths, "the well's depths", Map.of())),
                "",
                PlacedWell::steady);
    }

    TraceSource.Labelled named(Port port, UserValue source, @Nullable String unit) {
        if (!source.value().equals(RAW)) {
            return sampled(well -> Optional.of(well.named(port, source.value(), unit)), port, wantsRaw(port))
                    .orElseThrow();
        }
        return sampled(well -> well.find(port, unit), port, true)
                .orElseThrow(() -> new MissingInput(
                        source.error("the well has no curve for " + port.name() + ". Its curves are "
                                        + CurveNames.list(
                                                wells.get(0).setup().log().curves()) + ".")
                                .message(),
                        Message.of(port.name() + " in the well")));
    }

    Optional<TraceSource.Labelled> find(Port port, @Nullable String unit) {
        return sampled(well -> well.find(port, unit), port, wantsRaw(port));
    }

    private Optional<TraceSource.Labelled> sampled(
            Function<GuideWell, Optional<GuideWell.Logged>> log, Port port, boolean raw) {
        return carried(
                log,
                raw ? " of the well" : " of the well, smoothed",
                (well, values) -> well.sampled(values, port.quantity(), raw));
    }

    /** Empty if the guide has no such log. Another well that has none gives missing values. */
    private Optional<TraceSource.Labelled> carried(
            Function<GuideWell, Optional<GuideWell.Logged>> log,
            String suffix,
            BiFunction<PlacedWell, double[], Trend> onAxis) {
        Map<Integer, Carried> curves = new ConcurrentHashMap<>();
        Function<Integer, Carried> make = index -> {
            GuideWell well = wells.get(index);
            return blaming(
                    well.setup(),
                    () -> new Carried(
                            well.placed(),
                            log.apply(well).map(found -> new TraceCurve(onAxis.apply(well.placed(), found.values())))));
        };
        TraceSource.Function slot = (place, axis, values) ->
                curves.computeIfAbsent(place.well, make).fill(place, axis, values);
        offered.put(slot, log);
        return wells.stream()
                .findFirst()
                .flatMap(guide -> blaming(guide.setup(), () -> log.apply(guide)))
                .map(found -> new TraceSource.Labelled(slot, found.name() + suffix, found.tags(), steps()));
    }

    private record Carried(PlacedWell well, Optional<TraceCurve> curve) {
        void fill(TraceLocation place, double[] axis, double[] values) {
            if (curve.isPresent()) {
                curve.get().fill(axis, well.dropTo(place.inline, place.crossline), values);
            } else {
                Arrays.fill(values, Double.NaN);
            }
        }
    }
}
