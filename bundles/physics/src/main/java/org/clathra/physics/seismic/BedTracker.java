package org.clathra.physics.seismic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.tie.StackSpectrum;

/** Picks the hard beds at each node of a lattice, and links each to the next node's where the strata lead to one. */
final class BedTracker {
    /** In ms for each m: strata are followed up to this dip, which is about 15 degrees. */
    private static final double STEEPEST = 0.3;

    /** In periods of the stack: the strata are matched this far above and below a bed, and lead to a bed that lies within the second. */
    private static final double WINDOW = 1.5;

    private static final double NEAR = 0.2;

    /** Strata that correlate less are cut by a fault or an unconformity. */
    private static final double LEAST_LIKENESS = 0.5;

    /** A fault is looked for over so many times the window and the steepest dip. Another lag must correlate better by the second. */
    private static final int THROW = 3;

    private static final double CLEARLY_BETTER = 0.15;

    /** Noise alone reaches about this correlation at one lag or another. */
    private static final double BY_CHANCE = 0.35;

    /** In nodes: the longest break that is bridged. For each of them the dip may be off by the second, in samples. */
    private static final int LONGEST_BRIDGE = 6;

    private static final double DIP_ERROR = 0.5;

    /** So many traces are read at a time, as each comes with all the step's inputs. */
    private static final int BATCH = 32;

    private final TraceLattice lattice;
    private final int window;
    private final int steepest;
    private final double near;

    /** In the strata every reflection counts alike, however strong it is in the amplitudes. */
    private record Node(double[] amplitudes, double[] strata, List<BedPick> picks) {
        static final Node EMPTY = new Node(new double[0], new double[0], List.of());

        static Node of(double[] amplitudes, List<BedPick> picks) {
            double usual = Statistics.median(Curves.map(amplitudes, Math::abs));
            return new Node(amplitudes, Curves.map(amplitudes, value -> value / (usual + Math.abs(value))), picks);
        }
    }

    BedTracker(TraceLattice lattice, StackSpectrum stack) {
        this.lattice = lattice;
        window = (int) Math.ceil(WINDOW * stack.period() / stack.interval());
        steepest = (int) Math.ceil(STEEPEST * lattice.spacing() / stack.interval());
        near = Math.max(1, NEAR * stack.period() / stack.interval());
    }

    /** By node. Only two rows of traces are held at a time. */
    List<List<BedPick>> follow(
            SurveyCalibration.Traces traces, TraceReading reading, BedInversion inversion, HydrateOdds odds) {
        List<List<BedPick>> picks = new ArrayList<>();
        List<Node> before = List.of();
        for (int row = 0; row < lattice.rows().count(); row++) {
            List<Node> nodes = new ArrayList<>();
            for (int first = 0; first < lattice.columns().count(); first += BATCH) {
                nodes.addAll(read(traces, row, first).parallelStream()
                        .map(trace -> trace.map(reading::mixed)
                                .map(muted ->
                                        Node.of(muted.amplitudes(), BedPick.of(muted, inversion.anomaly(muted), odds)))
                                .orElse(Node.EMPTY))
                        .toList());
            }
            for (int column = 0; column < nodes.size(); column++) {
                if (row > 0) {
                    link(before.get(column), nodes.get(column), 0);
                }
                if (column > 0) {
                    link(nodes.get(column - 1), nodes.get(column), 1);
                }
                picks.add(nodes.get(column).picks());
            }
            before = nodes;
        }
        bridge(picks, 0);
        bridge(picks, 1);
        return picks;
    }

    private List<Optional<StackTrace>> read(SurveyCalibration.Traces traces, int row, int first) {
        TraceLattice.Axis columns = lattice.columns();
        return IntStream.range(first, Math.min(columns.count(), first + BATCH))
                .mapToObj(column -> traces.read(lattice.rows().trace(row), columns.trace(column)))
                .toList();
    }

    private void link(Node one, Node next, int axis) {
        for (BedPick pick : next.picks().isEmpty() ? List.<BedPick>of() : one.picks()) {
            lag(one, next, pick)
                    .ifPresent(lag -> next.picks().stream()
                            .filter(other -> other.distanceTo(pick.sample + lag) <= near)
                            .min(Comparator.comparingInt(other -> Math.abs(other.sample - pick.sample - lag)))
                            .ifPresent(other -> pick.link(other, axis, lag)));
        }
    }

    /** The samples by which the strata around a sample lie lower on the next trace. */
    private OptionalInt lag(Node one, Node next, BedPick pick) {
        int sample = pick.sample;
        OptionalInt best = OptionalInt.empty();
        double most = LEAST_LIKENESS;
        double[] byLag = TraceMix.correlations(
                one.amplitudes(), next.amplitudes(), steepest, sample - window, sample + window + 1);
        for (int lag = -steepest; lag <= steepest; lag++) {
            double likeness = byLag[lag + steepest];
            if (likeness > most) {
                most = likeness;
                best = OptionalInt.of(lag);
            }
        }
        // Under the base, free gas cuts across the strata as a fault would, and a wrong link only joins one rock to
        // another.
        return best.isPresent() && !(pick.underBase > 0) && isFaulted(one, next, sample, best.getAsInt())
                ? OptionalInt.empty()
                : best;
    }

    /** A fault may set one bright bed against another. The fainter strata around them, with the bed itself left out, then match clearly better at another lag. */
    private boolean isFaulted(Node one, Node next, int sample, int lag) {
        int most = THROW * steepest;
        double[] around = one.strata().clone();
        Arrays.fill(around, Math.max(0, sample - window / 2), Math.min(around.length, sample + window / 2 + 1), 0);
        double[] byLag = TraceMix.correlations(
                around, next.strata(), most, sample - THROW * window, sample + THROW * window + 1);
        double here = Math.max(byLag[most + lag], Math.max(byLag[most + lag - 1], byLag[most + lag + 1]));
        return Arrays.stream(byLag).anyMatch(likeness -> likeness > Math.max(BY_CHANCE, here + CLEARLY_BETTER));
    }

    /** Where a bed crosses the BSR, their reflections mix and it is lost for a few nodes. It is joined again where its dip leads to a bed that begins. */
    private void bridge(List<List<BedPick>> picks, int axis) {
        int columns = lattice.columns().count();
        int stride = axis == 0 ? columns : 1;
        for (int node = 0; node < picks.size(); node++) {
            int left = axis == 0 ? lattice.rows().count() - 1 - node / columns : columns - 1 - node % columns;
            for (BedPick pick : picks.get(node)) {
                double dip = pick.dipBehind(axis);
                for (int ahead = 1;
                        ahead <= Math.min(left, LONGEST_BRIDGE) && pick.endsAlong(axis) && !Double.isNaN(dip);
                        ahead++) {
                    double expected = pick.sample + dip * ahead;
                    double allowed = near + DIP_ERROR * ahead;
                    picks.get(node + ahead * stride).stream()
                            .filter(other -> other.beginsAlong(axis)
                                    && other.distanceTo(expected) <= allowed
                                    && (pick.isNearBase(window)
                                            || other.isNearBase(window)
                                            || pick.underBase * other.underBase < 0))
                            .findFirst()
                            .ifPresent(other -> pick.link(other, axis, dip));
                }
            }
        }
    }
}
