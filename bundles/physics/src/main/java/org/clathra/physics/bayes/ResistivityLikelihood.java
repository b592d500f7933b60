package org.clathra.physics.bayes;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.clathra.physics.BayesModel;
import org.clathra.physics.BayesModel.Constant;
import org.clathra.physics.Distribution;
import org.clathra.physics.Posterior;
import org.clathra.physics.Saturation;

/**
 * How well a porosity and a saturation explain a resistivity, averaged over a, Rw, m and n.
 *
 * <p>In logarithms Archie's law is a sum, so that average is a convolution. It is a function of the residual
 * ln(observed / model at the mean constants), whose shape changes only slowly with porosity. Shapes are built when
 * first needed and shared between threads.
 */
public final class ResistivityLikelihood {
    /** The spacing in ln(phi) of the porosities that get a shape of their own. */
    private static final double POROSITY_STEP = 0.08;

    private static final int POROSITY_NODES = 64;
    private static final int STEPS_PER_ERROR = 4;
    private static final int MOST_STEPS = 6000;

    private final BayesModel model;
    private final double step;
    private final int half;
    private final float[] withoutExponents;
    private final AtomicReferenceArray<float[][]> shapes = new AtomicReferenceArray<>(POROSITY_NODES);

    public ResistivityLikelihood(BayesModel model) {
        this.model = model;
        double largestLog = -Math.log(1 - Saturation.MAX);
        double reach = 1
                + 3 * model.rtError()
                + largestLog * halfWidth(model.get(Constant.ARCHIE_N))
                + 2 * halfWidth(model.get(Constant.ARCHIE_M))
                + relativeWidth(Constant.ARCHIE_A)
                + relativeWidth(Constant.RW_FACTOR);
        step = Math.max(model.rtError() / STEPS_PER_ERROR, 2 * reach / MOST_STEPS);
        half = (int) (reach / step);
        float[] measurement = new float[2 * half + 1];
        for (int i = 0; i < measurement.length; i++) {
            double z = Math.expm1((half - i) * step) / model.rtError();
            measurement[i] = (float) Math.exp(-z * z / 2);
        }
        withoutExponents = spreadByFactor(spreadByFactor(measurement, Constant.ARCHIE_A), Constant.RW_FACTOR);
    }

    /** How far from its mean a distribution's values lie, for all practical purposes. */
    private static double halfWidth(Distribution constant) {
        return constant.uniform() ? constant.spread() : TableGrid.NORMAL_REACH * constant.spread();
    }

    private double relativeWidth(Constant constant) {
        return halfWidth(model.get(constant)) / model.get(constant).mean();
    }

    /** For each cell of saturation, the likelihood against {@link #position}. */
    public float[][] shapes(double logPorosity) {
        int node = Math.min(POROSITY_NODES - 1, (int) (0.5 - logPorosity / POROSITY_STEP));
        float[][] known = shapes.get(node);
        if (known == null) {
            float[] wet = spreadByExponent(withoutExponents, Constant.ARCHIE_M, node * POROSITY_STEP);
            known = new float[Posterior.CELLS][];
            Arrays.setAll(
                    known, cell -> spreadByExponent(wet, Constant.ARCHIE_N, -Math.log(1 - Posterior.centre(cell))));
            shapes.set(node, known);
        }
        return known;
    }

    /** Where in a shape a residual lies. */
    public double position(double residual) {
        return half + residual / step;
    }

    public double step() {
        return step;
    }

    /** Interpolates, and gives 0 outside. */
    public static double at(float[] shape, double position) {
        if (!(position >= 0 && position < shape.length - 1)) {
            return 0;
        }
        int below = (int) position;
        return shape[below] + (position - below) * (shape[below + 1] - shape[below]);
    }

    private float[] spreadByFactor(float[] shape, Constant constant) {
        double mean = model.get(constant).mean();
        return spread(shape, model.get(constant), relativeWidth(constant), value -> Math.log(value / mean));
    }

    private float[] spreadByExponent(float[] shape, Constant constant, double logBase) {
        Distribution exponent = model.get(constant);
        return spread(shape, exponent, halfWidth(exponent) * logBase, value -> (value - exponent.mean()) * logBase);
    }

    /** The weighted mean of the shape, shifted by what each value of a constant adds to ln(Rt). */
    private float[] spread(float[] shape, Distribution constant, double largestShift, DoubleUnaryOperator shift) {
        int nodes = 9 + (int) (3 * largestShift / Math.max(step, model.rtError()));
        float[] sum = new float[shape.length];
        double[] values = IntStream.range(0, nodes)
                .mapToDouble(k -> constant.mean() + halfWidth(constant) * ((2 * k + 1.0) / nodes - 1))
                .filter(value -> value > 0)
                .toArray();
        double total = Arrays.stream(values).map(constant::relativeDensity).sum();
        for (double value : values) {
            double steps = shift.applyAsDouble(value) / step;
            int whole = (int) Math.floor(steps);
            double weight = constant.relativeDensity(value) / total;
            addShifted(sum, shape, whole, (float) (weight * (1 - steps + whole)));
            addShifted(sum, shape, whole + 1, (float) (weight * (steps - whole)));
        }
        return sum;
    }

    private static void addShifted(float[] sum, float[] shape, int shift, float weight) {
        for (int i = Math.max(0, shift); i < Math.min(sum.length, sum.length + shift); i++) {
            sum[i] += weight * shape[i - shift];
        }
    }
}
