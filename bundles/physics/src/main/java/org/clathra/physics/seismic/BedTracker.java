package org.clathra.physics.seismic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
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

    /** So many traces are read at a time, as each comes with all the step's inputs. */
    private static final int BATCH = 32;

    private final TraceLattice lattice;
    private final int window;
    private final int steepest;
    private final double near;

    private record Node(double[] amplitudes, List<BedPick> picks) {
        static final Node EMPTY = new Node(new double[0], List.of());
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
                                        new Node(muted.amplitudes(), BedPick.of(muted, inversion.anomaly(muted), odds)))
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
            lag(one.amplitudes(), next.amplitudes(), pick.sample)
                    .ifPresent(lag -> next.picks().stream()
                            .filter(other -> other.distanceTo(pick.sample + lag) <= near)
                            .min(Comparator.comparingInt(other -> Math.abs(other.sample - pick.sample - lag)))
                            .ifPresent(other -> pick.link(other, axis, lag)));
        }
    }

    /** The samples by which the strata around a sample lie lower on the next trace. */
    private OptionalInt lag(double[] one, double[] next, int sample) {
        OptionalInt best = OptionalInt.empty();
        double most = LEAST_LIKENESS;
        double[] byLag = TraceMix.correlations(one, next, steepest, sample - window, sample + window + 1);
        for (int lag = -steepest; lag <= steepest; lag++) {
            double likeness = byLag[lag + steepest];
            if (likeness > most) {
                most = likeness;
                best = OptionalInt.of(lag);
            }
        }
        return best;
    }
}
