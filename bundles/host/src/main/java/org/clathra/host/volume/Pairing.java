package org.clathra.host.volume;

import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;
import org.clathra.formats.Lines;
import org.clathra.formats.Volume;

/** Finds, for each trace of a run's first volume, the traces of another that give its samples there. Any thread may ask. */
sealed interface Pairing {
    /** The most traces that it ever gives. */
    default int width() {
        return 1;
    }

    /** Fills in as many traces and weights as its width, from an index on. False if the other volume has nothing there. */
    boolean find(long leadTrace, long[] traces, double[] weights, int at);

    /** Each trace has one partner, or -1. */
    record OneToOne(LongUnaryOperator partner) implements Pairing {
        static final OneToOne IN_STEP = new OneToOne(trace -> trace);

        @Override
        public boolean find(long leadTrace, long[] traces, double[] weights, int at) {
            traces[at] = partner.applyAsLong(leadTrace);
            weights[at] = 1;
            return traces[at] >= 0;
        }
    }

    /**
     * Bilinear between the four traces around. At an edge or a hole the nearest of them must be there, so a volume reaches half a bin
     * beyond its last trace.
     *
     * @param lines gives the place of one of the lead's traces in the other volume's line numbers, not rounded
     */
    record Interpolated(Volume other, LongFunction<double[]> lines) implements Pairing {
        /** Within this share of a bin a place is on a trace, as coordinates are rounded in both files. */
        private static final double SAME_PLACE = 0.004;

        @Override
        public int width() {
            return 4;
        }

        @Override
        public boolean find(long leadTrace, long[] traces, double[] weights, int at) {
            double[] place = lines.apply(leadTrace);
            double row = index(place[0], other.inlines());
            double column = index(place[1], other.crosslines());
            long nearest = -1;
            for (int corner = 0; corner < width(); corner++) {
                double toRow = corner < 2 ? Math.floor(row) : Math.floor(row) + 1;
                double toColumn = corner % 2 == 0 ? Math.floor(column) : Math.floor(column) + 1;
                boolean inside = toRow >= 0
                        && toRow < other.inlines().count()
                        && toColumn >= 0
                        && toColumn < other.crosslines().count();
                long trace = inside
                        ? other.find(
                                other.inlines().at((int) toRow),
                                other.crosslines().at((int) toColumn))
                        : -1;
                traces[at + corner] = trace;
                weights[at + corner] = trace < 0 ? 0 : (1 - Math.abs(row - toRow)) * (1 - Math.abs(column - toColumn));
                nearest = trace >= 0 && Math.max(Math.abs(row - toRow), Math.abs(column - toColumn)) <= 0.5 + SAME_PLACE
                        ? trace
                        : nearest;
            }
            for (int corner = 0; corner < width(); corner++) {
                traces[at + corner] = weights[at + corner] > 0 ? traces[at + corner] : nearest;
            }
            return nearest >= 0;
        }

        private static double index(double line, Lines lines) {
            double index = (line - lines.first()) / lines.step();
            return Math.abs(index - Math.rint(index)) < SAME_PLACE ? Math.rint(index) : index;
        }
    }
}
