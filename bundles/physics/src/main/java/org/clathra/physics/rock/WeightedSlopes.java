package org.clathra.physics.rock;

import org.clathra.physics.WeightedEquation;

/** The slownesses of a {@link WeightedEquation} and their slopes, tuned: all four at once, for many saturations at one porosity. */
public final class WeightedSlopes {
    private final WeightedEquation rock;
    private final double water;
    private final double hydrate;
    private final double matrix;

    /** Each property at no saturation, and its slope. */
    private double density;

    private double densitySlope;
    private double compressibility;
    private double compressibilitySlope;
    private double timeAverage;
    private double timeAverageSlope;
    private double ratio;
    private double ratioSlope;
    private double share;

    private double p;
    private double pSlope;
    private double s;
    private double sSlope;

    public WeightedSlopes(WeightedEquation rock) {
        this.rock = rock;
        water = Math.pow(rock.waterSlowness(), 2) / rock.densities().water();
        hydrate = Math.pow(rock.hydrateSlowness(), 2) / rock.densities().hydrate();
        matrix = Math.pow(rock.matrixSlowness(), 2) / rock.densities().matrix();
    }

    public void atPorosity(double porosity) {
        density = rock.densities().bulk(porosity, 0);
        densitySlope = rock.densities().bulkSlope(porosity);
        compressibility = porosity * water + (1 - porosity) * matrix;
        compressibilitySlope = porosity * (hydrate - water);
        timeAverage = rock.timeAverage(porosity, 0);
        timeAverageSlope = porosity * (rock.hydrateSlowness() - rock.waterSlowness());
        ratio = rock.velocityRatio(porosity, 0);
        ratioSlope = rock.beta() * porosity;
        share = rock.weight() * porosity;
    }

    public void atSaturation(double c) {
        double rho = density + c * densitySlope;
        double kappa = compressibility + c * compressibilitySlope;
        double wood = Math.sqrt(rho * kappa);
        double woodSlope = (densitySlope * kappa + rho * compressibilitySlope) / (2 * wood);
        double gap = wood - (timeAverage + c * timeAverageSlope);
        double woodShare = share * (1 - c);
        double vpOverVs = 1 / (ratio + c * ratioSlope);
        p = wood - (1 - woodShare) * gap;
        pSlope = timeAverageSlope + woodShare * (woodSlope - timeAverageSlope) - share * gap;
        s = p * vpOverVs;
        sSlope = (pSlope - ratioSlope * s) * vpOverVs;
    }

    public double p() {
        return p;
    }

    public double pSlope() {
        return pSlope;
    }

    public double s() {
        return s;
    }

    public double sSlope() {
        return sSlope;
    }
}
