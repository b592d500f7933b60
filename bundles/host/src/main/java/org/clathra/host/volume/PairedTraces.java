package org.clathra.host.volume;

import java.util.List;

/** For a batch of the lead's traces, the traces of every volume that belong to each, and their weights. Each thread needs its own. */
final class PairedTraces {
    private final List<Pairing> pairings;
    private final long[][] numbers;
    private final double[][] weights;

    PairedTraces(Survey survey, int capacity) {
        pairings = survey.pairings();
        numbers = pairings.stream()
                .map(pairing -> new long[capacity * pairing.width()])
                .toArray(long[][]::new);
        weights = pairings.stream()
                .map(pairing -> new double[capacity * pairing.width()])
                .toArray(double[][]::new);
    }

    /** Fills one place of the batch. False if any volume lacks that trace. */
    boolean locate(long leadTrace, int place) {
        for (int v = 0; v < numbers.length; v++) {
            if (!pairings.get(v).find(leadTrace, numbers[v], weights[v], place * width(v))) {
                return false;
            }
        }
        return true;
    }

    /** How many of a volume's traces stand in its arrays for each of the lead's. */
    int width(int volume) {
        return pairings.get(volume).width();
    }

    long[] numbers(int volume) {
        return numbers[volume];
    }

    double[] weights(int volume) {
        return weights[volume];
    }
}
