package org.clathra.physics.calibration;

import static org.clathra.physics.SiteFrame.RT;
import static org.clathra.physics.SiteFrame.VP;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.clathra.physics.Statistics;
import org.clathra.physics.calibration.MethaneSupply.Sign;
import org.clathra.physics.numerics.Student;
import org.clathra.physics.numerics.Vectors;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Sampling;

/** Looks in a well's logs for signs that methane reaches it. */
record MethaneSigns(SiteSamples samples, SiteModel model) {
    /** In m: the logs are compared over so much above and below the base of stability, of which at least a quarter must be logged. */
    private static final double WINDOW = 40;

    /** The share of supplied holes whose logs step at the base. */
    private static final double STEPPING = 0.6;

    /** By log, the mean fall of its logarithm there: that of lean hydrate in resistivity, and of that and free gas in Vp. */
    private static final double[] USUAL_STEP = {0.12, 0.06};

    /** By log: a step smaller than this is within what formations do anywhere. */
    private static final double[] LEAST_SCATTER = {0.04, 0.012};

    /** In km/s. Only gas makes sediment much slower than water. */
    private static final double SLOWER_THAN_WATER = 1.42;

    /** So many m of that make a supply so much more likely. A bad sonic log can do the same. */
    private static final double GASSY = 3;

    private static final double ODDS_OF_SLOW = 10;

    /** In m: a bed must be this thick, or thin beds must add up to this, to count in full. */
    private static final double PROVING = 0.6;

    private static final double CLEAR_SATURATION = 0.05;

    /** What was known before, and what the logs add. */
    MethaneSupply addTo(MethaneSupply known) {
        SiteLikelihood likelihood = new SiteLikelihood(samples, model, 0);
        double[] cells =
                Curves.of(samples.size, i -> samples.present[i] == 0 ? 0 : samples.loggedLength() / samples.size);
        MethaneSupply supply = known;
        if (Arrays.stream(samples.logs.known()).anyMatch(saturation -> saturation > CLEAR_SATURATION)) {
            supply = supply.withProof(Sign.KNOWN_HYDRATE, 0.99);
        }
        OptionalDouble step = oddsOfStep(RT);
        if (step.isPresent()) {
            supply = supply.with(Sign.RESISTIVITY_STEP, step.getAsDouble());
        }
        OptionalDouble drop = oddsOfStep(VP);
        double slow = IntStream.range(0, samples.size)
                .filter(i -> samples.logs.vp()[i] < SLOWER_THAN_WATER && samples.trust[i] > 0.5 && likelihood.isSlow(i))
                .mapToDouble(i -> cells[i])
                .sum();
        if (drop.isPresent() || slow > GASSY) {
            supply = supply.with(Sign.FREE_GAS, Math.max(drop.orElse(0), slow > GASSY ? ODDS_OF_SLOW : 0));
        }
        // The beds are judged under the supply that the other signs give, or they would vouch for themselves.
        double[] rich = new SiteStates(samples, model.supplied(supply.chance()), likelihood).rich;
        return supply.withProof(Sign.RICH_BED, surest(rich, cells));
    }

    /** The mean probability of the likeliest samples, wherever they lie. */
    private static double surest(double[] rich, double[] cells) {
        double[] sorted = Arrays.stream(rich).sorted().toArray();
        int count = (int) Math.max(
                1,
                Math.min(
                        sorted.length, Math.round(PROVING / Statistics.of(cells).max())));
        return Math.min(
                1 - 1e-6,
                Arrays.stream(sorted, sorted.length - count, sorted.length)
                        .average()
                        .orElse(0));
    }

    /**
     * How much likelier the step of a log at the base of stability is with methane than without. Without, it is like the steps at the hole's
     * other depths. It is averaged over the depths at which the base may lie, and is absent where the log does not cross them.
     */
    private OptionalDouble oddsOfStep(int log) {
        Sampling knots = model.baselines().get(log).knots();
        double[] coefficients = model.baselines().get(log).coefficients();
        double[] level = Curves.of(
                samples.size,
                i -> samples.has(i, log) && samples.trust[i] > 0.5
                        ? samples.departures[i][log] - Vectors.dot(coefficients, samples.covariates[i])
                        : Double.NaN);
        double[] steps = Curves.of(
                knots.count(), k -> median(level, knots.position(k) - WINDOW) - median(level, knots.position(k)));
        double usual = Statistics.median(steps);
        double scatter = Math.max(
                LEAST_SCATTER[log],
                Statistics.median(Curves.map(steps, step -> Math.abs(step - usual))) / Student.QUARTILE);
        double odds = 1;
        double crossed = 0;
        for (int i = 1; i < samples.size; i++) {
            double chanceOfBase = samples.stable[i - 1] - samples.stable[i];
            double step = knots.at(steps, (samples.depth(i - 1) + samples.depth(i)) / 2) - usual;
            if (chanceOfBase > 0 && samples.depth(i) > samples.depth(i - 1) && !Double.isNaN(step)) {
                odds += chanceOfBase * STEPPING * (ratio(step, scatter, USUAL_STEP[log]) - 1);
                crossed += chanceOfBase;
            }
        }
        // Many traces each cross the base, and count as one hole.
        return crossed > 0 ? OptionalDouble.of(1 + (odds - 1) / Math.max(1, crossed)) : OptionalDouble.empty();
    }

    /** The true step is exponentially distributed, and is summed over its twentieths. */
    private static double ratio(double step, double scatter, double mean) {
        return IntStream.range(0, 20)
                        .mapToDouble(k -> Student.density(step + mean * Math.log((k + 0.5) / 20), scatter))
                        .average()
                        .orElse(0)
                / Student.density(step, scatter);
    }

    /** Over the window that begins at this depth; NaN where little of it is logged. */
    private double median(double[] level, double top) {
        double[] within = IntStream.range(0, samples.size)
                .filter(i -> samples.depth(i) >= top && samples.depth(i) < top + WINDOW && !Double.isNaN(level[i]))
                .mapToDouble(i -> level[i])
                .toArray();
        return within.length * samples.loggedLength() / samples.size < WINDOW / 4
                ? Double.NaN
                : Statistics.median(within);
    }
}
