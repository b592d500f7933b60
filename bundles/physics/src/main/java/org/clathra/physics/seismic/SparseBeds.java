package org.clathra.physics.seismic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.clathra.physics.numerics.Vectors;

/**
 * Explains a stretch of a trace by few beds: least squares with an L1 penalty whose weights are the costs of a {@link BedPrior}. It is solved on
 * a working set that grows by the beds that the residual asks for. The penalty is then eased on the beds that stand out, so that they are not
 * shrunk (reweighted L1: Candes, Wakin and Boyd 2008).
 */
final class SparseBeds {
    /** Rounds of the plain problem, and then of the reweighted one. */
    private static final int PLAIN_ROUNDS = 3;

    private static final int EASED_ROUNDS = 3;
    private static final int SWEEPS = 15;

    /** In standard errors: a bed that stands out so far has half its penalty. */
    private static final double CLEAR = 3;

    /** In standard errors: a smaller change is not worth another sweep, or another bed. */
    private static final double SLIGHT = 0.03;

    private final BedKernel kernel;
    private final BedShapes shapes;
    private final BedPrior prior;
    private final double scatter;
    private final double[] matched;
    private final List<Member> members = new ArrayList<>();

    /** A bed of the working set. Its size is its height in standard errors. */
    private static final class Member {
        final BedShapes.Candidate candidate;
        double penalty;
        double size;

        /** In standard errors, how far it stands out with the beds that are nearly the same. */
        double standing;

        Member(BedShapes.Candidate candidate) {
            this.candidate = candidate;
            penalty = candidate.cost();
        }

        double height() {
            return size * candidate.unit();
        }
    }

    /** Solves. The scatter is as in the prior. */
    SparseBeds(BedKernel kernel, BedShapes shapes, BedPrior prior, double scatter, double[] trace) {
        this.kernel = kernel;
        this.shapes = shapes;
        this.prior = prior;
        this.scatter = scatter;
        matched = kernel.match(trace);

        for (int round = 0; round < PLAIN_ROUNDS && grow(); round++) {
            solve(false);
        }
        for (int round = 0; round < EASED_ROUNDS; round++) {
            if (round > 0) {
                grow();
            }
            solve(true);
        }
    }

    /** False if the residual asks for no more beds. */
    private boolean grow() {
        List<BedShapes.Candidate> wanted = shapes.wantedBy(residual(0), prior, SLIGHT * scatter);
        wanted.forEach(candidate -> members.add(new Member(candidate)));
        return !wanted.isEmpty();
    }

    /** What is left of the matched data by the beds that stand out by at least so much. */
    private double[] residual(double standing) {
        double[] left = matched.clone();
        for (Member member : members) {
            if (member.standing >= standing) {
                kernel.subtract(member.candidate.bed(), member.height(), left);
            }
        }
        return left;
    }

    /** By coordinate descent. */
    private void solve(boolean eased) {
        double[][] likeness = likeness();
        int count = members.size();
        double[] sizes = new double[count];
        double[] pull = new double[count];
        Arrays.setAll(sizes, j -> members.get(j).size);
        for (int j = 0; j < count; j++) {
            Member member = members.get(j);
            member.standing = standing(j, likeness[j]);
            if (eased) {
                member.penalty = member.candidate.cost() / (1 + Math.pow(member.standing / (CLEAR * scatter), 2));
            }
            pull[j] = member.candidate.unit() * member.candidate.bed().product(matched)
                    - member.penalty
                    - Vectors.dot(likeness[j], sizes);
        }
        double moved = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < SWEEPS && moved > SLIGHT * scatter; sweep++) {
            moved = sweep(likeness, sizes, pull);
        }
        for (int j = 0; j < count; j++) {
            members.get(j).size = sizes[j];
        }
        members.removeIf(member -> member.size == 0);
    }

    /** Returns the largest change. The pull on a bed is what the residual asks of it, less its penalty. */
    private static double sweep(double[][] likeness, double[] sizes, double[] pull) {
        double moved = 0;
        for (int j = 0; j < sizes.length; j++) {
            double change = Math.max(-sizes[j], pull[j]);
            if (change != 0) {
                sizes[j] += change;
                double[] row = likeness[j];
                for (int k = 0; k < row.length; k++) {
                    pull[k] -= change * row[k];
                }
                moved = Math.max(moved, Math.abs(change));
            }
        }
        return moved;
    }

    /** Only beds of nearly its own shape count. Else a faint, thick bed under a strong, thin one would ride on that. */
    private double standing(int index, double[] likeness) {
        BedShapes.Candidate own = members.get(index).candidate;
        double sum = 0;
        for (int k = 0; k < likeness.length; k++) {
            Member other = members.get(k);
            if (likeness[k] > 0 && other.size > 0 && own.overlaps(other.candidate)) {
                sum += likeness[k] * likeness[k] * likeness[k] * likeness[k] * other.size;
            }
        }
        return sum;
    }

    /** The correlations of the members' reflections. */
    private double[][] likeness() {
        double[][] likeness = new double[members.size()][members.size()];
        for (int j = 0; j < likeness.length; j++) {
            BedShapes.Candidate one = members.get(j).candidate;
            likeness[j][j] = 1;
            for (int k = 0; k < j; k++) {
                BedShapes.Candidate other = members.get(k).candidate;
                likeness[j][k] = one.unit() * other.unit() * kernel.product(one.bed(), other.bed());
                likeness[k][j] = likeness[j][k];
            }
        }
        return likeness;
    }

    /** What the beds add to ln(impedance). */
    double[] anomaly() {
        double[] anomaly = new double[matched.length];
        members.forEach(member -> member.candidate.bed().addTo(anomaly, member.height()));
        return anomaly;
    }

    /** At each sample, in standard errors, what the residual of the clear beds says for one more thin bed there. */
    double[] leftOver() {
        return shapes.thinBeds(residual(CLEAR * scatter));
    }
}
