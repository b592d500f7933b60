package org.clathra.physics.calibration;

import static org.clathra.physics.SiteFrame.RT;
import static org.clathra.physics.SiteFrame.VP;
import static org.clathra.physics.calibration.Textbook.LOGS;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.clathra.physics.SiteFrame;
import org.clathra.physics.numerics.Vectors;

/**
 * How well each saturation explains a sample, for each offset of the baselines. An offset moves all the logs as a little
 * hydrate would, as a firmer or fresher bed does, so it is what must be allowed for before any hydrate is believed.
 *
 * <p>The misfit is Student's t in the three logarithms together, so that a wild sample costs little, and it widens with
 * saturation, as no rock model is exact.
 */
final class SiteLikelihood {
    static final int FREEDOM = 3;

    /** In standard deviations. */
    static final double[] OFFSETS = {-3.5, -2.2, -1.3, -0.6, 0, 0.6, 1.3, 2.2, 3.5, 5.5};

    /** By Student's t, for the stretch that each stands for. Beds are more often much firmer than much softer. */
    static final double[] OFFSET_SHARES =
            Vectors.normalised(new double[] {0.018, 0.055, 0.13, 0.19, 0.22, 0.19, 0.13, 0.055, 0.018, 0.006});

    private static final int STATES = SiteSamples.STATES.length;

    /** The state at which the direction of an offset is taken. */
    private static final int SLIGHT = 4;

    /** Of the scatter in that direction, the share of the variance that beds have in common. */
    private static final double BEDDED = 0.45;

    /** As a saturation. */
    private static final double LEAST_OFFSET = 0.014;

    /** The relative error of hydrate's modelled effect on resistivity, and on the velocities. */
    private static final double[] MODEL_ERROR = {0.093, 0.084, 0.084};

    private static final double VELOCITY_ERROR_CORRELATION = 0.8;

    /** How closely a core or NMR saturation pins its depth. */
    private static final double KNOWN_ERROR = 0.05;

    /** Hydrate is rare in rock of less porosity than this, where a slight change in it moves both logs as hydrate does. */
    private static final double TIGHT = 0.12;

    /** In deviations of the noise. */
    static final double CLEARLY = 3;

    private final SiteSamples samples;
    private final SiteModel model;
    private final double hidden;
    private final double[] direction = new double[LOGS];
    private final Noise[] byLogsPresent = new Noise[1 << LOGS];

    /**
     * The scatter where some logs are present.
     *
     * @param precisions by state, with zeros for the missing logs
     * @param gains what turns the logs' excess into an offset
     */
    private record Noise(double[][][] precisions, double[] scales, double offsetVariance, double[] gains) {}

    /** The baselines may hide so much saturation, beyond what their fit allows for. */
    SiteLikelihood(SiteSamples samples, SiteModel model, double hidden) {
        this.samples = samples;
        this.model = model;
        this.hidden = hidden;
        Arrays.setAll(
                direction,
                log -> model.effect().strength(log) * samples.typicalEffects[log][SLIGHT] / SiteSamples.STATES[SLIGHT]);
        Arrays.stream(samples.present).distinct().forEach(present -> byLogsPresent[present] = noise(present | 1));
    }

    private Noise noise(int present) {
        double[] gains = MatrixUtils.createRealMatrix(invert(covariance(present, 0, 0), present))
                .operate(direction);
        double variance = 1 / Vectors.dot(gains, direction);
        double[][][] precisions = new double[STATES][][];
        double[] scales = new double[STATES];
        for (int j = 0; j < STATES; j++) {
            LUDecomposition factors = covariance(present, j, BEDDED * variance);
            precisions[j] = invert(factors, present);
            scales[j] = 1 / Math.sqrt(factors.getDeterminant());
        }
        return new Noise(
                precisions,
                scales,
                BEDDED * variance,
                Arrays.stream(gains).map(gain -> gain * variance).toArray());
    }

    /** Less the part that the offsets take. A missing log gets a unit variance of its own, which drops out of the determinant. */
    private LUDecomposition covariance(int present, int state, double offsetVariance) {
        double[][] covariance = new double[LOGS][LOGS];
        for (int k = 0; k < LOGS; k++) {
            for (int l = 0; l < LOGS; l++) {
                double correlation = k == l ? 1 : k == RT || l == RT ? 0 : VELOCITY_ERROR_CORRELATION;
                double error = correlation
                        * MODEL_ERROR[k]
                        * samples.typicalEffects[k][state]
                        * MODEL_ERROR[l]
                        * samples.typicalEffects[l][state];
                covariance[k][l] = (present >> k & present >> l & 1) == 1
                        ? model.noise()[k][l] + error - offsetVariance * direction[k] * direction[l]
                        : k == l ? 1 : 0;
            }
        }
        return new LUDecomposition(new Array2DRowRealMatrix(covariance, false), 0);
    }

    private static double[][] invert(LUDecomposition factors, int present) {
        double[][] inverse = factors.getSolver().getInverse().getData();
        for (int k = 0; k < LOGS; k++) {
            inverse[k][k] *= present >> k & 1;
        }
        return inverse;
    }

    double[][] precision(int i, int state) {
        return byLogsPresent[samples.present[i]].precisions()[state];
    }

    /** Whether Vp is so low, under a resistivity that is not, that there must be free gas. */
    boolean isSlow(int i) {
        double[] excess = model.excess(samples, i);
        return samples.has(i, VP)
                && excess[VP] < -CLEARLY * Math.sqrt(model.noise()[VP][VP])
                && excess[RT] > -Math.sqrt(model.noise()[RT][RT]);
    }

    /** Fills a table by offset and state. The velocities show only the share {@code felt} of hydrate's effect. */
    void fill(int i, double felt, double[][] table) {
        if (samples.present[i] == 0) {
            Stream.of(table).forEach(row -> Arrays.fill(row, 1));
            return;
        }
        Noise noise = byLogsPresent[samples.present[i]];
        double[] excess = model.excess(samples, i);
        double spread = offsetDeviation(i, noise);
        double known = samples.logs.known()[i];
        double room = Math.pow(model.hosts().odds(samples.covariates[i][SiteSamples.CLAY]), resolved(i, excess))
                * (isSlow(i) ? 1e-3 : 1)
                / (1 + Math.pow(TIGHT / samples.logs.porosity()[i], 6));
        int halfPowers = FREEDOM + Integer.bitCount(samples.present[i]);
        double[] misfit = new double[LOGS];

        for (int j = 0; j < STATES; j++) {
            for (int log = 0; log < LOGS; log++) {
                misfit[log] = excess[log]
                        - (log == RT ? 1 : felt) * model.effect().strength(log) * samples.effects[i][log][j];
            }
            misfit[RT] -= model.effect().sandOffset(SiteSamples.STATES[j]);
            double[][] precision = noise.precisions()[j];
            double square = form(precision, misfit, misfit);
            double cross = spread * form(precision, misfit, direction);
            double curvature = spread * spread * form(precision, direction, direction);
            double scale = noise.scales()[j]
                    * (j == 0 ? 1 : room)
                    * (Double.isNaN(known) ? 1 : agreement(SiteSamples.STATES[j], known));
            for (int u = 0; u < OFFSETS.length; u++) {
                double inverse = FREEDOM
                        / (FREEDOM + samples.trust[i] * (square + OFFSETS[u] * (OFFSETS[u] * curvature - 2 * cross)));
                double likelihood = halfPowers % 2 == 0 ? scale : scale * Math.sqrt(inverse);
                for (int power = 0; power < halfPowers / 2; power++) {
                    likelihood *= inverse;
                }
                table[u][j] = likelihood;
            }
        }
    }

    /** A sample's excess as the saturation that would give it, and the variance of that in water-bearing sediment. */
    double[] apparentSaturation(int i) {
        Noise noise = byLogsPresent[samples.present[i]];
        return new double[] {
            Vectors.dot(noise.gains(), model.excess(samples, i)), noise.offsetVariance() / BEDDED / samples.trust[i]
        };
    }

    /** That of the beds, and that of the fitted baselines here, which grows away from water-bearing section. */
    private double offsetDeviation(int i, Noise noise) {
        double variance = noise.offsetVariance() + LEAST_OFFSET * LEAST_OFFSET + hidden * hidden;
        for (int log = 0; log < LOGS; log++) {
            Baseline baseline = model.baselines().get(log);
            variance += noise.gains()[log]
                    * noise.gains()[log]
                    * baseline.knots().at(baseline.variances(), samples.depth(i));
        }
        return Math.sqrt(variance);
    }

    private static double form(double[][] matrix, double[] left, double[] right) {
        return left[0] * Vectors.dot(matrix[0], right)
                + left[1] * Vectors.dot(matrix[1], right)
                + left[2] * Vectors.dot(matrix[2], right);
    }

    private static double agreement(double state, double known) {
        return known == 0 ? state == 0 ? 1 : 0 : Math.exp(-Math.pow((state - known) / KNOWN_ERROR, 2) / 2);
    }

    /** The share of a resistive bed's contrast that gamma ray can show, from 0 to 1. */
    private double resolved(int i, double[] excess) {
        double saturation = 1 - Math.exp(-excess[RT] / SiteFrame.TEXTBOOK_M);
        return saturation <= 0
                ? 1
                : Math.min(1, ToolResolution.seen(saturation, samples.nuclearDilution[i]) / saturation);
    }
}
