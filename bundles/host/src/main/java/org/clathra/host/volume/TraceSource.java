package org.clathra.host.volume;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import org.clathra.formats.Volume;
import org.clathra.host.names.Conversion;
import org.clathra.host.surface.Guide;

/** Something that fills a port on every trace. */
public sealed interface TraceSource {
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

    /** A surface's value at every sample. The run's top and base do not cut it. */
    record OfSurface(Guide surface) implements Function {
        @Override
        public void fill(TraceLocation place, double[] axis, double[] values) {
            Arrays.fill(values, place.on(surface));
        }
    }

    /**
     * A source, and how a port that reads it is described.
     *
     * @param steps the ids of the steps whose surfaces it reads
     */
    record Labelled(TraceSource source, String label, Map<String, String> tags, Set<String> steps) {}
}
