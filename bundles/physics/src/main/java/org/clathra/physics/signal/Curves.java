package org.clathra.physics.signal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Whole-curve arithmetic. It allocates, so it has no place in a per-sample loop. */
public final class Curves {
    private Curves() {}

    public static double[] of(int size, IntToDoubleFunction sample) {
        double[] values = new double[size];
        Arrays.setAll(values, sample);
        return values;
    }

    public static double[] map(double[] values, DoubleUnaryOperator function) {
        return of(values.length, i -> function.applyAsDouble(values[i]));
    }

    /** The values, with NaN at the samples that fail the test. */
    public static double[] where(double[] values, IntPredicate keep) {
        return of(values.length, i -> keep.test(i) ? values[i] : Double.NaN);
    }
}
