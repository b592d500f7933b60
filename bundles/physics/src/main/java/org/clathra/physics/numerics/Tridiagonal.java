package org.clathra.physics.numerics;

/** Normal equations in which each unknown meets only its neighbours. Commons Math has no banded solver. */
public final class Tridiagonal {
    private final double[] diagonal;
    private final double[] beside;

    public Tridiagonal(int size) {
        diagonal = new double[size];
        beside = new double[size - 1];
    }

    /** Adds an observation of so much of one unknown and so much of the next. */
    public void add(int first, double weight, double ofFirst, double ofNext) {
        diagonal[first] += weight * ofFirst * ofFirst;
        diagonal[first + 1] += weight * ofNext * ofNext;
        beside[first] += weight * ofFirst * ofNext;
    }

    private double[] pivots() {
        double[] pivots = diagonal.clone();
        for (int i = 1; i < pivots.length; i++) {
            pivots[i] -= beside[i - 1] * beside[i - 1] / pivots[i - 1];
        }
        return pivots;
    }

    /** Thomas's algorithm. */
    public double[] solve(double[] right) {
        double[] pivots = pivots();
        double[] x = right.clone();
        for (int i = 1; i < x.length; i++) {
            x[i] -= beside[i - 1] / pivots[i - 1] * x[i - 1];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] = (x[i] - (i < beside.length ? beside[i] * x[i + 1] : 0)) / pivots[i];
        }
        return x;
    }

    public double[] diagonalOfInverse() {
        double[] pivots = pivots();
        double[] inverse = new double[pivots.length];
        for (int i = pivots.length - 1; i >= 0; i--) {
            inverse[i] = 1 / pivots[i] + (i < beside.length ? Math.pow(beside[i] / pivots[i], 2) * inverse[i + 1] : 0);
        }
        return inverse;
    }
}
