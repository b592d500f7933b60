package org.clathra.physics.seismic;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.clathra.physics.RockModel;
import org.clathra.physics.Statistics;
import org.clathra.physics.Traces;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Gaps;
import org.clathra.physics.tie.StackSpectrum;
import org.clathra.physics.tie.WellTie;

/**
 * What a tied well teaches the search for beds: the water-bearing background, hydrate's effect on impedance, and the errors to expect.
 *
 * @param atWell the inversion of the well's own trace, against its logs; empty for a well outside the survey
 * @param lowFactor what turns a saturation into the low case
 */
public record BedCalibration(
        TraceReading reading,
        WellColumn column,
        PseudoWells pseudo,
        Optional<WellCheck> atWell,
        SurveyErrors errors,
        double lowFactor) {

    /** The water-bearing velocity, against which a cube is read, is known no better than this share. */
    private static final double BACKGROUND_ERROR = 0.012;

    /** For the rock models where the user gives neither: marine mud, and its effective pressure in MPa for each m. */
    private static final double USUAL_CLAY = 0.4;

    private static final double USUAL_LOAD = 0.0085;
    private static final double LEAST_PRESSURE = 0.1;

    /** So many of the sampled traces are inverted to learn what the survey holds. */
    private static final int TRACES = 150;

    /** A background needs so many water-bearing samples. */
    private static final int FEWEST_WET = 16;

    /** A well's logs on the axis of the trace there, before the tie's shift. Vp is in m/s, and the effective pressure in MPa. */
    public record Well(
            StackTrace trace,
            double[] vp,
            double[] density,
            double[] rt,
            double[] saturation,
            double[] clay,
            double[] pressure,
            boolean inSurvey) {}

    /**
     * What the user chose.
     *
     * @param scale the stack's amplitude for a reflection coefficient of 1
     * @param rock a model to use as it stands
     * @param zoneFollowsWell whether the stability zone comes from the well's depths, and so moves with the tie
     */
    public record Choices(
            Optional<Double> scale, Optional<RockModel> rock, Optional<SlowCube> cube, boolean zoneFollowsWell) {}

    /** What a well may lack. */
    public enum Lack {
        BASE_OF_STABILITY,
        /** It has too little water-bearing section, or no reflections. */
        BACKGROUND,
        /** The cube of low frequencies has no values there. */
        CUBE
    }

    /** The well cannot calibrate the stack. */
    public static final class Unfit extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        private final Lack lack;

        Unfit(Lack lack) {
            super("the well lacks: " + lack);
            this.lack = lack;
        }

        public Lack lack() {
            return lack;
        }
    }

    /**
     * Calibrates.
     *
     * @param survey traces from all over the stack
     * @throws Unfit if the well will not do
     */
    public static BedCalibration of(
            Well well, WellTie tie, StackSpectrum stack, List<StackTrace> survey, Choices choices) {
        UnaryOperator<double[]> tied = log -> Traces.shifted(log, tie.shift());
        StackTrace trace = well.trace();
        TraceReading reading = new TraceReading(stack, choices.zoneFollowsWell() ? tie.shift() : 0);
        double[] stable = reading.stable(trace);
        WellBackground background = WellBackground.of(
                new WellBackground.Logs(
                        tied.apply(well.vp()),
                        tied.apply(well.density()),
                        tied.apply(well.rt()),
                        tied.apply(well.saturation()),
                        stable),
                stack.interval());
        check(background, stable, tie);
        double scale = choices.scale().orElse(tie.likelyScale());
        BedKernel kernel = new BedKernel(
                tie.wavelet().times(scale),
                background.bedding(),
                tie.residual(),
                choices.cube()
                        .map(cube -> new BedKernel.Slow(
                                SlowCube.RESOLUTION / stack.interval(), Math.hypot(cube.error(), BACKGROUND_ERROR))),
                stack.axis().count());
        BedInversion inversion = new BedInversion(kernel, response(well, background, choices.rock()), stack.interval());
        WellColumn column = WellColumn.of(
                trace,
                background,
                background.trendOf(Curves.map(tied.apply(well.vp()), Math::log)),
                choices.cube(),
                well.inSurvey());
        double[] pores = Curves.of(trace.size(), i -> trace.porosity()[i] * column.vp()[i] * stack.interval() / 2000);
        PseudoWells pseudo = new PseudoWells(
                inversion,
                background,
                tie.residual(),
                stack.inSediment(Curves.where(pores, i -> !Double.isNaN(stable[i])), trace.belowSeafloor()),
                stable,
                pores);
        int stride = (survey.size() + TRACES - 1) / TRACES;
        List<double[]> found = IntStream.range(0, survey.size())
                .filter(i -> i % stride == 0)
                .mapToObj(survey::get)
                .filter(one -> Statistics.of(one.amplitudes()).deviation() > 0)
                .map(one -> column.onAxisOfWell(one, reading.anomaly(one, inversion, column)))
                .toList();
        Optional<WellCheck> atWell = well.inSurvey()
                ? Optional.of(WellCheck.of(pseudo, tie, reading.anomalyAtWell(trace, inversion, column)))
                : Optional.empty();
        SurveyErrors expected = pseudo.errors(found, random -> tie.draw(random, scale));
        SurveyErrors errors = atWell.filter(WellCheck::disagrees)
                .map(check -> expected.widenedBy(check.ofStack() / check.ofLogs()))
                .orElse(expected);
        double volume = found.stream().mapToDouble(pseudo::volume).average().orElse(0);
        return new BedCalibration(reading, column, pseudo, atWell, errors, errors.lowFactor(volume));
    }

    private static void check(WellBackground background, double[] stable, WellTie tie) {
        if (Statistics.of(stable).count() == 0) {
            throw new Unfit(Lack.BASE_OF_STABILITY);
        }
        if (Statistics.of(background.bedding()).count() < FEWEST_WET
                || !Double.isFinite(tie.scale())
                || tie.scale() == 0) {
            throw new Unfit(Lack.BACKGROUND);
        }
    }

    private static HydrateResponse response(Well well, WellBackground background, Optional<RockModel> rock) {
        double[] clay = Curves.map(
                Gaps.held(well.clay()), value -> Double.isNaN(value) ? rock.isPresent() ? 0 : USUAL_CLAY : value);
        double[] given = Gaps.held(well.pressure());
        double[] depth = Gaps.held(well.trace().depth());
        HydrateResponse response = HydrateResponse.of(
                rock.map(List::of).orElse(HydrateResponse.USUAL_MODELS),
                Gaps.held(well.trace().porosity()),
                clay,
                Curves.of(
                        depth.length,
                        i -> Double.isNaN(given[i]) ? Math.max(LEAST_PRESSURE, USUAL_LOAD * depth[i]) : given[i]));
        return rock.isPresent() ? response : response.calibratedAt(background);
    }
}
