package org.clathra.physics.seismic;

import java.io.Serializable;
import java.util.List;
import org.clathra.physics.signal.Curves;
import java.util.Arrays;
import java.util.ArrayList;
/** The beds that may explain a trace: sharp ones of any thickness and either sign, and soft ones that fade downward as free gas does. */
final class BedShapes implements Serializable {
    private static final long serialVersionUID = 1;

    /** In periods of the stack: a thinner bed gives the same reflection as one this thin. Under the second, a bed's two edges interfere. */
    private static final double THINNEST = 0.15;

    private static final double TUNING = 0.5;

    /** In ms: the thickest sharp bed, and the lengths over which free gas fades. */
    private static final double THICKEST = 160;

    private static final double[] FADINGS = {30, 60, 150};

    private final int thinnest;
    private final int tuning;
    private final int[] fadings;

    /** The standard error of a bed's height, by its thickness in samples, and by the index of its fading. */
    private final double[] errors;

    private final double[] fadingErrors;

    /**
     * A bed that the data ask for.
     *
     * @param unit the standard error of its height, with the sign of that height
     * @param cost in those errors
     */
    record Candidate(Bed bed, double unit, double cost) {
        boolean overlaps(Candidate other) {
            return unit * other.unit > 0 && bed.top() < other.bed.end() && other.bed.top() < bed.end();
        }
    }

    /** The period and the interval are in ms. */
    BedShapes(BedKernel kernel, double period, double interval) {
        thinnest = (int) Math.max(1, Math.round(THINNEST * period / interval));
        tuning = (int) Math.max(thinnest, Math.round(TUNING * period / interval));
        errors = Curves.of(
                Math.max(tuning, (int) (THICKEST / interval)) + 1, thickness -> 1 / kernel.norm(Math.max(1, thickness), 1));
        fadings = Arrays.stream(FADINGS).mapToInt(length -> (int) Math.max(2, length / interval)).toArray();
        fadingErrors = Curves.of(fadings.length, k -> 1 / kernel.norm(1, fadings[k]));
    }

    /** The standard error of the height of a bed at the tuning thickness. */
    double tuningError() {
        return errors[tuning];
    }

    /** The beds whose product with the residual exceeds their cost by the margin, and by more than those next to them. */
    List<Candidate> wantedBy(double[] residual, BedPrior prior, double margin) {
        double[] steps = steps(residual);
        List<Candidate> wanted = new ArrayList<>();
        for (int sign = -1; sign <= 1; sign += 2) {
            addSharp(steps, sign, true, prior, margin, wanted);
            addSharp(steps, sign, false, prior, margin, wanted);
        }
        addFading(residual, prior, margin, wanted);
        return wanted;
    }

    /** The product of the residual with a step up just before each sample. */
    private static double[] steps(double[] residual) {
        double[] steps = new double[residual.length];
        for (int i = 1; i < steps.length; i++) {
            steps[i] = residual[i - 1] - residual[i];
        }
        return steps;
    }

    private void addSharp(double[] steps, int sign, boolean thin, BedPrior prior, double margin, List<Candidate> wanted) {
        int size = steps.length;
        double[] excess = new double[size];
        int[] best = new int[size];
        for (int top = 1; top < size - 1; top++) {
            // The top of a thick bed is a reflection of its own, so only those need be tried.
            if (!thin && (sign * steps[top] < sign * steps[top - 1] || sign * steps[top] < sign * steps[top + 1])) {
                continue;
            }
            int most = Math.min(thin ? tuning : errors.length - 1, size - 1 - top);
            for (int thickness = thin ? thinnest : tuning + 1; thickness <= most; thickness++) {
                double over = sign * (steps[top] - steps[top + thickness]) * errors[thickness]
                        - cost(prior, sign, top, thickness);
                if (over > excess[top]) {
                    excess[top] = over;
                    best[top] = thickness;
                }
            }
        }
        for (int top = 1; top < size - 1; top++) {
            if (isPeak(excess, top, margin)) {
                wanted.add(new Candidate(
                        new Bed(top, top + best[top] - 1, 1), sign * errors[best[top]], cost(prior, sign, top, best[top])));
            }
        }
    }

    private static double cost(BedPrior prior, int sign, int top, int thickness) {
        return (sign > 0 ? prior.hard[top + thickness - 1] : prior.soft[top]) + prior.perSample * thickness;
    }

    private void addFading(double[] residual, BedPrior prior, double margin, List<Candidate> wanted) {
        int size = residual.length;
        double[] excess = new double[size];
        int[] best = new int[size];
        for (int k = 0; k < fadings.length; k++) {
            for (int top = 1; top + fadings[k] < size; top++) {
                double over = -new Bed(top, top, fadings[k]).product(residual) * fadingErrors[k] - prior.fading[top];
                if (over > excess[top]) {
                    excess[top] = over;
                    best[top] = k;
                }
            }
        }
        for (int top = 1; top < size - 1; top++) {
            if (isPeak(excess, top, margin)) {
                wanted.add(new Candidate(new Bed(top, top, fadings[best[top]]), -fadingErrors[best[top]], prior.fading[top]));
            }
        }
    }

    private static boolean isPeak(double[] excess, int at, double margin) {
        return excess[at] > margin && excess[at] >= excess[at - 1] && excess[at] > excess[at + 1];
    }

    /** At each sample, the height of a bed at the tuning thickness that the residual asks for, in standard errors. */
    double[] thinBeds(double[] residual) {
        double[] steps = steps(residual);
        return Curves.of(
                steps.length,
                i -> i == 0 || i + tuning >= steps.length ? Double.NaN : (steps[i] - steps[i + tuning]) * errors[tuning]);
    }
}
