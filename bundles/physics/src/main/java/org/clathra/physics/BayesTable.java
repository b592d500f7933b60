package org.clathra.physics;

import static org.clathra.physics.bayes.TableGrid.LEVELS;
import static org.clathra.physics.bayes.TableGrid.LEVEL_STEP;
import static org.clathra.physics.bayes.TableGrid.POROSITY_STEPS;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.clathra.physics.basis.Physical;
import org.clathra.physics.bayes.TableGrid;

/**
 * The Bayesian inversion of Vp alone, interpolated in a table over porosity, clay, ln(pressure) and ln(Vp). A column of
 * the table, for all velocities at once, is computed when first needed and shared between threads.
 */
public final class BayesTable {
    /** A smaller error in Vp makes the posterior turn too sharply for these steps. */
    private static final double LEAST_VP_ERROR = 0.015;

    private static final int CLAY_STEPS = 20;
    private static final int PRESSURE_STEPS = 48;
    private static final double PRESSURE_STEP = Math.log(2) / 2;
    /** The lowest pressure is 2^-14 MPa, a centimetre of mud, and the highest 1024. */
    private static final double LOWEST_LOG_PRESSURE = -28 * PRESSURE_STEP;

    /** The lowest level is 1 km/s; the draws are binned this much finer than the levels. */
    private static final int BINS_PER_LEVEL = 4;
    /** Each level holds the mean, the deviation, the two percentiles and the logarithm of the fit. */
    private static final int FIELDS = 5;

    private static final int GAS_VELOCITY = LEVELS * FIELDS;
    private static final float NO_FIT = -30;
    private static final double NO_WEIGHT = 1e-7;

    private final BayesInversion inversion;
    private final AtomicReferenceArray<float[]> columns =
            new AtomicReferenceArray<>((POROSITY_STEPS + 1) * (CLAY_STEPS + 1) * (PRESSURE_STEPS + 1));

    private BayesTable(BayesInversion inversion) {
        this.inversion = inversion;
    }

    /** Empty if a table would not be accurate for this model. */
    public static Optional<BayesTable> of(BayesInversion inversion) {
        return inversion.model().vpError() >= LEAST_VP_ERROR
                ? Optional.of(new BayesTable(inversion))
                : Optional.empty();
    }

    public Reader reader() {
        return new Reader();
    }

    private float[] column(int porosity, int clay, int pressure) {
        int index = (porosity * (CLAY_STEPS + 1) + clay) * (PRESSURE_STEPS + 1) + pressure;
        float[] column = columns.get(index);
        if (column == null) {
            column = compute(
                    (double) porosity / POROSITY_STEPS,
                    (double) clay / CLAY_STEPS,
                    Math.exp(LOWEST_LOG_PRESSURE + pressure * PRESSURE_STEP));
            columns.set(index, column);
        }
        return column;
    }

    private static double pressurePosition(double pressure) {
        return within((Math.log(pressure) - LOWEST_LOG_PRESSURE) / PRESSURE_STEP, PRESSURE_STEPS);
    }

    private static double within(double position, int steps) {
        return position < 0 ? 0 : position < steps ? position : steps - 1e-9;
    }

    private static double weight(double position, int side) {
        double fraction = position - (int) position;
        return side == 0 ? 1 - fraction : fraction;
    }

    private float[] compute(double porosity, double clay, double pressure) {
        BayesInversion.Solver solver = inversion.solver();
        solver.at(porosity, clay, pressure);
        float[][] histograms = histograms(solver);
        double error = inversion.model().vpError();
        int reach = (int) (TableGrid.NORMAL_REACH * error / LEVEL_STEP * BINS_PER_LEVEL);
        double[] bell = new double[2 * reach + 1];
        Arrays.setAll(
                bell, i -> Math.exp(-Math.pow(Math.expm1((i - reach) * LEVEL_STEP / BINS_PER_LEVEL) / error, 2) / 2));
        float[] column = new float[GAS_VELOCITY + 1];
        column[GAS_VELOCITY] = (float) solver.gasVelocity();
        double[][] likelihoods = new double[LEVELS][Posterior.CELLS];
        for (int cell = 0; cell < Posterior.CELLS; cell++) {
            spread(histograms[cell], bell, likelihoods, cell);
        }
        Posterior posterior = solver.posterior();
        for (int level = 0; level < LEVELS; level++) {
            System.arraycopy(likelihoods[level], 0, posterior.mass, 0, Posterior.CELLS);
            double fit = solver.weigh(1, Double.NaN);
            // Beyond every draw the saturation is at one end. Interpolation needs a value there, though none is
            // reported.
            float end = Math.exp(level * LEVEL_STEP) < solver.brineVelocity() ? 0 : (float) Saturation.MAX;
            float[] fields = fit > 0
                    ? new float[] {
                        (float) posterior.mean(),
                        (float) posterior.deviation(),
                        (float) posterior.low(),
                        (float) posterior.high(),
                        (float) Math.log(fit)
                    }
                    : new float[] {end, 0, end, end, NO_FIT};
            System.arraycopy(fields, 0, column, level * FIELDS, FIELDS);
        }
        return column;
    }

    /** For each cell of saturation, the weight of the draws against their ln(Vp). */
    private static float[][] histograms(BayesInversion.Solver solver) {
        float[][] histograms = new float[Posterior.CELLS][LEVELS * BINS_PER_LEVEL];
        solver.forEachDraw((logVelocities, weight) -> {
            for (int cell = 0; cell < Posterior.CELLS; cell++) {
                int node = cell / BayesInversion.CELLS_PER_NODE;
                double along = (cell % BayesInversion.CELLS_PER_NODE + 0.5) / BayesInversion.CELLS_PER_NODE;
                double logVelocity = logVelocities[node] + along * (logVelocities[node + 1] - logVelocities[node]);
                int bin = (int) (logVelocity * (BINS_PER_LEVEL / LEVEL_STEP) + 0.5);
                histograms[cell][Math.max(0, Math.min(histograms[cell].length - 1, bin))] += (float) weight;
            }
        });
        return histograms;
    }

    private static void spread(float[] histogram, double[] bell, double[][] likelihoods, int cell) {
        int reach = bell.length / 2;
        for (int bin = 0; bin < histogram.length; bin++) {
            if (histogram[bin] > 0) {
                int last = Math.min(LEVELS - 1, (bin + reach) / BINS_PER_LEVEL);
                for (int level = (Math.max(0, bin - reach) + BINS_PER_LEVEL - 1) / BINS_PER_LEVEL;
                        level <= last;
                        level++) {
                    likelihoods[level][cell] += histogram[bin] * bell[bin - level * BINS_PER_LEVEL + reach];
                }
            }
        }
    }

    /** Looks up one sample at a time, and allocates nothing. Give each thread its own. */
    public final class Reader implements Estimate {
        private final double[] fields = new double[FIELDS];
        private double clay = Double.NaN;
        private double pressure = Double.NaN;
        private double y;
        private double z;

        private Reader() {}

        /** Vp is in km/s and the pressure in MPa. The estimate is valid if the sample is explained. */
        public BayesInversion.Outcome solve(double vp, double porosity, double clayShare, double effectivePressure) {
            if (!Physical.isVelocity(vp) || !Physical.isSediment(porosity, 0, clayShare, effectivePressure)) {
                Arrays.fill(fields, Double.NaN);
                return BayesInversion.Outcome.UNEXPLAINED;
            }
            if (clayShare != clay || effectivePressure != pressure) {
                y = within(clayShare * CLAY_STEPS, CLAY_STEPS);
                z = effectivePressure == pressure ? z : pressurePosition(effectivePressure);
                clay = clayShare;
                pressure = effectivePressure;
            }
            double x = within(porosity * POROSITY_STEPS, POROSITY_STEPS);
            double level = within(Math.log(vp) / LEVEL_STEP, LEVELS - 1);
            int row = (int) x;
            int column = (int) level;
            if (vp < interpolate(row, x - row, column * FIELDS, level - column)) {
                return BayesInversion.Outcome.FREE_GAS;
            }
            return fields[FIELDS - 1] >= 0 ? BayesInversion.Outcome.EXPLAINED : BayesInversion.Outcome.UNEXPLAINED;
        }

        /** Fills the fields, and returns the velocity below which there is gas. The sums are kept in locals for speed. */
        private double interpolate(int porosity, double right, int offset, double up) {
            float mean = 0;
            float deviation = 0;
            float low = 0;
            float high = 0;
            float fit = 0;
            float gas = 0;
            for (int corner = 0; corner < 4; corner++) {
                double weight = weight(y, corner & 1) * weight(z, corner >> 1);
                for (int side = 0; side < 2 && weight > NO_WEIGHT; side++) {
                    float[] column = column(porosity + side, (int) y + (corner & 1), (int) z + (corner >> 1));
                    float whole = (float) (weight * (side == 0 ? 1 - right : right));
                    float upper = (float) (whole * up);
                    float lower = whole - upper;
                    mean += lower * column[offset] + upper * column[offset + FIELDS];
                    deviation += lower * column[offset + 1] + upper * column[offset + FIELDS + 1];
                    low += lower * column[offset + 2] + upper * column[offset + FIELDS + 2];
                    high += lower * column[offset + 3] + upper * column[offset + FIELDS + 3];
                    fit += lower * column[offset + 4] + upper * column[offset + FIELDS + 4];
                    gas += whole * column[GAS_VELOCITY];
                }
            }
            fields[0] = mean;
            fields[1] = deviation;
            fields[2] = low;
            fields[3] = high;
            fields[4] = fit;
            return gas;
        }

        @Override
        public double mean() {
            return fields[0];
        }

        @Override
        public double deviation() {
            return fields[1];
        }

        @Override
        public double low() {
            return fields[2];
        }

        @Override
        public double high() {
            return fields[3];
        }
    }
}
