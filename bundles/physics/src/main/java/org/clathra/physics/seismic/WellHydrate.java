package org.clathra.physics.seismic;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.clathra.physics.Estimate;
import org.clathra.physics.SiteEstimates;
import org.clathra.physics.SiteLogs;
import org.clathra.physics.Statistics;
import org.clathra.physics.calibration.WellCalibration;
import org.clathra.physics.calibration.WellEstimates;
import org.clathra.physics.calibration.WellPriors;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Gaps;
import org.clathra.physics.signal.Stretch;

/**
 * A well's hydrate on the axis of the stack, as hydrate-auto reads it from the logs at their own sampling, or as the user gave it. Each curve is
 * NaN where nothing is known.
 *
 * @param rich the saturation in beds that a stack might show
 * @param lean the rest, with its P10, its P90 and the probability that there is any
 * @param richPores the share of the rock that the rich hydrate fills, and {@code leanPores} likewise
 * @param methane the probability that enough methane reaches the well
 */
public record WellHydrate(
        double[] rich,
        double[] lean,
        double[] leanLow,
        double[] leanHigh,
        double[] leanChance,
        double[] richPores,
        double[] leanPores,
        double methane) {
    /** A bed of a lower saturation is lost in ordinary bedding. */
    public static final double RICH = 0.2;

    /** A bed's flank reaches at most so many m, and ends at this saturation. */
    private static final double FLANK = 4;

    private static final double FAINT = 0.03;

    /** A given saturation log is good to so much where it reads little, plus this share of its reading. */
    private static final double GIVEN_ERROR = 0.01;

    private static final double GIVEN_SHARE = 0.25;
    private static final int FEWEST = 16;

    /**
     * The logs, at their own sampling.
     *
     * @param rows where each sample lies on the stack's axis, in its samples
     * @param logs with the user's saturation as the known one
     * @param stable the probability that hydrate is stable
     */
    public record Logged(double[] rows, SiteLogs logs, double[] stable) {}

    /** For a stack of so many samples. A given saturation comes before the resistivity. */
    public static WellHydrate of(Logged well, WellPriors priors, int size) {
        SiteLogs logs = well.logs();
        if (Statistics.of(logs.known()).count() >= FEWEST) {
            double most = Statistics.percentile(logs.known(), 99);
            return onAxis(
                    well,
                    i -> given(logs.known()[i], well.stable()[i]),
                    most > RICH ? 1 : priors.methane().chance(),
                    size);
        }
        if (IntStream.range(0, logs.size()).filter(logs::isUsable).count() < FEWEST) {
            return onAxis(well, i -> given(Double.NaN, 1), priors.methane().chance(), size);
        }
        WellCalibration calibration = new WellCalibration(logs, well.stable(), priors);

        WellEstimates estimates = calibration.estimate(logs, well.stable());
        return onAxis(
                well,
                i -> logs.isUsable(i)
                        ? withRangeOfLevel(estimates.at(i), estimates.leanLevel(i), well.stable()[i])
                        : given(Double.NaN, 1),
                calibration.methane().chance(),
                size);
    }

    /**
     * What is carried across a survey is the level, so the range is that of the level and not of one bed. A level that is less likely there than not
     * is the prior's rather than the logs', so it fades from the estimate and stays in the high case.
     */
    private static SiteEstimates.Sample withRangeOfLevel(
            SiteEstimates.Sample own, SiteEstimates.Sample level, double stable) {
        double shown = Math.min(1, 2 * Math.max(level.probability(), own.probability()));
        return new SiteEstimates.Sample(
                shown * own.mean(),
                level.deviation(),
                level.low() > 0 ? own.mean() * Math.min(1, level.low() / level.mean()) : 0,
                own.mean() + stable * Math.max(0, level.high() - level.mean()),
                own.probability());
    }

    private static SiteEstimates.Sample given(double saturation, double stable) {
        double value = BedInversion.isPossible(stable) ? Math.max(0, saturation) : 0 * saturation;
        double error = GIVEN_ERROR + GIVEN_SHARE * value;
        double margin = Estimate.DEVIATIONS_TO_90_PERCENT * error;
        return new SiteEstimates.Sample(
                value, error, Math.max(0, value - margin), value + margin, Math.min(1, value / margin));
    }

    private static WellHydrate onAxis(Logged well, IntFunction<SiteEstimates.Sample> read, double methane, int size) {
        List<SiteEstimates.Sample> samples =
                IntStream.range(0, well.rows().length).mapToObj(read).toList();
        boolean[] rich = richBeds(samples, well.logs().depth());
        double[] porosity = Gaps.held(well.logs().porosity());
        Function<IntToDoubleFunction, double[]> onAxis = curve -> means(well.rows(), curve, size);
        Function<ToDoubleFunction<SiteEstimates.Sample>, double[]> lean =
                part -> onAxis.apply(i -> rich[i] ? Double.NaN : part.applyAsDouble(samples.get(i)));
        return new WellHydrate(
                onAxis.apply(i -> (rich[i] ? 1 : 0) * samples.get(i).mean()),
                lean.apply(SiteEstimates.Sample::mean),
                lean.apply(SiteEstimates.Sample::low),
                lean.apply(SiteEstimates.Sample::high),
                lean.apply(SiteEstimates.Sample::probability),
                onAxis.apply(
                        i -> (rich[i] ? 1 : 0) * porosity[i] * samples.get(i).mean()),
                onAxis.apply(
                        i -> (rich[i] ? 0 : 1) * porosity[i] * samples.get(i).mean()),
                methane);
    }

    /** Each with its flanks, as far as they fall away from it. They belong to the bed, and must not be carried across the survey. */
    private static boolean[] richBeds(List<SiteEstimates.Sample> samples, double[] depth) {
        boolean[] rich = new boolean[samples.size()];
        for (Stretch bed : Stretch.where(rich.length, i -> samples.get(i).mean() >= RICH)) {
            Arrays.fill(rich, bed.from(), bed.to(), true);
            for (int step = -1; step <= 1; step += 2) {
                int edge = step < 0 ? bed.from() : bed.to() - 1;
                for (int i = edge + step;
                        i >= 0
                                && i < rich.length
                                && Math.abs(depth[i] - depth[edge]) <= FLANK
                                && samples.get(i).mean() > FAINT;
                        i += step) {
                    rich[i] = true;
                }
            }
        }
        return rich;
    }

    /** The mean over each sample of the stack. A log's sample stands for the time half way to its neighbours, but not for a gap. */
    private static double[] means(double[] rows, IntToDoubleFunction values, int size) {
        double[] sums = new double[size];
        double[] weights = new double[size];
        double longest = Math.max(1, Statistics.median(Curves.of(rows.length - 1, i -> rows[i + 1] - rows[i])));
        for (int i = 0; i < rows.length; i++) {
            double value = values.applyAsDouble(i);
            double from = rows[i] - Math.min(longest, (rows[i] - rows[Math.max(0, i - 1)]) / 2);
            double to = rows[i] + Math.min(longest, (rows[Math.min(rows.length - 1, i + 1)] - rows[i]) / 2);
            for (int k = (int) Math.max(0, Math.round(from)); k < size && k - 0.5 < to && !Double.isNaN(value); k++) {
                double overlap = Math.min(to, k + 0.5) - Math.max(from, k - 0.5);
                sums[k] += overlap * value;
                weights[k] += overlap;
            }
        }
        return Curves.of(size, k -> weights[k] > 0 ? sums[k] / weights[k] : Double.NaN);
    }

    /** Whether the well has a resistivity or a saturation log. */
    public boolean isMeasured() {
        return Statistics.of(rich).count() > 0;
    }
}
