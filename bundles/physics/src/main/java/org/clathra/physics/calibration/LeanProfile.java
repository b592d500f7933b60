package org.clathra.physics.calibration;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.clathra.physics.numerics.Vectors;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Sampling;

/**
 * The level of lean hydrate down a hole that has methane. Such hydrate ends at the base of stability and fades upward, while the resistivity of
 * water-bearing sediment wanders with no regard to that base. So each likely profile is weighed against the log, for each amount of wander:
 * a hole with an even baseline can show a few per cent, or their absence, and an uneven one leaves the prior as it was.
 *
 * @param levels by knot, the probability of each of {@link SiteSamples#STATES}
 */
record LeanProfile(Sampling knots, double[][] levels) implements Serializable {
    /** How often porous mud that has methane holds any. */
    private static final double PRESENT = 0.7;

    /** The saturation at the base has a gamma distribution of shape 2 with this mean, as drilling has found 2 to 12 %. */
    private static final double USUAL = 0.06;

    private static final double[] SATURATIONS = Curves.of(20, k -> 0.0125 * (k + 1));

    /** In m above the base: where it has faded out. The fading takes one of the shares of that height. */
    private static final double[] HEIGHTS = {60, 120, 200, 300, 450};

    private static final double[] FADINGS = {0.25, 0.6, 1};

    /** In ln Rt: the noise of a bin, and the wander over 100 m. Most holes wander by about the middle value. */
    private static final double[] NOISES = {0.008, 0.015, 0.03, 0.06, 0.12};

    private static final double[] WANDERS = {0.01, 0.02, 0.04, 0.08, 0.16, 0.32, 0.64};
    private static final double USUAL_WANDER = 0.08;

    /** Prior errors: of the change of ln Rw in 100 m, of Archie's m, and of what free gas adds to ln Rt over so many m under the base. */
    private static final double GRADIENT_ERROR = 0.04;

    private static final double EXPONENT_ERROR = 0.3;
    private static final double GAS_ERROR = 0.08;
    private static final double GAS_LENGTH = 60;

    /** In m: where the base may lie, if it is below the log. */
    private static final double[] BELOW_LOG = {10, 50, 150};

    /** Changes of formation are not normally distributed, so the evidence counts for only this power of its likelihood. */
    private static final double CAUTION = 0.7;

    /** A way in which the saturation may vary with depth, from 0 to 1. */
    private record Shape(double base, double height, double fading) {
        double at(double depth) {
            return depth >= base ? 0 : Math.max(0, Math.min(1, (height - base + depth) / (fading * height)));
        }
    }

    /** A shape, and for no hydrate and then each of the saturations, a weight. */
    private record Weighed(Shape shape, double[] weights) {}

    /**
     * Weighs the profiles.
     *
     * @param gradient the expected change of ln Rw in 100 m
     * @param n Archie's saturation exponent
     */
    static LeanProfile of(SiteSamples samples, Sampling knots, ResistivityBins bins, double gradient, double n) {
        double[] values = Curves.of(bins.size(), k -> bins.values()[k] - gradient * bins.depths()[k] / 100);
        List<Weighed> all = new ArrayList<>();
        for (double base : bases(samples)) {
            List<Shape> shapes = DoubleStream.of(HEIGHTS)
                    .boxed()
                    .flatMap(height -> DoubleStream.of(FADINGS).mapToObj(fading -> new Shape(base, height, fading)))
                    .toList();
            double[] prior = prior(PRESENT * muddiness(samples, base));
            for (double noise : NOISES) {
                for (double wander : bins.size() > 1 ? WANDERS : new double[] {USUAL_WANDER}) {
                    Evidence evidence = new Evidence(bins, base, bins.whitening(noise, wander), values);
                    double ofWander = -Math.pow(Math.log(wander / USUAL_WANDER), 2) / 2;
                    for (Shape shape : shapes) {
                        double[] fits = evidence.logLikelihoods(Curves.map(bins.depths(), shape::at), n);
                        all.add(new Weighed(
                                shape,
                                Curves.of(prior.length, a -> Math.log(prior[a]) + ofWander + CAUTION * fits[a])));
                    }
                }
            }
        }
        return new LeanProfile(knots, levels(knots, all));
    }

    /** Five depths that are equally likely to be the base; none if the site is not known, or nothing is stable. */
    private static double[] bases(SiteSamples samples) {
        int[] known = IntStream.range(0, samples.size)
                .filter(i -> samples.stable[i] > 0)
                .toArray();
        double bottom = Arrays.stream(samples.logs.depth()).max().orElse(0);
        return known.length == 0
                ? new double[0]
                : Curves.of(5, k -> {
                    double base = Arrays.stream(known)
                            .filter(i -> samples.stable[i] > 0.9 - 0.2 * k)
                            .mapToDouble(samples::depth)
                            .max()
                            .orElse(Double.NEGATIVE_INFINITY);
                    return base < bottom ? base + 1e-6 : bottom + BELOW_LOG[k / 2];
                });
    }

    /** Its mean over the sediment above a base. */
    private static double muddiness(SiteSamples samples, double base) {
        return IntStream.range(0, samples.size)
                .filter(i -> samples.depth(i) < base && samples.depth(i) > base - HEIGHTS[2])
                .mapToDouble(i -> LeanHydrate.muddiness(samples, i))
                .average()
                .orElse(0);
    }

    private static double[] prior(double present) {
        double[] some = Vectors.normalised(Curves.map(SATURATIONS, c -> c * Math.exp(-2 * c / USUAL)));
        return Curves.of(1 + some.length, a -> a == 0 ? 1 - present : present * some[a - 1]);
    }

    private static double[][] levels(Sampling knots, List<Weighed> all) {
        double most = all.stream()
                .flatMapToDouble(one -> Arrays.stream(one.weights()))
                .max()
                .orElse(0);
        Map<Shape, double[]> byShape = new LinkedHashMap<>();
        for (Weighed one : all) {
            double[] sums = byShape.computeIfAbsent(one.shape(), shape -> new double[one.weights().length]);
            Arrays.setAll(sums, a -> sums[a] + Math.exp(one.weights()[a] - most));
        }
        double[][] levels = new double[knots.count()][SiteSamples.STATES.length];
        for (int knot = 0; knot < knots.count(); knot++) {
            double[] level = levels[knot];
            level[0] = Double.MIN_NORMAL;
            double depth = knots.position(knot);
            // The chain decides sample by sample where the zone ends, so the level carries on past the base.
            byShape.forEach((shape, sums) -> IntStream.range(0, sums.length)
                    .forEach(a -> SiteSamples.addToStates(
                            level,
                            a == 0 ? 0 : SATURATIONS[a - 1] * shape.at(Math.min(depth, shape.base() - 1e-3)),
                            sums[a])));
            Vectors.normalised(level);
        }
        return levels;
    }

    /** The same before any log is read. */
    static LeanProfile byPrior(SiteSamples samples, Sampling knots) {
        double[] none = {};
        return of(samples, knots, new ResistivityBins(none, none, none, none), 0, 2);
    }

    /** The probability of each state at a depth. */
    double[] at(double depth) {
        int knot = knots.above(depth);
        double share = knots.share(depth);
        return Curves.of(SiteSamples.STATES.length, j -> (1 - share) * levels[knot][j] + share * levels[knot + 1][j]);
    }

    double mean(double depth) {
        return Vectors.dot(at(depth), SiteSamples.STATES);
    }

    double variance(double depth) {
        return Math.max(
                0,
                Vectors.dot(at(depth), Vectors.times(SiteSamples.STATES, SiteSamples.STATES))
                        - Math.pow(mean(depth), 2));
    }

    /** The likelihood of the log under one base and one kind of error, with the terms of the baseline integrated out. */
    private static final class Evidence {
        private final ResistivityBins.Whitening whitening;
        private final List<double[]> terms;
        private final RealMatrix inverse;
        private final double[] data;
        private final double withoutHydrate;

        Evidence(ResistivityBins bins, double base, ResistivityBins.Whitening whitening, double[] values) {
            this.whitening = whitening;
            terms = Stream.of(
                            Curves.map(bins.depths(), depth -> GRADIENT_ERROR * depth / 100),
                            Curves.map(bins.logPorosity(), value -> EXPONENT_ERROR * value),
                            Curves.map(
                                    bins.depths(),
                                    depth -> depth < base
                                            ? 0
                                            : GAS_ERROR * Math.max(0, 1 - (depth - base) / GAS_LENGTH)))
                    .map(whitening::of)
                    .toList();
            RealMatrix normal = MatrixUtils.createRealIdentityMatrix(terms.size());
            for (int k = 0; k < terms.size(); k++) {
                for (int l = 0; l < terms.size(); l++) {
                    normal.addToEntry(k, l, Vectors.dot(terms.get(k), terms.get(l)));
                }
            }
            CholeskyDecomposition factors = new CholeskyDecomposition(normal);
            inverse = factors.getSolver().getInverse();
            data = whitening.of(values);
            withoutHydrate = -whitening.logScale() - (Math.log(factors.getDeterminant()) + product(data, data)) / 2;
        }

        /** Of two whitened series, less what the terms can explain. */
        private double product(double[] one, double[] other) {
            return Vectors.dot(one, other) - Vectors.dot(onTerms(one), inverse.operate(onTerms(other)));
        }

        private double[] onTerms(double[] series) {
            return Curves.of(terms.size(), k -> Vectors.dot(terms.get(k), series));
        }

        /** With no hydrate, and then with each of the saturations in this shape. */
        double[] logLikelihoods(double[] shape, double n) {
            double[] white = whitening.of(shape);
            double match = product(white, data);
            double size = product(white, white);
            return Curves.of(1 + SATURATIONS.length, a -> {
                double rise = a == 0 ? 0 : -n * Math.log(1 - SATURATIONS[a - 1]);
                return withoutHydrate + rise * (match - rise * size / 2);
            });
        }
    }
}
