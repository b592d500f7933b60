package org.clathra.physics.calibration;

import static org.clathra.physics.SiteFrame.RT;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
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
     * @param n Archie's saturation exponent, which the fit may move by about a tenth
     * @param logRw what is known of ln Rw against depth in m, if anything
     */
    public WellCalibration(SiteLogs all, double[] stable, double n, Optional<Line> logRw) {
        int[] rows = thinnedRows(all, SAMPLES_IN_A_FIT);
        SiteLogs logs = rowsOf(all, rows);
        Physical.positive("Archie's n", n);
        if (logs.size() == 0) {
            throw new IllegalArgumentException(
                    "no sample has a porosity and a resistivity, with any velocities in km/s");
        }
        frame = Textbook.frameOf(logs, n);
        Sampling knots = Baseline.knotsOver(logs.depth());
        trend = PorosityTrend.of(logs, knots);
        logRw.ifPresent(line -> {
            Baseline.Prior usual = priors.get(RT);
            double[] coefficients = usual.coefficients().clone();
            coefficients[SiteSamples.DEPTH] = 100 * line.slope();
            priors.set(
                    RT,
                    new Baseline.Prior(
                            line.at(frame.depth()), KNOWN_RW_ERROR, usual.wander(), coefficients, usual.errors()));
        });
        SiteSamples samples = new SiteSamples(
                logs, Arrays.stream(rows).mapToDouble(row -> stable[row]).toArray(), frame, trend);
        SiteFit.Result fits = new SiteFit(samples, priors).fit(knots);
        boolean anchored = logRw.isPresent()
                || IntStream.range(0, samples.size).anyMatch(i -> logs.known()[i] >= 0 || samples.stable[i] == 0);
        // From the logs alone, a thick stretch that is raised evenly is a firmer formation, unless no loose sediment is
        // so fast.
        model = fits.thick()
                .filter(thick -> anchored || SiteDoubts.isFast(samples, fits.usual()))
                .orElse(fits.usual());
        fits.thick().ifPresent(thick -> doubts.add(Doubt.TWO_SOLUTIONS));
        lean = LeanHydrate.of(samples, model, priors.get(RT), saturationExponent());
        doubts.addAll(new SiteDoubts(samples, model, lean).find(anchored));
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

    private static SiteLogs rowsOf(SiteLogs logs, int[] kept) {
        UnaryOperator<double[]> pick =
                log -> Arrays.stream(kept).mapToDouble(i -> log[i]).toArray();
        return new SiteLogs(
                pick.apply(logs.depth()),
                pick.apply(logs.porosity()),
                pick.apply(logs.gammaRay()),
                pick.apply(logs.rt()),
                pick.apply(logs.vp()),
                pick.apply(logs.vs()),
                pick.apply(logs.known()));
    }

    public Set<Doubt> doubts() {
        return Collections.unmodifiableSet(doubts);
    }

    /** The probability of stability is given at each sample, or is NaN. */
    public WellEstimates estimate(SiteLogs logs, double[] stable) {
        boolean unchecked = doubts.contains(Doubt.NO_VELOCITY) || doubts.contains(Doubt.LITTLE_WATER);
        return new WellEstimates(
                new SiteSamples(logs, stable, frame, trend), frame, model, lean, unchecked ? UNCHECKED : 0);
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
}
