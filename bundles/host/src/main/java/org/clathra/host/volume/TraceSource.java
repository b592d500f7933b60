package org.clathra.host.volume;

import java.util.Map;
import org.clathra.formats.Volume;
import org.clathra.host.names.Conversion;

/** Something that fills a port on every trace. */
sealed interface TraceSource {
    /**
     * A volume's samples.
     *
     * @param zeroIsMissing true for a quantity that cannot be zero: that is how water columns and dead traces are stored
     */
    record Samples(Volume volume, Conversion unit, boolean zeroIsMissing) implements TraceSource {}

    /** Values computed from where the trace is. */
    @FunctionalInterface
    non-sealed interface Function extends TraceSource {
        void fill(TraceLocation place, double[] axis, double[] values);
    }

    /** A source, and how a port that reads it is described. */
    record Labelled(TraceSource source, String label, Map<String, String> tags) {}
}
