package org.clathra.physics;

import org.clathra.physics.geometry.PlaneFit;

/**
 * The least-squares plane z = a + b x + c y.
 *
 * @deprecated It was exported by accident, and is no part of what Clathra offers. It keeps working.
 */
@Deprecated
public final class Plane {
    private Plane() {}

    public static double[] fit(double[] x, double[] y, double[] z) {
        return PlaneFit.fit(x, y, z);
    }
}
