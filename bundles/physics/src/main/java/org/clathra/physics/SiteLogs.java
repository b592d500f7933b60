package org.clathra.physics;

import java.util.List;
import org.clathra.physics.basis.Physical;

/**
 * The logs from which a well calibrates itself. NaN is missing, and any log but depth, porosity and resistivity may be
 * missing throughout. Velocities are in km/s.
 *
 * @param depth in m; where it falls back, another trace begins
 * @param known the saturation where the user knows it: 0 for water-bearing, or from a core
 */
public record SiteLogs(
        double[] depth, double[] porosity, double[] gammaRay, double[] rt, double[] vp, double[] vs, double[] known) {
    public SiteLogs {
        for (double[] log : List.of(porosity, gammaRay, rt, vp, vs, known)) {
            if (log.length != depth.length) {
                throw new IllegalArgumentException(
                        "a log has " + log.length + " samples for " + depth.length + " depths");
            }
        }
    }

    public int size() {
        return depth.length;
    }

    /** Whether it has porosity and resistivity, and none of its logs is unphysical. */
    public boolean isUsable(int sample) {
        return porosity[sample] > 0
                && porosity[sample] <= 1
                && Physical.isPositive(rt[sample])
                && (Double.isNaN(vp[sample]) || Physical.isVelocity(vp[sample]))
                && (Double.isNaN(vs[sample]) || Physical.isVelocity(vs[sample]));
    }
}
