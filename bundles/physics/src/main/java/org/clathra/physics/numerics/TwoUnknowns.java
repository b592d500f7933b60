package org.clathra.physics.numerics;

/**
 * Linear least squares in two unknowns, a row at a time by Givens rotations. It gives the answer of the singular value
 * decomposition that Lee (2002) uses, and stays accurate when one column dwarfs the other, without allocating.
 */
public final class TwoUnknowns {
    private double r11;
    private double r12;
    private double r22;
    private double q1;
    private double q2;

    public void clear() {
        r11 = 0;
        r12 = 0;
        r22 = 0;
        q1 = 0;
        q2 = 0;
    }

    /** Adds the equation a x + b y = target. */
    public void addRow(double a, double b, double target) {
        double restB = b;
        double restTarget = target;
        double length = Math.sqrt(r11 * r11 + a * a);
        if (length != 0) {
            double cos = r11 / length;
            double sin = a / length;
            restB = cos * b - sin * r12;
            restTarget = cos * target - sin * q1;
            r11 = length;
            r12 = cos * r12 + sin * b;
            q1 = cos * q1 + sin * target;
        }
        length = Math.sqrt(r22 * r22 + restB * restB);
        if (length != 0) {
            q2 = (r22 * q2 + restB * restTarget) / length;
            r22 = length;
        }
    }

    public double first() {
        return (q1 - r12 * second()) / r11;
    }

    public double second() {
        return q2 / r22;
    }
}
