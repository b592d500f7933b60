package org.clathra.physics.seismic;

import java.util.ArrayList;
import java.util.List;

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

    /** Those that have a size come first, and the ones that were just added after them. */
    private final List<Member> members = new ArrayList<>();

    /** A bed of the working set. Its size is its height in standard errors. */
    private static final class Member {
        final BedShapes.Candidate candidate;
        double size;

        /** In standard errors, how far it stands out with the beds that are nearly the same. */
        double standing;

        Member(BedShapes.Candidate candidate) {
            this.candidate = candidate;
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
        for (BedShapes.Candidate candidate : wanted) {
            members.add(new Member(candidate));
        }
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

    /** By coordinate descent. The pull on a bed is what the residual asks of it, less its penalty. */
    private void solve(boolean eased) {
        Likeness likeness = new Likeness();
        int count = members.size();
        double[] sizes = new double[count];
        double[] pull = new double[count];
        double[] standing = new double[count];
        for (int j = 0; j < count; j++) {
            sizes[j] = members.get(j).size;
            if (sizes[j] > 0) {
                subtract(likeness.row(j), sizes[j], pull);
            }
            if (sizes[j] > 0 && eased) {
                likeness.addStanding(j, sizes[j], standing);
            }
        }
        for (int j = 0; j < count; j++) {
            BedShapes.Candidate candidate = members.get(j).candidate;
            double clear = standing[j] / (CLEAR * scatter);
            pull[j] += candidate.unit() * candidate.bed().product(matched) - candidate.cost() / (1 + clear * clear);
        }
        double moved = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < SWEEPS && moved > SLIGHT * scatter; sweep++) {
            moved = sweep(likeness, sizes, pull);
        }
        for (int j = 0; j < count; j++) {
            members.get(j).size = sizes[j];
            members.get(j).standing = standing[j];
        }
        members.removeIf(member -> member.size == 0);
    }

    /** Returns the largest change. */
    private static double sweep(Likeness likeness, double[] sizes, double[] pull) {
        double moved = 0;
        for (int j = 0; j < sizes.length; j++) {
            double change = pull[j] > -sizes[j] ? pull[j] : -sizes[j];
            if (change != 0) {
                sizes[j] += change;
                subtract(likeness.row(j), change, pull);
                moved = Math.abs(change) > moved ? Math.abs(change) : moved;
            }
        }
        return moved;
    }

    private static void subtract(double[] row, double times, double[] from) {
        for (int k = 0; k < row.length; k++) {
            from[k] -= times * row[k];
        }
    }

    /** The correlations of the members' reflections. Many a member never gets a size, so a row is worked out when it is first needed. */
    private final class Likeness {
        private final int count = members.size();
        private final double[][] rows = new double[count][];
        private final Bed[] beds = new Bed[count];
        private final int[] tops = new int[count];
        private final int[] ends = new int[count];
        private final double[] units = new double[count];

        Likeness() {
            for (int j = 0; j < count; j++) {
                BedShapes.Candidate candidate = members.get(j).candidate;
                beds[j] = candidate.bed();
                tops[j] = beds[j].top();
                ends[j] = beds[j].end();
                units[j] = candidate.unit();
            }
        }

        double[] row(int member) {
            double[] row = rows[member];
            if (row == null) {
                row = new double[count];
                kernel.products(beds[member], beds, tops, ends, row);
                double unit = units[member];
                for (int k = 0; k < row.length; k++) {
                    row[k] *= unit * units[k];
                }
                row[member] = 1;
                rows[member] = row;
            }
            return row;
        }

        /** Adds a member's size to the standing of those of nearly its own shape. Else a faint, thick bed under a strong, thin one would ride on that. */
        void addStanding(int member, double size, double[] standing) {
            double[] row = row(member);
            for (int k = 0; k < row.length; k++) {
                double square = row[k] * row[k];
                // Few overlap, so that is asked first.
                if (Math.min(ends[k], ends[member]) > Math.max(tops[k], tops[member])
                        && row[k] > 0
                        && units[k] * units[member] > 0) {
                    standing[k] += square * square * size;
                }
            }
        }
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
