package org.clathra.host.stage;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.clathra.host.surface.TraceSurface;

/**
 * What a run has found so far, for the processes that compute its parts.
 *
 * @param fits by stage, and then by step
 * @param surfaces by stage, those that had to be made whole
 */
public record Learnt(Map<String, Map<String, byte[]>> fits, Map<String, List<TraceSurface.Stored>> surfaces)
        implements Serializable {
    public static final Learnt NOTHING = new Learnt(Map.of(), Map.of());
}
