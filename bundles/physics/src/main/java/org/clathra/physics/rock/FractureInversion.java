package org.clathra.physics.rock;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.clathra.physics.Archie;
import org.clathra.physics.Distribution;
import org.clathra.physics.Elastic;
import org.clathra.physics.Material;
import org.clathra.physics.RockModel;
import org.clathra.physics.Saturation;
import org.clathra.physics.numerics.Minimum;

/**
 * The saturation of a mud whose hydrate all lies in parallel veins, with only water in its pores. Each of a set of draws of the
 * dip, the veins' resistivity and the errors of the baselines gives its own best fit, and counts by how well that fits.
 */
public final class FractureInversion {
    /** As logarithms: how far a water-bearing log usually lies from its model. */
    private static final double RT_ERROR = 0.15;

    private static final double VP_ERROR = 0.025;
    private static final int DRAWS = 33;
    private static final double MOST_ROOT = Math.sqrt(Saturation.MAX);
    private static final BrentSolver SOLVER = new BrentSolver(1e-6, 1e-6, 0);

    private record Draw(double steepness, double veinResistivity, double rtFactor, double vpFactor) {}

    private record Fit(double saturation, double misfit) {
        /** Student's t, so that logs which no draw fits still give the nearest. */
        double weight() {
            double base = 1 + misfit / 4;
            return 1 / (base * base * Math.sqrt(base));
        }
    }

    /**
     * One sample. A log that is left out is NaN.
     *
     * @param porosity of veins and pores together
     * @param wetRt what the resistivity would read at that porosity with no hydrate, and likewise {@code wetVp}
     */
    public record Logs(double porosity, double rt, double wetRt, double vp, double wetVp) {}

    /** The median, P10 and P90, and the least misfit of any draw, in standard errors. */
    public record Result(double median, double low, double high, double misfit) {}

    private final RockModel mud;
    private final Archie archie;
    private final Elastic vein = new Elastic();
    private final List<Draw> draws;

    /** The dip is in degrees. Of the mud's two models only the change with porosity is used. */
    public FractureInversion(
            RockModel mud, Archie archie, Material hydrate, Distribution dip, Distribution veinResistivity) {
        this.mud = mud;
        this.archie = archie;
        vein.setModuli(hydrate.bulk(), hydrate.shear(), hydrate.density());
        Distribution unit = Distribution.normal(0, 1);
        // A lattice about the middle of each range, so that each draw has its mirror image.
        draws = IntStream.rangeClosed(-DRAWS / 2, DRAWS / 2)
                .mapToObj(k -> {
                    IntToDoubleFunction share = stride -> (Math.floorMod(k * stride + DRAWS / 2, DRAWS) + 0.5) / DRAWS;
                    return new Draw(
                            Laminate.steepness(dip.quantile(share.applyAsDouble(1))),
                            resistivity(veinResistivity, share.applyAsDouble(10)),
                            Math.exp(RT_ERROR * unit.quantile(share.applyAsDouble(14))),
                            Math.exp(VP_ERROR * unit.quantile(share.applyAsDouble(7))));
                })
                .toList();
    }

    /** A uniform range is even in the logarithm, as the resistivity is known only to a factor. */
    private static double resistivity(Distribution of, double share) {
        return of.uniform()
                ? of.quantile(0) * Math.pow(of.quantile(1) / of.quantile(0), share)
                : Math.max(0.1 * of.mean(), of.quantile(share));
    }

    public Result solve(Logs logs) {
        List<Fit> fits = draws.stream()
                .map(draw -> fit(logs, draw))
                .sorted(Comparator.comparingDouble(Fit::saturation))
                .toList();
        return new Result(
                percentile(fits, 0.5),
                percentile(fits, 0.1),
                percentile(fits, 0.9),
                Math.sqrt(fits.stream().mapToDouble(Fit::misfit).min().orElseThrow()));
    }

    private Fit fit(Logs logs, Draw draw) {
        double phi = logs.porosity();
        Elastic host = new Elastic();
        mud.evaluate(phi, 0, 0, Double.NaN, host);
        double vpScale = draw.vpFactor() * logs.wetVp() / host.vp();
        double rw = draw.rtFactor() * archie.waterResistivity(logs.wetRt(), phi, 0);
        // Upright veins act at the least saturation, so the search is on its square root.
        DoubleUnaryOperator ofRt = root -> {
            double veins = phi * root * root;
            return Laminate.resistivity(
                            veins,
                            draw.veinResistivity(),
                            archie.waterBearingResistivity((phi - veins) / (1 - veins), rw),
                            draw.steepness())
                    / logs.rt();
        };
        DoubleUnaryOperator ofVp = root -> {
            double veins = phi * root * root;
            mud.evaluate((phi - veins) / (1 - veins), 0, 0, Double.NaN, host);
            host.set(vpScale * host.vp(), vpScale * host.vs(), host.density());
            return Laminate.vp(veins, vein, host, draw.steepness()) / logs.vp();
        };
        boolean hasRt = !Double.isNaN(logs.rt() + rw);
        boolean hasVp = !Double.isNaN(logs.vp() + vpScale);
        DoubleUnaryOperator misfit = root -> (hasRt ? Math.pow(Math.log(ofRt.applyAsDouble(root)) / RT_ERROR, 2) : 0)
                + (hasVp ? Math.pow(Math.log(ofVp.applyAsDouble(root)) / VP_ERROR, 2) : 0);
        double root = hasRt ? Minimum.between(0, MOST_ROOT, misfit) : matching(ofVp);
        return new Fit(Saturation.clamp(root * root), misfit.applyAsDouble(root));
    }

    /** Vp rises with the veins, so by itself it is matched by a root, which takes far fewer trials than a minimum. */
    private static double matching(DoubleUnaryOperator ofVp) {
        DoubleUnaryOperator excess = saturation -> ofVp.applyAsDouble(Math.sqrt(saturation)) - 1;
        if (!(excess.applyAsDouble(0) < 0)) {
            return 0;
        }
        return excess.applyAsDouble(Saturation.MAX) > 0
                ? Math.sqrt(SOLVER.findRoot(excess, 0, Saturation.MAX))
                : MOST_ROOT;
    }

    private static double percentile(List<Fit> sorted, double share) {
        double left = share * sorted.stream().mapToDouble(Fit::weight).sum();
        for (Fit fit : sorted) {
            left -= fit.weight();
            if (left <= 0) {
                return fit.saturation();
            }
        }
        return Double.NaN;
    }
}
