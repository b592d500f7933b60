package org.clathra.calculators.impedance;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.clathra.api.Block;
import org.clathra.api.Bounds;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Findings;
import org.clathra.api.FloatBlock;
import org.clathra.api.FloatKernel;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Reach;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.api.report.Value;
import org.clathra.api.survey.SurveySetup;
import org.clathra.physics.StackInversion;
import org.clathra.physics.Traces;
import org.clathra.physics.Wavelet;
import org.clathra.physics.seismic.StackKernel;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Gaps;
import org.clathra.physics.tie.StackSpectrum;
import org.clathra.physics.tie.WellTie;
import org.osgi.service.component.annotations.Component;

/** Model-based post-stack inversion, for acoustic and elastic impedance alike. */
@Component
public final class StackToImpedance implements Calculator {
    private static final Port STACK = TieSettings.STACK;
    static final Port TREND =
            Port.required("trend", Quantity.IMPEDANCE, "The smooth impedance, which the stack cannot give");
    static final Port WELL = Port.byName("well", Quantity.IMPEDANCE, "The tied well's impedance, unsmoothed");
    static final Output IMPEDANCE =
            Output.of("impedance", Quantity.IMPEDANCE, "Impedance, of the same kind as the trend");
    static final Output RESIDUAL =
            Output.of("residual", Quantity.AMPLITUDE, "The stack less the one that the result gives");

    private static final Parameter<Double> DAMPING = Parameter.number(
                    "damping",
                    Unit.NONE,
                    Bounds.inclusive(1e-4, 100),
                    "The pull toward the trend: about the ratio of noise to signal")
            .otherwise("from the tie, else from the spectrum");
    private static final Parameter<Double> BED_TIME = Parameter.number(
                    "bed-time",
                    Unit.MILLISECOND,
                    Bounds.inclusive(0, 100),
                    "How long a departure from the trend persists; more damps high frequencies more")
            .otherwise("10 if the damping comes from a well, else 0")
            .advanced();
    private static final Parameter<Double> TREND_SHIFT = Parameter.number(
                    "trend-shift", Unit.MILLISECOND, Bounds.inclusive(-500, 500), "Move the trend down by this time")
            .otherwise("the well's shift if the trend is the well's, else 0")
            .advanced();

    private static final Description DESCRIPTION = Description.of("impedance-inversion", "Impedance from a stack")
            .menu("Impedance")
            .help(
                    "Finds the ln(impedance) nearest the trend that, under the wavelet, gives the stack. With a well it first "
                            + "ties a synthetic seismogram to the trace there, which fixes the wavelet and the scale; without one "
                            + "the scale, and so the size of every anomaly, is a guess.")
            .reach(Reach.FIT)
            .ports(STACK, TREND, WELL, TieSettings.BELOW_SEAFLOOR)
            .parameters(
                    TieSettings.WAVELET,
                    TieSettings.SCALE,
                    DAMPING,
                    BED_TIME,
                    TREND_SHIFT,
                    TieSettings.LENGTH,
                    TieSettings.MOST_SHIFT)
            .outputs(IMPEDANCE, RESIDUAL)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        TieSettings tie = TieSettings.read(setup, setup.has(WELL));
        SurveySetup.of(setup).readOnlyInFit(WELL, TieSettings.BELOW_SEAFLOOR);
        if (!setup.has(WELL)) {
            setup.ignore(TieSettings.BELOW_SEAFLOOR);
        }
        if (tie.choice().atWell()) {
            setup.require(WELL, "wavelet=well");
            setup.allowGaps(WELL);
        }

        setup.tag(IMPEDANCE, setup.tags(TREND));
        return new Settings(
                tie,
                setup.has(WELL),
                setup.find(DAMPING),
                setup.find(BED_TIME).orElse(setup.has(WELL) && !setup.isSet(DAMPING) ? 10.0 : 0.0),
                // A trend follows the well unless the user has bound it to something else; a computed one goes with a
                // computed log.
                setup.find(TREND_SHIFT)
                        .or(() -> Optional.of(0.0).filter(none -> setup.isBound(TREND) && !setup.isBound(WELL))));
    }

    /** As a computation it can only be fitted. */
    private record Settings(
            TieSettings tying, boolean hasWell, Optional<Double> damping, double bedTime, Optional<Double> trendShift)
            implements Computation {

        /** A wavelet from the spectrum is unsure where it is weak, and that error acts as noise. */
        private static final double DAMPING_OF_A_GUESS = 0.1;

        /** A stack that does not match its well holds more noise than its spectrum shows. */
        private static final double DAMPING_OF_A_POOR_TIE = 0.14;

        /** How far sediments' ln(impedance) departs from its trend within the seismic band: the usual value, and its range. */
        private static final double USUAL_CONTRAST = 0.06;

        private static final Bounds POSSIBLE_CONTRAST = Bounds.inclusive(0.015, 0.15);

        @Override
        public Computation fit(List<Block> data, Findings findings) {
            if (hasWell) {
                return tied(data, TieSettings.spectrumOfSediment(data), findings);
            }
            StackSpectrum stack = TieSettings.spectrum(data);
            double interval = stack.interval();
            Wavelet wavelet = tying.start(stack);
            StackInversion.Balance balance = StackInversion.balance(wavelet, stack.power());
            double amplitude = tying.scale().orElseGet(() -> guessScale(balance, findings));
            boolean fromSpectrum = tying.choice().given().isEmpty();
            double pull = damping.orElse(Math.max(balance.damping(), fromSpectrum ? DAMPING_OF_A_GUESS : 0));
            show(wavelet, interval, amplitude, pull, findings);
            record(wavelet, interval, amplitude, pull, findings);
            return new Inversion(
                    new StackInversion(
                            wavelet.times(amplitude),
                            pull,
                            bedTime / interval,
                            stack.axis().count()),
                    (int) Math.round(trendShift.orElse(0.0) / interval));
        }

        private Computation tied(List<Block> data, StackSpectrum stack, Findings findings) {
            WellTies ties = WellTies.of(data, well -> well.block().input(WELL), tying, stack, findings);
            Block well = ties.guide().block();
            double interval = stack.interval();
            WellTie tie = ties.guide().tie();
            if (ties.guide().well().inSurvey()) {
                TieFindings.addValues(tie, findings, interval);
                ties.good()
                        .forEach(one -> TieFindings.addFigure(
                                "Well tie"
                                        + (ties.good().size() > 1
                                                ? ": " + one.well().name()
                                                : ""),
                                one.tie(),
                                findings,
                                one.block(),
                                interval));
            }
            StackInversion.Balance balance = StackInversion.balance(tie.wavelet(), stack.power());
            double amplitude = tying.scale()
                    .or(() -> Optional.of(tie.scale()).filter(value -> Math.abs(value) > 0 && Double.isFinite(value)))
                    .orElseGet(() -> guessScale(balance, findings));
            DoubleFunction<StackInversion> system =
                    pull -> new StackInversion(tie.wavelet().times(amplitude), pull, bedTime / interval, well.size());
            int shift =
                    trendShift.map(time -> (int) Math.round(time / interval)).orElse(tie.shift());
            double[] trend = new double[well.size()];
            boolean trusted = Inversion.fillLogarithms(well.input(TREND), shift, trend) && !tie.isPoor();
            double pull = damping.orElseGet(() -> trusted
                    ? tie.bestDamping(well.input(STACK), well.input(WELL), trend, system, balance.damping() / 2)
                    : Math.max(balance.damping(), DAMPING_OF_A_POOR_TIE));
            show(tie.wavelet(), interval, amplitude, pull, findings);
            // What a poor tie guesses must not be carried to another run as if it had been measured.
            if (!tie.isPoor()) {
                record(tie.wavelet(), interval, amplitude, pull, findings);
                findings.fitted(BED_TIME, bedTime);
            }
            return new Inversion(system.apply(pull), shift);
        }

        private static double guessScale(StackInversion.Balance balance, Findings findings) {
            if (POSSIBLE_CONTRAST.contains(balance.contrast())) {
                findings.note("The amplitudes are of the size of reflection coefficients, so scale=1 is assumed.");
                return 1;
            }
            findings.warn(
                    "With no well, scale is guessed so that impedance varies by "
                            + Numbers.rounded(100 * USUAL_CONTRAST, 2)
                            + " % about its trend, and polarity is taken as normal. Anomalies may be twice or half their true size.");
            return balance.contrast() / USUAL_CONTRAST;
        }

        private static void record(Wavelet wavelet, double interval, double amplitude, double pull, Findings findings) {
            findings.fitted(TieSettings.WAVELET.name(), WaveletChoice.spell(wavelet, interval));
            findings.fitted(TieSettings.SCALE, amplitude);
            findings.fitted(DAMPING, pull);
        }

        private static void show(Wavelet wavelet, double interval, double amplitude, double pull, Findings findings) {
            findings.add(new Value("scale", amplitude, Unit.NONE, "Amplitude of a unit reflection"));
            findings.add(new Value("damping", pull, Unit.NONE, "Damping"));
            double[] shares = Curves.of(101, i -> i / 100.0);
            findings.add(Figure.grid(
                    "The wavelet",
                    "Frequencies that it lacks come from the trend.",
                    List.of(
                            Panel.of(
                                    Scale.linear("Time", Unit.MILLISECOND),
                                    Scale.linear("Amplitude", Unit.NONE),
                                    Series.line(
                                            "",
                                            Series.Tone.WATER,
                                            Curves.of(wavelet.samples().length, i -> (i - wavelet.half()) * interval),
                                            wavelet.samples())),
                            Panel.of(
                                    Scale.linear("Frequency", new Unit("Hz")),
                                    Scale.linear("Gain", Unit.NONE),
                                    Series.line(
                                            "",
                                            Series.Tone.WATER,
                                            Curves.map(shares, share -> share * 500 / interval),
                                            Curves.map(shares, wavelet::gain))))));
        }

        @Override
        public void compute(Block block) {
            throw new IllegalStateException("impedance-inversion must be fitted first");
        }
    }

    private record Inversion(StackInversion system, int trendShift) implements Computation, Serializable {
        @Override
        public void compute(Block block) {
            double[] stack = block.input(STACK);
            double[] impedance = block.output(IMPEDANCE);
            if (!fillLogarithms(block.input(TREND), trendShift, impedance)) {
                return;
            }
            system.solve(stack, impedance);
            if (block.wants(RESIDUAL)) {
                double[] modelled = system.model(impedance);
                Arrays.setAll(block.output(RESIDUAL), i -> stack[i] - modelled[i]);
            }
            for (int i = 0; i < impedance.length; i++) {
                impedance[i] = Math.exp(impedance[i]);
            }
        }

        @Override
        public Optional<FloatKernel> floatKernel(int capacity) {
            StackKernel kernel = new StackKernel(system, trendShift, capacity);
            return Optional.of(new FloatKernel() {
                @Override
                public void compute(FloatBlock block) {
                    kernel.invert(block.input(STACK), block.input(TREND), block.result(), block.size());
                }

                @Override
                public boolean worksAcrossTraces() {
                    return true;
                }
            });
        }

        /** Fills in the logarithms of a trend that is moved down by so many samples. False if it has no value. */
        static boolean fillLogarithms(double[] given, int shift, double[] logarithms) {
            double[] trend = Gaps.held(shift == 0 ? given : Traces.shifted(given, shift));
            for (int i = 0; i < trend.length; i++) {
                logarithms[i] = i > 0 && trend[i] == trend[i - 1] ? logarithms[i - 1] : Math.log(trend[i]);
            }
            return !Double.isNaN(trend[0]);
        }
    }
}
