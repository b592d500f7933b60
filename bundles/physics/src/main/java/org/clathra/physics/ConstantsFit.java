package org.clathra.physics;

import java.util.function.IntToDoubleFunction;
import org.clathra.physics.calibration.EquivalentConstants;

/**
 * The constants with which the simple methods best give a well's saturations.
 *
 * @deprecated It was exported by accident; hydrate-auto reports these constants as its fitted values. It keeps working.
 */
@Deprecated
public final class ConstantsFit {
    private final EquivalentConstants fit;

    /** NaN is left out. */
    public ConstantsFit(SiteLogs logs, double[] saturation) {
        fit = new EquivalentConstants(logs, saturation);
    }

    public double rw(Archie archie) {
        return fit.rw(archie);
    }

    /** The best factor on an Rw that is known at each sample. */
    public double rwFactor(Archie archie, IntToDoubleFunction rw) {
        return fit.rwFactor(archie, rw);
    }

    /** The well must have Vp. */
    public WeightedEquation rock() {
        return fit.rock();
    }
}
