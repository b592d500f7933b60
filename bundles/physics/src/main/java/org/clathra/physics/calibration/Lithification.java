package org.clathra.physics.calibration;

import static org.clathra.physics.calibration.Textbook.LOGS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.clathra.physics.numerics.Student;
import org.clathra.physics.numerics.Vectors;
import org.clathra.physics.signal.Curves;

/**
 * How well cemented sediment or hard rock explains a sample. Both raise resistivity and velocity as hydrate does. But they fill the
 * pores with mineral, and so raise the density, which hydrate hardly changes.
 */
final class Lithification {
    /**
     * A kind of hard bed, as Student's t about what it adds to the logarithms of Rt, Vp, Vs and porosity.
     *
     * @param share of all hard beds
     */
    private record Kind(double share, double[] effects, double[] spreads) {}

    private static final int POROSITY = LOGS;

    /** Chalk, cemented sand and altered ash; and then limestone, chert and basalt. */
    private static final List<Kind> KINDS = List.of(
            new Kind(0.8, new double[] {0.6, 0.13, 0.26, -0.28}, new double[] {0.4, 0.1, 0.2, 0.12}),
            new Kind(0.2, new double[] {2.5, 0.45, 0.8, -0.8}, new double[] {1.5, 0.3, 0.6, 0.5}));

    /** Cement acts by filling pores. So a bed that has lost only part of its kind's porosity shows only that part of its effects, in so many steps. */
    private static final int DEGREES = 8;

    /** Between the effects on any two logs. */
    private static final double CORRELATION = 0.5;

    /** Bad hole lowers the density in this share of any rock, by up to about this much in ln(porosity). */
    private static final double BAD_HOLE = 0.1;

    private static final double WASHOUT = 0.4;

    /** In ln(porosity): loose sediment scatters at least so much about its trend. */
    private static final double LEAST_SCATTER = 0.04;

    /** Loose sand has about this porosity, and so is denser than the marine mud around it with no cement at all. */
    private static final double SAND_POROSITY = 0.38;

    private static final double SAND_SPREAD = 0.13;

    /** A bed that is cleaner than the well's usual by this share of the gamma ray's range is as likely sand as not. */
    private static final double CLEAN = 0.25;

    /** With no gamma ray, a bed that is as dense as loose sand gets the benefit of the doubt. */
    private static final double SAND_WITHOUT_GAMMA_RAY = 0.8;

    private final SiteSamples samples;
    private final SiteModel model;

    /** By the logs present, by kind, and by degree. */
    private final Scatter[][][] scatters = new Scatter[1 << LOGS][][];

    private record Scatter(RealMatrix precision, double scale) {}

    Lithification(SiteSamples samples, SiteModel model) {
        this.samples = samples;
        this.model = model;
        Arrays.stream(samples.present)
                .distinct()
                .forEach(present -> scatters[present] = KINDS.stream()
                        .map(kind -> IntStream.rangeClosed(0, DEGREES)
                                .mapToObj(degrees -> scatter(kind, strength(degrees), present))
                                .toArray(Scatter[]::new))
                        .toArray(Scatter[][]::new));
    }

    /** A missing log gets a unit variance of its own, which drops out. */
    private Scatter scatter(Kind kind, double strength, int present) {
        double[][] covariance = new double[LOGS][LOGS];
        for (int k = 0; k < LOGS; k++) {
            for (int l = 0; l < LOGS; l++) {
                double own = (k == l ? 1 : CORRELATION) * strength * strength * kind.spreads()[k] * kind.spreads()[l];
                covariance[k][l] = (present >> k & present >> l & 1) == 1 ? model.noise()[k][l] + own : k == l ? 1 : 0;
            }
        }
        LUDecomposition factors = new LUDecomposition(new Array2DRowRealMatrix(covariance, false), 0);
        return new Scatter(factors.getSolver().getInverse(), 1 / Math.sqrt(factors.getDeterminant()));
    }

    /** On the scale of {@link SiteLikelihood#fill}, which leaves out the density: here it counts as odds against loose sediment. */
    double likelihood(int i) {
        if (samples.present[i] == 0) {
            return 1;
        }
        double[] excess = model.excess(samples, i);
        double openness = samples.openness(i);
        int logs = Integer.bitCount(samples.present[i]);
        double sum = 0;
        for (int k = 0; k < KINDS.size(); k++) {
            Kind kind = KINDS.get(k);
            double inGoodHole = Math.max(0, Math.min(1, openness / kind.effects()[POROSITY]));
            sum += kind.share()
                    * ((1 - BAD_HOLE)
                                    * Student.density(openness - kind.effects()[POROSITY], kind.spreads()[POROSITY])
                                    * match(i, excess, k, (int) Math.ceil(DEGREES * inGoodHole - 0.5))
                            + BAD_HOLE * inWashout(openness) * match(i, excess, k, DEGREES));
        }
        // The other states widen their noise at an odd porosity without paying for it, so that is made up here.
        return sum
                / ((1 - BAD_HOLE) * loose(i) + BAD_HOLE * inWashout(openness))
                / Math.pow(samples.trust[i], logs / 2.0);
    }

    /** How well a kind explains the logs, if the bed is lithified to so many degrees. */
    private double match(int i, double[] excess, int kind, int degrees) {
        double strength = strength(degrees);
        Scatter scatter = scatters[samples.present[i]][kind][degrees];
        double[] effects = KINDS.get(kind).effects();
        double[] misfit = Curves.of(LOGS, log -> samples.has(i, log) ? excess[log] - strength * effects[log] : 0);
        double distance = Vectors.dot(misfit, scatter.precision().operate(misfit));
        int logs = Integer.bitCount(samples.present[i]);
        return scatter.scale()
                * Math.pow(1 + distance / SiteLikelihood.FREEDOM, -(SiteLikelihood.FREEDOM + logs) / 2.0);
    }

    private static double strength(int degrees) {
        return Math.max(0.5, degrees) / DEGREES;
    }

    private static double inWashout(double openness) {
        return Student.density(openness - WASHOUT / 2, WASHOUT / 2);
    }

    /** The probability density of the sample's porosity in loose sediment. */
    private double loose(int i) {
        double sand = Double.isNaN(samples.logs.gammaRay()[i])
                ? SAND_WITHOUT_GAMMA_RAY
                : 1 / (1 + Math.exp(4 * (1 + samples.covariates[i][SiteSamples.CLAY] / CLEAN)));
        return (Double.isNaN(samples.logs.gammaRay()[i]) ? 1 : 1 - sand)
                        * Student.density(samples.openness(i), Math.max(LEAST_SCATTER, samples.porosityScatter))
                + sand * Student.density(Math.log(samples.logs.porosity()[i] / SAND_POROSITY), SAND_SPREAD);
    }
}
