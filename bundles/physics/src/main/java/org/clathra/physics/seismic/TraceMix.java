package org.clathra.physics.seismic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clathra.physics.signal.Resampling;

/** Lowers a trace's noise with its neighbours, after moving each along the dip. One bad trace among them does no harm. */
public final class TraceMix {

    /** In samples between neighbours. Steeper events are aliased anyway. */
    private static final int STEEPEST = 3;

    /** A neighbour that correlates less than this lies across a fault, or is noise. */
    private static final double LEAST_LIKENESS = 0.3;

    private TraceMix() {}

    /** At each sample the mean, less the highest and the lowest. The trace's own gaps stay. */
    public static double[] of(double[] own, List<double[]> neighbours) {
        List<double[]> all = new ArrayList<>(List.of(own));
        neighbours.forEach(other -> aligned(own, other).ifPresent(all::add));
        return all.size() < 3 ? own : trimmedMean(all, own);
    }

    /**
     * As {@link #of}, for a trace that may itself be dead or bad. If it is unlike its neighbours, and they are alike, they stand in
     * for it wherever the mask is not NaN.
     */
    public static double[] orNeighbours(double[] own, List<double[]> neighbours, double[] mask) {
        if (neighbours.size() > 1
                && neighbours.stream().allMatch(other -> aligned(own, other).isEmpty())) {
            double[] first = IntStream.range(0, own.length)
                    .mapToDouble(
                            i -> Double.isNaN(mask[i]) ? Double.NaN : neighbours.get(0)[i])
                    .toArray();
            if (aligned(first, neighbours.get(1)).isPresent()) {
                return of(first, neighbours.subList(1, neighbours.size()));
            }
        }
        return of(own, neighbours);
    }

    private static double[] trimmedMean(List<double[]> all, double[] own) {
        double[] mixed = new double[own.length];
        for (int i = 0; i < own.length; i++) {
            double sum = 0;
            double least = own[i];
            double most = own[i];
            for (double[] trace : all) {
                double value = Double.isNaN(trace[i]) ? own[i] : trace[i];
                sum += value;
                least = Math.min(least, value);
                most = Math.max(most, value);
            }
            mixed[i] = (sum - least - most) / (all.size() - 2);
        }
        return mixed;
    }

    private static Optional<double[]> aligned(double[] own, double[] other) {
        double[] likeness = new double[2 * STEEPEST + 3];
        Arrays.setAll(likeness, k -> correlation(own, other, k - STEEPEST - 1, 0, own.length));
        int best = STEEPEST + 1;
        for (int k = 1; k < likeness.length - 1; k++) {
            best = likeness[k] > likeness[best] ? k : best;
        }
        if (!(likeness[best] > LEAST_LIKENESS)) {
            return Optional.empty();
        }
        double bend = likeness[best - 1] - 2 * likeness[best] + likeness[best + 1];
        double part = bend < 0 ? Math.max(-1, Math.min(1, (likeness[best - 1] - likeness[best + 1]) / (2 * bend))) : 0;
        return Optional.of(Resampling.earlier(
                Arrays.copyOf(other, Math.min(other.length, own.length + 2 * STEEPEST)), best - STEEPEST - 1 + part));
    }

    /** Of a stretch of a trace with the other trace so many samples lower. Gaps are passed over. */
static double correlation(double[] own, double[] other, int lag, int from, int to) {
        double both = 0;
        double first = 0;
        double second = 0;
        int end = Math.min(to, Math.min(own.length, own.length - lag));
for (int i = Math.max(from, Math.max(0, -lag)); i < end; i++) {
            double product = own[i] * other[i + lag];
            if (!Double.isNaN(product)) {
                both += product;
                first += own[i] * own[i];
                second += other[i + lag] * other[i + lag];
            }
        }
        return both / Math.sqrt(first * second);
    }
}
