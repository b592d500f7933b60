package org.clathra.host.volume;

import org.clathra.host.names.Conversion;
import org.clathra.formats.Volume;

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

    /** Where a trace is. One object is reused. */
    final class Place {
        int inline;
        int crossline;
    }
}
