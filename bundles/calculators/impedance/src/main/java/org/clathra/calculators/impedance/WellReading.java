package org.clathra.calculators.impedance;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.clathra.api.Block;
import org.clathra.api.Interval;
import org.clathra.api.Port;
import org.clathra.api.survey.SurveyWell;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.physics.Densities;
import org.clathra.physics.SiteLogs;
import org.clathra.physics.StabilityZone;
import org.clathra.physics.Statistics;
import org.clathra.physics.Traces;
import org.clathra.physics.logs.Washouts;
import org.clathra.physics.numerics.Vectors;
import org.clathra.physics.seismic.CalibrationWell;
import org.clathra.physics.seismic.TraceReading;
import org.clathra.physics.seismic.WellHydrate;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Gaps;

/** One well's logs as hydrate-seismic reads them: at their own sampling for the saturation, and on the stack's for the tie. */
final class WellReading {
    /** In ms: the smoothing of what washouts had added to the porosity's trend. */
    private static final double TREND = 25;

    /** In ms: the error of a base of stability that is given as a depth. */
    private static final double BASE_ERROR = 8;

    /** In ms: a gap in the logs that is left out of the tie. */
    private static final double LONG_GAP = 15;

    /** One stretch of a log stands in for the whole if its tie leaves less than this share of the misfit. */
    private static final double FAR_BETTER = 0.5;

    private final SurveyWell well;
    private final Block block;
    private final double[] positions;
    private final double[] measured;
    private final double[] mended;

    /** On the stack's axis. */
    private final double[] density;

    WellReading(SurveyWell well) {
        this.well = well;
        block = well.block();
        positions = well.log().positions();
        measured = fine(HydrateSeismic.WELL_RHOB);
        mended = Washouts.mended(fine(Ports.DEPTH), measured, fine(HydrateSeismic.WELL_CALIPER));
        double[] added =
                Traces.withoutAliasing(positions, Curves.of(mended.length, i -> mended[i] - measured[i]), block.axis());
        double[] logged = block.input(HydrateSeismic.WELL_RHOB);
        density = Curves.of(logged.length, i -> logged[i] + (Double.isNaN(added[i]) ? 0 : added[i]));
    }

    /** A port's values at the log's own samples. What does not come from the log is taken from the nearest sample of the trace. */
    private double[] fine(Port port) {
        return well.log().curve(port).orElseGet(() -> atLog(block.input(port), 0));
    }

    private double[] atLog(double[] onAxis, int shift) {
        return Curves.map(rows(shift), row -> onAxis[(int) Math.max(0, Math.min(onAxis.length - 1, Math.round(row)))]);
    }

    /** Where the log's samples lie on the trace, in its samples. */
    private double[] rows(int shift) {
        double[] axis = block.axis();
        return Curves.map(positions, position -> (position - axis[0]) / (axis[1] - axis[0]) + shift);
    }

    /**
     * The impedance to tie. The reflections of what a gap hides reach a period to either side, so that much more is left out. Across a gap the
     * time is a guess, so one stretch is taken alone if it ties far better than all together.
     *
     * @param period of the stack, in ms
     * @param misfit gives the share of the trace's energy that a log's tie leaves unexplained
     */
    double[] impedance(double period, ToDoubleFunction<double[]> misfit) {
        double[] axis = block.axis();
        List<Interval> gaps = gaps();
        double[] whole = Curves.where(
                Vectors.times(block.input(HydrateSeismic.WELL_VP), density),
                i -> gaps.stream().noneMatch(gap -> axis[i] > gap.top() - period && axis[i] < gap.base() + period));
        if (gaps.isEmpty()) {
            return whole;
        }
        double[] best = whole;
        double least = FAR_BETTER * misfit.applyAsDouble(whole);
        for (int k = 0; k <= gaps.size(); k++) {
            double top = k == 0 ? Double.NEGATIVE_INFINITY : gaps.get(k - 1).base();
            double base =
                    k == gaps.size() ? Double.POSITIVE_INFINITY : gaps.get(k).top();
            double[] stretch = Curves.where(whole, i -> axis[i] > top && axis[i] < base);
            double left = misfit.applyAsDouble(stretch);
            if (left < least) {
                least = left;
                best = stretch;
            }
        }
        return best;
    }

    /** In ms: where the velocity or the density lacks for so long that a bed could hide there. */
    List<Interval> gaps() {
        return longGaps(Vectors.times(fine(HydrateSeismic.WELL_VP), measured));
    }

    /** Likewise for the log that gives its saturation. */
    List<Interval> unread() {
        return longGaps(well.log().curve(HydrateSeismic.WELL_SH).orElseGet(() -> fine(HydrateSeismic.WELL_RT)));
    }

    private List<Interval> longGaps(double[] log) {
        return Gaps.inner(log).stream()
                .filter(gap -> positions[gap.to()] - positions[gap.from() - 1] > LONG_GAP)
                .map(gap -> new Interval(positions[gap.from() - 1], positions[gap.to()]))
                .toList();
    }

    /** The share of the density log that was raised by over a per cent. */
    double shareMended() {
        return (double) IntStream.range(0, mended.length)
                        .filter(i -> mended[i] > 1.01 * measured[i])
                        .count()
                / (double) Statistics.of(measured).count();
    }

    /**
     * Reads the well's hydrate, and splits its impedance.
     *
     * @throws CalibrationWell.Unfit if it will not do
     */
    CalibrationWell prepared(CalibrationWell.Placing at, TraceReading reading, SiteKnowledge site) {
        int shift = at.tie().shift();
        double interval = reading.stack().interval();
        double[] stable = well.inSurvey() || Double.isNaN(site.baseInWell())
                ? reading.stable(at.trace())
                : ownZone(site.baseInWell(), interval);
        double[] depth = fine(Ports.DEPTH);
        double[] porosity = well.log()
                .curve(Ports.PHI)
                .orElseGet(() -> Curves.map(mended, value -> Densities.MALLIK.porosity(value, 0)));
        SiteLogs logs = new SiteLogs(
                depth,
                porosity,
                fine(HydrateSeismic.WELL_GR),
                fine(HydrateSeismic.WELL_RT),
                inKm(HydrateSeismic.WELL_VP),
                inKm(HydrateSeismic.WELL_VS),
                fine(HydrateSeismic.WELL_SH));
        WellHydrate hydrate = WellHydrate.of(
                new WellHydrate.Logged(rows(shift), logs, atLog(Gaps.held(stable), shift)),
                site.priors(depth),
                block.size());
        return CalibrationWell.of(
                at,
                new CalibrationWell.Logs(block.input(HydrateSeismic.WELL_VP), density, porosityTrend(site, interval)),
                stable,
                hydrate,
                interval);
    }

    private double[] inKm(Port velocity) {
        return Curves.map(fine(velocity), value -> value / PortCurves.METRES_PER_KM);
    }

    /** A well outside the survey has a base of stability of its own, which need not lie as deep as that of the trace that it hangs at. */
    private double[] ownZone(double base, double interval) {
        double[] depth = Gaps.held(block.input(Ports.DEPTH));
        long above = Arrays.stream(depth).filter(value -> value < base).count();
        return Curves.of(
                depth.length,
                i -> above == depth.length
                        ? 1
                        : StabilityZone.chanceAbove(i * interval, (double) above * interval, BASE_ERROR));
    }

    /** The port's, less what washouts had added to it if it came from the density. */
    private double[] porosityTrend(SiteKnowledge site, double interval) {
        double[] trend = block.input(Ports.PHI);
        if (site.porosityIsGiven() || well.log().curve(Ports.PHI).isPresent()) {
            return trend;
        }
        double[] logged = block.input(HydrateSeismic.WELL_RHOB);
        double[] added = Traces.smooth(
                Curves.of(
                        trend.length,
                        i -> Densities.MALLIK.porosity(logged[i], 0) - Densities.MALLIK.porosity(density[i], 0)),
                TREND / interval);
        return Curves.of(trend.length, i -> trend[i] - added[i]);
    }
}
