package org.clathra.physics.seismic;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Stretch;
import org.jspecify.annotations.Nullable;

/** A hard bed at one node of a {@link TraceLattice}, with its links to the same bed at the nodes around. */
final class BedPick {
    /** A bed under this share of the threshold is ordinary bedding, and is not followed. */
    private static final double FAINTEST = 0.4;

    /** In nodes: the stretch over which a dip is taken before it is carried on. */
    private static final int BEHIND = 5;

    /** The sample at which it is hardest, and how many samples it reaches up and down from there. */
    final int sample;

    final int up;
    final int down;

    /** Its {@linkplain HydrateOdds#hardness hardness}, and that over the threshold for hydrate at its place. */
    final double hardness;

    final double overThreshold;

    /** In samples, how far it lies under the base of stability; negative in the zone, and NaN if the trace has no base. */
    final double underBase;

    /** In samples, how far it lies under the last place at which hydrate could be stable. */
    final int underPossible;

    final List<BedPick> links = new ArrayList<>(4);

    /** In samples for each node, how it dips along the rows and along the columns; NaN where it was not followed that way. */
    final double[] dip = {Double.NaN, Double.NaN};

    /** Along the rows and along the columns: the same bed at the node before, and whether it goes on. */
    private final @Nullable BedPick[] before = new BedPick[2];

    private final boolean[] goesOn = new boolean[2];

    private BedPick(int sample, Stretch bed, double hardness, double overThreshold, double base, int possible) {
        this.sample = sample;
        this.hardness = hardness;
        this.overThreshold = overThreshold;
        up = sample - bed.from();
        down = bed.to() - 1 - sample;
        underBase = sample - base;
        underPossible = sample - possible;
    }

    /** The hard beds of a trace, from the top down. Two that touch are parted where they are softest. */
    static List<BedPick> of(BedInversion.Muted trace, double[] anomaly, HydrateOdds odds) {
        double[] means = odds.means(anomaly);
        double[] ratios = odds.overThreshold(anomaly, trace.zone());
        double base = trace.zone().filter(Zone::hasBase).map(Zone::base).orElse(Double.NaN);
        int possible = BedInversion.endOfZone(trace.stable());
        List<BedPick> picks = new ArrayList<>();
        for (int i = 1; i < means.length - 1; i++) {
            if (ratios[i] >= FAINTEST && means[i] > means[i - 1] && means[i] >= means[i + 1]) {
                picks.add(new BedPick(i, flanks(means, i), means[i], ratios[i], base, possible));
            }
        }
        return picks;
    }

    /** As far as the means fall away from a peak, down to half of it. */
    private static Stretch flanks(double[] means, int peak) {
        int from = peak;
        while (from > 0 && means[from - 1] <= means[from] && means[from - 1] > means[peak] / 2) {
            from--;
        }
        int last = peak;
        while (last + 1 < means.length && means[last + 1] <= means[last] && means[last + 1] > means[peak] / 2) {
            last++;
        }
        return new Stretch(from, last + 1);
    }

    /** In samples, how far a place lies outside it; 0 inside. */
    double distanceTo(double place) {
        return Math.max(0, Math.max(sample - up - place, place - sample - down));
    }

    /** Joins it to the same bed at the next node along an axis, where the strata lie so many samples lower. */
    void link(BedPick next, int axis, double lag) {
        links.add(next);
        next.links.add(this);
        dip[axis] = Double.isNaN(dip[axis]) ? lag : (dip[axis] + lag) / 2;
        next.dip[axis] = lag;
        next.before[axis] = this;
        goesOn[axis] = true;
    }

    boolean endsAlong(int axis) {
        return !goesOn[axis];
    }

    boolean beginsAlong(int axis) {
        return before[axis] == null;
    }

    /** Within so many samples of the base of stability. */
    boolean isNearBase(double reach) {
        return Math.abs(underBase) < reach;
    }

    /** Its median dip over the last few nodes along an axis; NaN if it begins here. */
    double dipBehind(int axis) {
        return beginsAlong(axis)
                ? Double.NaN
                : Statistics.median(Stream.iterate(this, Objects::nonNull, pick -> pick.before[axis])
                        .limit(BEHIND)
                        .mapToDouble(pick -> pick.dip[axis])
                        .toArray());
    }
}
