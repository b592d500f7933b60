package org.clathra.host.zone;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Remedy;
import org.clathra.formats.data.Zones;
import org.clathra.formats.print.Suggestions;
import org.clathra.host.job.Request;
import org.clathra.host.job.UserValue;

/** The settings of a job that hold in one zone each, which are written NAME@ZONE. */
public record ZoneSettings(Request job) {
    /** The step is empty for a setting that is meant for every step that has it. */
    private record Entry(String step, String name, String zone, UserValue value) {
        static Optional<Entry> of(String step, Map.Entry<String, UserValue> setting) {
            String[] parts = setting.getKey().split("@", 2);
            return parts.length < 2
                    ? Optional.empty()
                    : Optional.of(new Entry(step, parts[0], parts[1].strip(), setting.getValue()));
        }

        String key() {
            return step.isEmpty() ? name : step + "." + name;
        }
    }

    /** The workflow's come first, so that the job's own replace them. */
    private List<Entry> entries() {
        return Stream.concat(
                        job.steps().stream()
                                .flatMap(step -> step.settings().entrySet().stream()
                                        .flatMap(setting -> Entry.of(step.id(), setting).stream())),
                        job.settings().entrySet().stream().flatMap(setting -> Entry.of("", setting).stream()))
                .toList();
    }

    /** Refuses a zone that is unknown, unless another well of the same file has it. */
    public void check(TopsFile tops, Messages messages) {
        List<String> names = tops.zones().all().stream().map(Zones.Zone::name).toList();
        for (Entry entry : entries().stream()
                .filter(entry -> tops.zones().named(entry.zone()).isEmpty())
                .toList()) {
            if (tops.ofOtherWells().contains(entry.zone().toLowerCase(Locale.ROOT))) {
                messages.note("This well has no zone '" + entry.zone() + "', so its " + entry.name() + " is not used.");
            } else {
                throw entry.value()
                        .error(
                                entry.name() + " is set for the zone '" + entry.zone() + "', but ",
                                names.isEmpty()
                                        ? Message.of(
                                                "the well has no zones. Give its tops with ",
                                                Remedy.of(Remedy.Kind.ZONES),
                                                ".")
                                        : Message.of("the zones are " + String.join(", ", names) + "."
                                                + Suggestions.suggest(entry.zone(), names)));
            }
        }
    }

    /** The job as it holds outside those zones. */
    public Request usual() {
        return job.withSteps(job.steps().stream()
                        .map(step -> new Request.Step(
                                step.id(), step.use(), step.inputs(), step.units(), unzoned(step.settings())))
                        .toList())
                .withSettings(unzoned(job.settings()));
    }

    private static Map<String, UserValue> unzoned(Map<String, UserValue> settings) {
        Map<String, UserValue> kept = new LinkedHashMap<>(settings);
        kept.keySet().removeIf(key -> key.contains("@"));
        return kept;
    }

    /** The job as it holds in a zone; empty if nothing is set for it. */
    public Optional<Request> in(Zones.Zone zone) {
        List<Entry> own = entries().stream()
                .filter(entry -> entry.zone().equalsIgnoreCase(zone.name()))
                .toList();
        Map<String, UserValue> settings = unzoned(job.settings());
        for (Entry entry : own) {
            settings.keySet().removeIf(key -> key.endsWith("." + entry.key()));
            settings.put(entry.key(), entry.value());
        }
        return own.isEmpty() ? Optional.empty() : Optional.of(usual().withSettings(settings));
    }
}
