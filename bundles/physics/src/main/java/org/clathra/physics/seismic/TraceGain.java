package org.clathra.physics.seismic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;
import org.clathra.physics.tie.StackSpectrum;

/**
 * How strong a trace is, in two ways. A stack's gain wanders with its fold and its source, and moves both alike. Geology seldom does.
 *
 * @param seafloor the RMS of the sea floor's reflection; NaN if that is not known
 * @param sediment the median size of the amplitudes under it
 */
public record TraceGain(double seafloor, double sediment) implements Serializable {
    /** Leaves every trace as it is. */
    public static final TraceGain UNKNOWN = new TraceGain(Double.NaN, Double.NaN);

    /** The sea floor is read on the neighbours, as only those reach above the run's top. */
    static TraceGain of(double[] inSediment, List<double[]> neighbours, double seafloor, StackSpectrum stack) {
        int half = (int) Math.ceil(stack.period() / stack.interval());
        double[] echoes = neighbours.stream()
                .filter(beside -> seafloor >= half && seafloor < beside.length - half - 1)
                .mapToDouble(beside -> Statistics.rootMeanSquare(
                        Arrays.copyOfRange(beside, (int) seafloor - half, (int) seafloor + half + 1)))
                .toArray();
        return echoes.length == 0
                ? UNKNOWN
                : new TraceGain(
                        Statistics.median(echoes),
                        Statistics.median(Curves.of(inSediment.length / 3, k -> Math.abs(inSediment[3 * k]))));
    }

    static TraceGain median(List<TraceGain> gains) {
        return new TraceGain(
                Statistics.median(
                        gains.stream().mapToDouble(TraceGain::seafloor).toArray()),
                Statistics.median(
                        gains.stream().mapToDouble(TraceGain::sediment).toArray()));
    }

    /** The factor by which both ways agree that this trace is stronger than another; 1 if they disagree. */
    double over(TraceGain usual) {
        double bySeafloor = Math.log(seafloor / usual.seafloor);
        double bySediment = Math.log(sediment / usual.sediment);
        double agreed =
                bySeafloor * bySediment > 0 ? Math.abs(bySeafloor) < Math.abs(bySediment) ? bySeafloor : bySediment : 0;
        return Double.isFinite(agreed) ? Math.exp(agreed) : 1;
    }
}
