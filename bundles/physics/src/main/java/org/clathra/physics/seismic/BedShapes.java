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
    record Candidate(Bed bed, double unit, double cost) {}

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
        int[] peaks = new int[steps.length];
        int[] troughs = new int[steps.length];
        int peakCount = 0;
        int troughCount = 0;
        for (int i = 1; i < steps.length - 1; i++) {
            // Turning points come at random, so they are counted without a branch.
            peaks[peakCount] = i;
            troughs[troughCount] = i;
            int rose = (int) (Double.doubleToRawLongBits(steps[i - 1] - steps[i]) >>> 63);
            int rises = (int) (Double.doubleToRawLongBits(steps[i] - steps[i + 1]) >>> 63);
            peakCount += rose & ~rises;
            troughCount += rises & ~rose;
        }
        peaks = Arrays.copyOf(peaks, peakCount);
        troughs = Arrays.copyOf(troughs, troughCount);
        Best hard = new Best(steps.length);
        Best soft = new Best(steps.length);
        findThin(steps, prior, hard, soft);
        addThin(hard, 1, prior, margin, wanted);
        addThick(steps, peaks, troughs, 1, prior, margin, wanted);
        addThin(soft, -1, prior, margin, wanted);
        addThick(steps, troughs, peaks, -1, prior, margin, wanted);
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

    /** By the sample of its top, how far the best bed exceeds its cost, and which bed that is. */
    private static final class Best {
        final float[] excess;
        final short[] which;

        Best(int size) {
            excess = new float[size];
            which = new short[size];
        }

        void offer(int top, double over, int bed) {
            if (over > excess[top]) {
                excess[top] = (float) over;
                which[top] = (short) bed;
            }
        }

        boolean isPeak(int at, double margin) {
            return excess[at] > margin && excess[at] >= excess[at - 1] && excess[at] > excess[at + 1];
        }
    }

    private void findThin(double[] steps, BedPrior prior, Best hard, Best soft) {
        for (int thickness = thinnest; thickness <= tuning; thickness++) {
            double error = errors[thickness];
            // Few places come near the least cost, so the others need not look theirs up.
            double least = (prior.least + prior.perSample * thickness) / error;
            for (int top = 1; top < steps.length - thickness; top++) {
                double found = steps[top] - steps[top + thickness];
                if (Math.abs(found) > least) {
                    (found > 0 ? hard : soft)
                            .offer(
                                    top,
                                    Math.abs(found) * error - cost(prior, found > 0 ? 1 : -1, top, thickness),
                                    thickness);
                }
            }
        }
    }

    private void addThin(Best best, int sign, BedPrior prior, double margin, List<Candidate> wanted) {
        for (int top = 1; top < best.excess.length - 1; top++) {
            if (best.isPeak(top, margin)) {
                wanted.add(sharp(prior, sign, top, best.which[top]));
            }
        }
    }

    /** The top and the base of a thick bed are reflections of their own, so only the turning points of the steps need be tried. */
    private void addThick(
            double[] steps, int[] tops, int[] ends, int sign, BedPrior prior, double margin, List<Candidate> wanted) {
        int first = 0;
        for (int top : tops) {
            while (first < ends.length && ends[first] - top <= tuning) {
                first++;
            }
            double excess = margin;
            int best = 0;
            for (int k = first; k < ends.length && ends[k] - top < errors.length; k++) {
                int thickness = ends[k] - top;
                double found = sign * (steps[top] - steps[ends[k]]) * errors[thickness];
                if (found - prior.perSample * thickness > prior.least + excess
                        && found - cost(prior, sign, top, thickness) > excess) {
                    excess = found - cost(prior, sign, top, thickness);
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
        Best best = new Best(residual.length);
        for (int k = 0; k < fadings.length; k++) {
            int fading = fadings[k];
            double error = fadingErrors[k];
            double slope = 1.0 / fading;
            for (int top = 1; top < residual.length - fading; top++) {
                double over = -Bed.product(residual, top, top, top + fading, slope) * error - prior.fading[top];
                if (over > 0) {
                    best.offer(top, over, k);
                }
            }
        }
        for (int top = 1; top < residual.length - 1; top++) {
            if (best.isPeak(top, margin)) {
                wanted.add(new Candidate(
                        new Bed(top, top, fadings[best.which[top]]),
                        -fadingErrors[best.which[top]],
                        prior.fading[top]));
            }
        }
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
