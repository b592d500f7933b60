package org.clathra.physics.tie;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clathra.physics.Statistics;
import org.clathra.physics.Traces;
import org.clathra.physics.Wavelet;
import org.clathra.physics.signal.Curves;

/** Finds the shift, and the wavelet unless it is given, with which a well's synthetic best matches the trace there. */
public final class TieSearch {

    /** A search over shift and phase reaches nearly this correlation with an unrelated trace. */
    private static final double POOR = 0.5;

    /** In standard errors: about the best of the many shifts and phases that are tried on an unrelated trace. */
    private static final double CHANCE = 3.7;

    /** A less regular wavelet is taken if it leaves less than this share of the misfit. */
    private static final double CLEARLY_BETTER = 0.8;

    private static final int FOLDS = 5;

    /** The share of the misfit by which a tie at 90 degrees must beat one at zero phase, as shift and phase trade off. */
    private static final double PHASE_COST = 0.15;

    /** Shifts this many times the limit are tried too, to warn of. Held short of the true one, a tie takes on a false phase. */
    private static final double WIDER = 2.5;

    /** The reflection coefficient of a usual muddy sea floor: 1.6 g/cm3 and 1,560 m/s, over the top few metres that a wavelet sees as one. */
    private static final double USUAL_SEAFLOOR = 0.24;

    /** In ms: the usual two-way time over the quality factor, down to where hydrate lies, as after 375 ms at 150. */
    private static final double USUAL_ABSORPTION = 2.5;

    /** Something that the user should know of a tie. Its size is in ms for a shift, and in degrees for a phase. */
    public record Doubt(Kind kind, double size) {
        /** What was found. */
        public enum Kind {
            /** A wavelet of this phase ties far better than the given one. */
            OTHER_PHASE,
            /** The tie went beyond the usual limit to this shift. */
            LARGE_SHIFT,
            /** This shift ties better, but lies beyond the limit. */
            SHIFT_BEYOND_LIMIT
        }
    }

    private final List<Doubt> doubts = new ArrayList<>();
    private final double[] stack;
    private final double[] log;
    private final double[] power;
    private final double interval;
    private final double mostShift;
    private final boolean limitIsFirm;

    /** The variance of the trace's white noise, which lies mostly outside the band and says nothing of the tie. */
    private final double noiseFloor;

    /** The interval and the shift are in ms. */
    public TieSearch(
            double[] stack,
            double[] impedance,
            double[] power,
            double interval,
            double mostShift,
            boolean limitIsFirm) {
        this.limitIsFirm = limitIsFirm;
        this.stack = stack;
        this.power = power;
        this.interval = interval;
        this.mostShift = mostShift;
        log = Curves.map(impedance, Math::log);
        noiseFloor = Statistics.percentile(Traces.powerSpectrum(List.of(stack)), 30);
    }

    /** The number of samples at which there are both a trace and a log. A tie needs two lengths of its wavelet. */
    public long sharedSamples() {
        return Statistics.of(Curves.of(stack.length, i -> stack[i] + log[i])).count();
    }

    /** What the ties so far have raised. */
    public List<Doubt> doubts() {
        return List.copyOf(doubts);
    }

    /** Finds only the shift and the scale. */
    public WellTie given(Wavelet wavelet) {
        WellTie tie = best(wavelet, shift -> at(shift, wavelet, Double.NaN));
        WellTie rotated = nearest(phaseRotation(Math.max(2, wavelet.half())), mostShift);
        if (!isPoor(rotated)
                && 1 - Math.pow(rotated.correlation(), 2) < 0.6 * (1 - Math.pow(tie.correlation(), 2))
                && Math.abs(rotated.phase()) > 30) {
            doubts.add(new Doubt(Doubt.Kind.OTHER_PHASE, rotated.phase()));
        }
        return tie;
    }

    /** Of constant phase and a smooth spectrum, unless the survey's own spectrum or a free wavelet matches clearly better. */
    public WellTie estimated(Wavelet start, int half) {
        WellTie rough = best(start, phaseRotation(start.half()));
        if (rough.isPoor()) {
            return rough;
        }
        WellTie smooth = smoothed(rough, half);
        return freedIfSupported(rough.misfit() < CLEARLY_BETTER * smooth.misfit() ? rough : smooth);
    }

    /** A poor tie says nothing of shift, phase or polarity, so it keeps the first wavelet and only matches the strength of the reflections. */
    private WellTie best(Wavelet start, IntFunction<WellTie> atShift) {
        Map<Integer, WellTie> tried = new HashMap<>();
        IntFunction<WellTie> once = shift -> tried.computeIfAbsent(shift, atShift::apply);
        WellTie best = nearest(once, mostShift);
        WellTie wider = nearest(once, WIDER * mostShift);
        if (!isPoor(wider) && wider.shift() != best.shift()) {
            if (!limitIsFirm && 1 - Math.pow(wider.correlation(), 2) < (1 - Math.pow(best.correlation(), 2)) / 2) {
                doubts.add(new Doubt(Doubt.Kind.LARGE_SHIFT, wider.shift() * interval));
                return wider;
            }
            doubts.add(new Doubt(Doubt.Kind.SHIFT_BEYOND_LIMIT, wider.shift() * interval));
        }
        return isPoor(best) ? byStrength(start, Math.abs(best.correlation())) : best;
    }

    /** For a well that does not lie at the trace. Only the strength of its reflections can be compared. */
    public WellTie untied(Wavelet start) {
        return byStrength(start, Double.NaN);
    }

    /**
     * For a well that cannot be tied, under a clear sea floor. Its reflection is absorbed, so that the synthetic comes near the trace's mean
     * frequency. The scale is that of a usual sea floor, unless the well's bedding shows it to be far too small.
     *
     * @param echo the sea floor's reflection, in the stack's amplitude
     * @param correlation of the best tie that was found; NaN if none was sought
     */
    public WellTie bySeafloor(Wavelet echo, double correlation) {
        double wanted = PulseFit.centre(power);
        ToDoubleFunction<Double> miss = loss -> Math.abs(wanted
                - PulseFit.centre(Traces.powerSpectrum(
                        List.of(byStrength(SeafloorWavelet.absorbed(echo, loss / interval, wanted), correlation)
                                .synthetic()))));
        double fitted = DoubleStream.iterate(
                        0, loss -> loss <= 2 * USUAL_ABSORPTION, loss -> loss + USUAL_ABSORPTION / 4)
                .boxed()
                .min(Comparator.comparingDouble(miss))
                .orElseThrow();
        // Noise and the logs' own errors colour the spectra too, so the fit counts only half.
        Wavelet deep = SeafloorWavelet.absorbed(echo, (fitted + USUAL_ABSORPTION) / 2 / interval, wanted);
        double peak = Statistics.of(Curves.map(deep.samples(), Math::abs)).max();
        WellTie strong = byStrength(deep.times(1 / peak), correlation);
        ToDoubleFunction<double[]> usual = values -> Statistics.median(Curves.map(values, Math::abs));
        double byBedding =
                strong.scale() * usual.applyAsDouble(strong.trace()) / usual.applyAsDouble(strong.synthetic());
        // A sea floor that is far too weak for the bedding under it has been evened out by a gain.
        double scale = Math.max(peak / USUAL_SEAFLOOR * (1 - USUAL_SEAFLOOR * USUAL_SEAFLOOR), byBedding / 2);
        return new WellTie(
                0,
                strong.wavelet(),
                scale,
                Double.NaN,
                correlation,
                0,
                strong.trace(),
                Curves.map(strong.synthetic(), value -> value * scale / strong.scale()),
                Optional.empty());
    }

    /** Keeps the wavelet as it is, and scales it so that the synthetic is as strong as the trace. */
    private WellTie byStrength(Wavelet start, double correlation) {
        double[] trace = Curves.where(stack, i -> !Double.isNaN(log[i]));
        double[] unit = Curves.where(start.convolve(Traces.reflectivity(log)), i -> !Double.isNaN(trace[i]));
        double scale = signal(trace) / Statistics.rootMeanSquare(unit);
        return new WellTie(
                0,
                start,
                scale,
                Double.NaN,
                correlation,
                0,
                trace,
                Curves.map(unit, value -> scale * value),
                Optional.empty());
    }

    private WellTie nearest(IntFunction<WellTie> atShift, double limit) {
        int most = (int) (limit / interval);
        return IntStream.rangeClosed(-most, most)
                .mapToObj(atShift)
                .min(Comparator.comparingDouble(tie -> (1 - tie.correlation() * tie.correlation())
                        * (1 + (Double.isNaN(tie.phase()) ? 0 : PHASE_COST * Math.abs(tie.phase()) / 90))))
                .orElseThrow();
    }

    /** The RMS of a trace without its white noise. */
    private double signal(double[] trace) {
        double variance = Math.pow(Statistics.rootMeanSquare(trace), 2);
        return Math.sqrt(Math.max(variance / 4, variance - noiseFloor));
    }

    /** A short window has few independent swings, so chance alone matches it better; Fisher's transformation says how much. */
    private boolean isPoor(WellTie tie) {
        double[] trace = tie.trace();
        long swings = IntStream.range(1, trace.length)
                .filter(i -> trace[i] * trace[i - 1] < 0)
                .count();
        return !(tie.inBand() >= POOR) || Math.abs(tie.correlation()) < Math.tanh(CHANCE / Math.sqrt((double) swings));
    }

    /** Any phase is a sum of the wavelets at 0 and 90 degrees, so the best follows by least squares. */
    private IntFunction<WellTie> phaseRotation(int half) {
        Wavelet zero = Wavelet.constantPhase(power, half, 0);
        Wavelet quarter = Wavelet.constantPhase(power, half, 90);
        double[] evenAtRest = zero.convolve(Traces.reflectivity(log));
        double[] oddAtRest = quarter.convolve(Traces.reflectivity(log));
        return shift -> {
            double[] sums = new double[5];
            for (int i = Math.max(0, shift); i < Math.min(stack.length, stack.length + shift); i++) {
                if (!Double.isNaN(stack[i] + log[i - shift])) {
                    double even = evenAtRest[i - shift];
                    double odd = oddAtRest[i - shift];
                    double[] products = {even * even, even * odd, odd * odd, even * stack[i], odd * stack[i]};
                    Arrays.setAll(sums, k -> sums[k] + products[k]);
                }
            }
            double tangent = (sums[0] * sums[4] - sums[1] * sums[3]) / (sums[2] * sums[3] - sums[1] * sums[4]);
            double angle = Double.isNaN(tangent) ? 0 : Math.atan(tangent);
            Wavelet wavelet = new Wavelet(Curves.of(
                    zero.samples().length,
                    k -> Math.cos(angle) * zero.samples()[k] + Math.sin(angle) * quarter.samples()[k]));
            return at(shift, wavelet.times(1 / wavelet.peak()), Math.toDegrees(angle));
        };
    }

    /** The wavelet takes up what is left of the shift, below a sample. */
    private WellTie smoothed(WellTie rough, int half) {
        Function<WellTie, PulseFit> fit = from -> new PulseFit(
                from.trace(),
                Traces.reflectivity(Traces.shifted(log, from.shift())),
                power,
                half,
                from.phase(),
                rough.scale());
        PulseFit first = fit.apply(rough);
        int most = (int) ((limitIsFirm ? 1 : WIDER) * mostShift / interval);
        int shift = Math.max(-most, Math.min(most, rough.shift() + (int) Math.round(first.delay())));
        PulseFit pulse = shift == rough.shift() ? first : fit.apply(at(shift, rough.wavelet(), first.phase()));
        long halfTurns = Math.round(pulse.phase() / 180);
        Wavelet wavelet = pulse.wavelet();
        return at(
                        shift,
                        wavelet.times(Math.signum(rough.scale()) * (halfTurns % 2 == 0 ? 1 : -1) / wavelet.peak()),
                        pulse.phase() - 180.0 * (double) halfTurns)
                .from(pulse);
    }

    /** By cross-validation: each short stretch of the trace is predicted by a free wavelet that was fitted without it. */
    private WellTie freedIfSupported(WellTie tie) {
        double[] reflectivity = Traces.reflectivity(Traces.shifted(log, tie.shift()));
        double[] trace = tie.trace();
        int half = tie.wavelet().half();
        IntUnaryOperator fold = i -> i / Math.max(2, half / 4) % FOLDS;
        double[][] predicted = IntStream.range(0, FOLDS)
                .mapToObj(left -> Wavelet.fitted(
                                reflectivity, Curves.where(trace, i -> fold.applyAsInt(i) != left), half)
                        .convolve(reflectivity))
                .toArray(double[][]::new);
        if (!(Statistics.rootMeanSquare(Curves.of(trace.length, i -> trace[i] - predicted[fold.applyAsInt(i)][i]))
                < CLEARLY_BETTER * tie.misfit())) {
            return tie;
        }
        Wavelet fitted = Wavelet.fitted(reflectivity, trace, half);
        return at(tie.shift(), fitted.times(Math.signum(tie.scale()) / fitted.peak()), tie.phase());
    }

    private WellTie at(int shift, Wavelet wavelet, double phase) {
        double[] moved = Traces.shifted(log, shift);
        IntPredicate both = i -> !Double.isNaN(stack[i] + moved[i]);
        double[] trace = Curves.where(stack, both);
        double[] unit = Curves.where(wavelet.convolve(Traces.reflectivity(moved)), both);
        double found = Traces.correlation(trace, unit);
        double correlation = Double.isNaN(found) ? 0 : found;
        double size = Statistics.rootMeanSquare(trace);
        double scale = found * size / Statistics.rootMeanSquare(unit);
        return new WellTie(
                shift,
                wavelet,
                scale,
                phase,
                correlation,
                Math.min(1, Math.abs(correlation) * size / signal(trace)),
                trace,
                Curves.map(unit, value -> scale * value),
                Optional.empty());
    }
}
