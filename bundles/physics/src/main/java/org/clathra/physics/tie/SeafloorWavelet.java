package org.clathra.physics.tie;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.clathra.physics.Statistics;
import org.clathra.physics.Wavelet;
import org.clathra.physics.numerics.Vectors;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Resampling;
import org.clathra.physics.signal.Spectra;

/** The sea floor is one sharp step to harder ground, under silent water. So its reflection is the wavelet, with its polarity and phase. */
public final class SeafloorWavelet {
    /** In periods: how far the wavelet reaches to each side of the pick. */
    private static final double REACH = 1.6;

    /** A sea floor's reflection peaks at least so many times above the usual amplitude under it. Else it was muted, or balanced away. */
    private static final double CLEAR = 5;

    private SeafloorWavelet() {}

    /**
     * One trace.
     *
     * @param amplitudes with the water above the sea floor
     * @param seafloor in samples; NaN if it is not known
     */
    public record Echo(double[] amplitudes, double seafloor) {}

    /** In the stack's amplitude: the median of the traces' reflections, in which the bedding under the sea floor cancels. Empty if it is not clear. */
    public static Optional<Wavelet> of(List<Echo> traces, StackSpectrum stack) {
        int half = (int) Math.ceil(REACH * stack.period() / stack.interval());
        List<Echo> whole = traces.stream()
                .filter(trace -> trace.seafloor() >= half / 2.0 && trace.seafloor() + half < trace.amplitudes().length)
                .toList();
        List<double[]> flattened = whole.stream()
                .map(trace -> {
                    int first = (int) Math.floor(trace.seafloor()) - half;
                    double[] moved = Resampling.earlier(trace.amplitudes(), trace.seafloor() % 1);
                    return Curves.of(
                            2 * half + 1, k -> first + k < 0 || Double.isNaN(moved[first + k]) ? 0 : moved[first + k]);
                })
                .toList();
        double[] taper = Curves.of(
                2 * half + 1,
                k -> Math.pow(
                        Math.sin(Math.PI / 2 * Math.min(1, 2.0 * (half + 1 - Math.abs(k - half)) / (half + 1))), 2));
        double[] median = Curves.of(
                taper.length,
                k -> Statistics.median(
                        flattened.stream().mapToDouble(echo -> echo[k]).toArray()));
        double mean = Vectors.dot(median, taper) / Arrays.stream(taper).sum();
        double[] echo = Curves.of(taper.length, k -> taper[k] * (median[k] - mean));
        double usual = Statistics.median(whole.stream()
                .flatMapToDouble(trace -> Arrays.stream(trace.amplitudes())
                        .skip((long) trace.seafloor() + half)
                        .limit(10L * half))
                .map(Math::abs)
                .toArray());
        return Statistics.of(Curves.map(echo, Math::abs)).max() > CLEAR * usual
                ? Optional.of(new Wavelet(echo))
                : Optional.empty();
    }

    /**
     * A wavelet after absorption with a constant quality factor, and the dispersion that goes with it (Futterman 1962).
     *
     * @param loss in samples: the two-way time over the quality factor
     * @param reference the frequency that is not delayed, as a share of Nyquist
     */
    static Wavelet absorbed(Wavelet wavelet, double loss, double reference) {
        int size = 8 * Integer.highestOneBit(wavelet.samples().length);
        double[][] spectrum = Spectra.forward(wavelet.samples(), size);
        for (int bin = 1; bin < size / 2; bin++) {
            double cycles = (double) bin / size;
            double gain = Math.exp(-Math.PI * cycles * loss);
            double turn = 2 * cycles * loss * Math.log(2 * cycles / reference);
            double real = gain * (spectrum[0][bin] * Math.cos(turn) - spectrum[1][bin] * Math.sin(turn));
            spectrum[1][bin] = gain * (spectrum[0][bin] * Math.sin(turn) + spectrum[1][bin] * Math.cos(turn));
            spectrum[0][bin] = real;
        }
        return new Wavelet(Arrays.copyOf(Spectra.inverse(spectrum, size, 1), wavelet.samples().length));
    }
}
