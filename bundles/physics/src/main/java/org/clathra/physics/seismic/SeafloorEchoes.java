package org.clathra.physics.seismic;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.clathra.physics.Statistics;
import org.clathra.physics.Traces;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.tie.StackSpectrum;

/**
 * The sea floor's reflection shows where the polarity or the gain of a survey differs from that at the well, as after a merge.
 *
 * @param reversed the share of traces whose sea floor has the other polarity
 * @param uneven the share whose sea floor differs in amplitude by over a third
 */
public record SeafloorEchoes(double reversed, double uneven) {
    /** A change of gain by this factor changes the gas as much. */
    private static final double GAIN = 1.35;

    public static SeafloorEchoes of(StackTrace well, List<StackTrace> data, StackSpectrum stack) {
        int half = (int) Math.ceil(stack.period() / stack.interval());
        double[] usual = echo(well, half, stack.interval());
        double[] gains = data.stream()
                .map(trace -> echo(trace, half, stack.interval()))
                .filter(echo -> echo.length > 0 && usual.length > 0)
                .mapToDouble(echo -> gain(echo, usual, half / 2))
                .toArray();
        return new SeafloorEchoes(
                share(gains, gain -> gain < 0),
                share(gains, gain -> Math.abs(Math.log(Math.abs(gain))) > Math.log(GAIN)));
    }

    /** From a neighbour, as only those reach above the run's top. Empty if there is none. */
    private static double[] echo(StackTrace trace, int half, double interval) {
        double[] below = trace.belowSeafloor();
        double floor = Statistics.median(Curves.of(below.length, i -> i - below[i] / interval));
        return trace.neighbours().get().stream()
                .filter(beside -> floor >= half && floor < beside.length - half - 1)
                .map(beside -> Arrays.copyOfRange(beside, (int) floor - half, (int) floor + half + 1))
                .filter(echo -> Statistics.rootMeanSquare(echo) > 0)
                .findFirst()
                .orElse(new double[0]);
    }

    /** The ratio of the two sizes, with the sign of their best match. */
    private static double gain(double[] echo, double[] usual, int mostLag) {
        double match = IntStream.rangeClosed(-mostLag, mostLag)
                .mapToDouble(lag -> Traces.correlation(Traces.shifted(echo, lag), usual))
                .reduce(0, (one, other) -> Math.abs(other) > Math.abs(one) ? other : one);
        return Math.signum(match) * Statistics.rootMeanSquare(echo) / Statistics.rootMeanSquare(usual);
    }

    private static double share(double[] gains, DoublePredicate test) {
        return (double) Arrays.stream(gains).filter(test).count() / gains.length;
    }
}
