package org.clathra.physics.numerics;

/**
 * A lower triangular band, and the forward substitution that solves it. Commons Math has no banded solver, and its dense one would take the square of the length.
 *
 * <p>Row by row, each unknown would wait for the one before. So the rows are taken eight at a time, with the triangle among them inverted beforehand.
 */
public final class BandedFactor {
    private static final int ROWS = 8;

    private final int band;

    /** For each eight rows, column by column, the weights on the unknowns before them and on their own right sides. */
    private final double[][] weights;

    /** Row i runs from column i - band to i - 1. */
    public BandedFactor(double[][] rows, double[] inverseDiagonal) {
        band = rows[0].length;
        weights = new double[(rows.length + ROWS - 1) / ROWS][ROWS * (band + ROWS)];
        for (int i = 0; i < rows.length; i++) {
            double[] block = weights[i / ROWS];
            int row = i % ROWS;
            for (int column = 0; column <= band + row; column++) {
                double weight = column == band + row ? 1 : column >= row && column < band ? -rows[i][column - row] : 0;
                for (int earlier = Math.max(0, row - band); earlier < row; earlier++) {
                    weight -= rows[i][band - row + earlier] * block[column * ROWS + earlier];
                }
                block[column * ROWS + row] = weight * inverseDiagonal[i];
            }
        }
    }

    /** An array for {@link #solve}: zeros as many as the band is wide, then room for the right side. */
    public double[] newVector() {
        return new double[band + weights.length * ROWS];
    }

    /** Replaces the right side by the solution. */
    public void solve(double[] x) {
        for (int block = 0; block < weights.length; block++) {
            multiply(weights[block], x, block * ROWS, band + block * ROWS);
        }
    }

    /** Eight rows, stored column by column, times a stretch of a vector, into another stretch of it. */
    private static void multiply(double[] matrix, double[] vector, int from, int at) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        double e = 0;
        double f = 0;
        double g = 0;
        double h = 0;
        for (int k = 0; k < matrix.length / ROWS; k++) {
            double value = vector[from + k];
            a += matrix[ROWS * k] * value;
            b += matrix[ROWS * k + 1] * value;
            c += matrix[ROWS * k + 2] * value;
            d += matrix[ROWS * k + 3] * value;
            e += matrix[ROWS * k + 4] * value;
            f += matrix[ROWS * k + 5] * value;
            g += matrix[ROWS * k + 6] * value;
            h += matrix[ROWS * k + 7] * value;
        }
        vector[at] = a;
        vector[at + 1] = b;
        vector[at + 2] = c;
        vector[at + 3] = d;
        vector[at + 4] = e;
        vector[at + 5] = f;
        vector[at + 6] = g;
        vector[at + 7] = h;
    }
}
