package org.clathra.physics;

/** A distribution of saturation, as the masses of equal cells from 0 to {@link Saturation#MAX}. It is reused. */
public final class Posterior implements Estimate {
    public static final int CELLS = 100;
    public static final double CELL_WIDTH = Saturation.MAX / CELLS;

    final double[] mass = new double[CELLS];

    /** The saturation in the middle of a cell. */
    public static double centre(int cell) {
        return (cell + 0.5) * CELL_WIDTH;
    }

    void normalise() {
        double sum = 0;
        for (double cell : mass) {
            sum += cell;
        }
        for (int i = 0; i < CELLS; i++) {
            mass[i] /= sum;
        }
    }

    public double density(int cell) {
        return mass[cell] / CELL_WIDTH;
    }

    @Override
    public double mean() {
        double mean = 0;
        for (int i = 0; i < CELLS; i++) {
            mean += mass[i] * centre(i);
        }
        return mean;
    }

    @Override
    public double low() {
        return quantile(0.1);
    }

    @Override
    public double high() {
        return quantile(0.9);
    }

    @Override
    public double deviation() {
        double mean = mean();
        double variance = 0;
        for (int i = 0; i < CELLS; i++) {
            variance += mass[i] * (centre(i) - mean) * (centre(i) - mean);
        }
        return Math.sqrt(variance);
    }

    /** The saturation below which this share of the mass lies. */
    public double quantile(double share) {
        double below = 0;
        for (int i = 0; i < CELLS; i++) {
            if (mass[i] > 0 && below + mass[i] >= share) {
                return (i + (share - below) / mass[i]) * CELL_WIDTH;
            }
            below += mass[i];
        }
        return Double.isNaN(below) ? Double.NaN : Saturation.MAX;
    }
}
