package org.clathra.physics.calibration;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.clathra.physics.Archie;
import org.clathra.physics.Saturation;
import org.clathra.physics.SiteLogs;
import org.clathra.physics.Statistics;
import org.clathra.physics.WeightedEquation;
import org.clathra.physics.WeightedFit;
import org.clathra.physics.numerics.Vectors;

/**
 * The constants with which the simple methods best give a well's saturations. The misfit is taken in saturation, and not in the
 * logs: scatter below the water-bearing line costs those methods nothing, while scatter above it is read as hydrate.
 */
public final class EquivalentConstants {
    private static final int MOST_SAMPLES = 500;

    /** The weight that holds a constant near its start where the saturations say nothing, as in a well with no hydrate. */
    private static final double TETHER = 2e-3;

    private final SiteLogs logs;
    private final double[] saturation;
    private final int[] rows;

    /** NaN is left out. */
    public EquivalentConstants(SiteLogs logs, double[] saturation) {
        this.logs = logs;
        this.saturation = saturation;
        int[] all = IntStream.range(0, logs.size())
                .filter(i -> logs.isUsable(i) && !Double.isNaN(saturation[i]))
                .toArray();
        rows = IntStream.range(0, all.length)
                .filter(k -> k % (1 + all.length / MOST_SAMPLES) == 0)
                .map(k -> all[k])
                .toArray();
    }

    public double rw(Archie archie) {
        double start = Statistics.median(Arrays.stream(rows)
                .mapToDouble(i -> archie.waterResistivity(logs.rt()[i], logs.porosity()[i], saturation[i]))
                .toArray());
        return start * rwFactor(archie, i -> start);
    }

    /** The best factor on an Rw that is known at each sample. */
    public double rwFactor(Archie archie, IntToDoubleFunction rw) {
        return Math.exp(best(
                1,
                change -> i ->
                        archie.saturation(logs.rt()[i], logs.porosity()[i], rw.applyAsDouble(i) * Math.exp(change[0])))[
                0]);
    }

    /** The well must have Vp. */
    public WeightedEquation rock() {
        WeightedEquation start = WeightedFit.of(logs.porosity(), saturation, logs.vp(), logs.vs());
        Function<double[], WeightedEquation> forP = change -> with(
                start,
                start.weight() * Math.exp(change[0]),
                start.hydrateSlowness() * Math.exp(change[1]),
                start.alpha(),
                start.beta());
        WeightedEquation rock = forP.apply(best(2, change -> inverse(forP.apply(change)::pSlowness, logs.vp())));
        Function<double[], WeightedEquation> forS = change -> with(
                rock,
                rock.weight(),
                rock.hydrateSlowness(),
                rock.alpha() * Math.exp(change[0]),
                rock.beta() * Math.exp(change[1]));
        return Statistics.of(logs.vs()).count() == 0
                ? rock
                : forS.apply(best(2, change -> inverse(forS.apply(change)::sSlowness, logs.vs())));
    }

    private static WeightedEquation with(
            WeightedEquation rock, double weight, double hydrate, double alpha, double beta) {
        return new WeightedEquation(
                rock.waterSlowness(),
                Math.max(0.1, Math.min(0.6, hydrate)),
                rock.matrixSlowness(),
                rock.densities(),
                Math.min(5, weight),
                Math.max(0.05, Math.min(0.99, alpha)),
                Math.max(0.05, Math.min(0.99, beta)));
    }

    /** The saturation that gives a velocity, by one step of Newton's method from the known one. */
    private IntToDoubleFunction inverse(DoubleBinaryOperator slowness, double[] velocity) {
        return i -> {
            double near = Math.min(0.9, saturation[i]);
            double there = slowness.applyAsDouble(logs.porosity()[i], near);
            double slope = (slowness.applyAsDouble(logs.porosity()[i], near + 0.05) - there) / 0.05;
            return Saturation.clamp(near + (1 / velocity[i] - there) / slope);
        };
    }

    /** The logarithms of the factors by which some constants are best changed. */
    private double[] best(int count, Function<double[], IntToDoubleFunction> method) {
        MultivariateFunction misfit = change -> {
            IntToDoubleFunction estimate = method.apply(change);
            return Arrays.stream(rows)
                            .mapToDouble(i -> Math.pow(estimate.applyAsDouble(i) - saturation[i], 2))
                            .filter(Double::isFinite)
                            .average()
                            .orElse(0)
                    + TETHER * Vectors.dot(change, change);
        };
        return new SimplexOptimizer(new SimpleValueChecker(1e-6, 1e-10, 100))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(misfit),
                        GoalType.MINIMIZE,
                        new InitialGuess(new double[count]),
                        new NelderMeadSimplex(count, 0.1))
                .getPoint();
    }
}
