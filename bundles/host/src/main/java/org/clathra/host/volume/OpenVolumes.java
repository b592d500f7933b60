package org.clathra.host.volume;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Remedy;
import org.clathra.formats.Volume;
import org.clathra.formats.ZOptions;
import org.clathra.host.job.Request;
import org.clathra.host.job.UserValue;

/** The SEG-Y files of a run, open and in one domain. */
final class OpenVolumes implements AutoCloseable {
    private final Map<Path, Volume> volumes = new LinkedHashMap<>();

    private final Domain domain;

    /** Of one that is open already. */
    OpenVolumes(Volume volume, Domain domain) {
        volumes.put(volume.path(), volume);
        this.domain = domain;
    }

    /** Opens every volume that the job names. */
    OpenVolumes(Request job, VolumeSetup options, boolean quick, Messages messages) {

        if (job.volumes().isEmpty()) {
            throw new InputException(
                    Message.of("no port is bound to a SEG-Y file. Bind one with ", Remedy.of(Remedy.Kind.PORT), "."));
        }
        try {
            ZOptions chosen = new ZOptions(options.domain(), job.zUnit());
            Function<Path, Volume> open = path -> Volume.open(path, options.readingOf(path), chosen, quick, messages);
            job.volumes().forEach(path -> volumes.put(path, open.apply(path)));
            domain = chosen.domain().orElseGet(() -> statedDomain(messages));
            // A file that says nothing follows the others, and its interval and unit are then read as those of a depth.
            ZOptions settled = new ZOptions(
                    Optional.of(domain),
                    job.zUnit()
                            .or(() -> volumes.values().stream()
                                    .filter(volume -> volume.domain().equals(Optional.of(Domain.DEPTH)))
                                    .map(Volume::depthUnit)
                                    .findFirst()));
            volumes.replaceAll((path, volume) -> {
                if (domain == Domain.TIME || volume.domain().isPresent()) {
                    return volume;
                }
                volume.close();
                return Volume.open(path, options.readingOf(path), settled, quick, messages);
            });
            job.reference().map(UserValue::path).ifPresent(path -> volumes.computeIfAbsent(path, open));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private Domain statedDomain(Messages messages) {
        Map<Domain, String> stated = new EnumMap<>(Domain.class);
        volumes.values().forEach(volume -> volume.domain().ifPresent(its -> stated.putIfAbsent(its, volume.name())));
        if (stated.size() > 1) {
            throw new InputException(Message.of(
                    stated.get(Domain.DEPTH) + " is in depth but " + stated.get(Domain.TIME)
                            + " is in time. Convert one or, if a header is wrong, use ",
                    Remedy.of(Remedy.Kind.DOMAIN),
                    "."));
        }
        if (stated.isEmpty()) {
            messages.note(Message.of(
                    "No header says whether the samples are in time or in depth, so they are taken as time. For depth, use ",
                    Remedy.of(Remedy.Kind.DOMAIN, "depth"),
                    "."));
        }
        return stated.keySet().stream().findFirst().orElse(Domain.TIME);
    }

    Domain domain() {
        return domain;
    }

    /** In the order in which the user named them. */
    List<Volume> all() {
        return List.copyOf(volumes.values());
    }

    Optional<Volume> at(Path path) {
        return Optional.ofNullable(volumes.get(path));
    }

    @Override
    public void close() {
        volumes.values().forEach(Volume::close);
    }
}
