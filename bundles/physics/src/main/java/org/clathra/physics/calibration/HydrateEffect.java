package org.clathra.physics.calibration;

import static org.clathra.physics.SiteFrame.RT;
import static org.clathra.physics.SiteFrame.VP;
import static org.clathra.physics.SiteFrame.VS;
import static org.clathra.physics.calibration.Textbook.LOGS;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.clathra.physics.numerics.Vectors;
import org.clathra.physics.signal.Curves;

/**
 * How strongly hydrate acts on each log, fitted from how the logs move together in the rich beds. Their common scale cannot be
 * seen without the saturations, so the priors set it: Archie's n and the rock model then each check the other.
 */
record HydrateEffect(double[] terms, double[][] covariance) implements Serializable {
    /** The three strengths, over the textbook's, and then the offset of ln Rt in rich sand from its baseline. */
    static final double[] MEANS = {1, 0.55, 0.5, 0};

    static final double[] ERRORS = {0.1, 0.18, 0.3, 0.31};

    private static final double WEAKEST = 0.15;

    /** The saturation from which a bed is taken to be all sand. */
    private static final double SAND = 0.41;

    /** The rock model's faults are common to all of a well's rich beds, so they count as no more than this many. */
    private static final double MOST_BEDS = 10;

    /** A bed is another sediment if it differs by so much in ln(porosity), or by this share of the gamma ray's range. */
    private static final double OTHER_POROSITY = 0.15;

    private static final double OTHER_CLAY = 0.2;
    private static final double LEAST_CONTRAST = 0.15;

    static HydrateEffect usual() {
        return new HydrateEffect(
                MEANS,
                MatrixUtils.createRealDiagonalMatrix(Arrays.stream(ERRORS)
                                .map(error -> error * error)
                                .toArray())
                        .getData());
    }

    /** Over the textbook's. */
    double strength(int log) {
        return terms[log];
    }

    /** What is added to ln Rt at a saturation, as the baseline of mud need not be that of the sand in it. */
    double sandOffset(double saturation) {
        return terms[LOGS] * sandiness(saturation);
    }

    /** How fully a bed of this saturation is taken to be sand. */
    private static double sandiness(double saturation) {
        return Math.min(1, saturation / SAND);
    }

    /** The standard error that all samples share, in -ln(1 - c), for the textbook's n. */
    double error(double saturation, double n) {
        double index = -n * Math.log(1 - saturation);
        double sand = sandiness(saturation);
        return Math.sqrt(index * index * covariance[RT][RT]
                        + 2 * index * sand * covariance[RT][LOGS]
                        + sand * sand * covariance[LOGS][LOGS])
                / (n * terms[RT]);
    }

    /** From 0 to 1: how clearly the rich beds differ from the rest of the well, in porosity or in gamma ray. */
    private static double contrast(SiteSamples samples, SiteStates states) {
        double sum = 0;
        double weight = Double.MIN_NORMAL;
        for (int i = 0; i < samples.size; i++) {
            sum += states.rich[i]
                    * Math.hypot(
                            samples.openness(i) / OTHER_POROSITY, samples.covariates[i][SiteSamples.CLAY] / OTHER_CLAY);
            weight += states.rich[i];
        }
        return Math.max(LEAST_CONTRAST, Math.min(1, sum / weight));
    }

    /** One Gauss-Newton step, with each sample's saturation projected out. The weight is that of a sample, in beds. */
    static HydrateEffect improve(
            SiteSamples samples, SiteModel model, SiteLikelihood likelihood, SiteStates states, double weight) {
        double[] now = model.effect().terms();
        // A host that conducts better than the baseline must be another sediment. One that conducts worse may be the
        // same mud, with veins.
        double unlike = contrast(samples, states);
        // Some hydrate cements its sand and some floats in it, so the velocities' priors have heavy tails.
        RealMatrix normal = MatrixUtils.createRealDiagonalMatrix(Curves.of(
                now.length,
                term -> 1
                        / (Math.pow(term == LOGS && now[LOGS] <= 0 ? unlike * ERRORS[term] : ERRORS[term], 2)
                                + (term == VP || term == VS ? Math.pow(now[term] - MEANS[term], 2) : 0))));
        RealVector gradient = normal.operate(new ArrayRealVector(MEANS).subtract(new ArrayRealVector(now)));
        double each = weight / (1 + weight * Arrays.stream(states.rich).sum() / MOST_BEDS);
        for (int i = 0; i < samples.size; i++) {
            if (states.rich[i] < 0.05 || Integer.bitCount(samples.present[i]) < 2) {
                continue;
            }
            double saturation = Vectors.dot(states.probabilities[i], SiteSamples.STATES) / states.rich[i];
            int j = (int) Math.max(2, Math.min(SiteSamples.STATES.length - 2, 1 + saturation / SiteSamples.CELL));
            double[] excess = model.excess(samples, i);
            double[] slope = new double[LOGS];
            double[][] design = new double[LOGS][now.length];
            for (int log = 0; log < LOGS; log++) {
                double[] effects = samples.effects[i][log];
                design[log][log] = effects[j];
                slope[log] = now[log] * (effects[j + 1] - effects[j - 1]);
            }
            design[RT][LOGS] = sandiness(SiteSamples.STATES[j]);
            slope[RT] += now[LOGS] * (sandiness(SiteSamples.STATES[j + 1]) - sandiness(SiteSamples.STATES[j - 1]));
            RealMatrix jacobian = MatrixUtils.createRealMatrix(design);
            RealMatrix precision = MatrixUtils.createRealMatrix(likelihood.precision(i, j));
            RealVector along = new ArrayRealVector(precision.operate(slope));
            if (Double.isNaN(samples.logs.known()[i])) {
                precision = precision.subtract(
                        along.outerProduct(along).scalarMultiply(1 / along.dotProduct(new ArrayRealVector(slope))));
            }
            RealVector misfit = new ArrayRealVector(excess).subtract(new ArrayRealVector(jacobian.operate(now)));
            double count = each
                    * states.rich[i]
                    * samples.trust[i]
                    * (SiteLikelihood.FREEDOM + 2)
                    / (SiteLikelihood.FREEDOM + misfit.dotProduct(precision.operate(misfit)));
            RealMatrix weighted = jacobian.transpose().multiply(precision).scalarMultiply(count);
            normal = normal.add(weighted.multiply(jacobian));
            gradient = gradient.add(weighted.operate(misfit));
        }
        RealMatrix inverse = new LUDecomposition(normal, 0).getSolver().getInverse();
        double[] fitted =
                inverse.operate(gradient).add(new ArrayRealVector(now)).toArray();
        Arrays.setAll(fitted, term -> Math.max(term < LOGS ? WEAKEST : -1, Math.min(MEANS[term] + 1, fitted[term])));
        return new HydrateEffect(fitted, inverse.getData());
    }
}
