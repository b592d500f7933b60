package org.clathra.physics.tie;

import java.io.Serializable;
import org.clathra.physics.signal.Sampling;

/**
 * What traces from all over a stack show of it.
 *
 * @param axis in ms
 * @param power from 0 to Nyquist
 * @param period of the mean frequency, in ms
 */
public record StackSpectrum(Sampling axis, double[] power, double period) implements Serializable {
    /** In periods: how long the sea floor's reflection rings. */
    private static final double RINGING = 1.1;

    public StackSpectrum(Sampling axis, double[] power) {
        this(axis, power, 2 * axis.interval() / PulseFit.centre(power));
    }

    /** In ms. */
    public double interval() {
        return axis.interval();
    }

    /** The trace, with NaN in the water and while the sea floor's reflection lasts. The times below the sea floor are in ms. */
    public double[] inSediment(double[] trace, double[] belowSeafloor) {
        double ringing = RINGING * period();
        double[] muted = trace.clone();
        for (int i = 0; i < muted.length; i++) {
            if (belowSeafloor[i] < ringing) {
                muted[i] = Double.NaN;
            }
        }
        return muted;
    }
}
