package org.clathra.physics.seismic;

import java.io.Serializable;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.clathra.physics.Traces;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Gaps;

/**
 * Lean hydrate down the stability zone, at even steps from its top to its base. So it can be carried to a trace whose zone is thicker or thinner.
 *
 * @param low the P10, and {@code high} the P90
 * @param chance the probability that there is any
 */
record LeanColumn(double[] mean, double[] low, double[] high, double[] chance) implements Serializable {
    static final int STEPS = 40;

    /** As a share of the zone's thickness: the deviation of the mean that is taken of a log. Finer detail belongs to single beds. */
    private static final double SMOOTHING = 0.04;

    /** Where no log tells, lean hydrate is taken to set in at the first share of the way down the zone, and to be whole from the second. */
    private static final double ONSET = 0.35;

    private static final double WHOLE = 0.7;

    /** The P90 of its saturation there, in mud that has methane. Drilling has found 2 to 12 %. */
    private static final double HIGH_BY_PRIOR = 0.1;

    /** Thick, gradual hydrate is often local, so its P10 is this share of the estimate. Its P90 is the second, or more if it may fill fractures. */
    private static final double UNSEEN_LOW = 0.5;

    private static final double UNSEEN_HIGH = 1.3;

    /** Resistivity overstates hydrate in steep fractures about so many times (Lee and Collett 2009). */
    private static final double VEINS = 3;

    /** Hydrate in the pores gives at least about the first share of the rock models' mean rise in impedance. In steep fractures it gives under the second. */
    private static final double SOFTEST_IN_PORES = 0.7;

    private static final double IN_VEINS = 0.4;

    /** The share of a layer's logged hydrate that is believed, from its rise in impedance over that of the rock models. */
    static double trustedShare(double stiffness) {
        double inVeins = (SOFTEST_IN_PORES - stiffness) / (SOFTEST_IN_PORES - IN_VEINS);
        return inVeins > 0 ? Math.pow(VEINS, -Math.min(1, inVeins)) : 1;
    }

    /** The usual shape, from 0 to 1, at a share of the way down the zone. */
    static double usual(double share) {
        return Math.max(0, Math.min(1, (share - ONSET) / (WHOLE - ONSET)));
    }

    /** For a well that says nothing. No gas is claimed, but the high case allows for it. */
    static LeanColumn unknown(double methane) {
        double[] none = new double[STEPS + 1];
        return new LeanColumn(
                none, none, Curves.of(STEPS + 1, k -> methane * HIGH_BY_PRIOR * usual((double) k / STEPS)), none);
    }

    /**
     * From a well.
     *
     * @param unseen the saturation of thick, gradual hydrate that the stack does not show, which is carried likewise
     * @param likely the {@link #trustedShare} of that hydrate
     */
    static LeanColumn of(WellHydrate well, double[] unseen, double likely, double[] stable, Zone zone) {
        Function<IntToDoubleFunction, double[]> down = log -> downZone(
                Curves.of(stable.length, i -> stable[i] >= 0.5 ? log.applyAsDouble(i) / stable[i] : Double.NaN), zone);
        BiFunction<double[], Double, double[]> withUnseen = (lean, share) ->
                down.apply(i -> unseen[i] > 0 ? share * unseen[i] + (Double.isNaN(lean[i]) ? 0 : lean[i]) : lean[i]);

        double[] mean = withUnseen.apply(well.lean(), likely);
        if (Double.isNaN(mean[0])) {
            return unknown(well.methane());
        }
        // Smoothing carries hydrate past a base that the log shows sharply, so the column is scaled to hold what the
        // log does.
        double logged = Double.MIN_NORMAL;
        double carried = Double.MIN_NORMAL;
        for (int i = 0; i < stable.length; i++) {
            double own = likely * unseen[i] + well.lean()[i];
            if (BedInversion.isPossible(stable[i]) && (unseen[i] > 0 || own >= 0)) {
                logged += Double.isNaN(own) ? likely * unseen[i] : own;
                carried += stable[i] * at(mean, zone.share(i));
            }
        }
        double scale = Math.min(1, logged / carried);
        UnaryOperator<double[]> scaled = curve -> Curves.map(curve, value -> scale * value);
        return new LeanColumn(
                scaled.apply(mean),
                scaled.apply(withUnseen.apply(well.leanLow(), UNSEEN_LOW * likely)),
                scaled.apply(withUnseen.apply(well.leanHigh(), UNSEEN_HIGH * Math.pow(likely, 0.75))),
                Curves.map(down.apply(i -> unseen[i] > 0 ? 1 : well.leanChance()[i]), value -> Math.min(1, value)));
    }

    /** Below the log its last value holds. Above it, it fades to nothing at the sea floor, where sulphate consumes the methane. */
    private static double[] downZone(double[] log, Zone zone) {
        double[] smooth = Gaps.held(Traces.smooth(log, SMOOTHING * zone.thickness()));
        double first = zone.share(IntStream.range(0, log.length)
                .filter(i -> !Double.isNaN(log[i]))
                .findFirst()
                .orElse(0));
        return Curves.of(STEPS + 1, k -> {
            double share = (double) k / STEPS;
            int sample = (int) Math.max(0, Math.min(log.length - 1, Math.round(zone.top() + share * zone.thickness())));
            return smooth[sample] * (share < first ? share / first : 1);
        });
    }

    static LeanColumn blend(List<LeanColumn> columns, double[] weights) {
        Function<Function<LeanColumn, double[]>, double[]> mean =
                part -> WellColumn.blend(columns.stream().map(part).toList(), weights);
        return columns.size() == 1
                ? columns.get(0)
                : new LeanColumn(
                        mean.apply(LeanColumn::mean),
                        mean.apply(LeanColumn::low),
                        mean.apply(LeanColumn::high),
                        mean.apply(LeanColumn::chance));
    }

    /** One of its curves at a share of the way down the zone. It carries on past the base, which is itself in doubt. */
    static double at(double[] curve, double share) {
        double step = Math.max(0, Math.min(1, share)) * STEPS;
        int above = Math.min(STEPS - 1, (int) step);
        return curve[above] + (step - above) * (curve[above + 1] - curve[above]);
    }

    /** The saturation at the base with which the usual shape would hold as much as one of its curves. */
    static double level(double[] curve) {
        double sum = 0;
        double ofUsual = 0;
        for (int k = 0; k <= STEPS; k++) {
            sum += curve[k];
            ofUsual += usual((double) k / STEPS);
        }
        return sum / ofUsual;
    }
}
