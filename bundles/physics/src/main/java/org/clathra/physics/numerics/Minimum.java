package org.clathra.physics.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Where a function with one valley is least, by Brent's method. */
public final class Minimum {
    private Minimum() {}

    /** The ends count too, though the search itself never reaches them. */
    public static double between(double from, double to, DoubleUnaryOperator function) {
        double inside = new BrentOptimizer(1e-6, 1e-6)
                .optimize(
                        new MaxEval(1000),
                        new UnivariateObjectiveFunction(function::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(from, to))
                .getPoint();
        double end = function.applyAsDouble(from) <= function.applyAsDouble(to) ? from : to;
        return function.applyAsDouble(end) <= function.applyAsDouble(inside) ? end : inside;
    }
}
