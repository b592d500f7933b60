package org.clathra.physics.calibration;

import static org.clathra.physics.SiteFrame.RT;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.clathra.physics.Line;
import org.clathra.physics.SiteCalibration.Doubt;
import org.clathra.physics.SiteCalibration.Fitted;
import org.clathra.physics.SiteFrame;
import org.clathra.physics.SiteLogs;
import org.clathra.physics.basis.Physical;
import org.clathra.physics.signal.Sampling;

/** Fits a well's water-bearing baselines and hydrate's effect on its logs. {@link org.clathra.physics.SiteCalibration} is its front. */
public final class WellCalibration implements Serializable {
    private static final long serialVersionUID = 1;

    /** The fit needs the shape of the data, not every sample. */
    private static final int SAMPLES_IN_A_FIT = 1000;

    /** How well a known Rw fixes the resistivity baseline, in its logarithm; a and m are still open. */
    private static final double KNOWN_RW_ERROR = 0.1;

    /** As a saturation: how much further beds may stray where no velocity, or hardly any water, checks the resistivity. */
    private static final double UNCHECKED = 0.08;

    /** Thin beds are signs of methane too, so the search for those reads more of the log. */
    private static final int SAMPLES_FOR_SIGNS = 10_000;

    /** Water-bearing marine sediment reads this much above sea water at a = 1 and m = 2, in ln Rt, give or take the error. */
    private static final double MARINE_EXCESS = 0.2;

    private static final double MARINE_ERROR = 0.25;

    /** In errors of the level that Rw gives: a baseline so far above it may run through hydrate. */
    private static final double FAR_ABOVE_WATER = 2.5;

    private final ToolResolution tools;
    private final MethaneSupply methaneBeforeLogs;
    private final MethaneSupply methane;
    private final SiteFrame frame;
    private final PorosityTrend trend;
    private final List<Baseline.Prior> priors = new ArrayList<>(SiteFit.PRIORS);
    private final SiteModel model;
    private final LeanHydrate lean;
    private final Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);

    /**
     * Fits a well.
     *
     * @param stable at each sample, the probability that hydrate is stable; NaN where that is not known
     */
    public WellCalibration(SiteLogs all, double[] stable, WellPriors known) {
        int[] rows = thinnedRows(all, SAMPLES_IN_A_FIT);
        SiteLogs logs = SiteSamples.rowsOf(all, rows);
        Physical.positive("Archie's n", known.n());
        if (logs.size() == 0) {
            throw new IllegalArgumentException(
                    "no sample has a porosity and a resistivity, with any velocities in km/s");
        }
        tools = known.tools();
        frame = Textbook.frameOf(logs, known.n());
        Sampling knots = Baseline.knotsOver(logs.depth());
        trend = PorosityTrend.of(logs, knots);
        known.logRw().ifPresent(line -> priors.set(RT, byWater(line, known.salinityAssumed())));
        SiteSamples samples = new SiteSamples(all, stable, rows, frame, trend, tools);
        SiteFit.Result fits = new SiteFit(samples, priors).fit(knots);
        boolean anchored = known.logRw().isPresent()
                || IntStream.range(0, samples.size).anyMatch(i -> logs.known()[i] >= 0 || samples.stable[i] == 0);
        // From the logs alone, a thick stretch that is raised evenly is a firmer formation, unless no loose sediment is
        // so fast.
        SiteModel fitted = fits.thick()
                .filter(thick -> anchored || SiteDoubts.isFast(samples, fits.usual()))
                .filter(thick -> SiteDoubts.isRich(samples, thick))
                .orElse(fits.usual());
        fits.thick().ifPresent(thick -> doubts.add(Doubt.TWO_SOLUTIONS));
        methaneBeforeLogs = known.methane();
        methane = new MethaneSigns(
                        new SiteSamples(all, stable, thinnedRows(all, SAMPLES_FOR_SIGNS), frame, trend, tools), fitted)
                .addTo(known.methane());
        model = fitted.supplied(methane.chance());
        lean = LeanHydrate.of(samples, model, priors.get(RT), saturationExponent(), methane.chance());
        doubts.addAll(new SiteDoubts(samples, model, lean).find(anchored));
        if (known.salinityAssumed()
                && known.logRw().isPresent()
                && baseline(RT).value() - priors.get(RT).level()
                        > FAR_ABOVE_WATER * priors.get(RT).levelError()) {
            doubts.add(Doubt.TWO_SOLUTIONS);
        }
    }

    /** The prior of the resistivity baseline, where temperature and salinity give Rw. */
    private Baseline.Prior byWater(Line logRw, boolean salinityAssumed) {
        Baseline.Prior usual = priors.get(RT);
        double[] coefficients = usual.coefficients().clone();
        coefficients[SiteSamples.DEPTH] = 100 * logRw.slope();
        return new Baseline.Prior(
                logRw.at(frame.depth()) + (salinityAssumed ? MARINE_EXCESS : 0),
                salinityAssumed ? MARINE_ERROR : KNOWN_RW_ERROR,
                usual.wander(),
                coefficients,
                usual.errors());
    }

    /** With all that the logs show. */
    public MethaneSupply methane() {
        return methane;
    }

    /** The usable samples, evenly thinned to about this many, and with every one whose saturation is known above zero. */
    private static int[] thinnedRows(SiteLogs logs, int most) {
        int[] usable = IntStream.range(0, logs.size()).filter(logs::isUsable).toArray();
        int stride = Math.max(1, (usable.length + most - 1) / most);
        return IntStream.range(0, usable.length)
                .filter(k -> k % stride == 0 || logs.known()[usable[k]] > 0)
                .map(k -> usable[k])
                .toArray();
    }

    public Set<Doubt> doubts() {
        return Collections.unmodifiableSet(doubts);
    }

    /** The probability of stability is given at each sample, or is NaN. */
    public WellEstimates estimate(SiteLogs logs, double[] stable) {
        boolean unchecked = doubts.contains(Doubt.NO_VELOCITY) || doubts.contains(Doubt.LITTLE_WATER);
        return new WellEstimates(
                new SiteSamples(logs, stable, IntStream.range(0, logs.size()).toArray(), frame, trend, tools),
                frame,
                model,
                lean,
                unchecked ? UNCHECKED : 0);
    }

    /** Archie's n, as fitted. */
    public double saturationExponent() {
        return frame.n() * model.effect().strength(RT);
    }

    /** The depth in m at which {@link #baseline} is stated. */
    public double middleDepth() {
        return frame.depth();
    }

    /** A log's water-bearing level over the textbook's, as a logarithm. For resistivity that is ln(a Rw) with m = 2. */
    public Fitted baseline(int log) {
        Baseline line = model.baselines().get(log);
        return new Fitted(
                line.knots().at(line.levels(), frame.depth()),
                Math.sqrt(line.knots().at(line.variances(), frame.depth())),
                priors.get(log).levelError());
    }

    /** Its steady change for each 100 m, about which it wanders. */
    public Fitted gradient(int log) {
        return coefficient(log, SiteSamples.DEPTH);
    }

    /** Its change from the cleanest beds to the most clayey. */
    public Fitted clayEffect(int log) {
        return coefficient(log, SiteSamples.CLAY);
    }

    /** Hydrate's effect on a velocity, over the weighted equation's. */
    public Fitted strength(int log) {
        return new Fitted(
                model.effect().strength(log),
                Math.sqrt(model.effect().covariance()[log][log]),
                HydrateEffect.ERRORS[log]);
    }

    /** The relative scatter of a log about its baseline. */
    public double noise(int log) {
        return Math.sqrt(model.noise()[log][log]);
    }

    private Fitted coefficient(int log, int term) {
        Baseline line = model.baselines().get(log);
        return new Fitted(
                line.coefficients()[term], line.errors()[term], priors.get(log).errors()[term]);
    }

    /** With only what the user, a BSR and the pore water say. */
    public MethaneSupply methaneBeforeLogs() {
        return methaneBeforeLogs;
    }
}
