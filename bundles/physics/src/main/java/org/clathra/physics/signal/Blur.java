package org.clathra.physics.signal;

import java.util.function.UnaryOperator;

/** Running means, for curves in which NaN is missing. A mean is over the values that are there, and is NaN where there are none. */
public final class Blur {
    private Blur() {}

    /** Over so many samples to each side. */
    public static double[] box(double[] values, int reach) {
        double[] means = new double[values.length];
        if (values.length > 2 * reach && fillIfWhole(values, reach, means)) {
            return means;
        }
        double sum = 0;
        int count = 0;
        for (int i = -reach; i < values.length; i++) {
            int entering = i + reach;
            int leaving = i - reach - 1;
            if (entering < values.length && !Double.isNaN(values[entering])) {
                sum += values[entering];
                count++;
            }
            if (leaving >= 0 && !Double.isNaN(values[leaving])) {
                sum -= values[leaving];
                count--;
            }
            if (i >= 0) {
                means[i] = count == 0 ? Double.NaN : sum / count;
            }
        }
        return means;
    }

    /** The same for a curve with no gaps, more quickly. False if it proves to have one, as the running sum is then NaN to the end. */
    private static boolean fillIfWhole(double[] values, int reach, double[] means) {
        double sum = 0;
        for (int i = 0; i < reach; i++) {
            sum += values[i];
        }
        for (int i = 0; i <= reach; i++) {
            sum += values[i + reach];
            means[i] = sum / (i + reach + 1);
        }
        double share = 1.0 / (2 * reach + 1);
        for (int i = reach + 1; i < values.length - reach; i++) {
            sum += values[i + reach] - values[i - reach - 1];
            means[i] = sum * share;
        }
        for (int i = values.length - reach; i < values.length; i++) {
            sum -= values[i - reach - 1];
            means[i] = sum / (values.length - i + reach);
        }
        return !Double.isNaN(sum);
    }

    /** Under nearly a bell of this standard deviation in samples, as two boxes in turn. */
    public static double[] bell(double[] values, double deviation) {
        int reach = (int) Math.round(Math.sqrt(1.5 * deviation * deviation + 0.25) - 0.5);
        return reach == 0 ? values.clone() : box(box(values, reach), reach);
    }

    /** Applies a filter across the rows of a table, to each column in turn. */
    public static double[][] across(double[][] rows, UnaryOperator<double[]> filter) {
        double[][] result = new double[rows.length][rows[0].length];
        double[] column = new double[rows.length];
        for (int sample = 0; sample < rows[0].length; sample++) {
            for (int row = 0; row < rows.length; row++) {
                column[row] = rows[row][sample];
            }
            double[] filtered = filter.apply(column);
            for (int row = 0; row < rows.length; row++) {
                result[row][sample] = filtered[row];
            }
        }
        return result;
    }
}
