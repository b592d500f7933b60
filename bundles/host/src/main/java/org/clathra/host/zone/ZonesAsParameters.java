package org.clathra.host.zone;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.clathra.api.Numbers;
import org.clathra.formats.data.Zones;
import org.clathra.host.job.Request;
import org.clathra.host.job.UserValue;
import org.clathra.host.plan.Registry;

/** Hands a well's zones to the calculators that make tables of their own, through their parameters "zones" and "zone-names". */
public final class ZonesAsParameters {
    private static final String ZONES = "zones";
    private static final String NAMES = "zone-names";

    /** In m or ms: below any log. */
    private static final double DEEP = 1e6;

    /** A sample on a base belongs to the zone below, while an interval holds both its ends. */
    private static final double SHORT_OF_BASE = 1e-4;

    private ZonesAsParameters() {}

    /** Intervals that the user has given to such a step stand. */
    public static Request given(Request job, Zones zones, Registry registry) {
        return job.withSteps(job.steps().stream()
                .map(step -> {
                    boolean takesThem = registry.find(step.use().value())
                            .flatMap(calculator -> calculator.description().parameter(NAMES))
                            .isPresent();
                    if (zones.all().isEmpty()
                            || !takesThem
                            || step.settings().containsKey(ZONES)
                            || job.settings().containsKey(ZONES)
                            || job.settings().containsKey(step.id() + "." + ZONES)) {
                        return step;
                    }
                    Map<String, UserValue> settings = new LinkedHashMap<>(step.settings());
                    settings.put(
                            ZONES,
                            UserValue.of(zones.all().stream()
                                    .map(zone -> Numbers.exact(zone.top()) + ":"
                                            + Numbers.exact(Math.max(
                                                    zone.top(), Math.min(DEEP, zones.baseOf(zone)) - SHORT_OF_BASE))
                                            + "si")
                                    .collect(Collectors.joining(","))));
                    settings.put(
                            NAMES,
                            UserValue.of(zones.all().stream()
                                    .map(zone -> zone.name().replace(';', ','))
                                    .collect(Collectors.joining(";"))));
                    return new Request.Step(step.id(), step.use(), step.inputs(), step.units(), settings);
                })
                .toList());
    }
}
