package org.clathra.physics.rock;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.clathra.physics.Material;
import org.clathra.physics.Sediment;
import org.clathra.physics.basis.Frames;
import org.clathra.physics.numerics.Minimum;

/** One sample of a loose pack of grains, whose pores hold brine and free gas. */
public final class GassySediment {
    /** How the gas lies in the brine. */
    public enum Mixing {
        /** In every pore, so that a trace of it softens all the fluid (Wood). */
        UNIFORM,
        /** In patches too large to share their pressure with the rest (Hill). */
        PATCHY,
        /** By the empirical rule of Brie and others (1995). */
        BRIE
    }

    private static final BrentSolver SOLVER = new BrentSolver(1e-9, 1e-9, 0);

    private final NaturalGas gas;
    private final Material brine;
    private final DryFrame frame;
    private final double porosity;
    private final double solid;
    private final double wetDensity;
    private final double brieExponent;

    /** The effective pressure is in MPa. */
    public GassySediment(
            Sediment sediment, NaturalGas gas, double porosity, double clay, double pressure, double brieExponent) {
        this.gas = gas;
        this.porosity = porosity;
        this.brieExponent = brieExponent;
        brine = sediment.brine();
        frame = DryFrame.ofPack(sediment, porosity, clay, pressure);
        solid = sediment.solidBulk(clay, 0);
        wetDensity = sediment.density(porosity, 0, clay);
    }

    public double vp(double saturation, Mixing mixing) {
        double water = 1 - saturation;
        double modulus = switch (mixing) {
            case UNIFORM -> pModulus(1 / (water / brine.bulk() + saturation / gas.bulk()));
            case PATCHY -> 1 / (water / pModulus(brine.bulk()) + saturation / pModulus(gas.bulk()));
            case BRIE -> pModulus((brine.bulk() - gas.bulk()) * Math.pow(water, brieExponent) + gas.bulk());
        };
        return Math.sqrt(modulus / (wetDensity + porosity * saturation * (gas.density() - brine.density())));
    }

    private double pModulus(double fluid) {
        return Frames.saturatedBulk(frame.bulk(), solid, fluid, porosity) + 4.0 / 3 * frame.shear();
    }

    /**
     * The saturation that gives a Vp; 0 if that is not slower than with brine, and NaN if no gas is so slow. Past its least, Vp
     * rises again as the sediment grows lighter, so two may fit.
     *
     * @param hint of two, that nearer to this is taken; with NaN, the smaller
     */
    public double saturation(double observed, Mixing mixing, double hint) {
        DoubleUnaryOperator excess = saturation -> vp(saturation, mixing) - observed;
        double wet = excess.applyAsDouble(0);
        if (!(wet > 0)) {
            return wet <= 0 ? 0 : Double.NaN;
        }
        double slowest = Minimum.between(0, 1, excess);
        if (!(excess.applyAsDouble(slowest) <= 0)) {
            return Double.NaN;
        }
        double lower = SOLVER.findRoot(excess, 0, slowest);
        double upper = excess.applyAsDouble(1) > 0 ? SOLVER.findRoot(excess, slowest, 1) : Double.NaN;
        return Math.abs(upper - hint) < Math.abs(lower - hint) ? upper : lower;
    }
}
