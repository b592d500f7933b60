package org.clathra.physics.seismic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.signal.Gaps;
import org.clathra.physics.signal.Stretch;

/** Turns traces into the ln(impedance) of the beds that stand out from ordinary bedding. */
public final class BedInversion implements Serializable {
    private static final long serialVersionUID = 2;

    /** In ms: beds are sought this far under the stability zone, which is enough for the free gas that makes a BSR. */
    static final double BELOW_ZONE = 200;

    /** Under this probability of stability the zone has ended. */
    private static final double RULED_OUT = 0.02;

    /** A stretch with fewer samples holds no bed. */
    private static final int FEWEST = 8;

    /** The stack is taken to scatter at least this share as much as the wells' bedding and the ties' misfit would make it. */
    private static final double LEAST_SCATTER = 0.7;

    /** The median size of a normal deviate. */
    private static final double MEDIAN_DEVIATE = 0.6745;

    private final BedKernel kernel;

    private final BedShapes shapes;
    private final double interval;
    private final double thickest;
    private final double scatter;

    /** The period of the stack, its interval, and the thickest bed of hydrate that a well has shown are in ms. */
    BedInversion(BedKernel kernel, double period, double interval, double thickest) {
        this(kernel, new BedShapes(kernel, period, interval), interval, thickest, 1);
    }

    private BedInversion(BedKernel kernel, BedShapes shapes, double interval, double thickest, double scatter) {
        this.thickest = thickest;
        this.kernel = kernel;
        this.shapes = shapes;
        this.interval = interval;
        this.scatter = scatter;
    }

    /**
     * A trace that is ready to be inverted.
     *
     * @param amplitudes NaN where it is muted
     * @param stable the probability that hydrate is stable
     */
    record Muted(double[] amplitudes, double[] stable, Optional<Zone> zone) {}

    public static boolean isPossible(double stable) {
        return stable > RULED_OUT;
    }

    /** The sample after the last at which hydrate may be stable. */
    static int endOfZone(double[] stable) {
        int end = stable.length;
        while (end > 0 && !isPossible(stable[end - 1])) {
            end--;
        }
        return end;
    }

    /** With the scatter that these traces have in the zone, once their clear beds are taken out. Logs may overstate or miss it. */
    BedInversion withScatterOf(List<Muted> traces) {
        BedInversion now = this;
        for (int round = 0; round < 3; round++) {
            BedInversion before = now;
            double size = Statistics.median(traces.stream()
                    .flatMapToDouble(trace -> Arrays.stream(before.leftInZone(trace)))
                    .map(Math::abs)
                    .toArray());
            now = new BedInversion(
                    kernel, shapes, interval, thickest, size > 0 ? Math.max(LEAST_SCATTER, size / MEDIAN_DEVIATE) : 1);
        }
        return now;
    }

    private double[] leftInZone(Muted trace) {
        Stretch searched = searched(trace);
        return solved(trace, searched)
                .map(beds -> Curves.where(
                        beds.leftOver(),
                        i -> searched.from() + i < searched.to() && trace.stable()[searched.from() + i] > 0.5))
                .orElse(new double[0]);
    }

    /**
     * At even steps down the zone: the usual size of the beds that these traces seem to have there, in ln(impedance). None is taken out, so this
     * holds whatever lies at one level all over the survey, such as the sea floor's ringing and the strong bedding of young sediment.
     */
    double[] reflectiveness(List<Muted> traces) {
        List<DoubleStream.Builder> byStep = Stream.generate(DoubleStream::builder)
                .limit(LeanColumn.STEPS + 1)
                .toList();
        int reach = LeanColumn.STEPS / 20;
        for (Muted trace : traces) {
            Stretch searched = searched(trace);
            double[] sizes = shapes.thinBeds(
                    kernel.match(Arrays.copyOfRange(trace.amplitudes(), searched.from(), searched.to())));
            trace.zone()
                    .ifPresent(zone -> IntStream.range(0, sizes.length).forEach(i -> {
                        int step = (int) Math.round(zone.share(searched.from() + i) * LeanColumn.STEPS);
                        IntStream.rangeClosed(Math.max(0, step - reach), Math.min(LeanColumn.STEPS, step + reach))
                                .forEach(k -> byStep.get(k).add(Math.abs(sizes[i])));
                    }));
        }
        return Gaps.held(byStep.stream()
                .mapToDouble(step -> Statistics.median(step.build().toArray()) / MEDIAN_DEVIATE * shapes.tuningError())
                .toArray());
    }

    /** What the beds add to ln(impedance). It is 0 where none were sought. */
    double[] anomaly(Muted trace) {
        Stretch searched = searched(trace);
        double[] whole = new double[trace.amplitudes().length];
        solved(trace, searched)
                .ifPresent(beds ->
                        System.arraycopy(beds.anomaly(), 0, whole, searched.from(), searched.to() - searched.from()));
        return whole;
    }

    /** From the first live sample to some way under the zone. */
    private Stretch searched(Muted trace) {
        double[] amplitudes = trace.amplitudes();
        int from = 0;
        while (from < amplitudes.length && Double.isNaN(amplitudes[from])) {
            from++;
        }
        int base = Math.max(from, endOfZone(trace.stable()));
        int to = Math.min(amplitudes.length, base + (int) (BELOW_ZONE / interval));
        while (to > from && Double.isNaN(amplitudes[to - 1])) {
            to--;
        }
        return new Stretch(from, to);
    }

    private Optional<SparseBeds> solved(Muted trace, Stretch searched) {
        if (searched.to() - searched.from() < FEWEST) {
            return Optional.empty();
        }
        double[] stable = Gaps.held(Arrays.copyOfRange(trace.stable(), searched.from(), searched.to()));
        if (Double.isNaN(stable[0])) {
            return Optional.empty();
        }
        // Where the data end just under the base, free gas still needs room to fade in. Else the BSR would be taken for
        // the base of a hard bed.
        int size = stable.length;
        int padded = stable[size - 1] < 0.5
                ? Math.min(kernel.samples, Math.max(size, endOfZone(stable) + (int) (BELOW_ZONE / interval)))
                : size;
        return Optional.of(new SparseBeds(
                kernel,
                shapes,
                new BedPrior(Arrays.copyOf(stable, padded), interval, thickest, scatter),
                scatter,
                Arrays.copyOf(Arrays.copyOfRange(trace.amplitudes(), searched.from(), searched.to()), padded)));
    }

    /** In ln(impedance): the standard error of the height of a bed at the tuning thickness. */
    public double error() {
        return scatter * shapes.tuningError();
    }

    /** The stack's scatter, over what the wells' bedding and the ties' misfit would give. */
    public double scatter() {
        return scatter;
    }
}
