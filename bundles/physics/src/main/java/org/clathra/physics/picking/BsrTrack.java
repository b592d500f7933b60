package org.clathra.physics.picking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.clathra.physics.signal.Blur;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Extremes;
import org.clathra.physics.signal.Stretch;

/**
 * The BSR along one line of a flattened survey, where there is one.
 *
 * @param steps of the {@link BsrWindow} at each trace; NaN where none is seen
 * @param confidence from 0 to 1
 * @param doubtful where a likely reflector was passed over, as it is parallel to the strata; else NaN
 */
record BsrTrack(double[] steps, double[] confidence, double[] doubtful) {
    /** In deviations: strata that cross a segment reach about 5 by themselves. Where they are parallel to it, twice as much is asked. */
    private static final double ENOUGH = 5.7;

    /** Of {@link BsrEvidence#crossing}: strata count as parallel up to the first, and as crossing from the second. */
    private static final double PARALLEL = 0.12;

    private static final double CROSSING = 0.62;

    /** A stretch of BSR lasts while the significance stays above this. */
    private static final double FADING = 2.5;

    /** Beyond this, each further segment of a stretch adds to its proof. */
    private static final double USUAL_BEST = 4.5;

    /** In ms a km against the sea floor; and what each of those costs, beside a reflection of one deviation. */
    private static final double STEEPEST = 70;

    private static final double BENDING = 0.02;

    /** A break in the path costs as much as so many m of clear reflector. */
    private static final double BREAK = 1200;

    private static final double CLEAR = 2;

    /** In m: a trace counts as picked if the reflector is this strong over so much to each side. */
    private static final double SEEN_OVER = 200;

    private static final double SEEN = 0.5;

    /** In m: the reflector of a hand pick is followed so far, however weak. */
    private static final double VOUCHED = 800;

    /**
     * Follows the line.
     *
     * @param byHand the step of the user's pick at each trace, or NaN
     * @param spacing in m
     * @param segments how many the whole survey has, each of which is a chance for strata to pass for a BSR
     */
    static BsrTrack of(double[][] section, double[] byHand, double spacing, double segments) {
        BsrEvidence evidence = new BsrEvidence(section, spacing);
        int[] path = bestPath(evidence, byHand, spacing);
        int count = path.length;
        double[] exact = Curves.of(
                count,
                trace -> Double.isNaN(byHand[trace]) ? Extremes.peak(section[trace], path[trace]) : byHand[trace]);
        double[] crossing = evidence.crossing(Blur.bell(exact, 300 / spacing));
        double[] raw = Curves.of(count, trace -> near(evidence.significance[trace], path[trace]));
        double[] scores = Curves.of(count, trace -> raw[trace] / (1 + parallelism(crossing[trace])));
        double[] seen = Blur.box(Curves.of(count, trace -> evidence.strength[trace][path[trace]]), (int)
                Math.max(1, Math.round(SEEN_OVER / spacing)));
        double[] vouched = Blur.box(byHand, (int) Math.round(VOUCHED / spacing));
        double needed = ENOUGH * ENOUGH + 2 * Math.log(Math.max(1, segments / 2));
        BsrTrack track =
                new BsrTrack(Curves.map(raw, any -> Double.NaN), new double[count], Curves.map(raw, any -> Double.NaN));
        IntPredicate lasts = trace -> raw[trace] > FADING || !Double.isNaN(vouched[trace]);
        for (Stretch run : runs(path, lasts, widestStep(spacing))) {
            boolean guided = run.indexes().anyMatch(trace -> !Double.isNaN(byHand[trace]));
            double proof = proof(scores, run, spacing);
            double sure = guided ? 1 : 1 / (1 + Math.exp((needed - proof) / 2));
            for (int trace = run.from(); trace < run.to(); trace++) {
                if (!Double.isNaN(byHand[trace]) || (sure >= 0.5 && seen[trace] > SEEN)) {
                    track.steps[trace] = exact[trace];
                    track.confidence[trace] =
                            Double.isNaN(byHand[trace]) ? sure * Math.min(0.99, 0.4 + 0.3 * seen[trace]) : 1;
                } else if (sure < 0.5 && raw[trace] * raw[trace] > needed) {
                    track.doubtful[trace] = exact[trace];
                }
            }
        }
        return track;
    }

    /** As the square of a significance: that of the stretch's best segment, and what its others add. */
    private static double proof(double[] scores, Stretch run, double spacing) {
        double best = Math.max(
                0, run.indexes().mapToDouble(trace -> scores[trace]).max().orElse(0));
        double all = run.indexes()
                        .mapToDouble(
                                trace -> Math.pow(Math.max(USUAL_BEST, scores[trace]), 2) - USUAL_BEST * USUAL_BEST)
                        .sum()
                * spacing
                / BsrEvidence.SEGMENT;
        return Math.max(best * best, USUAL_BEST * USUAL_BEST + all);
    }

    private static List<Stretch> runs(int[] path, IntPredicate lasts, int widest) {
        List<Stretch> runs = new ArrayList<>();
        for (int trace = 0; trace < path.length; trace++) {
            if (lasts.test(trace)) {
                boolean continues =
                        trace > 0 && lasts.test(trace - 1) && Math.abs(path[trace] - path[trace - 1]) <= widest;
                runs.add(new Stretch(continues ? runs.remove(runs.size() - 1).from() : trace, trace + 1));
            }
        }
        return runs;
    }

    /** The greatest value within two steps; 0 if there is none. */
    private static double near(double[] values, int step) {
        return Arrays.stream(values, Math.max(0, step - 2), Math.min(values.length, step + 3))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private static int widestStep(double spacing) {
        return (int) Math.ceil(STEEPEST * spacing / 1000 / BsrWindow.STEP);
    }

    /** Dynamic programming: the path with the most evidence, less what its bends and breaks cost. It passes through every hand pick. */
    private static int[] bestPath(BsrEvidence evidence, double[] byHand, double spacing) {
        int steps = evidence.strength[0].length;
        int widest = widestStep(spacing);
        double bend = BENDING * BsrWindow.STEP * 1000 / spacing;
        double[] totals = new double[steps];
        int[][] from = new int[byHand.length][steps];
        for (int trace = 0; trace < byHand.length; trace++) {
            int best = highest(totals);
            double[] next = new double[steps];
            for (int step = 0; step < steps; step++) {
                next[step] = totals[best] - CLEAR * BREAK / spacing;
                from[trace][step] = best;
                for (int before = Math.max(0, step - widest); before <= Math.min(steps - 1, step + widest); before++) {
                    double total = totals[before] - bend * Math.abs(step - before);
                    if (total > next[step]) {
                        next[step] = total;
                        from[trace][step] = before;
                    }
                }
                double gain = evidence.strength[trace][step]
                        + Math.max(0, Math.min(4, evidence.significance[trace][step] - 2)) / 2;
                boolean offPick = Math.abs(step - Math.max(0, Math.min(steps - 1, byHand[trace]))) > 1;
                next[step] += offPick ? -1e6 : Double.isNaN(gain) ? 0 : gain;
            }
            totals = next;
        }
        int[] path = new int[byHand.length];
        path[path.length - 1] = highest(totals);
        for (int trace = path.length - 1; trace > 0; trace--) {
            path[trace - 1] = from[trace][path[trace]];
        }
        return path;
    }

    private static int highest(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = values[i] > values[best] ? i : best;
        }
        return best;
    }

    private static double parallelism(double crossing) {
        return Math.max(0, Math.min(1, (CROSSING - crossing) / (CROSSING - PARALLEL)));
    }
}
