package org.clathra.calculators.impedance;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import org.clathra.api.Block;
import org.clathra.api.Computation;
import org.clathra.api.Port;
import org.clathra.api.Sums;
import org.clathra.calculators.common.Ports;
import org.clathra.physics.seismic.BedInversion;
import org.clathra.physics.seismic.HydrateResponse;
import org.clathra.physics.seismic.StackTrace;
import org.clathra.physics.seismic.SurveyErrors;
import org.clathra.physics.seismic.TraceReading;
import org.clathra.physics.seismic.WellColumn;
import org.clathra.physics.signal.Curves;

/**
 * Inverts each trace for its beds.
 *
 * @param cube the port that gives the low frequencies, if any
 * @param lowFactor what turns the saturation into the low case
 */
record SeismicBeds(
        TraceReading reading,
        BedInversion inversion,
        WellColumn column,
        Optional<Port> cube,
        SurveyErrors errors,
        double lowFactor)
        implements Computation, Serializable {

    /** In ln(impedance): a smaller anomaly is where two beds nearly cancel. */
    private static final double SLIGHT = 0.03;

    @Override
    public void compute(Block block) {
        double[] stack = block.input(TieSettings.STACK);
        // A trace of zeros is dead, though its header does not say so. It holds an unknown amount, and not none.
        if (Arrays.stream(stack).noneMatch(value -> Math.abs(value) > 0)) {
            return;
        }
        StackTrace trace = HydrateSeismic.trace(block, cube);
        double[] anomaly = reading.anomaly(trace, inversion, column);
        double[] stable = reading.stable(trace);
        int[] rows = column.rows(trace);
        double[] sh = block.output(HydrateSeismic.SH);
        double[] deviation = block.output(HydrateSeismic.SD);
        double[] probability = block.output(HydrateSeismic.PROBABILITY);
        double[] velocity = block.output(HydrateSeismic.VELOCITY);
        double[] zone = block.output(HydrateSeismic.ZONE);
        System.arraycopy(anomaly, 0, block.output(HydrateSeismic.ANOMALY), 0, anomaly.length);
        for (int i = 0; i < sh.length; i++) {
            boolean possible = BedInversion.isPossible(stable[i]);
            sh[i] = inversion.saturation(rows[i], anomaly[i], stable[i]);
            deviation[i] = possible ? errors.deviation(sh[i]) : 0;
            probability[i] = possible ? errors.probability(sh[i]) * (sh[i] > 0 ? 1 : stable[i]) : 0;
            // Hydrate changes the density by about a per cent, so the anomaly is all the velocity's.
            velocity[i] = column.vp()[rows[i]] * Math.exp(anomaly[i]);
            zone[i] = possible ? 1 : 0;
            if (sh[i] >= HydrateResponse.MOST) {
                block.flag(i, HydrateSeismic.TOO_HARD);
            }
            if (anomaly[i] < -SLIGHT || (anomaly[i] > SLIGHT && !possible)) {
                block.flag(i, anomaly[i] < 0 ? HydrateSeismic.SOFT : HydrateSeismic.HARD_OUTSIDE);
            }
        }
        addCases(block, stable);
    }

    /** What may be there unseen is spread evenly over the stability zone. */
    private void addCases(Block block, double[] stable) {
        double[] sh = block.output(HydrateSeismic.SH);
        double[] phi = block.input(Ports.PHI);
        double[] velocity = block.output(HydrateSeismic.VELOCITY);
        double[] stack = block.input(TieSettings.STACK);
        double pores = Sums.of(Curves.of(
                sh.length,
                i -> stable[i] >= 0.5 && !Double.isNaN(stack[i])
                        ? phi[i] * velocity[i] * inversion.interval() / 2000
                        : 0));
        double factor = errors.highFactor();
        Arrays.setAll(block.output(HydrateSeismic.LOW), i -> lowFactor * sh[i]);
        Arrays.setAll(
                block.output(HydrateSeismic.HIGH),
                i -> Math.min(1, factor * sh[i] + (stable[i] >= 0.5 ? (errors.unseen() + errors.lost()) / pores : 0)));
    }
}
