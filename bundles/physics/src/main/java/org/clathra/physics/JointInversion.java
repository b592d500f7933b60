package org.clathra.physics;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.clathra.physics.basis.Physical;
import org.clathra.physics.numerics.TwoUnknowns;
import org.clathra.physics.rock.WeightedSlopes;

/**
 * Hydrate saturation and water resistivity from P slowness, S slowness and resistivity together: Lee (2002), USGS
 * Bulletin 2190. Each log's error is relative, E = 1 - modelled / observed, so that none outweighs the others by its unit.
 *
 * <p>An instance holds one sample at a time and allocates nothing: call {@link #solve}, then read the results. Give each
 * thread its own.
 */
public final class JointInversion {
    /** How the logs are combined. */
    public enum Method {
        /** The modified joint inversion: a few coupled steps in saturation and Rw. */
        MJI,
        /** The original joint inversion: saturation from the velocities, then the Rw that fits the resistivity. */
        OJI,
        /** The least sum of squared errors at the given Rw. */
        FIXED_RW,
        /** The mean of the estimates from each log alone. */
        AVERAGE
    }

    /**
     * The choices of an inversion.
     *
     * @param gamma the made-up derivative of each slowness by Rw that couples the logs in MJI; 0 gives OJI
     * @param steps how many steps MJI takes. Run to convergence it would forget gamma and drift to the OJI answer
     */
    public record Options(WeightedEquation rock, Archie archie, Method method, double gamma, int steps)
            implements Serializable {
        public Options {
            Physical.within("gamma", gamma, 0, Double.MAX_VALUE);
            Physical.within("the count of steps", steps, 0, Integer.MAX_VALUE);
        }

        public Options with(Method otherMethod, double otherGamma) {
            return new Options(rock, archie, otherMethod, otherGamma, steps);
        }
    }

    /** Even in ln(1 - c), because the valley that resistivity makes in the misfit narrows with 1 - c. */
    private static final double[] SEARCH_NODES = IntStream.rangeClosed(0, 48)
            .mapToDouble(i -> Saturation.clamp(1 - Math.pow(1 - Saturation.MAX, i / 48.0)))
            .toArray();

    private static final BrentSolver SOLVER = new BrentSolver(1e-12, 1e-11, 0);

    private final Options options;
    private final WeightedSlopes rock;
    private final Archie archie;
    private final double[] indexAtNodes;
    private final DoubleUnaryOperator gradient;
    private final TwoUnknowns step = new TwoUnknowns();

    private double porosity;
    private double sp;
    private double ss;
    private double rt;
    private double pWeight;
    private double sWeight;
    private double saturation;
    private double rw;
    /** R0 at the given Rw, over the observed Rt. */
    private double baseline;

    public JointInversion(Options options) {
        this.options = options;
        rock = new WeightedSlopes(options.rock());
        archie = options.archie();
        indexAtNodes = Arrays.stream(SEARCH_NODES).map(archie::resistivityIndex).toArray();
        gradient = c ->
                gradient(c, Double.isNaN(rt) ? Double.NaN : options.archie().resistivityIndex(c));
    }

    /**
     * Inverts one sample. A log that is NaN is left out; without both a slowness and the resistivity, MJI and OJI keep
     * the given Rw. With no log at all, or an unphysical one, the results are NaN.
     *
     * @param pSlowness s/km, as is {@code sSlowness}
     * @param givenRw ohm.m: the value that stays fixed, or from which MJI starts
     */
    public void solve(double phi, double pSlowness, double sSlowness, double resistivity, double givenRw) {
        porosity = phi;
        rock.atPorosity(phi);
        rw = givenRw;
        boolean coupled = !Double.isNaN(resistivity) && !(Double.isNaN(pSlowness) && Double.isNaN(sSlowness));
        Method method = options.method();
        if (!isPossible(phi, pSlowness, sSlowness, resistivity, givenRw)) {
            saturation = Double.NaN;
        } else if (method == Method.AVERAGE) {
            saturation = average(pSlowness, sSlowness, resistivity);
        } else if (method == Method.FIXED_RW || !coupled) {
            saturation = leastSquares(pSlowness, sSlowness, resistivity);
        } else if (method == Method.OJI || options.gamma() == 0) {
            saturation = leastSquares(pSlowness, sSlowness, Double.NaN);
            rw = archie.waterResistivity(resistivity, porosity, saturation);
        } else {
            saturation = leastSquares(pSlowness, sSlowness, resistivity);
            for (int i = 0; i < options.steps(); i++) {
                takeCoupledStep(baseline / givenRw);
            }
        }
        observe(pSlowness, sSlowness, resistivity);
    }

    private static boolean isPossible(
            double phi, double pSlowness, double sSlowness, double resistivity, double givenRw) {
        return Physical.isFraction(phi)
                && (Double.isNaN(pSlowness) || Physical.isVelocity(1 / pSlowness))
                && (Double.isNaN(sSlowness) || Physical.isVelocity(1 / sSlowness))
                && (Double.isNaN(resistivity) || (Physical.isPositive(resistivity) && !(givenRw <= 0)));
    }

    public double saturation() {
        return saturation;
    }

    public double rw() {
        return Double.isNaN(saturation) ? Double.NaN : rw;
    }

    /** The root mean square of the relative errors of the logs that were given. */
    public double misfit() {
        return Math.sqrt(squaredErrors(saturation) / (count(sp) + count(ss) + count(rt)));
    }

    private void observe(double pSlowness, double sSlowness, double resistivity) {
        sp = pSlowness;
        ss = sSlowness;
        rt = resistivity;
        pWeight = 1 / (sp * sp);
        sWeight = 1 / (ss * ss);
        baseline = Double.isNaN(rt) ? Double.NaN : archie.waterBearingResistivity(porosity, rw) / rt;
    }

    private double average(double pSlowness, double sSlowness, double resistivity) {
        double p = leastSquares(pSlowness, Double.NaN, Double.NaN);
        double s = leastSquares(Double.NaN, sSlowness, Double.NaN);
        double r = leastSquares(Double.NaN, Double.NaN, resistivity);
        return (orZero(p) + orZero(s) + orZero(r)) / (count(p) + count(s) + count(r));
    }

    /** The global minimum. There can be two: one near the velocities' answer and one near the resistivity's. */
    private double leastSquares(double pSlowness, double sSlowness, double resistivity) {
        observe(pSlowness, sSlowness, resistivity);
        if (Double.isNaN(sp) && Double.isNaN(ss)) {
            return archie.saturation(rt, porosity, rw);
        }
        if (Double.isNaN(porosity) || (!Double.isNaN(rt) && Double.isNaN(rw))) {
            return Double.NaN;
        }
        double best = better(0, Saturation.MAX);
        double before = gradient(SEARCH_NODES[0], indexAtNodes[0]);
        for (int i = 1; i < SEARCH_NODES.length; i++) {
            double after = gradient(SEARCH_NODES[i], indexAtNodes[i]);
            if (before < 0 && after >= 0) {
                best = better(best, SOLVER.findRoot(gradient, SEARCH_NODES[i - 1], SEARCH_NODES[i]));
            }
            before = after;
        }
        return best;
    }

    private double better(double one, double other) {
        return squaredErrors(other) < squaredErrors(one) ? other : one;
    }

    private double squaredErrors(double c) {
        rock.atSaturation(c);
        double p = 1 - rock.p() / sp;
        double s = 1 - rock.s() / ss;
        double r = Double.isNaN(rt) ? Double.NaN : 1 - baseline * archie.resistivityIndex(c);
        return Double.isNaN(c) ? Double.NaN : orZero(p * p) + orZero(s * s) + orZero(r * r);
    }

    /** Half the derivative of {@link #squaredErrors}. */
    private double gradient(double c, double resistivityIndex) {
        double r = baseline * resistivityIndex;
        rock.atSaturation(c);
        return orZero((rock.p() - sp) * rock.pSlope() * pWeight)
                + orZero((rock.s() - ss) * rock.sSlope() * sWeight)
                + orZero((r - 1) * r * archie.relativeSlope(c));
    }

    /** Equations 2 and 15, with the step shortened so that neither unknown moves more than half way to its limit. */
    private void takeCoupledStep(double baselinePerRw) {
        double c = saturation;
        double gamma = options.gamma();
        double r = baselinePerRw * rw * archie.resistivityIndex(c);
        step.clear();
        rock.atSaturation(c);
        if (!Double.isNaN(sp)) {
            step.addRow(rock.pSlope() / sp, gamma / sp, 1 - rock.p() / sp);
        }
        if (!Double.isNaN(ss)) {
            step.addRow(rock.sSlope() / ss, gamma / ss, 1 - rock.s() / ss);
        }
        step.addRow(r * archie.relativeSlope(c), r / rw, 1 - r);
        double dc = step.first();
        double dRw = step.second();
        double shortening = Math.min(1, Math.min(0.5 * (1 - c) / Math.abs(dc), 0.5 * rw / Math.abs(dRw)));
        saturation = Saturation.clamp(c + shortening * dc);
        rw += shortening * dRw;
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }

    private static int count(double value) {
        return Double.isNaN(value) ? 0 : 1;
    }
}
