package org.clathra.host.volume;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clathra.api.Domain;
import org.clathra.formats.SegyOptions;
import org.clathra.host.job.UserValue;
import org.clathra.host.tie.WellSetup;

/**
 * How a run reads its volumes, and the horizons and the wells that guide it.
 *
 * @param ofFiles by its absolute path, how a volume is read that is not read as the others are
 * @param domain the user's word on what the samples measure
 * @param sedimentVelocity in m/s, for depth below the sea floor where there is no well
 * @param widestGap in m, between two picks of a horizon that is filled
 * @param wells the first gives its logs to every trace
 * @param leftOut the names of the wells that have proved of no use
 */
public record VolumeSetup(
        SegyOptions reading,
        Map<String, SegyOptions> ofFiles,
        Optional<Domain> domain,
        Optional<UserValue> top,
        Optional<UserValue> base,
        Optional<UserValue> seafloor,
        double sedimentVelocity,
        double widestGap,
        List<WellSetup> wells,
        List<String> leftOut)
        implements Serializable {

    public SegyOptions readingOf(Path volume) {
        return ofFiles.getOrDefault(volume.toAbsolutePath().normalize().toString(), reading);
    }

    public VolumeSetup withWells(List<WellSetup> others, List<String> othersLeftOut) {
        return new VolumeSetup(
                reading, ofFiles, domain, top, base, seafloor, sedimentVelocity, widestGap, others, othersLeftOut);
    }

    public VolumeSetup without(WellSetup well) {
        return withWells(
                wells.stream()
                        .filter(other -> !other.title().equals(well.title()))
                        .toList(),
                Stream.concat(leftOut.stream(), Stream.of(well.title())).toList());
    }
}
