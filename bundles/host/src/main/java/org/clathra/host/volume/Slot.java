package org.clathra.host.volume;

import java.util.Map;
import org.clathra.formats.Volume;
import org.clathra.host.names.Conversion;

/** Something that fills a port on every trace. */
sealed interface Slot {
    /**
     * A volume's samples.
     *
     * @param zeroIsMissing true for a quantity that cannot be zero: that is how water columns and dead traces are stored
     */
    record Samples(Volume volume, Conversion unit, boolean zeroIsMissing) implements Slot {}

    /** Values computed from where the trace is. */
    @FunctionalInterface
    non-sealed interface Function extends Slot {
        void fill(Place place, double[] axis, double[] values);
    }

    /** A slot, and how a port that reads it is described. */
    record Labelled(Slot slot, String label, Map<String, String> tags) {}

    /** Where a trace is. One object is reused. */
    final class Place {
        int inline;
        int crossline;
        /** Picked on the trace; NaN unless something needs it. */
        double seafloor = Double.NaN;
    }
}
