package org.clathra.calculators.impedance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.clathra.physics.StackInversion;
import org.clathra.physics.Statistics;
import org.clathra.physics.Traces;
import org.clathra.physics.Wavelet;

/**
 * A well's synthetic seismogram matched to the trace at the well.
 *
 * @param shift the samples by which the log must be moved down
 * @param scale the stack's amplitude for a reflection coefficient of 1; negative for reversed polarity
 * @param phase in degrees, from -90 to 90; NaN unless the tie found it
 * @param trace NaN outside the logged part, as is the synthetic
 */
record WellTie(
        int shift,
        Wavelet wavelet,
        double scale,
        double phase,
        double correlation,
        double[] trace,
        double[] synthetic) {
    /** A search over shift and phase reaches nearly this correlation with an unrelated trace. */
    private static final double POOR = 0.5;

    /** A free wavelet is taken if it leaves less than this share of the misfit where it was not fitted. */
    private static final double CLEARLY_BETTER = 0.8;

    private static final int FOLDS = 5;

    /** In standard errors: about the best of the many shifts and phases that are tried on an unrelated trace. */
    private static final double CHANCE = 3.7;

    /** The share of the misfit by which a tie at 90 degrees must beat one at zero phase, as shift and phase trade off. */
    private static final double PHASE_COST = 0.15;

    /**
     * Ties with the given wavelet or, if there is a power spectrum, with one of that spectrum and the best phase. A poor tie says
     * nothing of shift, phase or polarity, so it keeps the given wavelet and only matches the strength of the well's reflections.
     */
    static WellTie of(double[] stack, double[] impedance, Wavelet start, int mostShift, Optional<double[]> power) {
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
        Optional<List<Wavelet>> pair = power.map(spectrum -> Stream.of(0, 90)
                .map(angle -> Wavelet.constantPhase(spectrum, start.half(), angle))
                .toList());
        WellTie best = IntStream.rangeClosed(-mostShift, mostShift)
                .mapToObj(shift -> pair.map(two -> turned(shift, stack, logImpedance, two))
                        .orElseGet(() -> at(shift, stack, logImpedance, start, Double.NaN)))
                .min(Comparator.comparingDouble(WellTie::cost))
                .orElseThrow();
        if (best.isPoor()) {
            WellTie plain = at(0, stack, logImpedance, start, Double.NaN);
            double[] unit =
                    Curves.where(start.convolve(Traces.reflectivity(logImpedance)), i -> !Double.isNaN(plain.trace[i]));
            double scale = Statistics.rootMeanSquare(plain.trace) / Statistics.rootMeanSquare(unit);
            return new WellTie(
                    0,
                    start,
                    scale,
                    Double.NaN,
                    Math.abs(best.correlation),
                    plain.trace,
                    Curves.map(unit, value -> scale * value));
        }
        return power.isEmpty() ? best : best.freedIfSupported(stack, logImpedance);
    }

    /** A short window has few independent swings, so chance alone matches it better; Fisher's transformation says how much. */
    boolean isPoor() {
        long swings = IntStream.range(1, trace.length)
                .filter(i -> trace[i] * trace[i - 1] < 0)
                .count();
        return Math.abs(correlation) < Math.max(POOR, Math.tanh(CHANCE / Math.sqrt((double) swings)));
    }

    /** Warns if a wider search finds a better tie. Held short of it, a tie takes on a false phase and polarity. */
    void compareWith(WellTie wider, double interval, Findings findings) {
        if (!wider.isPoor() && wider.shift != shift) {
            findings.warn(Message.of(
                    "The well ties better at a shift of " + Numbers.rounded(wider.shift * interval, 4)
                            + " ms, beyond the limit, so the phase and polarity may be false. Raise ",
                    Remedy.parameter("max-shift"),
                    "."));
        }
    }

    private double cost() {
        return (1 - correlation * correlation) * (1 + (Double.isNaN(phase) ? 0 : PHASE_COST * Math.abs(phase) / 90));
    }

    /** Any phase is a sum of the wavelets at 0 and 90 degrees, so the best follows by least squares. */
    private static WellTie turned(int shift, double[] stack, double[] logImpedance, List<Wavelet> pair) {
        double[] log = Traces.shifted(logImpedance, shift);
        double[] even = pair.get(0).convolve(Traces.reflectivity(log));
        double[] odd = pair.get(1).convolve(Traces.reflectivity(log));
        double[] sums = new double[5];
        for (int i = 0; i < stack.length; i++) {
            if (!Double.isNaN(stack[i] + log[i])) {
                double[] products = {
                    even[i] * even[i], even[i] * odd[i], odd[i] * odd[i], even[i] * stack[i], odd[i] * stack[i]
                };
                Arrays.setAll(sums, k -> sums[k] + products[k]);
            }
        }
        double tangent = (sums[0] * sums[4] - sums[1] * sums[3]) / (sums[2] * sums[3] - sums[1] * sums[4]);
        double angle = Double.isNaN(tangent) ? 0 : Math.atan(tangent);
        Wavelet wavelet = new Wavelet(Curves.of(
                pair.get(0).samples().length,
                k -> Math.cos(angle) * pair.get(0).samples()[k]
                        + Math.sin(angle) * pair.get(1).samples()[k]));
        return at(shift, stack, logImpedance, wavelet.times(1 / wavelet.peak()), Math.toDegrees(angle));
    }

    /** By cross-validation: each short stretch of the trace is predicted by a free wavelet that was fitted without it. */
    private WellTie freedIfSupported(double[] stack, double[] logImpedance) {
        double[] reflectivity = Traces.reflectivity(Traces.shifted(logImpedance, shift));
        IntUnaryOperator fold = i -> i / Math.max(2, wavelet.half() / 4) % FOLDS;
        double[][] predicted = IntStream.range(0, FOLDS)
                .mapToObj(left -> Wavelet.fitted(
                                reflectivity, Curves.where(trace, i -> fold.applyAsInt(i) != left), wavelet.half())
                        .convolve(reflectivity))
                .toArray(double[][]::new);
        double free =
                Statistics.rootMeanSquare(Curves.of(trace.length, i -> trace[i] - predicted[fold.applyAsInt(i)][i]));
        if (!(free
                < CLEARLY_BETTER * Statistics.rootMeanSquare(Curves.of(trace.length, i -> trace[i] - synthetic[i])))) {
            return this;
        }
        Wavelet fitted = Wavelet.fitted(reflectivity, trace, wavelet.half());
        return at(shift, stack, logImpedance, fitted.times(Math.signum(scale) / fitted.peak()), phase);
    }

    /** The damping that brings the inversion at the well nearest to the log. The largest leaves the trend as it is. */
    double bestDamping(Block well, double[] logTrend, DoubleFunction<StackInversion> system, double least) {
        double[] log = Traces.shifted(Curves.map(well.input(StackToImpedance.WELL), Math::log), shift);
        return DoubleStream.iterate(least, damping -> damping < 10, damping -> 1.4 * damping)
                .boxed()
                .map(damping -> {
                    double[] found = logTrend.clone();
                    system.apply(damping).solve(well.input(StackToImpedance.STACK), found);
                    return Map.entry(
                            damping,
                            Statistics.of(Curves.of(log.length, i -> found[i] - log[i]))
                                    .deviation());
                })
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(least);
    }

    private static WellTie at(int shift, double[] stack, double[] logImpedance, Wavelet wavelet, double phase) {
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
                phase,
                Double.isNaN(correlation) ? 0 : correlation,
                trace,
                Curves.map(unit, value -> scale * value));
    }

    void addTo(Findings findings, Block well, double interval) {
        findings.add(new Value("shift", shift * interval, Unit.MILLISECOND, "Bulk shift of the well"));
        findings.add(new Value("correlation", Math.abs(correlation), Unit.NONE, "Correlation of synthetic and trace"));
        if (isPoor()) {
            findings.warn(Message.of(
                    "The well ties poorly: at its best shift the correlation is "
                            + Numbers.fixed(Math.abs(correlation), 2)
                            + ". So the wavelet is taken with no shift and normal polarity, and scaled to the well's reflectivity; anomalies may have the wrong sign. Check ",
                    Remedy.of(Remedy.Kind.WELL_AT),
                    " and the time-depth relation."));
        } else {
            findings.add(new Value(
                    "polarity", Math.signum(scale), Unit.NONE, "Polarity: 1 if a hard reflection is a peak, else -1"));
        }
        if (!Double.isNaN(phase)) {
            findings.add(new Value("phase", phase, new Unit("deg"), "Phase of the wavelet"));
        }
        double largest = 1.1 * Statistics.of(Curves.map(trace, Math::abs)).max();
        Function<String, Scale> amplitude =
                label -> Scale.linear(label, Unit.NONE).from(-largest, largest);
        findings.add(Figure.tracks(
                "Well tie",
                "The synthetic is the well's reflectivity under the wavelet, shifted by "
                        + Numbers.rounded(shift * interval, 4) + " ms. The best correlation with the trace is "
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
