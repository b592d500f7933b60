package org.clathra.physics.seismic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clathra.physics.RockModel;
import org.clathra.physics.Statistics;
import org.clathra.physics.Wavelet;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Gaps;

/**
 * What the wells teach of a survey, and how well they can be predicted.
 *
 * @param wavelet in the stack's amplitude
 * @param atWells each well in the survey, by the model of them all
 * @param leftOut each of those, by the model of the others; empty if there is only one well
 * @param followed how the hard beds behave along the strata; empty if they could not be followed
 * @param unscaled in m3/m2 of hydrate: the rich beds that the stack shows at the first well, before it is scaled to the logs
 */
public record SurveyCalibration(
        SurveyModel model,
        Wavelet wavelet,
        WellScaling scaling,
        List<WellCheck> atWells,
        List<WellCheck> leftOut,
        double unscaled,
        List<CarriedLayer> carriedLayers,
        Optional<BedContinuity.Shares> followed,
        Limits limits) {
    /** So many traces show how much the stack scatters. */
    private static final int TRACES = 40;

    /** For the rock models where the user gives neither: marine mud, and its effective pressure in MPa for each m. */
    private static final double USUAL_CLAY = 0.4;

    private static final double USUAL_LOAD = 0.0085;
    private static final double LEAST_PRESSURE = 0.1;

    /**
     * What the user chose.
     *
     * @param scale the stack's amplitude for a reflection coefficient of 1
     * @param rock a model to use as it stands
     * @param clay by sample of the first well, as is the effective pressure in MPa; either may be missing
     */
    public record Choices(
            Optional<Double> scale,
            Optional<RockModel> rock,
            Optional<SlowCube> cube,
            boolean porosityIsGiven,
            double[] clay,
            double[] pressure) {}

    /**
     * What the stack can show.
     *
     * @param leastSaturation at which a resolved bed is as likely to be called hydrate as not
     * @param unseen in m3/m2 of hydrate: what the high case allows for beds under that limit
     * @param strength hydrate's effect on impedance, over that of the rock models
     * @param calibrationError relative, of the saturation that follows from an impedance
     * @param methane the probability that enough reaches the survey
     */
    public record Limits(
            double leastSaturation, double unseen, double strength, double calibrationError, double methane) {}

    /**
     * Thick, rich hydrate in a well that the stack does not show there, and that is therefore carried with the lean part.
     *
     * @param hydrate in m3/m2
     * @param trusted the share of it that is carried, which is under 1 where it is so soft that it seems to fill fractures
     */
    public record CarriedLayer(String well, double hydrate, double trusted) {}

    /** Reads the trace at a row and a column of the survey, if it has a live one there. */
    @FunctionalInterface
    public interface Traces {
        Optional<StackTrace> read(int row, int column);
    }

    /** The traces on which beds are followed. */
    public record Followed(TraceLattice lattice, Traces traces) {}

    /** What every fit of one survey shares. The depths, the clay and the pressure are by sample of the first well. */
    record Survey(
            TraceReading reading,
            List<BedInversion.Muted> sampled,
            Choices choices,
            double[] depths,
            double[] clay,
            double[] pressure) {}

    /**
     * Calibrates.
     *
     * @param traces from all over the stack
     */
    public static SurveyCalibration of(
            List<CalibrationWell> wells,
            TraceReading reading,
            List<StackTrace> traces,
            Optional<Followed> followed,
            Choices choices) {
        Survey survey = survey(wells, reading, traces, choices);
        SurveyFit fit = new SurveyFit(wells, survey, followed);
        List<CalibrationWell> inSurvey =
                wells.stream().filter(CalibrationWell::inSurvey).toList();
        List<WellCheck> leftOut = inSurvey.stream()
                .filter(well -> wells.size() > 1)
                .map(well -> {
                    // Beds are not followed again for each well, and those of the whole fit owe something to the well
                    // that is left out.
                    SurveyFit others = new SurveyFit(
                            wells.stream().filter(other -> !other.equals(well)).toList(), survey, Optional.empty());
                    return check(well, others.model(others.scaling), survey.reading());
                })
                .toList();
        WellScaling scaling = fit.scaling.checkedBy(leftOut, fit.noise);
        SurveyModel model = fit.model(scaling);
        return new SurveyCalibration(
                model,
                fit.wavelet,
                scaling,
                inSurvey.stream()
                        .map(well -> check(well, model, survey.reading()))
                        .toList(),
                leftOut,
                fit.pairs.get(0).found(),
                fit.carriedLayers,
                fit.continuity.shares(),
                model.limits(fit.baseRow()));
    }

    private static WellCheck check(CalibrationWell well, SurveyModel model, TraceReading reading) {
        return WellCheck.of(well, model.estimate(well.trace(), reading.atWell(well.trace())));
    }

    private static Survey survey(
            List<CalibrationWell> wells, TraceReading uneven, List<StackTrace> traces, Choices choices) {
        double[] depths = Gaps.held(wells.get(0).trace().depth());
        Arrays.parallelPrefix(depths, Math::max);
        double[] pressure = Gaps.held(choices.pressure());
        List<StackTrace> live = traces.stream()
                .filter(trace -> Statistics.of(trace.amplitudes()).deviation() > 0)
                .toList();
        int stride = (live.size() + TRACES - 1) / TRACES;
        List<StackTrace> sampled = IntStream.range(0, live.size())
                .filter(k -> k % stride == 0)
                .mapToObj(live::get)
                .toList();
        List<StackTrace> tied = wells.stream()
                .filter(well -> !well.tie().isPoor())
                .map(CalibrationWell::trace)
                .toList();
        TraceReading reading = uneven.evenedTo(tied.isEmpty() ? sampled : tied);
        return new Survey(
                reading,
                sampled.stream().map(reading::mixed).toList(),
                choices,
                depths,
                Curves.map(
                        Gaps.held(choices.clay()),
                        clay -> Double.isNaN(clay) ? choices.rock().isPresent() ? 0 : USUAL_CLAY : clay),
                Curves.of(
                        depths.length,
                        i -> Double.isNaN(pressure[i])
                                ? Math.max(LEAST_PRESSURE, USUAL_LOAD * depths[i])
                                : pressure[i]));
    }
}
