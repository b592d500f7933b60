package org.clathra.physics;

/**
 * How a well's logs are put into the terms of the self-calibration. Each of ln Rt, ln Vp and ln Vs is measured from its
 * textbook water-bearing value, and is then linear in a few centred covariates and in hydrate's effect.
 *
 * @param n Archie's saturation exponent, which sets the scale of saturation and cannot be fitted
 */
public record SiteFrame(
        double depth, double depthVariance, double porosity, double gammaRay, double gammaRange, double n) {
    public static final int RT = 0;
    public static final int VP = 1;
    public static final int VS = 2;

    static final int LOGS = 3;
    /** The terms of a baseline: a constant, depth, clay, ln(porosity) and depth squared. */
    static final int COVARIATES = 5;

    static final int CONSTANT = 0;
    static final int DEPTH = 1;
    static final int CLAY = 2;
    static final int POROSITY = 3;
    /** After the covariates come the strength of hydrate's effect, and how that changes with saturation. */
    static final int STRENGTH = 5;

    static final int TERMS = 7;
    static final double DEPTH_SCALE = 500;
    public static final double TEXTBOOK_M = 2;
    static final WeightedEquation ROCK = WeightedEquation.MALLIK;

    /** In API units: a smaller spread of gamma ray is not the whole way from sand to clay. */
    private static final double LEAST_GAMMA_RANGE = 60;

    static SiteFrame of(SiteLogs logs, double n) {
        Statistics depths = Statistics.of(logs.depth());
        double range = Statistics.percentile(logs.gammaRay(), 95) - Statistics.percentile(logs.gammaRay(), 5);
        return new SiteFrame(
                depths.mean(),
                Math.pow(depths.deviation() / DEPTH_SCALE, 2),
                Statistics.median(logs.porosity()),
                Statistics.of(logs.gammaRay()).mean(),
                Math.max(LEAST_GAMMA_RANGE, range),
                n);
    }

    double[] covariates(double sampleDepth, double samplePorosity, double sampleGammaRay) {
        double down = (sampleDepth - depth) / DEPTH_SCALE;
        double clay = Math.max(-1, Math.min(1, (sampleGammaRay - gammaRay) / gammaRange));
        return new double[] {
            1, down, Double.isNaN(clay) ? 0 : clay, Math.log(samplePorosity / porosity), down * down - depthVariance
        };
    }

    /** The logarithm of a log at this saturation, by the textbook: Archie with a Rw = 1, or the weighted equation. */
    double textbook(int log, double phi, double saturation) {
        if (log == RT) {
            return Math.log(new Archie(1, TEXTBOOK_M, n).resistivity(phi, saturation, 1));
        }
        return -Math.log(log == VP ? ROCK.pSlowness(phi, saturation) : ROCK.sSlowness(phi, saturation));
    }
}
