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

    /** The first of them is the trace's own, and the others' gaps are filled from it. They are taken one by one, in loops that Java vectorises. */
    private static double[] trimmedMean(List<double[]> all, double[] own) {
        double[] sum = own.clone();
        double[] least = own.clone();
        double[] most = own.clone();
        for (double[] trace : all.subList(1, all.size())) {
            for (int i = 0; i < own.length; i++) {
                if (Double.isNaN(trace[i])) {
                    trace[i] = own[i];
                }
            }
            for (int i = 0; i < own.length; i++) {
                sum[i] += trace[i];
                least[i] = Math.min(least[i], trace[i]);
                most[i] = Math.max(most[i], trace[i]);
            }
        }
        double kept = all.size() - 2;
        for (int i = 0; i < own.length; i++) {
            sum[i] = (sum[i] - least[i] - most[i]) / kept;
        }
        return sum;
    }

    private static Optional<double[]> aligned(double[] own, double[] other) {
        double[] likeness = correlations(own, other, STEEPEST + 1, 0, own.length);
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

    /** Of a stretch of a trace with the other trace, at each lag from minus the most to plus it. A gap counts as silence in both. */
    static double[] correlations(double[] own, double[] other, int mostLag, int from, int to) {
        int start = Math.max(0, from);
        int end = Math.min(to, own.length);
        while (start < end && Double.isNaN(own[start])) {
            start++;
        }
        double[] first = new double[Math.max(0, end - start)];
        double[] second = new double[first.length + 2 * mostLag];
        double ofFirst = 0;
        double[] energyAbove = new double[second.length + 1];
        for (int k = 0; k < second.length; k++) {
            int i = start + k - mostLag;
            boolean shared = i >= 0 && i < Math.min(own.length, other.length) && !Double.isNaN(own[i] + other[i]);
            second[k] = shared ? other[i] : 0;
            energyAbove[k + 1] = energyAbove[k] + second[k] * second[k];
            if (shared && i >= start && i < end) {
                first[i - start] = own[i];
                ofFirst += own[i] * own[i];
            }
        }
        double[] likeness = new double[2 * mostLag + 1];
        for (int lag = 0; lag < likeness.length; lag++) {
            likeness[lag] = product(first, second, lag)
                    / Math.sqrt(ofFirst * (energyAbove[lag + first.length] - energyAbove[lag]));
        }
        return likeness;
    }

    /** In four sums, so that no addition waits for the one before it. */
    private static double product(double[] first, double[] second, int offset) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i < first.length - 3; i += 4) {
            a += first[i] * second[i + offset];
            b += first[i + 1] * second[i + offset + 1];
            c += first[i + 2] * second[i + offset + 2];
            d += first[i + 3] * second[i + offset + 3];
        }
        for (; i < first.length; i++) {
            a += first[i] * second[i + offset];
        }
        return a + b + c + d;
    }
}
