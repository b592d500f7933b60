package org.clathra.physics.calibration;

import java.util.Arrays;
import org.clathra.physics.numerics.Vectors;

/**
 * The probability of each saturation at each sample, given a model: the forward-backward algorithm on a hidden Markov chain.
 *
 * <p>Three things persist down the well: the offset of the baselines, for a bed; whether the bed is rich in hydrate; and whether
 * it is inside the stability zone. All are summed over exactly.
 *
 * <p>docs/self-calibration.md tells how the constants here, and in the other classes of the fit, were set.
 */
final class SiteStates {
    private static final int STATES = SiteSamples.STATES.length;
    private static final int OFFSETS = SiteLikelihood.OFFSETS.length;

    private static final int KINDS = BedKind.values().length;

    /** How far each thing persists, in m. */
    private static final double OFFSET_LENGTH = 1.7;

    private static final double GRADE_LENGTH = 0.94;
    private static final double RICH_LENGTH = 2.6;

    /** In m: a logging tool averages so much, so samples closer than this count as one. */
    private static final double RESOLUTION = 1.8;

    /** By how much the logarithm of the odds of a rich bed falls from clean sand to clay. */
    private static final double SAND_PREFERENCE = 3.1;

    /** By the index of each kind; empty for those that are no rich bed. */
    private static final double[][] SATURATIONS = BedKind.ALL.stream()
            .map(kind -> kind.isRich() ? kind.saturations() : new double[0])
            .toArray(double[][]::new);

    final double[][] probabilities;

    /** The probability of a rich bed at each sample. */
    final double[] rich;

    /** The probability that it is inside the stability zone, but not in a rich bed. */
    final double[] plain;

    private final SiteSamples samples;
    private final SiteModel model;

    SiteStates(SiteSamples samples, SiteModel model, SiteLikelihood likelihood) {
        this.samples = samples;
        this.model = model;
        probabilities = new double[samples.size][STATES];
        rich = new double[samples.size];
        plain = new double[samples.size];
        double[][] table = new double[OFFSETS][STATES];
        double[][] evidence = new double[samples.size][];
        double[][] predicted = new double[samples.size][];
        double[] belief = new double[KINDS * OFFSETS];
        belief[0] = 1;
        for (int i = 0; i < samples.size; i++) {
            likelihood.fill(i, table);
            evidence[i] = evidence(i, table);
            predicted[i] = move(i, belief, true);

            belief = Vectors.normalised(Vectors.times(predicted[i], evidence[i]));
        }
        double[] later = new double[KINDS * OFFSETS];
        Arrays.fill(later, 1);
        for (int i = samples.size - 1; i >= 0; i--) {
            likelihood.fill(i, table);
            conclude(i, Vectors.times(predicted[i], later), table);
            later = Vectors.normalised(move(i, Vectors.times(later, evidence[i]), false));
        }
    }

    /** From the sample above; infinite at the top of a trace. */
    private double gap(int i) {
        return i > 0 && samples.depth(i) > samples.depth(i - 1)
                ? samples.depth(i) - samples.depth(i - 1)
                : Double.POSITIVE_INFINITY;
    }

    private double[] evidence(int i, double[][] table) {
        double share = samples.logs.known()[i] > 0 ? 1 : Math.min(1, gap(i) / RESOLUTION);
        double[] evidence = new double[KINDS * OFFSETS];
        for (int u = 0; u < OFFSETS; u++) {
            evidence[BedKind.UNSTABLE.index * OFFSETS + u] = Math.pow(table[u][0] + 1e-60, share);
            evidence[BedKind.PLAIN.index * OFFSETS + u] = evidence[BedKind.UNSTABLE.index * OFFSETS + u];
            for (BedKind grade : BedKind.GRADES) {
                evidence[grade.index * OFFSETS + u] =
                        Math.pow(Vectors.dot(table[u], SATURATIONS[grade.index]) + 1e-60, share);
            }
        }
        return evidence;
    }

    /** Joins what the other samples say of this one's kind and offset with its own logs. */
    private void conclude(int i, double[] context, double[][] table) {
        double[] kinds = new double[KINDS];
        for (int u = 0; u < OFFSETS; u++) {
            kinds[BedKind.UNSTABLE.index] += context[BedKind.UNSTABLE.index * OFFSETS + u] * table[u][0];
            kinds[BedKind.PLAIN.index] += context[BedKind.PLAIN.index * OFFSETS + u] * table[u][0];
            for (BedKind grade : BedKind.GRADES) {
                for (int j = 1; j < STATES; j++) {
                    probabilities[i][j] +=
                            context[grade.index * OFFSETS + u] * SATURATIONS[grade.index][j] * table[u][j];
                }
            }
        }
        probabilities[i][0] = kinds[BedKind.UNSTABLE.index] + kinds[BedKind.PLAIN.index] + Double.MIN_NORMAL;
        double water = Vectors.normalised(probabilities[i])[0];
        rich[i] = 1 - water;
        plain[i] = water
                * kinds[BedKind.PLAIN.index]
                / (kinds[BedKind.UNSTABLE.index] + kinds[BedKind.PLAIN.index] + Double.MIN_NORMAL);
    }

    /** Carries a belief down to a sample from the one above, or a likelihood up from it. */
    private double[] move(int i, double[] from, boolean down) {
        double[][] kinds = transitions(i);
        double kept = Math.exp(-gap(i) / OFFSET_LENGTH);
        double[] to = new double[from.length];
        for (int a = 0; a < KINDS; a++) {
            double afresh = 0;
            for (int u = 0; u < OFFSETS; u++) {
                afresh += from[a * OFFSETS + u] * (down ? 1 : SiteLikelihood.OFFSET_SHARES[u]);
            }
            for (int u = 0; u < OFFSETS; u++) {
                double moved = kept * from[a * OFFSETS + u]
                        + (1 - kept) * afresh * (down ? SiteLikelihood.OFFSET_SHARES[u] : 1);
                for (int b = 0; b < KINDS; b++) {
                    to[b * OFFSETS + u] += moved * (down ? kinds[a][b] : kinds[b][a]);
                }
            }
        }
        return to;
    }

    /** From each kind to each. The edge of the stability zone is crossed once, at a depth that the logs help to find. */
    private double[][] transitions(int i) {
        boolean first = Double.isInfinite(gap(i));
        boolean known = !Double.isNaN(samples.stable[i]);
        double here = known ? samples.stable[i] : 1;
        double above = first || Double.isNaN(samples.stable[i - 1]) ? 1 : samples.stable[i - 1];

        double odds = model.richShare()
                / (1 - model.richShare())
                * Math.exp(-SAND_PREFERENCE * samples.covariates[i][SiteSamples.CLAY]);
        double[][] kinds = new double[KINDS][KINDS];
        double bedKept = Math.exp(-gap(i) / RICH_LENGTH);
        double gradeKept = Math.exp(-gap(i) / GRADE_LENGTH);
        for (BedKind from : BedKind.ALL) {
            boolean inside = from != BedKind.UNSTABLE;
            double stable = first
                    ? here
                    : inside
                            ? here < above ? here / above : 1
                            : here > above ? (here - above) / (1 - above) : here == 1 ? 1 : 0;

            double kept = inside ? bedKept : 0;
            double isRich = (from.isRich() ? kept : 0) + (1 - kept) * odds / (1 + odds);
            kinds[from.index][BedKind.UNSTABLE.index] = 1 - stable;
            kinds[from.index][BedKind.PLAIN.index] = stable * (1 - isRich);
            double same = from.isRich() ? gradeKept : 0;
            for (BedKind grade : BedKind.GRADES) {
                kinds[from.index][grade.index] =
                        stable * isRich * ((from == grade ? same : 0) + (1 - same) * grade.share());
            }
        }
        return kinds;
    }
}
