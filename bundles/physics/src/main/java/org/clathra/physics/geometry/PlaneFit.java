package org.clathra.physics.geometry;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/** The least-squares plane z = a + b x + c y. */
public final class PlaneFit {
    private PlaneFit() {}

    /** The coefficients a, b and c; NaN if the points lie on one line, or any value is NaN. */
    public static double[] fit(double[] x, double[] y, double[] z) {
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression(1e-6);
        try {
            regression.newSampleData(
                    z,
                    IntStream.range(0, z.length)
                            .mapToObj(i -> new double[] {x[i], y[i]})
                            .toArray(double[][]::new));
            return regression.estimateRegressionParameters();
        } catch (IllegalArgumentException e) {
            return new double[] {Double.NaN, Double.NaN, Double.NaN};
        }
    }
}
