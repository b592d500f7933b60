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
 * @param parallel where a likely reflector was passed over, as it is parallel to the strata; else NaN
 * @param hard likewise where it was passed over as it has the sea floor's polarity
 */
record BsrTrack(double[] steps, double[] confidence, double[] parallel, double[] hard) {
    /** In deviations: strata that cross a segment reach nearly 5 by themselves. Where they are parallel to it, twice as much is asked. */
    private static final double ENOUGH = 5;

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

    /** In m: a shorter stretch is a bright spot on a stratum. */
    private static final double SHORTEST = 500;

    /** Of {@link BsrEvidence#opposite}. The base of a thin layer of gas gives about 1, and a side lobe 1.5 to 2.2. */
    private static final double SIDE_LOBE = 1.3;

    /** Of a line that is too short to follow, and so has only the user's picks. */
    static BsrTrack byHand(double[] steps) {
        double[] none = Curves.map(steps, any -> Double.NaN);
        return new BsrTrack(steps.clone(), Curves.map(steps, step -> Double.isNaN(step) ? 0 : 1), none, none.clone());
    }

    /**
     * Follows the line.
     *
     * @param byHand the step of the user's pick at each trace, or NaN
     * @param spacing in m
     * @param segments how many the whole survey has, each of which is a chance for strata to pass for a BSR
     */
    static BsrTrack of(double[][] section, Stretch sought, double[] byHand, double spacing, double segments) {
        BsrEvidence evidence = new BsrEvidence(section, spacing);
        int[] path = bestPath(evidence, sought, byHand, spacing);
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
        BsrTrack track = byHand(byHand);
        IntPredicate nearHand = trace -> !Double.isNaN(vouched[trace]);
        IntPredicate lasts = nearHand.or(trace -> raw[trace] > FADING && sought.holds(path[trace]));
        for (Stretch run : runs(path, lasts, widestStep(spacing))) {
            boolean guided = run.indexes().anyMatch(trace -> !Double.isNaN(byHand[trace]));
            double sure = run.length() * spacing < SHORTEST
                    ? 0
                    : 1 / (1 + Math.exp((needed - proof(scores, run, spacing)) / 2));
            boolean lobe = evidence.opposite(path, run) > SIDE_LOBE;
            boolean parallel = run.length() * spacing > BsrEvidence.SEGMENT
                    && run.indexes().allMatch(trace -> parallelism(crossing[trace]) > 0.5);
            run.indexes()
                    .filter(trace -> Double.isNaN(byHand[trace]) && seen[trace] > SEEN)
                    .forEach(trace -> {
                        double belief = guided && nearHand.test(trace) ? 1 : lobe ? 0 : sure;
                        if (belief >= 0.5) {
                            track.steps[trace] = exact[trace];
                            track.confidence[trace] = belief * Math.min(0.99, 0.4 + 0.3 * seen[trace]);
                        } else if (sure >= 0.5) {
                            track.hard[trace] = exact[trace];
                        } else if (!lobe && (parallel || raw[trace] * raw[trace] > needed)) {
                            track.parallel[trace] = exact[trace];
                        }
                    });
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
    private static int[] bestPath(BsrEvidence evidence, Stretch sought, double[] byHand, double spacing) {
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
                boolean counts = !Double.isNaN(gain) && sought.holds(step);
                next[step] += offPick ? -1e6 : counts ? gain : 0;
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
