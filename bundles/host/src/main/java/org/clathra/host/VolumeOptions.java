package org.clathra.host;

import java.util.Optional;
import org.clathra.api.Domain;
import org.clathra.formats.SegyOptions;

/**
 * How a run reads its volumes.
 *
 * @param domain the user's word on what the samples measure; empty to take the files', or else time
 */
public record VolumeOptions(SegyOptions reading, Optional<Domain> domain, Guides guides) {
    public static final VolumeOptions DETECT = new VolumeOptions(SegyOptions.DETECT, Optional.empty(), Guides.NONE);
}
