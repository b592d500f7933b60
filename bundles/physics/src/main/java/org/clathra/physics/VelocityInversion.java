package org.clathra.physics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** The saturation at which a rock model gives an observed Vp or acoustic impedance. Give each thread its own. */
public final class VelocityInversion {
    private static final BrentSolver SOLVER = new BrentSolver(1e-10, 1e-9, 0);

    private final DoubleUnaryOperator excess;
    private double porosity;
    private double clay;
    private double pressure;
    private double observed;

    /** With {@code impedance}, observations are Vp times density. */
    public VelocityInversion(RockModel model, boolean impedance) {
        Elastic rock = new Elastic();
        excess = saturation -> {
            model.evaluate(porosity, saturation, clay, pressure, rock);
            return rock.vp() * (impedance ? rock.density() : 1) - observed;
        };
    }

    /** 0 if the rock is slower than with no hydrate, and {@link Saturation#MAX} if faster than when full. */
    public double saturation(double observation, double phi, double clayShare, double effectivePressure) {
        observed = observation;
        porosity = phi;
        clay = clayShare;
        pressure = effectivePressure;
        double whenEmpty = excess.applyAsDouble(0);
        double whenFull = excess.applyAsDouble(Saturation.MAX);
        if (Double.isNaN(whenEmpty + whenFull)) {
            return Double.NaN;
        }
        if (whenEmpty >= 0 || whenFull <= 0) {
            return whenEmpty >= 0 ? 0 : Saturation.MAX;
        }
        return SOLVER.findRoot(excess, 0, Saturation.MAX);
    }
}
