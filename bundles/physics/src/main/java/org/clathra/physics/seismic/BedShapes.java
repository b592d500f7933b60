package org.clathra.physics.seismic;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.clathra.physics.signal.Curves;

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
                Math.max(tuning, (int) (THICKEST / interval)) + 1,
                thickness -> 1 / kernel.norm(Math.max(1, thickness), 1));
        fadings = Arrays.stream(FADINGS)
                .mapToInt(length -> (int) Math.max(2, length / interval))
                .toArray();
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
        double[] downward = new double[steps.length];
        for (int i = 0; i < steps.length; i++) {
            downward[i] = -steps[i];
        }
        addThin(steps, 1, prior, margin, wanted);
        addThick(steps, 1, prior, margin, wanted);
        addThin(downward, -1, prior, margin, wanted);
        addThick(downward, -1, prior, margin, wanted);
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

    /** The steps have the sign of the beds that are sought. */
    private void addThin(double[] steps, int sign, BedPrior prior, double margin, List<Candidate> wanted) {
        int size = steps.length;
        double[] excess = new double[size];
        int[] best = new int[size];
        for (int thickness = thinnest; thickness <= tuning; thickness++) {
            double error = errors[thickness];
            for (int top = 1; top + thickness < size; top++) {
                double found = (steps[top] - steps[top + thickness]) * error;
                // Few places come near the least cost, so the others need not look theirs up.
                if (found > prior.least && found - cost(prior, sign, top, thickness) > excess[top]) {
                    excess[top] = found - cost(prior, sign, top, thickness);
                    best[top] = thickness;
                }
            }
        }
        for (int top = 1; top < size - 1; top++) {
            if (isPeak(excess, top, margin)) {
                wanted.add(sharp(prior, sign, top, best[top]));
            }
        }
    }

    /** The top and the base of a thick bed are reflections of their own, so only the peaks and troughs of the steps need be tried. */
    private void addThick(double[] steps, int sign, BedPrior prior, double margin, List<Candidate> wanted) {
        int[] troughs = new int[steps.length];
        int count = 0;
        for (int i = 1; i < steps.length - 1; i++) {
            if (steps[i] <= steps[i - 1] && steps[i] < steps[i + 1]) {
                troughs[count++] = i;
            }
        }
        for (int top = 1, first = 0; top < steps.length - 1; top++) {
            if (steps[top] < steps[top - 1] || steps[top] <= steps[top + 1]) {
                continue;
            }
            while (first < count && troughs[first] - top <= tuning) {
                first++;
            }
            double excess = margin;
            int best = 0;
            for (int k = first; k < count && troughs[k] - top < errors.length; k++) {
                int thickness = troughs[k] - top;
                double over = (steps[top] - steps[troughs[k]]) * errors[thickness] - cost(prior, sign, top, thickness);
                if (over > excess) {
                    excess = over;
                    best = thickness;
                }
            }
            if (best > 0) {
                wanted.add(sharp(prior, sign, top, best));
            }
        }
    }

    private Candidate sharp(BedPrior prior, int sign, int top, int thickness) {
        return new Candidate(
                new Bed(top, top + thickness - 1, 1), sign * errors[thickness], cost(prior, sign, top, thickness));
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
                wanted.add(new Candidate(
                        new Bed(top, top, fadings[best[top]]), -fadingErrors[best[top]], prior.fading[top]));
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
                i -> i == 0 || i + tuning >= steps.length
                        ? Double.NaN
                        : (steps[i] - steps[i + tuning]) * errors[tuning]);
    }
}
