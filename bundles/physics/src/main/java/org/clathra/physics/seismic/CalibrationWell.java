package org.clathra.physics.seismic;

import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.clathra.physics.Statistics;
import org.clathra.physics.Traces;
import org.clathra.physics.Wavelet;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Gaps;
import org.clathra.physics.tie.WellTie;

/**
 * A well made ready to calibrate a survey. Its curves are on the axis of its trace, and have been moved by its tie.
 *
 * @param trace with the first well's depths, so that it can be read as any other
 * @param drop the samples by which its beds lie lower than at the first well
 * @param stable the probability that hydrate is stable in the well
 * @param metres the thickness of each sample
 * @param logVp the water-bearing trend of ln(Vp)
 */
public record CalibrationWell(
        String name,
        StackTrace trace,
        boolean inSurvey,
        WellTie tie,
        int drop,
        double[] stable,
        WellHydrate hydrate,
        WellBackground background,
        double[] logVp,
        double[] porosity,
        double[] metres) {
    /** A background needs so many water-bearing samples. */
    private static final int FEWEST_WET = 16;

    /**
     * What the well itself has, on the axis of its trace and before the tie's shift.
     *
     * @param vp in m/s
     * @param porosity a smooth trend
     */
    public record Logs(double[] vp, double[] density, double[] porosity) {}

    /** What a well may lack. */
    public enum Lack {
        BASE_OF_STABILITY,
        /** It has too little water-bearing section, or no reflections. */
        BACKGROUND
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
     * Where a well lies.
     *
     * @param first the trace at the first well
     */
    public record Placing(String name, StackTrace trace, boolean inSurvey, WellTie tie, StackTrace first) {}

    /**
     * Prepares a well. Its stability and its hydrate have been moved by the tie already.
     *
     * @param interval in ms
     * @throws Unfit if it will not do
     */
    public static CalibrationWell of(Placing at, Logs logs, double[] stable, WellHydrate hydrate, double interval) {
        WellTie tie = at.tie();
        UnaryOperator<double[]> tied = log -> Traces.shifted(log, tie.shift());
        if (Statistics.of(stable).count() == 0) {
            throw new Unfit(Lack.BASE_OF_STABILITY);
        }
        WellBackground background = WellBackground.of(
                new WellBackground.Logs(tied.apply(logs.vp()), tied.apply(logs.density()), hydrate.rich(), stable),
                interval);
        double[] porosity = Gaps.held(tied.apply(logs.porosity()));
        if (Statistics.of(background.bedding()).count() < FEWEST_WET || !(Math.abs(tie.scale() * porosity[0]) > 0)) {
            throw new Unfit(Lack.BACKGROUND);
        }
        int drop = drop(at.trace(), at.first(), interval);
        return new CalibrationWell(
                at.name(),
                at.trace().withDepth(Traces.shifted(at.first().depth(), drop)),
                at.inSurvey(),
                tie,
                drop,
                stable,
                hydrate,
                background,
                background.trendOf(Curves.map(tied.apply(logs.vp()), Math::log)),
                porosity,
                Curves.map(tied.apply(logs.vp()), vp -> vp * interval / 2000));
    }

    /** By the sea floor, as wells may count their depths from different levels; without one, by those depths. */
    private static int drop(StackTrace trace, StackTrace first, double interval) {
        double bySeafloor = StackTrace.seafloor(trace.belowSeafloor(), interval)
                - StackTrace.seafloor(first.belowSeafloor(), interval);
        if (!Double.isNaN(bySeafloor)) {
            return (int) Math.round(bySeafloor);
        }
        double middle = Statistics.median(first.depth());
        ToIntFunction<StackTrace> sample = one -> IntStream.range(0, one.size())
                .filter(i -> one.depth()[i] >= middle)
                .findFirst()
                .orElse(one.size());
        return sample.applyAsInt(trace) - sample.applyAsInt(first);
    }

    /** One of its curves on the samples of the first well. */
    double[] onColumn(double[] curve) {
        return Traces.shifted(curve, -drop);
    }

    /** The first well's sample that answers to one of its own. */
    int row(int sample) {
        return Math.max(0, Math.min(stable.length - 1, sample - drop));
    }

    /** Whether it has both an impedance and a trace at a sample. */
    public boolean isLogged(int sample) {
        return !Double.isNaN(tie.synthetic()[sample]);
    }

    /** The logged ln(impedance) over its trend. */
    public double[] overTrend() {
        return Curves.of(
                stable.length,
                i -> background.anomaly()[i] == 0
                        ? background.bedding()[i]
                        : background.anomaly()[i]);
    }

    /** In m3/m2: the hydrate that fills so much of the rock, summed where the well is logged. */
    double volume(double[] filled) {
        return IntStream.range(0, filled.length)
                .filter(this::isLogged)
                .mapToDouble(i -> filled[i] * metres[i])
                .filter(amount -> amount > 0)
                .sum();
    }

    StackTrace.Place place() {
        return inSurvey ? trace.place() : StackTrace.Place.NOWHERE;
    }

    Optional<Zone> zone() {
        return Zone.of(stable, trace.belowSeafloor(), background.interval());
    }

    /** The trace to invert: its own, or for a well outside the survey what its logs would give under a wavelet. */
    BedInversion.Muted toInvert(TraceReading reading, Wavelet wavelet) {
        if (inSurvey) {
            return reading.atWell(trace);
        }
        double[] synthetic = wavelet.convolve(Traces.reflectivity(overTrend()));
        return new BedInversion.Muted(Curves.where(synthetic, this::isLogged), stable, zone());
    }
}
