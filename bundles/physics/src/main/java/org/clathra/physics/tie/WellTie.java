package org.clathra.physics.tie;

import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.clathra.physics.StackInversion;
import org.clathra.physics.Statistics;
import org.clathra.physics.Traces;
import org.clathra.physics.Wavelet;
import org.clathra.physics.signal.Curves;

/**
 * A well's synthetic seismogram matched to the trace at the well.
 *
 * @param shift the samples by which the log must be moved down
 * @param scale the stack's amplitude for a reflection coefficient of 1; negative for reversed polarity
 * @param phase in degrees, from -90 to 90; NaN unless the tie found it
 * @param inBand the correlation without the trace's white noise; 0 if the tie is no better than chance
 * @param trace NaN outside the logged part, as is the synthetic
 * @param pulse the fit that gave the wavelet, if one did
 */
public record WellTie(
        int shift,
        Wavelet wavelet,
        double scale,
        double phase,
        double correlation,
        double inBand,
        double[] trace,
        double[] synthetic,
        Optional<PulseFit> pulse) {

    /** In its logarithm: the error of a scale that only matches the strength of the well's reflections. */
    private static final double POOR_SCALE_ERROR = 0.4;

    public boolean isPoor() {
        return inBand == 0;
    }

    WellTie from(PulseFit fit) {
        return new WellTie(shift, wavelet, scale, phase, correlation, inBand, trace, synthetic, Optional.of(fit));
    }

    public double[] residual() {
        return Curves.of(trace.length, i -> trace[i] - synthetic[i]);
    }

    double misfit() {
        return Statistics.rootMeanSquare(residual());
    }

    /**
     * The scale for measuring an anomaly. Least squares is right if the misfit is the stack's noise, and too small by the square of
     * the correlation if it is the log's; this lies between.
     */
    public double likelyScale() {
        return isPoor() ? scale : scale / inBand;
    }

    /** A wavelet, of about this scale, that would tie as well. */
    public Wavelet draw(Random random, double amplitude) {
        double error = isPoor()
                ? POOR_SCALE_ERROR
                : Math.hypot(1 - inBand, pulse.isPresent() ? 0 : 0.3 * Math.sqrt(1 - inBand * inBand));
        return pulse.map(fit -> fit.draw(random).times(1 / scale))
                .orElse(wavelet)
                .times(amplitude * Math.exp(error * random.nextGaussian()));
    }

    /** The damping that brings the inversion of the well's own trace nearest to its impedance log. The largest leaves the trend as it is. */
    public double bestDamping(
            double[] own, double[] impedance, double[] logTrend, DoubleFunction<StackInversion> system, double least) {
        double[] log = Traces.shifted(Curves.map(impedance, Math::log), shift);

        // The inversion sees one trace's noise, unless that trace is so bad that its neighbours had to stand in.
        double[] stack = Traces.correlation(own, trace) > 0.5 ? Curves.where(own, i -> !Double.isNaN(trace[i])) : trace;
        return DoubleStream.iterate(least, damping -> damping < 10, damping -> 1.4 * damping)
                .boxed()
                .map(damping -> {
                    double[] found = logTrend.clone();
                    system.apply(damping).solve(stack, found);
                    return Map.entry(
                            damping,
                            Statistics.of(Curves.of(log.length, i -> found[i] - log[i]))
                                    .deviation());
                })
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(least);
    }
}
