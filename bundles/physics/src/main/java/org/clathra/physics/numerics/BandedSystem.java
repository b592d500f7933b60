package org.clathra.physics.numerics;

/** Normal equations whose entries lie near the diagonal. Commons Math has no banded solver, and its dense one takes the cube of their number. */
public final class BandedSystem {
    /** By row, the entries from the diagonal leftward. */
    private final double[][] rows;

    private final int band;

    /** All zero, with room for so many entries on each side of the diagonal. */
    public BandedSystem(int size, int band) {
        this.band = band;
        rows = new double[size][band + 1];
    }

    /** Adds the weighted square of one equation, whose terms begin at an unknown. */
    public void addProducts(int from, double weight, double... terms) {
        for (int a = 0; a < terms.length; a++) {
            for (int b = 0; b <= a; b++) {
                rows[from + a][a - b] += weight * terms[a] * terms[b];
            }
        }
    }

    /** By the factors L D L', which replace the entries. So it can be called only once. */
    public double[] solve(double[] right) {
        double[] x = right.clone();
        for (int i = 0; i < x.length; i++) {
            for (int j = Math.max(0, i - band); j <= i; j++) {
                double entry = rows[i][i - j];
                for (int k = Math.max(0, i - band); k < j; k++) {
                    entry -= rows[i][i - k] * rows[k][0] * rows[j][j - k];
                }
                rows[i][i - j] = j < i ? entry / rows[j][0] : entry;
                x[i] -= j < i ? rows[i][i - j] * x[j] : 0;
            }
        }
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] /= rows[i][0];
            for (int j = i + 1; j <= Math.min(x.length - 1, i + band); j++) {
                x[i] -= rows[j][j - i] * x[j];
            }
        }
        return x;
    }
}
