package org.clathra.physics.seismic;

import java.util.Arrays;
import org.clathra.physics.StackInversion;
import org.clathra.physics.numerics.FloatSeries;

/** {@link StackInversion} from trend to impedance, tuned: logarithms and exponentials are in floats, and only the system is in doubles. Give each thread its own. */
public final class StackKernel {
    private final StackInversion.Batch batch;
    /** Where each trace of the batch starts, and the impedance about which its logarithms are taken. */
    private final int[] starts;

    private final float[] units;
    private final int size;
    private final int trendShift;
    private final FloatSeries series;
    private final float[] impedance;
    private final float[] logarithms;
    private final double[] stack;
    private final double[] solution;

    /** The trend is moved down by so many samples. */
    public StackKernel(StackInversion system, int trendShift, int capacity) {
        this.trendShift = trendShift;
        size = system.size();
        batch = system.batch(capacity / size);
        starts = new int[capacity / size];
        units = new float[starts.length];
        series = new FloatSeries(size);
        impedance = new float[size];
        logarithms = new float[size];
        stack = new double[size];
        solution = new double[size];
    }

    /** The arrays hold whole traces, end to end. A trace with no amplitude or no trend becomes NaN. */
    public void invert(float[] amplitudes, float[] trend, float[] result, int count) {
        int traces = 0;
        for (int at = 0; at < count; at += size) {
            if (hasValue(amplitudes, at) && takeTrend(trend, at)) {
                put(traces++, amplitudes, at);
            } else {
                Arrays.fill(result, at, at + size, Float.NaN);
            }
        }
        batch.solve(traces);
        for (int trace = 0; trace < traces; trace++) {
            get(trace, result);
        }
    }

    private boolean hasValue(float[] values, int at) {
        return firstValue(values, at, at + size) < at + size;
    }

    private static int firstValue(float[] values, int from, int to) {
        int first = from;
        while (first < to && Float.isNaN(values[first])) {
            first++;
        }
        return first;
    }

    /** Fills gaps as {@link org.clathra.physics.signal.Gaps#held} does, in floats and in place. False if the trend has no value. */
    private boolean takeTrend(float[] trend, int at) {
        int top = Math.min(size, Math.max(0, trendShift));
        int end = Math.max(0, Math.min(size, size + trendShift));
        Arrays.fill(impedance, Float.NaN);
        if (top < end) {
            System.arraycopy(trend, at + top - trendShift, impedance, top, end - top);
        }
        int first = firstValue(impedance, 0, size);
        if (first == size) {
            return false;
        }
        Arrays.fill(impedance, 0, first, impedance[first]);
        for (int i = first + 1; i < size; i++) {
            if (Float.isNaN(impedance[i])) {
                impedance[i] = impedance[i - 1];
            }
        }
        return true;
    }

    /** A constant factor of impedance makes no reflection, so it passes through the inversion. */
    private void put(int trace, float[] amplitudes, int at) {
        starts[trace] = at;
        units[trace] = impedance[size / 2];
        series.logarithms(impedance, units[trace], logarithms, size);
        for (int i = 0; i < size; i++) {
            stack[i] = amplitudes[at + i];
            solution[i] = logarithms[i];
        }
        batch.put(trace, stack, solution);
    }

    private void get(int trace, float[] result) {
        batch.get(trace, solution);
        for (int i = 0; i < size; i++) {
            logarithms[i] = (float) solution[i];
        }
        series.exponentials(logarithms, units[trace], impedance, size);
        System.arraycopy(impedance, 0, result, starts[trace], size);
    }
}
