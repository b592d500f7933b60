package org.clathra.host;

import java.util.Optional;
import org.clathra.api.Domain;
import org.clathra.formats.SegyOptions;
import org.clathra.host.job.UserValue;
import org.clathra.host.volume.VolumeSetup;

/**
 * How a run reads its volumes.
 *
 * @param domain the user's word on what the samples measure; empty to take the files', or else time
 */
public record VolumeOptions(SegyOptions reading, Optional<Domain> domain, Guides guides) {
    public static final VolumeOptions DETECT = new VolumeOptions(SegyOptions.DETECT, Optional.empty(), Guides.NONE);

    VolumeSetup inside() {
        Guides.Tie tie = guides.tie();
        return new VolumeSetup(
                reading,
                domain,
                guides.top().map(UserValue::of),
                guides.base().map(UserValue::of),
                guides.seafloor().map(UserValue::of),
                guides.sedimentVelocity(),
                guides.well()
                        .map(well -> new VolumeSetup.Tie(
                                well.log(),
                                tie.place(),
                                tie.datum(),
                                tie.checkshots().map(file -> UserValue.of(file.toString())),
                                tie.shift(),
                                UserValue.of(tie.hangFrom()),
                                tie.smoothing())));
    }
}
