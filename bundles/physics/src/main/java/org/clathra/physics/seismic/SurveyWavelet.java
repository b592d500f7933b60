package org.clathra.physics.seismic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clathra.physics.Statistics;
import org.clathra.physics.Traces;
import org.clathra.physics.Wavelet;
import org.clathra.physics.numerics.Vectors;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.tie.WellTie;

/** The one wavelet of a survey, from the ties of its wells. */
final class SurveyWavelet {
    /** In samples: ties trade phase against shift, so their wavelets may be so far apart. */
    private static final int MOST_LAG = 2;

    /** No tie counts as better than this correlation. */
    private static final double BEST = 0.9;

    private SurveyWavelet() {}

    /**
     * In the stack's amplitude: the mean of the good ties, each weighed by its ratio of signal to misfit. With none, it is the first well's.
     *
     * @param scale the stack's amplitude for a reflection coefficient of 1, if the user gave it
     */
    static Wavelet of(List<WellTie> ties, Optional<Double> scale) {
        Function<WellTie, Wavelet> scaled = tie -> tie.wavelet().times(scale.orElse(tie.likelyScale()));
        List<WellTie> good = ties.stream()
                .filter(tie -> !tie.isPoor())
                .sorted(Comparator.comparingDouble(tie -> -tie.inBand()))
                .toList();
        if (good.size() < 2) {
            return scaled.apply(good.isEmpty() ? ties.get(0) : good.get(0));
        }
        int half = good.stream().mapToInt(tie -> tie.wavelet().half()).max().orElseThrow();
        double[] best = padded(scaled.apply(good.get(0)), half, 0);
        double[] sum = new double[best.length];
        double weights = 0;
        double size = 0;
        for (WellTie tie : good) {
            double[] aligned = IntStream.rangeClosed(-MOST_LAG, MOST_LAG)
                    .mapToObj(lag -> padded(scaled.apply(tie), half, lag))
                    .max(Comparator.comparingDouble(moved -> Vectors.dot(moved, best)))
                    .orElseThrow();
            double explained = Math.pow(Math.min(BEST, tie.inBand()), 2);
            // A tie that is unlike the best has skipped a cycle, or lies in a part of the survey with other processing.
            double weight = Traces.correlation(aligned, best) > 0.5 ? explained / (1 - explained) : 0;
            Arrays.setAll(sum, k -> sum[k] + weight * aligned[k]);
            weights += weight;
            size += weight * Statistics.rootMeanSquare(aligned);
        }
        return new Wavelet(sum).times(size / weights / Statistics.rootMeanSquare(sum));
    }

    private static double[] padded(Wavelet wavelet, int half, int lag) {
        return Curves.of(2 * half + 1, k -> {
            int own = k - half + wavelet.half() - lag;
            return own >= 0 && own < wavelet.samples().length ? wavelet.samples()[own] : 0;
        });
    }
}
