package org.clathra.physics.picking;

import java.util.List;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Envelope;

/**
 * A trace whose times count from the sea floor.
 *
 * @param start the time of its first sample, in ms, as are the interval and the sea floor
 */
public record HungTrace(double[] samples, double start, double interval, double seafloor) {
    /** No reflection in sediment is so many times that of a sea floor which was left as recorded. */
    private static final double BRIGHTEST = 5;

    public static HungTrace of(double[] samples, double[] axis, double seafloor) {
        return new HungTrace(
                samples, axis[0], (axis[axis.length - 1] - axis[0]) / Math.max(1, axis.length - 1), seafloor);
    }

    /** In ms: how much of the record lies below the sea floor. */
    public double length() {
        return start + interval * (samples.length - 1) - seafloor;
    }

    /** NaN beyond the record. Data that are sampled more finely than {@link BsrWindow#STEP} are averaged over that. */
    public double at(double delay) {
        double position = (seafloor + delay - start) / interval;
        int reach = (int) (BsrWindow.STEP / interval - 0.5);
        int above = (int) position;
        if (!(position >= reach && above + 1 + reach < samples.length)) {
            return Double.NaN;
        }
        double share = position - above;
        double sum = 0;
        double weights = 0;
        for (int k = -reach; k <= reach; k++) {
            double weight = reach + 1 - Math.abs(k);
            sum += weight * (samples[above + k] + share * (samples[above + k + 1] - samples[above + k]));
            weights += weight;
        }
        return sum / weights;
    }

    /** The trace and its Hilbert transform at a delay. */
    double[] analytic(double delay) {
        int middle = Envelope.REACH;
        double[] around = Curves.of(2 * middle + 1, i -> at(delay + (i - middle) * BsrWindow.STEP));
        return new double[] {Double.isNaN(around[middle]) ? 0 : around[middle], new Envelope(around).quadrature(middle)
        };
    }

    /**
     * The size of the reflection at a delay over the sea floor's. It is negative where their polarities are opposite, and NaN where either is muted
     * or beyond the record.
     */
    public double overSeafloor(double delay) {
        double[] floor = analytic(0);
        double[] own = analytic(delay);
        boolean recorded = !Double.isNaN(at(0) + at(delay))
                && Math.abs(at(-BsrWindow.STEP)) + Math.abs(at(BsrWindow.STEP)) > 0
                && Math.hypot(own[0], own[1]) < BRIGHTEST * Math.hypot(floor[0], floor[1]);
        return recorded
                ? (own[0] * floor[0] + own[1] * floor[1]) / (floor[0] * floor[0] + floor[1] * floor[1])
                : Double.NaN;
    }

    /**
     * The mean of neighbouring traces along the sea floor, on the steps of a window. Each is first scaled to the same size, and the result is turned so
     * that a fall in impedance is a peak. NaN is where no trace has data, or a BSR would be hidden.
     */
    public static float[] stack(List<HungTrace> traces, BsrWindow window, double phase) {
        double[] sums = new double[window.count()];
        int[] counts = new int[window.count()];
        double[] one = new double[window.count()];
        for (HungTrace trace : traces) {
            double stretch = window.stretch(trace.seafloor);
            double size = 0;
            int live = 0;
            for (int step = 0; step < one.length; step++) {
                one[step] = trace.at(stretch * (window.first() + BsrWindow.STEP * step));
                size += Double.isNaN(one[step]) ? 0 : Math.abs(one[step]);
                live += Double.isNaN(one[step]) ? 0 : 1;
            }
            for (int step = 0; step < one.length && size > 0; step++) {
                if (!Double.isNaN(one[step])) {
                    sums[step] += one[step] * live / size;
                    counts[step]++;
                }
            }
        }
        double[] mean = Curves.of(sums.length, step -> sums[step] / counts[step]);
        double seafloor =
                traces.stream().mapToDouble(HungTrace::seafloor).average().orElse(Double.NaN);
        Envelope envelope = new Envelope(mean);
        float[] turned = new float[mean.length];
        for (int step = 0; step < turned.length; step++) {
            turned[step] = BsrWindow.isHidden(window.delay(step, seafloor), seafloor)
                    ? Float.NaN
                    : (float) -(Math.cos(phase) * mean[step] + Math.sin(phase) * envelope.quadrature(step));
        }
        return turned;
    }
}
