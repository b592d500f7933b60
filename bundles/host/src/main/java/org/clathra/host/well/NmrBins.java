package org.clathra.host.well;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.formats.Curve;
import org.clathra.formats.data.T2Bins;
import org.clathra.physics.Statistics;

/** What follows from a distribution of T2, for a well that has the bins but not their totals. */
public final class NmrBins {
    /** In ms: the customary limit between bound and free water in sand. */
    private static final double CUTOFF = 33;

    private NmrBins() {}

    /** The total porosity, the logarithmic mean of T2 or the free water, as the port asks. The last two need each bin's time. */
    public static Optional<Curve> derive(Port port, List<Curve> curves, Messages messages) {
        Optional<T2Bins> found = T2Bins.of(curves);
        List<Curve> bins = found.map(T2Bins::bins).orElse(List.of());
        double[] times = found.map(T2Bins::times).orElse(new double[0]);
        boolean timed = found.filter(T2Bins::isTimed).isPresent();
        String quantity = port.quantity().id();
        if (found.isEmpty()
                || !(quantity.equals(Quantity.NMR_POROSITY.id())
                        || (timed && Set.of("t2-mean", "free-fluid").contains(quantity)))) {
            return Optional.empty();
        }
        String span = bins.get(0).name() + " to " + bins.get(bins.size() - 1).name();
        double[] total = sum(bins, bin -> 1);
        if (quantity.equals("t2-mean")) {
            double[] logarithms = sum(bins, bin -> Math.log(times[bin]));
            return Optional.of(Curve.of(
                    "The mean T2 of " + span,
                    "ms",
                    IntStream.range(0, total.length)
                            .mapToDouble(i -> Math.exp(logarithms[i] / total[i]))
                            .toArray()));
        }
        // The free water alone may be too little to tell per cent from a fraction.
        String unit = !bins.get(0).unit().isEmpty() ? bins.get(0).unit() : Statistics.median(total) > 1 ? "%" : "v/v";
        if (quantity.equals("free-fluid")) {
            messages.note("Water with a T2 over " + Numbers.exact(CUTOFF) + " ms counts as free.");
            return Optional.of(Curve.of(
                    "The slow bins of " + span, unit, sum(bins, bin -> times[bin] > CUTOFF ? 1 : 0)));
        }
        return Optional.of(Curve.of("The sum of " + span, unit, total));
    }

    private static double[] sum(List<Curve> bins, IntToDoubleFunction weight) {
        return IntStream.range(0, bins.get(0).values().length)
                .mapToDouble(row -> IntStream.range(0, bins.size())
                        .mapToDouble(
                                bin -> weight.applyAsDouble(bin) * bins.get(bin).values()[row])
                        .sum())
                .toArray();
    }
}
