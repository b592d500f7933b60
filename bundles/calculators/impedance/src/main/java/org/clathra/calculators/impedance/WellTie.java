package org.clathra.calculators.impedance;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.clathra.api.Block;
import org.clathra.api.Findings;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Numbers;
import org.clathra.api.Remedy;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.api.report.Value;
import org.clathra.calculators.common.Curves;
import org.clathra.physics.Statistics;
import org.clathra.physics.Traces;
import org.clathra.physics.Wavelet;

/**
 * A well's synthetic seismogram matched to the trace at the well.
 *
 * @param shift the samples by which the log must be moved down
 * @param scale the stack's amplitude for a reflection coefficient of 1; negative for reversed polarity
 * @param trace NaN outside the logged part, as is the synthetic
 */
record WellTie(int shift, Wavelet wavelet, double scale, double correlation, double[] trace, double[] synthetic) {
    /** Fits with the given wavelet, or with one fitted at the well after it has found the shift. */
    static WellTie of(double[] stack, double[] impedance, Wavelet start, int mostShift, boolean fitsWavelet) {
        double[] logImpedance = Curves.map(impedance, Math::log);
        long shared = Statistics.of(Curves.of(stack.length, i -> stack[i] + impedance[i]))
                .count();
        if (shared < 2L * start.samples().length) {
            throw new InputException(Message.of(
                    "the well shares only " + shared + " samples with the trace there, too few for a tie. Check ",
                    Remedy.of(Remedy.Kind.DATUM),
                    " or ",
                    Remedy.of(Remedy.Kind.CHECKSHOT),
                    ", and any ",
                    Remedy.of(Remedy.Kind.TOP),
                    " and ",
                    Remedy.of(Remedy.Kind.BASE),
                    "."));
        }
        int shift = IntStream.rangeClosed(-mostShift, mostShift)
                .boxed()
                .max(Comparator.comparingDouble(trial -> Math.abs(at(trial, stack, logImpedance, start).correlation)))
                .orElseThrow();
        WellTie tie = at(shift, stack, logImpedance, start);
        if (!fitsWavelet) {
            return tie;
        }
        Wavelet fitted =
                Wavelet.fitted(Traces.reflectivity(Traces.shifted(logImpedance, shift)), tie.trace, start.half());
        return at(shift, stack, logImpedance, fitted.times(1 / fitted.peak()));
    }

    private static WellTie at(int shift, double[] stack, double[] logImpedance, Wavelet wavelet) {
        double[] log = Traces.shifted(logImpedance, shift);
        IntPredicate both = i -> !Double.isNaN(stack[i] + log[i]);
        double[] trace = Curves.where(stack, both);
        double[] unit = Curves.where(wavelet.convolve(Traces.reflectivity(log)), both);
        double correlation = Traces.correlation(trace, unit);
        double scale = correlation * Statistics.rootMeanSquare(trace) / Statistics.rootMeanSquare(unit);
        return new WellTie(
                shift,
                wavelet,
                scale,
                Double.isNaN(correlation) ? 0 : correlation,
                trace,
                Curves.map(unit, value -> scale * value));
    }

    void addTo(Findings findings, Block well, double interval) {
        findings.add(new Value("shift", shift * interval, Unit.MILLISECOND, "Best bulk shift of the well"));
        findings.add(new Value("correlation", Math.abs(correlation), Unit.NONE, "Correlation of synthetic and trace"));
        if (Math.abs(shift) > 1) {
            findings.warn(Message.of(
                    "The well ties best " + Numbers.rounded(shift * interval, 4)
                            + " ms from where it is, so the low-frequency model is that far off. Add it to ",
                    Remedy.of(Remedy.Kind.WELL_SHIFT),
                    "."));
        }
        if (Math.abs(correlation) < 0.5) {
            findings.warn(Message.of(
                    "The synthetic matches the trace poorly (correlation " + Numbers.fixed(Math.abs(correlation), 2)
                            + "), so the scale is doubtful. Check ",
                    Remedy.of(Remedy.Kind.WELL_AT),
                    " and the time-depth relation."));
        }
        double largest = 1.1 * Statistics.of(Curves.map(trace, Math::abs)).max();
        Function<String, Scale> amplitude =
                label -> Scale.linear(label, Unit.NONE).from(-largest, largest);
        findings.add(Figure.tracks(
                "Well tie",
                "The synthetic is the well's reflectivity under the wavelet, shifted by "
                        + Numbers.rounded(shift * interval, 4) + " ms. Its correlation with the trace is "
                        + Numbers.fixed(Math.abs(correlation), 2) + ".",
                List.of(
                        Panel.track(
                                Scale.linear("Impedance", Unit.IMPEDANCE),
                                Series.line(
                                        "Well", Series.Tone.OBSERVED, well.input(StackToImpedance.WELL), well.axis()),
                                Series.dashed(
                                        "Trend", Series.Tone.WATER, well.input(StackToImpedance.TREND), well.axis())),
                        Panel.track(
                                amplitude.apply("Synthetic"),
                                Series.fill("", Series.Tone.MODELLED, synthetic, well.axis())),
                        Panel.track(
                                amplitude.apply("Trace at the well"),
                                Series.fill("", Series.Tone.OBSERVED, trace, well.axis())))));
    }
}
