package org.clathra.physics;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.physics.basis.Physical;
import org.clathra.physics.numerics.BandedFactor;
import org.clathra.physics.numerics.BandedLanes;
import org.clathra.physics.signal.Correlator;

/**
 * Model-based inversion of a stack for m = ln(impedance): the least |G m - d|^2 + damping^2 |m - trend|^2, where G
 * takes the reflectivity of m and convolves it with the wavelet. The normal matrix is banded, and its Cholesky factor is
 * made once for all traces.
 */
public final class StackInversion implements Serializable {
    private static final long serialVersionUID = 1;

    private static final int FREQUENCIES = 128;
    /** Real noise shares the signal's band, where the estimate cannot see it; less damping than this is never safe. */
    private static final double LEAST_DAMPING = 0.02;

    private final Recipe recipe;
    private final Wavelet wavelet;
    private final int size;
    /** G's column j is not zero from row j - reach to j + reach. */
    private final int reach;

    private final int band;
    private final BandedFactor down;

    /** The factor's transpose, with its rows and columns in reverse order. */
    private final BandedFactor up;

    private final BandedLanes lanesDown;
    private final BandedLanes lanesUp;
    private final double pull;

    /** The weight on the slope of the departure from the trend. */
    private final double stiffness;

    /**
     * How strong the data's signal and noise are.
     *
     * @param damping as {@link StackInversion} takes it
     * @param contrast the deviation of ln(impedance) from its trend, times the amplitude of a unit reflection
     */
    public record Balance(double damping, double contrast) {}

    /**
     * Factors the system for traces of one length.
     *
     * @param wavelet in the stack's amplitude, for a reflection coefficient of 1
     * @param damping as a share of G's largest gain: about the ratio of noise to signal
     */
    public StackInversion(Wavelet wavelet, double damping, int size) {
        this(wavelet, damping, 0, size);
    }

    /**
     * Likewise where departures from the trend persist for about so many samples, as beds do. High frequencies are then damped
     * more than low ones.
     */
    public StackInversion(Wavelet wavelet, double damping, double bedSamples, int size) {
        Physical.positive("the damping", damping);
        Physical.positive("the length of a trace", size);
        recipe = new Recipe(wavelet, damping, bedSamples, size);
        this.wavelet = wavelet;
        this.size = size;
        reach = wavelet.half() + 1;
        band = 2 * reach;
        pull = Math.pow(damping * largestGain(wavelet), 2);
        stiffness = pull * bedSamples * bedSamples;
        double[][] lower = new double[size][band];
        double[][] reversed = new double[size][band];
        double[] inverseDiagonal = new double[size];
        factor(lower, reversed, inverseDiagonal);
        down = new BandedFactor(lower, inverseDiagonal);
        lanesDown = new BandedLanes(lower, inverseDiagonal);
        double[] reversedDiagonal = IntStream.range(0, size)
                .mapToDouble(i -> inverseDiagonal[size - 1 - i])
                .toArray();
        up = new BandedFactor(reversed, reversedDiagonal);
        lanesUp = new BandedLanes(reversed, reversedDiagonal);
    }

    /** The factors are large, and quickly made again, so only what they are made from is serialised. */
    private record Recipe(Wavelet wavelet, double damping, double bedSamples, int size) implements Serializable {
        @SuppressWarnings("UnusedMethod") // serialisation calls it
        private Object readResolve() {
            return new StackInversion(wavelet, damping, bedSamples, size);
        }
    }

    private Object writeReplace() {
        return recipe;
    }

    private double[] column(int j) {
        double[] column = new double[2 * reach + 1];
        for (int at = Math.max(0, j - 1); at <= Math.min(size - 1, j + 1); at++) {
            double reflection = ((Math.min(size - 1, at + 1) == j ? 1 : 0) - (Math.max(0, at - 1) == j ? 1 : 0)) / 4.0;
            for (int row = Math.max(0, at - wavelet.half()); row <= Math.min(size - 1, at + wavelet.half()); row++) {
                column[row - j + reach] += reflection * wavelet.samples()[wavelet.half() + row - at];
            }
        }
        return column;
    }

    private void factor(double[][] lower, double[][] reversed, double[] inverseDiagonal) {
        double[][] columns = IntStream.range(0, size).mapToObj(this::column).toArray(double[][]::new);
        for (int i = 0; i < size; i++) {
            for (int j = Math.max(0, i - band); j <= i; j++) {
                int apart = i - j;
                double entry = dot(columns[i], 0, columns[j], apart, columns[i].length - apart) + penalty(i, apart);
                entry -= dot(lower[i], 0, lower[j], apart, band - apart);
                if (apart == 0) {
                    inverseDiagonal[i] = 1 / Math.sqrt(entry);
                } else {
                    lower[i][band - apart] = entry * inverseDiagonal[j];
                    reversed[size - 1 - j][band - apart] = lower[i][band - apart];
                }
            }
        }
    }

    private double penalty(int row, int apart) {
        int neighbours = (row > 0 ? 1 : 0) + (row < size - 1 ? 1 : 0);
        return apart == 0 ? pull + neighbours * stiffness : apart == 1 ? -stiffness : 0;
    }

    /** The stack that this ln(impedance) gives. */
    public double[] model(double[] logImpedance) {
        return wavelet.convolve(Traces.reflectivity(logImpedance));
    }

    /** Replaces the trend of ln(impedance), which has no NaN, by the solution. Where the stack is NaN it adds nothing. */
    public void solve(double[] stack, double[] logImpedance) {
        Batch one = batch(1);
        one.put(0, stack, logImpedance);
        one.solve(1);
        one.get(0, logImpedance);
    }

    public int size() {
        return size;
    }

    /** Room to solve so many traces together. */
    public Batch batch(int traces) {
        return new Batch(traces);
    }

    /** Solves several traces as {@link StackInversion#solve} does one. Give each thread its own. */
    public final class Batch {
        /** Fewer traces than this are solved quicker one by one. */
        private static final int FEWEST_LANES = 16;

        private final Correlator correlator = new Correlator(wavelet.samples(), size);
        private final boolean inLanes;
        private final double[][] vectors;
        private final double[] backward = up.newVector();
        private final double[][] rows;
        private final double[][] rowsDown;
        private final double[][] rowsUp;

        private Batch(int traces) {
            inLanes = traces >= FEWEST_LANES;
            vectors =
                    Stream.generate(down::newVector).limit(inLanes ? 1 : traces).toArray(double[][]::new);
            rows = new double[inLanes ? size : 1][traces];
            List<double[]> order = new ArrayList<>(List.of(rows));
            rowsDown = lanesDown.padded(order);
            Collections.reverse(order);
            rowsUp = lanesUp.padded(order);
        }

        public void put(int trace, double[] stack, double[] logTrend) {
            double[] right = vectors[inLanes ? 0 : trace];
            rightSide(correlator.correlate(withoutGaps(stack, logTrend)), logTrend, right);
            if (inLanes) {
                for (int i = 0; i < size; i++) {
                    rows[i][trace] = right[band + i];
                }
            }
        }

        /** Solves the first so many traces that were put. */
        public void solve(int traces) {
            if (inLanes) {
                lanesDown.solve(rowsDown, traces);
                lanesUp.solve(rowsUp, traces);
            } else {
                for (int trace = 0; trace < traces; trace++) {
                    down.solve(vectors[trace]);
                }
            }
        }

        public void get(int trace, double[] logImpedance) {
            if (inLanes) {
                for (int i = 0; i < size; i++) {
                    logImpedance[i] = rows[i][trace];
                }
            } else {
                reverse(vectors[trace], backward, band);
                up.solve(backward);
                reverse(backward, logImpedance, 0);
            }
        }
    }

    private double[] withoutGaps(double[] stack, double[] logTrend) {
        for (double amplitude : stack) {
            if (Double.isNaN(amplitude)) {
                double[] ofTrend = Traces.reflectivity(logTrend);
                double[] filled = stack.clone();
                for (int i = 0; i < size; i++) {
                    if (Double.isNaN(filled[i])) {
                        filled[i] = wavelet.convolveAt(ofTrend, i);
                    }
                }
                return filled;
            }
        }
        return stack;
    }

    /** G's transpose times the stack, and the pull of the trend. At each end the missing neighbour is the sample itself. */
    private void rightSide(double[] correlated, double[] trend, double[] right) {
        int last = size - 1;
        for (int i = 1; i < last; i++) {
            right[band + i] = row(correlated[i - 1] - correlated[i + 1], trend[i], trend[i - 1] + trend[i + 1]);
        }
        int second = Math.min(1, last);
        double any = last == 0 ? 0 : 1;
        right[band] = row(-any * (correlated[0] + correlated[second]), trend[0], trend[0] + trend[second]);
        right[band + last] = row(
                any * (correlated[last] + correlated[last - second]), trend[last], trend[last] + trend[last - second]);
    }

    private double row(double difference, double trend, double neighbours) {
        return difference / 4 + pull * trend + stiffness * (2 * trend - neighbours);
    }

    private void reverse(double[] vector, double[] into, int at) {
        int last = band + size - 1;
        for (int i = 0; i < size; i++) {
            into[at + i] = vector[last - i];
        }
    }

    private static double gain(Wavelet wavelet, double frequency) {
        return wavelet.gain(frequency) * Math.sin(Math.PI * frequency) / 2;
    }

    private static double largestGain(Wavelet wavelet) {
        return IntStream.range(1, 4 * FREQUENCIES)
                .mapToDouble(f -> gain(wavelet, f / (4.0 * FREQUENCIES)))
                .max()
                .orElseThrow();
    }

    /** The damping under which a stack's spectrum is most likely, as signal through G plus white noise. */
    public static Balance balance(Wavelet wavelet, double[] power) {
        double largest = largestGain(wavelet);
        double[] gains = IntStream.range(0, power.length)
                .mapToDouble(f -> gain(wavelet, f / (power.length - 1.0)) / largest)
                .toArray();
        double bestCost = Double.POSITIVE_INFINITY;
        double damping = 1;
        for (double trial = LEAST_DAMPING; trial <= 1; trial *= 1.1) {
            double noise = trial * trial;
            double level = IntStream.range(1, power.length)
                    .mapToDouble(f -> power[f] / (gains[f] * gains[f] + noise))
                    .average()
                    .orElse(1);
            double cost = Math.log(level)
                    + IntStream.range(1, power.length)
                            .mapToDouble(f -> Math.log(gains[f] * gains[f] + noise))
                            .average()
                            .orElse(0);
            damping = cost < bestCost ? trial : damping;
            bestCost = Math.min(bestCost, cost);
        }
        double noise = damping * damping;
        double recovered = IntStream.range(1, power.length)
                .mapToDouble(f -> power[f] * Math.pow(gains[f] / (gains[f] * gains[f] + noise), 2))
                .average()
                .orElse(0);
        return new Balance(damping, Math.sqrt(recovered) / largest);
    }

    /** Four sums at once, as a single one would wait for each addition to finish. */
    private static double dot(double[] one, int from, double[] other, int otherFrom, int count) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int k = 0;
        for (; k + 3 < count; k += 4) {
            a += one[from + k] * other[otherFrom + k];
            b += one[from + k + 1] * other[otherFrom + k + 1];
            c += one[from + k + 2] * other[otherFrom + k + 2];
            d += one[from + k + 3] * other[otherFrom + k + 3];
        }
        for (; k < count; k++) {
            a += one[from + k] * other[otherFrom + k];
        }
        return a + b + (c + d);
    }
}
