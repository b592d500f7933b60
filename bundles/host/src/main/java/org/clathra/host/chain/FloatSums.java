package org.clathra.host.chain;

import java.util.Arrays;

/**
 * The statistics of blocks of floats that have no gaps. Each place in a block has sums of its own, so that adding a block is a vector loop. They
 * are taken about the first value, and emptied often, which keeps their rounding near that of one sample.
 */
final class FloatSums {
    /** A longer block is added in pieces, as emptying the sums is not a vector loop. */
    private static final int PLACES = 2048;

    private final float[] piece;
    private final float[] sums;
    private final float[] squares;
    private final float[] least;
    private final float[] most;
    private float centre;
    private long count;
    private int used;

    FloatSums(int blockCapacity) {
        int capacity = Math.min(blockCapacity, PLACES);
        piece = new float[capacity];
        sums = new float[capacity];
        squares = new float[capacity];
        least = new float[capacity];
        most = new float[capacity];
    }

    void add(float[] values, int size) {
        addPiece(values, Math.min(size, piece.length));
        for (int from = piece.length; from < size; from += piece.length) {
            int length = Math.min(size - from, piece.length);
            System.arraycopy(values, from, piece, 0, length);
            addPiece(piece, length);
        }
    }

    private void addPiece(float[] values, int size) {
        if (count == 0) {
            centre = values[0];
        }
        if (used < size) {
            Arrays.fill(sums, used, size, 0);
            Arrays.fill(squares, used, size, 0);
            Arrays.fill(least, used, size, centre);
            Arrays.fill(most, used, size, centre);
            used = size;
        }
        count += size;
        addPowers(values, centre, sums, squares, size);
        addExtremes(values, least, most, size);
    }

    private static void addPowers(float[] values, float about, float[] first, float[] second, int size) {
        for (int i = 0; i < size; i++) {
            float departure = values[i] - about;
            first[i] += departure;
            second[i] += departure * departure;
        }
    }

    private static void addExtremes(float[] values, float[] low, float[] high, int size) {
        for (int i = 0; i < size; i++) {
            low[i] = Math.min(low[i], values[i]);
            high[i] = Math.max(high[i], values[i]);
        }
    }

    void emptyInto(RunningStatistics statistics) {
        double sum = 0;
        double ofSquares = 0;
        float min = centre;
        float max = centre;
        for (int i = 0; i < used; i++) {
            sum += sums[i];
            ofSquares += squares[i];
            min = least[i] < min ? least[i] : min;
            max = most[i] > max ? most[i] : max;
        }
        if (count > 0) {
            statistics.add(
                    count,
                    sum + count * (double) centre,
                    ofSquares + centre * (2 * sum + count * (double) centre),
                    min,
                    max);
        }
        count = 0;
        used = 0;
    }
}
