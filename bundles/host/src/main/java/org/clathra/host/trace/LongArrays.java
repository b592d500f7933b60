package org.clathra.host.trace;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.clathra.api.Reach;
import org.clathra.host.chain.Feed;
import org.clathra.host.chain.RunStatistics;
import org.clathra.host.chain.StepChain;
import org.clathra.host.chain.TraceInputs;
import org.clathra.host.chain.TracePass;
import org.clathra.host.chain.Workers;
import org.clathra.host.plan.Plan;
import org.clathra.physics.signal.Curves;

/** Runs steps whose samples are independent on long arrays, in pieces that stay in the processor's cache. Threads share them, and kernels compute them. */
record LongArrays(StepChain chain, SuppliedInputs sources, int threads) {
    /** Shorter arrays are computed whole and in doubles, as a log is. */
    private static final int SHORTEST = 1 << 16;

    private static final int PIECE = 2048;
    private static final int PIECES_IN_A_TASK = 16;

    /** So many samples, spread evenly, stand for the whole in the checks of a summary. */
    private static final int CHECKED = 1024;

    /** Whether arrays of this size are long, and every step can be computed in pieces. */
    static boolean suits(Plan plan, int size) {
        return size >= SHORTEST
                && plan.steps().stream()
                        .allMatch(step -> step.reach() == Reach.SAMPLE
                                && !step.needsOverburden()
                                && step.description().summed().isEmpty());
    }

    /** The positions are empty if there is no axis. */
    List<double[]> compute(double[] positions, List<double[]> inputs, RunStatistics statistics) {
        int size = inputs.get(0).length;
        double[][] outputs = new double[chain.plan().outputs().size()][size];
        List<RunStatistics> ofThreads = new CopyOnWriteArrayList<>();
        int span = PIECE * PIECES_IN_A_TASK;
        Workers.run(threads, (size + span - 1) / span, () -> {
            RunStatistics own = new RunStatistics(chain.plan());
            ofThreads.add(own);
            Piece whole = new Piece(PIECE, own);
            return task -> {
                for (int from = (int) task * span; from < Math.min(size, (task + 1) * span); from += PIECE) {
                    (size - from >= PIECE ? whole : new Piece(size - from, own))
                            .compute(positions, inputs, from, outputs);
                }
            };
        });
        ofThreads.forEach(statistics::addAsOneTrace);
        return List.of(outputs);
    }

    static double[] spread(double[] values) {
        return Curves.of(CHECKED, k -> values[(int) ((long) k * values.length / CHECKED)]);
    }

    private final class Piece {
        private final double[] axis;
        private final Feed ofAxis;
        private final List<Feed> feeds;
        private final TracePass pass;

        Piece(int size, RunStatistics statistics) {
            axis = Curves.of(size, i -> i);
            ofAxis = new Feed(axis, null);
            feeds = sources.newFeeds(size);
            pass = chain.newPass(
                            new TraceInputs(
                                    axis,
                                    sources.hasAxis(),
                                    slot -> slot == SuppliedInputs.AXIS ? ofAxis : feeds.get(slot)),
                            Optional.empty(),
                            false,
                            statistics)
                    .inFloats();
        }

        void compute(double[] positions, List<double[]> inputs, int from, double[][] outputs) {
            if (sources.hasAxis()) {
                System.arraycopy(positions, from, ofAxis.refill(), 0, axis.length);
            }
            for (int slot = 0; slot < feeds.size(); slot++) {
                sources.convert(slot, inputs.get(slot), from, feeds.get(slot).refill());
            }
            pass.restart();
            pass.compute();
            pass.accumulate();
            for (int o = 0; o < outputs.length; o++) {
                System.arraycopy(pass.output(o), 0, outputs[o], from, axis.length);
            }
        }
    }
}
