package org.clathra.host.chain;

import java.util.Arrays;
import org.clathra.api.Flag;
import org.jspecify.annotations.Nullable;

/**
 * The samples from which a port is filled. They are held as doubles or as floats, whichever their maker gave, and are converted only if a reader
 * wants the other kind. So a chain of kernels stays in floats from file to file, and any other step can still stand among them.
 */
public final class Feed {
    private final double[] values;
    private final byte @Nullable [] reasons;
    private float[] floats = {};
    private boolean hasDoubles = true;
    private boolean hasFloats;

    /**
     * With doubles that are filled already.
     *
     * @param reasons for each NaN the code of a flag that explains it, or 0; null if none is known
     */
    public Feed(double[] values, byte @Nullable [] reasons) {
        this.values = values;
        this.reasons = reasons;
    }

    public int size() {
        return values.length;
    }

    /** The array into which the next samples go, as doubles. */
    public double[] refill() {
        hasDoubles = true;
        hasFloats = false;
        return values;
    }

    /** Likewise, as floats. */
    public float[] refillFloats() {
        hasDoubles = false;
        hasFloats = true;
        floats = floats.length == values.length ? floats : new float[values.length];
        return floats;
    }

    public double[] values() {
        if (!hasDoubles) {
            for (int i = 0; i < values.length; i++) {
                values[i] = floats[i];
            }
            hasDoubles = true;
        }
        return values;
    }

    public float[] floats() {
        if (!hasFloats) {
            float[] narrow = refillFloats();
            for (int i = 0; i < values.length; i++) {
                narrow[i] = (float) values[i];
            }
            hasDoubles = true;
        }
        return floats;
    }

    /** Whether {@link #floats} costs nothing and loses nothing. */
    public boolean isInFloats() {
        return !hasDoubles;
    }

    /** Makes some samples missing. */
    public void blank(int from, int to) {
        if (hasDoubles) {
            Arrays.fill(values, from, to, Double.NaN);
        }
        if (hasFloats) {
            Arrays.fill(floats, from, to, Float.NaN);
        }
    }

    /** The code of the flag for a sample that a port cannot take. What was impossible in an earlier step is so in the later ones too. */
    int reasonAt(int sample) {
        if (!Double.isNaN(hasDoubles ? values[sample] : floats[sample])) {
            return Flag.UNPHYSICAL_INPUT.code();
        }
        int earlier = reasons == null ? 0 : reasons[sample];
        if (earlier == Flag.BAD_HOLE.code()) {
            return earlier;
        }
        return (earlier == Flag.UNPHYSICAL_INPUT.code() || earlier == Flag.NO_SOLUTION.code()
                        ? Flag.UNPHYSICAL_INPUT
                        : Flag.MISSING_INPUT)
                .code();
    }

    public Feed slice(int from, int to) {
        return new Feed(
                Arrays.copyOfRange(values(), from, to), reasons == null ? null : Arrays.copyOfRange(reasons, from, to));
    }
}
