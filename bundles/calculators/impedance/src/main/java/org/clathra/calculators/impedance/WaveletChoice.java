package org.clathra.calculators.impedance;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clathra.api.Bounds;
import org.clathra.api.InputException;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.calculators.common.Tabulated;
import org.clathra.physics.Wavelet;
import org.clathra.physics.signal.Curves;

/**
 * Where an inversion's wavelet comes from.
 *
 * @param given makes it for a sample interval in ms; empty if it is to be estimated
 * @param atWell whether to estimate it at the well, and not from the spectrum
 */
record WaveletChoice(Optional<DoubleFunction<Wavelet>> given, boolean atWell) {
    static final String ALLOWED = "ricker(HZ), spectrum, well, or a file of time (ms) and amplitude";

    private static final Pattern RICKER = Pattern.compile("(?i)ricker\\s*\\((.*?)(hz)?\\)");
    /** In ms. No seismic wavelet is shorter, so times that span less are in seconds. */
    private static final double SHORTEST = 2;

    static WaveletChoice parse(String text) {
        Matcher ricker = RICKER.matcher(text);
        if (ricker.matches()) {
            double frequency = Parameter.parseNumber(ricker.group(1), Bounds.inclusive(1, 5000));
            return new WaveletChoice(Optional.of(interval -> ricker(frequency, interval)), false);
        }
        if (text.matches("(?i)spectrum|well")) {
            return new WaveletChoice(Optional.empty(), text.equalsIgnoreCase("well"));
        }
        Tabulated table = Tabulated.parse(text)
                .filter(points -> points.x().length > 2)
                .orElseThrow(() -> new InputException("it must be " + ALLOWED));
        return new WaveletChoice(Optional.of(interval -> fromTable(table, interval)), false);
    }

    private static Wavelet ricker(double frequency, double interval) {
        if (frequency > 250 / interval) {
            throw new InputException("ricker(" + Numbers.exact(frequency) + ") cannot be sampled every "
                    + Numbers.rounded(interval, 4) + " ms. Use at most " + Numbers.rounded(250 / interval, 3) + " Hz.");
        }
        return Wavelet.ricker(frequency, interval);
    }

    /** Times that are all on one side of zero count from the start of the file, and zero is then taken at its middle. */
    private static Wavelet fromTable(Tabulated table, double interval) {
        double first = table.x()[0];
        double last = table.x()[table.x().length - 1];
        double zero = first >= 0 ? (first + last) / 2 : 0;
        double[] times = Curves.map(table.x(), time -> (time - zero) * (last - first < SHORTEST ? 1000 : 1));
        double own = (times[times.length - 1] - times[0]) / (times.length - 1);
        // A wavelet has an odd number of samples, and a zero at the end leaves its spectrum as it is.
        Wavelet original = new Wavelet(Arrays.copyOf(table.y(), table.y().length | 1));
        DoubleBinaryOperator strongest = (from, to) -> IntStream.rangeClosed(0, 200)
                .mapToDouble(i -> original.gain(from + (to - from) * i / 200))
                .max()
                .orElseThrow();
        if (!(original.peak() > 0)
                || (own < interval
                        && strongest.applyAsDouble(own / interval, 1) > 0.2 * strongest.applyAsDouble(0, 1))) {
            throw new InputException(
                    "the wavelet is zero, or has frequencies that samples every " + Numbers.rounded(interval, 4)
                            + " ms cannot hold. Check that its times are in ms, and that it belongs to this stack.");
        }
        return Wavelet.resampled(times, table.y(), interval);
    }

    /** As {@link #parse} reads it. */
    static String spell(Wavelet wavelet, double interval) {
        return IntStream.range(0, wavelet.samples().length)
                .mapToObj(i -> Numbers.rounded((i - wavelet.half()) * interval, 7) + ":"
                        + Numbers.rounded(wavelet.samples()[i], 6))
                .collect(Collectors.joining(",", "table(", ")"));
    }
}
