package org.clathra.host.chain;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The array from which a port is filled.
 *
 * @param reasons for each NaN the code of a flag that explains it, or 0; null if none is known
 */
public record Feed(double[] values, byte @Nullable [] reasons) {
    public Feed slice(int from, int to) {
        return new Feed(
                Arrays.copyOfRange(values, from, to), reasons == null ? null : Arrays.copyOfRange(reasons, from, to));
    }
}
