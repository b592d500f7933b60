package org.clathra.physics.numerics;

/** Student's t with three degrees of freedom, whose heavy tails let a wild value cost little. */
public final class Student {
    /** Half of the values lie within so many scales of the middle. */
    public static final double QUARTILE = 0.765;

    private static final double PEAK = 2 / (Math.PI * Math.sqrt(3));

    private Student() {}

    public static double density(double misfit, double scale) {
        double widened = 1 + misfit * misfit / (3 * scale * scale);
        return PEAK / (scale * widened * widened);
    }
}
