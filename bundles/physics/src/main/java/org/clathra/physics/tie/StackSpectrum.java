package org.clathra.physics.tie;

import java.io.Serializable;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Sampling;

/**
 * What traces from all over a stack show of it.
 *
 * @param axis in ms
 * @param power from 0 to Nyquist
 */
public record StackSpectrum(Sampling axis, double[] power) implements Serializable {
    /** In periods: how long the sea floor's reflection rings. */
    private static final double RINGING = 1.1;

    /** In ms. */
    public double interval() {
        return axis.interval();
    }

    /** The period of the mean frequency, in ms. */
    public double period() {
        return 2 * interval() / PulseFit.centre(power);
    }

    /** The trace, with NaN in the water and while the sea floor's reflection lasts. The times below the sea floor are in ms. */
    public double[] inSediment(double[] trace, double[] belowSeafloor) {
        double ringing = RINGING * period();
        return Curves.where(trace, i -> !(belowSeafloor[i] < ringing));
    }
}
