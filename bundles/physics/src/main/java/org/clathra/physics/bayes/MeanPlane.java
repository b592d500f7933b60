package org.clathra.physics.bayes;

import java.util.Arrays;
import org.clathra.physics.BayesInversion;
import org.clathra.physics.BayesTable;
import org.clathra.physics.basis.Physical;
import org.clathra.physics.numerics.FloatSeries;

/**
 * The mean of a {@link BayesTable}, tuned: where clay and pressure stay the same, as constants do, the table is blended once into a plane
 * over porosity and Vp. Other samples go to the plain {@link BayesTable.Reader}. Give each thread its own.
 */
public final class MeanPlane {
    /** The middle of the table's velocities in km/s, about which logarithms are taken. */
    private static final float MIDDLE = 2.7f;

    private static final int ROW = TableGrid.LEVELS;

    private final BayesTable.Reader plain;

    private final float unitsPerKm;
    private final FloatSeries series;
    private final float[] logarithms;

    /** By porosity and level, the mean; NaN at a node that is free gas, or is unexplained. */
    private final float[] plane = new float[(TableGrid.POROSITY_STEPS + 1) * ROW];

    /** Whether each row of the plane has been filled. That waits until it is needed. */
    private final boolean[] filled = new boolean[TableGrid.POROSITY_STEPS + 1];

    private float planeClay = Float.NaN;
    private float planePressure = Float.NaN;

    /** Hears of each sample that is free gas, whose mean is 0, or is unexplained, whose mean is NaN. */
    @FunctionalInterface
    public interface Doubts {
        void at(int sample, BayesInversion.Outcome outcome);
    }

    /** Velocities are in a unit of which so many make 1 km/s. */
    public MeanPlane(BayesTable table, double unitsPerKm, int capacity) {

        this.unitsPerKm = (float) unitsPerKm;
        plain = table.reader();
        series = new FloatSeries(capacity);
        logarithms = new float[capacity];
    }

    /** A sample that lacks an input gets NaN, and is no doubt. */
    public void invert(
            float[] vp, float[] phi, float[] clay, float[] pressure, float[] mean, int count, Doubts doubts) {
        if (isConstant(clay, count) && isConstant(pressure, count) && Physical.isSediment(0, 0, clay[0], pressure[0])) {
            if (clay[0] != planeClay || pressure[0] != planePressure) {
                planeClay = clay[0];
                planePressure = pressure[0];
                Arrays.fill(filled, false);
            }
            series.logarithms(vp, MIDDLE * unitsPerKm, logarithms, count);
            lookUp(phi, mean, count);
        } else {
            Arrays.fill(mean, 0, count, Float.NaN);
        }
        for (int i = 0; i < count; i++) {
            if (Float.isNaN(mean[i]) && !Float.isNaN(vp[i] + phi[i] + clay[i] + pressure[i])) {
                mean[i] = settle(plain.solve(vp[i] / (double) unitsPerKm, phi[i], clay[i], pressure[i]), i, doubts);
            }
        }
    }

    private float settle(BayesInversion.Outcome outcome, int sample, Doubts doubts) {
        if (outcome == BayesInversion.Outcome.EXPLAINED) {
            return (float) plain.mean();
        }
        doubts.at(sample, outcome);
        return outcome == BayesInversion.Outcome.FREE_GAS ? 0 : Float.NaN;
    }

    private static boolean isConstant(float[] values, int count) {
        return count > 0 && Arrays.equals(values, 0, count - 1, values, 1, count);
    }

    /** Leaves NaN where the sample is not plainly explained. */
    private void lookUp(float[] phi, float[] mean, int count) {
        float middle = (float) (Math.log(MIDDLE) / TableGrid.LEVEL_STEP);
        for (int i = 0; i < count; i++) {
            float x = phi[i] * TableGrid.POROSITY_STEPS;
            float level = middle + logarithms[i] * (float) (1 / TableGrid.LEVEL_STEP);
            boolean inside = x >= 0 && x < TableGrid.POROSITY_STEPS && level >= 0 && level < TableGrid.LEVELS - 1;
            mean[i] = inside ? interpolate(x, level) : Float.NaN;
        }
    }

    /** A sample between four explained nodes is explained too, as the table is straight between them. */
    private float interpolate(float x, float level) {
        int row = (int) x;
        int column = (int) level;
        float up = level - column;
        if (!filled[row] || !filled[row + 1]) {
            fill(row);
            fill(row + 1);
        }
        int at = row * ROW + column;
        return between(
                between(plane[at], plane[at + 1], up), between(plane[at + ROW], plane[at + ROW + 1], up), x - row);
    }

    private static float between(float one, float other, float share) {
        return one + share * (other - one);
    }

    private void fill(int row) {
        for (int level = 0; level < TableGrid.LEVELS && !filled[row]; level++) {
            BayesInversion.Outcome outcome = plain.solve(
                    Math.exp(level * TableGrid.LEVEL_STEP),
                    (double) row / TableGrid.POROSITY_STEPS,
                    planeClay,
                    planePressure);
            plane[row * ROW + level] = outcome == BayesInversion.Outcome.EXPLAINED ? (float) plain.mean() : Float.NaN;
        }
        filled[row] = true;
    }
}
