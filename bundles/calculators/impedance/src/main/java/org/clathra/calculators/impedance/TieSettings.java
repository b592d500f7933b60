package org.clathra.calculators.impedance;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.clathra.api.Block;
import org.clathra.api.Bounds;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Remedy;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.api.survey.Margin;
import org.clathra.api.survey.SurveyBlock;
import org.clathra.api.survey.SurveySetup;
import org.clathra.api.survey.SurveyWell;
import org.clathra.physics.Statistics;
import org.clathra.physics.Traces;
import org.clathra.physics.Wavelet;
import org.clathra.physics.seismic.StackTrace;
import org.clathra.physics.seismic.TraceMix;
import org.clathra.physics.signal.Sampling;
import org.clathra.physics.tie.SeafloorWavelet;
import org.clathra.physics.tie.StackSpectrum;
import org.clathra.physics.tie.TieSearch;
import org.clathra.physics.tie.WellTie;

/**
 * How a stack is tied to a well, for the calculators that do so.
 *
 * @param length of an estimated wavelet in ms; empty to suit it to the stack
 */
record TieSettings(
        WaveletChoice choice, Optional<Double> scale, Optional<Double> length, double mostShift, boolean limitIsFirm) {

    static final Port STACK = Port.required("stack", Quantity.AMPLITUDE, "A near or far stack, in time");
    static final Port BELOW_SEAFLOOR = Port.ifLogged(
            "below_seafloor",
            Quantity.BELOW_SEAFLOOR,
            "Keeps the sea floor's reflection out; it follows from the sea floor, if that is known");

    static final Parameter<WaveletChoice> WAVELET = Parameter.table(
                    "wavelet", WaveletChoice.ALLOWED, WaveletChoice::parse, "The seismic pulse")
            .otherwise("well if there is one, else spectrum");
    static final Parameter<Double> SCALE = Parameter.number(
                    "scale",
                    Unit.NONE,
                    Bounds.ANY,
                    "The stack's amplitude for a reflection coefficient of 1; negative for reversed polarity")
            .otherwise("from the well, else guessed");
    static final Parameter<Double> LENGTH = Parameter.number(
                    "wavelet-length",
                    Unit.MILLISECOND,
                    Bounds.inclusive(2, 1000),
                    "The length of an estimated wavelet; unless given, it grows to three periods for a well's")
            .byDefault(80)
            .advanced();
    static final Parameter<Double> MOST_SHIFT = Parameter.number(
                    "max-shift",
                    Unit.MILLISECOND,
                    Bounds.inclusive(0, 500),
                    "How far the tie may shift the well; unless given, it goes further for a far better tie")
            .byDefault(24)
            .advanced();

    private static final int FEWEST_SAMPLES = 8;
    private static final double USUAL_LENGTH = 80;

    static TieSettings read(Setup setup, boolean hasWell) {
        if (setup.domain() != Domain.TIME) {
            throw new InputException(
                    "a wavelet is a pulse in time, and these data are in depth. Use a stack in two-way time.");
        }
        if (setup.find(SCALE).filter(scale -> scale == 0).isPresent()) {
            throw new InputException("scale cannot be 0. Leave it out to have it estimated.");
        }
        SurveySetup.of(setup).needWindow(Margin.NEAREST, STACK);
        return new TieSettings(
                setup.find(WAVELET).orElseGet(() -> new WaveletChoice(Optional.empty(), hasWell)),
                setup.find(SCALE),
                setup.find(LENGTH).filter(given -> setup.isSet(LENGTH)),
                setup.get(MOST_SHIFT),
                setup.isSet(MOST_SHIFT));
    }

    /** The spectrum of the sampled traces, whole. */
    static StackSpectrum spectrum(List<Block> data) {
        return spectrum(data, block -> block.input(STACK));
    }

    /** Likewise, without the water and the sea floor's reflection. */
    static StackSpectrum spectrumOfSediment(List<Block> data) {
        StackSpectrum whole = spectrum(data);
        return spectrum(data, block -> whole.inSediment(block.input(STACK), block.input(BELOW_SEAFLOOR)));
    }

    private static StackSpectrum spectrum(List<Block> data, Function<Block, double[]> trace) {
        Sampling axis = data.stream()
                .findFirst()
                .flatMap(block -> Sampling.of(block.axis()))
                .filter(even -> even.count() >= FEWEST_SAMPLES)
                .orElseThrow(() -> new InputException("a stack needs " + FEWEST_SAMPLES
                        + " or more evenly spaced samples. Widen the range, or resample it."));
        double[] power = Traces.powerSpectrum(data.stream().map(trace).toList());
        if (!(Statistics.of(power).max() > 0)) {
            throw new InputException(Message.of(
                    "the stack is zero or missing in every trace that was sampled. Check the file, ",
                    Remedy.of(Remedy.Kind.TOP),
                    " and ",
                    Remedy.of(Remedy.Kind.BASE),
                    "."));
        }
        return new StackSpectrum(axis, power);
    }

    /** The given wavelet, or else the zero-phase one of the spectrum. */
    Wavelet start(StackSpectrum stack) {
        return choice.given()
                .map(maker -> maker.apply(stack.interval()))
                .orElseGet(() -> Wavelet.zeroPhase(stack.power(), half(stack, USUAL_LENGTH)));
    }

    private int half(StackSpectrum stack, double usual) {
        return (int) Math.max(
                2,
                Math.min(
                        length.orElse(usual) / 2 / stack.interval(),
                        stack.axis().count() / 4.0));
    }

    /** The live traces next to a block's own, which steady it where it is noisy. */
    static List<double[]> neighbours(Block block) {
        return SurveyBlock.of(block).window().nearest(STACK);
    }

    /** The sea floor's reflection in the sampled traces, if the sea floor is known and clear. */
    static Optional<Wavelet> seafloor(List<Block> data, StackSpectrum stack) {
        return SeafloorWavelet.of(
                data.stream()
                        .flatMap(block -> SurveyBlock.of(block).window().trace(0, 0).stream()
                                .map(own -> new SeafloorWavelet.Echo(
                                        own.input(STACK),
                                        StackTrace.seafloor(block.input(BELOW_SEAFLOOR), stack.interval()))))
                        .toList(),
                stack);
    }

    /**
     * Ties the trace at a well, with its neighbours. The spectrum is {@link #spectrumOfSediment}.
     *
     * @param seafloor gives its reflection, which is the wavelet where there is no good tie
     * @param guide whether the run rests on this well, so that what is doubtful in a poor tie matters
     * @param warn hears of what is doubtful
     */
    WellTie tie(
            SurveyWell surveyed,
            double[] impedance,
            StackSpectrum stack,
            Supplier<Optional<Wavelet>> seafloor,
            boolean guide,
            Consumer<Message> warn) {
        Block well = surveyed.block();
        if (!guide && Statistics.of(impedance).count() == 0) {
            throw new InputException("it has no impedance log beside the trace. It needs both Vp and density.");
        }
        double[] trace = stack.inSediment(
                TraceMix.orNeighbours(well.input(STACK), neighbours(well), impedance), well.input(BELOW_SEAFLOOR));
        if (!(Statistics.of(trace).deviation() > 0) && Statistics.of(impedance).count() > 0) {
            throw new InputException(Message.of(
                    "the traces at the well are dead, or lie outside the horizons. Give a live one near it with ",
                    Remedy.of(Remedy.Kind.WELL_AT),
                    "."));
        }
        TieSearch search = new TieSearch(trace, impedance, stack.power(), stack.interval(), mostShift, limitIsFirm);
        int half = half(stack, Math.max(USUAL_LENGTH, 3 * stack.period()));
        Wavelet start = start(stack);
        if (search.sharedSamples() < 2L * start.samples().length) {
            throw new InputException(Message.of(
                    "the well shares only " + search.sharedSamples()
                            + " samples with the trace there, too few for a tie. Check ",
                    Remedy.of(Remedy.Kind.DATUM),
                    " or ",
                    Remedy.of(Remedy.Kind.CHECKSHOT),
                    ", and any ",
                    Remedy.of(Remedy.Kind.TOP),
                    " and ",
                    Remedy.of(Remedy.Kind.BASE),
                    "."));
        }
        WellTie tie = !surveyed.inSurvey()
                ? search.untied(start)
                : choice.atWell() ? search.estimated(start, half) : search.given(start);
        if (guide || !tie.isPoor()) {
            search.doubts().forEach(doubt -> warn.accept(TieFindings.words(doubt)));
        }
        if (tie.isPoor()) {
            Optional<Wavelet> echo = choice.atWell() ? seafloor.get() : Optional.empty();
            if (guide) {
                warn.accept(TieFindings.withoutTie(surveyed, tie, echo.isPresent()));
            }
            return echo.map(clear -> search.bySeafloor(clear, tie.correlation()))
                    .orElse(tie);
        }
        if (scale.orElse(tie.scale()) * tie.scale() < 0) {
            warn.accept(
                    Message.of(
                            "The sign of scale contradicts the polarity of the tie, so every anomaly may be upside down. Leave scale out, or change its sign."));
        }
        return tie;
    }
}
