package org.clathra.physics.seismic;

import java.util.Optional;

/**
 * Where the stability zone lies on one trace, in its samples. It may begin above the trace.
 *
 * @param top the sea floor, or where that is not known the first stable sample
 * @param hasBase false if the zone goes on below what is known of the trace
 */
record Zone(double top, double base, boolean hasBase) {
    /** The interval is in ms. Empty if no sample is more likely stable than not. */
    static Optional<Zone> of(double[] stable, double[] belowSeafloor, double interval) {
        int last = stable.length - 1;
        while (last >= 0 && !(stable[last] >= 0.5)) {
            last--;
        }
        if (last < 0) {
            return Optional.empty();
        }
        int first = 0;
        while (!(stable[first] >= 0.5)) {
            first++;
        }
        double top = Double.isNaN(belowSeafloor[last]) ? first : last - belowSeafloor[last] / interval;
        boolean hasBase = last + 1 < stable.length && stable[last + 1] < 0.5;
        return last > top ? Optional.of(new Zone(top, last + 0.5, hasBase)) : Optional.empty();
    }

    double thickness() {
        return base - top;
    }

    /** Where the base was not seen, the zone is taken to be at least so many samples thick. */
    Zone orThickness(double usual) {
        return hasBase ? this : new Zone(top, Math.max(base, top + usual), false);
    }

    /** How far down it a sample lies: 0 at the top, and 1 at the base. */
    double share(int sample) {
        return (sample - top) / thickness();
    }
}
