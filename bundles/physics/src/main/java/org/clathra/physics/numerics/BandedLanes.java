package org.clathra.physics.numerics;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The substitution of {@link BandedFactor} for many right sides at once. Each row of unknowns is an array with a lane for each right side, so
 * the loops across the lanes become vector instructions.
 */
public final class BandedLanes {
    private static final int TERMS = 4;

    /** By row, the weights on the unknowns before it, after as many zeros as make whole groups of terms. */
    private final double[][] weights;

    private final double[] inverseDiagonal;

    /** Row i runs from column i - band to i - 1. */
    public BandedLanes(double[][] rows, double[] inverseDiagonal) {
        this.inverseDiagonal = inverseDiagonal;
        int band = rows[0].length;
        weights = new double[rows.length][(band + TERMS - 1) / TERMS * TERMS];
        for (int i = 0; i < rows.length; i++) {
            for (int k = 0; k < band; k++) {
                weights[i][weights[i].length - band + k] = -rows[i][k] * inverseDiagonal[i];
            }
        }
    }

    /** What {@link #solve} takes: rows of zeros, and then these rows themselves. */
    public double[][] padded(List<double[]> rows) {
        return Stream.concat(
                        Collections.nCopies(weights[0].length, new double[rows.get(0).length]).stream(), rows.stream())
                .toArray(double[][]::new);
    }

    /** Replaces the right sides by the solutions. */
    public void solve(double[][] x, int lanes) {
        for (int i = 0; i < weights.length; i++) {
            double[] row = weights[i];
            for (int k = 0; k < row.length; k += TERMS) {
                add(x[i + row.length], k == 0 ? inverseDiagonal[i] : 1, x, i + k, row, k, lanes);
            }
        }
    }

    private static void add(double[] sum, double kept, double[][] x, int from, double[] row, int k, int lanes) {
        double[] first = x[from];
        double[] second = x[from + 1];
        double[] third = x[from + 2];
        double[] fourth = x[from + 3];
        double a = row[k];
        double b = row[k + 1];
        double c = row[k + 2];
        double d = row[k + 3];
        for (int lane = 0; lane < lanes; lane++) {
            sum[lane] = kept * sum[lane] + a * first[lane] + b * second[lane] + c * third[lane] + d * fourth[lane];
        }
    }
}
